"""The pieces that every kind of protocol is made of."""

from collections.abc import Iterable

from ..messages.wording import Wording
from . import working
from .document import Block, Heading, Illustrator, Note, Table
from .outcomes import legends
from .remarks import remarks
from .report import NOTICE, Remark, Report


def notes(words: Wording, told: Iterable[Remark]) -> list[Block]:
    """Returns a paragraph for each remark."""
    return [
        Note(
            f"{words(f'level.{level}')}: {words.text(message)}",
            "plain" if level == NOTICE else "warning",
        )
        for level, message in told
    ]


def section(words: Wording, key: str, table: Table, legend: bool = False) -> list[Block]:
    """Returns a table with its title and perhaps its legend, or nothing if it has no rows."""
    if not table.rows:
        return []
    notes = [Note(words(f"legend.{key}")), *legends(words, table)] if legend else []
    return [Heading(words(f"title.{key}"), 3), table, *notes]


def told(report: Report) -> list[Block]:
    """Returns a paragraph for each error, warning and notice of the run."""
    return notes(report.words, remarks(report))


def worked(report: Report, pictures: Illustrator | None) -> list[Block]:
    """Returns the steps and controls of an everyday computation."""
    protocols = report.solution.worked
    return [
        block for each in protocols for block in working.method(report.words, each, bool(pictures))
    ]


def summary_note(report: Report) -> Note:
    """Returns the line that ends a run."""
    summary = report.verdict.summary
    return Note(report.words.text(summary.message), "warning" if summary.first else "result")
