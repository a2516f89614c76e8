"""Carries each doubt to every point that rests on what is doubted."""

from collections.abc import Collection, Mapping, Sequence

from ..diagnosis.findings import Doubt
from ..diagnosis.hypothesis import SIGHT, WHOLE_SURVEY
from ..messages.message import joined
from ..model.evidence import CONTRADICTION, Evidence, contradicted
from ..model.kinds import DISTANCE
from ..model.network import Network
from ..model.observations import Observation
from ..model.solution import Adjustment, NewPoint, Solution
from ..model.ties import independent_parts, new_names
from .hypothesis import Hypothesis
from .tolerances import Tolerance, harmless


def with_doubts(
    solution: Solution, doubts: Sequence[Doubt], withheld: Collection[str], tolerance: Tolerance
) -> Solution:
    """Returns the solution with each doubt as evidence. ``withheld`` points lose their place."""
    network, new = solution.network, {point.id for point in solution.points}
    stations: dict[str, set[str]] = {}  # that sight each point
    for sight in network.observations if doubts and tolerance.plane is None else ():
        stations.setdefault(sight.to, set()).add(sight.at)
    evidence = []
    for doubt in doubts:
        whole = any(each.cause in WHOLE_SURVEY for each in doubt.hypotheses)
        names = new if whole else _resting(network, solution, doubt, stations) & new
        sights = {e.number for each in doubt.hypotheses for e in _of_length(each)}
        told = None if names else harmless(doubt.message, tolerance)
        evidence.append(
            Evidence(CONTRADICTION, doubt.message, names, (), (), sights, doubt.causes, told)
        )
    withheld = contradicted(evidence).intersection(withheld)
    return solution._replace(
        points=[NewPoint(each.id) if each.id in withheld else each for each in solution.points],
        evidence=[*evidence, *solution.evidence],
        adjustments=[_explained(each, evidence, doubts) for each in solution.adjustments],
    )


def _of_length(hypothesis: Hypothesis) -> list[Observation]:
    """Returns the distances and names that a cause doubts, and that heights may rest on too."""
    changed = hypothesis.changed.items()
    renamed = [old for old, new in changed if old.names != new.names or old.kind == DISTANCE]
    return renamed + [each for each in hypothesis.left_out if each.kind == DISTANCE]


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


def _resting(
    network: Network, solution: Solution, doubt: Doubt, stations: Mapping[str, set[str]]
) -> set[str]:
    """With the shots from doubted stations, and what a doubted known point fixes unchecked."""
    names = set(doubt.names)
    if released := {each.released for each in doubt.hypotheses if each.released}:
        unchecked = {each.id for each in solution.points if each.reliability is None}
        unchecked.difference_update(doubt.measured)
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
