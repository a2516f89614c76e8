"""Asks why a survey's observations contradict each other, and lets the results show the answer."""

from collections.abc import Callable, Iterable, Sequence
from copy import copy

from ..approximation.start import Hints
from ..diagnosis.findings import Doubt, cause_of, doubt_of, located, moved, remaining_doubts
from ..diagnosis.hypothesis import CONTROL, SIGHT, WHOLE_SURVEY, Hypothesis
from ..diagnosis.inquiry import Explanation, Inquiry
from ..diagnosis.readings import single_readings, taken_apart
from ..diagnosis.trials import Bench
from ..messages.message import say
from ..model.kinds import DISTANCE, PLANE_SIGHTS
from ..model.observations import Observation
from ..model.points import WEIGHTED
from ..model.solution import AMBIGUOUS, NewPoint, Residual, Shift, Solution
from ..model.survey import Choices, Survey
from ..model.ties import independent_parts
from .doubts import cast_doubts
from .preparation import is_plane

_WITNESSES = 400  # observations of sound parts that a cause must fit too


def diagnosed(
    survey: Survey,
    choices: Choices,
    solution: Solution,
    excluded: Sequence[Observation],
    solve: Callable[[Survey], Solution],
) -> Solution:
    """``excluded`` are the sights that the user has dropped."""
    readings = single_readings(survey)
    observations = _spread(survey.observations, readings)
    troubled = {each.setup for part in solution.troubled for each in part}
    troubled |= (
        {each.setup for each in survey.observations if each in readings} if readings else set()
    )
    doubts: list[Doubt] = []
    if troubled:
        inquiry = _inquire(survey, choices, observations, troubled)
        causes = [each.candidates[0].trial.hypothesis for each in inquiry.explanations]
        whole = any(each.cause in WHOLE_SURVEY for each in causes)
        applied = [each for each in inquiry.explanations if each.gross and not whole]
        if applied:
            solution = _solved_anew(survey, observations, applied, solve)
            solution.warnings += [
                taken_apart(why) for mean, why in survey.disagreements if mean in readings
            ]
            survey.disagreements = [e for e in survey.disagreements if e[0] not in readings]
        for each in inquiry.explanations:
            is_applied = any(each is other for other in applied)
            doubts.append(doubt_of(each, is_applied))
            _flag_rows(solution, each, is_applied)
            _flag_known(solution, survey, each)
        doubts += remaining_doubts(inquiry)
        withheld = {
            name
            for each in inquiry.explanations
            if each.gross and all(e.trial.hypothesis.cause in WHOLE_SURVEY for e in each.candidates)
            for piece in each.candidates[0].trial.before
            if piece.is_bent
            for observation in piece.observations
            for name in observation.names
        }
    else:
        doubts, withheld = (
            _despite_exclusion(survey, choices, observations, excluded, readings),
            set(),
        )
    cast_doubts(solution, survey, doubts, withheld)
    return solution


def _spread(
    observations: Iterable[Observation], readings: dict[Observation, list[Observation]]
) -> list[Observation]:
    """With the single readings for their mean, each in its place in the book."""
    if not readings:
        return list(observations)
    found = [single for each in observations for single in readings.get(each, [each])]
    ranks = {file: rank for rank, file in enumerate(dict.fromkeys(each.file for each in found))}
    return sorted(found, key=lambda each: (ranks[each.file], each.line))


def _inquire(
    survey: Survey, choices: Choices, observations: Sequence[Observation], troubled: set[int]
) -> Inquiry:
    chosen, others = list[list[Observation]](), list[list[Observation]]()
    for part in independent_parts(observations, survey.fixed()):
        if is_plane(part, survey, choices):
            (others if troubled.isdisjoint(e.setup for e in part) else chosen).append(part)
    names = {name for part in chosen for each in part for name in each.names}
    others.sort(key=lambda part: all(names.isdisjoint(each.names) for each in part))
    room = _WITNESSES
    for part in others[:_WITNESSES]:
        if len(part) <= room:
            chosen.append(part)
            room -= len(part)
    taken = [each for part in chosen for each in part]
    known = {n: survey.known[n] for each in taken for n in each.names if n in survey.known}
    weighted = {name for name, roles in survey.roles.items() if roles.plane == WEIGHTED}
    bench = Bench(known, weighted, choices.centring, Hints(choices.near, survey.starts))
    choices.progress("diagnosing", 0, 0)
    inquiry = Inquiry(bench, bench.pieces(taken) if taken else [], survey, choices)
    inquiry.run(troubled)
    return inquiry


