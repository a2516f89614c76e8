"""Solves the independent parts of a survey that are no single classical figure."""

from collections import ChainMap
from collections.abc import Sequence
from typing import NamedTuple

from ..adjustment.equations import Task
from ..adjustment.least_squares import Adjuster, Fit, Located
from ..approximation.graph import Graph
from ..approximation.reference_targets import is_measured, task_for, without_references
from ..approximation.start import Hints, Start, find_start
from ..classical.calculation import calculate
from ..classical.figures.causes import weakness
from ..classical.figures.problems import PROBLEMS, SNELLIUS
from ..classical.figures.verdict import SIGNIFICANT, WEAK_MAGNIFICATION
from ..diagnosis.blunders import GLOBAL_RISK, Finding, examine
from ..diagnosis.undetermined import classical_figure, explain
from ..messages.errors import InputError
from ..messages.message import Message, say
from ..model.solution import (
    AMBIGUOUS,
    OK,
    SUSPECT,
    UNSOLVED,
    WEAK,
    Adjustment,
    NewPoint,
    Residual,
    Solution,
)
from ..model.survey import DIRECTION, Choices, Observation, Survey
from ..model.ties import new_names
from ..values.distributions import chi_square_limit
from ..values.plane import Circle
from .naming import NETWORK, stages

MOST_JOINT_POINTS = 3000  # not counting those that hang on one station
MOST_JOINT_SETUPS = 4000
_AT_ONCE = 500  # parts


class _Part(NamedTuple):
    graph: Graph
    start: Start
    task: Task
    refused: frozenset[str]  # points whose error came out as long as their sights


