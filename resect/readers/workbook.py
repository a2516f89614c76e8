"""Workbooks (xlsx, xls, ods): each sheet is read as the CSV file that it would be saved as."""

import csv
import re
import zipfile
from collections.abc import Iterator, Sequence
from datetime import date, datetime, time, timedelta
from io import BytesIO, StringIO
from unicodedata import normalize

from ..messages.errors import InputError, fault
from ..messages.message import Message, excerpt, say
from ..parsing.angles import DATE_MARK
from .draft import Draft
from .ledger import Ledger
from .source import MEGABYTE, Source
from .tables import holds_book, read_table
from .titles import close
from .workbook_display import Display, column_number, displays, shown

LARGEST_UNPACKED = 256 * MEGABYTE
MOST_CELLS = 20_000_000  # of a sheet's rectangle, which is held whole however empty it is
_Rows = Sequence[Sequence[object]]
_EPOCH = datetime(1899, 12, 31)
_LONGEST_ANGLE = timedelta(hours=401)


def read_workbook(draft: Draft, source: Source, as_list: bool) -> None:
    """Adds each sheet that holds points or sights to the draft."""
    unused, used = [], False
    for name, rows, display in _sheets(source, draft.notices):
        # A known point serves only if a sight names it, so that a hidden one does no harm.
        with_hidden = as_list and not draft.settings.whole_lists
        text = _as_text(rows, display, with_hidden)
        sheet = Source(f"{source.name} [{name}]", text)
        ledger = Ledger(sheet)
        if text and not (as_list and holds_book(sheet)) and read_table(draft, ledger, as_list):
            close(draft, ledger)
            draft.notices += map(sheet.place().tell, _told(rows, display, with_hidden))
            used = True
        elif text.strip():
            unused.append(excerpt(name))
    if not used:
        raise fault(source.place(), say("workbook.nothing", names=unused or ["–"]))
    if unused:
        draft.notices.append(source.place().tell(say("workbook.unused", names=unused)))


def _sheets(source: Source, notices: list[Message]) -> list[tuple[str, _Rows, Display]]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    try:
        shown = _inspected(source) if source.data.startswith(b"PK") else {}
        book = CalamineWorkbook.from_filelike(BytesIO(source.data))
        sheets: list[tuple[str, _Rows, Display]] = []
        for each in book.sheets_metadata:
            if each.visible == SheetVisibleEnum.Visible and each.typ == SheetTypeEnum.WorkSheet:
                rows = book.get_sheet_by_name(each.name).to_python(skip_empty_area=False)
                sheets.append(
                    (each.name, rows, shown.get(each.name, Display(set(), set(), {}, {})))
                )
            else:
                notices.append(source.place().tell(say("workbook.hidden", name=excerpt(each.name))))
        return sheets
    except (InputError, KeyboardInterrupt, MemoryError):
        raise
    except BaseException as error:  # a panic of the library's Rust is no Exception
        raise fault(source.place(), say("workbook.damaged", cause=excerpt(str(error)))) from None


