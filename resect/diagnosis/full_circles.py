"""Readings beyond the full circle are slips, or gon in a column of degrees."""

from math import radians, tau

from ..messages.message import say
from ..model.evidence import CONTRADICTION, Cause, Evidence
from ..model.network import Disagreement
from ..model.solution import Solution
from ..settings.table import Settings
from .hypothesis import ANGLE_UNIT

_FULL_GON = radians(400)


def with_full_circles(solution: Solution, settings: Settings) -> Solution:
    """Returns the solution with doubts about the readings past their circle that nothing checks."""
    network = solution.network
    if not network.past_circle or any(each.causes for each in solution.evidence):
        return solution
    # Angles that an adjustment has checked are right, however they are written.
    rows = (row for each in solution.adjustments if each.passed for row in each.residuals)
    checked = [e.observation for e in rows if e.standardised is not None and e.observation.angular]
    files, sights = {each.file for each in checked}, {(each.setup, each.to) for each in checked}
    in_degrees = settings.unit in ("deg", "dms")
    gon = [each for each in network.past_circle if in_degrees and 0 < each.value < _FULL_GON]
    if found := next((each for each in gon if each.file not in files), None):
        advice = say("advice.angle_unit", unit="gon")
        message = say("cause.full_circle", observation=found.describe(), advice=advice)
        cause = Cause(ANGLE_UNIT, [], None, False, message, False, found.describe())
        doubt = Evidence(CONTRADICTION, message, [p.id for p in solution.points], causes=[cause])
        return solution._replace(evidence=[doubt, *solution.evidence])

    slips = {
        (each.setup, each.to): each.place.tell(say("gate.past_circle", turns=abs(each.value) / tau))
        for each in network.past_circle
        if each.line and (each.setup, each.to) not in sights
    }
    doubts = [
        Disagreement(each, slips[each.setup, each.to])
        for each in network.observations
        if each.angular and (each.setup, each.to) in slips
    ]
    return solution._replace(
        network=network._replace(disagreements=[*network.disagreements, *doubts])
    )
