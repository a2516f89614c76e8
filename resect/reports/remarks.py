"""What a run has to tell besides its numbers."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..messages.message import Message, say
from ..model.solution import AMBIGUOUS, SUSPECT, UNSOLVED, WEAK, NewPoint
from .report import Report

ERROR, WARNING, NOTICE = "error", "warning", "notice"


class Remark(NamedTuple):
    level: str
    message: Message


def about_points(points: Sequence[NewPoint]) -> Iterator[Remark]:
    """The worst first. Points with the very same message share one remark."""
    troubled = [
        (point.id, point.status, point.message, "word.about") for point in points if point.message
    ]
    troubled += [
        (point.id, height.status, height.message, "word.about_height")
        for point in points
        if (height := point.height) and height.message and height.message is not point.message
    ]
    for wanted in (UNSOLVED, AMBIGUOUS, SUSPECT, WEAK):
        groups: dict[object, tuple[list[str], Message, str]] = {}
        for name, status, message, form in troubled:
            if status == wanted:
                key = form, id(message) if len(troubled) > 1000 else repr(message)
                groups.setdefault(key, ([], message, form))[0].append(name)
        for names, message, form in groups.values():
            about = say(form, names=names, status=say(f"status.{wanted}"), message=message)
            yield Remark(ERROR if wanted == UNSOLVED else WARNING, about)


def remarks(report: Report) -> list[Remark]:
    survey, solution = report.survey, report.solution
    return [
        *(Remark(ERROR, message) for message in survey.faults),
        *about_points(solution.points),
        *(Remark(WARNING, message) for message in solution.warnings),
        *(Remark(NOTICE, message) for message in (*survey.notices, *solution.notices)),
    ]
