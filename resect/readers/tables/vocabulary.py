"""What the head of a column means. It is read by its words, in English and German."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import islice, product
from typing import NamedTuple

from ...parsing.lengths import SPELLINGS

# The concepts that a word stands for, and the words. A word under two entries may be either.
_WORDS = {
    "point": "point pt pnt pkt punkt p mark bm benchmark festpunkt vertex punto bod",
    "name": "id name bezeichnung label pid pnr ident",
    "number": "no nr num number nummer #",
    "station": "station stn sta at from setup standpunkt standpkt stand von occupied occ",
    "target": "target tgt to sight sighted ziel nach foresight fs fore forward vorblick",
    "back": "back bs backsight rückblick rueckblick anschluss anschluß reference ref ro"
    " orientation",
    "east": "east easting eastings e ost rechts rw este",
    "north": "north northing northings n nord hoch hw norte",
    "x": "x",
    "y": "y",
    "r": "r",
    "latitude": "lat latitude latitudes breite breitengrad",
    "longitude": "lon long lng longitude längengrad laengengrad",
    "height": "height h z hgt höhe hoehe level rl altitude alt ortho orthometric",
    "elevation": "elevation elev el",
    "elevation angle": "höhenwinkel hoehenwinkel inclination",
    "horizontal": "horizontal horiz hor horz hz h",
    "vertical": "vertical vert vertikal v vz",
    "zenith": "zenith zenit zen z zenitdistanz",
    "direction": "direction dir reading circle richtung ablesung kreis",
    "angle": "angle ang winkel brechungswinkel",
    "azimuth": "azimuth az azi bearing brg wcb azimut richtungswinkel",
    "distance": "distance dist length len strecke distanz entfernung länge laenge",
    "slope": "slope sloped slant schräg schraeg s",
    "horizontal angle": "ha",
    "horizontal distance": "hd",
    "horizontal direction": "hcr",
    "slope distance": "sd",
    "vertical angle": "va vcr",
    "zenith angle": "za zd",
    "instrument": "instrument inst instr instrumenten i",
    "prism": "prism prisma prismen reflector reflektor rod pole staff tafel",
    "instrument height": "hi ih",
    "target height": "ht th hr rh",
    "delta": "delta diff difference d unterschied differenz",
    "delta height": "dh dz höhenunterschied hoehenunterschied",
    "vertical distance": "vd",
    "sigma": "sigma σ s sd std stdev stddev dev deviation standardabweichung stdabw",
    "sigma x": "sx",
    "sigma y": "sy",
    "sigma height": "sz sh",
    "set": "set round satz runde series serie",
    "face": "face lage fernrohrlage f",
    "first": "i 1 direct",
    "second": "ii 2 reverse",
    "face first": "fl",
    "face second": "fr",
    "left": "left l links",
    "right": "right r rechts",
    "code": "code description desc descr d feature beschreibung art type",
    "status": "status",
    "zone": "zone epsg crs",
    "quadrant": "quadrant quad",
    "unit": "unit units einheit",
    "offset": "offset offsets eccentricity eccentric exzentrizität exzentrum exz längs quer",
    "correction": "constant const konstante ppm scale maßstab massstab factor correction korrektur",
    "deflection": "deflection deflections defl ablenkung",
    "interior": "interior exterior included internal external innen außen aussen",
    "counter": "ccw anticlockwise counterclockwise counter anti",
    "rise": "rise steigen",
    "fall": "fall fallen",
    "sign": "sign vorzeichen",
    "side": "side seite",
    "parcel": "parcel lot plot polygon flurstück flurstueck parzelle grundstück grundstueck",
    "radius": "radius",
    "line": "line course linie leg",
    "departure": "departure departures dep",
    "ellipsoid": "ellipsoid ellipsoidal ellipsoidisch ellipsoidische ellip ell hae",
    "along": "along radial längs",
    "across": "across tangential quer",
    "remark": "remark remarks note notes comment comments bemerkung bemerkungen kommentar anmerkung"
    " time date timestamp zeit uhrzeit datum temperature temp temperatur pressure druck luftdruck"
    " humidity weather wetter observer operator beobachter figure message layer fid objectid oid"
    " pdop hdop vdop hrms vrms satellites sats",
    # Words that only say more of the same.
    "": "grid local map plane coordinate coordinates coord coords koordinate koordinaten koord"
    " value wert in of the measured observed obs raw mean gemessen standard clockwise cw"
    " ground utm gk lv etrs nad osgb mga spc ch",
}
_CONCEPTS: dict[str, list[tuple[str, ...]]] = {}
for _concepts, _words in _WORDS.items():
    for _word in _words.split():
        _CONCEPTS.setdefault(_word, []).append(tuple(_concepts.split()))

_NAMING = "point name number"
# A field, the concepts that its head must all have, and those that it may have too.
_RULES = [
    (field, set(needed.split()), set(f"{needed} {allowed}".split()))
    for field, alternatives, allowed in (
        ("id", "point|name|number", _NAMING),
        ("station", "station", f"{_NAMING} instrument"),
        ("backsight", "back", f"{_NAMING} target station"),
        ("target", "target", f"{_NAMING} station"),
        ("east", "east", "x y point"),
        ("north", "north", "x y point"),
        ("x", "x", "point"),
        ("y", "y", "point"),
        ("r", "r", ""),
        ("latitude", "latitude", "x y point"),
        ("longitude", "longitude", "x y point"),
        ("elevation", "elevation|elevation angle", "vertical"),
        ("height", "height", "point elevation"),
        ("hi", "instrument height|station height", "target"),
        ("ht", "target height|prism height", "prism"),
        ("dh", "delta height|delta elevation", "target"),
        ("vd", "vertical distance", "target"),
        ("side", "side|left right", "angle deflection"),
        ("parcel", "parcel", "name number"),
        ("ellipsoid", "ellipsoid", "height elevation"),
        ("distance", "distance", "horizontal"),
        ("slope", "slope", "distance"),
        ("azimuth", "azimuth", "angle direction"),
        ("zenith", "zenith", "angle distance vertical direction"),
        ("vertical", "vertical", "angle direction"),
        ("direction", "direction|horizontal", "horizontal"),
        ("angle", "angle", "horizontal direction"),
        ("sigma", "sigma", "horizontal direction angle azimuth"),
        ("sigma_distance", "sigma distance", "horizontal slope"),
        ("sigma_zenith", "sigma zenith|sigma vertical", "angle"),
        *((f"s{axis}", f"sigma {axis}", "") for axis in ("x", "y", "east", "north")),
        ("sz", "sigma height|sigma elevation", ""),
        ("set", "set", "number name"),
        ("face", "face", "number"),
        ("code", "code", "point name"),
        ("z_status", "height status", ""),
        *((field, field, "") for field in ("status", "quadrant", "zone", "radius", "line")),
        *((field, field, "") for field in ("rise", "fall", "sign", "departure")),
        ("unit", "unit", "angle distance"),
        ("remark", "instrument", "name number"),
    )
    for needed in alternatives.split("|")
]
_OVERRIDING = ("offset", "correction", "remark")  # whatever else the head says

TURNED = ("deflection", "interior", "counter")  # angles that are not plainly clockwise
ANGLES = ("direction", "angle", "azimuth", "zenith", "vertical", "elevation", *TURNED)
DISTANCES = ("distance", "slope")
COORDINATES = ("x", "y", "east", "north")
NAMES = ("id", "station", "target", "backsight")
_HEIGHTS = ("height", "hi", "ht", "dh", "vd", "rise", "fall")
STAFF = (
    *(
        sight + part
        for sight in ("bs", "is", "fs")
        for part in ("", " upper", " lower", " distance")
    ),
    *("collimation", "level"),
)
NUMERIC = (*ANGLES, *DISTANCES, *COORDINATES, *_HEIGHTS, *STAFF, "r", "radius")

_UNITS = {
    "dms": r"""dms|gms|°\s*['′]\s*["″]|d{1,3}[.-]?m{1,2}[.-]?s{1,2}""",
    "gon": "gons?|neugrad|g",
    "deg": "(?:decimal |dec )?deg(?:rees?)?|[°º]|dd|altgrad|dezimalgrad",
    "rad": "rad(?:ians?)?",
    "mil": "mils?",
    **{small: small for small in ("mgon", "cc", "mrad")},
    "sec": """(?:arc ?)?sec(?:onds?)?|sek|["″]|''""",
    **SPELLINGS,
    # Grad is a degree in German and a gon in English.
    "unclear": r"grads?|min|%|yds?|yards?|inch(?:es)?|chains?|miles?|varas?",
}
_LETTER = r"[^\W\d_]"
_UNIT = "|".join(f"(?P<{unit}>{form})" for unit, form in _UNITS.items())
_UNIT_WORD = rf"(?:(?<!{_LETTER})|(?!{_LETTER}))(?:{_UNIT})(?!{_LETTER})"