def _inspected(source: Source) -> dict[str, Display]:
    """Returns how each sheet is shown, and refuses what would not fit into memory."""
    with zipfile.ZipFile(BytesIO(source.data)) as archive:
        if sum(each.file_size for each in archive.infolist()) > LARGEST_UNPACKED:
            raise fault(source.place(), say("workbook.large", limit=LARGEST_UNPACKED // MEGABYTE))
        for name in archive.namelist():
            if re.fullmatch(r"xl/worksheets/[^/]+\.xml|content\.xml", name):
                text = archive.read(name)
                if _cells(text) > MOST_CELLS:
                    raise fault(source.place(), say("workbook.wide", limit=MOST_CELLS))
        return displays(archive)


def _cells(sheet: bytes) -> int:
    if b"<table:table-row" in sheet:  # OpenDocument repeats cells and rows by a count
        rows = columns = 0
        for row in sheet.split(b"<table:table-row")[1:]:
            repeats = re.match(rb'[^>]*rows-repeated="(\d+)"', row)
            before = row[: row.rfind(b"office:value-type") + 1]
            rows += int(repeats[1]) if repeats else 1
            width = sum(map(int, re.findall(rb'columns-repeated="(\d+)"', before)))
            if before and rows * (columns := max(columns, width + 1)) > MOST_CELLS:
                return rows * columns
        return 0
    filled = re.findall(rb'<c r="([A-Z]+)(\d+)"[^>]*(?<!/)>', sheet)
    letters = max((each for each, _ in filled), key=lambda e: (len(e), e), default=b"")
    return column_number(letters.decode()) * max((int(row) for _, row in filled), default=0)


def _as_text(rows: _Rows, display: Display, with_hidden: bool) -> str:
    cells = [list(map(_cell, row)) for row in rows]
    for (row, column), code in display.formats.items():
        if isinstance(value := _at(rows, row, column), float):
            cells[row][column] = shown(value, code) or cells[row][column]
    for (row, column), address in display.broken.items():
        cells += [[] for _ in range(row + 1 - len(cells))]
        cells[row] += [""] * (column + 1 - len(cells[row]))
        cells[row][column] = f"? ({address})"
    for row in () if with_hidden else display.hidden_rows.intersection(range(len(cells))):
        cells[row] = []
    text = StringIO()
    csv.writer(text, "excel-tab", lineterminator="\n").writerows(cells)
    return normalize("NFC", text.getvalue())


def _at(rows: _Rows, row: int, column: int) -> object:
    return rows[row][column] if row < len(rows) and column < len(rows[row]) else ""


def _told(rows: _Rows, display: Display, with_hidden: bool) -> Iterator[Message]:
    """Yields a notice for each way in which the sheet shows something else than it holds."""
    filled = {at for at, row in enumerate(rows) if any(each != "" for each in row)}
    if hidden := [row + 1 for row in sorted(display.hidden_rows & filled)]:
        yield say("workbook.hidden_used" if with_hidden else "workbook.hidden_rows", rows=hidden)
    columns = sorted(display.hidden_columns)
    if hidden := [at + 1 for at in columns if any(_at(rows, row, at) != "" for row in filled)]:
        yield say("workbook.hidden_columns", columns=hidden)
    examples = {
        code: (value, text)
        for cell, code in reversed(display.formats.items())
        if isinstance(value := _at(rows, *cell), float)
        if (text := shown(value, code)) and text != _cell(value)
    }
    if examples:
        pairs = [f"{_cell(value)} → {text}" for value, text in examples.values()]
        yield say("workbook.formats", examples=pairs)
    if display.broken:
        yield say("workbook.errors", cells=list(display.broken.values()))


def _cell(value: object) -> str:
    if isinstance(value, float):
        # Fifteen digits are what a spreadsheet shows, and 100.0 is the point 100.
        return f"{value:.15g}" if abs(value) >= 1e-4 else f"{value:.15f}".rstrip("0").rstrip(".")
    if isinstance(value, time):
        value = datetime.combine(_EPOCH, value) - _EPOCH
    elif isinstance(value, date):
        moment = value if isinstance(value, datetime) else datetime.combine(value, time())
        if not timedelta() <= moment - _EPOCH < _LONGEST_ANGLE:
            return f"{moment:%Y-%m-%d} {DATE_MARK}"
        value = moment - _EPOCH
    if isinstance(value, timedelta):  # typed as 123:45:06, and taken for hours
        minutes, milliseconds = divmod(round(abs(value).total_seconds() * 1000), 60_000)
        sign, seconds = "-" * (value < timedelta()), f"{milliseconds / 1000:06.3f}"
        return f"{sign}{minutes // 60}:{minutes % 60:02}:{seconds.removesuffix('.000')}"
    return " ".join(str(value).replace("\0", "").split("\n")).replace("\r", "")
