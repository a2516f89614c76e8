"""Where a result goes: standard output, or a file that is written whole or not at all."""

import codecs
import os
import stat
import sys
from collections.abc import Container, Mapping
from contextlib import suppress

from ..messages.errors import InputError, system_cause
from ..messages.message import say
from ..reports.report import Screen
from ..reports.writers import BINARY
from ..settings.table import FORMATS
from .terminal import columns, is_terminal

_ENDINGS = {**{f".{form}": form for form in FORMATS}, ".htm": "html", ".xml": "landxml"}
_ENDINGS |= dict.fromkeys(("", ".txt", ".log"), "text")


def identity(path: str) -> tuple[int, int] | None:
    """Returns what tells a file from all others, whatever it is called. "-" is standard input."""
    with suppress(OSError):
        status = os.stat(0 if path == "-" else path)
        return status.st_dev, status.st_ino
    return None


class Destination:
    """Standard output or a file, and the form that is to be written there."""

    def __init__(
        self,
        path: str | None,
        form: str | None,
        inputs: Container[tuple[int, int] | None],
        endings: Mapping[str, str] | None,
    ) -> None:
        """Refuses at once what could only fail after the computation."""
        endings = endings or _ENDINGS
        self.path = None if path == "-" else path
        ending = os.path.splitext(self.path or "")[1].lower()
        self.form = form or endings.get(ending, "")
        self.on_terminal = self.path is None and is_terminal(sys.stdout)
        self._check_binary(self.on_terminal)
        if self.path is None:
            if sys.stdout is None:
                raise InputError(say("output.closed"))
            return
        if os.path.isdir(self.path) or not os.path.isdir(os.path.dirname(self.path) or "."):
            raise InputError(say("output.no_folder", path=path))
        if identity(self.path) in inputs:
            raise InputError(say("output.is_input", path=path))
        if form is None and ending not in endings:
            raise InputError(
                say(
                    "output.ending",
                    path=path,
                    ending=ending,
                    endings=", ".join(filter(None, endings)),
                )
            )

    def _check_binary(self, on_terminal: bool) -> None:
        if on_terminal and self.form in BINARY:
            raise InputError(say("output.terminal", name=self.form.upper(), form=self.form))

    def screen(self) -> Screen:
        if self.path is not None:
            return Screen()
        encoding = codecs.lookup(getattr(sys.stdout, "encoding", None) or "utf-8").name
        if not self.on_terminal:
            return Screen(encoding=encoding)
        plain = os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb"
        # Windows' old console shows colour codes as text.
        old_console = os.name == "nt" and "WT_SESSION" not in os.environ
        return Screen(min(columns(sys.stdout), 120), encoding, not plain and not old_console)

    def shows_remarks(self) -> bool:
        """Whether the user has just read the warnings in the protocol, on the same terminal."""
        return self.form == "text" and self.on_terminal and is_terminal(sys.stderr)

    def write(self, data: bytes) -> None:
        try:
            if self.path is None:
                _to_standard_output(data)
            elif os.path.exists(self.path) and not os.path.isfile(self.path):
                with open(self.path, "wb") as device:
                    self._check_binary(device.isatty())
                    device.write(data)
            else:
                _replace(os.path.realpath(self.path), data)
        except BrokenPipeError:
            pass  # the reader, such as head, has all that it wants
        except OSError as error:
            name, cause = self.path or "standard output", system_cause(error)
            raise InputError(say("output.failed", name=name, cause=cause)) from None


def _to_standard_output(data: bytes) -> None:
    try:
        rest = memoryview(data)
        while rest:  # an unbuffered stream may take only a part
            rest = rest[sys.stdout.buffer.write(rest) :]
        sys.stdout.flush()
    except OSError:
        # Python would try again at exit, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise


def _replace(path: str, data: bytes) -> None:
    draft = os.path.join(os.path.dirname(path), f".resect-{os.urandom(6).hex()}.part")
    try:
        with open(draft, "xb") as file:
            if os.path.exists(path):
                os.close(os.open(path, os.O_WRONLY))  # a write-protected file stays
                os.chmod(draft, stat.S_IMODE(os.stat(path).st_mode))
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        os.replace(draft, path)
    finally:
        with suppress(OSError):
            os.unlink(draft)
