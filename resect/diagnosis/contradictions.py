"""Asks why a survey's observations contradict each other, and returns the answer as evidence."""

from collections.abc import Iterable, Sequence

from ..diagnosis.findings import (
    Doubt,
    Location,
    cause_of,
    doubt_of,
    moved,
    names_in,
    remaining_doubts,
)
from ..diagnosis.hypothesis import CONTROL, SIGHT, WHOLE_SURVEY
from ..diagnosis.search import CauseSearch, Explanation
from ..diagnosis.trials import TrialAdjuster
from ..messages.message import say
from ..model.kinds import PLANE_SIGHTS
from ..model.network import Network
from ..model.observations import NO_SETUP, Observation
from ..model.points import WEIGHTED
from ..model.solution import Solution
from ..model.ties import independent_parts
from ..settings.table import Settings
from ..solving.preparation import is_plane
from ..values.plane import ellipse
from .affected_points import with_doubts
from .second_pass import solved_anew, with_known_marked, with_rows_marked
from .single_readings import single_readings, without_means

_WITNESSES = 400  # observations of sound parts that a cause must fit too


def diagnosed(solution: Solution, settings: Settings, excluded: Sequence[Observation]) -> Solution:
    """Returns the solution with the causes of its contradictions, and without the gross ones.

    ``excluded`` are the sights that the user has dropped.
    """
    network = solution.network
    readings = single_readings(network)
    observations = _spread(network.observations, readings)
    failed = {each.setup for part in solution.failed_parts for each in part} - {NO_SETUP}
    failed.update(each.setup for each in network.observations if readings and each in readings)
    doubts: list[Doubt] = []
    withheld: set[str] = set()
    if failed:
        search = _search(network, settings, observations, failed)
        whole = any(e.likeliest.hypothesis.cause in WHOLE_SURVEY for e in search.explanations)
        if applied := [each for each in search.explanations if each.gross and not whole]:
            solution = solved_anew(network, settings, observations, applied)
            solution = without_means(solution, readings)
        for each in search.explanations:
            is_applied = each.gross and not whole
            doubts.append(doubt_of(each, is_applied))
            solution = with_known_marked(with_rows_marked(solution, each, is_applied), each)
            withheld |= _meaningless(solution, each)
        doubts += remaining_doubts(search)
    dropped = [each for each in _spread(excluded, readings) if each.setup not in failed]
    doubts += _despite_exclusion(solution, settings, observations, dropped)
    return with_doubts(solution, doubts, withheld)


def _meaningless(solution: Solution, explanation: Explanation) -> set[str]:
    """The points of parts that a misread survey bends, and of all others that fail."""
    causes = {each.trial.hypothesis.cause for each in explanation.candidates}
    distorted = [each for each in explanation.likeliest.before if each.is_distorted]
    if not (explanation.gross and distorted and causes.issubset(WHOLE_SURVEY)):
        return set()
    return names_in(distorted).union(*(e.points for e in solution.adjustments if e.passed is False))


def _spread(
    observations: Iterable[Observation], readings: dict[Observation, list[Observation]]
) -> list[Observation]:
    """With the single readings for their mean, each in its place in the book."""
    if not readings:
        return list(observations)
    found = [single for each in observations for single in readings.get(each, [each])]
    ranks = {file: rank for rank, file in enumerate(dict.fromkeys(each.file for each in found))}
    return sorted(found, key=lambda each: (ranks[each.file], each.line))


def _search(
    network: Network, settings: Settings, observations: Sequence[Observation], failed: set[int]
) -> CauseSearch:
    chosen, others = list[list[Observation]](), list[list[Observation]]()
    for part in independent_parts(observations, network.fixed()):
        if is_plane(part, network, settings):
            (others if failed.isdisjoint(e.setup for e in part) else chosen).append(part)
    names = {name for part in chosen for each in part for name in each.names}
    others.sort(key=lambda part: all(names.isdisjoint(each.names) for each in part))
    room = _WITNESSES
    for part in others[:_WITNESSES]:
        if len(part) <= room:
            chosen.append(part)
            room -= len(part)
    taken = [each for part in chosen for each in part]
    known = {n: network.known[n] for each in taken for n in each.names if n in network.known}
    weighted = {name for name, roles in network.roles.items() if roles.plane == WEIGHTED}
    adjuster = TrialAdjuster(known, weighted, settings.centring, network.hints)
    settings.progress("diagnosing", 0, 0)
    search = CauseSearch(adjuster, adjuster.pieces(taken) if taken else [], network, settings)
    search.run(failed)
    return search


def _despite_exclusion(
    solution: Solution,
    settings: Settings,
    observations: list[Observation],
    excluded: Sequence[Observation],
) -> list[Doubt]:
    """Returns the findings that would fit if the excluded sights were right."""
    network = solution.network
    dropped = [network.dropped.get(each, each) for each in excluded if each.kind in PLANE_SIGHTS]
    setups = {each.setup for each in dropped}
    if not setups or not network.observations:
        return []
    shown = {
        each.id: Location(
            each.position, ellipse(each.variance, each.pseudovariance)[0], each.checked
        )
        for each in solution.points
        if each.position is not None
    }
    search = _search(network, settings, _in_order(observations + dropped), setups)
    doubts = []
    for candidate in (each for found in search.explanations for each in found.candidates):
        hypothesis = candidate.trial.hypothesis
        if hypothesis.cause == SIGHT and hypothesis.left_out.issubset(dropped):
            continue
        names = moved(candidate, shown, 4.0).union(hypothesis.between_checks)
        if names or hypothesis.cause in WHOLE_SURVEY:
            parts = [say("cause.despite", what=candidate.claim.what), candidate.claim.advice]
            kept = [hypothesis] * (hypothesis.cause != CONTROL)
            doubts.append(
                Doubt(
                    [cause_of(candidate, True, parts)],
                    say("word.sentences", parts=parts),
                    names,
                    kept,
                )
            )
    return doubts


def _in_order(observations: list[Observation]) -> list[Observation]:
    return sorted(observations, key=lambda each: (each.setup, each.line))
