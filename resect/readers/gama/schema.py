"""The elements and attributes of GNU Gama's XML for local networks."""

from difflib import get_close_matches

from ...messages.errors import InputError, fault
from ...messages.message import excerpt, say
from ...model.kinds import ANGLE, AZIMUTH, DIRECTION, DISTANCE, SLOPE, ZENITH
from ..ledger import Record
from ..source import Source
from ..xml_tree import Element

# An element's kind of observation, and the attribute with that kind's default deviation.
SIGHTS = {
    **{kind: (kind, f"{kind}-stdev") for kind in (DIRECTION, DISTANCE, ANGLE, AZIMUTH)},
    "s-distance": (SLOPE, "distance-stdev"),
    "z-angle": (ZENITH, "zenith-angle-stdev"),
}
GROUPS = {
    "obs": (*SIGHTS, "dh"),
    "height-differences": ("dh",),
    "vectors": ("vec",),
    "coordinates": ("point",),
}
_CHILDREN = {
    "": ("gama-local",),
    "gama-local": ("network",),
    "network": ("description", "parameters", "points-observations"),
    "points-observations": ("point", *GROUPS),
    **{group: (*members, "cov-mat") for group, members in GROUPS.items()},
}
_USED = {
    "network": ["axes-xy", "angles"],
    "points-observations": [default for _, default in SIGHTS.values()],
    "point": ["id", "x", "y", "z", "fix", "adj"],
    "obs": ["from", "from_dh"],
    **{tag: ["from", "to", "bs", "fs", "rs", "val", "stdev"] for tag in SIGHTS},
    "dh": ["from", "to", "val", "stdev", "dist"],
    "vec": ["from", "to", "dx", "dy", "dz", "from_dh", "to_dh"],
    "cov-mat": ["dim", "band"],
}
# What steers only gama-local's own algorithm and listing, or does not enter that observation.
HARMLESS = {
    "gama-local": ["version"],
    "network": ["epoch"],
    "parameters": [
        *("sigma-apr", "sigma-act", "conf-pr", "tol-abs", "algorithm", "cov-band", "language"),
        *("encoding", "angles", "angular", "update-constrained-coordinates"),
    ],
    "obs": ["orientation"],
    **{tag: ["extern", "from_dh", "to_dh", "bs_dh", "fs_dh"] for tag in SIGHTS},
    **{tag: ["extern"] for tag in ("dh", "vec", "coordinates")},
}


def check(source: Source, element: Element) -> None:
    """Refuses an element or an attribute that the format does not have at this place."""
    tag, place = element.tag, source.place(element.line)
    if not element.parent and tag != "gama-local":
        complaint = say("xml.other_root", tag=excerpt(tag))
        raise fault(place, complaint)
    if tag not in _CHILDREN.get(element.parent, ()):
        raise fault(place, say("xml.misplaced", tag=excerpt(tag), parent=element.parent))
    used = _USED.get(tag, [])
    for key in element.attributes:
        if key in used or key in HARMLESS.get(tag, ()):
            continue
        # A misspelt attribute would leave its default in force.
        if close := get_close_matches(key.lower()[:40], used, 1, 0.7):
            raise fault(place, say("xml.misspelt", tag=tag, key=excerpt(key), close=close[0]))
        if tag in ("point", "dh", "vec", *SIGHTS):
            raise fault(place, say("xml.attribute", tag=tag, key=excerpt(key)))


def need(tag: str, record: Record[str], key: str) -> str:
    """Returns an attribute that the element must have."""
    if not (value := record.take(key)):
        raise InputError(say("xml.lacks", tag=tag, key=key))
    return value


def point_name(text: str) -> str:
    """Returns a name with each run of blanks as one, as Gama reads it."""
    return " ".join(text.split())
