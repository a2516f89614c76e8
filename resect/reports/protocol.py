"""Arranges a solution as a document. The terminal, HTML and PDF all set this one record."""

from copy import copy

from ..messages.wording import printable
from .document import Document, Illustrator
from .facts import facts_of, short_names
from .report import Report


def compose(report: Report, pictures: Illustrator | None = None) -> Document:
    """Returns the protocol. With ``pictures`` it is one for paper."""
    if pictures:
        report = report._replace(words=copy(report.words))
        report.words.short_names = short_names(list(report.files))
    blocks = report.presentation.blocks(report, pictures)
    task, title = report.words(f"title.{report.command}"), printable(report.settings.title)
    return Document(title or task, task if title else "", facts_of(report, bool(pictures)), blocks)
