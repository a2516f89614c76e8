"""Arranges a solution as a document. The terminal, HTML and PDF all set this one record."""

from copy import copy

from ..messages.wording import printable
from .document import Document, Illustrator
from .facts import facts_of, short_names
from .report import Report
from .sections import summary_note


def compose(report: Report, pictures: Illustrator | None = None) -> Document:
    """Returns the protocol. With ``pictures`` it is one for paper."""
    if pictures:
        report = report._replace(words=copy(report.words))
        report.words.short_names = short_names(list(report.files))
    blocks = report.presentation.blocks(report, pictures)
    task, title = report.words(f"title.{report.command}"), printable(report.settings.title)
    summary = summary_note(report) if report.is_judged else None
    blocks = [summary, *blocks] if summary and pictures else blocks
    facts = facts_of(report, bool(pictures))
    return Document(title or task, task if title else "", facts, blocks, summary)
