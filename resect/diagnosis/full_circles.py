"""Readings beyond 360° are gon in a column of degrees, which needs no adjustment to be seen."""

from math import radians

from ..messages.message import say
from ..model.evidence import CONTRADICTION, Cause, Evidence
from ..model.solution import Solution
from ..settings.table import Settings

_BEYOND = radians(361), radians(400)  # a round may close a little past the full circle


def with_full_circles(solution: Solution, settings: Settings) -> Solution:
    """Returns the solution with evidence against all points, if an angle in degrees passes 360°."""
    if settings.unit not in ("deg", "dms") or any(each.causes for each in solution.evidence):
        return solution
    network = solution.network
    low, high = _BEYOND
    found = next((e for e in network.observations if low < e.value < high and e.angular), None)
    # Angles that an adjustment has checked are degrees, however they are written.
    if not found or any(
        row.observation.angular
        and row.observation.file == found.file
        and row.standardised is not None
        for each in solution.adjustments
        if each.passed
        for row in each.residuals
    ):
        return solution
    advice = say("advice.angle_unit", unit="gon")
    message = say("cause.full_circle", observation=found.describe(), advice=advice)
    cause = Cause("angle-unit", [], None, False, message, False, found.describe())
    found_in = Evidence(CONTRADICTION, message, [p.id for p in solution.points], causes=[cause])
    return solution._replace(evidence=[found_in, *solution.evidence])
