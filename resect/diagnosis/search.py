"""Ranks hypotheses by how well they fit for what they assume, one contradiction after another."""

from collections.abc import Sequence
from typing import NamedTuple

from ..adjustment.gross_errors import GROSS, MARGIN
from ..adjustment.snooping import passes
from ..model.kinds import DISTANCE
from ..model.network import Network
from ..settings.table import Settings
from .alternatives import LARGE, Alternatives
from .candidates import Candidate, as_angles, distinct, heirs, judged
from .deviations import ORDINARY, is_ordinary
from .hypothesis import ANGLE_UNIT, AXES, CONTROL, LENGTH_UNIT, SIGHT, SLOPE
from .misreadings import biased_distances, slope_distances, wrong_conventions
from .sights import SetupSights
from .trials import Piece, Trial, TrialAdjuster

# Observations to adjust again, after which no new search begins.
_LEAST_EFFORT, _MOST_EFFORT, _TIMES_OVER = 60_000, 1_500_000, 25
_DECISIVE = 9.0  # of χ²: what a cause must gain to be named where the misfit is ordinary
_EXACT = (AXES, ANGLE_UNIT, LENGTH_UNIT)  # causes with no size to estimate
_MOST_AT_ONCE = 3  # causes in one part
_GROSS_MISFIT = 50.0**2  # of χ²


class Explanation(NamedTuple):
    """The causes that would each explain one contradiction, likeliest first."""

    candidates: list[Candidate]
    gross: bool

    @property
    def likeliest(self) -> Trial:
        return self.candidates[0].trial


