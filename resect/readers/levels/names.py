"""Tells which names of a levelling come again for the same point, and which for another."""

import re
from collections.abc import Sequence
from itertools import count
from math import inf

from ...messages.message import Place, say
from ...model.levelling import LevelLine, LevelSetup, StaffSight
from ..draft import Draft

_GENERIC = r"(?i)c\.?p\.?|t\.?p\.?|w\.?p\.?"  # a change point without a number
_SAME_LEVEL, _SAME_SPOT = 0.1, 0.02  # metres, for the end of a line and for an intermediate sight


def with_own_names(draft: Draft, lines: Sequence[LevelLine]) -> list[LevelLine]:
    """Returns the lines with a name of its own for each further point of one name."""
    names = _Names(draft)
    named = list(map(names.line, lines))
    if told := {name: line for name, line in names.parted.items() if line}:
        place = Place(lines[0].file, min(told.values()))
        draft.notices.append(place.tell(say("log.two_points", names=list(told))))
    return named


class _Names:
    def __init__(self, draft: Draft) -> None:
        self.listed = draft.listed
        self.padded = {name.lstrip("0"): name for name in draft.listed}
        earlier = (s for line in draft.levellings for e in line.setups for s in (e.back, *e.sights))
        self.levels: dict[str, float | None] = dict.fromkeys(each.point for each in earlier)
        self.meaning: dict[str, str] = {}  # of a name as it is written
        self.ties: set[str] = set()  # where lines start or end, and the change points of books
        self.parted: dict[str, int] = {}

    def line(self, line: LevelLine) -> LevelLine:
        first, last = line.ends
        name = self._written(line, first)
        name = self.meaning.get(name, name)
        start = self.levels.get(name)
        self.levels[name] = start = line.start or 0.0 if start is None else start
        self.ties.add(name)
        setups = []
        for setup, collimation in line.levels(start):
            back = setup.back._replace(point=name)
            sights = [
                each._replace(point=self._name(line, each, collimation, each is setup.fore, last))
                for each in setup.sights
            ]
            fore = sights.pop() if setup.fore else None
            setups.append(LevelSetup(back, sights, fore))
            name = fore.point if fore else name
        return line._replace(setups=setups)

    def _written(self, line: LevelLine, sight: StaffSight) -> str:
        if line.digital and sight.point not in self.listed:
            return self.padded.get(sight.point.lstrip("0"), sight.point)
        return sight.point

    def _name(
        self, line: LevelLine, sight: StaffSight, collimation: float, turns: bool, last: StaffSight
    ) -> str:
        written, level = self._written(line, sight), collimation - sight.reading
        name = self.meaning.get(written, written)
        if name in self.levels and written not in self.listed:
            before = self.levels[name]
            gap = inf if before is None else abs(level - before)
            if line.digital:
                is_tie = sight is last and (
                    name in self.ties or before is None or gap < _SAME_LEVEL
                )
                other = written.isdigit() and not is_tie
            else:
                detail = not turns and name not in self.ties and before is not None
                other = bool(re.fullmatch(_GENERIC, written)) or (detail and gap > _SAME_SPOT)
            if other:
                name = next(e for n in count(2) if (e := f"{written} ({n})") not in self.levels)
                self.parted.setdefault(written, sight.line)
        self.meaning[written] = name
        self.levels[name] = level if self.levels.get(name) is None else self.levels[name]
        if sight is last or (turns and not line.digital):
            self.ties.add(name)
        return name
