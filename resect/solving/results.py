"""A solution while its parts are being solved. Only this folder sees it."""

from ..model.solution import Calculation, Solution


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

    def solution(self) -> Solution:
        """Returns the earlier solution with all that has been added."""
        added = {name: value for name, value in vars(self).items() if name in Solution._fields}
        return self._earlier._replace(**added)