def _solved_anew(
    survey: Survey,
    observations: list[Observation],
    explanations: Sequence[Explanation],
    solve: Callable[[Survey], Solution],
) -> Solution:
    mended, hypotheses = copy(survey), [e.candidates[0].trial.hypothesis for e in explanations]
    for each in hypotheses:
        observations = each.applied(e for e in observations if e not in each.left_out)
    hidden = {name for each in hypotheses for name in (each.released, each.twin) if name}
    mended.observations = observations
    mended.known = {name: at for name, at in survey.known.items() if name not in hidden}
    mended.roles = {name: roles for name, roles in survey.roles.items() if name not in hidden}
    solution = solve(mended)
    for each in hypotheses:
        _join_twins(solution, each)
    solution.points = [each for each in solution.points if each.id not in hidden]
    solution.calculations = [
        e for e in solution.calculations if hidden.isdisjoint(p.id for p in e.points)
    ]
    solution.adjustments = [
        each._replace(points=[name for name in each.points if name not in hidden])
        for each in solution.adjustments
    ]
    for name in (n for each in hypotheses for e in each.left_out for n in e.names):
        survey.expected.setdefault(name, say("undetermined.excluded"))
    return solution


def _join_twins(solution: Solution, hypothesis: Hypothesis) -> None:
    """Nothing tells which of two points should have the name."""
    if hypothesis.twin:
        pair = hypothesis.points[0], hypothesis.twin
        places = tuple(
            p.position for p in solution.points if p.id in pair and p.position is not None
        )
        both = NewPoint(pair[0], AMBIGUOUS, None, candidates=places)
        solution.points = [
            both if p.id == pair[0] and len(places) > 1 else p for p in solution.points
        ]


def _flag_known(solution: Solution, survey: Survey, explanation: Explanation) -> None:
    trial = explanation.candidates[0].trial
    if (name := trial.hypothesis.released) and name in survey.roles:
        found = trial.mended().positions.get(name)
        shift = Shift(name, None if found is None else found - survey.known[name])
        solution.shifts[name] = solution.shifts.get(name, shift)._replace(suspect=True)


def _flag_rows(solution: Solution, explanation: Explanation, applied: bool) -> None:
    """Marks the culprit in its adjustment's table, and shows there what was left out."""
    best, *rivals = explanation.candidates
    wrong = best.trial.hypothesis.left_out
    if best.trial.hypothesis.cause != SIGHT:
        return
    alone = not any(each.trial.hypothesis.cause == SIGHT for each in rivals)
    errors, setup = best.trial.mended().errors, next(iter(wrong)).setup
    for adjustment in solution.adjustments:
        rows = adjustment.residuals
        if not any(each.observation.setup == setup for each in rows):
            continue
        if not applied:
            rows[:] = [e._replace(suspect=alone) if e.observation in wrong else e for e in rows]
            continue
        for each in (each for each in sorted(wrong, key=lambda e: e.kind) if each in errors):
            at = next((i for i, e in enumerate(rows) if e.observation.line > each.line), len(rows))
            rows.insert(at, Residual(each, -errors[each], each.sigma, 1.0, None, alone))
        return


def _despite_exclusion(
    survey: Survey,
    choices: Choices,
    observations: list[Observation],
    excluded: Sequence[Observation],
    readings: dict[Observation, list[Observation]],
) -> list[Doubt]:
    """A dropped sight may have been the one that showed a mistake in the rest."""
    dropped = [
        e._replace(value=(e.value + choices.constant) * choices.scale) if e.kind == DISTANCE else e
        for e in _spread(excluded, readings)
        if e.kind in PLANE_SIGHTS
    ]
    setups = {each.setup for each in dropped}
    if not setups or not survey.observations:
        return []
    shown = located(_inquire(survey, choices, observations, set()).pieces)
    inquiry = _inquire(survey, choices, _in_order(observations + dropped), setups)
    doubts = []
    for candidate in (each for found in inquiry.explanations for each in found.candidates):
        hypothesis = candidate.trial.hypothesis
        if hypothesis.cause == SIGHT and hypothesis.left_out.issubset(dropped):
            continue
        names = moved(candidate, shown, 4.0).union(hypothesis.doubted)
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