class CauseSearch:
    """Explains the failed parts of a survey, and keeps those that it cannot explain."""

    def __init__(
        self, adjuster: TrialAdjuster, pieces: list[Piece], network: Network, settings: Settings
    ) -> None:
        self.adjuster, self.pieces, self.network, self.settings = (
            adjuster,
            pieces,
            network,
            settings,
        )
        spare = max(each.setup for each in (*network.observations, *network.excluded)) + 1
        self.alternatives = Alternatives(adjuster, network.listed_at, max(spare, 1))
        self.explanations: list[Explanation] = []
        self.imprecise: list[Piece] = []  # whose misfit is ordinary, or at least spread evenly
        self.unexplained: list[Piece] = []
        self.unproven: list[Candidate] = []  # they fit too, but a misfit so small accuses nothing
        self._whole: list[Trial] | None = None
        self.effort = min(_LEAST_EFFORT + _TIMES_OVER * adjuster.spent, _MOST_EFFORT)

    def run(self, failed: set[int]) -> None:
        """``failed`` are setups of the parts to explain. The other parts are witnesses."""
        waiting = [p for p in self.pieces if any(each.setup in failed for each in p.observations)]
        waiting = sorted(filter(_fails, waiting), key=lambda each: -each.cost)
        for piece in waiting:
            if piece not in self.pieces:
                continue
            found = (
                self._explain(piece, self.pieces, 1) if self.adjuster.spent < self.effort else None
            )
            if found is None:
                if not piece.fit or not passes(piece.fit):
                    (self.unexplained if piece.is_distorted else self.imprecise).append(piece)
                continue
            self.explanations += found
            for each in found:
                self.pieces = _replaced(self.pieces, each.likeliest)
            after = found[-1].likeliest.after
            waiting += [each for each in after if not each.fits]
            self._whole = None

    def _explain(self, piece: Piece, pieces: list[Piece], depth: int) -> list[Explanation] | None:
        """One explanation, or a chain of them, after which the piece fits."""
        large = len(piece.observations) > LARGE
        trials = (
            self._trials(piece, pieces) if depth == 1 else self.alternatives.trials(piece, pieces)
        )
        ranked = sorted(
            filter(None, (judged(each, piece) for each in trials)), key=lambda e: -e.merit
        )
        if not ranked or ranked[0].merit <= 0:
            return None
        fitting = [each for each in ranked if each.fits]
        best = fitting[0] if fitting and fitting[0].merit > ranked[0].merit - MARGIN else ranked[0]
        rivals = distinct(
            [e for e in (fitting if best.fits else ranked) if e.merit > best.merit - MARGIN]
        )
        rivals = as_angles(rivals)
        rest_after = heirs(best.trial, piece)
        gross = (
            piece.is_distorted
            or piece.omega - sum(each.omega for each in rest_after) > _GROSS_MISFIT
        )
        spare = sum(each.redundancy for each in rest_after)
        # With nothing left to check it, leaving one cause out would be a guess.
        gross &= spare > 0 or not (piece.fit and piece.fit.converged)
        proven = best.fits and best.merit > _DECISIVE and spare > 1 and len(rivals) <= 2
        proven &= not any(map(self._is_usual_in_control, rivals))
        if not proven and is_ordinary(self.adjuster, piece):
            self.unproven = distinct(self.unproven + [e for e in rivals if e.fits and e.merit > 0])
            return None
        if best.fits or all(each.fits or is_ordinary(self.adjuster, each) for each in rest_after):
            plain = proven and len(rivals) == 1 and _is_gross_distance(best)
            return [Explanation(rivals, gross or plain)]
        for each in ranked[: 1 if large or depth > 1 else 3] if depth < _MOST_AT_ONCE else ():
            rest = max(heirs(each.trial, piece), key=lambda heir: heir.cost)
            if self.adjuster.spent > self.effort or each.trial.hypothesis.cause == SLOPE:
                continue
            chain = self._explain(rest, _replaced(pieces, each.trial), depth + 1)
            # With little to spare, some pair of causes will always fit.
            if chain and _has_spare(chain[-1].candidates[0], len(chain)):
                return [Explanation([each], gross), *chain]
        return None

    def _trials(self, piece: Piece, pieces: list[Piece]) -> list[Trial]:
        """The whole survey's causes come first, unless one sight plainly explains a large part."""
        if len(piece.observations) > LARGE:
            local = self.alternatives.trials(piece, pieces)
            plain = any(each.fits for trial in local[:1] for each in trial.after)
            return local if plain else local + self._whole_survey(piece)
        whole = self._whole_survey(piece)
        for trial in (each for each in whole if each.hypothesis.cause in _EXACT and each.lost <= 0):
            if all(e.fits for e in trial.after) and sum(e.redundancy for e in trial.after) > 2:
                return whole
        return whole + self.alternatives.trials(piece, pieces)

    def _is_usual_in_control(self, candidate: Candidate) -> bool:
        """Of a few ordinary known points, all but one will often agree by chance."""
        if candidate.trial.hypothesis.cause != CONTROL or not candidate.claim.size:
            return False
        names = {n for piece in candidate.trial.before for e in piece.observations for n in e.names}
        few = len(names & self.adjuster.known.keys()) <= 4
        return few and candidate.claim.size < 2 * ORDINARY.control

    def _whole_survey(self, piece: Piece) -> list[Trial]:
        if self._whole is None:
            adjuster, pieces = self.adjuster, self.pieces
            observations = [each for other in pieces for each in other.active()]
            far_off = piece.is_distorted or piece.omega > 10 * piece.limit
            self._whole = list(biased_distances(adjuster, pieces, self.settings))
            hypotheses = (
                list(wrong_conventions(observations, self.settings.axes)) if far_off else []
            )
            shots = SetupSights(observations, adjuster.known).shots
            distances = [e for e in observations if e.kind == DISTANCE and e.to not in shots]
            if 2 < len(distances) < LARGE:
                hypotheses.append(slope_distances(distances, adjuster.known))
            self._whole += adjuster.run([(each, pieces) for each in hypotheses])
        return self._whole


def _has_spare(last: Candidate, earlier: int) -> bool:
    """A line measured both ways checks itself, and nothing else."""
    lines = [frozenset(e.names) for p in last.trial.after for e in p.active() if e.kind == DISTANCE]
    spare = sum(each.redundancy for each in last.trial.after) - len(lines) + len(set(lines))
    return spare > earlier + (0 if last.fits else 3)


def _fails(piece: Piece) -> bool:
    return (
        not piece.fit or not passes(piece.fit) or len(piece.fit.residuals) < len(piece.observations)
    )


def _replaced(pieces: Sequence[Piece], trial: Trial) -> list[Piece]:
    gone = set(trial.before)
    return [each for each in pieces if each not in gone] + list(trial.after)


def _is_gross_distance(candidate: Candidate) -> bool:
    """The other observations absorb much of an error, so that its residual need not be gross."""
    hypothesis, claim = candidate.trial.hypothesis, candidate.claim
    lengths = [each.value for each in hypothesis.left_out if each.kind == DISTANCE]
    sized = hypothesis.cause == SIGHT and lengths and not claim.angular
    return bool(sized and abs(claim.size or 0.0) > GROSS * lengths[0])
