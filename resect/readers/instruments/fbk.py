"""Autodesk field book, FBK."""

import re
from itertools import takewhile
from math import pi, tau

from ...messages.errors import InputError, UndecidedError
from ...messages.message import excerpt, say
from ...model.instrument import COMPUTED, KEYED
from ...parsing.lengths import FEET
from ..draft import Draft
from ..ledger import Ledger
from .log import Log, Shot
from .log_to_book import add_log
from .units import Units, scale_factor, setting

_SIGHTS = ("AD", "F1", "F2", "BD", "ZD")
# The job, and the drawing of lines between points that are there already.
_HARMLESS = {
    "JOB",
    "BEG",
    "BEGIN",
    "END",
    "CONT",
    "CONTINUE",
    "CLOSE",
    "C3",
    "PT",
    "DESC",
    "EQUIPMENT",
}
_LENGTHS = {"meter": "m", "metre": "m", "foot": FEET, "usfoot": "usft"}
_ANGLES = {"dms": "dms", "grad": "gon"}
_QUADRANTS = {"1": (0.0, 1), "2": (pi, -1), "3": (pi, 1), "4": (tau, -1)}  # start and sense
# Settings of which only one value is known, since any other would change every shot.
_FIXED = {"HORIZ": "ANGLE RIGHT", "VERT": "ANGLE ZENITH", "NORTH": "AZIMUTH", "SOUTH": ""}


def read(draft: Draft, ledger: Ledger, as_list: bool) -> None:
    """Adds the file's sights and control to the draft, or as a list all its coordinates."""
    reader = _Reader(draft, ledger)
    reader.log.read_lines(reader.take, reader.spoil)
    reader.units.tell_which_foot(ledger)
    add_log(draft, reader.log, as_list)


class _Reader:
    def __init__(self, draft: Draft, ledger: Ledger) -> None:
        self.log, self.units = Log(ledger), Units(draft, ledger.source.name)
        self.text = ""

    def take(self, text: str) -> None:
        self.text, log, units = text.strip(), self.log, self.units
        if self.text.startswith("!"):
            return self._comment(self.text[1:].strip())
        command, *words = takewhile(lambda e: e[0] != "!", re.findall(r'"[^"]*"?|\S+', text))
        command, rest = command.upper(), " ".join(words).upper()
        if command in _SIGHTS:
            self._sight(command, words)
        elif command in ("NEZ", "NE"):
            self._point(command, words)
        elif command == "STN":
            name, height = self._named(words, 0, 1)[:2]
            log.hi = units.length(height)
            log.occupy(name)
        elif command == "BS":
            name, circle = self._named(words, 0, 1)[:2]
            log.orient(name, None, units.angle(circle) or 0.0)
        elif command == "AZ":
            end, value = self._named(words[1:], 1, 1)[:2]
            start, azimuth = words[0].strip('"'), units.azimuth(value) or 0.0
            log.keyed_azimuths |= {(start, end): azimuth, (end, start): (azimuth + pi) % tau}
        elif command == "PRISM" and len(words) == 1:
            log.ht = units.length(words[0])
        elif command in ("UNITS", "UNIT") or command.lower() in (*_LENGTHS, *_ANGLES):
            self._units(words if command.startswith("UNIT") else [command, *words])
        elif command == "SF" or f"{command} {rest}".startswith("SCALE FACTOR"):
            self._scale("".join(words[-1:]))
        elif command in _FIXED or command in ("PRISM", "EDM"):
            if rest != _FIXED.get(command) and not re.fullmatch(r"[A-Z]+ [0.]+", rest):
                raise UndecidedError(say("log.setting", name=command, text=excerpt(rest)))
        elif command not in _HARMLESS or rest.startswith("OFFSET"):
            log.skip(excerpt(f"{command} OFFSET" if command == "PT" else command))
        return None

    def spoil(self, text: str) -> None:
        if (start := text.lstrip().upper()).startswith(("STN", "NE")):
            self.log.set_aside(self.log.setup if start.startswith("NE") else None)

    def _comment(self, text: str) -> None:
        if text.startswith("TS Scale:"):
            self._scale(text.partition(":")[2])
        elif text.startswith("SS,"):
            self.log.left_out["means"] += 1

    def _units(self, words: list[str]) -> None:
        for word in words:
            if word.lower() in _ANGLES:
                self.units.angles = _ANGLES[word.lower()]
            else:
                self.units.lengths = setting("UNITS", word, _LENGTHS)

    def _scale(self, text: str) -> None:
        log = self.log
        log.scale = scale_factor(text)
        if log.setup and log.setup.scale != log.scale:
            log.orient(log.setup.backsight, None, log.setup.circle).scale = log.scale

    def _named(self, words: list[str], least: int, most: int) -> list[str]:
        """Returns a name, so many numbers, and a code. Numbers that are missing are empty."""
        values = list(
            takewhile(re.compile(r"(?i)[+-]?[.\d].*|NULL").fullmatch, words[1 : most + 1])
        )
        if not words or len(values) < least:
            raise InputError(say("log.damaged", text=excerpt(self.text)))
        code = " ".join(words[1 + len(values) :])
        if re.match(r"-?\d+\.\d+( |$)", code):  # a value that has found no place
            raise InputError(say("log.damaged", text=excerpt(self.text)))
        values = ["" if each.upper() == "NULL" else each for each in values]
        return [words[0].strip('"'), *values, *[""] * (most - len(values)), code.strip('"')]

    def _point(self, command: str, words: list[str]) -> None:
        is_shot = len(words) > 3 and words[0].upper() == "SS"
        name, north, east, *height, code = self._named(words[is_shot:], 2, len(command))
        origin = COMPUTED if is_shot else KEYED
        point = self.units.point(north, east, "".join(height), self.log.line, origin, code)
        self.log.store(name, point)

    def _sight(self, command: str, words: list[str]) -> None:
        log, units = self.log, self.units
        vertical = words.pop(0).upper() if words and words[0].upper() in ("VA", "VD") else ""
        count = 2 + bool(vertical) + (command == "BD")
        name, angle, *values, code = self._named(words, count, count)
        if log.cut_off and not code and self.text[-1] != '"' and "." not in self.text[-9:-3]:
            raise InputError(say("row.cut", text=excerpt(words[-1])))
        shot = Shot(log.line, name, code=code, in_set=command in ("F1", "F2"))
        if command == "BD":
            start, sense = _QUADRANTS[setting("BD", values.pop(0), {e: e for e in _QUADRANTS})]
            shot.azimuth = (start + sense * (units.angle(angle) or 0.0)) % tau
        elif command == "ZD":
            shot.azimuth = units.azimuth(angle)
        else:
            shot.direction = units.angle(angle)
        if vertical == "VA":
            shot.slope, shot.zenith = units.distance(values[0]), units.angle(values[1])
        else:
            shot.distance = units.distance(values[0])
        if vertical == "VD" and (up := units.length(values[1])) is not None:
            shot.rise = up + (log.hi or 0.0) - (log.ht or 0.0)
        shot.face = None if shot.zenith else {"F1": 1, "F2": 2}.get(command)
        if name == log.at("").backsight and shot.direction is not None:
            log.begin_set(shot)
        log.sight(shot)
