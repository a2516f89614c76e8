"""Accounts for all of a file: each part is used, known to be harmless, or reported.

A reader gets a file's parts only through ``Ledger.open``, and what it leaves of them is reported.
So is each line that it never claims. A reader therefore cannot skip anything by forgetting it.
"""

from collections.abc import Container
from typing import Generic, TypeVar

from ..messages.message import Message, excerpt, say
from .source import Source

_Part = TypeVar("_Part")
_MOST_QUOTED = 3  # lines that are reported one by one


class Record(Generic[_Part]):
    """The named parts of one line, element or header."""

    def __init__(self, kind: str, line: int, parts: dict[str, _Part], harmless: Container[str]):
        self.kind, self.line, self._parts, self._harmless = kind, line, parts, harmless
        self._taken: set[str] = set()

    def __contains__(self, name: str) -> bool:
        return name in self._parts

    def peek(self, name: str) -> _Part | None:
        """Returns a part without counting it as used."""
        return self._parts.get(name)

    def take(self, name: str) -> _Part | None:
        self._taken.add(name)
        return self._parts.get(name)

    def dismiss(self) -> None:
        """For a record that is refused as a whole, or of no concern to this run."""
        self._taken.update(self._parts)

    def left(self) -> list[str]:
        return [n for n in self._parts if n not in self._taken and n not in self._harmless]


class Ledger:
    """Keeps account of which lines and fields of one file its reader has used."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.notices: list[Message] = []
        self.remarks: dict[int, str] = {}  # titles and comments, by their lines
        self.bare_angles = False  # whether --unit gave any angles their unit
        self._claimed: list[list[int]] = []
        self._skipped: dict[str, dict[str, list[int]]] = {}  # by kind and name: the lines
        self._open: Record[object] | None = None

    def claim(self, first: int, last: int | None = None) -> None:
        """Says that these lines are read."""
        last = first if last is None else last
        if self._claimed and self._claimed[-1][0] <= first <= self._claimed[-1][1] + 1:
            self._claimed[-1][1] = max(last, self._claimed[-1][1])
        else:
            self._claimed.append([first, last])

    def claim_all(self) -> None:
        """For a format whose parser passes over no line."""
        self.claim(1, self.source.text.count("\n") + 1)

    def remark(self, line: int, text: str) -> None:
        """A title or a comment. It is harmless, unless it gives the numbers another unit."""
        self.claim(line)
        self.remarks[line] = text

    def open(
        self, kind: str, line: int, parts: dict[str, _Part], harmless: Container[str] = ()
    ) -> Record[_Part]:
        """The record that was opened before this one is settled."""
        self._settle()
        self.claim(line)
        record = Record(kind, line, parts, harmless)
        self._open = record  # type: ignore[assignment]
        return record

    def dismiss(self) -> None:
        """The open record is refused as a whole."""
        self._open = None

    def skip(self, kind: str, name: str, line: int) -> None:
        self._skipped.setdefault(kind, {}).setdefault(name, []).append(line)

    def tell(self, line: int, what: Message) -> None:
        self.notices.append(self.source.place(line).tell(what))

    def close(self) -> list[Message]:
        self._settle()
        for kind, names in self._skipped.items():
            lines = sorted({line for each in names.values() for line in each})
            what = say(f"skipped.{kind}", names=list(map(excerpt, names)))
            if len(lines) > 1:
                what = say("skipped.again", what=what, lines=lines[1:])
            self.tell(lines[0], what)
        unread = self._unclaimed()
        for line, text in unread[:_MOST_QUOTED]:
            self.tell(line, say("skipped.line", text=excerpt(text)))
        if more := [line for line, _ in unread[_MOST_QUOTED:]]:
            self.tell(0, say("skipped.lines", lines=more))
        return self.notices

    def _settle(self) -> None:
        if record := self._open:
            for name in record.left():
                self.skip(record.kind, name, record.line)
        self._open = None

    def _unclaimed(self) -> list[tuple[int, str]]:
        text, gaps, reached = self.source.text, [], 0
        count = text.count("\n") + (not text.endswith("\n"))
        for first, last in [*sorted(self._claimed), [count + 1, count + 1]]:
            if first > reached + 1:
                gaps.append(range(reached + 1, min(first, count + 1)))
            reached = max(reached, last)
        lines = text.split("\n") if any(gaps) else []
        return [(n, kept) for gap in gaps for n in gap if (kept := lines[n - 1].strip())]
