"""One run of a command: from its options to its output and exit status."""

from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from ..classical.figures.problems import PROBLEMS
from ..messages.errors import InputError, reason
from ..messages.message import say
from ..messages.wording import Wording
from ..model.solution import AMBIGUOUS, SUSPECT, UNSOLVED, WEAK
from ..model.survey import HEAD_FIELDS
from ..readers.arguments import Request, typed_point, typed_sight, typed_value
from ..reports.remarks import remarks
from ..reports.report import Report
from ..reports.writers import DOCUMENTS, render
from ..running import run
from . import INTERRUPTED
from .options import spelling
from .output import CONVERSIONS, Destination
from .terminal import progress_line, tell

_OF_A_TRIANGLE = ("text", "json", "csv", "html", "pdf", "svg")
_MOST_TOLD = 10  # remarks of one level


def execute(command: str, given: dict[str, Any]) -> int:
    words = Wording(given["language"])
    try:
        request = _request(given)
        inputs = [*request.files, *request.lists, *request.design]
        if command == "convert":
            return _convert(
                request, given, Destination(given["output"], given["into"], inputs, CONVERSIONS)
            )
        destination = Destination(given["output"], given["form"], inputs)
        columns = _columns(given["fields"], destination, stated=bool(given["form"]))
        form = destination.form
        if command == "closure" and (columns or form not in _OF_A_TRIANGLE):
            raise InputError(say("output.no_points"))
        asked = given.get("protocol") and form != "csv"
        protocols = (
            asked or command in (*PROBLEMS, "closure") or (command == "solve" and form in DOCUMENTS)
        )
        with progress_line(words, "-" in inputs) as progress:
            report = run(
                command, request, bool(protocols), words.language, given["decimals"], progress
            )
            progress("writing", 0, 0)
            data = columns(report) if columns else render(report, form, destination.screen())
        destination.write(data)
        if not destination.shows_remarks():
            tell(*_told(report))
        return _status(report, given["strict"])
    except InputError as error:
        tell(f"{words('level.error')}: {words.text(reason(error))}")
    except MemoryError:
        tell(f"{words('level.error')}: {words('output.memory')}")
    except KeyboardInterrupt:
        return INTERRUPTED
    return 2


def _columns(
    fields: str | None, destination: Destination, stated: bool
) -> Callable[[Report], bytes] | None:
    """The writer of the columns that --fields names. They make a list of plain text."""
    if fields is None:
        return None
    from ..reports.writers.chosen_fields import fields_named, write

    if destination.form != "csv" and (stated or destination.form != "text"):
        raise InputError(say("export.fields_alone", form=destination.form))
    destination.form = "csv"
    return partial(write, names=fields_named(fields))


def _convert(request: Request, given: dict[str, Any], destination: Destination) -> int:
    from ..converting import convert

    with progress_line(Wording(given["language"]), "-" in request.files) as progress:
        form, language = destination.form or None, given["language"]
        data, report = convert(request, form, language, given["decimals"], progress)
    destination.write(data)
    tell(*_told(report))
    return int(bool(report.survey.faults))


def _request(given: dict[str, Any]) -> Request:
    fields = {name: value for name, value in given.items() if name in Request._fields}
    for name in ("angles", "directions", "azimuths", "distances", "zeniths", "hi", "ht", "exclude"):
        flag, form = spelling(name)
        fields[name] = [typed_sight(flag, text, form) for text in given.get(name, ())]
    return Request(**fields)._replace(
        points=[typed_point("-p", text, may_pick=True) for text in given.get("points", ())],
        near=[typed_point("--near", text) for text in given.get("near", ())],
        places=[typed_point("--at", text) for text in given.get("places", ())],
        sides=[typed_value("--side", text) for text in given.get("sides", ())],
        head={key: given[key] for key in HEAD_FIELDS if given.get(key)},
    )


def _told(report: Report) -> Iterator[str]:
    words, counts = report.words, Counter[str]()
    for level, message in remarks(report):
        counts[level] += 1
        if counts[level] <= _MOST_TOLD:
            yield f"{words(f'level.{level}')}: {words.text(message)}"
    for level, count in counts.items():
        if count > _MOST_TOLD:
            yield f"{words(f'level.{level}')}: {words('word.omitted', count=count - _MOST_TOLD)}"
    if counts.total() > _MOST_TOLD and len(points := report.solution.points) > 1:
        statuses = Counter(point.status for point in points)
        parts = [f"{count} {words(f'status.{status}')}" for status, count in statuses.items()]
        yield words("word.tally", count=len(points), parts=parts)


def _status(report: Report, strict: bool) -> int:
    solution = report.solution
    statuses = {point.status for point in solution.points}
    if report.choices.heights:
        statuses |= {p.height.status for p in solution.points if p.height and p.height.measured}
    controls = (control for protocol in solution.protocols for control in protocol.controls)
    if UNSOLVED in statuses or report.survey.faults or not all(each.passed for each in controls):
        return 1
    if strict and (statuses & {WEAK, SUSPECT} or solution.warnings):
        return 1
    return 3 if AMBIGUOUS in statuses else 0
