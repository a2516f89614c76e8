"""Tells a table's rows of data from its totals, means, page feet and the titles of its blocks."""

import re
from bisect import bisect
from collections.abc import Collection
from itertools import accumulate

from ...messages.errors import fault
from ...messages.message import excerpt, say
from ..ledger import Ledger
from .blanks import starts_as_number
from .table import CellTable
from .vocabulary import NAMES, meaning

_SUMMARY = (
    r"(?:sub|grand )?totals?|sums?|summen?|gesamt|[Σ∑]|means?|averages?|avg|mittel(?:wert)?"
    r"|durchschnitt|centroid|schwerpunkt"
)
_STATISTIC = (
    r"min(?:imum)?|max(?:imum)?|count|anzahl|st(?:andar)?d\.? ?(?:dev(?:iation)?|abw)|range"
)
_PAGE = (
    r"(?:page|seite|blatt|sheet) \d+(?: ?(?:of|von|/) ?\d+)?|- ?\d+ ?-|\(?continued.*|fortsetzung.*"
)
_STATION = (
    r"(?:station|stn|standpunkt|standpkt|set-?up(?: at)?|occupied|instrument at|at)\b"
    r"[ .:=]+([^\s,;]+)(.*)"
)
_HI = (
    r"(?i)[\s,;]*\(?(?:hi|ih|i|h\.i\.|instrument height|instrumentenhöhe)"
    r"[ :=]*([\d.,]+ ?(?:m|ft)?)\)?[\s,;]*"
)
_PARCEL = (
    r"(?:parcel|lot|plot|flurst(?:ü|ue)ck|parzelle|grundst(?:ü|ue)ck)\b"
    r"[ .:#]*(?:no\.? |nr\.? )?(.+)"
)


def _is(pattern: str, cell: str) -> re.Match[str] | None:
    return re.fullmatch(rf"(?i)(?:{pattern})[ .:=]*", cell.strip(' \f#/"*'))


def classed(table: CellTable, ledger: Ledger, listed: Collection[str]) -> CellTable:
    """Returns the table with only its data. The titles of its blocks go into the ledger."""
    fields = [meaning(head).field for head in table.heads]
    naming = [at for at, field in enumerate(fields) if field in (*NAMES, "line") or not at]
    labels = {
        cell
        for at in naming
        for cell in set(table.columns[at])
        if len(cell) > 2 or cell in "Σ∑"
        if not cell[-1:].isdigit() or " " in cell or ":" in cell
    }
    summaries = {cell for cell in labels if _is(_SUMMARY, cell) and cell not in listed}
    summaries |= {cell for cell in labels if summaries and _is(_STATISTIC, cell)}
    stations = [table.columns[at] for at, field in enumerate(fields) if field == "station"]
    titles = {cell for cell in labels if _is(_PAGE, cell) or _is_title(cell)}.difference(listed)
    if not summaries and not titles:
        return table

    keep = []
    for row, cells in enumerate(zip(*table.columns, strict=True)):
        names = [cells[at] for at in naming if cells[at]]
        alone = not any(map(starts_as_number, filter(None, cells[1:]))) or _is(_PAGE, cells[0])
        # A row with only a station's name opens its setup.
        opens = (
            bool(stations)
            and stations[0][row]
            and not _is(f"{_PAGE}|{_STATION}|.*:", stations[0][row])
        )
        if label := next((name for name in names if name in summaries), None):
            if not _sums_up(table, row) and not _is(_STATISTIC, label):
                ledger.tell(table.lines[row], say("skipped.summary", name=label))
        elif names and names[0] in titles and alone and not (opens and names[0].count(" ") < 3):
            ledger.remark(table.lines[row], " ".join(filter(None, cells)))
        else:
            keep.append(row)
    return table.only(keep)


def _is_title(cell: str) -> bool:
    return bool(cell.count(" ") > 1 or ":" in cell or _is(_STATION, cell) or _is(_PARCEL, cell))


def _sums_up(table: CellTable, row: int) -> bool:
    """Returns whether a number in this row is the sum or the mean of some just above it."""
    for column in table.columns:
        if (own := _number(column[row])) is not None:
            above = [e for e in map(_number, reversed(column[:row][-5000:])) if e is not None]
            sums = list(accumulate(above))[1:]
            if any(min(abs(own - e), abs(own - e / n)) < 0.0051 for n, e in enumerate(sums, 2)):
                return True
    return False


def _number(cell: str) -> float | None:
    return float(cell.replace(",", ".")) if re.fullmatch(r"[+-]?\d+([.,]\d+)?", cell) else None


def without_bare_totals(table: CellTable) -> CellTable:
    """Returns the table without a last row that has no name and sums the rows above it up."""
    fields, last = [meaning(head).field for head in table.heads], len(table.lines) - 1
    named = (own[-1] for field, own in zip(fields, table.columns, strict=True) if field in NAMES)
    if last > 1 and not any(named) and _sums_up(table, last):
        return table.only(range(last))
    return table


def with_titled_stations(table: CellTable, ledger: Ledger) -> CellTable:
    """Returns a book with the station, and perhaps its height, that each block's title names."""
    titles = {
        n: found
        for n, text in ledger.remarks.items()
        if (found := _is(_STATION, text.strip(",;\t")))
    }
    fields = [meaning(head).field for head in table.heads]
    if not titles or ("station" in fields and all(table.columns[fields.index("station")])):
        return table
    # Above a column of stations, a comment or a title on top may say anything.
    if "station" in fields:
        titles = {
            n: e
            for n, e in titles.items()
            if n not in table.commented and n > table.layout.head_line
        }
    heads, columns = list(table.heads), list(map(list, table.columns))

    def put(field: str, row: int, text: str) -> None:
        if field not in fields:
            fields.append(field)
            heads.append(field)
            columns.append([""] * len(table.lines))
        own = columns[fields.index(field)]
        own[row] = own[row] or text

    for line, (name, rest) in ((line, found.groups()) for line, found in titles.items()):
        height = re.fullmatch(_HI, rest)
        if rest.strip(" ,;:.") and not height:
            if line < table.layout.head_line and len(titles) == 1:
                continue  # prose
            raise fault(
                table.source.place(line),
                say("header.block", text=excerpt(ledger.remarks[line].strip())),
            )
        if (row := bisect(table.lines, line)) < len(table.lines):
            put("station", row, name)
            if height:
                put("hi", row, height[1].rstrip(".,"))
    return table._replace(heads=heads, columns=columns)


def titled_parcels(table: CellTable, ledger: Ledger) -> list[str]:
    """Returns for each row of a list the parcel that the title of its block names, if any."""
    titles = {
        n: found[1]
        for n, text in ledger.remarks.items()
        if (found := _is(_PARCEL, text.strip(",;\t")))
    }
    lines = sorted(titles)
    if not table.lines or not any(table.lines[0] < line < table.lines[-1] for line in lines):
        return [""] * len(table.lines)
    return [titles[lines[at - 1]] if (at := bisect(lines, line)) else "" for line in table.lines]
