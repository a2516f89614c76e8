"""Judges what adjustments miss: whether that is ordinary, and if not, which points it may spoil.

It serves the plane, heights, space and free networks alike.
"""

from collections.abc import Iterable, Sequence
from math import hypot

from ..adjustment.influence import Influence, Moves
from ..adjustment.tests import GLOBAL_RISK
from ..adjustment.weights import LOCAL_RISK
from ..messages.message import joined, say
from ..model.deviations import DEFAULTS
from ..model.evidence import CONTRADICTION, Cause, Evidence
from ..model.observations import NO_SETUP
from ..model.solution import Adjustment, Solution
from ..settings.table import Settings
from ..values.distributions import chi_square_limit
from ..values.plane import major_axis
from .checks import Parts
from .deviations import described
from .examination import Examination, Explained, examine, needed_by
from .findings import worded
from .hypothesis import DEVIATIONS
from .spreads import of_moves, with_spreads
from .tolerances import Tolerance, beyond_tolerance, harmless, tolerance_for, widest_ordinary


def assessed(solution: Solution, settings: Settings, numbers: Sequence[int]) -> Solution:
    """Returns the solution with the evidence on these adjustments, and with honest ellipses."""
    in_plane = any(solution.adjustments[number].dimensions != "height" for number in numbers)
    parts = Parts(solution, settings, numbers, with_figures=in_plane)
    explained = {each.setup for part in solution.failed_parts for each in part} - {NO_SETUP}
    tested = {
        number: each
        for number, each in parts.adjustments.items()
        if each.converged and parts.is_tested(each)
        if not explained or explained.isdisjoint(e.setup for e in each.task.observations)
    }
    failed = {
        n for n, each in tested.items() if not each.fits or (settings.free and each.task.datum)
    }
    if not failed:
        return solution
    widest = widest_ordinary(parts.observations, settings)
    marks = _Marks(parts, tolerance_for(widest, settings))
    if widest != DEFAULTS and not settings.free and _fit_together(list(tested.values())):
        marks.ordinary(failed)
        return marks.solution()
    widening = DEFAULTS
    for checks in parts.groups(tested):
        if own := failed.intersection(checks.parts):
            found = examine(parts, checks, widest, widening)
            widening = widening.joined(found.widening)
            marks.add(found, own)
    solution = marks.solution()._replace(widening=solution.widening.joined(widening))
    if settings.posterior:
        return solution
    if widening != DEFAULTS:
        solution = with_spreads(solution, Influence(parts.adjuster, parts.tasks).spreads(widening))
    return with_spreads(solution, of_moves(marks.remaining, marks.evidence))


def _fit_together(adjustments: Sequence[Adjustment]) -> bool:
    """Returns whether the parts that fail are no more than chance makes fail among so many."""
    squares = [
        ((each.sigma0 or 0.0) ** 2 * each.redundancy, each.redundancy) for each in adjustments
    ]
    rows = [row.standardised or 0.0 for each in adjustments for row in each.residuals]
    overall, spare = map(sum, zip(*squares, strict=True))
    return (
        not any(each.task.excluded for each in adjustments)
        and overall <= chi_square_limit(spare, GLOBAL_RISK)
        and all(size <= chi_square_limit(r, GLOBAL_RISK / len(squares)) for size, r in squares)
        and max(map(abs, rows)) ** 2 <= chi_square_limit(1, LOCAL_RISK / len(rows))
    )


