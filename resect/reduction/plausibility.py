"""The gate between reading and reducing: it refuses what cannot be, and warns of the unlikely.

The limits leave room for mines, shafts, towers, site grids and long geodetic lines.
"""

import re
from collections.abc import Iterator, Sequence
from math import nan, radians, tau

from ..messages.errors import fault
from ..messages.message import say
from ..model.fieldbook import INSTRUMENT_HEIGHT, TARGET_HEIGHT, Book, Column, FieldBook
from ..model.kinds import CIRCLE_KINDS, RISE, SLOPE
from ..model.observations import Observation
from ..model.points import ListedPoint
from ..settings.table import Settings
from ..values.lengths import FOOT, US_FOOT

_PAST_CIRCLE = tau + radians(1)  # a round may close a little past the full circle
_NO_ANGLE = 2 * tau
# Metres, either way from the mark: beyond these a height is unlikely, and then impossible.
_UNLIKELY_HEIGHT = {INSTRUMENT_HEIGHT: (-8.0, 3.0), TARGET_HEIGHT: (-8.0, 8.0)}
_NO_HEIGHT = 100.0
_SHORT_LINES = 10.0  # metres; a book whose lines are all shorter counts in kilometres
_ON_A_GRID = 100_000.0  # metres from its origin
_APART_IN_HEIGHT = 3000.0
FARTHEST_SIGHT = 400_000.0


def plausible(field_book: FieldBook, settings: Settings) -> FieldBook:
    """Returns an ``arranged`` field book with a fault for each value that cannot be."""
    gate = _Gate(field_book, settings)
    passed = [
        gate.book(each) if isinstance(each, Book) else gate.observation(each)
        for each in field_book.measurements
    ]
    return _with_plausible_points(field_book)._replace(
        measurements=list(filter(None, passed)),
        past_circle=gate.past_circle,
        warnings=gate.warnings,
        faults=gate.faults,
        expected_heights=gate.expected_heights,
    )


class _Gate:
    def __init__(self, field_book: FieldBook, settings: Settings) -> None:
        self.settings, self.past_circle = settings, list[Observation]()
        self.warnings, self.faults = list(field_book.warnings), list(field_book.faults)
        self.expected_heights = dict(field_book.expected_heights)
        lines = (e for e in field_book.measurements if isinstance(e, Observation) and e.sighting)
        self.in_metres = {
            e.file for e in lines if ((e.sighting and e.sighting.length) or 0) >= _SHORT_LINES
        }

    def observation(self, each: Observation) -> Observation | None:
        """Returns a single observation, or None if it is refused."""
        if each.kind in CIRCLE_KINDS and abs(each.value) > _PAST_CIRCLE:
            if abs(each.value) > _NO_ANGLE and each.line:
                raise fault(each.place, say("gate.circle", turns=abs(each.value) / tau))
            self.past_circle.append(each)
        length = each.sighting and each.sighting.length
        if each.kind != RISE or not length or abs(each.value) <= length:
            return each
        if each.file not in self.in_metres and abs(each.value) < _NO_HEIGHT:
            return each
        self.faults.append(each.place.tell(say("gate.rise", rise=each.value, length=length)))
        for name in each.names:
            cause = say("undetermined.refused", place=each.place.message())
            self.expected_heights.setdefault(name, cause)
        return None

    def book(self, book: Book) -> Book:
        """Returns a book with a refusal for each row that cannot be."""
        refusals = dict(book.refusals)
        for kind in CIRCLE_KINDS:
            for row, value in _beyond(book.measures.get(kind, ()), -_PAST_CIRCLE, _PAST_CIRCLE):
                if abs(value) > _NO_ANGLE:
                    refusals.setdefault(row, say("gate.circle", turns=abs(value) / tau))
                else:
                    names, place = (book.stations[row], book.targets[row]), book.place(row)
                    sight = Observation.between(kind, names, value, 0.0, book.setups[row], place)
                    self.past_circle.append(sight)
        for row, rise in enumerate(book.measures.get(RISE, ()) if SLOPE in book.measures else ()):
            if (
                rise
                and (slope := book.value(SLOPE, row))
                and abs(rise) > slope + _UNLIKELY_HEIGHT[TARGET_HEIGHT][1]
            ):
                refusals.setdefault(row, say("gate.rise", rise=rise, length=slope))
        book = book._replace(refusals=refusals)
        if self.settings.heights:
            book = self._with_heights(self._with_heights(book, INSTRUMENT_HEIGHT), TARGET_HEIGHT)
        return book

    def _with_heights(self, book: Book, measure: str) -> Book:
        odd = list(_beyond(book.measures.get(measure, ()), *_UNLIKELY_HEIGHT[measure]))
        if not odd:
            return book
        column, complaints, told = list(book.measures[measure]), dict(book.bad_heights), set()
        for row, value in odd:
            what = say(f"gate.{measure}", size=value)
            if abs(value) > _NO_HEIGHT:
                column[row] = nan
            if (key := (book.setups[row], value)) in told:
                continue
            told.add(key)
            if abs(value) > _NO_HEIGHT:
                complaints[book.lines[row]] = say("gate.impossible", what=what)
            else:
                self.warnings.append(book.place(row).tell(say("gate.unlikely", what=what)))
        return book._replace(measures=book.measures | {measure: column}, bad_heights=complaints)


def _beyond(column: Column, least: float, most: float) -> Iterator[tuple[int, float]]:
    """Yields the rows outside these bounds. Most columns have none, and are not gone through."""
    values = list(filter(None, column))
    if values and not least <= min(values) <= max(values) <= most:
        yield from ((row, e) for row, e in enumerate(column) if e and (e < least or e > most))


def _with_plausible_points(field_book: FieldBook) -> FieldBook:
    """Returns the field book without the coordinates and heights that only stand for none."""
    listed, spoilt = dict(field_book.listed), dict(field_book.spoilt)
    bad_heights = dict(field_book.bad_heights)
    entries = [(name, each) for name, own in listed.items() for each in own]
    blank = [(name, each) for name, each in entries if each.position == 0 and each.place.line]
    for name, point in blank:
        others = (e.position for _, e in entries if e.place.file == point.place.file and e.position)
        if min(map(abs, others), default=0.0) > _ON_A_GRID:
            spoilt[name] = point.place.tell(say("gate.origin", name=name))
    for name, point in entries:
        if point.height and abs(point.height) > 300 and _stands_for_none(point.height, entries):
            bad_heights[name] = point.place.tell(say("gate.no_height", name=name))
            listed[name] = [e._replace(height=None) if e == point else e for e in listed[name]]
    return field_book._replace(listed=listed, spoilt=spoilt, bad_heights=bad_heights)


def _stands_for_none(height: float, entries: Sequence[tuple[str, ListedPoint]]) -> bool:
    texts = {f"{height / unit:.3f}".rstrip("0") for unit in (1.0, FOOT, US_FOOT)}
    if not any(re.fullmatch(r"(-9{3,}|9{4,}|-32768)\.9*", text) for text in texts):
        return False
    # A mine's datum may lie 10,000 m down, and its workings 999 m below the sea.
    others = (each.height for _, each in entries if each.height and each.height != height)
    return all(abs(each - height) > min(_APART_IN_HEIGHT, abs(height) / 2) for each in others)
