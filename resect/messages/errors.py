"""The errors that users are meant to see."""

import errno
from collections.abc import Iterator
from contextlib import contextmanager

from .message import Message, Place, say


class InputError(ValueError):
    """The input cannot be used. The text names the place, the value and the cure."""

    def __init__(self, what: Message | str) -> None:
        super().__init__(what)
        self._what = what

    def __str__(self) -> str:
        from .wording import Wording

        return Wording().text(self._what)


class UndecidedError(InputError):
    """A value has several readings. That concerns its whole file, not one row of it."""


def reason(error: InputError) -> Message | str:
    """Returns what the error says, not yet put into a language."""
    return error._what


def system_cause(error: OSError) -> Message | str:
    """Returns why a file cannot be read or written, in the user's language where it is usual."""
    name = errno.errorcode.get(error.errno or 0)
    if name in ("ENOENT", "EACCES", "EISDIR", "ENOTDIR", "ENOSPC", "EROFS"):
        return say(f"system.{name}")
    return (error.strerror or str(error)).lower()


def fault(place: Place, what: Message | str) -> InputError:
    """Returns an input error that names its file and line."""
    return InputError(place.tell(what))


@contextmanager
def located(place: Place) -> Iterator[None]:
    """Adds the place to any input error raised inside."""
    try:
        yield
    except InputError as error:
        if isinstance(what := reason(error), Message) and what.key == "place.tell":
            raise
        raise type(error)(place.tell(reason(error))) from None
