"""Readings beyond 360° are gon in a column of degrees, which needs no adjustment to be seen."""

from math import radians

from ..messages.message import joined, say
from ..model.solution import OK, SUSPECT, WEAK, Cause, Solution
from ..model.survey import Survey

_BEYOND = radians(361), radians(400)  # a round may close a little past the full circle


def mark_full_circles(solution: Solution, survey: Survey) -> None:
    if survey.unit not in ("deg", "dms") or solution.causes:
        return
    low, high = _BEYOND
    found = next((e for e in survey.observations if low < e.value < high and e.angular), None)
    # Angles that an adjustment has checked are degrees, however they are written.
    if not found or any(
        row.observation.angular
        and row.observation.file == found.file
        and row.standardised is not None
        for each in solution.adjustments
        if each.passed
        for row in each.residuals
    ):
        return
    advice = say("advice.angle_unit", unit="gon")
    message = say("cause.full_circle", observation=found.describe(), advice=advice)
    solution.causes.append(Cause("angle-unit", [], None, False, message, False))
    solution.points = [
        each._replace(
            status=SUSPECT if each.status in (OK, WEAK) else each.status,
            message=joined(message, each.message),
        )
        for each in solution.points
    ]
