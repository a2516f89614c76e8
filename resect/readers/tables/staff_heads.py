"""The heads of a staff book, in which BS, FS and HI mean other things than in a book of angles."""

import re
from collections.abc import Sequence

from ...values.angles import UNITS
from .heads import parted_angles
from .vocabulary import ANGLES, NAMES, Head, meaning, unit_in, with_meaning

_SIGHTS = {
    "bs": r"bs|back ?sights?|back|r(ü|ue)ckblick( r)?|r|\+ ?s(ights?)?|plus( sights?)?|\+",
    "is": r"is|ifs|int(er(mediate)?)?( (fore)?sights?)?|zwischenblick( z)?|seitblick|z",
    "fs": r"fs|fore ?sights?|fore|vorblick( v)?|v|- ?s(ights?)?|minus( sights?)?|-",
}
_PARTS = {
    "": r"mid(dle)?( wire| hair)?|centre|center|mitte|readings?|rod|staff|ablesung",
    " upper": r"(upper|top|u)( wire| hair)?|oben",
    " lower": r"(lower|bottom|l)( wire| hair)?|unten",
    " distance": r"dist(ance)?|length|zielweite|entfernung",
}
_OTHERS = {
    "collimation": r"hi|hc|hpc|hoc|ih|.*collimation.*|height of (the )?instrument|instrument height"
    r"|.*horizont|ziellinie.*",
    "remark": r"(adj|corr|final|endg|verb|korr).*",
    "level": r"rl|(reduced )?level|elev(ation)?|height|h(ö|oe)he( h)?|h|z",
    "chainage": r"ch(ainage)?|stationing|stationierung|km",
    "distance": r"zielweite",
    "dh": r"r ?- ?v|bs ?- ?fs",
}


def staff_field(head: str) -> str | None:
    """Returns what a head would mean in a staff book, if that is anything special."""
    text = re.sub(r"[\[(][^\])]*[\])]|\.", "", head.lower().replace("−", "-")[:80])
    words = text.replace("_", " ").split()
    text = " ".join(words[:-1] if len(words) > 1 and unit_in(words[-1]) else words)
    for sight, own in _SIGHTS.items():
        if re.fullmatch(own, text):
            return sight
        for part, form in _PARTS.items():
            if re.fullmatch(f"({own}) ({form})|({form}) ({own})", text):
                return sight + part
    return next((field for field, form in _OTHERS.items() if re.fullmatch(form, text)), None)


def as_staff_book(heads: Sequence[str]) -> list[str]:
    """Returns the heads with their meanings in a staff book, or as they are if they head none."""
    if not 1 < len(heads) < 40:
        return list(heads)
    said = [meaning(head).said or head for head in heads]
    fields = [
        None if text == "-" and meaning(head).stated else staff_field(text)
        for head, text in zip(heads, said, strict=True)
    ]
    if "r" not in map(str.lower, said):  # only beside R and V is Z the Zwischenblick
        pairs = zip(said, fields, strict=True)
        fields = ["level" if text.strip().lower() == "z" else field for text, field in pairs]
    own = [meaning(head) for head in heads]
    angular = any(
        (head.field in ANGLES and not field) or head.unit in UNITS
        for head, field in zip(own, fields, strict=True)
    )
    angular = angular or bool(parted_angles(heads)) or "at" in map(str.lower, said)
    if angular or fields.count("bs") != 1 or fields.count("fs") != 1:
        return list(heads)
    if not any(head.field in NAMES and not field for head, field in zip(own, fields, strict=True)):
        for at in [at for at, e in enumerate(own) if e.field in ("remark", "code")][-1:]:
            fields[at] = fields[at] or "id"  # the British name their points under Remarks
    return [
        with_meaning(text, Head(field, _unit(name), said=head.said)) if field else text
        for text, name, head, field in zip(heads, said, own, fields, strict=True)
    ]


def _unit(head: str) -> str:
    notes = re.findall(r"[\[(]([^\])]*)[\])]", head)
    return next(filter(None, map(unit_in, notes + head.split()[1:][-1:])), "")
