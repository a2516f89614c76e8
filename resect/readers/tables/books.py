"""Field books in rows and columns."""

import re
from collections.abc import Sequence
from itertools import accumulate, islice
from operator import ne, or_

from ...messages.errors import InputError, fault
from ...messages.message import excerpt, say
from ...model.fieldbook import BACKSIGHT, CODE, FACE, Book, Complaints
from ...model.observations import OF_SIGHTS
from ...model.points import ListedPoint
from .blanks import starts_as_number
from .columns import DITTO, Columns, Entry, filled_down, is_blank
from .damage import cut_short, spilt_rows
from .heads import MEASURED
from .layout import COMMENT
from .measures import read_measures, row_deviations, with_each_reading, with_tripod_heights
from .offsets import offset_columns, with_offsets
from .table import CellTable
from .traverses import compare_printed
from .turning import side_column
from .vocabulary import ANGLES, DISTANCES, NAMES, meaning

_FAILED = "#[A-Z/0]+[!?]|#N/A"  # as a spreadsheet shows a formula that has failed
_FACES = {
    **dict.fromkeys(("1", "i", "l", "fl", "f1", "left", "d", "direct"), 1.0),
    **dict.fromkeys(("2", "ii", "r", "fr", "f2", "right", "reverse"), 2.0),
}


def read_book(columns: Columns) -> None:
    """Adds a table of sights to the draft."""
    draft, table = columns.draft, columns.table
    station = columns.one("station")
    target = columns.one("target") or columns.one("id", among=_point_names(columns))
    if target is None:
        raise columns.refuse(say("header.no_target"))
    columns.ignore(each for each in columns.having("id") if each.head.concepts == {"number"})
    offsets = offset_columns(columns)
    refusals = _refusals(columns)
    if station:
        _known_stations(columns, station)
    backsight = columns.one("backsight")
    labels: dict[str, Sequence[str]] = {}
    if backsight and backsight.filled:
        labels[BACKSIGHT] = ["" if is_blank(cell) else cell for cell in backsight.cells]
    if codes := columns.code():
        labels[CODE] = codes

    stations = filled_down(station.cells) if station else [table.source.stem] * len(table.lines)
    changes = map(ne, stations, islice(stations, 1, None))
    if rounds := columns.one("set"):
        sets = filled_down(rounds.cells)
        changes = map(or_, changes, map(ne, sets, islice(sets, 1, None)))
    if station and table.commented:
        hidden = _after_hidden_stations(table, station, stations)
        changes = map(or_, changes, (row in hidden for row in range(1, len(stations))))
    readings = read_measures(columns, BACKSIGHT in labels)
    measures = row_deviations(columns)
    if face := columns.one("face"):
        measures[FACE] = columns.each(face, _face)
    book = Book(
        file=table.source.name,
        lines=table.lines,
        setups=list(accumulate(changes, initial=0))[: len(stations)],
        stations=stations,
        targets=target.cells,
        measures=measures,
        labels=labels,
        sigma=draft.settings.sigma,
        distance_sigma=draft.settings.sigma_distance,
        zenith_sigma=draft.settings.zenith_sigma,
        faults=table.faults,
        refusals=refusals,
        states_zeniths=bool(columns.having("zenith")),
        unnamed=not station,
        assumed=list(filter(draft.settings.assumes, OF_SIGHTS)),
    )
    _refuse_unknown_names(columns, station, target)
    book = with_each_reading(with_tripod_heights(book, columns), readings)
    book = with_offsets(book, columns, offsets) if offsets else book
    compare_printed(columns, book)
    if "" in book.targets or "" in book.stations:
        book = _without_headings(book)
    draft.add(book)


def _known_stations(columns: Columns, station: Entry) -> None:
    """A book may bring its own control, as converted files do. The user's lists go before it."""
    draft, table = columns.draft, columns.table
    north, east, height = (
        next(
            (columns.take(e) for e in columns.entries if re.match(rf"known_{part}\b", e.text)), None
        )
        for part in ("north", "east", "height")
    )
    if not north or not east:
        return
    codes = columns.code() or [""] * len(table.lines)
    rows = zip(*map(columns.lengths, (north, east)), columns.heights(height), strict=True)
    for row, (x, y, z) in enumerate(rows):
        name, place = station.cells[row], table.source.place(table.lines[row])
        if (x is None) != (y is None) or (x is not None and not name):
            table.faults.setdefault(row, say("row.incomplete"))
        elif name and (x, z) != (None, None) and name not in draft.governing:
            position = None if x is None or y is None else complex(x, y)
            draft.list_point(name, ListedPoint(position, place, z, codes[row]))


