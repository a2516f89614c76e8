"""Carries each doubt to every point that rests on what is doubted."""

from collections.abc import Collection, Mapping, Sequence
from functools import reduce

from ..diagnosis.findings import Doubt
from ..diagnosis.hypothesis import SIGHT, WHOLE_SURVEY
from ..messages.message import joined, say
from ..model.evidence import CONTRADICTION, Evidence, contradicted
from ..model.network import Network
from ..model.solution import Adjustment, NewPoint, Solution
from ..model.ties import independent_parts, new_names


def with_doubts(solution: Solution, doubts: Sequence[Doubt], withheld: Collection[str]) -> Solution:
    """Returns the solution with each doubt as evidence. ``withheld`` points lose their place."""
    network, new = solution.network, {point.id for point in solution.points}
    stations: dict[str, set[str]] = {}  # that sight each point
    for sight in network.observations if doubts else ():
        stations.setdefault(sight.to, set()).add(sight.at)
    solution = reduce(_overruled, doubts, solution)
    evidence = []
    for doubt in doubts:
        whole = any(each.cause in WHOLE_SURVEY for each in doubt.hypotheses)
        names = new if whole else _resting(network, solution, doubt, stations) & new
        sights = {e.number for each in doubt.hypotheses for e in (*each.left_out, *each.changed)}
        told = None if names else say("check.failed", what=doubt.message)
        evidence.append(
            Evidence(CONTRADICTION, doubt.message, names, (), (), sights, doubt.causes, told)
        )
    # Whatever was found, a part that fails its test is never left without a word.
    reached, none = contradicted(evidence), say("cause.found", parts=[say("cause.none")])
    evidence += [
        Evidence(CONTRADICTION, none, each.points)
        for each in solution.adjustments
        if each.passed is False and not each.message and reached.isdisjoint(each.points)
    ]
    withheld = contradicted(evidence).intersection(withheld)
    return solution._replace(
        points=[NewPoint(each.id) if each.id in withheld else each for each in solution.points],
        evidence=[*evidence, *solution.evidence],
        adjustments=[_explained(each, evidence, doubts) for each in solution.adjustments],
    )


def _explained(
    adjustment: Adjustment, evidence: Sequence[Evidence], doubts: Sequence[Doubt]
) -> Adjustment:
    """Returns the adjustment with the message of its first doubted point, or else of the survey."""
    if adjustment.message:
        return adjustment
    for name in adjustment.points:
        if own := [each.message for each in evidence if name in each.points]:
            return adjustment._replace(message=joined(*own))
    failed = adjustment.passed is False or any(row.suspect for row in adjustment.residuals)
    if failed and doubts and not adjustment.points:
        return adjustment._replace(message=doubts[0].message)
    return adjustment


def _overruled(solution: Solution, doubt: Doubt) -> Solution:
    """Replaces findings on single sights where one cause, such as a wrong unit, explains them."""
    if not doubt.hypotheses or not any(each.causes for each in solution.evidence):
        return solution
    best, adjustments, sights = doubt.hypotheses[0], [], set[int]()
    for each in solution.adjustments:
        own = [row.observation for row in each.residuals]
        if each.message and (
            best.cause in WHOLE_SURVEY or any(best.released in e.names for e in own)
        ):
            sights.update(e.number for e in own)
            each = each._replace(message=doubt.message)
        adjustments.append(each)
    evidence = [
        each
        if sights.isdisjoint(each.sights)
        else each._replace(message=doubt.message, causes=(), frame="")
        for each in solution.evidence
    ]
    return solution._replace(adjustments=adjustments, evidence=evidence)


def _resting(
    network: Network, solution: Solution, doubt: Doubt, stations: Mapping[str, set[str]]
) -> set[str]:
    """With the shots from doubted stations, and what a doubted known point fixes unchecked."""
    names = set(doubt.names)
    if released := {each.released for each in doubt.hypotheses if each.released}:
        unchecked = {each.id for each in solution.points if each.reliability is None}
        for part in independent_parts(network.observations, network.known):
            if not any(released.intersection(each.names) for each in part):
                continue
            own = new_names(part, network.known)
            names.update(own if unchecked.issuperset(own) else ())
    # A known station is in doubt where it is accused itself, or its sight to a known point is.
    sights = [each.points for each in doubt.hypotheses if each.cause == SIGHT]
    accused = released | {
        at for at, *targets in sights if not network.known.keys().isdisjoint(targets)
    }
    sources = (names - network.known.keys()) | accused
    return names | {name for name, own in stations.items() if own <= sources}
