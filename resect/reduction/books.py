"""Takes one book of readings through its reductions."""

from bisect import bisect
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import compress, repeat
from math import isnan
from operator import attrgetter, is_not

from ..messages.message import Message, Place, say
from ..model.fieldbook import (
    CODE,
    FACE,
    INSTRUMENT_HEIGHT,
    SIGMA,
    SIGMA_DISTANCE,
    TARGET_HEIGHT,
    Book,
    FieldBook,
)
from ..model.kinds import ANGLE, AZIMUTH, DIRECTION, DISTANCE, KINDS, RISE, SLOPE, ZENITH
from ..model.network import EARTH_RADIUS
from ..model.observations import OF_ANGLES, OF_DISTANCES, OF_ZENITHS, Observation, Sighting
from ..settings.table import Settings
from .reduced import Reduced
from .rounds import Rounds

_USUAL_SIGHT = 100.0  # metres, for a height difference that comes without its distance
_WORTH_NUMPY = 5000  # rows
_TO_BE_WORKED = {ANGLE, SLOPE, ZENITH, FACE, SIGMA, SIGMA_DISTANCE}


def reduce_book(reduced: Reduced, book: Book, settings: Settings) -> None:
    """Adds the observations of one arranged book, and reports its faulty rows."""
    reduced.occupations |= book.occupations
    book = _readable(reduced, book)
    if settings.heights and book.bad_heights:
        _refuse_heights(reduced, book)

    worked = _setups_to_work(book)
    raw = [setup in worked for setup in book.setups] if worked else []
    observations = _as_read(reduced, book.rows([not each for each in raw]) if raw else book)
    if raw:
        curvature = (1 - settings.refraction) / (2 * EARTH_RADIUS) if settings.heights else None
        observations += Rounds(reduced, book.rows(raw), curvature).observations()
    if raw or len(book.measures) > 1:
        observations.sort(key=attrgetter("line"))
    if settings.heights:
        reduced.vertical += [each for each in observations if KINDS[each.kind].vertical]
        reduced.vertical += _height_differences(book)
        observations = [each for each in observations if not KINDS[each.kind].vertical]
    elif _would_give_heights(reduced.field_book, book):
        reduced.notices.append(Place(book.file).tell(say("notice.heights")))
    reduced.observations += observations
    for target, code in zip(book.targets, book.labels.get(CODE, ()), strict=False):
        if code:
            reduced.codes.setdefault(target, code)


def _refuse_heights(reduced: Reduced, book: Book) -> None:
    """Reports each unusable hi or ht that a height would rest on."""
    lines = sorted(book.bad_heights)
    for row, line in enumerate(book.lines):
        needs = INSTRUMENT_HEIGHT, TARGET_HEIGHT, RISE
        if (book.value(ZENITH, row) or book.value(RISE, row)) and any(
            isnan(book.value(name, row) or 0.0) for name in needs
        ):
            place = Place(book.file, lines[max(bisect(lines, line) - 1, 0)])
            if (told := place.tell(book.bad_heights[place.line])) not in reduced.faults[-2:]:
                reduced.faults.append(told)
            cause = say("height.refused", place=place.message())
            for name in (book.stations[row], book.targets[row]):
                reduced.expected_heights.setdefault(name, cause)


def _height_differences(book: Book) -> Iterator[Observation]:
    """Those that an instrument has computed, where their zenith angle is not in the book."""
    for row, rise in enumerate(book.measures.get(RISE, ())):
        if rise is not None and not isnan(rise) and not book.value(ZENITH, row):
            length = book.value(DISTANCE, row) or book.value(SLOPE, row)
            names, sigma = (
                (book.stations[row], book.targets[row]),
                book.zenith_sigma * (length or _USUAL_SIGHT),
            )
            found = Observation.between(RISE, names, rise, sigma, book.setups[row], book.place(row))
            yield found._replace(
                sighting=Sighting(length=length),
                number=book.numbers[row],
                assumed=OF_ZENITHS in book.assumed,
            )


