"""The readings as a CSV field book that brings its known points along."""

from collections.abc import Iterator
from itertools import count
from math import isnan, sin, sqrt, tau

from ...messages.message import Message, say
from ...model import fieldbook as columns
from ...model.fieldbook import BACKSIGHT, CODE, FACE, SIGMA, SIGMA_DISTANCE, SIGMA_ZENITH, Book
from ...model.kinds import ANGLE, AZIMUTH, DIRECTION, DISTANCE, PLANE_SIGHTS, RISE, SLOPE, ZENITH
from ...model.network import USUAL_DISTANCE_SIGMA, USUAL_SIGMA
from ...model.observations import Observation
from ...values.angles import MGON, format_angle, radians_per
from ..cells import cell
from . import Converted, Input
from .losses import options_to_repeat

Row = dict[str, str | float | None]
_ANGLES = (DIRECTION, AZIMUTH, ZENITH)
_LENGTHS = (SLOPE, DISTANCE, "dh", "hi", "ht", "known_north", "known_east", "known_height")
_ORDER = ("station", "set", "target", FACE, *_ANGLES, *_LENGTHS[:5], CODE)
_ORDER_AFTER = (SIGMA, SIGMA_ZENITH, SIGMA_DISTANCE, *_LENGTHS[5:], "remark")


def convert(read: Input) -> Converted:
    """Returns the book, and notices of what it cannot hold."""
    network, writer = read.report.network, _Writer(read)
    rows: list[Row] = []
    for name in dict.fromkeys((*network.known, *network.levels)):
        at = network.known.get(name)
        rows.append({"station": name, CODE: network.codes.get(name)})
        rows[-1] |= {"known_height": network.levels.get(name)}
        if at is not None:
            rows[-1] |= {"known_north": at.real, "known_east": at.imag}
    for each in read.measurements:
        rows += writer.of_book(each) if isinstance(each, Book) else writer.of_observation(each)
    lost = [say("convert.kinds", kinds=list(writer.unheld.values()))] * bool(writer.unheld)
    return Converted(writer.text(rows), lost + options_to_repeat(read, in_gama=False))