class NetworkSolver:
    def __init__(self, survey: Survey, choices: Choices, solution: Solution) -> None:
        self.survey, self.choices, self.solution = survey, choices, solution
        self.hints = Hints(choices.near, survey.starts)
        self.adjust = Adjuster(survey.known, choices.centring)

    def solve(self, groups: Sequence[Sequence[Observation]]) -> None:
        for observations in groups:
            self._check_size(observations)
        for done in range(0, len(groups), _AT_ONCE):
            self.choices.progress("adjusting", done, len(groups))
            parts = [self._prepare(Graph(each)) for each in groups[done : done + _AT_ONCE]]
            while parts:
                fits = iter(self.adjust([part.task for part in parts if part.task.observations]))
                again = [
                    self._finish(p, next(fits) if p.task.observations else None) for p in parts
                ]
                parts = list(filter(None, again))

    def _check_size(self, observations: Sequence[Observation]) -> None:
        if len(observations) <= MOST_JOINT_POINTS:
            return
        known = self.survey.known
        first_station: dict[str, str] = {}
        joint = {each.at for each in observations}
        joint.update(
            name
            for each in observations
            for name in each.names
            if first_station.setdefault(name, each.at) != each.at
        )
        points = sum(name not in known for name in joint)
        setups = len({each.setup for each in observations if each.kind == DIRECTION})
        if points > MOST_JOINT_POINTS or setups > MOST_JOINT_SETUPS:
            raise InputError(
                f"the network around {new_names(observations[:100], ())[0]} is too large: it ties "
                f"{points} new points and {setups} setups together, and the limits are "
                f"{MOST_JOINT_POINTS} and {MOST_JOINT_SETUPS}. Split it at known points."
            )

    def _prepare(self, graph: Graph, refused: frozenset[str] = frozenset()) -> _Part:
        start = find_start(graph, self.survey.known, self.hints, refused)
        task = Task(graph.observations, start.positions())
        if len(task.start) < len(start.names):
            task = task_for(graph, start.positions(), self.survey.known)
        return _Part(graph, start, task, refused)

    def _restart(
        self, observations: Sequence[Observation], rough: dict[str, complex]
    ) -> dict[str, complex]:
        return find_start(Graph(observations), self.survey.known, Hints({}, rough)).positions()

    def _finish(self, part: _Part, fit: Fit | None) -> _Part | None:
        """Records a part's results, or returns it to be solved again without its unsound points."""
        points: dict[str, NewPoint] = {}
        if fit:
            fit, findings = examine(fit, self.adjust, self._restart)
            fit = without_references(fit)
            unsound = [n for n, p in fit.points.items() if not SIGNIFICANT * p.error < p.reach]
            if unsound and (fit.converged or not fit.redundancy):
                return self._prepare(part.graph, part.refused.union(unsound))
            points = self._graded(fit, findings)
            self._record(fit, findings)
            if fit.converged:
                self._mark_twofold(part, fit, points)
        self.solution.notices += part.start.notices
        if missing := [name for name in part.start.names if name not in points]:
            twofold = {name for solutions in part.start.versions for name in solutions[0]}
            causes = explain(part.start.approximation, missing, twofold, part.refused)
            points |= {name: NewPoint(name, UNSOLVED, None, causes[name]) for name in missing}
        self._name_figures(part, points)
        self.solution.points += points.values()
        return None

    def _graded(self, fit: Fit, findings: list[Finding]) -> dict[str, NewPoint]:
        if not fit.converged:
            message = _joined([say("undetermined.diverges"), *(each.message for each in findings)])
            return {name: NewPoint(name, UNSOLVED, None, message) for name in fit.points}
        against: dict[str, list[Message]] = {}
        for finding in findings:
            for name in finding.points:
                against.setdefault(name, []).append(finding.message)
        factor = fit.omega / fit.redundancy if self.choices.posterior and fit.redundancy else 1.0

        def graded(name: str, point: Located) -> NewPoint:
            status, messages = OK, [_contradiction(against[name])] if name in against else []
            if (magnification := point.error / point.plain_error) > WEAK_MAGNIFICATION:
                status, messages = WEAK, [*messages, weakness(point.error, magnification)]
            if name in against:
                status = SUSPECT
            spread = point.position, point.variance * factor, point.pseudovariance * factor
            return NewPoint(name, status, None, _joined(messages), *spread, point.checked)

        return {name: graded(name, point) for name, point in fit.points.items()}

    def _record(self, fit: Fit, findings: list[Finding]) -> None:
        if not fit.points and not fit.redundancy:
            return
        self.solution.warnings += [
            say("check.failed", what=_contradiction([finding.message]))
            for finding in findings
            if not finding.points
        ]
        culprits = {finding.culprit for finding in findings}
        columns = zip(
            fit.task.observations, fit.residuals, fit.sigmas, fit.redundancies, strict=True
        )
        residuals = [
            Residual(*row, fit.standardised(index), index in culprits)
            for index, row in enumerate(columns)
            if fit.converged and is_measured(row[0])
        ]
        sigma0 = limit = None
        if fit.redundancy > 0 and fit.converged:
            sigma0 = (fit.omega / fit.redundancy) ** 0.5
            limit = (chi_square_limit(fit.redundancy, GLOBAL_RISK) / fit.redundancy) ** 0.5
        message = _contradiction([finding.message for finding in findings]) if findings else None
        orientations = fit.orientations if fit.converged else []
        if self.choices.posterior and sigma0 is not None:
            orientations = [each._replace(sigma=each.sigma * sigma0) for each in orientations]
        self.solution.adjustments.append(
            Adjustment(
                list(fit.points),
                fit.redundancy,
                sigma0,
                limit,
                fit.converged,
                residuals,
                orientations,
                message if fit.converged else say("undetermined.diverges"),
            )
        )

    def _mark_twofold(self, part: _Part, fit: Fit, points: dict[str, NewPoint]) -> None:
        start = part.start
        count = max(map(len, start.versions), default=1)
        tasks = [
            task_for(part.graph, start.positions(version), self.survey.known)._replace(
                excluded=fit.task.excluded
            )
            for version in range(1, count)
        ]
        solutions = [fit.positions]
        solutions += [
            each.positions if each.converged else dict(each.task.start)
            for each in self.adjust(tasks)
        ]
        for name in (name for versions in start.versions for name in versions[0]):
            candidates: list[complex] = []
            for solution in solutions:
                apart = (
                    abs(solution[name] - other) > fit.points[name].error for other in candidates
                )
                if all(apart):
                    candidates.append(solution[name])
            if len(candidates) > 1:
                message = say("ambiguous.point", name=name, candidates=candidates)
                points[name] = NewPoint(
                    name, AMBIGUOUS, None, message, candidates=tuple(candidates)
                )

    def _name_figures(self, part: _Part, points: dict[str, NewPoint]) -> None:
        solved: dict[str, complex] = {}
        earlier = ChainMap(solved, self.survey.known)
        for figure, names in stages(part.graph, part.start.names):
            for name in names:
                unnamed = None if points[name].status == UNSOLVED else NETWORK
                points[name] = points[name]._replace(figure=figure or unnamed)
            if figure in PROBLEMS and (self.choices.protocols or points[names[0]].status != OK):
                self._work_stage(part.graph, names, earlier, points)
            solved |= {n: at for n in names if (at := points[n].position) is not None}

    def _work_stage(
        self,
        graph: Graph,
        names: list[str],
        earlier: ChainMap[str, complex],
        points: dict[str, NewPoint],
    ) -> None:
        """A classical figure inside a network: its paper's protocol, and its own diagnosis."""
        if (figure := classical_figure(graph, names, earlier)) is None:
            return
        first = points[names[0]]
        near: dict[str | None, complex] = {} if first.position is None else {None: first.position}
        worked = calculate(figure, self.choices._replace(near=near), self.survey.axes.southern, [])
        for alone in worked.points:
            point = points[alone.id]
            if point.status == alone.status == UNSOLVED:
                points[alone.id] = point._replace(message=alone.message)
            elif point.status == WEAK and figure.problem is SNELLIUS and point.message:
                danger = Circle.through(*figure.known).distance(point.position)
                error, factor = (point.message.values[key] for key in ("error", "factor"))
                points[alone.id] = point._replace(message=weakness(error, factor, danger))
        # Where further sights pull the points away, the paper's result is not the answer.
        same = all(
            mine == (theirs := points[alone.id].position)
            or (mine is not None and theirs is not None and abs(mine - theirs) < 1e-5)
            for alone in worked.points
            for mine in [alone.position]
        )
        if same and self.choices.protocols:
            final = [points[alone.id] for alone in worked.points]
            self.solution.calculations.append(worked._replace(points=final))


def _contradiction(findings: list[Message]) -> Message:
    return say("blunder.found", parts=findings)


def _joined(messages: list[Message]) -> Message | None:
    return (
        say("word.sentences", parts=messages) if len(messages) > 1 else next(iter(messages), None)
    )
