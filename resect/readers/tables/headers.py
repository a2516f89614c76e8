"""What the heads of a table's columns mean, in English and German."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ...messages.errors import InputError
from ...messages.message import excerpt
from ..text.numbers import METRES_PER

_NAMES = {
    "id": "id name point pointid pointname pointno pointnumber pt ptid ptno pnt no nr number "
    "punkt punktnummer punktnr punktname punktid pkt pktnr pnr nummer festpunkt bezeichnung",
    "x": "x xcoordinate xcoord xkoordinate xwert",
    "y": "y ycoordinate ycoord ykoordinate ywert",
    "east": "east easting eastings e ost ostwert rechts rechtswert rw r",
    "north": "north northing northings n nord nordwert hoch hochwert hw",
    "station": "station stationid stationname stn at from setup standpunkt standpkt stand "
    "standpunktnummer standpunktnr von",
    "target": "target targetid targetname to sight zielpunkt zielpkt ziel zielpunktnummer "
    "zielpunktnr nach",
    "direction": "direction dir hz ha reading circlereading horizontaldirection horizontalangle "
    "hzangle richtung hzrichtung horizontalrichtung horizontalwinkel hzwinkel",
    "distance": "distance dist hd hdist horizontaldistance strecke distanz entfernung "
    "horizontalstrecke horizontaldistanz",
    "slope": "slope sd sdist slopedistance slopedist schrägstrecke schraegstrecke schrägdistanz "
    "schraegdistanz schrägentfernung",
    "zenith": "zenith zenithangle za v vz va verticalangle zenit zenitwinkel zenitdistanz "
    "vertikalwinkel",
    "azimuth": "azimuth az bearing azimut richtungswinkel",
    "set": "set satz",
    "face": "face lage fernrohrlage",
    "status": "status",
}
_FIELDS = {word: field for field, words in _NAMES.items() for word in words.split()}
ANGLES = ("direction", "zenith", "azimuth")
LENGTHS = ("x", "y", "east", "north", "distance", "slope")
_ANGLE_UNITS = {
    **dict.fromkeys(("gon", "g", "gons", "neugrad"), "gon"),
    **dict.fromkeys(("deg", "°", "º", "degree", "degrees", "dd", "altgrad", "dezimalgrad"), "deg"),
    **dict.fromkeys(("dms", "gms", "°'\"", "°′″", "d.ms", "dd.mmss", "ddd.mmss"), "dms"),
    "rad": "rad",
    "mil": "mil",
}
_LENGTH_UNITS = METRES_PER | dict.fromkeys(("metre", "metres", "meter", "meters"), 1.0)
_LENGTH_UNITS["feet"] = METRES_PER["ft"]


class Column(NamedTuple):
    position: int
    head: str
    unit: str = ""  # as the head spells it

    def angle_unit(self) -> str | None:
        if self.unit and self.unit not in _ANGLE_UNITS:
            # Grad is a degree in German and a gon in English.
            raise self._unknown("[gon], [deg], [dms], [rad] or [mil]")
        return _ANGLE_UNITS.get(self.unit)

    def metres(self) -> float:
        if self.unit and self.unit not in _LENGTH_UNITS:
            raise self._unknown("[m], [mm], [cm], [km], [ft] or [usft]")
        return _LENGTH_UNITS.get(self.unit, 1.0)

    def _unknown(self, choices: str) -> InputError:
        return InputError(f"the unit in '{excerpt(self.head)}' is not clear. Write {choices}.")


def meaning(head: str) -> tuple[str | None, str]:
    """The field that a head names, and its unit."""
    text = head.strip().lower()[:80]
    notes = [note.replace(" ", "") for note in re.findall(r"[\[(]([^\])]*)[\])]", text)]
    words = re.findall(r"[^\W_]+|°", re.sub(r"[\[(][^\])]*[\])]", " ", text))
    units = {*_ANGLE_UNITS, *_LENGTH_UNITS, "grad"}
    if len(words) > 1 and words[-1] in units:
        notes.append(words.pop())
        words = words[:-1] if words[-1] == "in" else words
    field = _FIELDS.get("".join(words))
    if field in ("x", "y") or (field is None and len(words) == 2 and {"x", "y"} & set(words)):
        # A compass word governs, as in "Rechtswert Y" and "X (north)".
        named = (_FIELDS.get(word) for word in notes + words)
        field = next((name for name in named if name in ("east", "north")), field)
    return field, next((note for note in notes if note not in _FIELDS), "")


def columns_of(cells: Sequence[str]) -> dict[str, Column] | None:
    """The fields of a row that is the head of a coordinate list or of a field book."""
    found: dict[str, list[Column]] = {}
    for index, cell in enumerate(cells[:200]):
        field, unit = meaning(cell)
        if field is None and re.match(r"h\b", cell.strip().lower()) and "north" not in found:
            # H is the Hochwert only beside an R. Otherwise it is a height.
            field = "north" if any(re.match(r"r\b", c.strip().lower()) for c in cells) else None
        if field:
            found.setdefault(field, []).append(Column(index, cell.strip(), unit))
    measured = found.keys() & {"direction", "azimuth", "distance", "slope"}
    if measured and "target" not in found and "station" in found and "id" in found:
        found["target"] = found.pop("id")
    if measured and "target" in found:
        wanted = {"station", "target", "set", "face", "zenith", *measured}
    else:
        pair = next((p for p in ({"east", "north"}, {"x", "y"}) if p <= found.keys()), None)
        names = found.get("id") or found.get("station") or found.get("target")
        if pair and not names and all(found[field][0].position for field in pair):
            names = [Column(0, cells[0])]
        if not pair or not names:
            return None
        # A running number often stands before the points' own names.
        found["id"] = sorted(
            names, key=lambda c: c.head.lower().rstrip(".") in ("no", "nr", "number")
        )[:1]
        wanted = {"id", "status", *pair}
    for field in wanted & found.keys():
        if len(found[field]) > 1:
            one, other = (excerpt(column.head) for column in found[field][:2])
            raise InputError(f"the columns '{one}' and '{other}' both mean {field}. Rename one.")
    return {field: columns[0] for field, columns in found.items() if field in wanted}
