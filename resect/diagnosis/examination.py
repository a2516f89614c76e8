"""Examines one group of checks: its likeliest deviations, its causes, and how far those reach."""

from collections.abc import Iterator, Sequence
from functools import reduce
from math import hypot
from typing import NamedTuple

import numpy as np

from ..adjustment.gross_errors import MARGIN
from ..adjustment.influence import Moves
from ..messages.message import Message, say
from ..model.deviations import CENTRING, DEFAULTS, Widening
from ..model.kinds import COORDINATE_KINDS
from ..model.observations import Observation
from ..model.task import Task
from ..values.plane import TINY
from .candidates import Candidate, as_angles, distinct
from .checks import Checks, Parts
from .error_model import ErrorModel
from .hypothesis import SIGHT, Hypothesis
from .likelihood import Chosen, Likelihood
from .sights import wrong_sight
from .trials import Trial

_REACHING = 12.0  # of the score: causes within this of the best may have moved the points
_PAIRED = 7.0  # likewise for two causes at once
_MOST_RIVALS, _MOST_PAIRS = 60, 150
_LINEAR = 1e-3  # of a sight: larger moves are followed, and the model is made anew there
_MOST_MODELS = 5


class Explained(NamedTuple):
    """One contradiction: the causes that fit it, likeliest first, and what any of them moves."""

    candidates: list[Candidate]
    moves: Moves
    complete: bool  # or else more causes fit than could be followed
    closing: list[Message]


class Examination(NamedTuple):
    """What a group of checks shows."""

    widening: Widening  # the likeliest ordinary deviations
    causes: list[Explained]
    beyond: Widening | None  # those that would fit, if no ordinary ones do


def examine(parts: Parts, checks: Checks, widest: Widening, earlier: Widening) -> Examination:
    """Returns what explains a group's misfit. ``earlier`` is what other groups have needed."""
    if parts.settings.free and all(parts.adjustments[each].fits for each in checks.parts):
        # The network itself fits, and so only its known points may need more.
        of_control = DEFAULTS._replace(sigma_control=widest.sigma_control)
        found = _Examiner(parts, checks, of_control, widest == DEFAULTS).examine(earlier)
        if found.beyond is None and not found.causes:
            return found
    return _Examiner(parts, checks, widest, widest == DEFAULTS).examine(earlier)


def needed_by(parts: Parts, numbers: Sequence[int]) -> Widening:
    """Returns the deviations with which these parts would pass, though all are stated."""
    groups = (_Examiner(parts, checks, DEFAULTS, True) for checks in parts.groups(numbers))
    needed = reduce(Widening.joined, (each.likelihood.passing((), False) for each in groups))
    return needed if needed != DEFAULTS else Widening(1.4, 1.4, 1.4, 1.4)


