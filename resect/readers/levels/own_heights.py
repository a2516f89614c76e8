"""Decides which of the heights that a levelling's file states are benchmarks."""

from collections.abc import Sequence

from ...messages.message import Place, say
from ...model.levelling import LevelLine
from ...model.points import ListedPoint
from ...values.lengths import FOOT
from ...values.levels import carried_levels
from ..draft import Draft

_MISTYPED = 1.0  # metres; no levelling misses a benchmark by more
_CLOSES = 0.05


def _is_dummy(height: float) -> bool:
    return any(abs(height / unit / 100 - round(height / unit / 100)) < 1e-7 for unit in (1, FOOT))


def list_own_heights(draft: Draft, lines: Sequence[LevelLine]) -> None:
    """Adds the file's heights as known, for each network of lines that has no benchmark."""
    rises: dict[str, list[tuple[str, float]]] = {}
    for line in (*draft.levellings, *lines):
        for back, sight in ((e.back, sight) for e in line.setups for sight in e.sights):
            rises.setdefault(back.point, []).append((sight.point, back.reading - sight.reading))
            rises.setdefault(sight.point, []).append((back.point, sight.reading - back.reading))
    known = {n: 0.0 for n in rises if any(e.height is not None for e in draft.listed.get(n, ()))}
    tied, levels = carried_levels(rises, known), dict[str, float]()
    keyed = [(line, line.ends[0], line.start) for line in lines]
    keyed.sort(key=lambda each: _is_dummy(each[2] or 0.0))
    keyed += [(line, line.ends[1], line.closing) for line in lines]
    taken: set[str] = set()
    for line, sight, height in keyed:
        name, place = sight.point, Place(line.file, sight.line)
        if height is None or name in tied or name not in rises or name in taken:
            continue
        if name not in levels:
            levels |= carried_levels(rises, {name: height})
        elif (gap := abs(height - levels[name])) > _CLOSES:
            is_start = sight is line.ends[0]
            idle = _is_dummy(height) or (not is_start and height == line.start)
            if idle or gap > _MISTYPED:
                told = place.tell(say("level.keyed", name=name, height=height, gap=gap))
                (draft.notices if idle else draft.warnings).extend(
                    [told] * (not idle or not is_start)
                )
                continue
        elif sight is line.ends[0] and _is_carried(lines, name, height):
            continue
        taken.add(name)
        draft.list_point(name, ListedPoint(None, place, height))


def _is_carried(lines: Sequence[LevelLine], name: str, height: float) -> bool:
    """Whether a start height is only the unadjusted level that another line gave the point."""
    return any(
        sight.point == name and abs(collimation - sight.reading - height) < 5 * line.step + 2e-4
        for line in lines
        for setup, collimation in line.levels(line.start or line.setups[0].back.level or 0.0)
        for sight in setup.sights
    )