class Head(NamedTuple):
    """What the head of a column says."""

    field: str | None
    unit: str = ""
    face: int = 0
    by_hand: bool = False  # the face is only "left" or "right", which may be a sense of turning
    back: bool = False  # of the sight to the backsight
    concepts: frozenset[str] = frozenset()
    loose: bool = False  # it has words that are not known
    words: int = 0
    stated: bool = False  # by --columns
    said: str = ""  # in these words


def unit_in(cell: str) -> str | None:
    """Returns the unit that is all of a cell, if it is one."""
    found = re.fullmatch(_UNIT, cell.strip(" \t[]()").lower())
    return found.lastgroup if found else None


class StatedHead(str):
    """The text of a head whose meaning the user has stated."""

    head: Head


def with_meaning(text: str, head: Head) -> StatedHead:
    """Returns the text of a head, which has this meaning whatever its words are."""
    made = StatedHead(text)
    made.head = head
    return made


def meaning(head: str) -> Head:
    """Returns what a head says: its field, unit and face."""
    return head.head if isinstance(head, StatedHead) else _meaning(head)


@lru_cache(maxsize=4096)
def _meaning(head: str) -> Head:
    text, unit = re.sub("[Δ∆δ]", " delta ", head.strip()[:80]), ""
    if re.fullmatch(r"\W*(\+ ?/ ?[-−]|±)\W*", text):
        return Head("sign")
    if re.fullmatch(r"(?i)\W*(r ?/ ?l|l ?/ ?r)\W*", text):  # and not RL, the reduced level
        return Head("side")
    for note in re.findall(r"\[[^\]]*\]|\([^()]*(?:\([^()]*\))?\)", text):
        strange = any(_parts(word) is None for word in _tokens(note)) and not re.search(r"\d", note)
        if (own := unit_in(note[1:-1])) or (strange and not re.search(_UNIT_WORD, note.lower())):
            text, unit = text.replace(note, " "), unit or own or "unclear"
    if (whole := "".join(_tokens(text)).lower()) in _CONCEPTS:  # as in H.A.
        return _classified([whole], unit, False)
    text = re.sub(r"(?<=[a-zäöü]{2})(?=[A-Z](?!S\b))|(?<=[a-z])(?=[A-Z][a-z])", " ", text).lower()
    if (found := re.search(_UNIT_WORD, text)) and _tokens(text.replace(found[0], "")):
        text, unit = f"{text[: found.start()]} {text[found.end() :]}", unit or str(found.lastgroup)
    parts = [_parts(token) for token in _tokens(text)]
    return _classified([word for each in parts for word in each or ()], unit, None in parts)


