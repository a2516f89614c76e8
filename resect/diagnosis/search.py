"""Finds the gross mistakes of a plane survey, which bend it so that it must be solved anew.

It ranks hypotheses by how well they fit for what they assume, one contradiction after another.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ..adjustment.gross_errors import GROSS, MARGIN
from ..adjustment.least_squares import Adjuster
from ..adjustment.tests import passes
from ..model.deviations import DEFAULTS, ORDINARY
from ..model.kinds import COORDINATE_KINDS, DISTANCE, EAST, NORTH
from ..model.network import Network
from ..model.observations import NO_SETUP, Observation
from ..model.task import Task
from ..settings.table import Settings
from .alternatives import LARGE, Alternatives
from .candidates import Candidate, as_angles, distinct, heirs, judged
from .hypothesis import ANGLE_UNIT, AXES, CONTROL, LENGTH_UNIT, SIGHT, SLOPE
from .misreadings import biased_distances, slope_distances, wrong_conventions
from .sights import SetupSights
from .trials import Piece, Trial, TrialAdjuster

# Observations to adjust again, after which no new search begins.
_LEAST_EFFORT, _MOST_EFFORT, _TIMES_OVER = 60_000, 1_500_000, 25
_DECISIVE = 9.0  # of χ²: what a cause must gain to be named where the misfit is ordinary
_EXACT = (AXES, ANGLE_UNIT, LENGTH_UNIT)  # causes with no size to estimate
_MOST_AT_ONCE = 3  # causes in one part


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
        self,
        adjuster: TrialAdjuster,
        pieces: list[Piece],
        network: Network,
        settings: Settings,
        gross_misfit: float,
    ) -> None:
        self.gross_misfit = gross_misfit  # the χ² that a gross cause explains
        self.adjuster, self.pieces, self.network, self.settings = (
            adjuster,
            pieces,
            network,
            settings,
        )
        spare = max(each.setup for each in (*network.observations, *network.excluded)) + 1
        self.alternatives = Alternatives(adjuster, network.listed_at, max(spare, 1))
        self.explanations: list[Explanation] = []
        self.unexplained: list[Piece] = []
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
                    self.unexplained.append(piece)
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
        ranked = _ranked(trials, piece)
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
            or piece.omega - sum(each.omega for each in rest_after) > self.gross_misfit
        )
        spare = sum(each.redundancy for each in rest_after)
        # With nothing left to check it, leaving one cause out would be a guess.
        gross &= spare > 0 or not (piece.fit and piece.fit.converged)
        proven = best.fits and best.merit > _DECISIVE and spare > 1 and len(rivals) <= 2
        proven &= not any(map(self._is_usual_in_control, rivals))
        if not proven and self._is_ordinary(piece):
            return None
        if best.fits or all(each.fits or self._is_ordinary(each) for each in rest_after):
            plain = proven and len(rivals) == 1 and _is_gross_distance(best)
            return [Explanation(self._completed(rivals), gross or plain)]
        for each in ranked[: 1 if large or depth > 1 else 3] if depth < _MOST_AT_ONCE else ():
            if self.adjuster.spent > self.effort or each.trial.hypothesis.cause == SLOPE:
                continue
            (first,) = self._completed([each])
            rest = max(heirs(first.trial, piece), key=lambda heir: heir.cost)
            chain = self._explain(rest, _replaced(pieces, first.trial), depth + 1)
            # With little to spare, some pair of causes will always fit.
            if chain and _has_spare(chain[-1].candidates[0], len(chain)):
                alike = _equivalents(first, [e for e in ranked if e is not each])
                return [Explanation(self._completed(alike), gross), *chain]
        return None

    def _completed(self, candidates: Sequence[Candidate]) -> list[Candidate]:
        """Only the causes that are named need their side shots."""
        trials = self.adjuster.completed([each.trial for each in candidates])
        return [each._replace(trial=own) for each, own in zip(candidates, trials, strict=True)]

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

    def _is_ordinary(self, piece: Piece) -> bool:
        """Returns whether a piece passes its tests with the deviations of ordinary work."""
        if not (fit := piece.fit) or not fit.converged:
            return False
        known, rows = self.adjuster.known, fit.task.observations
        stated = [each.sigma for each in rows if each.kind in COORDINATE_KINDS]
        sights = [
            each._replace(assumed=True)
            for at, each in enumerate(rows)
            if at not in fit.task.excluded and each.kind not in COORDINATE_KINDS
        ]
        names = {name: None for each in sights for name in each.names}
        listed = {n: known[n] for n in names if n in known and n not in piece.released}
        sigma = max(
            ORDINARY.sigma_control,
            2 * max(stated, default=0.0) * (self.adjuster.adjust.widening == DEFAULTS),
        )
        places = fit.positions | listed
        start = {name: places[name] for name in names}
        self.adjuster.spent += len(sights)
        lenient = Adjuster({}, self.settings.centring, widening=ORDINARY._replace(centring=0.0))
        return passes(*lenient([Task(sights + observed_points(listed, sigma), start)]))

    def _is_usual_in_control(self, candidate: Candidate) -> bool:
        """Of a few ordinary known points, all but one will often agree by chance."""
        if candidate.trial.hypothesis.cause != CONTROL or not candidate.claim.size:
            return False
        names = {n for piece in candidate.trial.before for e in piece.observations for n in e.names}
        few = len(names & self.adjuster.known.keys()) <= 4
        return few and candidate.claim.size < 2 * ORDINARY.sigma_control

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


def observed_points(points: Mapping[str, complex], sigma: float) -> list[Observation]:
    """Returns known points as observations of their coordinates."""
    return [
        Observation(kind, name, name, value, sigma, NO_SETUP, "", 0)
        for name, at in points.items()
        for kind, value in ((NORTH, at.real), (EAST, at.imag))
    ]


def independent_checks(pieces: Sequence[Piece]) -> int:
    """Returns the pieces' redundancy, without that of lines that only check themselves."""
    lines = [frozenset(e.names) for each in pieces for e in each.active() if e.kind == DISTANCE]
    return sum(each.redundancy for each in pieces) - len(lines) + len(set(lines))


def _ranked(trials: Iterable[Trial], piece: Piece) -> list[Candidate]:
    return sorted(filter(None, (judged(each, piece) for each in trials)), key=lambda e: -e.merit)


def _equivalents(chosen: Candidate, ranked: Sequence[Candidate]) -> list[Candidate]:
    """Returns a cause with those that leave just the same misfit, as both sides of an angle do."""
    alike = [
        each
        for each in ranked
        if each.trial.lost == chosen.trial.lost and abs(each.trial.gain - chosen.trial.gain) < 1e-3
    ]
    return as_angles(distinct([chosen, *alike]))


def _has_spare(last: Candidate, earlier: int) -> bool:
    return independent_checks(last.trial.after) > earlier + (0 if last.fits else 3)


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
