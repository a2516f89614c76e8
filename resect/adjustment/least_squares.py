"""Least squares by Gauss and Newton, for many independent networks at once."""

from collections.abc import Iterator, Mapping, Sequence
from types import MappingProxyType
from typing import Any, NamedTuple

import numpy as np

from ..model.deviations import DEFAULTS, Widening
from ..model.kinds import DIRECTION
from ..model.solution import Orientation
from ..model.task import Task
from ..values.plane import TINY
from ..values.progress import Progress, no_progress
from ..values.vectors import Flags, Floats
from .datum import Covariances, FreeDatum, free_datum
from .equations import Equations
from .precision import Levelled, Located, Precision
from .reliability import Reliability
from .stacked import Stacked
from .unknowns import Unknowns
from .weights import Normals, Weighted, cluster_rows

_CONVERGED = 1e-5  # metres
_SETTLED = 1e-8  # of χ²: a step that gains less is within a ten-thousandth of every deviation
_SAME_SHAPE = 1e-4  # of a sight: while it changes by less, a factorisation serves on
_MOST_ITERATIONS = 30
_BATCH_ROWS = {False: 4000, True: 50_000}  # stacked, and sparse
_ALWAYS_STACKED = 100  # unknowns
_WORTH_SCIPY = 900  # unknowns of one dense network that take as long as importing it


class Fit(NamedTuple):
    """The adjustment of one network: its points, residuals and statistics."""

    task: Task
    converged: bool
    omega: float  # the weighted sum of squared residuals
    redundancy: int
    defect: int
    points: dict[str, Located]
    heights: dict[str, Levelled]
    orientations: list[Orientation]
    # One entry an observation.
    residuals: Floats
    sigmas: Floats
    relative: Floats  # residuals in radians, or as shares of their lines
    redundancies: Floats
    standardised: Floats
    errors: Floats

    @property
    def positions(self) -> dict[str, complex]:
        return {name: point.position for name, point in self.points.items()}

    @property
    def names(self) -> list[str]:
        return list(self.points | self.heights)

    def shares(self) -> Floats:
        """How much of χ² each observation would explain if it alone were wrong."""
        return np.nan_to_num(self.standardised**2)

    def continued(self) -> Task:
        """The task again, from where this fit ended."""
        heights = {name: each.height for name, each in self.heights.items()}
        return self.task._replace(start=self.positions, heights=heights)

    def excluding(self, *indices: int) -> Task:
        return self.continued()._replace(excluded=[*self.task.excluded, *indices])


class Adjuster(NamedTuple):
    """Adjusts networks on these fixed points and heights.

    Calling it returns a fit for each task.
    """

    known: Mapping[str, complex]
    centring: float
    levels: Mapping[str, float] = MappingProxyType({})
    progress: Progress = no_progress
    with_reliability: bool = False
    widening: Widening = DEFAULTS  # of the observations' weights

    def __call__(self, tasks: Sequence[Task]) -> list[Fit]:
        fits: dict[int, Fit] = {}
        with np.errstate(all="ignore"):  # a diverging network ends as one that did not converge
            for numbers, is_sparse in batches(tasks):
                batch = [tasks[number] for number in numbers]
                adjustment = GaussNewton(batch, self.equations(batch), is_sparse)
                adjustment.iterate(self.progress if is_sparse else no_progress)
                fits.update(zip(numbers, adjustment.fits(self.with_reliability), strict=True))
        return [fits[number] for number in range(len(tasks))]

    def equations(self, tasks: Sequence[Task]) -> Equations:
        return Equations(
            tasks, Unknowns(tasks, self.known, self.levels), self.centring, self.widening
        )

    def misclosures(self, task: Task) -> Floats:
        """How far the start coordinates miss each observation, as a share of its sight."""
        equations = self.equations([task])
        return abs(equations.relative(equations.linearise()))


def _size(task: Task) -> int:
    size = 2 * len(task.start) + len(task.heights)
    if size + len(task.observations) > _ALWAYS_STACKED:
        size += len({each.setup for each in task.observations if each.kind == DIRECTION})
    return size


def batches(tasks: Sequence[Task]) -> Iterator[tuple[list[int], bool]]:
    """Yields the numbers of the tasks to solve together, and whether their matrices are sparse."""
    sizes = list(map(_size, tasks))
    worthwhile = sum(size**3 for size in sizes if size > _ALWAYS_STACKED) > _WORTH_SCIPY**3
    for is_sparse, most in _BATCH_ROWS.items():
        numbers, rows = [], 0
        for number, size in enumerate(sizes):
            if (worthwhile and size > _ALWAYS_STACKED) == is_sparse:
                numbers.append(number)
                rows += len(tasks[number].observations)
            if numbers and (rows >= most or number == len(tasks) - 1):
                yield numbers, is_sparse
                numbers, rows = [], 0