def _tokens(text: str) -> list[str]:
    return re.findall(rf"{_LETTER}+|[0-9]+|#", text)


def _parts(token: str) -> list[str] | None:
    """A word, or the known words that it is made of: gridnorth, Zielpunktnummer, hdist."""
    if (word := token.lower()) in _CONCEPTS or word.isdigit():
        return [word]
    # Single letters would make sense of anything, so one may stand only beside a real word.
    splits = (each for each in islice(_splits(word[:40]), 200) if len(each) <= 4)
    fit = [
        each
        for each in splits
        if all(len(part) > 1 for part in each[1:-1])
        and sum(len(part) == 1 for part in each) < 2
        and (max(map(len, each)) > 2 or each[0] in ("hz", "pt"))
    ]
    return min(fit, key=len, default=None)


def _splits(word: str, depth: int = 4) -> Iterator[list[str]]:
    if word in _CONCEPTS:
        yield [word]
    for cut in range(len(word) - 1, 0, -1) if depth > 1 else ():
        if word[:cut] in _CONCEPTS:
            yield from ([word[:cut], *rest] for rest in _splits(word[cut:], depth - 1))


def _classified(words: list[str], unit: str, loose: bool) -> Head:
    # Other digits name a grid or a zone, or else a third column of one kind.
    numbered = any(word not in _CONCEPTS for word in words)
    options = [_CONCEPTS[word] for word in words[:8] if word in _CONCEPTS]
    readings = [frozenset(c for each in choice for c in each) for choice in product(*options)]
    for field in _OVERRIDING:
        if any(field in concepts for concepts in readings):
            return Head(field, unit, concepts=readings[0], words=len(words))
    for field in TURNED:
        if field in readings[0] and "side" not in readings[0]:
            return Head(field, unit, concepts=readings[0], words=len(words))
    for modifiers in (frozenset(), _MODIFIERS):
        for field, needed, allowed in _RULES:
            for concepts in readings:
                if needed <= concepts - modifiers <= allowed and (not modifiers or _may(field)):
                    loose = loose or (numbered and field not in COORDINATES)
                    return _modified(
                        Head(field, unit, 0, False, False, concepts, loose, len(words))
                    )
    for concepts in readings:  # "Face left" heads a column of directions
        if "face" in concepts and concepts <= _MODIFIERS and not loose:
            return _modified(Head("direction", unit, concepts=concepts, words=len(words)))
    return Head(None, unit, concepts=readings[0], loose=loose, words=len(words))


_MODIFIERS = frozenset(("face", "first", "second", "left", "right", "back", "target"))


def _may(field: str) -> bool:
    """Whether a field may be of one face, or of the backsight."""
    return field in ANGLES + DISTANCES


def _modified(head: Head) -> Head:
    if not _may(head.field or ""):
        return head
    concepts = head.concepts
    face = 1 if concepts & {"first", "left"} else 2 if concepts & {"second", "right"} else 0
    by_hand = bool(face) and not concepts & {"face", "first", "second"}
    return head._replace(face=face, by_hand=by_hand, back="back" in concepts)
