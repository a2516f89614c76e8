"""Turns the evidence against a solution into the statuses of its points, heights and stakes."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from ..messages.message import Message, joined, say
from ..model.evidence import CONTRADICTION, WEAKNESS, Evidence
from ..model.solution import NewPoint, Solution
from ..model.verdict import (
    AMBIGUOUS,
    OK,
    SUSPECT,
    UNSOLVED,
    WEAK,
    JudgedHeight,
    JudgedPoint,
    Verdict,
)
from .summary import summary_of

_SHARED = JudgedPoint._fields.index("height")  # the fields before it are those of a new point


def status_of(solved: bool, twofold: bool, contradicted: bool, weak: bool) -> str:
    """Returns the status of any result: a point, a height, a stake, or a figure in an array."""
    if not solved:
        return AMBIGUOUS if twofold else UNSOLVED
    return SUSPECT if contradicted else WEAK if weak else OK


def judge(solution: Solution) -> Verdict:
    """Returns every status of a solution, with its reasons."""
    evidence = solution.evidence
    in_plane, in_height, staked = (_Reasons(evidence, e) for e in ("points", "heights", "stakes"))
    sound = None, status_of(True, False, False, False), None, ()
    doubted = in_plane.against.keys() | in_height.against.keys()

    def judged(point: NewPoint) -> JudgedPoint:
        name, height, solved = point.id, point.height, point.position is not None
        if solved and not height and name not in in_plane.against:  # a book may have millions
            return tuple.__new__(JudgedPoint, point[:_SHARED] + sound)
        if solved and height and height.value is not None and name not in doubted:
            level = tuple.__new__(JudgedHeight, height[:4] + sound[1:])
            return tuple.__new__(JudgedPoint, (*point[:_SHARED], level, *sound[1:]))
        own = in_plane.ruling(name, solved, bool(point.candidates), point.reason)
        upright = None
        if height:
            ruling = in_height.ruling(name, height.value is not None, height.twofold, height.reason)
            if not point.in_plane:
                own = _Ruling(ruling.status, None, ())
            elif ruling.reasons and ruling.reasons == own.reasons:
                ruling = ruling._replace(message=None)
            upright = JudgedHeight(*height[:4], *ruling)
        return JudgedPoint._make((*point[:_SHARED], upright, *own))

    points = list(map(judged, solution.points))
    warnings = [*solution.network.warnings, *(each.warning for each in evidence if each.warning)]
    return Verdict(
        points=points,
        stakes=[staked.ruling(at, True, False, None).status for at in range(len(solution.stakes))],
        causes=[cause for each in evidence for cause in each.causes],
        warnings=warnings,
        summary=summary_of(solution, points, warnings),
    )


class _Ruling(NamedTuple):
    status: str
    message: Message | None
    reasons: tuple[int, ...]


class _Reasons:
    """The evidence against each result of one sort, with the contradictions first."""

    def __init__(self, evidence: Sequence[Evidence], sort: str) -> None:
        self.evidence = evidence
        self.against: dict[str | int, tuple[int, ...]] = {}
        self._messages: dict[tuple[int, ...], Message | None] = {}
        ranks = [(each.kind == WEAKNESS, each.secondary) for each in evidence]
        for at in sorted(range(len(evidence)), key=ranks.__getitem__):
            for key in getattr(evidence[at], sort):
                earlier = self.against.get(key, ())
                if not earlier or not (evidence[at].secondary or at in earlier):
                    self.against[key] = (*earlier, at)

    def ruling(
        self, key: str | int, solved: bool, twofold: bool, reason: Message | None
    ) -> _Ruling:
        evidence, reasons = self.evidence, self.against.get(key, ())
        if not solved:  # of the evidence, only a cause may help to see why it has no value
            reasons = tuple(
                at for at in reasons if evidence[at].kind != WEAKNESS and not evidence[at].secondary
            )
        kinds = {evidence[at].kind for at in reasons}
        if reasons not in self._messages:
            self._messages[reasons] = _message([evidence[at] for at in reasons])
        status = status_of(solved, twofold, CONTRADICTION in kinds, WEAKNESS in kinds)
        return _Ruling(status, joined(reason, self._messages[reasons]), reasons)


def _message(evidence: Sequence[Evidence]) -> Message | None:
    """Returns the messages as one, which says only once that the observations disagree."""
    messages = [message for message, _ in groupby(each.message for each in evidence)]
    later = [at for at, each in enumerate(messages) if each.key == "cause.found"][1:]
    for at in later:
        messages[at] = say("cause.further", **messages[at].values)
    return joined(*messages)
