"""The units that an instrument's file states, and its numbers in them."""

from math import pi, tau

from ...messages.errors import InputError, UndecidedError
from ...messages.message import excerpt, say
from ...model.instrument import Stored
from ...parsing.lengths import FEET
from ...parsing.numbers import LARGEST
from ...values.angles import ARC_SECOND, CIRCLE, radians_per
from ..draft import Draft
from ..ledger import Ledger


def number(text: str) -> float | None:
    """Returns a field's number, or None if it is marked as not measured."""
    try:
        value = float(text)
    except ValueError:
        if not text or text.isspace():
            return None
        if text.count(",") == 1:  # a controller's own locale
            return number(text.replace(",", "."))
        raise InputError(say("number.unreadable", text=excerpt(text.strip()))) from None
    if not abs(value) < LARGEST or "_" in text:
        raise InputError(say("number.range", text=excerpt(text.strip())))
    return value


class Units:
    """What the file does not state comes from the options, or else is asked for."""

    def __init__(self, draft: Draft, file: str) -> None:
        self.draft, self.file = draft, file
        self.angles = draft.defaults.unit
        self.lengths = draft.defaults.length_unit
        self.east_first = {"en": True, "ne": False}.get(getattr(draft.defaults.axes, "name", ""))
        self.from_horizon = False  # of vertical angles
        self.from_south = False  # of azimuths
        self._metres: dict[str, float] = {}

    def angle(self, text: str, unit: str | None = None) -> float | None:
        if (value := number(text)) is None:
            return None
        if (unit := unit or self.angles) is None:
            raise UndecidedError(say("log.no_angle_unit"))
        if abs(value) > CIRCLE[unit] * 1.0001:
            raise InputError(say("log.circle", text=excerpt(text.strip()), circle=CIRCLE[unit]))
        self.draft.unit = self.draft.unit or unit
        if unit != "dms":
            return value * radians_per(unit)
        # Whole numbers keep 30 seconds from becoming 29.999.
        degrees, rest = divmod(round(abs(value) * 1e9), 1_000_000_000)
        minutes, seconds = rest // 10_000_000, rest % 10_000_000 / 100_000
        if minutes > 59 or seconds > 60:  # controllers round 59.6 up without a carry
            raise InputError(say("angle.overflow", text=excerpt(text.strip()), base=60))
        size = (degrees * 3600 + minutes * 60 + seconds) * ARC_SECOND
        return -size if value < 0 else size

    def azimuth(self, text: str, unit: str | None = None) -> float | None:
        value = self.angle(text, unit)
        return None if value is None else (value + pi * self.from_south) % tau

    def zenith(self, text: str) -> float | None:
        value = self.angle(text)
        return (pi / 2 - value) % tau if self.from_horizon and value is not None else value

    def length(self, text: str, unit: str | None = None) -> float | None:
        if (value := number(text)) is None:
            return None
        if not unit and self.lengths == "m":
            return value
        if (unit := unit or self.lengths) is None:
            raise UndecidedError(say("log.no_length_unit"))
        if unit not in self._metres:
            self._metres[unit] = self.draft.length_units.metres(unit, self.file)
        return value * self._metres[unit]

    def distance(self, text: str, unit: str | None = None) -> float | None:
        """Instruments write a zero where they measured none."""
        if (length := self.length(text, unit)) and length < 0:
            raise InputError(say("number.distance", text=excerpt(text.strip())))
        return length or None

    def point(
        self, north: str, east: str, height: str, line: int, origin: str, code: str = ""
    ) -> Stored | None:
        x, y = self.length(north), self.length(east)
        if (x is None) != (y is None):
            raise InputError(say("row.incomplete"))
        if x is None or y is None:
            return None
        return Stored(complex(x, y), self.length(height), line, origin, code.strip())

    def tell_which_foot(self, ledger: Ledger) -> None:
        """Adds a notice if lengths were in feet, and nobody has said in which."""
        if FEET in self._metres and self.draft.defaults.length_unit not in ("ft", "usft"):
            ledger.tell(0, say("log.which_foot"))

    def ordered(self, first: str, second: str) -> tuple[str, str]:
        """North and east."""
        if self.east_first is None and (first.strip() or second.strip()):
            raise UndecidedError(say("log.no_order"))
        return (second, first) if self.east_first else (first, second)


def setting(name: str, text: str, meanings: dict[str, str]) -> str:
    """Returns what a setting means. One that is not known stops the reading of the whole file."""
    if (key := text.strip().lower()) not in meanings:
        raise UndecidedError(say("log.setting", name=name, text=excerpt(text.strip())))
    return meanings[key]


def scale_factor(text: str) -> float:
    """Returns a file's own scale, which must be near 1."""
    if not 0.5 < (scale := number(text) or 1.0) < 2:
        raise UndecidedError(say("log.setting", name="scale", text=excerpt(text.strip())))
    return scale
