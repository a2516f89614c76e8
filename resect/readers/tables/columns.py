"""A table's columns, as the readers of lists and books take them."""

from collections.abc import Callable, Container, Iterable
from functools import partial
from itertools import accumulate
from math import nan
from typing import NamedTuple

from ...messages.errors import InputError, UndecidedError, fault, reason
from ...messages.message import Message, excerpt, say
from ...model.fieldbook import Column, Complaints
from ...model.inputs import ColumnUse
from ...parsing.angles import LARGEST as LARGEST_ANGLE
from ...parsing.lengths import FEET, Lengths
from ...parsing.numbers import Numbers
from ...values.angles import UNITS, radians_per
from ...values.lengths import METRES_PER
from ..draft import Draft
from ..ledger import Ledger
from .layout import is_number
from .stated import name_of, with_advice
from .table import CellTable
from .vocabulary import ANGLES, NUMERIC, Head, meaning, unit_in

DITTO = frozenset(("", '"', "〃"))
_NOT_MEASURED = ("", "n/a", "na", "#n/a", "null", "none")


def is_blank(cell: str) -> bool:
    """Returns whether a cell is empty, or marked as not measured."""
    return cell.strip("-–—").lower() in _NOT_MEASURED


class Entry(NamedTuple):
    """One column."""

    position: int
    text: str  # of its head
    head: Head
    cells: list[str]
    label: str  # which names it in the ledger

    @property
    def filled(self) -> bool:
        return not all(map(is_blank, self.cells))


