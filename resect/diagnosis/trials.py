"""Adjusts independent parts anew under hypotheses, and says how badly each then fits."""

from cmath import rect
from collections.abc import Collection, Container, Mapping, Sequence
from dataclasses import dataclass, replace
from math import log
from typing import NamedTuple

from ..adjustment.gross_errors import GROSS
from ..adjustment.least_squares import Adjuster, Fit
from ..adjustment.tests import local_limit
from ..approximation.graph import Graph
from ..approximation.reference_targets import task_for
from ..approximation.start import find_start
from ..model.deviations import Widening
from ..model.kinds import AZIMUTH, COORDINATE_KINDS, DIRECTION
from ..model.observations import Observation
from ..model.points import Hints
from ..model.task import Task
from ..model.ties import independent_parts, side_shots
from ..values.distributions import chi_square_limit
from .hypothesis import Hypothesis, TrialResult

_RISK = 0.001  # of rejecting the true cause
_MANY_SHOTS = 30
_TRIES = 30  # random starts: a trial needs one solution, and not all of them
_DIVERGED = 1e13  # as χ²


@dataclass(frozen=True, eq=False)
class Piece:
    """One independent part, as it is read after the hypotheses accepted so far."""

    observations: Sequence[Observation]
    fit: Fit | None  # None if no point of it can be placed
    left_out: frozenset[Observation] = frozenset()
    released: frozenset[str] = frozenset()

    @property
    def omega(self) -> float:
        if not self.fit:
            return 0.0
        return min(self.fit.omega, _DIVERGED) if self.fit.converged else _DIVERGED

    @property
    def redundancy(self) -> int:
        return max(self.fit.redundancy, 0) if self.fit else 0

    @property
    def limit(self) -> float:
        return chi_square_limit(max(self.redundancy, 1), _RISK)

    @property
    def fits(self) -> bool:
        if not self.fit or self.omega > self.limit:
            return not self.fit
        return bool(self.fit.shares().max() < local_limit(self.fit) + 4)

    @property
    def cost(self) -> float:
        """χ² while that is credible. Beyond, it grows as if the deviations were unknown."""
        omega, limit = self.omega, self.limit
        return omega if omega <= limit else limit + max(self.redundancy, 4) * log(omega / limit)

    @property
    def is_distorted(self) -> bool:
        """Its residuals may then point away from their cause."""
        fit = self.fit
        if not fit or not fit.converged or len(fit.residuals) < len(self.observations) / 2:
            return True
        misses = abs(fit.relative)
        misses[list(fit.task.excluded)] = 0
        return bool(misses.max() > GROSS)

    def active(self) -> list[Observation]:
        return (
            [each for each in self.observations if each not in self.left_out]
            if self.left_out
            else list(self.observations)
        )


class Trial(NamedTuple):
    """A hypothesis, with the pieces that it concerns before and after it is applied."""

    hypothesis: Hypothesis
    before: Sequence[Piece]
    after: Sequence[Piece]
    sizes: Sequence[float] = ()  # in place of the pieces, where it was fitted by its columns
    rough: bool = False  # its pieces lack their side shots, which change no misfit

    @property
    def lost(self) -> int:
        return sum(each.redundancy for each in self.before) - sum(
            each.redundancy for each in self.after
        )

    @property
    def gain(self) -> float:
        return sum(each.cost for each in self.before) - sum(each.cost for each in self.after)

    def result(self) -> TrialResult:
        positions, errors, zeros = {}, {}, dict[int, float]()
        for fit in (each.fit for each in self.after if each.fit and each.fit.converged):
            observations = fit.task.observations
            positions.update(fit.positions)
            errors.update({observations[i]: -float(fit.residuals[i]) for i in fit.task.excluded})
            setups = dict.fromkeys(each.setup for each in observations if each.kind == DIRECTION)
            zeros.update(zip(setups, (each.value for each in fit.orientations), strict=False))
        return TrialResult(positions, errors, zeros, self.sizes)


