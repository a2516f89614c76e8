"""Side shots as arrays, from the probes that have gone through the adjustment.

A shot's position is linear in its polar vector, and its covariance is quadratic in it. The probes
give the few coefficients, and have values to spare. Where these disagree, the arrays are not used.
"""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise, repeat
from math import hypot
from operator import itemgetter
from typing import Any

import numpy as np

from ..classical.figures.causes import weakness
from ..classical.figures.roots import WEAK_MAGNIFICATION
from ..model.deviations import DEFAULTS, Widening
from ..model.evidence import WEAKNESS, Evidence
from ..model.observations import OF_SIGHTS
from ..model.solution import Height, NewPoint, Solution
from ..reduction.side_shots import SideShots
from ..settings.table import Settings
from ..values.plane import major_axis
from ..values.vectors import Complexes, Floats
from .naming import POLAR

_SAME_PLACE = 2e-5  # metres
_SAME_VARIANCE = 1e-3  # as a share


def with_side_shots(
    solution: Solution, setups: Sequence[SideShots], settings: Settings
) -> Solution | None:
    """Returns the solution with all side shots, or None if they need the plain way after all."""
    if solution.failed_parts or any(each.kind != WEAKNESS for each in solution.evidence):
        return None
    solved, evidence = {each.id: each for each in solution.points}, list(solution.evidence)
    added: dict[str, list[NewPoint]] = {}  # by the probe that they follow
    for shots in setups:
        probes = [solved[shots.names[at]] for at in shots.probes]
        if not (found := _points(shots, probes, solution.widening, settings)):
            return None
        points, weak = found
        evidence += weak
        for start, end in pairwise(shots.probes):
            added[shots.names[start]] = points[start + 1 : end]
    network = solution.network
    if settings.fields is not None:
        codes = (pair for each in setups for pair in zip(each.names, each.codes, strict=False))
        network = network._replace(codes={**dict(filter(itemgetter(1), codes)), **network.codes})
    points = _in_order(solution, setups, added)
    return solution._replace(network=network, points=points, evidence=evidence)


def _in_order(
    solution: Solution, setups: Sequence[SideShots], added: Mapping[str, list[NewPoint]]
) -> list[NewPoint]:
    """Returns all points in the order of their first mention."""
    network, first = solution.network, dict[str, int]()
    for each in network.observations:
        for name in each.names:
            first.setdefault(name, each.number)
    points = list(solution.points)
    # A point with only a height stays at the end.
    ranks = [np.maximum.accumulate([first.get(each.id, 1 << 60) for each in points])]
    for shots in setups:
        for start, end in pairwise(shots.probes):
            points += added[shots.names[start]]
            ranks.append(shots.numbers[start + 1 : end])
    return list(map(points.__getitem__, np.argsort(np.concatenate(ranks), kind="stable").tolist()))


def _points(
    shots: SideShots, probes: Sequence[NewPoint], widening: Widening, settings: Settings
) -> tuple[list[NewPoint], list[Evidence]] | None:
    if any(each.position is None or each.figure != POLAR or each.checked for each in probes):
        return None
    at, places = shots.probes, np.array([each.position for each in probes])
    local = shots.vectors[at] - shots.vectors[at].mean()
    turn = np.exp(1j * np.angle(np.vdot(local, places - places.mean())))
    vectors = shots.vectors * turn
    positions = vectors + (places - vectors[at]).mean()
    factors = [getattr(widening, name) if name in shots.assumed else 1.0 for name in OF_SIGHTS]
    centring = hypot(settings.centring, widening.centring)
    across = np.hypot(shots.across * factors[0], centring)
    along = np.hypot(shots.along * factors[1], centring)
    spread = _spread(vectors, across, along, at, probes)
    heights = _heights(shots, probes, factors[2]) if settings.heights else repeat(None)
    if spread is None or heights is None or not abs(positions[at] - places).max() < _SAME_PLACE:
        return None
    errors = major_axis(*spread)
    plain = (
        np.hypot(shots.across, settings.centring) + np.hypot(shots.along, settings.centring)
    ) / 2
    weak = np.flatnonzero(errors / plain > WEAK_MAGNIFICATION).tolist()
    if weak and widening != DEFAULTS:  # weakness goes by the deviations before they were widened
        return None
    columns: dict[str, Iterable[Any]] = {n: repeat(e) for n, e in NewPoint._field_defaults.items()}
    columns |= {"id": shots.names, "figure": repeat(POLAR), "position": positions.tolist()}
    columns |= {"variance": spread[0].tolist(), "pseudovariance": spread[1].tolist()}
    rows = zip(*map((columns | {"height": heights}).__getitem__, NewPoint._fields), strict=False)
    return list(map(tuple.__new__, repeat(NewPoint), rows)), [
        weakness(shots.names[row], float(errors[row]), float(errors[row] / plain[row]), None)
        for row in weak
        if row not in at
    ]


def _spread(
    vectors: Complexes, across: Floats, along: Floats, at: list[int], probes: Sequence[NewPoint]
) -> tuple[Floats, Complexes] | None:
    """Returns each variance and pseudovariance: the setup's share, and the shot's own."""
    own = along**2 + across**2, (along**2 - across**2) * (vectors / abs(vectors)) ** 2
    v = vectors / abs(vectors).max()
    zero, one = np.zeros(len(v)), np.ones(len(v))
    # The unknowns: the station's variance and pseudovariance, the orientation's, and their link.
    of_variance = np.array([one, zero, zero, abs(v) ** 2, -2 * v.real, -2 * v.imag]).T
    of_pseudovariance = np.array([zero, one, 1j * one, -(v**2), 2 * v, 2j * v]).T
    design = np.vstack([of_variance[at], of_pseudovariance[at].real, of_pseudovariance[at].imag])
    variances = np.array([each.variance for each in probes])
    rest = np.array([each.pseudovariance for each in probes]) - own[1][at]
    given = np.concatenate([variances - own[0][at], rest.real, rest.imag])
    found, _, rank, _ = np.linalg.lstsq(design, given, rcond=1e-6)
    if (
        rank < len(found)
        or not abs(design @ found - given).max() < _SAME_VARIANCE * variances.min()
    ):
        return None
    return of_variance @ found + own[0], of_pseudovariance @ found + own[1]


def _heights(
    shots: SideShots, probes: Sequence[NewPoint], factor: float
) -> Iterable[Height] | None:
    own = [each.height for each in probes if each.height and each.height.value is not None]
    if len(own) < len(probes):
        return None
    variances = (shots.by_zenith**2 + shots.by_slope**2) * factor**2
    axes = np.array([each.value for each in own]) - shots.rises[shots.probes]
    shared = np.array([each.variance for each in own]) - variances[shots.probes]
    if not (np.ptp(axes) < _SAME_PLACE and np.ptp(shared) < _SAME_VARIANCE * own[0].variance):
        return None
    rest = map(repeat, Height()[2:])
    rows = zip(
        (shots.rises + axes[0]).tolist(), (variances + shared[0]).tolist(), *rest, strict=False
    )
    return map(tuple.__new__, repeat(Height), rows)
