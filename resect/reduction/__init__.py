"""From readings to observations. It knows faces, rounds and slopes, and no file format."""

from collections.abc import Sequence

from ..messages.errors import InputError
from ..model.fieldbook import Book, FieldBook
from ..model.kinds import KINDS
from ..model.survey import Choices, Survey
from .corrections import correct_distances
from .exclusion import exclude_sights
from .known import settle_known


def reduce_survey(
    field_book: FieldBook, choices: Choices, exclude: Sequence[Sequence[str]], whole: bool
) -> Survey:
    """With ``whole``, one unreadable row makes all of the input unusable."""
    survey = field_book.survey
    for entry in field_book.measurements:
        if isinstance(entry, Book):
            from .books import reduce_book

            reduce_book(field_book, entry, choices)
        else:
            (survey.vertical if KINDS[entry.kind].vertical else survey.observations).append(entry)
            if field_book.kept is not None:
                field_book.kept.append(entry)
    field_book.measurements.clear()  # a large book is freed before it is solved
    usable = survey.observations or survey.vertical or field_book.kept
    if survey.faults and (whole or not usable):
        raise InputError(survey.faults[0])
    exclude_sights(survey, exclude)
    settle_known(field_book, choices)
    correct_distances(survey, choices, field_book.constants)
    return survey
