"""What an adjustment says of each point: its covariance, and whether anything checks it."""

from typing import NamedTuple

import numpy as np

from ..classical.figures.roots import SIGNIFICANT
from ..model.kinds import COORDINATE_KINDS
from ..values.plane import TINY, major_axis
from ..values.vectors import Flags, Floats, Indices
from .datum import Covariances
from .equations import Equations, Linear
from .unknowns import HELD
from .weights import Statistics, Weighted


class Located(NamedTuple):
    """An adjusted position with its precision, in metres."""

    position: complex
    variance: float
    pseudovariance: complex
    error: float  # the major semi-axis
    plain_error: float  # the mean of its observations' deviations, in metres
    sound: bool  # its error is small enough for its precision to mean something
    checked: bool
    reliability: float  # infinite where a known point's error would go unseen


class Levelled(NamedTuple):
    """An adjusted height with its variance, in metres."""

    height: float
    variance: float
    sound: bool
    checked: bool


class Precision:
    """Gives the covariances of a batch's points, and tells which of them are checked."""

    def __init__(
        self,
        equations: Equations,
        linear: Linear,
        weighted: Weighted,
        covariances: Covariances,
        statistics: Statistics,
    ) -> None:
        self.equations, self.linear, self.covariances = equations, linear, covariances
        self.unknowns = unknowns = equations.unknowns
        every = np.arange(len(unknowns.values))
        self.xx, self.yy, self.zz = (abs(self._between(every, every, a, a)) for a in range(3))
        self.xy = self._between(every, every, 0, 1)
        # Errors put into the uncontrolled observations move just the points that rest on them.
        uncontrolled = np.isnan(statistics.standardised) & equations.active
        probe = (1.5 + np.sin(np.arange(len(uncontrolled)) ** 2.0)) * uncontrolled * linear.sigmas
        self.moves = unknowns.by_node(
            covariances.shifts(weighted.right_side(weighted.whiten(probe)))
        )

    def _between(self, first: Indices, second: Indices, one: int, other: int) -> Floats:
        """The covariance of two nodes' coordinates, which is zero for one that is held."""
        columns = self.unknowns.columns[first, one], self.unknowns.columns[second, other]
        free = (columns[0] != HELD) & (columns[1] != HELD)
        entries = np.zeros(len(first))
        entries[free] = self.covariances.at(columns[0][free], columns[1][free])
        return entries

    def located(self, reliability: Floats) -> dict[int, Located]:
        variance, pseudovariance = self.xx + self.yy, self.xx - self.yy + 2j * self.xy
        error = major_axis(variance, pseudovariance)
        checked = np.hypot(*self.moves[:, :2].T) <= 1e-3 * error + 1e-12
        new = np.flatnonzero(self.unknowns.free[:, 1])
        spreads = self.unknowns.positions, variance, pseudovariance, error
        columns = (*spreads, self._plain_errors(), self._sound(error), checked, reliability)
        records = map(Located, *(column[new].tolist() for column in columns))
        return dict(zip(new.tolist(), records, strict=True))

    def levelled(self) -> dict[int, Levelled]:
        new, error = np.flatnonzero(self.unknowns.free[:, 2]), self.zz**0.5
        longest = np.zeros(len(error))
        np.maximum.at(longest, self.unknowns.nodes[:, :2], self.linear.lengths[:, :1])
        # A height from slope distances alone is lost where they are nearly level.
        sound = SIGNIFICANT * error < longest
        checked = abs(self.moves[:, 2]) <= 1e-3 * error + 1e-12
        columns = self.unknowns.values[:, 2], self.zz, sound, checked
        records = map(Levelled, *(column[new].tolist() for column in columns))
        return dict(zip(new.tolist(), records, strict=True))

    def _plain_errors(self) -> Floats:
        """What a point's error would be in a good figure, on control as good as the network's."""
        equations, unknowns, linear = self.equations, self.unknowns, self.linear
        of_control = np.zeros(len(unknowns.sizes))
        counted = equations.plane.copy()
        for kind in COORDINATE_KINDS[:2]:
            rows = equations.rows_of.get(kind, np.arange(0))
            np.maximum.at(of_control, unknowns.task_of_row[rows], linear.sigmas[rows])
            counted[rows] = False
        lengths = linear.lengths[:, [0, 0, 1]]
        metric = linear.sigmas[:, None] * np.where(equations.angular[:, None], lengths, 1)
        nodes, size = unknowns.nodes[counted].ravel(), len(unknowns.values)
        own = np.bincount(nodes, metric[counted].ravel(), size) / (
            np.bincount(nodes, None, size) + TINY
        )
        errors: Floats = np.hypot(own, of_control[unknowns.task_of_node]) + TINY
        return errors

    def _sound(self, error: Floats) -> Flags:
        """At a critical figure the errors grow as long as the sights."""
        equations, unknowns = self.equations, self.unknowns
        lines = equations.sighted, equations.is_angle
        ends = np.vstack([unknowns.nodes[rows][:, [0, end]] for end, rows in enumerate(lines, 1)])
        lengths = np.concatenate([self.linear.lengths[rows, at] for at, rows in enumerate(lines)])
        # A point's shortest sight to a fixed point, or else its longest sight.
        reach = np.zeros(len(error))
        np.maximum.at(reach, ends, lengths[:, None])
        anchored = ~unknowns.free[ends, 1].all(axis=1)
        np.minimum.at(reach, ends[anchored], lengths[anchored, None])
        doubtful = ~(SIGNIFICANT * error < np.where(reach > 0, reach, 1e3))

        # Far along a traverse a point's error may be that large, and all its sights still be sure.
        rows = np.flatnonzero(doubtful[ends].any(axis=1))
        one, other = ends[rows].T
        variances = self.xx + self.yy
        shared = self._between(one, other, 0, 0) + self._between(one, other, 1, 1)
        relative = abs(variances[one] + variances[other] - 2 * shared)
        lost = ~(SIGNIFICANT**2 * relative + 1e-12 * variances[one] < lengths[rows] ** 2)
        unsure = reach == 0
        unsure[ends[rows[lost]]] = True
        sound: Flags = ~(doubtful & unsure)
        return sound