def _refuse_unknown_names(columns: Columns, station: Entry | None, target: Entry) -> None:
    """Refuses what may name stations or backsights, without which the setups would be wrong."""
    unknown = columns.unknown()
    if (side := side_column(columns)) and not columns.is_used(side):
        raise columns.refuse(say("header.side", head=side.label), (side, "face"))
    names = (
        {*target.cells, *columns.draft.listed, *(station.cells if station else ())}
        if unknown
        else ()
    )
    for entry in (each for each in unknown if not columns.is_used(each)):
        own = set(entry.cells) - DITTO
        repeats = len(own) < len(entry.cells) and not any(re.search(r"\d[.,]\d", e) for e in own)
        known = own.issubset(names) and (repeats or not all(map(str.isdigit, own)))
        if not station and (
            (repeats and entry.position < target.position)
            or (known and entry.cells != target.cells)
        ):
            raise columns.refuse(say("header.names", head=entry.label), (entry, "station"))
        if (
            station
            and known
            and not all(map(str.isdigit, own))
            and entry.cells != target.cells
            and not columns.having("backsight")
        ):
            raise columns.refuse(say("header.names", head=entry.label), (entry, "backsight"))
    # Without a column of stations, a known point on a row of its own may head a block.
    table = columns.table
    for row, cells in (
        enumerate(zip(*table.columns, strict=True)) if not station and table.widths else ()
    ):
        if (
            cells[0]
            and not any(cells[1:])
            and row < len(table.lines) - 1
            and (not row or cells[0] in columns.draft.listed)
        ):
            raise fault(table.source.place(table.lines[row]), say("header.block", text=cells[0]))


def _point_names(columns: Columns) -> list[Entry]:
    """A running number often stands before the targets' names."""
    return [each for each in columns.having("id") if each.head.concepts != {"number"}]


def _refusals(columns: Columns) -> Complaints:
    """The rows whose values do not mean what their heads say."""
    table = columns.table
    refusals: Complaints = {}
    for entry in columns.having("station")[:1]:
        text = "".join(entry.cells)
        for row in range(len(entry.cells)) if "?" in text or "#" in text else ():
            if re.match(rf"\?|{_FAILED}", entry.cells[row]):
                table.faults[row] = say("row.no_station", text=excerpt(entry.cells[row]))
    unused = [each for each in columns.having("offset", "correction") if not columns.is_used(each)]
    for entry in map(columns.take, unused):
        idle = r"[+-]?0*[.,]?0*\s*[a-z]*" + r"|1([.,]0*)?" * (entry.head.field == "correction")
        rows = [
            row
            for row, cell in enumerate(entry.cells)
            if not is_blank(cell) and not (starts_as_number(cell) and re.fullmatch(idle, cell))
        ]
        if entry.head.field == "offset":
            for row in rows:
                cell = excerpt(entry.cells[row])
                refusals.setdefault(row, say("row.offset", head=excerpt(entry.text), text=cell))
        elif rows:
            notice = say("notice.not_applied", head=excerpt(entry.text))
            columns.ledger.tell(table.layout.head_line, notice)
    numeric = [each for each in columns.having(*ANGLES, *DISTANCES) if each.filled]
    for row, complaint in spilt_rows(table, numeric).items():
        table.faults.setdefault(row, complaint)
    if cut := cut_short(table, numeric):
        complaint, refused = cut
        if refused:
            refusals[len(table.lines) - 1] = complaint
        else:
            columns.ledger.tell(table.lines[-1], complaint)
    return refusals


def commented_sights(table: CellTable) -> tuple[list[int], list[int]]:
    """Returns the lines starting with # that are surely rows, and those that may be."""
    fields = [meaning(head).field for head in table.heads]
    if not table.commented or fields[0] not in NAMES:
        return [], []
    naming = [at for at, field in enumerate(fields) if field in NAMES]
    names = {name for at in naming for name in table.columns[at]}
    sure, unsure = [], []
    for line, cells in table.commented.items():
        values = [cell for field, cell in zip(fields, cells, strict=False) if field in MEASURED]
        name = cells[0].strip()
        if not re.match(r"#[^\s#]", name) or not any(starts_as_number(v.strip()) for v in values):
            continue
        if name in names or re.match(_FAILED, name):
            sure.append(line)
        elif name[1:] not in names:  # otherwise the row of a known name is commented out
            unsure.append(line)
    return sure, unsure


def _after_hidden_stations(table: CellTable, station: Entry, stations: list[str]) -> set[int]:
    """Rows with no station of their own, below a comment that hides another station's first row."""
    hidden = set()
    for row, line in enumerate(table.lines):
        if station.cells[row] or not row:
            continue
        for above in range(table.lines[row - 1] + 1, line):
            cells = table.commented.get(above, [])
            own = re.sub(COMMENT, "", "".join(cells[station.position :][:1])).strip()
            if own not in ("", stations[row]) and any(map(starts_as_number, cells[2:])):
                table.faults[row] = say("row.hidden_station", line=above, name=excerpt(own))
                hidden.add(row)
    return hidden


def _without_headings(book: Book) -> Book:
    """A row with nothing but a station, and perhaps its height or backsight, opens its setup."""
    keep = []
    sights = [column for name, column in book.measures.items() if name in (*ANGLES, *DISTANCES)]
    for row, (station, target) in enumerate(zip(book.stations, book.targets, strict=True)):
        measured = any(column[row] is not None for column in sights)
        if (measured and not target) or (target and not station):
            book.faults.setdefault(row, say("row.no_name"))
        keep.append(bool(target) or row in book.faults or row in book.refusals)
    if BACKSIGHT in book.labels:
        backsights = list(book.labels[BACKSIGHT])
        for row in range(1, len(keep)):
            if not keep[row - 1] and book.setups[row - 1] == book.setups[row]:
                backsights[row] = backsights[row] or backsights[row - 1]
        book = book._replace(labels=book.labels | {BACKSIGHT: backsights})
    return book.rows(keep)


def _face(text: str) -> float:
    if (key := re.sub("^(face|lage) ?", "", text.lower())) not in _FACES:
        raise InputError(say("row.face", text=excerpt(text)))
    return _FACES[key]