class _Writer:
    def __init__(self, read: Input) -> None:
        self.read, self.network, self.words = read, read.report.network, read.report.words
        self.unheld: dict[str, Message] = {}
        self.further_sets = count(max(_setups(read), default=0) + 1)

    def _corrected(self, row: Row, file: str, setup: int) -> Row:
        """A book has no column for a constant or a scale, so its distances take them."""
        settings = self.read.report.settings
        constant = self.read.constants.get(file, settings.constant)
        own = self.network.occupations.get(setup)
        scale = own.scale if own and settings.scale == 1 and not settings.crs else settings.scale
        slope, level, zenith = (row.get(key) for key in (SLOPE, DISTANCE, ZENITH))
        if isinstance(slope, float):
            row[SLOPE] = slope = slope + constant
            if level is None and isinstance(zenith, float) and scale != 1:
                row[DISTANCE] = slope * abs(sin(zenith)) * scale
        if isinstance(level, float):
            row[DISTANCE] = (level + constant) * scale
        if setup in self.network.turns and isinstance(reading := row.get(DIRECTION), float):
            row[DIRECTION], row[AZIMUTH] = None, (reading + self.network.turns[setup]) % tau
        return row

    def of_book(self, book: Book) -> Iterator[Row]:
        spoilt = {book.setups[row] for row in book.faults}
        excluded = {each.names for each in self.network.excluded}
        usual: Row = {
            SIGMA: book.sigma * (book.sigma != USUAL_SIGMA) or None,
            SIGMA_ZENITH: book.zenith_sigma * (book.zenith_sigma != USUAL_SIGMA) or None,
            SIGMA_DISTANCE: None
            if book.distance_sigma == USUAL_DISTANCE_SIGMA
            else _rule(*book.distance_sigma),
        }
        names = {
            key: key for key in (*_ANGLES, SLOPE, DISTANCE, FACE, "hi", "ht", SIGMA, SIGMA_ZENITH)
        }
        for index, setup in enumerate(book.setups):
            station, target = book.stations[index], book.targets[index]
            row: Row = usual | {"station": station, "set": str(setup), "target": target}
            row |= {
                head: value
                for key, head in (names | {RISE: "dh"}).items()
                if (value := book.value(key, index)) is not None
            }
            if constant := book.value(SIGMA_DISTANCE, index):
                row[SIGMA_DISTANCE] = _rule(
                    constant, book.value(columns.SIGMA_RELATIVE, index) or 0
                )
            row[CODE] = book.labels[CODE][index] if CODE in book.labels else None
            if setup in spoilt or index in book.refusals or (station, target) in excluded:
                fault = book.faults.get(index) or book.refusals.get(index)
                row["remark"] = self.words.text(book.place(index).tell(fault)) if fault else None
                row["comment"] = "# "
            row = self._corrected(row, book.file, setup)
            if (angle := book.value(ANGLE, index)) is None:
                yield row
            else:
                sigma = book.value(SIGMA, index) or book.sigma
                yield from self._angle(row, book.labels[BACKSIGHT][index], angle, sigma)

    def _angle(self, row: Row, back: str, angle: float, sigma: float) -> Iterator[Row]:
        """An angle is a set of two directions."""
        row |= {"set": str(next(self.further_sets)), SIGMA: sigma / sqrt(2)}
        second = row.get(FACE) == 2 or (isinstance(z := row.get(ZENITH), float) and z > tau / 2)
        kept = {key: row.get(key) for key in ("station", "set", SIGMA, "comment")}
        yield kept | {"target": back, DIRECTION: 0.0}
        yield row | {DIRECTION: (angle + tau / 2 * second) % tau}

    def of_observation(self, each: Observation) -> Iterator[Row]:
        if each.kind not in PLANE_SIGHTS:
            self.unheld[each.kind] = say(f"kind.{each.kind}")
            return
        row: Row = {"station": each.at, "set": str(each.setup), "target": each.to}
        if each.kind == ANGLE:
            yield from self._angle(row, each.back or "", each.value, each.sigma)
        else:
            row[each.kind] = each.value % tau if each.angular else each.value
            row |= {SIGMA: each.sigma} if each.angular else {SIGMA_DISTANCE: _rule(each.sigma, 0)}
            yield self._corrected(row, each.file, each.setup)

    def _cell(self, key: str, value: str | float | None) -> str:
        if value is None or isinstance(value, str):
            return cell(value or "")
        if isnan(value):  # it was unreadable
            return "?"
        if key in _LENGTHS:
            return f"{value / self.words.metres_per_unit:z.{max(self.words.decimals, 6)}f}"
        if key == FACE:
            return "I" * int(value)
        if key not in _ANGLES:
            return f"{value / MGON:.6f}"
        if self.words.unit == "dms":
            return format_angle(value, "dms", 2)
        return f"{value / radians_per(self.words.unit):.{9 if self.words.unit == 'rad' else 7}f}"

    def text(self, rows: list[Row]) -> str:
        filled = {key for row in rows for key, value in row.items() if value not in (None, "")}
        filled |= {"station", "target"} | ({DIRECTION} if filled.isdisjoint(_ANGLES) else set())
        keys = [key for key in (*_ORDER, *_ORDER_AFTER) if key in filled]
        units = dict.fromkeys(_ANGLES, self.words.unit) | dict.fromkeys(
            _LENGTHS, self.words.length_unit
        )
        units |= dict.fromkeys((SIGMA, SIGMA_ZENITH), "mgon")
        heads = (f"{key} [{units[key]}]" if key in units else key for key in keys)
        lines = [",".join(heads).replace(",distance", ",horizontal distance")]
        for row in rows:
            cells = (self._cell(key, row.get(key)) for key in keys)
            lines.append(str(row.get("comment") or "") + ",".join(cells))
        return "\n".join(lines) + "\n"


def _rule(constant: float, relative: float) -> str:
    return f"{constant * 1000:.6g}mm" + f"+{relative * 1e6:.6g}ppm" * bool(relative)


def _setups(read: Input) -> Iterator[int]:
    for each in read.measurements:
        yield max(each.setups, default=0) if isinstance(each, Book) else each.setup