class _Marks:
    """Collects the evidence of the findings, and marks it in the adjustments and known points."""

    def __init__(self, parts: Parts, tolerance: Tolerance) -> None:
        self.parts, self.tolerance = parts, tolerance
        self.adjustments, self.shifts = (
            list(parts.solution.adjustments),
            dict(parts.solution.shifts),
        )
        self.placed = set(parts.solution.positions())
        self.evidence: list[Evidence] = []
        self.common: dict[tuple[str, ...], int] = {}  # places in the evidence
        self.remaining = Moves({}, {})  # by the causes that the coordinates still hold

    def solution(self) -> Solution:
        solution = self.parts.solution.adding(self.evidence)
        return solution._replace(adjustments=self.adjustments, shifts=self.shifts)

    def ordinary(self, numbers: Iterable[int]) -> None:
        for number in numbers:
            if not self.adjustments[number].fits:
                self.adjustments[number] = self.adjustments[number]._replace(ordinary=True)

    def add(self, found: Examination, failed: set[int]) -> None:
        untouched = set(failed)
        for cause in found.causes:
            untouched -= self._add_cause(cause, failed)
        if found.beyond is None and (self.tolerance.plane is not None or not untouched):
            self.ordinary(untouched)
        else:
            self._add_deviations(found, untouched or failed)

    def _add_cause(self, found: Explained, failed: set[int]) -> set[int]:
        """Adds one finding, and returns the parts whose misfit it explains."""
        best = found.candidates[0].trial.hypothesis
        rows = {each for column in best.columns for each in column}
        touched = {
            number
            for number in failed
            for each in self.adjustments[number].task.observations
            if each in rows or best.released in each.names
        }
        tasks = [self.adjustments[number].task for number in touched]
        excluded = {task.observations[row] for task in tasks for row in task.excluded}
        applied = not excluded.isdisjoint(best.left_out) or any(
            e.at == best.released for e in excluded
        )
        causes, message = worded(found.candidates, applied, found.closing)
        points, heights = self._beyond(found.moves)
        if not applied and self.tolerance.plane is not None:
            self.remaining.add(found.moves)
        if not found.complete:
            points.update(name for task in tasks for name in task.start)
            heights.update(name for task in tasks for name in task.heights)
        if self.tolerance.plane is None:
            points |= {n for e in found.candidates for n in e.trial.hypothesis.points} & {
                name for task in tasks for name in task.start
            }
        # Each group of parts finds a cause anew that is common to them all.
        key = best.cause, *best.points
        if (at := self.common.get(key)) is None:
            self.common |= {key: len(self.evidence)} if best.released or not best.points else {}
            at = len(self.evidence)
            self.evidence.append(Evidence(CONTRADICTION, message, causes=causes))
        self._tell(at, points, heights, touched)
        sole = sum(bool(each.trial.hypothesis.left_out) for each in found.candidates) == 1
        for number in touched if sole and len(best.points) <= 2 else ():
            adjustment = self.adjustments[number]
            marked = [
                row._replace(suspect=True) if row.observation in best.left_out else row
                for row in adjustment.residuals
            ]
            self.adjustments[number] = adjustment._replace(residuals=marked)
        if best.released in self.shifts:
            self.shifts[best.released] = self.shifts[best.released]._replace(suspect=True)
        return touched

    def _add_deviations(self, found: Examination, failed: set[int]) -> None:
        parts, own = self.parts, [self.adjustments[number] for number in failed]
        beyond = found.beyond or needed_by(parts, sorted(failed))
        squares = sum((each.sigma0 or 0.0) ** 2 * each.redundancy for each in own)
        sigma0 = (squares / max(sum(each.redundancy for each in own), 1)) ** 0.5
        words, options = described(beyond, parts.observations, parts.network, parts.settings)
        what = say("cause.deviations" if sigma0 > 1 else "cause.datum", sigma0=sigma0, parts=words)
        message = say("word.sentences", parts=[what, say("advice.deviations", options=options)])
        causes = [Cause(DEVIATIONS, [], sigma0, False, message, False, say("cause.scatter"))]
        setups = {e.setup for each in own for e in each.task.observations} - {NO_SETUP}
        tasks = [each.task for each in own]
        tasks += [e for e in parts.tasks if e.observations[0].setup in setups and e not in tasks]
        spreads = Influence(parts.adjuster, tasks).spreads(beyond, of_stated=True)
        control = beyond.sigma_control * parts.settings.free  # a free network follows its datum
        moves = Moves(
            {
                n: 2 * hypot(major_axis(*e[:2]), control)
                for n, e in spreads.items()
                if e.variance or control
            },
            {n: 2 * e.of_height**0.5 for n, e in spreads.items() if e.of_height > 0},
        )
        points, heights = self._beyond(moves)
        if self.tolerance.plane is None:
            points.update(name for task in tasks for name in task.start)
        if self.tolerance.height is None:
            heights.update(name for task in tasks for name in task.heights)
        self.evidence.append(Evidence(CONTRADICTION, message, causes=causes))
        self._tell(len(self.evidence) - 1, points, heights, failed)

    def _beyond(self, moves: Moves) -> tuple[set[str], set[str]]:
        return beyond_tolerance(self.parts.solution, moves, self.tolerance)

    def _tell(self, at: int, points: set[str], heights: set[str], numbers: Iterable[int]) -> None:
        """Lets one piece of evidence reach these points and heights, and explain these parts."""
        found = self.evidence[at]
        points = (points & self.placed).union(found.points)
        heights = (heights & self.parts.solution.heights.keys()).union(found.heights)
        told = None if points or heights else harmless(found.message, self.tolerance)
        self.evidence[at] = found._replace(points=points, heights=heights, warning=told)
        for number in numbers:
            own = self.adjustments[number]
            self.adjustments[number] = own._replace(message=joined(own.message, found.message))
