"""Vertical angles, and the horizontal distances that follow from them."""

from itertools import compress
from math import asin, pi, sin, tau

from ..messages.errors import fault
from ..messages.message import Message, Place, say
from ..model.fieldbook import ELEVATION, INSTRUMENT_HEIGHT, TARGET_HEIGHT, Book
from ..model.kinds import CIRCLE_KINDS, DISTANCE, RISE, SLOPE, ZENITH

TILT = "tilt"  # the zenith angle, or the one that a height difference implies
# Sines of zenith angles.
PLUMB = 1e-7  # such a leg was plumbed, and has no direction
_STRAIGHT_UP = 1e-12  # stands for zero, which means that none was read
_STEEP = 0.3  # one such sight is worth a notice
_ALL_STEEP = 0.5  # no plane survey has only such sights
_ALL_PLUMB = 0.2  # nor are these zenith angles where the file calls them so


def with_zeniths(book: Book) -> tuple[Book, list[Message]]:
    """Returns the book with a zenith angle for each vertical reading of any kind, and notices."""
    if not book.measures.keys() & {SLOPE, ZENITH, ELEVATION}:
        return book, []
    if _is_ordinary(book):
        return book._replace(measures=book.measures | {TILT: book.measures[ZENITH]}), []
    rows, faults, notices = range(len(book.lines)), dict(book.faults), []
    sloping = [
        row for row in compress(rows, book.measures.get(SLOPE, ())) if not book.value(DISTANCE, row)
    ]
    # Instruments write a zero where they read no zenith angle.
    zeniths = [value or None for value in book.measures.get(ZENITH, [None] * len(rows))]
    for row in sloping if book.states_zeniths else ():  # but then they do read the circle
        if book.value(ZENITH, row) == 0 and all(book.value(e, row) is None for e in CIRCLE_KINDS):
            zeniths[row] = _STRAIGHT_UP
    elevations = book.measures.get(ELEVATION, ())
    if _are_elevations(book, zeniths):
        first = next(row for row in (*sloping, *rows) if zeniths[row])
        if any(zeniths[row] for row in sloping):
            raise fault(book.place(first), say("row.elevations", angle=zeniths[first]))
        notices.append(Place(book.file).tell(say("notice.elevations")))
        zeniths, elevations = [None] * len(rows), book.measures[ZENITH]
    for row, elevation in enumerate(elevations):
        if elevation is not None and zeniths[row] is None:
            zenith = (pi / 2 - elevation) % tau or _STRAIGHT_UP
            zeniths[row] = zenith if abs(elevation) <= tau else 2 * tau

    impossible = [row for row, zenith in enumerate(zeniths) if zenith and not 0 < zenith <= tau]
    for row in impossible:
        faults.setdefault(row, say("row.no_such_zenith"))
    tilts = list(zeniths)
    for row in (row for row in sloping if zeniths[row] is None):
        tilts[row] = _from_rise(book, row)
        if tilts[row] is None:
            faults.setdefault(row, say("row.no_zenith"))
    if steep := [book.lines[r] for r in sloping if PLUMB < abs(sin(zeniths[r] or 1)) < _STEEP]:
        notices.append(Place(book.file).tell(say("notice.steep", lines=steep)))
    measures = book.measures | {ZENITH: zeniths, TILT: tilts}
    return book._replace(measures=measures, faults=faults), notices


def _is_ordinary(book: Book) -> bool:
    """Whether each slope has a zenith angle, and none is steep. No Python code runs per row."""
    zeniths, slopes = book.measures.get(ZENITH), book.measures.get(SLOPE, ())
    if (
        not zeniths
        or ELEVATION in book.measures
        or 0 in zeniths
        or None in compress(zeniths, slopes)
    ):
        return False
    read = list(filter(None, zeniths))
    return (
        bool(read)
        and 0 < min(read) <= max(read) <= tau
        and min(map(abs, map(sin, read))) > _ALL_STEEP
    )


def _are_elevations(book: Book, zeniths: list[float | None]) -> bool:
    sines = sorted(abs(sin(each)) for each in zeniths if each and abs(sin(each)) > PLUMB)
    if book.states_zeniths:
        return len(sines) > 1 and sines[-1] < _ALL_PLUMB
    # A tower or two may be steep, but not most of the sights.
    return bool(sines) and sines[len(sines) * 3 // 4] < _ALL_STEEP


def _from_rise(book: Book, row: int) -> float | None:
    """A height difference runs from mark to mark, and the sight from instrument to target."""
    rise, slope = book.value(RISE, row), book.value(SLOPE, row)
    if rise is None or slope is None:
        return None
    instrument, target = book.value(INSTRUMENT_HEIGHT, row), book.value(TARGET_HEIGHT, row)
    if instrument is not None and target is not None:
        rise += target - instrument
    return pi / 2 - asin(rise / slope) if abs(rise) < slope else None
