"""One run of a command: from its options to its output and exit status."""

import sys
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any

from ..commands.command import Command
from ..messages.errors import InputError, reason
from ..messages.message import say
from ..messages.wording import Wording
from ..model.verdict import AMBIGUOUS, SUSPECT, UNSOLVED, WEAK
from ..parsing.typed import typed_text
from ..reports.remarks import remarks
from ..reports.report import WARNING, Output, Report
from ..reports.writers import render
from ..settings.given import settings_of
from ..settings.option import ROWS
from ..settings.table import OPTIONS, Settings
from . import INTERRUPTED
from .output import Destination
from .terminal import is_terminal, progress_line, tell

_WITHOUT_POINTS = ("text", "json", "csv", "html", "pdf", "svg")
_MOST_TOLD = 10  # remarks of one level


def execute(command: Command, given: Mapping[str, Any], origins: Mapping[str, str]) -> int:
    """Runs a command with the options that are given, and returns its exit status."""
    words = Wording(given.get("language", "en"))
    try:
        settings = settings_of(
            {name: _split(name, value) for name, value in given.items()}, origins
        )
        inputs = [*settings.files, *settings.lists, *settings.design]
        form = settings.form or settings.into
        destination = Destination(settings.output, form, inputs, command.endings)
        destination.form = form = _form(command, settings, destination.form)
        with progress_line(words, "-" in inputs) as progress:
            protocol = settings.protocol and form != "csv"
            report = command.compute(
                settings._replace(form=form, protocol=protocol, progress=progress)
            )
            progress("writing", 0, 0)
            output = render(report, destination.screen())
        destination.write(output.data)
        if not destination.shows_remarks():
            tell(*_told(report, output))
        return _exit_status(report, output)
    except InputError as error:
        tell(f"{words('level.error')}: {words.text(reason(error))}")
    except MemoryError:
        tell(f"{words('level.error')}: {words('output.memory')}")
    except KeyboardInterrupt:
        return INTERRUPTED
    return 2


def _split(name: str, value: Any) -> Any:
    if name not in OPTIONS or (option := OPTIONS[name]).kind != ROWS:
        return value
    return [typed_text(option.flag, text, option.form or "") for text in value]


def _form(command: Command, settings: Settings, form: str) -> str:
    """Returns the form of the output. The columns of --fields make a list of plain text."""
    if with_fields := settings.fields is not None:
        from ..reports.writers.chosen_fields import fields_named

        if form != "csv" and (settings.form or form != "text"):
            raise InputError(say("export.fields_alone", form=form))
        fields_named(settings.fields or "")
    if not command.has_points and (with_fields or form not in _WITHOUT_POINTS):
        raise InputError(say("output.no_points"))
    return "csv" if with_fields else form


def _told(report: Report, output: Output) -> Iterator[str]:
    words, counts = report.words, Counter[str]()
    for level, message in remarks(report, output.remarks):
        counts[level] += 1
        if counts[level] <= _MOST_TOLD:
            yield f"{words(f'level.{level}')}: {words.text(message)}"
    for level, count in counts.items():
        if count > _MOST_TOLD:
            yield f"{words(f'level.{level}')}: {words('word.omitted', count=count - _MOST_TOLD)}"
    # A script's log stays empty after a clean run.
    if report.is_judged and (counts.total() > _MOST_TOLD or is_terminal(sys.stderr)):
        yield words.text(report.verdict.summary.message)


def _exit_status(report: Report, output: Output) -> int:
    statuses = {point.status for point in report.points}
    if report.settings.heights:
        statuses |= {p.height.status for p in report.points if p.height and p.height.measured}
    controls = (each for protocol in report.solution.protocols for each in protocol.controls)
    if UNSOLVED in statuses or report.errors or not all(each.passed for each in controls):
        return 1
    warned = report.verdict.warnings or any(each.level == WARNING for each in output.remarks)
    if report.settings.strict and (statuses & {WEAK, SUSPECT} or warned):
        return 1
    return 3 if AMBIGUOUS in statuses else 0
