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
    troubled = [point for point in points if point.message]
    for status in (UNSOLVED, AMBIGUOUS, SUSPECT, WEAK):
        groups: dict[object, list[NewPoint]] = {}
        for point in troubled:
            if point.status == status:
                key = id(point.message) if len(troubled) > 1000 else repr(point.message)
                groups.setdefault(key, []).append(point)
        for group in groups.values():
            names, label = [point.id for point in group], say(f"status.{status}")
            message = say("word.about", names=names, status=label, message=group[0].message)
            yield Remark(ERROR if status == UNSOLVED else WARNING, message)


def remarks(report: Report) -> list[Remark]:
    survey, solution = report.survey, report.solution
    return [
        *(Remark(ERROR, message) for message in survey.faults),
        *about_points(solution.points),
        *(Remark(WARNING, message) for message in solution.warnings),
        *(Remark(NOTICE, message) for message in (*survey.notices, *solution.notices)),
    ]
