"""Things to tell the user, kept as data until a report puts them into a language."""

from collections.abc import Iterator
from typing import Any, NamedTuple

STANDARD_INPUT = "standard input"  # as a file's name


class Message(NamedTuple):
    """A key of the catalogues in ``lang/``, and the values for its blanks."""

    key: str
    values: dict[str, Any]


def say(key: str, /, **values: Any) -> Message:
    """Returns the message of this key, with the values for its blanks."""
    return Message(key, values)


class Place(NamedTuple):
    """Where a value came from: a file and its line, or an option and line 0."""

    file: str
    line: int = 0

    def message(self) -> Message:
        if self.line:
            return say("place.line", file=self.file, line=self.line)
        return say("place.file", file=self.file)

    def tell(self, what: Message | str) -> Message:
        return say("place.tell", place=self.message(), what=what)


def excerpt(text: str) -> str:
    """Returns a user's value, short enough to quote in a message."""
    return text if len(text) <= 60 else text[:57] + "..."


def joined(*messages: Message | None) -> Message | None:
    """Returns the messages that are not None as one, or None if there are none."""
    parts = list(filter(None, messages))
    return say("word.sentences", parts=parts) if len(parts) > 1 else next(iter(parts), None)


def within(value: Any) -> Iterator[Message]:
    """Yields a message and all those in its blanks, in their order."""
    if isinstance(value, Message):
        yield value
        for each in value.values.values():
            yield from within(each)
    elif isinstance(value, list | tuple):
        for each in value:
            yield from within(each)
