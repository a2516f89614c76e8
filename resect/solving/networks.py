"""Solves the independent parts of a survey that are no single classical figure."""

from collections.abc import Sequence
from functools import partial

from ..adjustment.least_squares import Adjuster, Fit
from ..approximation.graph import Graph
from ..approximation.levels import in_plane
from ..approximation.reference_targets import without_references
from ..approximation.start import Hints, find_start
from ..diagnosis.blunders import Outlier, examine, passes
from ..messages.errors import InputError
from ..messages.message import say
from ..model.kinds import DIRECTION
from ..model.observations import Observation
from ..model.solution import AMBIGUOUS, UNSOLVED, Height, NewPoint, Solution
from ..model.survey import Choices, Survey
from ..model.ties import new_names
from .control import datum_misfit, record_shifts
from .fit_results import Grader
from .inner_figures import InnerFigures
from .preparation import Part, Preparer, is_plane, vertical_names
from .undetermined import explain

MOST_JOINT_POINTS = 62_500  # not counting those that hang on one station
_MOST_DIAGNOSED = 20  # parts
_AT_ONCE = 500  # parts


class NetworkSolver:
    def __init__(self, survey: Survey, choices: Choices, solution: Solution) -> None:
        self.survey, self.choices, self.solution = survey, choices, solution
        self.preparer, self.stages = (
            Preparer(survey, choices),
            InnerFigures(survey, choices, solution),
        )
        fixed, levels = self.preparer.fixed, self.preparer.fixed_levels
        self.adjust = Adjuster(
            fixed, choices.centring, levels, choices.progress, with_reliability=True
        )

    def solve(self, groups: Sequence[Sequence[Observation]]) -> None:
        for observations in groups:
            self._check_size(observations)
        for done in range(0, len(groups), _AT_ONCE):
            self.choices.progress(
                "approximating" if len(groups) == 1 else "adjusting", done, len(groups)
            )
            parts = list(map(self.preparer.prepare, groups[done : done + _AT_ONCE]))
            while parts:
                fits = iter(self.adjust([part.task for part in parts if part.task.observations]))
                again = [
                    self._finish(p, next(fits) if p.task.observations else None) for p in parts
                ]
                parts = list(filter(None, again))

    def _check_size(self, observations: Sequence[Observation]) -> None:
        if len(observations) <= 2 * MOST_JOINT_POINTS:
            return
        first_station: dict[str, str] = {}
        joint = {each.at for each in observations}
        joint.update(e.to for e in observations if first_station.setdefault(e.to, e.at) != e.at)
        if (points := len(joint - self.survey.known.keys())) > MOST_JOINT_POINTS:
            raise InputError(
                say(
                    "file.large_network",
                    name=new_names(observations[:100], ())[0],
                    count=points,
                    limit=MOST_JOINT_POINTS,
                )
            )

    def _finish(self, part: Part, fit: Fit | None) -> Part | None:
        """Records a part's results, or returns it to be solved again without its unsound points."""
        survey, solution = self.survey, self.solution
        points: dict[str, NewPoint] = {}
        deferred = self._awaits_diagnosis(part, fit)
        if fit:
            findings: list[Outlier] = []
            if not deferred:
                fit, findings = examine(fit, self.adjust, partial(self._restart, part))
            fit = without_references(fit)
            unsound: list[str | tuple[str]] = [n for n, p in fit.points.items() if not p.sound]
            unsound += [(name,) for name, height in fit.heights.items() if not height.sound]
            if not part.refused.issuperset(unsound) and (fit.converged or not fit.redundancy):
                return self.preparer.prepare(part.observations, part.refused.union(unsound))
            misfits, more = datum_misfit(survey, self.choices, fit)
            grader = Grader(fit, findings + more, self.choices)
            graded = grader.points()
            points = {name: graded[name] for name in part.names if name in graded}
            levelled = {n: h for n, h in grader.heights().items() if survey.reports_height(n)}
            solution.heights |= levelled
            grader.record(solution, list(points | levelled), "space" if fit.heights else "plane")
            record_shifts(solution, survey, fit, findings, misfits)
            if fit.converged:
                self._mark_twofold(part, fit, points)
        solution.notices += part.notices
        solution.failed_parts += [part.observations] * deferred
        self._add_missing(part, points)
        self.stages.name_figures(part.graph, points := {name: points[name] for name in part.names})
        solution.points += points.values()
        return None

    def _awaits_diagnosis(self, part: Part, fit: Fit | None) -> bool:
        """Causes are sought in the plane. Other parts get the search for single blunders."""
        if (
            len(self.solution.failed_parts) >= _MOST_DIAGNOSED
            or part.task.datum
            or part.task.heights
        ):
            return False
        if fit and passes(fit) and len(fit.residuals) >= len(part.observations):
            return False
        if not is_plane(part.observations, self.survey, self.choices):
            return False
        # A gross error may also keep points from being placed, though they have sights to spare.
        setups = {each.setup for each in part.observations if each.kind == DIRECTION}
        spare = len(part.observations) - len(setups) - 2 * len(part.names)
        return bool(fit and not passes(fit)) or (
            spare > (fit.redundancy if fit else 0) and not part.refused
        )

    def _restart(
        self, part: Part, observations: Sequence[Observation], rough: dict[str, complex]
    ) -> dict[str, complex]:
        heights = {**self.adjust.levels, **part.task.heights} if part.task.heights else {}
        anchors, known = part.start.approximation.fixed, self.survey.known
        start = find_start(Graph(in_plane(observations, heights)), anchors, Hints({}, rough))
        return {n: at for n, at in rough.items() if n in anchors or n in known} | start.positions()

    def _add_missing(self, part: Part, points: dict[str, NewPoint]) -> None:
        for name, solutions in part.twofold.items():
            places = tuple(dict.fromkeys(at for at, _ in solutions))
            levels = [say("size.length", size=z) for _, z in solutions]
            message = say("ambiguous.space", candidates=places, heights=levels)
            self.solution.heights[name] = Height(AMBIGUOUS, message)
            if name in part.names and name not in points:
                points[name] = NewPoint(name, AMBIGUOUS, None, message, candidates=places)
        for name in vertical_names(part.observations) if self.choices.spatial else ():
            if self.survey.reports_height(name):
                self.solution.heights.setdefault(name, Height(UNSOLVED, say("height.in_space")))
        if missing := [name for name in part.names if name not in points]:
            twofold = {name for solutions in part.start.versions for name in solutions[0]}
            causes = explain(part.start.approximation, missing, twofold, part.refused)
            other = say("undetermined.shape" if self.choices.free else "undetermined.few")
            points |= {n: NewPoint(n, UNSOLVED, None, causes.get(n, other)) for n in missing}

    def _mark_twofold(self, part: Part, fit: Fit, points: dict[str, NewPoint]) -> None:
        start = part.start
        if not start.versions:
            return
        tasks = [
            self.preparer.with_version(part, version)._replace(excluded=fit.task.excluded)
            for version in range(1, max(map(len, start.versions)))
        ]
        solutions = [fit.positions]
        solutions += [
            each.positions if each.converged else dict(each.task.start)
            for each in self.adjust(tasks)
        ]
        for name in (name for versions in start.versions for name in versions[0] if name in points):
            candidates: list[complex] = []
            for solution in solutions:
                if all(
                    abs(solution[name] - other) > fit.points[name].error for other in candidates
                ):
                    candidates.append(solution[name])
            if len(candidates) > 1:
                message = say("ambiguous.point", name=name, candidates=candidates)
                points[name] = NewPoint(
                    name, AMBIGUOUS, None, message, candidates=tuple(candidates)
                )
                if name in fit.heights:
                    self.solution.heights[name] = Height(AMBIGUOUS)
