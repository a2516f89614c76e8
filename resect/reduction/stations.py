"""Gives each sight its station, where an instrument's station records leave that open."""

from bisect import bisect_left
from math import asin, pi, sin
from os.path import basename, splitext
from statistics import median

from ..messages.message import STANDARD_INPUT, Place, say
from ..model.fieldbook import FACE, INSTRUMENT_HEIGHT, UNNAMED, Book, FieldBook, StationRecord
from ..model.kinds import DIRECTION, DISTANCE, SLOPE, ZENITH
from ..values.plane import bearing, wrapped

_ANOTHER_PLACE = 0.1  # metres between two records of one name
# How well a sight from a free station fits its record: control of decimetres, and any grid scale.
_FITS, _FITS_RELATIVE = 0.2, 2e-3
_SAME_CIRCLE = 5e-4  # radians


def with_stations(field_book: FieldBook, book: Book) -> Book:
    name = "station" if book.file == STANDARD_INPUT else splitext(basename(book.file))[0]
    records = [each._replace(name=name) if each.name == UNNAMED else each for each in book.records]
    if records:
        book = _Records(field_book, book._replace(records=records)).settled()
    if book.lines and book.stations[0] == UNNAMED:
        field_book.survey.notices.append(Place(book.file).tell(say("notice.no_station", name=name)))
        book = book._replace(stations=[name if at == UNNAMED else at for at in book.stations])
    return book


