"""Arranges a solution as a document. The terminal, HTML and PDF all set this one record."""

from copy import copy
from importlib import import_module

from ..messages.wording import printable
from .document import Document
from .facts import facts_of, short_names
from .figure import preparation, worked_figure
from .remarks import about_points, remarks
from .report import Report
from .sections import Illustrator, notes

_STEPS_ON_A_PAGE = 25  # with more, the result is overleaf, and warnings open the first page too
# The module that arranges each command's protocol. Only the one that is needed is loaded.
_MODULES = {
    "closure": "closure",
    "solve": "field_book",
    "inverse": "cogo.legs",
    "area": "cogo.legs",
    "stakeout": "cogo.stakes",
    "transform": "cogo.frames",
    "plan": "cogo.stands",
}


def compose(report: Report, pictures: Illustrator | None = None) -> Document:
    """With ``pictures`` the document is one for paper."""
    if pictures:
        report = report._replace(words=copy(report.words))
        report.words.short_names = short_names(report.survey.files)
    survey, solution, words = report.survey, report.solution, report.words
    if module := _MODULES.get(report.command, "checked_figure" * solution.has_surplus):
        blocks = import_module(f".{module}", __package__).blocks_of(report, pictures)
    else:
        (calculation,) = solution.calculations
        blocks = worked_figure(
            report, calculation, pictures, preparation(report, bool(pictures)), remarks(report)
        )
        steps = sum(len(protocol.steps) for protocol in calculation.protocols)
        if pictures and steps > _STEPS_ON_A_PAGE:
            blocks = notes(words, about_points(calculation.points)) + blocks
    task = words(f"title.{report.command}")
    title = printable(survey.head.get("title", ""))
    return Document(title or task, task if title else "", facts_of(report, bool(pictures)), blocks)
