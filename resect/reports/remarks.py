"""What a run has to tell besides its numbers. Each thing is told once."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from ..messages.message import Message, say
from ..model.evidence import Evidence
from ..model.verdict import AMBIGUOUS, SUSPECT, UNSOLVED, WEAK, JudgedHeight, JudgedPoint
from .report import ERROR, NOTICE, WARNING, Remark, Report


class _Concerned(NamedTuple):
    """The results that one message is about."""

    message: Message
    points: dict[str, None]
    heights: dict[str, None]


def about_points(report: Report, points: Sequence[JudgedPoint]) -> list[Remark]:
    """Returns each finding with the points and heights that it concerns, the worst first."""
    results: list[tuple[str, JudgedPoint | JudgedHeight]] = [(p.id, p) for p in points if p.message]
    results += [(p.id, p.height) for p in points if p.height and p.height.message]
    told = []
    for status in (UNSOLVED, AMBIGUOUS, SUSPECT, WEAK):
        own = [(name, result) for name, result in results if result.status == status]
        for message, names, heights in _by_message(own, report.solution.evidence):
            others = [name for name in heights if name not in names]
            form = "about" if not others else "about_both" if names else "about_height"
            values = {"names": list(names) or others, "heights": others, "message": message}
            about = say(f"word.{form}", status=say(f"status.{status}"), **values)
            told.append(Remark(ERROR if status == UNSOLVED else WARNING, about))
    return told


def _by_message(
    results: Sequence[tuple[str, JudgedPoint | JudgedHeight]], evidence: Sequence[Evidence]
) -> Iterable[_Concerned]:
    groups: dict[str, _Concerned] = {}
    text_of = cache(lambda at: repr(evidence[at].message))  # thousands may share a long message
    for name, result in results:
        if result.status in (SUSPECT, WEAK) and result.reasons:
            messages = [(text_of(at), evidence[at].message) for at in result.reasons]
        else:
            messages = [(repr(each), each) for each in [result.message] if each]
        for text, message in messages:
            group = groups.get(text) or groups.setdefault(text, _Concerned(message, {}, {}))
            (group.heights if isinstance(result, JudgedHeight) else group.points)[name] = None
    return groups.values()


def remarks(report: Report, of_output: Sequence[Remark] = ()) -> list[Remark]:
    """Returns all errors, warnings and notices of a run, in this order."""
    of_points = about_points(report, report.points)
    warnings = [*report.verdict.warnings, *(e.message for e in of_output if e.level == WARNING)]
    notices = [*report.notices, *(each.message for each in of_output if each.level == NOTICE)]
    said = {repr(each.message.values["message"]) for each in of_points} if warnings else set()
    return [
        *_once(ERROR, report.errors),
        *of_points,
        *_once(WARNING, (each for each in warnings if repr(each) not in said)),
        *_once(NOTICE, notices),
    ]


def _once(level: str, messages: Iterable[Message]) -> Iterator[Remark]:
    """Yields each message once. One that holds for several lines of a file names the later ones."""
    groups: dict[str, tuple[Message, dict[int, None]]] = {}
    for each in messages:
        place = each.values["place"].values if each.key == "place.tell" else {}
        key = repr((place["file"], each.values["what"]) if "line" in place else each)
        groups.setdefault(key, (each, {}))[1][place.get("line", 0)] = None
    for message, (_, *later) in groups.values():
        yield Remark(level, say("word.again", what=message, lines=later) if later else message)
