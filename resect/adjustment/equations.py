"""The observation equations: one function a kind, and one row an observation."""

from collections.abc import Callable, Sequence
from math import hypot
from typing import Any, NamedTuple

import numpy as np

from ..model import kinds
from ..model.deviations import DEFAULTS, Widening
from ..model.kinds import KINDS
from ..model.observations import Sighting
from ..model.task import Task
from ..values.plane import TINY, Complex, Real, bearing_gradient, wrapped
from ..values.vectors import Complexes, Floats, Indices
from .unknowns import HELD, Unknowns

_USUAL_LINE = 500.0  # metres, for a height difference or a coordinate that has no length


class _Sights(NamedTuple):
    fore: Complexes  # from station to target
    back: Complexes  # from station to backsight
    orientation: Floats
    rise: Floats  # from mark to mark
    lift: Floats
    curvature: Floats
    scale: Floats


class _Terms(NamedTuple):
    """A computed value, and its derivatives by the target and by the third node."""

    value: Any
    by_position: Complex = 0j
    by_height: Real = 0.0
    by_backsight: Complex = 0j
    by_orientation: Real = 0.0


def _azimuth(sights: _Sights) -> _Terms:
    return _Terms(np.angle(sights.fore), bearing_gradient(sights.fore))


def _direction(sights: _Sights) -> _Terms:
    value, gradient, *_ = _azimuth(sights)
    return _Terms(value - sights.orientation, gradient, by_orientation=-1.0)


def _angle(sights: _Sights) -> _Terms:
    value, gradient, *_ = _azimuth(sights)
    return _Terms(value - np.angle(sights.back), gradient, 0.0, -bearing_gradient(sights.back))


def _distance(sights: _Sights) -> _Terms:
    length = abs(sights.fore) + TINY
    return _Terms(length, sights.fore / length)


def _in_space(sights: _Sights) -> tuple[Floats, Floats, Complexes, Floats]:
    """A sight's level and plumb parts, the first's gradient, and the second's slope by it."""
    length, heading, *_ = _distance(sights)
    level = length / sights.scale
    plumb = sights.rise + sights.lift - sights.curvature * level**2
    return level, plumb, heading / sights.scale, -2 * sights.curvature * level


def _slope(sights: _Sights) -> _Terms:
    level, plumb, outward, fall = _in_space(sights)
    length = np.hypot(level, plumb)
    return _Terms(length, outward * (level + plumb * fall) / length, plumb / length)


def _zenith(sights: _Sights) -> _Terms:
    level, plumb, outward, fall = _in_space(sights)
    square = level**2 + plumb**2
    return _Terms(
        np.arctan2(level, plumb), outward * (plumb - level * fall) / square, -level / square
    )


_EQUATIONS: dict[str, Callable[[_Sights], _Terms]] = {
    kinds.DIRECTION: _direction,
    kinds.ANGLE: _angle,
    kinds.AZIMUTH: _azimuth,
    kinds.DISTANCE: _distance,
    kinds.SLOPE: _slope,
    kinds.ZENITH: _zenith,
    # A coordinate is a difference from the origin.
    **dict.fromkeys((kinds.TO_NORTH, kinds.NORTH), lambda sights: _Terms(sights.fore.real, 1)),
    **dict.fromkeys((kinds.TO_EAST, kinds.EAST), lambda sights: _Terms(sights.fore.imag, 1j)),
    **dict.fromkeys((kinds.RISE, kinds.HEIGHT), lambda sights: _Terms(sights.rise, 0, 1.0)),
}
_CODES = {kind: code for code, kind in enumerate(KINDS)}


class Linear(NamedTuple):
    """The equations at one set of coordinates."""

    gradients: Floats  # (rows, slots), by the unknowns in ``Equations.columns``
    residuals: Floats  # computed less observed
    sigmas: Floats
    lengths: Floats  # (rows, 2): of the sight, and of an angle's backsight
    lateral: Floats  # what a centring error of 1 m adds to each variance
    by_nodes: Floats  # (rows, 3, 3): the gradients by all coordinates, also those that are held


