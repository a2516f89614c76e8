"""Solves a survey again without its gross causes, and marks the culprits in the results."""

from collections.abc import Sequence
from functools import reduce

from ..diagnosis.hypothesis import SIGHT, Hypothesis
from ..diagnosis.search import Explanation
from ..messages.message import say
from ..model.network import Network
from ..model.observations import Observation
from ..model.solution import NewPoint, Residual, Shift, Solution
from ..settings.table import Settings
from ..solving.parts import solve_parts


def solved_anew(
    network: Network,
    settings: Settings,
    observations: list[Observation],
    explanations: Sequence[Explanation],
) -> Solution:
    """Returns the network's solution as the likeliest cause of each explanation would have it."""
    hypotheses = [each.likeliest.hypothesis for each in explanations]
    for each in hypotheses:
        observations = each.applied(e for e in observations if e not in each.left_out)
    hidden = {name for each in hypotheses for name in (each.released, each.twin) if name}
    corrected = network._replace(
        observations=observations,
        known={name: at for name, at in network.known.items() if name not in hidden},
        roles={name: roles for name, roles in network.roles.items() if name not in hidden},
    )
    solution = solve_parts(corrected, settings)
    points = reduce(_with_twins_joined, hypotheses, solution.points)
    expected = dict(network.expected)
    for name in (n for each in hypotheses for e in each.left_out for n in e.names):
        expected.setdefault(name, say("undetermined.excluded"))
    return solution._replace(
        network=network._replace(expected=expected),
        rejected={(e.setup, e.to) for each in hypotheses for e in _rejected(each)},
        points=[each for each in points if each.id not in hidden],
        calculations=[
            e for e in solution.calculations if hidden.isdisjoint(p.id for p in e.points)
        ],
        adjustments=[
            each._replace(points=[name for name in each.points if name not in hidden])
            for each in solution.adjustments
        ],
    )


def _rejected(hypothesis: Hypothesis) -> list[Observation]:
    """Returns the observations that a cause leaves out, or takes for those of other points."""
    renamed = (old for old, new in hypothesis.changed.items() if old.names != new.names)
    return [*hypothesis.left_out, *renamed]


def _with_twins_joined(points: Sequence[NewPoint], hypothesis: Hypothesis) -> Sequence[NewPoint]:
    """Nothing tells which of two points should have the name, so that it is ambiguous."""
    if not hypothesis.twin:
        return points
    pair = hypothesis.points[0], hypothesis.twin
    places = tuple(p.position for p in points if p.id in pair and p.position is not None)
    both = NewPoint(pair[0], candidates=places)
    return [both if p.id == pair[0] and len(places) > 1 else p for p in points]


def with_known_marked(solution: Solution, explanation: Explanation) -> Solution:
    """Returns the solution with a mark on the shift of the weighted point that is accused."""
    trial, network = explanation.likeliest, solution.network
    if not (name := trial.hypothesis.released) or name not in network.roles:
        return solution
    found = trial.result().positions.get(name)
    shift = Shift(name, None if found is None else found - network.known[name])
    marked = solution.shifts.get(name, shift)._replace(suspect=True)
    return solution._replace(shifts={**solution.shifts, name: marked})


def with_rows_marked(solution: Solution, explanation: Explanation, applied: bool) -> Solution:
    """Returns the solution with the wrong sight marked among the residuals, even if left out."""
    best, *rivals = explanation.candidates
    wrong = best.trial.hypothesis.left_out
    if best.trial.hypothesis.cause != SIGHT:
        return solution
    alone = not any(each.trial.hypothesis.cause == SIGHT for each in rivals)
    alone &= tuple(best.trial.hypothesis.points) == next(iter(wrong)).names
    errors, setup = best.trial.result().errors, next(iter(wrong)).setup
    adjustments = list(solution.adjustments)
    for index, adjustment in enumerate(adjustments):
        rows = list(adjustment.residuals)
        if not any(each.observation.setup == setup for each in rows):
            continue
        adjustments[index] = adjustment._replace(residuals=rows)
        if not applied:
            rows[:] = [e._replace(suspect=alone) if e.observation in wrong else e for e in rows]
            continue
        for each in (each for each in sorted(wrong, key=lambda e: e.kind) if each in errors):
            at = next((i for i, e in enumerate(rows) if e.observation.line > each.line), len(rows))
            rows.insert(at, Residual(each, -errors[each], each.sigma, 1.0, None, alone))
        break
    return solution._replace(adjustments=adjustments)
