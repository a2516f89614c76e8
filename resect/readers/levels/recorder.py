"""Puts the records of a digital level together into setups and lines."""

from collections.abc import Callable, Sequence
from statistics import fmean

from ...messages.errors import InputError, UndecidedError, fault, reason
from ...messages.message import Place, say
from ...model.levelling import LevelLine, LevelSetup, StaffSight
from ..draft import Draft
from ..ledger import Ledger
from . import add_levelling

BACK, FORE, INTERMEDIATE = "back", "fore", "intermediate"
_BOTH_READINGS = 0.002  # metres between a setup's two height differences


class Recorder:
    """Takes the records in their order. A setup's sights may come in any order, and twice."""

    def __init__(self, draft: Draft, ledger: Ledger) -> None:
        self.draft, self.ledger, self.file = draft, ledger, ledger.source.name
        self.lines: list[LevelLine] = []
        self.setups: list[LevelSetup] = []
        self.open: dict[str, list[StaffSight]] = {BACK: [], FORE: [], INTERMEDIATE: []}
        self.start: tuple[str, float, bool] | None = None  # name, height, and whether it is keyed
        self.closing: float | None = None

    def read(self, take: Callable[[str, int], None], as_list: bool) -> None:
        """Adds the file's lines to the draft. An unreadable record costs its setup."""
        if as_list:
            raise fault(Place(self.file), say("file.is_book"))
        self.ledger.claim_all()
        for line, text in enumerate(self.ledger.source.text.split("\n"), 1):
            try:
                if text.strip(" \t\x02\x03"):
                    take(text, line)
            except UndecidedError as error:
                raise fault(Place(self.file, line), reason(error)) from None
            except InputError as error:
                self.ledger.dismiss()
                self.draft.faults.append(Place(self.file, line).tell(reason(error)))
        self.end_line()
        names = (e.point for line in self.lines for setup in line.setups for e in setup.sights)
        if (code_page := self.ledger.source.notice) and all(map(str.isascii, names)):
            self.draft.notices.remove(code_page)  # only the level's own texts have such letters
        add_levelling(self.draft, self.lines)

    def sight(self, kind: str, sight: StaffSight) -> None:
        if not sight.point:
            raise InputError(say("row.no_name"))
        own = self.open[kind]
        if kind == INTERMEDIATE and not self.open[BACK] and self.setups:
            last = self.setups[-1]
            self.setups[-1] = last._replace(intermediates=[*last.intermediates, sight])
            return
        if kind != INTERMEDIATE and own and own[0].point != sight.point:
            self._end_setup()
        self.open[kind].append(sight)

    def height(self, name: str, height: float, keyed: bool = True) -> None:
        """The level's own height of a point: the start of a line, or a result."""
        sights = self.open[INTERMEDIATE]
        if sights and sights[-1].point == name and sights[-1].level is None:
            sights[-1] = sights[-1]._replace(level=height)
        elif self.open[FORE]:
            self.open[FORE][0] = self.open[FORE][0]._replace(level=height)
            self._end_setup()
        elif not self.setups and not self.open[BACK]:
            self.start = name, height, keyed

    def _end_setup(self) -> None:
        backs, fores, intermediates = self.open.values()
        self.open = {kind: [] for kind in self.open}
        if not backs or not (fores or intermediates):
            for each in (*backs, *fores, *intermediates)[:1]:
                self.ledger.tell(each.line, say("level.lone", name=each.point))
            return
        last = self.setups[-1].fore if self.setups else None
        if self.setups and (not last or last.point != backs[0].point):
            self._add_line()
        fore = _mean(fores) if fores else None
        rises = [back.reading - each.reading for back, each in zip(backs, fores, strict=False)]
        if fore and (gap := max(rises) - min(rises)) > _BOTH_READINGS:
            told = Place(self.file, fore.line).tell(say("level.twice", name=fore.point, gap=gap))
            fore = fore._replace(doubt=(told, gap))
        self.setups.append(LevelSetup(_mean(backs), intermediates, fore))

    def end_line(self) -> None:
        self._end_setup()
        self._add_line()

    def _add_line(self) -> None:
        setups, start = self.setups, None
        if setups and self.start and self.start[0] == setups[0].back.point:
            start = self.start[1] if self.start[2] or not self.lines else None
            setups[0] = setups[0]._replace(back=setups[0].back._replace(level=self.start[1]))
        if setups:
            self.lines.append(LevelLine(self.file, setups, 1e-5, start, self.closing, True))
        self.setups, self.start, self.closing = [], None, None


def _mean(sights: Sequence[StaffSight]) -> StaffSight:
    lengths = [each.length for each in sights if each.length]
    reading = fmean(each.reading for each in sights)
    return sights[0]._replace(reading=reading, length=fmean(lengths) if lengths else None)
