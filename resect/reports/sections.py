"""The pieces that every kind of protocol is made of."""

from collections.abc import Iterable
from typing import Protocol

from ..messages.wording import Wording
from ..model.solution import Calculation, Closure
from . import working
from .document import Block, Heading, Note, Table
from .remarks import NOTICE, Remark, remarks
from .report import Report


class Illustrator(Protocol):
    def figure(self, calculation: Calculation) -> list[Block]: ...
    def triangle(self, closure: Closure) -> list[Block]: ...
    def overview(self, large: bool = False) -> list[Block]: ...
    def network(self, height: float) -> list[Block]: ...
    def details(self) -> list[Block]: ...


def notes(words: Wording, told: Iterable[Remark]) -> list[Block]:
    return [
        Note(
            f"{words(f'level.{level}')}: {words.text(message)}",
            "plain" if level == NOTICE else "warning",
        )
        for level, message in told
    ]


def section(words: Wording, key: str, table: Table, legend: bool = False) -> list[Block]:
    if not table.rows:
        return []
    notes = [Note(words(f"legend.{key}"))] if legend else []
    return [Heading(words(f"title.{key}"), 3), table, *notes]


def told(report: Report) -> list[Block]:
    return notes(report.words, remarks(report))


def worked(report: Report, pictures: Illustrator | None) -> list[Block]:
    """The steps and controls of an everyday computation."""
    protocols = report.solution.worked
    return [
        block for each in protocols for block in working.method(report.words, each, bool(pictures))
    ]