class TrialAdjuster:
    """Adjusts pieces under hypotheses, and counts the effort."""

    def __init__(
        self,
        known: Mapping[str, complex],
        weighted: Collection[str],
        centring: float,
        hints: Hints,
        widening: Widening,
    ) -> None:
        self.known, self.weighted, self.hints = known, weighted, hints
        self.adjust = Adjuster(known, centring, widening=widening)
        self.spent = 0  # observations adjusted

    def pieces(self, observations: Sequence[Observation]) -> list[Piece]:
        self.spent += len(observations)
        return self._fitted([self._split(observations, frozenset(), frozenset(), None)])[0]

    def run(
        self,
        plans: Sequence[tuple[Hypothesis, Sequence[Piece]]],
        nearby: bool = False,
        whole: bool = False,
    ) -> list[Trial]:
        """``nearby`` hypotheses change so little that they start from the present coordinates.

        Unless they must be ``whole``, trials with many side shots are rough.
        """
        groups, roughs = [], []
        for hypothesis, pieces in plans:
            observations, left_out, released = _under(hypothesis, pieces)
            start = None
            if nearby:
                start = {
                    n: at for each in pieces if each.fit for n, at in each.fit.positions.items()
                }
            self.spent += len(observations)
            few = whole or len(observations) < 2 * _MANY_SHOTS
            shots = {*(() if few else side_shots(observations, self.known))} - {
                e.to for e in left_out
            }
            roughs.append(len(shots) > _MANY_SHOTS)
            if roughs[-1]:
                observations = [each for each in observations if each.to not in shots]
            groups.append(self._split(observations, left_out, released, start))
        made = zip(plans, self._fitted(groups), roughs, strict=True)
        return [Trial(*plan, after, rough=rough) for plan, after, rough in made]

    def completed(self, trials: Sequence[Trial]) -> list[Trial]:
        """Returns the trials with their side shots, which start from where their setups now are."""
        groups = []
        for trial in (each for each in trials if each.rough):
            observations, left_out, released = _under(trial.hypothesis, trial.before)
            found = trial.result()
            start = {n: at for n, at in self.known.items() if n not in released} | {
                **found.positions
            }
            for name, (sight, length) in side_shots(observations, self.known).items():
                zero = 0.0 if sight.kind == AZIMUTH else found.zeros.get(sight.setup)
                if sight.at in start and zero is not None and left_out.isdisjoint((sight, length)):
                    start[name] = start[sight.at] + rect(length.value, sight.value + zero)
            groups.append(self._split(observations, left_out, released, start))
        fitted = iter(self._fitted(groups))
        return [e._replace(after=next(fitted), rough=False) if e.rough else e for e in trials]

    def repeated(self, trial: Trial, added: Container[Observation]) -> Trial:
        """Returns another adjuster's trial with this one's weights, without the ``added`` rows."""
        hypothesis, pieces = trial.hypothesis, trial.before
        observations = [e for piece in pieces for e in piece.observations if e not in added]
        left_out = frozenset[Observation]().union(*(each.left_out for each in pieces))
        released = frozenset[str]().union(*(each.released for each in pieces))
        (before,) = self._fitted([self._split(observations, left_out, released, None)])
        concerned = [each for each in before if any(map(hypothesis.concerns, each.observations))]
        return self.run([(hypothesis, concerned or before)], whole=True)[0]

    def _split(
        self,
        observations: Sequence[Observation],
        left_out: frozenset[Observation],
        released: frozenset[str],
        start: Mapping[str, complex] | None,
    ) -> list[tuple[Piece, Task]]:
        known = {name: at for name, at in self.known.items() if name not in released}
        fixed = {name: at for name, at in known.items() if name not in self.weighted}
        found = []
        for part in independent_parts(observations, fixed):
            piece = Piece(part, None, left_out, released)
            active = piece.active()
            names = {name: None for each in active for name in each.names if name not in fixed}
            if start is not None and names.keys() <= start.keys():
                task = Task(active, {name: start[name] for name in names})
            else:
                graph = Graph([each for each in active if each.kind not in COORDINATE_KINDS])
                positions = find_start(graph, known, self.hints, tries=_TRIES).positions()
                positions |= {name: known[name] for name in names if name in known}
                task = task_for(active, graph, positions, fixed)
            found.append((piece, _with_left_out(task, part, left_out, fixed)))
        return found

    def _fitted(self, groups: Sequence[list[tuple[Piece, Task]]]) -> list[list[Piece]]:
        fits = iter(self.adjust([task for each in groups for _, task in each if task.observations]))
        return [
            [replace(piece, fit=next(fits) if task.observations else None) for piece, task in each]
            for each in groups
        ]


def _under(
    hypothesis: Hypothesis, pieces: Sequence[Piece]
) -> tuple[list[Observation], frozenset[Observation], frozenset[str]]:
    """Returns the pieces' observations under a hypothesis, those left out, and the freed points."""
    observations = hypothesis.applied(each for piece in pieces for each in piece.observations)
    left_out = hypothesis.left_out.union(*(each.left_out for each in pieces))
    released = frozenset(filter(None, [hypothesis.released]))
    return (
        observations,
        frozenset(hypothesis.changed.get(each, each) for each in left_out),
        released.union(*(each.released for each in pieces)),
    )


def _with_left_out(
    task: Task,
    part: Sequence[Observation],
    left_out: frozenset[Observation],
    fixed: Collection[str],
) -> Task:
    """They get a residual, which is the size of their error."""
    if not left_out:
        return task
    oriented = {each.setup for each in task.observations if each.kind == DIRECTION}
    idle = [
        each
        for each in part
        if each in left_out
        and all(name in task.start or name in fixed for name in each.names)
        and (each.kind != DIRECTION or each.setup in oriented)
    ]
    count = len(task.observations)
    return Task([*task.observations, *idle], task.start, range(count, count + len(idle)))