class Columns:
    """Those that a reader does not take are reported, unless they are empty or remarks."""

    def __init__(self, draft: Draft, ledger: Ledger, table: CellTable) -> None:
        self.draft, self.ledger, self.table = draft, ledger, table
        self.entries = []
        for at, (text, cells) in enumerate(zip(table.heads, table.columns, strict=True)):
            label = f"'{text.strip()}'" if text.strip() else f"{at + 1}"
            label += f" ({at + 1})" * (table.heads.count(text) > 1 and bool(text.strip()))
            self.entries.append(Entry(at, text.strip(), meaning(text), cells, label))
        self._used: dict[int, str] = {}  # the meaning of each column that was taken
        self._units_from_column()
        self._beside_station()
        idle = [each for each in self.having("zone") if len(set(each.cells)) == 1]
        idle += [each for each in self.entries if each.head.field == "remark" or not each.filled]
        self.record = ledger.open(
            "column",
            table.layout.head_line,
            {entry.label: entry for entry in self.entries},
            {each.label for each in idle},
        )
        numeric = [each.cells for each in self.having(*NUMERIC) if each.head.field != "elevation"]
        self.numbers = Numbers.of(numeric, draft.defaults.decimal_mark, table.layout.delimiter)

    def refuse(self, complaint: Message, *meanings: tuple[Entry, str]) -> InputError:
        """Returns the error about the header. ``meanings`` are those that would settle it."""
        if meanings:
            named = [
                (e.text if e.text and "=" not in e.text else str(e.position + 1), m)
                for e, m in meanings
            ]
            complaint = with_advice(complaint, named)
        return fault(self.table.source.place(self.table.layout.head_line), complaint)

    def _units_from_column(self) -> None:
        """A column of units serves the heads that state none."""
        for column in [each for each in self.having("unit") if each.filled]:
            spelled = set(filter(None, column.cells))
            unit = unit_in(min(spelled)) or "unclear"
            if {unit_in(each) for each in spelled} != {unit} or unit == "unclear":
                raise self.refuse(say("header.unit_column", head=column.label))
            for entry in self.having(*NUMERIC, "sx", "sy", "sz"):
                if not entry.head.unit and (entry.head.field in ANGLES) == (unit in UNITS):
                    self.entries[entry.position] = entry._replace(
                        head=entry.head._replace(unit=unit)
                    )
            self.entries[column.position] = column._replace(head=Head("remark"))

    def _beside_station(self) -> None:
        """Beside a column of stations, "from" is the backsight, and "setup" numbers the sets."""
        for entry in self.having("station"):
            field = {"from": "backsight", "von": "backsight", "setup": "set"}.get(
                entry.text.lower()
            )
            if field and len(self.having("station")) > 1:
                self.entries[entry.position] = entry._replace(head=Head(field))

    def having(self, *fields: str) -> list[Entry]:
        return [entry for entry in self.entries if entry.head.field in fields]

    def take(self, entry: Entry, name: str = "") -> Entry:
        """Returns a column, and notes that it is used: as its head says, or as ``name``."""
        self.record.take(entry.label)
        self._used[entry.position] = name or name_of(entry.head)
        return entry

    def is_used(self, entry: Entry) -> bool:
        """Returns whether a column has been taken."""
        return entry.position in self._used

    def uses(self) -> list[ColumnUse]:
        """Returns what each column of the file was taken for."""
        defaults, found = self.draft.defaults, []
        for written, entry in zip(self.table.layout.heads, self.entries, strict=False):
            if (
                written.strip() and not self.table.heads[entry.position]
            ):  # a part of another's value
                entry = next((e for e in self.entries[entry.position :] if e.text), entry)
            name, unit = self._used.get(entry.position), entry.head.unit
            is_angle = entry.head.field in ANGLES and name != "height"
            if not unit and (is_angle or entry.head.field in NUMERIC or name in ("bs", "is", "fs")):
                bare = any(map(is_number, entry.cells[:20]))
                unit = ((defaults.unit if is_angle else defaults.length_unit or "m") or "") * bare
            head = written.strip() if self.table.layout.head_lines else ""
            found.append(ColumnUse(head, name, unit if name and unit else None))
        return found

    def unknown(self) -> list[Entry]:
        """Returns the filled columns whose heads mean nothing."""
        return [each for each in self.entries if not each.head.field and each.filled]

    def ignore(self, entries: Iterable[Entry]) -> None:
        for entry in entries:
            self.record.take(entry.label)

    def one(
        self, *fields: str, loosely: bool = False, among: Container[Entry] = ()
    ) -> Entry | None:
        """The column of a field. Of several, it is the one whose head has nothing besides."""
        found = [e for e in self.having(*fields) if loosely or not e.head.loose]
        found = [entry for entry in found if not among or entry in among]
        ranked = sorted(((not e.filled, e.head.loose, _is_qualified(e)), e) for e in found)
        if len(ranked) > 1 and ranked[0][0] == ranked[1][0] and ranked[0][1].filled:
            one, other = (excerpt(entry.text) for _, entry in ranked[:2])
            complaint = say("header.twice", one=one, other=other, field=fields[0])
            raise self.refuse(complaint, (ranked[1][1], "-"))
        return self.take(ranked[0][1]) if ranked else None

    def first(self, *fields: str) -> Entry | None:
        """For a field that no result depends on. The other columns of it are reported."""
        found = [each for each in self.having(*fields) if each.filled and not each.head.loose]
        return self.take(found[0]) if found else None

    def code(self) -> list[str] | None:
        self.ignore(codes := [each for each in self.having("code") if each.filled])
        if not codes:
            return None
        return self.take(min(codes, key=lambda each: "code" not in each.text.lower())).cells

    def angle_unit(self, entry: Entry) -> str | None:
        if entry.head.unit not in ("", *UNITS):
            choices = "[gon], [deg], [dms], [rad], [mil]"
            raise self.refuse(say("header.unit", head=excerpt(entry.text), choices=choices))
        return entry.head.unit or self.draft.defaults.unit

    def angles(self, entry: Entry, faults: Complaints | None = None) -> Column:
        unit, draft = self.angle_unit(entry), self.draft
        self.ledger.bare_angles |= not entry.head.unit and any(map(is_number, entry.cells[:20]))
        if unit and unit != "dms" and (plain := self.numbers.plain(entry.cells, LARGEST_ANGLE)):
            draft.unit = draft.unit or unit
            return list(map(radians_per(unit).__mul__, plain))
        parse = partial(draft.angle, unit=unit, bearing=entry.head.field == "azimuth")
        return self.each(entry, parse, faults)

    def _lengths(self, entry: Entry, counted: bool) -> Lengths:
        if entry.head.unit not in ("", FEET, *METRES_PER):
            if entry.head.unit in UNITS and entry.head.field in ("x", "y", "east", "north"):
                raise self.refuse(say("header.geographic"))
            choices = "[m], [mm], [cm], [km], [ft], [usft]"
            raise self.refuse(say("header.unit", head=excerpt(entry.text), choices=choices))
        source = self.table.source.name if counted else None
        return self.draft.lengths(self.numbers, source, entry.head.unit)

    def lengths(self, entry: Entry) -> Column:
        lengths = self._lengths(entry, True)
        return lengths.plain(entry.cells) or self.each(entry, lengths.length)

    def length_of(self, entry: Entry, cell: str) -> float:
        return self._lengths(entry, False).length(cell)

    def heights(self, entry: Entry | None, refused: bool = False) -> Column:
        """The plane does not depend on these, so what is wrong with them spoils no row."""
        nothing: list[float | None] = [None] * len(self.table.lines)
        if entry is None:
            return nothing
        faults: Complaints = {}
        try:
            lengths = self._lengths(entry, False)
            if not entry.head.unit and entry.head.field != "distance":
                self.draft.bare_heights[self.table.source.name] = None
            values = lengths.plain(entry.cells) or self.each(entry, lengths.length, faults)
        except InputError:
            self.ledger.skip("column", entry.label, self.table.layout.head_line)
            return nothing
        for row in faults if not refused or not self.draft.settings.heights else ():
            self.ledger.skip("cell", entry.cells[row], self.table.lines[row])
        return values

    def tripod_heights(self, entry: Entry, complaints: Complaints) -> Column:
        """Returns hi or ht. An unreadable one is NaN, so as not to pass for the one above."""
        values = list(self.heights(entry, refused=True))
        for row, cell in enumerate(entry.cells) if None in values else ():
            if values[row] is None and cell.strip('-–—"〃') and row not in self.table.faults:
                values[row] = nan
                what = say("row.height", head=entry.label, text=excerpt(cell))
                complaints[self.table.lines[row]] = what
        return values

    def each(
        self, entry: Entry, parse: Callable[[str], float], faults: Complaints | None = None
    ) -> list[float | None]:
        table = self.table
        faults = table.faults if faults is None else faults
        values: list[float | None] = []
        for row, cell in enumerate(entry.cells):
            value = None
            try:
                if not is_blank(cell) and row not in table.faults:
                    value = parse(cell)
            except UndecidedError as error:
                place = table.source.place(table.lines[row])
                raise UndecidedError(place.tell(reason(error))) from None
            except InputError as error:
                faults[row] = reason(error)
            values.append(value)
        return values


def _is_qualified(entry: Entry) -> bool:
    """Whether a head has words that add no meaning, as "Grid X" has beside a plain "X"."""
    return entry.head.words > len(entry.head.concepts) and entry.head.field not in ANGLES


def filled_down(cells: list[str]) -> list[str]:
    """Returns the cells with each empty one, or ditto mark, as the one above."""

    def own_or_above(above: str, cell: str) -> str:
        return above if cell in DITTO else cell

    return list(accumulate(cells, own_or_above)) if not DITTO.isdisjoint(cells) else cells
