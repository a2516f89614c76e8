"""What a run has to tell besides its numbers."""

from collections.abc import Iterator, Sequence

from ..messages.message import Message, say
from ..model.verdict import AMBIGUOUS, SUSPECT, UNSOLVED, WEAK, JudgedHeight, JudgedPoint
from .report import ERROR, NOTICE, WARNING, Remark, Report


def about_points(points: Sequence[JudgedPoint]) -> Iterator[Remark]:
    """Yields what is said of points and heights, the worst first. Equal messages are said once."""
    results: list[tuple[str, str, JudgedPoint | JudgedHeight]] = []
    results += [("word.about", p.id, p) for p in points if p.message]
    results += [
        ("word.about_height", p.id, p.height) for p in points if p.height and p.height.message
    ]
    texts: dict[tuple[int, ...], str] = {}  # thousands of points may share one long message
    for status in (UNSOLVED, AMBIGUOUS, SUSPECT, WEAK):
        groups: dict[tuple[str, str], tuple[list[str], Message]] = {}
        for form, name, result in results:
            if result.status == status and (message := result.message):
                if status in (UNSOLVED, AMBIGUOUS) or result.reasons not in texts:
                    texts[result.reasons] = repr(message)
                groups.setdefault((form, texts[result.reasons]), ([], message))[0].append(name)
        texts.clear()
        for (form, _), (names, message) in groups.items():
            about = say(form, names=names, status=say(f"status.{status}"), message=message)
            yield Remark(ERROR if status == UNSOLVED else WARNING, about)


def remarks(report: Report, of_output: Sequence[Remark] = ()) -> list[Remark]:
    """Returns all errors, warnings and notices of a run, in this order."""
    return [
        *(Remark(ERROR, message) for message in report.errors),
        *about_points(report.points),
        *(Remark(WARNING, message) for message in report.verdict.warnings),
        *(each for each in of_output if each.level == WARNING),
        *(Remark(NOTICE, message) for message in report.notices),
        *(each for each in of_output if each.level == NOTICE),
    ]
