"""From a line on the grid back to its length on the ground."""

from collections.abc import Sequence

from ..model.survey import Choices, Survey


def on_the_ground(
    survey: Survey,
    choices: Choices,
    ends: Sequence[complex],
    heights: Sequence[float | None],
    setup: int | None = None,
) -> float | None:
    """None where the two are the same. A ``setup`` may have its file's own scale."""
    own = survey.occupations.get(setup) if setup is not None else None
    scale = own.scale if own and choices.scale == 1 else choices.scale
    return None if scale == 1 else abs(ends[1] - ends[0]) / scale