class Equations:
    """The observations of a batch of networks, as arrays that can be linearised."""

    def __init__(
        self, tasks: Sequence[Task], unknowns: Unknowns, centring: float, widening: Widening
    ) -> None:
        self.unknowns, self.centring = unknowns, hypot(centring, widening.centring)
        fields, nodes = unknowns.fields, unknowns.nodes
        codes = np.fromiter(map(_CODES.__getitem__, fields["kind"]), np.intp, len(nodes))
        self.rows_of = {kind: np.flatnonzero(codes == code) for kind, code in _CODES.items()}
        self.rows_of = {kind: rows for kind, rows in self.rows_of.items() if len(rows)}
        self.angular, self.plane, self.vertical, self.sighted = np.array([*KINDS.values()])[codes].T
        self.is_angle = codes == _CODES[kinds.ANGLE]
        self.measured, self.stated = np.array(fields["value"]), np.array(fields["sigma"])
        if widening != DEFAULTS:
            self.stated *= [widening.factor(each) for task in tasks for each in task.observations]
        self.active = np.ones(len(nodes), bool)
        for first, task in zip(unknowns.first_rows.tolist(), tasks, strict=False):
            for excluded in task.excluded:
                self.active[first + excluded] = False

        self.sightings = np.tile([0.0, 0.0, 1.0, _USUAL_LINE], (len(nodes), 1))
        self.centred = self.sighted.copy()
        if any(fields["sighting"]):
            for row, each in enumerate(fields["sighting"]):
                if isinstance(each, Sighting):
                    length = max(each.length or _USUAL_LINE, 1.0)
                    self.sightings[row] = each.lift, each.curvature, each.scale, length
                    self.centred[row] |= each.instrument != 0 or each.target != 0

        # Station, target and third node have three slots each. Those that no row needs are cut.
        used = np.stack([self.plane, self.plane, self.vertical], axis=1)[:, None, :]
        columns = np.where(used, unknowns.columns[nodes], HELD).reshape(-1, 9)
        self.slots = np.flatnonzero((columns != HELD).any(axis=0))
        self.columns: Indices = columns[:, self.slots]
        self._orient()

    def _orient(self) -> None:
        if (rows := self.rows_of.get(kinds.DIRECTION)) is not None:
            rows, unknowns = rows[self.active[rows]], self.unknowns
            at, to, setup = unknowns.nodes[rows].T
            lines = unknowns.positions[to] - unknowns.positions[at]
            sums = np.zeros(len(unknowns.values), complex)
            np.add.at(sums, setup, lines / (abs(lines) + TINY) * np.exp(-1j * self.measured[rows]))
            unknowns.values[:, 0] += np.angle(sums)

    def linearise(self) -> Linear:
        unknowns = self.unknowns
        at, to, third = unknowns.positions[unknowns.nodes].T
        rise = np.diff(unknowns.values[unknowns.nodes[:, :2], 2])[:, 0]
        sights = _Sights(to - at, third - at, third.real, rise, *self.sightings[:, :3].T)
        computed, gradients = np.empty(len(at)), np.zeros((len(at), 3, 3))
        for kind, rows in self.rows_of.items():
            terms = _EQUATIONS[kind](_Sights._make(column[rows] for column in sights))
            computed[rows], station = terms.value, -terms.by_position - terms.by_backsight
            for node, plane in enumerate((station, terms.by_position, terms.by_backsight)):
                gradients[rows, node, 0] = np.real(plane) + (node == 2) * terms.by_orientation
                gradients[rows, node, 1] = np.imag(plane)
            gradients[rows, 0, 2], gradients[rows, 1, 2] = -terms.by_height, terms.by_height
        residuals = computed - self.measured

        length = np.hypot(abs(sights.fore), (rise + sights.lift) * self.vertical) + TINY
        length = np.where(self.sighted, length, self.sightings[:, 3])
        back = np.where(self.is_angle, abs(sights.back) + TINY, length)
        lateral = np.where(self.angular, length**-2 + self.is_angle * back**-2, self.centred)
        return Linear(
            gradients.reshape(-1, 9)[:, self.slots] * (self.columns != HELD),
            np.where(self.angular, wrapped(residuals), residuals),
            np.sqrt(self.stated**2 + self.centring**2 * lateral),
            np.stack([length, back], axis=1),
            lateral,
            gradients,
        )

    def relative(self, linear: Linear) -> Floats:
        """The residuals in radians, or as shares of their lines."""
        lines = np.where(self.sighted, self.measured, linear.lengths[:, 0])
        return linear.residuals / np.where(self.angular, 1, lines)
