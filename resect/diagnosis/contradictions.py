"""Solves a plane survey anew without its gross mistakes, and returns them as evidence."""

from collections.abc import Iterable, Sequence

from ..adjustment.gross_errors import GROSS_MISFIT
from ..diagnosis.hypothesis import CONTROL, SIGHT, WHOLE_SURVEY
from ..diagnosis.search import CauseSearch, Explanation
from ..diagnosis.trials import TrialAdjuster
from ..messages.message import say
from ..model.deviations import DEFAULTS, Widening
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
from .findings import Doubt, Location, cause_of, doubt_of, moved, names_in, unexplained
from .hypothesis import CONSTANT, ORIENTATION, SCALE
from .search import independent_checks, observed_points
from .second_pass import solved_anew, with_known_marked, with_rows_marked
from .single_readings import single_readings, without_means
from .tolerances import tolerance_for, widest_ordinary
from .trials import Piece

# Causes that the linear model of the misfits finds as well, unless they are gross.
_LINEAR = (SIGHT, CONTROL, ORIENTATION, SCALE, CONSTANT)
_WIDE = Widening(2.0, 1.4, sigma_control=0.014, centring=0.002)  # enough for most ordinary work
_GROSS_IF_WIDE = 5.0**2  # of χ², for a misfit that is gross by the deviations as assumed
_WITNESSES = 400  # observations of sound parts that a cause must fit too


def diagnosed(solution: Solution, settings: Settings, excluded: Sequence[Observation]) -> Solution:
    """Returns the solution without its gross mistakes, and with the evidence of them.

    ``excluded`` are the sights that the user has dropped. The parts that then still count as failed
    are those whose cause is found and is not applied.
    """
    network = solution.network
    readings = single_readings(network)
    observations = _spread(network.observations, readings)
    apart = {each.setup for each in network.observations if readings and each in readings}
    failed = {each.setup for part in solution.failed_parts for each in part} - {NO_SETUP} | apart
    widest = widest_ordinary(observations, settings)
    tolerance = tolerance_for(widest, settings)
    doubts: list[Doubt] = []
    withheld: set[str] = set()
    settled: list[Piece] = []
    if failed:
        search = _search(network, settings, observations, failed, widest)
        found = [each for each in search.explanations if _is_gross(each, apart)]
        whole = any(each.likeliest.hypothesis.cause in WHOLE_SURVEY for each in found)
        if applied := [each for each in found if each.gross and not whole]:
            solution = solved_anew(network, settings, observations, applied)
        for each in found:
            is_applied = each.gross and not whole
            doubt = doubt_of(each, is_applied, tolerance.plane)
            doubts.append(doubt._replace(names=doubt.names | _unchecked(each, search)))
            solution = with_known_marked(with_rows_marked(solution, each, is_applied), each)
            withheld |= _meaningless(solution, each)
            settled += () if is_applied else each.likeliest.before
        explained = {
            e.setup for each in found for p in each.likeliest.before for e in p.observations
        }
        means = [each for each in readings if applied or each.setup in explained]
        solution = without_means(solution, means, averaged=not applied)
        lost = [each for each in search.unexplained if not each.fit or not each.fit.converged]
        doubts += unexplained(lost, network.known)
        parts = [network.observations] if whole else [each.observations for each in settled]
        solution = solution._replace(failed_parts=parts)
    dropped = [each for each in _spread(excluded, readings) if each.setup not in failed]
    doubts += _despite_exclusion(solution, settings, observations, dropped, widest)
    return with_doubts(solution, doubts, withheld, tolerance)


def _is_gross(explanation: Explanation, apart: set[int]) -> bool:
    """Returns whether a cause is too large for the linear model, or lies within a mean."""
    before = explanation.likeliest.before
    return (
        explanation.gross
        or explanation.likeliest.hypothesis.cause not in _LINEAR
        or any(each.is_distorted for each in before)
        or any(each.setup in apart for piece in before for each in piece.observations)
    )


def _unchecked(explanation: Explanation, search: CauseSearch) -> set[str]:
    """Returns a part's points if its causes leave so little checked that others may hide."""
    names, sights = set[str](), {e for p in explanation.likeliest.before for e in p.observations}
    causes = [e.likeliest for e in search.explanations]
    own = [e for e in causes if any(not sights.isdisjoint(p.observations) for p in e.before)]
    rest = [each for each in search.pieces if not sights.isdisjoint(each.observations)]
    if sum(each.lost for each in own) > 1 >= independent_checks(rest):
        names = names_in(rest)
    return names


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
    network: Network,
    settings: Settings,
    observations: Sequence[Observation],
    failed: set[int],
    widest: Widening,
) -> CauseSearch:
    """Returns the search in these setups' parts, with ordinary deviations if the defaults fail."""
    settings.progress("diagnosing", 0, 0)
    taken = _with_witnesses(network, settings, observations, failed)
    known = {n: network.known[n] for each in taken for n in each.names if n in network.known}
    weighted = {name for name, roles in network.roles.items() if roles.plane == WEIGHTED}

    def run(adjuster: TrialAdjuster, sights: list[Observation], gross: float) -> CauseSearch:
        pieces = adjuster.pieces(sights) if taken else []
        search = CauseSearch(adjuster, pieces, network, settings, gross)
        search.run(failed)
        return search

    plain = TrialAdjuster(known, weighted, settings.centring, network.hints, DEFAULTS)
    search = run(plain, taken, GROSS_MISFIT)
    fits = all(each.candidates[0].fits for each in search.explanations)
    if widest == DEFAULTS or (fits and not any(e.is_distorted for e in search.unexplained)):
        return search

    widening = Widening._make(map(min, _WIDE, widest))
    loose = {n: at for n, at in known.items() if n not in weighted and widening.sigma_control}
    added = observed_points(loose, widening.sigma_control)
    lenient = TrialAdjuster(known, {*weighted, *loose}, settings.centring, network.hints, widening)
    gross = any(each.gross for each in search.explanations)
    search = run(lenient, taken + added, _GROSS_IF_WIDE if gross else GROSS_MISFIT)
    # How far a cause moves a point depends on the weights that give its coordinates.
    search.explanations = [
        found._replace(
            candidates=[
                each._replace(trial=plain.repeated(each.trial, set(added)))
                for each in found.candidates
            ]
        )
        for found in search.explanations
    ]
    return search


def _with_witnesses(
    network: Network, settings: Settings, observations: Sequence[Observation], failed: set[int]
) -> list[Observation]:
    """Returns the observations of these setups' parts, and of sound ones as witnesses."""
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
    return [each for part in chosen for each in part]


def _despite_exclusion(
    solution: Solution,
    settings: Settings,
    observations: list[Observation],
    excluded: Sequence[Observation],
    widest: Widening,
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
    search = _search(network, settings, _in_order(observations + dropped), setups, widest)
    doubts = []
    for candidate in (each for found in search.explanations for each in found.candidates):
        hypothesis = candidate.trial.hypothesis
        if hypothesis.cause == SIGHT and hypothesis.left_out.issubset(dropped):
            continue
        names = moved(candidate, shown, 4.0, tolerance_for(widest, settings).plane or 0.0).union(
            hypothesis.between_checks
        )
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
