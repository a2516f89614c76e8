"""Solves all the plain three-direction setups of a field book at once, as arrays."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import compress, repeat
from operator import attrgetter, eq, itemgetter, not_
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...model.evidence import Evidence
from ...model.kinds import DIRECTION
from ...model.observations import Observation
from ...model.solution import NewPoint
from ...values.plane import Circle
from .causes import weakness
from .problems import SNELLIUS
from .roots import ErrorSource, solve_figure

BLOCK = 8192  # figures at a time: the intermediate arrays then stay in the processor's cache
_DIRECTIONS = (((-1, 0), ("AP",)), ((1, -1), ("BP",)), ((0, 1), ("CP",)))


def blocks(count: int) -> Iterator[slice]:
    """Yields the slices in which so many figures are computed."""
    return (slice(start, start + BLOCK) for start in range(0, count, BLOCK))


def phasors(angles: NDArray[np.float64]) -> NDArray[np.complex128]:
    """Returns exp(i·angle). It uses the tangent of the half angle, which saves one call."""
    half = np.tan(angles * 0.5)
    factor = 2 / (1 + half * half)
    turns = np.empty(angles.shape, np.complex128)
    turns.real, turns.imag = factor - 1, factor * half
    return turns


class Resections(NamedTuple):
    """The stations that were solved at once."""

    points: list[NewPoint]
    evidence: list[Evidence]
    first_rows: list[int]  # at which each begins
    other_rows: list[int]


def solve_resections(
    observations: Sequence[Observation], known: Mapping[str, complex], centring: float
) -> Resections:
    """Returns the stations of plain resections, and the rows that are left.

    Refused figures are left too: saying why is the single-figure path's work.
    """
    count = len(observations)

    def column(name: str) -> Iterator[object]:
        return map(itemgetter(Observation._fields.index(name)), observations)

    targets = np.fromiter(map(known.get, column("to"), repeat(np.nan)), np.complex128, count)  # type: ignore[arg-type]
    plain = np.fromiter(map(eq, column("kind"), repeat(DIRECTION)), bool, count)
    plain &= ~np.isnan(targets) & np.fromiter(map(not_, column("cluster")), bool, count)
    setups = np.fromiter(column("setup"), np.int64, count)
    first = np.flatnonzero(np.diff(setups, prepend=-1))
    first = first[(np.diff(first, append=count) == 3) & (np.bincount(setups)[setups[first]] == 3)]
    first = first[plain[first] & plain[first + 1] & plain[first + 2]]
    names, first = _lone_stations(observations, first, known)
    if not names:
        return Resections([], [], [], list(range(count)))

    values = np.fromiter(column("value"), np.float64, count)
    sigmas = np.fromiter(column("sigma"), np.float64, count)
    left = np.ones(count, bool)
    points: list[NewPoint] = []
    evidence: list[Evidence] = []
    for block in blocks(len(first)):
        rows = first[block] + np.arange(3)[:, None]
        solved, found, weak = _solve_block(
            names[block], targets[rows], values[rows], sigmas[rows], centring
        )
        left[rows[:, solved]] = False
        points += found
        evidence += weak
    return Resections(points, evidence, first[~left[first]].tolist(), np.flatnonzero(left).tolist())


def _lone_stations(
    observations: Sequence[Observation], first: NDArray[np.intp], known: Mapping[str, complex]
) -> tuple[list[str], NDArray[np.intp]]:
    """Keeps the setups whose station is new and occurs in no other observation."""
    names = list(map(attrgetter("at"), map(observations.__getitem__, first.tolist())))
    elsewhere = np.ones(len(observations), bool)
    elsewhere[first + np.arange(3)[:, None]] = False
    taken = {n for index in np.flatnonzero(elsewhere).tolist() for n in observations[index].names}
    distinct = set(names)
    if len(distinct) < len(names):
        taken.update(name for name, times in Counter(names).items() if times > 1)
    taken |= distinct.intersection(known)
    if taken.isdisjoint(distinct):
        return names, first
    lone = [name not in taken for name in names]
    return list(compress(names, lone)), first[np.array(lone, bool)]


def _solve_block(
    names: list[str],
    targets: NDArray[np.complex128],
    readings: NDArray[np.float64],
    sigmas: NDArray[np.float64],
    centring: float,
) -> tuple[NDArray[np.bool_], Iterator[NewPoint], Iterator[Evidence]]:
    errors = [ErrorSource(sigma, *rest) for sigma, rest in zip(sigmas, _DIRECTIONS, strict=True)]
    with np.errstate(all="ignore"):
        turns = list(phasors(np.diff(readings, axis=0)))
        found = solve_figure(SNELLIUS, list(targets), turns, errors, centring)
        (point,) = found.roots[0].points
        weak = np.flatnonzero(point.weak & found.solved)
        danger = Circle.through(*targets[:, weak]).distance(point.position[weak])

    reasons = (column.tolist() for column in (point.error[weak], point.magnification[weak], danger))
    evidence = map(weakness, map(names.__getitem__, weak.tolist()), *reasons)
    spreads = (column.tolist() for column in (point.position, point.variance, point.pseudovariance))
    fields: dict[str, Iterable[object]] = {
        n: repeat(v) for n, v in NewPoint._field_defaults.items()
    }
    fields |= {"id": names, "figure": repeat(SNELLIUS.name)}
    fields |= zip(("position", "variance", "pseudovariance"), spreads, strict=True)
    rows = zip(*map(fields.__getitem__, NewPoint._fields), strict=False)
    stations = map(tuple.__new__, repeat(NewPoint), compress(rows, found.solved.tolist()))
    return found.solved, stations, evidence
