"""Solves a survey again without its gross causes, and marks the culprits in the results."""

from collections.abc import Callable, Sequence
from copy import copy

from ..diagnosis.hypothesis import SIGHT, Hypothesis
from ..diagnosis.search import Explanation
from ..messages.message import say
from ..model.observations import Observation
from ..model.solution import AMBIGUOUS, NewPoint, Residual, Shift, Solution
from ..model.survey import Survey


def solved_anew(
    survey: Survey,
    observations: list[Observation],
    explanations: Sequence[Explanation],
    solve: Callable[[Survey], Solution],
) -> Solution:
    mended, hypotheses = copy(survey), [e.likeliest.hypothesis for e in explanations]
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


def flag_known(solution: Solution, survey: Survey, explanation: Explanation) -> None:
    trial = explanation.likeliest
    if (name := trial.hypothesis.released) and name in survey.roles:
        found = trial.result().positions.get(name)
        shift = Shift(name, None if found is None else found - survey.known[name])
        solution.shifts[name] = solution.shifts.get(name, shift)._replace(suspect=True)


def flag_rows(solution: Solution, explanation: Explanation, applied: bool) -> None:
    """Marks the culprit in its adjustment's table, and shows there what was left out."""
    best, *rivals = explanation.candidates
    wrong = best.trial.hypothesis.left_out
    if best.trial.hypothesis.cause != SIGHT:
        return
    alone = not any(each.trial.hypothesis.cause == SIGHT for each in rivals)
    alone &= tuple(best.trial.hypothesis.points) == next(iter(wrong)).names
    errors, setup = best.trial.result().errors, next(iter(wrong)).setup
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
