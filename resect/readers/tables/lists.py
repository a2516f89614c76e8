"""Coordinate lists and field books in CSV or plain text."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import accumulate, compress, islice
from operator import ne, or_

from ...messages.errors import InputError, UndecidedError, located, reason
from ...messages.message import excerpt, say
from ...model.solution import SUSPECT, WEAK
from ...values.angles import radians_per
from ...values.axes import NORTH_EAST
from ..book import Book, Column, add_book, station_named_after
from ..draft import Draft
from ..text.angles import LARGEST as LARGEST_ANGLE
from ..text.numbers import Numbers
from .headers import ANGLES, LENGTHS
from .table import Table

_NOT_MEASURED = ("", "n/a", "na", "#n/a", "null", "none")
_FACES = {"1": 1.0, "i": 1.0, "l": 1.0, "fl": 1.0, "2": 2.0, "ii": 2.0, "r": 2.0, "fr": 2.0}


def is_book(table: Table) -> bool:
    return "target" in table.columns


def read_list(draft: Draft, table: Table) -> None:
    source, names = table.source, table.cells["id"]
    numbers = _numbers(draft, table)
    by_compass = "north" in table.columns
    axes = NORTH_EAST if by_compass else draft.default_axes(source.name)
    xs, ys = (
        _lengths(table, numbers, field) for field in (("x", "y"), ("north", "east"))[by_compass]
    )
    statuses = table.cells.get("status", [""] * len(names))
    for row, (name, x, y, status) in enumerate(zip(names, xs, ys, statuses, strict=True)):
        place = source.place(table.lines[row])
        if row in table.faults:
            draft.spoilt.setdefault(name, place.tell(table.faults[row]))
        elif x is not None and y is not None and name:
            draft.list_point(name, axes.to_plane(x, y), place)
            if status in (WEAK, SUSPECT):
                draft.cautions[name] = place.tell(say("notice.shaky", name=name, status=status))
        elif x is not None or y is not None:
            draft.spoilt.setdefault(name, place.tell(say("row.incomplete")))
        elif name:
            draft.cautions[name] = place.tell(say("notice.no_coordinates", name=name))


def read_book(draft: Draft, table: Table) -> None:
    source, cells, faults = table.source, table.cells, table.faults
    numbers = _numbers(draft, table)
    measures: dict[str, Column] = {}
    for field in cells:
        if field in ANGLES:
            measures[field] = _angles(draft, table, numbers, field)
        elif field in LENGTHS:
            measures[field] = _distances(table, numbers, field)
        elif field == "face":
            measures[field] = _each(table, field, _face)
    if {"distance", "zenith"} <= cells.keys() and "slope" not in cells:
        notice = say("notice.horizontal", head=table.columns["distance"].head)
        draft.survey.notices.append(source.place(table.head_line).tell(notice))

    targets = cells["target"]
    if "station" in cells:
        stations = _filled_down(cells["station"])
    else:
        stations = [station_named_after(draft, source.name)] * len(targets)
    changes = map(ne, stations, islice(stations, 1, None))
    if "set" in cells:
        sets = _filled_down(cells["set"])
        changes = map(or_, changes, map(ne, sets, islice(sets, 1, None)))
    setups = list(accumulate(changes, initial=0))[: len(targets)]
    book = Book(source.name, table.lines, setups, stations, targets, measures, faults)
    if "" in targets or "" in stations:
        book = _without_headings(book)
    add_book(draft, book)


def _without_headings(book: Book) -> Book:
    """A row with nothing but a station only opens its setup."""
    keep = []
    for row, (station, target) in enumerate(zip(book.stations, book.targets, strict=True)):
        measured = any(column[row] is not None for column in book.measures.values())
        if (measured and not target) or (target and not station):
            book.faults.setdefault(row, say("row.no_name"))
        keep.append(bool(target) or row in book.faults)
    rows = compress(range(len(keep)), keep)
    faults = {new: book.faults[old] for new, old in enumerate(rows) if old in book.faults}
    return book.rows(keep)._replace(faults=faults)


def _filled_down(cells: list[str]) -> list[str]:
    def own_or_above(above: str, cell: str) -> str:
        return cell or above

    return list(accumulate(cells, own_or_above)) if "" in cells else cells


def _numbers(draft: Draft, table: Table) -> Numbers:
    columns = [cells for field, cells in table.cells.items() if field in ANGLES + LENGTHS]
    return Numbers.of(columns, draft.defaults.decimal_mark, table.delimiter == ";")


def _angles(draft: Draft, table: Table, numbers: Numbers, field: str) -> Column:
    with located(table.source.place(table.head_line)):
        unit = table.columns[field].angle_unit() or draft.defaults.unit
    if unit and unit != "dms" and (plain := numbers.plain(table.cells[field], LARGEST_ANGLE)):
        draft.unit = draft.unit or unit
        return list(map(radians_per(unit).__mul__, plain))
    return _each(table, field, partial(draft.angle, unit=unit))


def _lengths(table: Table, numbers: Numbers, field: str) -> Column:
    with located(table.source.place(table.head_line)):
        metres = table.columns[field].metres()
    if plain := numbers.plain(table.cells[field]):
        return list(map(metres.__mul__, plain))
    return _each(table, field, partial(numbers.length, metres_per_unit=metres))


def _distances(table: Table, numbers: Numbers, field: str) -> Column:
    """Instruments write a zero where they measured none."""
    values = _lengths(table, numbers, field)
    for row, value in enumerate(values):
        if value and value < 1e-6:
            text = excerpt(table.cells[field][row])
            table.faults.setdefault(row, say("number.distance", text=text))
    return [value or None for value in values]


def _face(text: str) -> float:
    if text.lower() not in _FACES:
        raise InputError(say("row.face", text=excerpt(text)))
    return _FACES[text.lower()]


def _each(table: Table, field: str, parse: Callable[[str], float]) -> Sequence[float | None]:
    values: list[float | None] = []
    for row, cell in enumerate(table.cells[field]):
        value = None
        try:
            if cell.strip("-–—").lower() not in _NOT_MEASURED and row not in table.faults:
                value = parse(cell)
        except UndecidedError as error:
            raise UndecidedError(table.source.place(table.lines[row]).tell(reason(error))) from None
        except InputError as error:
            table.faults[row] = reason(error)
        values.append(value)
    return values
