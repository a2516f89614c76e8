"""Carries heights along height differences."""

from collections.abc import Mapping, Sequence


def carried_levels(
    rises: Mapping[str, Sequence[tuple[str, float]]], known: Mapping[str, float]
) -> dict[str, float]:
    """Returns the known heights, and each other by the first chain of rises that reaches it."""
    levels, queue = dict(known), list(known)
    for name in queue:
        for other, rise in rises.get(name, ()):
            if other not in levels:
                levels[other] = levels[name] + rise
                queue.append(other)
    return levels
