"""--each: a job for each file or YAML document, on all cores, with the results in their order.

Only this process writes, so that an interrupted run leaves only whole files.
"""

import csv
import gc
import io
import json
import os
import signal
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import zip_longest
from typing import Any

from ..commands.command import Command
from ..messages.errors import InputError
from ..messages.message import say
from ..messages.wording import Wording, printable
from ..model.verdict import STATUSES
from ..readers.field_book import known_draft
from ..readers.source import MEGABYTE, Source, load
from ..reports.cells import cell
from ..reports.document import NAME, NUMBER, PROSE, Table, without_empty
from ..reports.report import Screen
from ..reports.writers.as_text import table_lines
from ..settings.table import Settings
from .job import Job, Outcome, computed, failed, input_files, job_name, planned, refuse_shared_files
from .terminal import columns, is_terminal, progress_line, tell

_BY_GRAVITY = (0, 3, 1, 2)  # exit statuses
_JOINED = ("text", "json", "csv")  # the forms that several jobs can share standard output in
_work: list[tuple[Command, Job]] = []  # which a forked worker inherits


def run_batch(command: Command, settings: Settings, words: Wording) -> int:
    """Runs every job, and returns the exit status of the worst."""
    if not settings.files:
        raise InputError(say("batch.no_files"))
    inputs, settings = input_files(settings), settings._replace(shared={})
    jobs = [planned(command, own, name, inputs) for name, own in _parts(settings)]
    refuse_shared_files(jobs)
    shared = next((each for each in jobs[0].destinations if each.path is None), None)
    if shared and shared.form not in _JOINED and len(jobs) > 1:
        raise InputError(say("batch.one_stream", form=shared.form or "book"))
    known_draft(settings._replace(files=()))
    outcomes, tables = [], []
    with (
        _outcomes(command, jobs, settings.jobs) as results,
        progress_line(words, False) as progress,
    ):
        progress("jobs", 0, len(jobs))
        for job, outcome in zip(jobs, results, strict=True):
            try:
                tables += _write(job, outcome)
            except InputError as error:
                outcome = failed(error, words)
            outcomes.append(outcome._replace(outputs=()))
            progress("jobs", len(outcomes), len(jobs))
    if shared and tables:
        shared.write(_joined(tables))
    for job, outcome in zip(jobs, outcomes, strict=True):
        tell(*(f"{printable(job.name)}: {each}" for each in outcome.messages))
    if is_terminal(sys.stderr):
        screen = Screen(columns(sys.stderr), sys.stderr.encoding or "utf-8")
        tell("", *table_lines(_summary(words, jobs, outcomes), screen))
    return max((each.status for each in outcomes), key=_BY_GRAVITY.index)


def _parts(settings: Settings) -> Iterator[tuple[str, Settings]]:
    """Yields the name and the settings of each job."""
    for path in settings.files:
        name, own, found = job_name(path), settings._replace(files=[path]), []
        if path == "-" or not os.path.isfile(path) or os.path.getsize(path) < 16 * MEGABYTE:
            with suppress(InputError):  # its own job tells that
                source = load(path, settings.encoding)
                found = _documents(source) if "\n---" in source.text else []
                # A pipe can be read only once.
                own = own if os.path.isfile(path) else own._replace(loaded={path: source})
        if len(found) < 2:
            yield name, own
        for number, each in enumerate(found if len(found) > 1 else (), 1):
            yield f"{name}-{number}", own._replace(loaded={path: each})


def _documents(source: Source) -> list[Source]:
    from ..readers.formats import is_job
    from ..readers.yaml_tree import documents

    return documents(source) if is_job(source) else []


def _run(number: int) -> Outcome:
    command, job = _work[number]
    words = Wording(job.settings.language)
    try:
        return computed(command, job)
    except (InputError, MemoryError) as error:
        return failed(error, words)
    except Exception as error:  # a fault of the program must not cost the other jobs
        return failed(InputError(say("batch.crashed", cause=repr(error))), words)
    finally:
        gc.collect(0)


@contextmanager
def _outcomes(
    command: Command, jobs: Sequence[Job], most: int | None
) -> Iterator[Iterable[Outcome]]:
    """Yields the outcomes in the jobs' order, and ends every worker afterwards."""
    _work[:] = [(command, each) for each in jobs]
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    if (count := min(most or cores or 1, len(jobs))) == 1 or not hasattr(os, "fork"):
        yield map(_run, range(len(jobs)))
        return
    import multiprocessing
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    def in_order(futures: list[Any]) -> Iterator[Outcome]:
        for number in range(len(futures)):
            try:
                yield futures[number].result()
            except BrokenProcessPool:  # the system has ended a worker, as for want of memory
                yield _alone(number)
            futures[number] = None

    def _alone(number: int) -> Outcome:
        with suppress(BrokenProcessPool), ProcessPoolExecutor(1, fork, _leave_signals) as own:
            return own.submit(_run, number).result()
        return failed(MemoryError(), Wording(jobs[number].settings.language))

    fork, others = multiprocessing.get_context("fork"), set(multiprocessing.active_children())
    pool = ProcessPoolExecutor(count, fork, _leave_signals)
    usual = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        yield in_order([pool.submit(_run, number) for number in range(len(jobs))])
    finally:
        signal.signal(signal.SIGTERM, usual)
        for worker in set(multiprocessing.active_children()) - others:
            worker.kill()
        pool.shutdown()


def _leave_signals() -> None:
    """A worker leaves Ctrl-C to the process that started it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)


def _write(job: Job, outcome: Outcome) -> list[tuple[str, bytes]]:
    """Writes a job's outputs, and returns the CSV that must wait for the other jobs' heads."""
    tables = []
    for destination, data in zip_longest(job.destinations, outcome.outputs):
        if destination.path is None and destination.form == "json":
            own = (
                json.loads(data) if data else {"format": 1, "points": [], "errors": [outcome.worst]}
            )
            destination.write(json.dumps({"job": job.name} | own).encode() + b"\n")
        elif data is None:
            continue
        elif destination.path is None and destination.form == "csv":
            tables.append((job.name, data))
        elif destination.path is None and destination.form == "text":
            title = f"==> {printable(job.name)} <==\n"
            destination.write(title.encode(destination.screen().encoding, "replace") + data + b"\n")
        else:
            destination.write(data)
    return tables


def _joined(tables: Sequence[tuple[str, bytes]]) -> bytes:
    """Returns one table with the columns of all, after a first one for the job."""
    heads, rows = {"job": None}, []
    for name, data in tables:
        own, *lines = csv.reader(io.StringIO(data.decode()))
        heads |= dict.fromkeys(own)
        guarded = next(csv.reader([cell(name)]))[0]
        rows += [{"job": guarded, **dict(zip(own, line, strict=True))} for line in lines]
    writer = csv.DictWriter(text := io.StringIO(), list(heads), lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue().encode()


def _summary(words: Wording, jobs: Sequence[Job], outcomes: Sequence[Outcome]) -> Table:
    rows = [
        [printable(job.name), *(str(each.counts.get(e) or "") for e in STATUSES), each.worst]
        for job, each in zip(jobs, outcomes, strict=True)
    ]
    counts = [(words(f"status.{status}"), NUMBER) for status in STATUSES]
    heads = [(words("head.job"), NAME), *counts, (words("head.worst"), PROSE)]
    return without_empty(Table(heads, rows))
