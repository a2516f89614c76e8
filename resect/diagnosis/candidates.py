"""Weighs a trial: how much of the misfit its hypothesis explains, for what it assumes."""

from collections.abc import Sequence
from math import log
from typing import NamedTuple

from ..messages.message import say
from ..model.kinds import DIRECTION
from .hypothesis import CONSTANT, SCALE, SIGHT, WHOLE_SURVEY, Claim
from .trials import Piece, Trial


class Candidate(NamedTuple):
    """A hypothesis that its trial bears out."""

    trial: Trial
    claim: Claim
    merit: float
    fits: bool  # with the stated deviations


def heirs(trial: Trial, piece: Piece) -> Sequence[Piece]:
    """Returns the pieces that one piece became in a trial."""
    if len(trial.before) == 1:
        return trial.after
    own = set(trial.hypothesis.applied(piece.observations))
    return [each for each in trial.after if not own.isdisjoint(each.observations)]


def judged(trial: Trial, piece: Piece) -> Candidate | None:
    """Returns a trial with its merit as the cause of a piece's misfit, or None if it has none."""
    hypothesis = trial.hypothesis
    own = heirs(trial, piece)
    lost = 1 if hypothesis.cause in (SCALE, CONSTANT) else trial.lost
    if lost > hypothesis.freedom or any(each.fit and not each.fit.converged for each in own):
        return None
    if not (claim := hypothesis.claim(trial.result())):
        return None
    # A free parameter could have explained any size, so it costs more the larger this one is.
    price = min(1 + log(max(piece.omega, 20.0)), 16.0)
    # A gross error may have prevented the start, so that the mended part has more to spare.
    regained = 3 - trial.lost if trial.lost < 0 else 0
    assumed = min(max(lost, hypothesis.freedom if trial.lost < 0 else 0), 4)
    merit = trial.gain + (regained - assumed) * price - hypothesis.rarity
    whole = hypothesis.cause in WHOLE_SURVEY
    return Candidate(
        trial, claim, merit, all(each.fits for each in (trial.after if whole else own))
    )


def distinct(candidates: Sequence[Candidate]) -> list[Candidate]:
    """Returns the first of each group that accuses the same, with all that the group doubts."""
    found: dict[tuple[str, ...], Candidate] = {}
    for each in candidates:
        hypothesis = each.trial.hypothesis
        first = found.setdefault((hypothesis.cause, *hypothesis.points), each)
        if first is not each and hypothesis.doubted:
            own = first.trial.hypothesis
            own = own._replace(
                doubted=[*own.doubted, *hypothesis.doubted],
                between_checks=[*own.between_checks, *hypothesis.between_checks],
            )
            found[hypothesis.cause, *hypothesis.points] = first._replace(
                trial=first.trial._replace(hypothesis=own)
            )
    return list(found.values())


def as_angles(candidates: Sequence[Candidate]) -> list[Candidate]:
    """Returns the candidates, with two directions that explain the same joined as one angle."""
    found: list[Candidate] = []
    first_of: dict[int, int] = {}  # by setup
    for each in candidates:
        hypothesis = each.trial.hypothesis
        one, *more = hypothesis.left_out or [None]
        if (
            hypothesis.cause != SIGHT
            or more
            or not one
            or one.kind != DIRECTION
            or not each.claim.size
        ):
            found.append(each)
            continue
        at = first_of.setdefault(one.setup, len(found))
        if at == len(found) or abs((found[at].claim.size or 0) / each.claim.size + 1) > 1e-3:
            found.append(each)
            continue
        first = found[at]
        back, fore = sorted([*first.trial.hypothesis.left_out, one], key=lambda e: e.line)
        places = [back.place.message(), fore.place.message()]
        what = say(
            "cause.angle",
            at=one.at,
            back=back.to,
            to=fore.to,
            places=places,
            size=abs(each.claim.size),
        )
        both = first.trial.hypothesis._replace(points=[one.at, back.to, fore.to])
        found[at] = first._replace(
            trial=first.trial._replace(hypothesis=both), claim=first.claim._replace(what=what)
        )
    return found
