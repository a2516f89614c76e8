"""Words what the search for causes has found, and names the points that rest on it."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..adjustment.snooping import passes
from ..messages.message import Message, say
from ..model.evidence import Cause
from ..model.kinds import COORDINATE_KINDS
from .alternatives import LARGE
from .candidates import Candidate
from .deviations import claim_of, estimated
from .hypothesis import CONTROL, DEVIATIONS, ORIENTATION, SAME_NAME, SIGHT, WHOLE_SURVEY, Hypothesis
from .search import CauseSearch, Explanation
from .trials import Piece

_MOST_TOLD = 4  # rivals in one message
_APPLIED = {
    SIGHT: "blunder.left_out",
    CONTROL: "cause.released",
    ORIENTATION: "cause.oriented",
    SAME_NAME: "cause.parted",
}


class Doubt(NamedTuple):
    """One contradiction: its possible causes, its message, and the points that it names."""

    causes: list[Cause]
    message: Message
    names: set[str]  # of new and known points
    hypotheses: Sequence[Hypothesis] = ()


class Location(NamedTuple):
    """An adjusted position, and how good it is."""

    position: complex
    error: float  # the major semi-axis
    checked: bool


def names_in(pieces: Sequence[Piece]) -> set[str]:
    """Returns the names of all points that the pieces' observations have."""
    return {name for piece in pieces for each in piece.observations for name in each.names}


def located(pieces: Sequence[Piece]) -> dict[str, Location]:
    """Returns the adjusted points of the pieces that converged."""
    fits = (each.fit for each in pieces if each.fit and each.fit.converged)
    return {
        name: Location(p.position, p.error, p.checked)
        for fit in fits
        for name, p in fit.points.items()
    }


def doubt_of(explanation: Explanation, applied: bool) -> Doubt:
    """Returns the doubt that an explanation casts.

    If it is ``applied``, the results are those of its likeliest cause.
    """
    best, *rivals = candidates = explanation.candidates
    hypothesis = best.trial.hypothesis
    parts = [say("cause.likeliest", what=best.claim.what)]
    if applied:
        if best.claim.what.key == "cause.sight" and not rivals:
            parts = [say("blunder.gross", **best.claim.what.values)]
        parts.append(say(_APPLIED.get(hypothesis.cause, "cause.applied")))
    if rivals:
        others = [each.claim.what for each in rivals[:_MOST_TOLD]]
        parts.append(say("cause.rivals", others=others))
    if shots := {name: None for each in candidates for name in each.trial.hypothesis.doubted}:
        parts.append(say("cause.shots", names=list(shots)))
    if not rivals or hypothesis.cause not in (SIGHT, ORIENTATION):
        parts.append(best.claim.advice)
    closing = [_deciding(candidates)] if rivals else _exclusion(best)
    causes = [
        cause_of(each, bool(rivals), parts + closing if each is best else None)
        for each in candidates
    ]
    shown = located(best.trial.after if applied else best.trial.before)
    names = set().union(*(_resting_on(each, shown) for each in candidates))
    message = say("cause.found", parts=parts + closing)
    return Doubt(causes, message, names, [each.trial.hypothesis for each in candidates])


def cause_of(candidate: Candidate, rivals: bool, parts: list[Message] | None = None) -> Cause:
    """Returns a candidate as a finding, in the words of ``parts`` or else as a possibility."""
    hypothesis, claim = candidate.trial.hypothesis, candidate.claim
    parts = parts or [say("cause.possible", what=claim.what), claim.advice]
    message = say("word.sentences", parts=parts)
    return Cause(
        hypothesis.cause, list(hypothesis.points), claim.size, claim.angular, message, rivals
    )


