"""From readings to observations. It knows faces, rounds and slopes, and no file format."""

from collections.abc import Sequence

from ..messages.errors import InputError
from ..messages.message import say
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


def reduce_list(field_book: FieldBook, choices: Choices, command: str) -> Survey:
    """For a command that works on coordinates alone: the typed points, or else all in order."""
    survey = field_book.survey
    if field_book.measurements:
        raise InputError(say("cogo.observations", command=command))
    if not field_book.picks and field_book.spoilt:
        raise InputError(next(iter(field_book.spoilt.values())))
    entries = [(e.place, name) for name, own in field_book.listed.items() for e in own]
    ranks = {file: rank for rank, file in enumerate(dict.fromkeys(at.file for at, _ in entries))}
    entries.sort(key=lambda entry: (ranks[entry[0].file], entry[0].line))
    names = field_book.picks or [name for _, name in entries]
    survey.route = [name for name in names if field_book.position(name) is not None]
    lacking = [name for name in names if field_book.position(name) is None]
    if field_book.picks and lacking:
        raise InputError(say("cogo.no_position", names=lacking))
    if not field_book.picks:
        lacking += [name for name in field_book.cautions if name not in field_book.listed]
        survey.notices += [say("cogo.left_out", names=lacking)] * bool(lacking)
    settle_known(field_book, choices._replace(free=False, sigma_control=None))
    return survey