class GaussNewton:
    """The iteration of one batch of networks."""

    def __init__(self, tasks: Sequence[Task], equations: Equations, is_sparse: bool) -> None:
        self.tasks, self.equations, self.unknowns = tasks, equations, equations.unknowns
        self.clusters = cluster_rows(equations)
        self._linearise()
        self.layout: Any = Stacked
        if is_sparse:
            from .sparse import Sparse

            self.layout = Sparse
        self.layout = self.layout(self.unknowns, self.weighted.blocks)
        self.converged: Flags = np.zeros(len(tasks), bool)

    def _linearise(self) -> None:
        self.linear = self.equations.linearise()
        self.weighted = Weighted(self.equations, self.linear, self.clusters)

    def _factorise(self) -> None:
        self.factored, self.datums = self.weighted, self._datums()
        pins = [each.pins(self.weighted) for each in self.datums.values()]
        self.normals: Normals = self.layout.factorise([*self.weighted.blocks, *pins])

    def factorised(self, sigmas: Floats) -> tuple[Weighted, Covariances]:
        """Returns the equations under other deviations, and their inverse."""
        self.weighted = Weighted(self.equations, self.linear._replace(sigmas=sigmas), self.clusters)
        self._factorise()
        datums = list(self.datums.values())
        return self.weighted, Covariances(self.normals, datums, self.unknowns.count)

    def _datums(self) -> dict[int, FreeDatum]:
        tasks = ((number, task) for number, task in enumerate(self.tasks) if task.datum)
        found = {n: free_datum(self.equations, self.linear, task, n) for n, task in tasks}
        return {number: datum for number, datum in found.items() if datum}

    def iterate(self, progress: Progress) -> None:
        unknowns, equations = self.unknowns, self.equations
        first_rows, owner = unknowns.first_rows[:-1], unknowns.task_of_node
        stride = np.maximum.reduceat(self.linear.lengths[:, 0] * equations.sighted, first_rows) / 2
        task_of_column = np.repeat(np.arange(len(self.tasks)), unknowns.sizes)
        reshaped, before = np.inf, np.inf
        for _ in range(_MOST_ITERATIONS):
            progress("adjusting", 0, 0)
            if not (self.layout.reusable and reshaped < _SAME_SHAPE):
                self._factorise()
                reshaped = 0.0
            right = self.weighted.right_side(-self.weighted.whiten(self.linear.residuals))
            shifts = self.normals.solve(right)
            gains = abs(np.bincount(task_of_column, shifts * right, len(self.tasks)))
            for number, datum in self._datums().items() if reshaped else self.datums.items():
                datum.fit(shifts)
                gains[number] = np.inf
            moves = unknowns.by_node(shifts)
            sizes = np.linalg.norm(moves, axis=1) * ~unknowns.is_setup
            longest = np.maximum.reduceat(sizes, unknowns.first_nodes)
            # The linear model holds no farther than the sights reach.
            strains = self._strains(moves)
            strained = np.maximum.reduceat(strains, first_rows)
            damping = np.where(strained > stride, stride / (strained + TINY), 1)
            unknowns.values += np.nan_to_num(moves * damping[owner, None])
            reshaped += np.nan_to_num(strains / self.linear.lengths[:, 0]).max() + TINY
            self._linearise()
            self.converged = (longest < _CONVERGED) | ((gains < _SETTLED) & (damping == 1))
            if (self.converged | np.isnan(longest)).all():
                break
            slow, before = np.nanmax(longest) > before / 4, np.nanmax(longest)
            reshaped = np.inf if slow else reshaped
        progress("inverting", 0, 0)

    def _strains(self, moves: Floats) -> Floats:
        """How far each sight's ends move against each other."""
        nodes, equations = self.unknowns.nodes, self.equations
        fore, back = (
            np.linalg.norm(moves[nodes[:, end]] - moves[nodes[:, 0]], axis=1) for end in (1, 2)
        )
        strains: Floats = np.maximum(fore * equations.sighted, back * equations.is_angle)
        return strains

    def fits(self, with_reliability: bool) -> Iterator[Fit]:
        unknowns, equations, linear = self.unknowns, self.equations, self.linear
        first_rows, whitened = unknowns.first_rows[:-1], self.weighted.whiten(linear.residuals)
        statistics = self.factored.statistics(self.normals, whitened)
        covariances = Covariances(self.normals, list(self.datums.values()), unknowns.count)
        precision = Precision(equations, linear, self.factored, covariances, statistics)
        reach = np.full(len(unknowns.values), np.inf)
        if with_reliability:
            reach = Reliability(equations, linear, self.factored, covariances).by_node(statistics)
        located, levelled = precision.located(reach), precision.levelled()
        zeros = np.stack([unknowns.values[:, 0] % (2 * np.pi), precision.xx**0.5], 1)

        omegas = np.add.reduceat(whitened**2, first_rows)
        defects = np.zeros(len(self.tasks), int)
        defects[list(self.datums)] = [each.defect for each in self.datums.values()]
        spare = np.add.reduceat(equations.active * 1, first_rows) - unknowns.sizes + defects
        # Without surplus observations, a least sum above zero is no solution.
        converged = self.converged & ((spare > 0) | (omegas < 0.01))
        columns: tuple[Floats, ...] = linear.residuals, linear.sigmas, equations.relative(linear)
        columns += statistics.redundancies, statistics.standardised, statistics.errors
        bounds = unknowns.first_rows.tolist()
        summaries = np.rec.fromarrays([converged, omegas, spare, defects]).tolist()
        for number, (task, summary) in enumerate(zip(self.tasks, summaries, strict=True)):
            index, rows = unknowns.indices[number], slice(*bounds[number : number + 2])
            stations = {each.setup: each.at for each in task.observations if each.setup in index}
            yield Fit._make(
                (
                    task,
                    *summary,
                    {name: located[index[name]] for name in task.start},
                    {name: levelled[index[name]] for name in task.heights},
                    [Orientation(at, *zeros[index[s]].tolist()) for s, at in stations.items()],
                    *(values[rows] for values in columns),
                )
            )