def _would_give_heights(field_book: FieldBook, book: Book) -> bool:
    def levelled(name: str) -> bool:
        return any(each.height is not None for each in field_book.listed.get(name, ()))

    rows = range(len(book.lines)) if book.measures.keys() & {TARGET_HEIGHT, RISE} else ()
    return any(
        (
            book.value(RISE, row) is not None
            or (book.value(ZENITH, row) and book.value(TARGET_HEIGHT, row) is not None)
        )
        and (levelled(book.stations[row]) or levelled(book.targets[row]))
        for row in rows
    )


def _may_repeat_sights(book: Book) -> bool:
    """Sums of hashes tell far sooner than pairs that no sight is repeated."""
    if (count := len(book.lines)) < _WORTH_NUMPY:
        return True
    import numpy as np

    sums = np.fromiter(map(hash, book.targets), np.int64, count) + np.array(book.setups)
    return not np.diff(np.sort(sums)).all()


def _setups_to_work(book: Book) -> set[int]:
    """Those whose rows are not yet one observation a reading."""
    setups: set[int] = set()
    if _may_repeat_sights(book):
        counts = Counter(zip(book.setups, book.targets, strict=True))
        setups = {setup for (setup, _), count in counts.items() if count > 1}
    for measure in book.measures.keys() & _TO_BE_WORKED:
        setups.update(compress(book.setups, map(is_not, book.measures[measure], repeat(None))))
    return setups


def _readable(reduced: Reduced, book: Book) -> Book:
    """Reports the faulty rows, and leaves out what they spoil."""
    faults, refusals, rows = book.faults, book.refusals, range(len(book.lines))
    kinds = (DIRECTION, ANGLE, AZIMUTH, DISTANCE, SLOPE)
    values = [book.measures[kind] for kind in kinds if kind in book.measures]
    if all(None in column for column in values):
        for row in rows:
            if row not in faults and row not in refusals and all(c[row] is None for c in values):
                reduced.expected.setdefault(
                    book.targets[row], book.place(row).tell(say("row.empty"))
                )
    if not faults and not refusals:
        return book

    spoilt: dict[int, Message] = {}
    for row, complaint in sorted((faults | refusals).items()):
        message = book.place(row).tell(complaint)
        if message not in reduced.faults[-1:]:  # one line may hold the rows of both faces
            reduced.faults.append(message)
        if row in faults:
            cause = say("undetermined.spoilt", place=book.place(row).message())
            spoilt.setdefault(book.setups[row], cause)
    keep = [setup not in spoilt and row not in refusals for row, setup in enumerate(book.setups)]
    for row in (row for row in rows if not keep[row]):
        own = say("undetermined.refused", place=book.place(row).message())
        for name in filter(None, (book.stations[row], book.targets[row])):
            reduced.expected.setdefault(name, spoilt.get(book.setups[row], own))
    return book.rows(keep)


def _as_read(reduced: Reduced, book: Book) -> list[Observation]:
    """Rows that need no reduction. A book may have millions, so no Python code runs per row."""
    observations: list[Observation] = []
    for kind in (DIRECTION, AZIMUTH, DISTANCE):
        if not (values := book.measures.get(kind)):
            continue
        sigmas: Iterable[float] = repeat(book.sigma)
        if kind == DISTANCE:
            sigmas = (book.distance_sigma.at(value or 0.0) for value in values)
            reduced.distance_sigmas.add(book.distance_sigma)
        columns: dict[str, Iterable[object]] = {
            "kind": repeat(kind),
            "at": book.stations,
            "to": book.targets,
            "value": values,
            "sigma": sigmas,
            "setup": book.setups,
            "file": repeat(book.file),
            "line": book.lines,
        }
        columns |= {name: repeat(usual) for name, usual in Observation._field_defaults.items()}
        assumed = (OF_DISTANCES if kind == DISTANCE else OF_ANGLES) in book.assumed
        columns |= {"number": book.numbers, "assumed": repeat(assumed)}
        rows = zip(*map(columns.__getitem__, Observation._fields), strict=False)
        measured = compress(rows, map(is_not, values, repeat(None)))
        observations += map(tuple.__new__, repeat(Observation), measured)
    return observations
