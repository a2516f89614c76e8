"""Least squares by Gauss and Newton, for many independent networks at once."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..model.solution import Orientation
from ..values.plane import TINY, major_axis
from .equations import Equations, Floats, Linear, Task
from .normals import Layout, Normals

UNCONTROLLED = 1e-3  # below this redundancy number, even a gross error hardly shows
_CONVERGED = 1e-5  # metres
_MOST_ITERATIONS = 30
_BATCH_ROWS = 4000


class Located(NamedTuple):
    position: complex
    variance: float
    pseudovariance: complex
    error: float  # the major semi-axis
    plain_error: float  # the mean of its observations' deviations, in metres
    reach: float  # its shortest sight to a known point, or else its longest sight
    checked: bool


class Fit(NamedTuple):
    task: Task
    converged: bool
    omega: float  # the weighted sum of squared residuals
    redundancy: int
    points: dict[str, Located]
    orientations: list[Orientation]
    residuals: list[float]
    sigmas: list[float]
    redundancies: list[float]
    relative: list[float]  # residuals in radians, or as shares of their distances
    lengths: list[float]

    @property
    def positions(self) -> dict[str, complex]:
        return {name: point.position for name, point in self.points.items()}

    def standardised(self, index: int) -> float | None:
        if not self.redundancies[index] >= UNCONTROLLED or index in self.task.excluded:
            return None
        return float(self.residuals[index] / (self.sigmas[index] * self.redundancies[index] ** 0.5))

    def ranked(self) -> list[tuple[float, int]]:
        """How much of χ² each observation would explain if it alone were wrong, most first."""
        shares = ((self.standardised(index) or 0.0) ** 2 for index in range(len(self.residuals)))
        return sorted(((share, index) for index, share in enumerate(shares)), reverse=True)

    def excluding(self, index: int) -> Task:
        return Task(self.task.observations, self.positions, [*self.task.excluded, index])


class Adjuster(NamedTuple):
    known: Mapping[str, complex]
    centring: float

    def __call__(self, tasks: Sequence[Task]) -> list[Fit]:
        fits: list[Fit] = []
        with np.errstate(all="ignore"):  # a diverging network ends as one that did not converge
            for batch in _batches(tasks):
                fits += _adjust(batch, Equations(batch, self.known, self.centring))
        return fits

    def misclosures(self, task: Task) -> list[float]:
        """How far the start coordinates miss each observation, as a share of its sight."""
        equations = Equations([task], self.known, self.centring)
        return list(abs(_relative(equations, equations.linearise())).tolist())


def _relative(equations: Equations, linear: Linear) -> Floats:
    return linear.residuals / np.where(equations.is_distance, equations.measured, 1)


def _batches(tasks: Sequence[Task]) -> Iterator[Sequence[Task]]:
    start = rows = 0
    for end, task in enumerate(tasks, 1):
        rows += len(task.observations)
        if rows >= _BATCH_ROWS or end == len(tasks):
            yield tasks[start:end]
            start, rows = end, 0


def _adjust(tasks: Sequence[Task], equations: Equations) -> Iterator[Fit]:
    layout = Layout(equations)
    owner, is_point = equations.task_of_node, equations.widths == 2
    first_nodes = np.searchsorted(owner, np.arange(len(tasks)))
    first_rows = equations.first_rows[:-1]
    linear = equations.linearise()
    stride = np.maximum.reduceat(linear.lengths[:, 0], first_rows) / 2
    for _ in range(_MOST_ITERATIONS):
        weights = equations.weights(linear)
        normals = Normals(layout, linear.gradients * weights[:, None])
        shifts = normals.shifts(-linear.residuals * weights)
        longest = np.maximum.reduceat(abs(shifts) * is_point, first_nodes)
        # The linear model holds no farther than the sights reach.
        equations.values += np.nan_to_num(shifts * np.minimum(stride / (longest + TINY), 1)[owner])
        linear = equations.linearise()
        if not (longest >= _CONVERGED).any():
            break

    covariances, redundancies = normals.precision()
    omegas = np.add.reduceat((linear.residuals * weights) ** 2, first_rows)
    spare = np.add.reduceat(equations.active * 1, first_rows)
    spare -= np.add.reduceat(equations.widths, first_nodes)
    # Without surplus observations, a least sum above zero is no solution.
    converged = (longest < _CONVERGED) & ((spare > 0) | (omegas < 0.01))
    located = _locate(equations, linear, normals, covariances, redundancies)
    relative = _relative(equations, linear)
    columns = [
        linear.residuals,
        linear.sigmas,
        redundancies.clip(0, 1),
        relative,
        linear.lengths[:, 0],
    ]
    lists = [column.tolist() for column in columns]
    zeros = np.stack([equations.values.real % (2 * np.pi), abs(covariances[:, 0, 0]) ** 0.5], 1)

    bounds = equations.first_rows.tolist()
    summaries = zip(tasks, converged.tolist(), omegas.tolist(), spare.tolist(), strict=True)
    for number, (task, *summary) in enumerate(summaries):
        index, rows = equations.indices[number], slice(*bounds[number : number + 2])
        stations = {each.setup: each.at for each in task.observations if each.setup in index}
        yield Fit._make(
            (
                task,
                *summary,
                {name: located[index[name]] for name in task.start},
                [Orientation(at, *zeros[index[setup]].tolist()) for setup, at in stations.items()],
                *(values[rows] for values in lists),
            )
        )


def _locate(
    equations: Equations,
    linear: Linear,
    normals: Normals,
    covariances: Floats,
    redundancies: Floats,
) -> dict[int, Located]:
    xx, yy, xy = covariances[:, 0, 0], covariances[:, 1, 1], covariances[:, 0, 1]
    variance, pseudovariance = abs(xx + yy), xx - yy + 2j * xy
    error = major_axis(variance, pseudovariance)

    nodes, lengths = equations.nodes, linear.lengths
    metric = linear.sigmas[:, None] * np.where(equations.is_distance[:, None], 1, lengths)
    plain = np.bincount(nodes.ravel(), metric.ravel()) / np.bincount(nodes.ravel())
    reach = np.zeros(len(error))
    np.maximum.at(reach, nodes, lengths)
    for column, rows in ((1, slice(None)), (2, equations.is_angle)):
        ends, length = nodes[rows][:, [0, column]], lengths[rows, column]
        anchored = (equations.widths[ends] == 0).any(axis=1)
        np.minimum.at(reach, ends[anchored], length[anchored, None])

    # Errors put into the uncontrolled observations alone move just the points that rest on them.
    probe = (1.5 + np.sin(np.arange(len(nodes)) ** 2.0)) * (redundancies < UNCONTROLLED)
    checked = abs(normals.shifts(probe)) < 1e-3 * error
    new = np.flatnonzero(equations.widths == 2)
    columns = (equations.values, variance, pseudovariance, error, plain, reach, checked)
    records = map(Located, *(column[new].tolist() for column in columns))
    return dict(zip(new.tolist(), records, strict=True))
