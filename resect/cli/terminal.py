"""Standard error: messages, and the progress of long runs."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TextIO

from ..messages.wording import Wording
from ..values.progress import Progress, no_progress

_PATIENCE = 1.0  # seconds before progress shows
_TICK = 0.25


def is_terminal(stream: TextIO | None) -> bool:
    """Returns whether a stream is open and shown to a person."""
    return stream is not None and stream.isatty()


def columns(stream: TextIO) -> int:
    """Returns the width of a stream's terminal, or 80."""
    with suppress(OSError):
        return os.get_terminal_size(stream.fileno()).columns or 80
    return 80


def tell(*messages: str) -> None:
    """Writes messages to standard error: one line each for a log, and wrapped for a person."""
    if not messages or sys.stderr is None:
        return
    from ..reports.transliteration import fit_encoding

    lines = [
        fit_encoding(message, (sys.stderr.encoding or "utf-8").lower()) for message in messages
    ]
    if is_terminal(sys.stderr):
        from textwrap import fill

        width = max(columns(sys.stderr), 30)
        lines = [
            fill(line, width, break_on_hyphens=False, break_long_words=False)
            if len(line) > width
            else line
            for line in lines
        ]
    _write("\n".join(lines) + "\n")


def _write(text: str) -> None:
    try:
        sys.stderr.write(text)
        sys.stderr.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stderr.fileno())


@contextmanager
def progress_line(words: Wording, reads_input: bool) -> Iterator[Progress]:
    """Yields the function that takes a run's progress.

    A thread draws it, since reading or inverting is one long call.
    """
    if not is_terminal(sys.stderr) or (reads_input and is_terminal(sys.stdin)):
        yield no_progress
        return
    from threading import Event, Thread
    from time import monotonic

    state, finished, started = ["reading", ""], Event(), monotonic()

    def note(stage: str, done: int, total: int) -> None:
        state[:] = stage, f" {100 * done // total} %" if total > 1 else ""

    def draw() -> None:
        if finished.wait(_PATIENCE):
            return
        while True:
            stage, share = state
            _write(
                f"\r{words(f'progress.{stage}')}{share}, {monotonic() - started:.0f} s".ljust(30)
            )
            if finished.wait(_TICK):
                _write("\r".ljust(30) + "\r")
                return

    thread = Thread(target=draw, daemon=True)
    thread.start()
    try:
        yield note
    finally:
        finished.set()
        thread.join()
