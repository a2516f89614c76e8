"""Counts the statuses of a verdict, and picks the one thing to look at first."""

from collections import Counter
from collections.abc import Mapping, Sequence
from operator import attrgetter

from ..messages.message import Message, say
from ..model.evidence import CONTRADICTION, Evidence
from ..model.solution import Solution
from ..model.verdict import (
    AMBIGUOUS,
    OK,
    STATUSES,
    SUSPECT,
    UNSOLVED,
    WEAK,
    JudgedHeight,
    JudgedPoint,
    Summary,
)


def summary_of(
    solution: Solution, points: Sequence[JudgedPoint], warnings: Sequence[Message]
) -> Summary:
    """Returns the counts by status, and the line that ends a run."""
    plane = [each for each in points if each.in_plane]
    heights = [each.height for each in points if each.height and each.height.measured]
    sorts: list[Sequence[JudgedPoint | JudgedHeight]] = [plane, heights]
    counts = [Counter(map(attrgetter("status"), own)) for own in sorts]
    parts = [
        _tally(key, count, sum(each.status == OK and not each.checked for each in own))
        for key, count, own in zip(("points", "heights"), counts, sorts, strict=True)
        if own
    ]
    if first := _first(solution, points, warnings, counts[0] + counts[1]):
        parts.append(say("summary.first", what=first))
    else:
        parts.append(say("summary.sound"))
    in_plane, in_height = ({status: own[status] for status in STATUSES} for own in counts)
    return Summary(in_plane, in_height, first, say("word.sentences", parts=parts))


def _tally(key: str, counts: Mapping[str, int], unchecked: int) -> Message:
    parts = [
        say(
            "summary.unchecked" if status == OK and unchecked else "summary.count",
            count=counts[status],
            status=say(f"status.{status}"),
            unchecked=unchecked,
        )
        for status in STATUSES
        if counts[status]
    ]
    return say(f"summary.{key}", parts=parts)


def _first(
    solution: Solution,
    points: Sequence[JudgedPoint],
    warnings: Sequence[Message],
    counts: Mapping[str, int],
) -> Message | None:
    """Returns what costs or spoils the most results, with unreadable input before all else."""
    for fault in (*solution.network.faults, *solution.faults):
        return _place_of(fault) or say("summary.error")
    reaching = sorted(
        solution.evidence, key=lambda e: -len(e.points) - len(e.heights) - len(e.stakes)
    )
    contradictions = [each for each in reaching if each.kind == CONTRADICTION]
    for each in contradictions:
        if (each.points or each.heights) and (what := _cause_of(each)):
            return what
    for status in (UNSOLVED, AMBIGUOUS, SUSPECT, WEAK):
        if counts[status]:
            return _results(points, status)
    for each in contradictions:
        return _cause_of(each) or say("summary.warning")
    if not all(each.passed for protocol in solution.protocols for each in protocol.controls):
        return say("summary.control")
    return (_place_of(warnings[0]) or say("summary.warning")) if warnings else None


def _cause_of(evidence: Evidence) -> Message | None:
    return evidence.causes[0].what if evidence.causes else _place_of(evidence.message)


def _place_of(message: Message) -> Message | None:
    place: Message | None = message.values.get("place") if message.key == "place.tell" else None
    return place


def _results(points: Sequence[JudgedPoint], status: str) -> Message:
    word = say(f"status.{status}")
    if name := next((each.id for each in points if each.in_plane and each.status == status), None):
        return say("summary.point", name=name, status=word)
    heights = (e.id for e in points if e.height and e.height.measured and e.height.status == status)
    return say("summary.height", name=next(heights), status=word)