class _Examiner:
    def __init__(self, parts: Parts, checks: Checks, widest: Widening, strict: bool) -> None:
        self.parts, self.checks, self.strict = parts, checks, strict
        used = {each.deviation for each in checks.task.observations} | {CENTRING}
        self.widest = DEFAULTS._replace(**{name: getattr(widest, name) for name in used})
        self._model(checks.task)

    def _model(self, task: Task) -> None:
        stated = set(Widening._fields).difference(self.widest.widened())
        self.model = ErrorModel(task, self.parts.settings.centring, stated)
        self.hypotheses, self.complete = self.parts.hypotheses(self.model, self.widest)
        self.likelihood = Likelihood(
            self.model, self.hypotheses, self.checks.redundancy, self.widest
        )

    def examine(self, earlier: Widening) -> Examination:
        excluded = any(self.parts.adjustments[each].task.excluded for each in self.checks.parts)
        if earlier != DEFAULTS and not excluded:
            earlier = Widening._make(map(min, earlier, self.likelihood.widest))
            if self.likelihood.excess(earlier, ()) <= 1:
                return Examination(earlier, [], None)
        for left in range(_MOST_MODELS, 0, -1):
            likelihood = self.likelihood
            chosen = likelihood.causes(self.strict)
            widening = likelihood.likeliest(chosen)[0]
            sizes = zip(
                likelihood.columns(chosen), likelihood.sizes(widening, chosen)[0], strict=True
            )
            task, strain = self.model.moved(widening, dict(sizes))
            if not _LINEAR < strain < 1 or left == 1:
                break
            self._model(task)
        causes = [self._explained(chosen, each) for each in chosen]
        if len(chosen) <= 2 <= len(likelihood.columns(chosen)):
            moves = self._of_pairs(chosen)
            causes[0].moves.add(moves)
        causes += self._left_out(causes)
        if likelihood.excess(DEFAULTS, chosen) <= 1:
            return Examination(DEFAULTS, causes, None)
        if likelihood.excess(likelihood.widest, chosen) <= 1:
            return Examination(likelihood.passing(chosen, True), causes, None)
        beyond = likelihood.passing(chosen, False)
        return Examination(Widening._make(map(min, beyond, likelihood.widest)), causes, beyond)

    def _explained(self, chosen: Chosen, cause: int) -> Explained:
        likelihood, others = self.likelihood, [each for each in chosen if each != cause]
        scores, deviations = likelihood.further(others)
        order = [
            e
            for e in np.argsort(scores, kind="stable").tolist()
            if scores[e] < scores[cause] + _REACHING
        ]
        candidates, moves = [], Moves({}, {})
        for each in order[:_MOST_RIVALS]:
            hypothesis = self.hypotheses[each]
            found = likelihood.sizes(likelihood.tried[deviations[each]], [*others, each])
            sizes, errors = (own[-len(hypothesis.columns) :].tolist() for own in found)
            moves.add(self._moves(hypothesis, sizes, errors))
            trial = Trial(hypothesis, (), (), sizes)
            if scores[each] < scores.min() + MARGIN and (claim := hypothesis.claim(trial.result())):
                candidates.append(Candidate(trial, claim, -float(scores[each]), True))
        candidates = as_angles(distinct(candidates))
        complete = len(order) <= (_MOST_RIVALS if self.complete else len(self.hypotheses) // 3)
        closing = self._exclusion(others, candidates[0]) if len(candidates) == 1 else []
        return Explained(candidates, moves, complete, closing)

    def _moves(self, hypothesis: Hypothesis, sizes: list[float], errors: list[float]) -> Moves:
        """Returns how far a cause may move each point, if its size is a deviation larger."""
        reserve = 1 + min(hypot(*errors) / (hypot(*sizes) + TINY), 1.0)
        wrong: dict[Observation, float] = {}
        for column, size in zip(hypothesis.columns, sizes, strict=True):
            for each, share in column.items():
                wrong[each] = wrong.get(each, 0.0) + share * size * reserve
        moves = self.parts.influence.moves(wrong)
        if between := set(hypothesis.between_checks):  # they may lie on either side of the change
            later = {each: size for each, size in wrong.items() if each.to not in between}
            moves.add(self.parts.influence.moves(later))
        return moves

    def _of_pairs(self, chosen: Chosen) -> Moves:
        """Returns what other pairs of causes would move. With little to spare, many of them fit."""
        likelihood, moves = self.likelihood, Moves({}, {})
        alone = likelihood.further(())[0]
        best = likelihood.likeliest(chosen)[1] - likelihood.bar * (2 - len(chosen))
        pairs = {}
        for first in np.argsort(alone)[: min(np.isfinite(alone).sum(), 2 * _MOST_RIVALS)].tolist():
            scores, deviations = likelihood.further([first])
            for second in np.flatnonzero(scores < best + _PAIRED).tolist():
                pairs[min(first, second), max(first, second)] = scores[second], deviations[second]
        for pair, (_, number) in sorted(pairs.items(), key=lambda each: each[1])[:_MOST_PAIRS]:
            columns = [column for each in pair for column in self.hypotheses[each].columns]
            sizes, errors = (
                own.tolist() for own in likelihood.sizes(likelihood.tried[number], pair)
            )
            moves.add(
                self._moves(self.hypotheses[pair[0]]._replace(columns=columns), sizes, errors)
            )
        return moves

    def _left_out(self, found: Sequence[Explained]) -> Iterator[Explained]:
        """Yields the gross errors that an adjustment has left out, and that no finding names."""
        hypotheses = (each.trial.hypothesis for own in found for each in own.candidates)
        named = {row for each in hypotheses for column in each.columns for row in column}
        for adjustment in map(self.parts.adjustments.__getitem__, self.checks.parts):
            idle = {adjustment.task.observations[row] for row in adjustment.task.excluded} - named
            for row in (row for row in adjustment.residuals if row.observation in idle):
                trial = Trial(wrong_sight([row.observation]), (), (), [-row.value])
                moves = self._moves(trial.hypothesis, [-row.value], [0.0])
                if claim := trial.hypothesis.claim(trial.result()):
                    yield Explained([Candidate(trial, claim, 0.0, True)], moves, True, [])

    def _exclusion(self, others: Chosen, best: Candidate) -> list[Message]:
        """Returns the advice to exclude a sight, where the rest stays checked without all of it."""
        hypothesis, rows = best.trial.hypothesis, self.model.task.observations
        if hypothesis.cause != SIGHT or len(hypothesis.points) > 2 or others:
            return []
        at, to = hypothesis.points
        rest = [
            each for each in rows if each.kind not in COORDINATE_KINDS and each.names != (at, to)
        ]
        lost = sum(each.names == (at, to) for each in rows)
        lines = {name: {frozenset(e.names) for e in rest if name in e.names} for name in (at, to)}
        held = all(len(own) > 2 or name in self.parts.network.known for name, own in lines.items())
        alone = lost <= 2 and len({e.setup for e in rows if e.names == (at, to)}) == 1
        spare = self.checks.redundancy - lost >= 2
        return [say("advice.exclude", at=at, to=to)] if held and alone and spare else []