class _Records:
    def __init__(self, field_book: FieldBook, book: Book) -> None:
        self.field_book, self.survey = field_book, field_book.survey
        # Numbered in twos, which leaves room for a setup before each.
        self.setups, self.stations = [2 * setup for setup in book.setups], list(book.stations)
        self.directions = list(book.measures[DIRECTION])
        self.heights = list(book.measures[INSTRUMENT_HEIGHT])
        changed = {DIRECTION: self.directions, INSTRUMENT_HEIGHT: self.heights}
        self.book = book._replace(
            setups=self.setups, stations=self.stations, measures={**book.measures, **changed}
        )
        self.earlier: dict[str, complex] = {}  # what the instrument knew of points so far

    def settled(self) -> Book:
        book, done = self.book, 0
        used: dict[str, StationRecord] = {}
        for record in (each._replace(setup=2 * each.setup) for each in book.records):
            start, end = (bisect_left(self.setups, record.setup + step) for step in (0, 1))
            before = range(bisect_left(self.setups, self.setups[start - 1]) if start else 0, start)
            for row in range(done, start):
                if (result := book.results.get(book.lines[row])) is not None:
                    self.earlier.setdefault(book.targets[row], result)
            done = start
            own = [*self._claim(record, before, range(start, end)), *range(start, end)]
            self.earlier[record.name] = record.position
            if own:
                self._compare(used.setdefault(record.name, record), record, own)
        # A record with no sights is often one that was entered again.
        for record in (*used.values(), *book.records):
            self.survey.station_records.setdefault(record.name, record.position)
            if record.height is not None:
                self.survey.station_heights.setdefault(record.name, record.height)
        return book

    def _position(self, name: str) -> complex | None:
        listed = self.field_book.position(name)
        return self.earlier.get(name) if listed is None else listed

    def _compare(self, first: StationRecord, record: StationRecord, rows: list[int]) -> None:
        """One name at two places is an error, unless the second setup's own sights can tell."""
        if (gap := abs(record.position - first.position)) < _ANOTHER_PLACE or not first.position:
            return
        what = say("gsi.two_places", name=record.name, gap=gap, line=first.line, other=record.line)
        targets = {self.book.targets[row] for row in rows}
        if sum(self._position(name) is not None for name in targets) >= 2:
            notice = say("notice.one_station", what=what)
            self.survey.notices.append(Place(self.book.file, record.line).tell(notice))
        else:
            self.book.faults.setdefault(rows[0], say("gsi.rename", what=what))

    def _claim(self, record: StationRecord, before: range, after: range) -> list[int]:
        """An instrument writes a free station's record after the sights that it came from."""
        if not before or self.stations[before[0]] == record.name:
            return []
        rows, zero = self._fitting(record, before)
        if record.computed and self.stations[before[0]] == UNNAMED:
            rows = list(before)
        if not rows:
            oriented = any(self._position(self.book.targets[row]) is not None for row in after)
            if record.computed and not oriented:
                notice = say("notice.unclaimed", name=record.name)
                self.survey.notices.append(Place(self.book.file, record.line).tell(notice))
            return []
        shift = None if zero is None else self._shift(record, zero, after)
        setup = record.setup - (shift is None)  # then the later sights must orient themselves
        for row in rows:
            self.setups[row], self.stations[row] = setup, record.name
            self.heights[row] = self.heights[after[0]] if after else None
            if (reading := self.directions[row]) is not None:
                self.directions[row] = reading + (shift or 0.0)
        return rows

    def _fitting(self, record: StationRecord, before: range) -> tuple[list[int], float | None]:
        """The last sights that fit the record's place, and the bearing of their circle's zero."""
        zeros: list[tuple[int, float, float]] = []  # row, zero, and how closely it must agree
        for row in reversed(before):
            if (target := self._position(self.book.targets[row])) is None:
                break
            line, length = target - record.position, self._length(row)
            slack = _FITS + _FITS_RELATIVE * abs(line)
            fits = abs(line) > slack and (length is None or abs(length - abs(line)) < slack)
            if fits and (reading := self._reading(row)) is not None:
                zeros.append((row, bearing(line) - reading, asin(slack / abs(line))))
        if not zeros:
            return [], None

        def agreeing(zero: float) -> list[tuple[int, float, float]]:
            return [each for each in zeros if abs(wrapped(each[1] - zero)) < 2 * each[2]]

        best = max((agreeing(zero) for _, zero, _ in zeros[:3]), key=len)
        zero = best[0][1] + median(wrapped(each[1] - best[0][1]) for each in best)
        targets = {self.book.targets[row] for row, _, _ in best}
        ranged = {self.book.targets[row] for row, _, _ in best if self._length(row)}
        checks = len(targets) - 1 + len(ranged) + (self._turned(record, zero) is not None)
        # From a few decimetres beside the last station, all its sights would fit too.
        last = self._position(self.stations[before[0]])
        if checks < 2 or (last is not None and abs(last - record.position) < 5 * _FITS):
            return [], None
        return list(range(best[-1][0], before.stop)), zero

    def _turned(self, record: StationRecord, zero: float) -> float | None:
        turns = [] if record.turn is None else [record.turn, -record.turn]
        return next((turn for turn in turns if abs(wrapped(zero - turn)) < _SAME_CIRCLE), None)

    def _shift(self, record: StationRecord, zero: float, after: range) -> float | None:
        """What takes the earlier readings to the circle of the later ones, if that is known."""
        book = self.book
        later = [
            bearing(book.results[book.lines[row]] - record.position) - reading
            for row in after
            if book.lines[row] in book.results and (reading := self._reading(row)) is not None
        ]
        if any(abs(wrapped(each - zero)) < _SAME_CIRCLE for each in later[:5] or [0.0]):
            return 0.0
        if (turn := self._turned(record, zero)) is not None:
            return turn
        return zero if any(abs(wrapped(each)) < _SAME_CIRCLE for each in later[:5]) else None

    def _reading(self, row: int) -> float | None:
        second = self.book.value(FACE, row) == 2 or (self.book.value(ZENITH, row) or 0) > pi
        return None if (reading := self.directions[row]) is None else reading - pi * second

    def _length(self, row: int) -> float | None:
        slope, zenith = self.book.value(SLOPE, row), self.book.value(ZENITH, row)
        sloping = slope * abs(sin(zenith)) if slope and zenith else None
        return self.book.value(DISTANCE, row) or sloping
