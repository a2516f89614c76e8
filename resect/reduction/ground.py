"""From lines on the grid back to what an instrument measures on the ground."""

from collections.abc import Mapping, Sequence
from statistics import fmean
from typing import NamedTuple

from ..model.survey import Choices, Survey


class End(NamedTuple):
    name: str
    position: complex
    height: float | None


class OnTheGround(NamedTuple):
    distance: float | None  # None where it is the grid's
    arc_to_chord: float = 0.0


def on_the_ground(
    survey: Survey, choices: Choices, lines: Sequence[tuple[End, End]], setups: Sequence[int] = ()
) -> list[OnTheGround]:
    """Each line's setup, if it has one, may have its file's own scale."""
    lengths = [abs(end.position - start.position) for start, end in lines]
    if not choices.projection:
        own: Mapping[int, float] = {
            n: e.scale for n, e in survey.occupations.items() if choices.scale == 1
        }
        scales = [own.get(setup, choices.scale) for setup in setups] or [choices.scale] * len(lines)
        return [
            OnTheGround(None if k == 1 else s / k) for s, k in zip(lengths, scales, strict=True)
        ]
    from .grid import tell_height, usual_height

    ends = [end for line in lines for end in line]
    known = [end.height for end in ends if end.height is not None]
    usual = (
        fmean(known) if known and choices.mean_height is None else usual_height(survey, choices, ())
    )
    tell_height(survey, choices, list({e.name: None for e in ends if e.height is None}), usual)
    found = choices.projection.lines(
        [e.position for e in ends[::2]], [e.position for e in ends[1::2]]
    )
    heights = [fmean(usual if end.height is None else end.height for end in line) for line in lines]
    return [
        OnTheGround(length / line.scale * (1 + height / line.radius), line.arc_to_chord)
        for length, line, height in zip(lengths, found, heights, strict=True)
    ]
