"""The checks of adjusted parts as one linear model, in which the known points are observations.

Under any deviations it gives the misfit's likelihood, and how much of it each cause would explain.
"""

from collections.abc import Collection, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..adjustment.least_squares import Adjuster
from ..adjustment.unknowns import HELD
from ..adjustment.weights import cluster_rows
from ..model.deviations import TYPICAL, Widening
from ..model.observations import OF_CONTROL, Observation
from ..model.task import Task
from ..values.vectors import Flags, Floats, Indices

_MOST_DENSE = 700  # unknowns
_RIDGE = 1e-13  # of the diagonal, for networks whose datum is free
EXACT = 1e-5  # metres: the deviation of a known point that counts as free of error


class Weighing(NamedTuple):
    """The model under one set of deviations."""

    volume: float  # what they add to −2 log likelihood, beside χ²
    products: Floats  # of what the adjustment leaves of each column, with the misfit last


class ErrorModel:
    """Observations, linearised at coordinates. All points are unknowns, the known ones too."""

    def __init__(self, task: Task, centring: float, stated: Collection[str]) -> None:
        """The deviations that are ``stated`` are widened only to see what would fit."""
        self.task, self.centring = task, centring
        equations = Adjuster({}, 0.0).equations([task])
        self.unknowns, self.linear = equations.unknowns, equations.linearise()
        self.sigmas, self.sighted = equations.stated, equations.sighted
        self.row_of = {each: row for row, each in enumerate(task.observations)}
        self.rows: dict[str, Flags] = {}  # that each deviation widens
        names = np.array([each.deviation for each in task.observations])
        assumed = np.array([each.assumed for each in task.observations])
        for name in dict.fromkeys(names.tolist()):
            self.rows[name] = (names == name) & (assumed | (name in stated))
        self.is_sparse = self.unknowns.count > _MOST_DENSE
        self._decorrelation = self._decorrelating(cluster_rows(equations))
        rows, slots = np.nonzero(equations.columns != HELD)
        entries = self.linear.gradients[rows, slots], rows, equations.columns[rows, slots]
        self.design = self._matrix(*entries, self.unknowns.count)
        self.columns: Floats = self._decorrelated(-self.linear.residuals[:, None])

    def _matrix(self, values: Any, rows: Any, columns: Any, width: int) -> Any:
        if self.is_sparse:
            from scipy.sparse import csr_array

            return csr_array((values, (rows, columns)), shape=(len(self.sigmas), width))
        matrix = np.zeros((len(self.sigmas), width))
        np.add.at(matrix, (rows, columns), values)
        return matrix

    def _decorrelating(self, clusters: Sequence[tuple[Indices, Floats]]) -> Any:
        """Returns the matrix that makes correlated rows independent, and keeps their deviations."""
        if not clusters:
            return None
        alone = np.setdiff1d(np.arange(len(self.sigmas)), np.concatenate([e for e, _ in clusters]))
        entries = [(np.ones(len(alone)), alone, alone)]
        for rows, correlations in clusters:
            ratios = np.outer(self.sigmas[rows], 1 / self.sigmas[rows])
            block = np.linalg.inv(np.linalg.cholesky(correlations)) * ratios
            entries.append((block.ravel(), np.repeat(rows, len(rows)), np.tile(rows, len(rows))))
        values, rows, columns = map(np.concatenate, zip(*entries, strict=True))
        return self._matrix(values, rows, columns, len(self.sigmas))

    def _decorrelated(self, matrix: Any) -> Any:
        return matrix if self._decorrelation is None else self._decorrelation @ matrix

    def take(self, columns: Sequence[Mapping[Observation, float]]) -> None:
        """Takes the columns of the hypotheses that are to be weighed."""
        matrix = np.zeros((len(self.sigmas), len(columns) + 1))
        for at, column in enumerate(columns):
            for each, value in column.items():
                if (row := self.row_of.get(each)) is not None:
                    matrix[row, at] = value
        matrix[:, -1] = -self.linear.residuals
        self.columns = self._decorrelated(matrix)

    def _deviations(self, widening: Widening) -> Floats:
        variances = self.sigmas**2
        for name, rows in self.rows.items():
            if name == OF_CONTROL:
                variances[rows] += widening.sigma_control**2
            else:
                variances[rows] *= getattr(widening, name) ** 2
        lateral = (self.centring**2 + widening.centring**2) * self.linear.lateral
        sigmas: Floats = np.sqrt(variances + lateral)
        return sigmas

    def _adjusted(self, widening: Widening, columns: Floats) -> tuple[Floats, Floats, float]:
        """Returns for each column the unknowns' shifts and the weighted rest, and the volume."""
        weights = 1 / self._deviations(widening)[:, None]
        design, columns = self._decorrelated(self.design) * weights, columns * weights
        normals, right = design.T @ design, design.T @ columns
        if self.is_sparse:
            from scipy.sparse import diags_array

            from ..adjustment.sparse import factorised

            factor = factorised(normals + diags_array(self._ridge))
            shifts, size = factor.solve(right), np.log(abs(factor.U.diagonal())).sum()
        else:
            normals += np.diag(self._ridge)
            shifts, size = np.linalg.solve(normals, right), np.linalg.slogdet(normals)[1]
        return shifts, columns - design @ shifts, float(size - 2 * np.log(weights).sum())

    @cached_property
    def _ridge(self) -> Floats:
        weighted = self.design * (1 / self._deviations(TYPICAL)[:, None])
        ridge: Floats = (weighted * weighted).sum(axis=0) * _RIDGE + 1e-30
        return ridge

    def weighed(self, widening: Widening) -> Weighing:
        """Returns the restricted likelihood and the columns' products under these deviations."""
        _, rests, volume = self._adjusted(widening, self.columns)
        return Weighing(volume, rests.T @ rests)

    def strain(self, widening: Widening) -> Floats:
        """Returns each row's residual under these deviations, in units of its own."""
        return abs(self._adjusted(widening, self.columns[:, -1:])[1][:, 0])

    def moved(self, widening: Widening, sizes: Mapping[int, float]) -> tuple[Task, float]:
        """Returns the task where it ends if these columns are errors of these sizes.

        With it comes how far that turns or stretches any sight, as a share of its length.
        """
        rest = self.columns[:, -1] - self.columns[:, list(sizes)] @ list(sizes.values())
        unknowns, task = self.unknowns, self.task
        moves = unknowns.by_node(self._adjusted(widening, rest[:, None])[0][:, 0])
        ends = np.linalg.norm(moves[unknowns.nodes[:, 1]] - moves[unknowns.nodes[:, 0]], axis=1)
        values, (index,) = (unknowns.values + moves).tolist(), unknowns.indices
        moved = task._replace(
            start={name: complex(*values[index[name]][:2]) for name in task.start},
            heights={name: values[index[name]][2] for name in task.heights},
        )
        return moved, float((ends / self.linear.lengths[:, 0] * self.sighted).max())
