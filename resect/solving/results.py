"""A solution while its parts are being solved. Only this folder sees it."""

from typing import TYPE_CHECKING

from ..model.solution import Calculation, Shift, Solution

if TYPE_CHECKING:  # one resection starts without NumPy
    from ..adjustment.least_squares import Fit


class Results:
    """Collects what the parts give. ``Solution`` explains the attributes."""

    def __init__(self, earlier: Solution) -> None:
        self._earlier, self.network = earlier, earlier.network
        self.points, self.evidence = list(earlier.points), list(earlier.evidence)
        self.heights, self.shifts = dict(earlier.heights), dict(earlier.shifts)
        self.calculations, self.adjustments = list(earlier.calculations), list(earlier.adjustments)
        self.failed_parts, self.notices = list(earlier.failed_parts), list(earlier.notices)

    def add_figure(self, calculation: Calculation, with_steps: bool) -> None:
        """Adds the points of a classical figure."""
        self.points += calculation.points
        self.evidence += calculation.evidence
        self.notices += calculation.notices
        self.calculations += [calculation] * with_steps

    def add_shifts(self, fit: "Fit") -> None:
        """Adds how far the fit has moved the known points that may move."""
        network = self.network
        for name in fit.names if network.roles and fit.converged else ():
            shift = self.shifts.get(name, Shift(name))
            if name in fit.points and name in network.known:
                shift = shift._replace(plane=fit.points[name].position - network.known[name])
            if name in fit.heights and name in network.levels:
                shift = shift._replace(height=fit.heights[name].height - network.levels[name])
            if shift != Shift(name):
                self.shifts[name] = shift

    def solution(self) -> Solution:
        """Returns the earlier solution with all that has been added."""
        added = {name: value for name, value in vars(self).items() if name in Solution._fields}
        return self._earlier._replace(**added)
