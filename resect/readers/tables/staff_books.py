"""Staff books: backsights, intermediate sights and foresights, and the levels printed beside."""

import re
from itertools import accumulate
from statistics import fmean

from ...messages.errors import fault
from ...messages.message import say
from ...model.fieldbook import Column
from ...model.levelling import LevelLine, LevelSetup, StaffSight
from ..levels import add_levelling
from .columns import Columns, is_blank

_LONGEST_STAFF = 10.0  # metres
_WIRES = 0.003  # metres between the middle wire and the mean of the two others
_STADIA = 100


def read_staff_book(columns: Columns) -> None:
    """Adds a page of staff readings to the draft."""
    add_levelling(columns.draft, _Page(columns).lines())


class _Page:
    def __init__(self, columns: Columns) -> None:
        self.columns, self.table = columns, columns.table
        self.rows = range(len(self.table.lines))
        start, end = columns.first("station"), columns.first("target")
        point = columns.first("id") or start or columns.first("chainage")
        self.names = [each.cells for each in (point or start, end or point) if each]
        self.names = self.names or [[""] * len(self.rows)] * 2
        self.one_row = bool(start and end)  # each row is a whole setup
        self.levels, self.collimations = map(self._values, ("level", "collimation"))
        falls, rises = self._values("fall"), self._values("rise")
        self.rises = [
            -abs(fall) if fall else next((e for e in own if e is not None), fall)
            for fall, *own in zip(falls, rises, self._values("dh"), strict=True)
        ]
        self.distances = self._values("distance")
        self.sights = {kind: self._sights(kind) for kind in ("bs", "is", "fs")}
        columns.ignore(columns.having("code"))
        self._drop_totals()
        self._turn_signs()
        self._fill_lengths()

    def _values(self, field: str) -> Column:
        """Returns a column that no result depends on."""
        return self.columns.heights(self.columns.first(field))

    def _sights(self, kind: str) -> list[StaffSight | None]:
        columns, nothing = self.columns, [None] * len(self.rows)
        middle, upper, lower = (
            columns.lengths(entry) if (entry := columns.one(kind + part)) else nothing
            for part in ("", " upper", " lower")
        )
        lengths, found = self._values(f"{kind} distance"), list[StaffSight | None]()
        for row, reading, top, bottom in zip(self.rows, middle, upper, lower, strict=True):
            if reading is None:
                found.append(None)
                continue
            name, line = self.names[kind != "bs"][row], self.table.lines[row]
            length, doubt = lengths[row] or self.distances[row], None
            if top is not None and bottom is not None:
                if (gap := abs((top + bottom) / 2 - reading)) > _WIRES:
                    told = say("level.wires", name=name, gap=gap)
                    doubt = self.table.source.place(line).tell(told), gap
                reading, length = (
                    fmean((top, reading, bottom)),
                    length or _STADIA * abs(top - bottom),
                )
            level = None if self.one_row and kind == "bs" else self.levels[row]
            printed = level, self.rises[row], self._collimation(row) if kind == "bs" else None
            found.append(StaffSight(name, reading, line, length, *printed, doubt))
        return found

    def _collimation(self, row: int) -> float | None:
        """American notes have it on a row of its own, below the backsight."""
        below = row + 1 in self.rows and not self.names[0][row + 1]
        return self.collimations[row] or (self.collimations[row + 1] if below else None)

    def _drop_totals(self) -> None:
        """A row without a name may hold the sums, and what follows it is their check."""
        backs, fores = self.sights["bs"], self.sights["fs"]
        sums = [list(accumulate(e.reading if e else 0.0 for e in own)) for own in (backs, fores)]
        for row in self.rows[2:]:
            pairs = zip((backs[row], fores[row]), sums, strict=True)
            if not self.names[0][row] and all(
                each and abs(each.reading - own[row - 1]) < 0.002 for each, own in pairs
            ):
                backs[row] = fores[row] = self.sights["is"][row] = None

    def _turn_signs(self) -> None:
        """Some books write each foresight with a minus, as the term of a sum."""
        backs, fores = (list(filter(None, self.sights[kind])) for kind in ("bs", "fs"))
        if not fores or any(e.reading > 0 for e in fores) or any(e.reading < 0 for e in backs):
            return
        (entry,) = self.columns.having("bs")
        if not any(cell.startswith("+") for cell in entry.cells):
            raise fault(self.table.source.place(fores[0].line), say("level.signs"))
        for kind in ("is", "fs"):
            self.sights[kind] = [e and e._replace(reading=-e.reading) for e in self.sights[kind]]

    def _fill_lengths(self) -> None:
        """A chainage, or a distance that the first backsight lacks, gives a setup's length."""
        backs, fores = self.sights["bs"], self.sights["fs"]
        first, lengths = next(filter(None, backs), None), list(self.distances)
        marks = [_chainage(cell) for e in self.columns.having("chainage")[:1] for cell in e.cells]
        if marks and not any(lengths):
            entry, last = self.columns.take(self.columns.having("chainage")[0]), None
            lengths, metres = [None] * len(marks), self.columns.length_of(entry, "1")
            for row, mark in enumerate(marks):
                if fores[row] and mark is not None and last is not None:
                    lengths[row] = abs(mark - last) * metres
                last = mark if backs[row] else last
        elif not (first and any(lengths) and (self.one_row or first.length is None)):
            return
        for row, length in enumerate(lengths):
            back, fore = backs[row], fores[row]
            backs[row] = back and back._replace(length=0.0)
            fores[row] = fore and fore._replace(length=length)

    def _step(self) -> float:
        """Returns the last digit of the readings and the levels, in metres."""
        steps = []
        for entry in (e for e in self.columns.having("bs", "fs", "level") if e.filled):
            places = max(len(re.sub(r"^[^.,]*[.,]?|\D", "", cell)) for cell in entry.cells)
            steps.append(self.columns.length_of(entry, "1") / 10**places)
        return max(steps, default=0.001)

    def lines(self) -> list[LevelLine]:
        runs: list[list[LevelSetup]] = []
        setup: LevelSetup | None = None
        for row in self.rows:
            back, middle, fore = (self.sights[kind][row] for kind in ("bs", "is", "fs"))
            if self._refused(row, setup is not None or (self.one_row and back is not None)):
                turns = (each.cells[row] for each in self.columns.having("bs", "fs"))
                setup = setup if all(map(is_blank, turns)) else None
                continue
            if self.one_row and back:
                setup, back = self._opened(runs, back), None
            if setup and middle:
                sights = [*setup.intermediates, self._named(middle)]
                runs[-1][-1] = setup = setup._replace(intermediates=sights)
            if setup and fore:
                runs[-1][-1], setup = setup._replace(fore=self._named(fore)), None
            if back:
                setup = self._opened(runs, back)
        step, file = self._step(), self.table.source.name
        for lone in (run.pop().back for run in runs if not run[-1].sights):
            self.columns.ledger.tell(lone.line, say("level.lone", name=lone.point))
        return [LevelLine(file, run, step, run[0].back.level) for run in runs if run]

    def _named(self, sight: StaffSight) -> StaffSight:
        return sight._replace(point=sight.point or f"@{sight.line}")

    def _opened(self, runs: list[list[LevelSetup]], back: StaffSight) -> LevelSetup:
        last = runs[-1][-1].fore if runs else None
        if last and back.point in ("", last.point):
            runs[-1].append(LevelSetup(back._replace(point=last.point)))
        else:
            runs.append([LevelSetup(self._named(back))])
        return runs[-1][-1]

    def _refused(self, row: int, has_backsight: bool) -> bool:
        """Reports a row that cannot be used. Without a backsight, only its own is still used."""
        draft, faults = self.columns.draft, self.table.faults
        back, *others = (self.sights[kind][row] for kind in ("bs", "is", "fs"))
        for each in filter(None, (back, *others)):
            if abs(each.reading) > _LONGEST_STAFF:
                faults.setdefault(row, say("level.staff", size=each.reading))
        lost = any(others) and not has_backsight
        place = self.table.source.place(self.table.lines[row])
        if row in faults or (lost and not any(each < row for each in faults)):
            draft.faults.append(place.tell(faults.get(row) or say("level.no_backsight")))
        if (row in faults or lost) and (name := self.names[1][row]):
            draft.expected_heights.setdefault(name, say("level.cut_off", place=place.message()))
        return row in faults


def _chainage(cell: str) -> float | None:
    """Returns a number, which may be written 1+250.5 or 12+50."""
    found = re.fullmatch(r"(\d+)\+?(\d*)([.,]\d+)?", cell)
    return float("".join(filter(None, found.groups())).replace(",", ".")) if found else None
