"""Takes the side shots out of large books, as arrays. A few of each setup stay in, as probes.

A side shot is a point that one sight alone reaches, so that it changes no other result.
"""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence, Set
from itertools import chain
from math import pi, tau
from operator import itemgetter
from typing import NamedTuple

import numpy as np

from ..model.fieldbook import (
    BACKSIGHT,
    CODE,
    FACE,
    INSTRUMENT_HEIGHT,
    TARGET_HEIGHT,
    Book,
    FieldBook,
)
from ..model.kinds import DIRECTION, DISTANCE, SLOPE, ZENITH
from ..model.network import EARTH_RADIUS
from ..settings.table import Settings
from ..values.vectors import Complexes, Flags, Floats, Indices
from .slopes import TILT

_FEWEST = 30  # side shots of one setup that are worth it
_LEVEL = 0.35  # the sine of a zenith angle from which a sight is not steep
_PLAIN = (DIRECTION, ZENITH, SLOPE, DISTANCE, TILT, INSTRUMENT_HEIGHT, TARGET_HEIGHT, FACE)


class SideShots(NamedTuple):
    """The side shots of one setup, with one entry a shot."""

    names: list[str]
    numbers: Indices  # of their readings
    probes: list[int]  # the shots that stay in the book
    vectors: Complexes  # on the grid, and on the setup's own circle
    across: Floats  # the deviations of the directions, in metres
    along: Floats
    rises: Floats  # from the instrument's axis to the marks
    by_zenith: Floats  # their deviations, from that of the zenith angle
    by_slope: Floats
    assumed: Collection[str]
    codes: Sequence[str]


def without_side_shots(
    field_book: FieldBook, settings: Settings
) -> tuple[FieldBook, list[SideShots]]:
    """Returns an ``arranged`` field book with only the probes of its side shots, and the shots."""
    books = [each for each in field_book.measurements if isinstance(each, Book)]
    tied = {*field_book.listed, *field_book.expected, *field_book.spoilt, *field_book.cautions}
    tied.update(n for e in field_book.measurements if not isinstance(e, Book) for n in e.names)
    for book in books:
        tied.update(book.stations, book.labels.get(BACKSIGHT, ()))
        for own in book.occupations.values():
            # One stays in, so that the setup is compared with the instrument's results.
            compared = own.results[:1] if own.frame == "own" else own.results
            tied.update(own.doubts, (each.target for each in compared))
    times = Counter(chain.from_iterable(book.targets for book in books))
    tied.update(name for name, count in times.items() if count > 1)
    shots: list[SideShots] = []
    measurements = [
        _thinned(
            each, tied, field_book.constants.get(each.file, settings.constant), settings, shots
        )
        if isinstance(each, Book)
        else each
        for each in field_book.measurements
    ]
    return field_book._replace(measurements=measurements), shots


def _thinned(
    book: Book, tied: Set[str], constant: float, settings: Settings, shots: list[SideShots]
) -> Book:
    count, setups = len(book.lines), np.array(book.setups)
    columns = {name: np.full(count, np.nan) for name in _PLAIN}
    columns |= {n: np.array(own, float) for n, own in book.measures.items() if n != TILT}
    usable = _are_plain(columns, settings.heights)
    usable &= ~np.fromiter(map(tied.__contains__, book.targets), bool, count)
    usable &= ~np.isin(setups, [book.setups[row] for row in (*book.faults, *book.refusals)])
    keep, numbers, codes = np.ones(count, bool), np.array(book.numbers), book.labels.get(CODE)
    rows = np.flatnonzero(usable)
    for own in np.split(rows, np.flatnonzero(np.diff(setups[rows])) + 1):
        values = {name: column[own] for name, column in columns.items()}
        hi = np.nan_to_num(values[INSTRUMENT_HEIGHT], nan=-99.0)
        if len(own) < _FEWEST or (settings.heights and np.ptp(hi)):
            continue
        occupation, scale = book.occupations.get(book.setups[own[0]]), settings.scale
        scale = occupation.scale if occupation and scale == 1 else scale
        arrays = _reduced(values, book, constant, scale, settings.refraction)
        vectors, rises = arrays[0], arrays[3]
        extremes = (vectors.real, vectors.imag, abs(vectors), np.nan_to_num(rises))
        ends = [int(pick(each)) for each in extremes for pick in (np.argmin, np.argmax)]
        probes = sorted({0, len(own) - 1, *ends})
        keep[own], keep[own[probes]] = False, True
        pick_rows = itemgetter(*own.tolist())
        names, own_codes = list(pick_rows(book.targets)), pick_rows(codes) if codes else ()
        shots.append(SideShots(names, numbers[own], probes, *arrays, book.assumed, own_codes))
    return book.rows(keep.tolist())


def _are_plain(columns: Mapping[str, Floats], with_heights: bool) -> Flags:
    """Returns which rows hold a direction and a distance in face I, and nothing unusual."""
    zenith, ht = columns[ZENITH], columns[TARGET_HEIGHT]
    sloping = (columns[SLOPE] > 1) & (np.sin(zenith) > _LEVEL) & np.isnan(columns[DISTANCE])
    plain: Flags = (abs(columns[DIRECTION]) <= tau) & (columns[FACE] != 2)
    if with_heights:
        plain &= sloping & (abs(ht) <= 3) & ~(abs(columns[INSTRUMENT_HEIGHT]) > 3)
    else:
        plain &= sloping | ((columns[DISTANCE] > 1) & ~(zenith > pi))
    for name in columns.keys() - _PLAIN:
        plain &= np.isnan(columns[name])
    return plain


def _reduced(
    values: Mapping[str, Floats], book: Book, constant: float, scale: float, refraction: float
) -> tuple[Complexes, Floats, Floats, Floats, Floats, Floats]:
    sine, cosine, slope = np.sin(values[ZENITH]), np.cos(values[ZENITH]), values[SLOPE]
    is_level = ~np.isnan(values[DISTANCE])
    measured = np.where(is_level, values[DISTANCE], slope * sine)
    ground, rule = measured + constant * np.where(is_level, 1.0, sine), book.distance_sigma
    curvature = (1 - refraction) / (2 * EARTH_RADIUS) * ground**2
    return (
        ground * scale * np.exp(1j * values[DIRECTION]),
        ground * scale * book.sigma,
        rule.constant + rule.relative * measured,
        (slope + constant) * cosine + curvature - values[TARGET_HEIGHT],
        ground * book.zenith_sigma,
        cosine * (rule.constant + rule.relative * slope),
    )
