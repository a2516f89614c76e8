"""One computation: where its outputs go, their bytes, its messages and its exit status."""

import os
import sys
from collections import Counter
from collections.abc import Container, Iterator, Mapping, Sequence
from typing import NamedTuple

from ..commands.command import Command
from ..messages.errors import InputError, reason
from ..messages.message import say
from ..messages.wording import Wording
from ..model.verdict import AMBIGUOUS, SUSPECT, UNSOLVED, WEAK
from ..reports.facts import from_settings_file
from ..reports.remarks import remarks
from ..reports.report import NOTICE, WARNING, Remark, Report
from ..reports.writers import DOCUMENTS, render
from ..settings.option import TYPED
from ..settings.table import EXPORTS, OPTIONS, Settings
from ..values.progress import Progress, no_progress
from .output import Destination, identity
from .terminal import is_terminal

_PROTOCOLS = ("text", "html", "pdf", "json")  # which name the settings file themselves
_OF_DRAWINGS = ("layers", "plot_scale")
_LONG_LOG = 10  # remarks, after which a log gets the summary too


class Job(NamedTuple):
    """What is to be computed, and where it is to go."""

    name: str
    settings: Settings
    destinations: Sequence[Destination]


class Outcome(NamedTuple):
    """What a job has given. It has no outputs if it has failed."""

    status: int
    outputs: Sequence[bytes]
    messages: Sequence[str]
    counts: Mapping[str, int]  # of the points, by status
    worst: str


def job_name(path: str) -> str:
    """Returns a file's name without its folder and ending."""
    return "stdin" if path == "-" else os.path.splitext(os.path.basename(path))[0]


def input_files(settings: Settings) -> set[tuple[int, int] | None]:
    """Returns the identities of the files that no output may replace."""
    paths = [*settings.files, *settings.lists, *settings.design, *filter(None, [settings.settings])]
    return set(map(identity, paths)) - {None}


def planned(
    command: Command, settings: Settings, name: str, inputs: Container[tuple[int, int] | None]
) -> Job:
    """Returns a job with its destinations. It refuses at once what could only fail later."""
    paths: list[str | None] = [each.replace("{name}", name) for each in settings.output] or [None]
    if name in ("", ".", "..") and any("{name}" in each for each in settings.output):
        raise InputError(say("output.no_name", name=name))
    form = settings.form or settings.into
    destinations = [Destination(path, form, inputs, command.endings) for path in paths]
    if settings.fields is not None:
        from ..reports.writers.chosen_fields import fields_named

        # The columns of --fields make a list of plain text.
        lists = [e for e in destinations if e.form == "csv"]
        lists = lists or [e for e in destinations if e.form == "text" and not settings.form]
        if not lists:
            raise InputError(say("export.fields_alone", form=destinations[0].form))
        fields_named(settings.fields)
        for each in lists:
            each.form = "csv"
    forms = {each.form for each in destinations}
    if not command.has_points and (settings.fields is not None or forms & {*EXPORTS}):
        raise InputError(say("output.no_points"))
    return Job(name, settings, destinations)


def refuse_shared_files(jobs: Sequence[Job]) -> None:
    """Refuses two jobs that would write one file."""
    writers: dict[str, int] = {}
    for number, job in enumerate(jobs):
        for path in filter(None, (each.path for each in job.destinations)):
            real = os.path.normcase(os.path.realpath(path))
            is_device = os.path.exists(real) and not os.path.isfile(real)
            if writers.setdefault(real, number) != number and not is_device:
                raise InputError(say("output.shared", path=path, name=job.name))


def computed(command: Command, job: Job, progress: Progress = no_progress) -> Outcome:
    """Returns a job's outputs, which all come from one computation."""
    settings, forms = job.settings, [each.form for each in job.destinations]
    richest = min(forms, key=lambda form: (form not in DOCUMENTS, form == "csv"))
    protocol = settings.protocol and richest != "csv"
    report = command.compute(settings._replace(form=richest, protocol=protocol, progress=progress))
    progress("writing", 0, 0)
    outputs = [render(_in_form(report, e.form, protocol), e.screen()) for e in job.destinations]
    told = [remark for each in outputs for remark in each.remarks]
    if settings.from_file and not set(forms) & set(_PROTOCOLS):
        told.append(Remark(NOTICE, say("settings.used", what=from_settings_file(report.settings))))
    typed = [OPTIONS[name].flag for name in _OF_DRAWINGS if settings.origin(name) == TYPED]
    if typed and "dxf" not in forms:
        told.append(Remark(NOTICE, say("export.no_drawing", options=typed)))
    if not settings.each:
        _leave_to_the_system(report)
    summary, words = report.verdict.summary, report.words
    shown = any(each.shows_remarks() for each in job.destinations)
    return Outcome(
        status=_exit_status(report, told),
        outputs=[each.data for each in outputs],
        messages=[] if shown else list(_told(report, told)),
        counts=Counter(each.status for each in report.points) if settings.each else {},
        worst=words.text(summary.first) if summary.first and settings.each else "",
    )


def _leave_to_the_system(report: Report) -> None:
    """Freeing a large run's records one by one is slow. In a cycle they last until the exit."""
    cycle: list[object] = [report]
    cycle.append(cycle)


def _in_form(report: Report, form: str, protocol: bool) -> Report:
    """Returns the report as it would be if this form were the only one."""
    settings = report.settings._replace(form=form)
    if report.presentation.steps_on_paper and form not in DOCUMENTS and not protocol:
        settings = settings._replace(protocol=False)
        report = report._replace(solution=report.solution._replace(calculations=()))
    return report._replace(settings=settings if form == "csv" else settings._replace(fields=None))


def failed(error: Exception, words: Wording) -> Outcome:
    """Returns the outcome of a job that has no result."""
    what = words.text(reason(error)) if isinstance(error, InputError) else words("output.memory")
    return Outcome(2, [], [f"{words('level.error')}: {what}"], {}, what)


def _told(report: Report, of_output: Sequence[Remark]) -> Iterator[str]:
    told = remarks(report, of_output)
    if told:
        from .log import log_lines

        yield from log_lines(report, told)
    # A script's log stays empty after a clean run.
    if (
        report.is_judged
        and not report.settings.each
        and (len(told) > _LONG_LOG or is_terminal(sys.stderr))
    ):
        yield report.words.text(report.verdict.summary.message)


def _exit_status(report: Report, of_output: Sequence[Remark]) -> int:
    statuses = {point.status for point in report.points}
    if report.settings.heights:
        statuses |= {p.height.status for p in report.points if p.height and p.height.measured}
    controls = (each for protocol in report.solution.protocols for each in protocol.controls)
    if UNSOLVED in statuses or report.errors or not all(each.passed for each in controls):
        return 1
    warned = report.verdict.warnings or any(each.level == WARNING for each in of_output)
    if report.settings.strict and (statuses & {WEAK, SUSPECT} or warned):
        return 1
    return 3 if AMBIGUOUS in statuses else 0
