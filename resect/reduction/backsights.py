"""Books that name a backsight on each row: their values are angles from it, or circle readings."""

from collections.abc import Container
from itertools import groupby

from ..messages.message import Message, Place, say
from ..model.fieldbook import BACKSIGHT, Book
from ..model.kinds import ANGLE, DIRECTION


def counted_from_backsights(book: Book, listed: Container[str]) -> tuple[Book, list[Message]]:
    """Returns the book with its circle values parted into angles and directions, and notices."""
    kind = ANGLE if ANGLE in book.measures else DIRECTION
    if not (values := book.measures.get(kind)):
        return book, []
    backsights = list(book.labels[BACKSIGHT])
    columns: dict[str, list[float | None]] = {
        name: [None] * len(values) for name in (ANGLE, DIRECTION)
    }
    setups, told = [], {"notice.zeroed": dict[str, None](), "notice.unzeroed": dict[str, None]()}
    setup = -1
    for _, group in groupby(range(len(values)), book.setups.__getitem__):
        rows = list(group)
        _fill(book, backsights, rows)
        for back, same in groupby(rows, backsights.__getitem__):
            run, setup = list(same), setup + 1
            sighted = {book.targets[row] for row in run if values[row] is not None}
            station = book.stations[run[0]]
            # A reading to the backsight itself shows that these are readings of one circle.
            angles = bool(back and sighted) and back not in sighted
            if angles and kind == DIRECTION:
                known = sum(name in listed for name in (station, *sighted))
                angles = len(run) < len(rows) or known < 2
                told["notice.zeroed" if angles else "notice.unzeroed"][station] = None
            for row in run:
                columns[ANGLE if angles else DIRECTION][row] = values[row]
            setups += [setup] * len(run)
    notices = [
        Place(book.file).tell(say(key, stations=list(stations)))
        for key, stations in told.items()
        if stations
    ]
    measures, labels = {**book.measures, **columns}, book.labels | {BACKSIGHT: backsights}
    return book._replace(setups=setups, measures=measures, labels=labels), notices


def _fill(book: Book, backsights: list[str], rows: list[int]) -> None:
    """An empty cell repeats the one above, except in the row that sights the next backsight."""
    above = ""
    for row in rows:
        ahead = backsights[row + 1] if row < rows[-1] else ""
        if not backsights[row]:
            backsights[row] = ahead if ahead == book.targets[row] else above
        above = backsights[row]
