"""Workbooks (xlsx, xls, ods): each sheet is read as the CSV file that it would be saved as."""

import csv
import re
import zipfile
from collections.abc import Iterable
from datetime import date, datetime, time, timedelta
from io import BytesIO, StringIO
from unicodedata import normalize

from ..messages.errors import InputError, fault
from ..messages.message import Message, Place, excerpt, say
from ..parsing.angles import DATE_MARK
from .draft import Draft
from .ledger import Ledger
from .source import MEGABYTE, Source
from .tables import holds_book, read_table

LARGEST_UNPACKED = 256 * MEGABYTE
MOST_CELLS = 20_000_000  # of a sheet's rectangle, which is held whole however empty it is
_EPOCH = datetime(1899, 12, 31)
_LONGEST_ANGLE = timedelta(hours=401)


def read_workbook(draft: Draft, source: Source, as_list: bool) -> None:
    """Adds each sheet that holds points or sights to the draft."""
    unused, used = [], False
    for name, text in _sheets(source, draft.notices):
        sheet = Source(f"{source.name} [{name}]", text)
        ledger = Ledger(sheet)
        if text and not (as_list and holds_book(sheet)) and read_table(draft, ledger, as_list):
            draft.notices += ledger.close()
            used = True
        elif text.strip():
            unused.append(excerpt(name))
    if not used:
        raise fault(source.place(), say("workbook.nothing", names=unused or ["–"]))
    if unused:
        draft.notices.append(source.place().tell(say("workbook.unused", names=unused)))


def _sheets(source: Source, notices: list[Message]) -> list[tuple[str, str]]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    try:
        if source.data.startswith(b"PK"):
            notices += _inspected(source)
        book = CalamineWorkbook.from_filelike(BytesIO(source.data))
        sheets = []
        for each in book.sheets_metadata:
            if each.visible == SheetVisibleEnum.Visible and each.typ == SheetTypeEnum.WorkSheet:
                rows = book.get_sheet_by_name(each.name).to_python(skip_empty_area=False)
                sheets.append((each.name, _as_text(rows)))
            else:
                notices.append(source.place().tell(say("workbook.hidden", name=excerpt(each.name))))
        return sheets
    except (InputError, KeyboardInterrupt, MemoryError):
        raise
    except BaseException as error:  # a panic of the library's Rust is no Exception
        raise fault(source.place(), say("workbook.damaged", cause=excerpt(str(error)))) from None


def _inspected(source: Source) -> list[Message]:
    """Refuses what would not fit into memory, and tells of formulas that have failed."""
    notices = []
    with zipfile.ZipFile(BytesIO(source.data)) as archive:
        if sum(each.file_size for each in archive.infolist()) > LARGEST_UNPACKED:
            raise fault(source.place(), say("workbook.large", limit=LARGEST_UNPACKED // MEGABYTE))
        for name in archive.namelist():
            if re.fullmatch(r"xl/worksheets/[^/]+\.xml|content\.xml", name):
                text = archive.read(name)
                if _cells(text) > MOST_CELLS:
                    raise fault(source.place(), say("workbook.wide", limit=MOST_CELLS))
                if failed := re.findall(rb'<c r="(\w+)"[^>]* t="e"', text):
                    cells = [each.decode() for each in failed]
                    notices.append(Place(source.name).tell(say("workbook.errors", cells=cells)))
    return notices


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
    width = sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))
    return width * max((int(row) for _, row in filled), default=0)


def _as_text(rows: Iterable[Iterable[object]]) -> str:
    text = StringIO()
    csv.writer(text, "excel-tab", lineterminator="\n").writerows(map(_cell, row) for row in rows)
    return normalize("NFC", text.getvalue())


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
