"""Settles what the rows of each book mean, before any reading is reduced."""

from itertools import compress
from operator import eq

from ..messages.message import Place, say
from ..model.fieldbook import BACKSIGHT, Book, FieldBook
from ..model.observations import Observation
from .backsights import counted_from_backsights
from .slopes import with_zeniths


def arrange_books(field_book: FieldBook) -> FieldBook:
    """Returns the field book with each book's zenith angles, backsights and setups settled."""
    measurements: list[Book | Observation] = []
    notices, last_setup = list(field_book.notices), field_book.last_setup
    for book in field_book.measurements:
        if not isinstance(book, Book):
            measurements.append(book)
        elif book.lines:
            if book.unnamed:
                name = book.stations[0]
                notices.append(Place(book.file).tell(say("notice.no_station", name=name)))
            book, told = with_zeniths(book)
            notices += told
            if BACKSIGHT in book.labels:
                book, told = counted_from_backsights(book, field_book.listed)
                notices += told
            measurements.append(book := _numbered(_with_self_sights_marked(book), last_setup + 1))
            last_setup = book.setups[-1]
    return field_book._replace(measurements=measurements, notices=notices, last_setup=last_setup)


def _with_self_sights_marked(book: Book) -> Book:
    rows = compress(range(len(book.lines)), map(eq, book.stations, book.targets))
    faults = {row: say("row.self_sight", name=book.targets[row]) for row in rows} | book.faults
    return book._replace(faults={row: e for row, e in faults.items() if row not in book.refusals})


def _numbered(book: Book, first: int) -> Book:
    occupations = {first + setup: each for setup, each in book.occupations.items()}
    numbers = list(range(first, first + max(book.setups) + 1))  # shared, which saves memory
    return book._replace(
        setups=list(map(numbers.__getitem__, book.setups)), occupations=occupations
    )