def _deciding(candidates: Sequence[Candidate]) -> Message:
    hypotheses = [each.trial.hypothesis for each in candidates]
    if {each.cause for each in hypotheses} <= set(WHOLE_SURVEY):
        return say("decide.baseline")
    sights = [each.points for each in hypotheses if each.cause == SIGHT]
    control = [each.points[0] for each in hypotheses if each.cause == CONTROL]
    if sights and len({name for each in hypotheses for name in each.points}) <= 3:
        return say(
            "decide.repeat",
            at=sights[0][0],
            names=list(dict.fromkeys(name for each in sights for name in each[1:])),
        )
    return say("decide.known" if control or not sights else "decide.tie")


def _exclusion(best: Candidate) -> list[Message]:
    """Offered only where the rest fits without the whole sight, and is still checked."""
    hypothesis, trial = best.trial.hypothesis, best.trial
    if hypothesis.cause != SIGHT or not best.fits or len(hypothesis.points) > 2:
        return []
    if not all(each.fit and passes(each.fit) for each in trial.after):
        return []
    at, to = hypothesis.points
    others = [e for piece in trial.after for e in piece.active() if e.names == (at, to)]
    before, after = located(trial.before), located(trial.after)
    if len(others) > 1 or sum(each.redundancy for each in trial.after) - len(others) < 2:
        return []
    if any(
        point.checked and not (name in after and after[name].checked)
        for name, point in before.items()
    ):
        return []
    return [say("advice.exclude", at=at, to=to)]


def _resting_on(candidate: Candidate, shown: Mapping[str, Location]) -> set[str]:
    trial, hypothesis = candidate.trial, candidate.trial.hypothesis
    names = {*hypothesis.points, *hypothesis.doubted, *moved(candidate, shown, 0.5)}
    names.update(each.at for each in hypothesis.changed)
    if hypothesis.released:
        sights = (each for piece in trial.before for each in piece.observations)
        names.update(
            n for each in sights if hypothesis.released in each.names for n in each.names[:1]
        )
    return names


def moved(candidate: Candidate, shown: Mapping[str, Location], deviations: float) -> set[str]:
    """Returns the points that lie elsewhere, or nowhere, if this is the cause."""
    theirs, concerned = located(candidate.trial.after), names_in(candidate.trial.before)
    return {
        name
        for name, point in shown.items()
        if name in concerned
        and (
            name not in theirs
            or abs(theirs[name].position - point.position) > deviations * point.error
        )
    }


def remaining_doubts(search: CauseSearch) -> list[Doubt]:
    """Returns the doubts about the parts in which no cause is named."""
    doubts, unexplained = [], list(search.unexplained)
    if pieces := search.imprecise:
        sample = [
            each for each in search.pieces if each.fits and each.fit and not each.is_distorted
        ]
        sample = [each for each in sample if each not in pieces]
        rounds = 8 if sum(len(each.observations) for each in pieces) < 10 * LARGE else 3
        found = estimated(search.adjuster, pieces + sample, rounds)
        if found := found or estimated(search.adjuster, pieces, 2 * rounds):
            claim, rivals = (
                claim_of(found, pieces, search.network, search.settings.unit),
                bool(search.unproven),
            )
            message = say("word.sentences", parts=[claim.what, claim.advice])
            causes = [Cause(DEVIATIONS, [], claim.size, False, message, rivals)]
            causes += [cause_of(each, True) for each in search.unproven[:_MOST_TOLD]]
            new = names_in(pieces) - search.adjuster.known.keys()
            doubts.append(Doubt(causes, message, new))
        else:
            unexplained += pieces
    for piece in unexplained:
        parts = [say("cause.none")]
        if (fit := piece.fit) and fit.converged:
            worst = fit.task.observations[int(fit.shares().argmax())]
            parts += [say("cause.worst", worst=worst.describe())] * (
                worst.kind not in COORDINATE_KINDS
            )
        doubts.append(
            Doubt(
                [],
                say("cause.found", parts=parts),
                names_in([piece]) - search.adjuster.known.keys(),
            )
        )
    return doubts
