"""The errors that users are meant to see."""

from collections.abc import Iterator
from contextlib import contextmanager

from .message import Message, Place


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
    """What the error says, not yet put into a language."""
    return error._what


def fault(place: Place, what: Message | str) -> InputError:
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
