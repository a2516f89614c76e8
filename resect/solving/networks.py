"""Solves the independent parts of a survey that are no single classical figure."""

from collections.abc import Sequence
from functools import partial

from ..adjustment.gross_errors import GROSS, may_be_gross, without_gross_error
from ..adjustment.least_squares import Adjuster, Fit
from ..adjustment.tests import passes
from ..approximation.graph import Graph
from ..approximation.levels import in_plane
from ..approximation.reference_targets import without_references
from ..approximation.start import find_start
from ..messages.errors import InputError
from ..messages.message import say
from ..model.kinds import DIRECTION
from ..model.observations import Observation
from ..model.points import Hints
from ..model.solution import Height, NewPoint
from ..model.ties import new_names
from ..settings.table import Settings
from .fit_results import FitResults
from .inner_figures import add_named
from .preparation import Part, Preparer, is_plane, vertical_names
from .results import Results
from .undetermined import explain

MOST_JOINT_POINTS = 62_500  # not counting those that hang on one station
_MOST_DIAGNOSED = 20  # parts
_AT_ONCE = 500  # parts


class NetworkSolver:
    """Takes parts through their start, adjustment and tests, and adds them to the results."""

    def __init__(self, results: Results, settings: Settings) -> None:
        self.results, self.network, self.settings = results, results.network, settings
        self.preparer = Preparer(self.network, settings)
        fixed, levels = self.preparer.fixed, self.preparer.fixed_levels
        self.adjust = Adjuster(
            fixed, settings.centring, levels, settings.progress, with_reliability=True
        )

    def solve(self, groups: Sequence[Sequence[Observation]]) -> None:
        for observations in groups:
            self._check_size(observations)
        for done in range(0, len(groups), _AT_ONCE):
            self.settings.progress(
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
        if (points := len(joint - self.network.known.keys())) > MOST_JOINT_POINTS:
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
        network, results = self.network, self.results
        points: dict[str, NewPoint] = {}
        deferred = self._awaits_diagnosis(part, fit)
        if fit:
            if not deferred:
                fit = without_gross_error(fit, self.adjust, partial(self._restart, part))
            fit = without_references(fit)
            unsound: list[str | tuple[str]] = [n for n, p in fit.points.items() if not p.sound]
            unsound += [(name,) for name, height in fit.heights.items() if not height.sound]
            if not part.refused.issuperset(unsound) and (fit.converged or not fit.redundancy):
                return self.preparer.prepare(part.observations, part.refused.union(unsound))
            found = FitResults(fit, self.settings)
            adjusted, heights = found.points(), found.heights(network)
            points = {name: adjusted[name] for name in part.names if name in adjusted}
            names = list(points | heights)
            results.heights |= heights
            results.adjustments += found.adjustments(names, "space" if fit.heights else "plane")
            results.add_shifts(fit)
            if fit.converged:
                self._mark_twofold(part, fit, points)
        results.notices += part.notices
        results.failed_parts += [part.observations] * deferred
        self._add_missing(part, points)
        add_named(results, self.settings, part.graph, {n: points[n] for n in part.names}, fit)
        return None

    def _awaits_diagnosis(self, part: Part, fit: Fit | None) -> bool:
        """Returns whether a plane part may hold a mistake so gross that it must be solved anew."""
        if part.task.datum or part.task.heights:
            return False
        failed = bool(fit and not passes(fit))
        if fit and not failed and len(fit.residuals) >= len(part.observations):
            return False
        if not is_plane(part.observations, self.network, self.settings):
            return False
        # A gross error may also keep points from being placed, though they have sights to spare.
        setups = {each.setup for each in part.observations if each.kind == DIRECTION}
        spare = len(part.observations) - len(setups) - 2 * len(part.names)
        stranded = spare > (fit.redundancy if fit else 0) and not part.refused
        if not fit or not fit.converged or stranded:
            return (failed or stranded) and len(self.results.failed_parts) < 2 * _MOST_DIAGNOSED
        room = _MOST_DIAGNOSED * (1 + bool(abs(fit.relative).max() > GROSS))
        return failed and may_be_gross(fit) and len(self.results.failed_parts) < room

    def _restart(
        self, part: Part, observations: Sequence[Observation], rough: dict[str, complex]
    ) -> dict[str, complex]:
        heights = {**self.adjust.levels, **part.task.heights} if part.task.heights else {}
        anchors, known = part.start.approximation.fixed, self.network.known
        start = find_start(Graph(in_plane(observations, heights)), anchors, Hints(starts=rough))
        return {n: at for n, at in rough.items() if n in anchors or n in known} | start.positions()

    def _add_missing(self, part: Part, points: dict[str, NewPoint]) -> None:
        for name, solutions in part.twofold.items():
            places = tuple(dict.fromkeys(at for at, _ in solutions))
            levels = [say("size.length", size=z) for _, z in solutions]
            message = say("ambiguous.space", candidates=places, heights=levels)
            if unplaced := name in part.names and name not in points:
                points[name] = NewPoint(name, candidates=places, reason=message)
            self.results.heights[name] = Height(twofold=True, reason=None if unplaced else message)
        for name in vertical_names(part.observations) if self.settings.spatial else ():
            if self.network.reports_height(name):
                self.results.heights.setdefault(name, Height(reason=say("height.in_space")))
        if missing := [name for name in part.names if name not in points]:
            twofold = {name for solutions in part.start.versions for name in solutions[0]}
            causes = explain(part.start.approximation, missing, twofold, part.refused)
            other = say("undetermined.shape" if self.settings.free else "undetermined.few")
            points |= {n: NewPoint(n, reason=causes.get(n, other)) for n in missing}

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
                points[name] = NewPoint(name, candidates=tuple(candidates), reason=message)
                if name in fit.heights:
                    self.results.heights[name] = Height(twofold=True)
