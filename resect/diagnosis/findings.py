"""Words what the search for causes has found, and names the points that rest on it."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from math import inf
from typing import NamedTuple

from ..adjustment.tests import passes
from ..messages.message import Message, say
from ..model.evidence import Cause
from ..model.kinds import DISTANCE, HEIGHT, RISE, ZENITH
from .candidates import Candidate
from .hypothesis import (
    CONTROL,
    ORIENTATION,
    SAME_NAME,
    SIGHT,
    WHOLE_SURVEY,
    WRONG_HT,
    Hypothesis,
)
from .search import Explanation
from .trials import Piece

_MOST_TOLD = 4  # rivals in one message
_APPLIED = {
    SIGHT: "blunder.left_out",
    CONTROL: "cause.released",
    ORIENTATION: "cause.oriented",
    SAME_NAME: "cause.parted",
    WRONG_HT: "blunder.left_out",
}


class Doubt(NamedTuple):
    """One contradiction: its possible causes, its message, and the points that it names."""

    causes: list[Cause]
    message: Message
    names: set[str]  # of new and known points
    hypotheses: Sequence[Hypothesis] = ()
    measured: Collection[str] = ()  # points whose moves have been held against the tolerance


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


def worded(
    candidates: Sequence[Candidate], applied: bool, closing: list[Message]
) -> tuple[list[Cause], Message]:
    """Returns a finding for each rival cause, and their one message.

    If the likeliest is ``applied``, the results are computed without it. ``closing`` is said last
    where it has no rivals.
    """
    best, *rivals = candidates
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
    parts += [_deciding(candidates)] if rivals else closing
    causes = [cause_of(best, bool(rivals), parts), *(cause_of(each, True) for each in rivals)]
    return causes, say("cause.found", parts=parts)


def doubt_of(explanation: Explanation, applied: bool, tolerance: float | None) -> Doubt:
    """Returns the doubt that a gross cause and its rivals cast on the points that they move."""
    candidates, best = explanation.candidates, explanation.likeliest
    causes, message = worded(candidates, applied, _exclusion(candidates[0]))
    shown, names = located(best.after if applied else best.before), set[str]()
    for each in candidates:
        names |= _resting_on(each, shown) if tolerance is None else _reach(each, shown, tolerance)
    measured = (
        located([piece for each in candidates for piece in each.trial.before]) if tolerance else ()
    )
    return Doubt(causes, message, names, [each.trial.hypothesis for each in candidates], measured)


def _reach(candidate: Candidate, shown: Mapping[str, Location], tolerance: float) -> set[str]:
    """Returns the points that a cause moves by more than the tolerance, with it or without."""
    trial, hypothesis = candidate.trial, candidate.trial.hypothesis
    before = located(trial.before)
    # Once it is left out, it stays a doubt only for its own points and for their shots.
    own = _resting_on(candidate, shown)
    stations = (own & before.keys()) | {hypothesis.released}
    stations.update(hypothesis.points[:1] if hypothesis.cause == SIGHT else ())
    own.update(e.to for piece in trial.before for e in piece.observations if e.at in stations)
    names = moved(candidate, shown, 0.0, tolerance) | own & moved(candidate, before, 0.0, tolerance)
    names |= names_in(trial.before) - before.keys()
    sights = (each for piece in trial.after for each in piece.observations)
    lengths = {each.to: each.value for each in sights if each.kind == DISTANCE}
    turn = abs(candidate.claim.size or 0.0)
    names.update(n for n in hypothesis.between_checks if turn * lengths.get(n, inf) > tolerance)
    return names.union(hypothesis.points if hypothesis.twin else ())


def cause_of(candidate: Candidate, rivals: bool, parts: list[Message] | None = None) -> Cause:
    """Returns a candidate as a finding, in the words of ``parts`` or else as a possibility."""
    hypothesis, claim = candidate.trial.hypothesis, candidate.claim
    parts = parts or [say("cause.possible", what=claim.what), claim.advice]
    message = say("word.sentences", parts=parts)
    return Cause(
        hypothesis.cause,
        list(hypothesis.points),
        claim.size,
        claim.angular,
        message,
        rivals,
        claim.what,
    )


def _deciding(candidates: Sequence[Candidate]) -> Message:
    hypotheses = [each.trial.hypothesis for each in candidates]
    if {each.cause for each in hypotheses} <= set(WHOLE_SURVEY):
        return say("decide.baseline")
    rows = (row for each in hypotheses for column in each.columns for row in column)
    if any(row.kind in (RISE, HEIGHT, ZENITH) for row in rows):
        return say("decide.height")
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


def moved(
    candidate: Candidate, shown: Mapping[str, Location], deviations: float, least: float = 0.0
) -> set[str]:
    """Returns the points that lie elsewhere, or nowhere, if this is the cause."""
    theirs, concerned = located(candidate.trial.after), names_in(candidate.trial.before)
    return {
        name
        for name, point in shown.items()
        if name in concerned
        and (
            name not in theirs
            or abs(theirs[name].position - point.position) > max(deviations * point.error, least)
        )
    }


def unexplained(pieces: Sequence[Piece], known: Collection[str]) -> Iterator[Doubt]:
    """Yields the doubt about each piece that has no adjustment, and whose cause is not found."""
    for piece in pieces:
        message = say("cause.found", parts=[say("cause.none")])
        yield Doubt([], message, names_in([piece]).difference(known))
