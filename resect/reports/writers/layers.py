"""The layers of a map, for GeoPackage and GeoJSON alike."""

from typing import NamedTuple

from ...messages.wording import printable
from ..features import FIELDS, Value, attributes, ellipses, new_points, other_points, sights
from ..report import Report

POINT, LINE, POLYGON = "Point", "LineString", "Polygon"


class Feature(NamedTuple):
    """One point, line or ring with its attributes."""

    values: dict[str, Value]
    places: list[complex]  # none for a point without coordinates


class Layer(NamedTuple):
    """Features of one shape, with the types of their attributes."""

    name: str
    shape: str
    fields: dict[str, type]
    features: list[Feature]


def layers(report: Report) -> list[Layer]:
    """Returns the layers of the points, the sights and the ellipses."""
    points, others = (
        [Feature(attributes(report, e), [] if e.position is None else [e.position]) for e in marks]
        for marks in (new_points(report), other_points(report))
    )
    if report.command == "convert":  # its points are the listed ones
        points, others = others, []
    lines = [
        Feature({"at": printable(e.at), "to": printable(e.to), "kinds": e.kinds}, [e.start, e.end])
        for e in sights(report)
    ]
    rings = [
        Feature({"point": printable(p.id), "status": p.status}, ring)
        for p, ring in ellipses(report)
    ]
    by_status: dict[str, list[Feature]] = {"known": [], "design": [], "ambiguous": []}
    for each in others:
        by_status[str(each.values["status"])].append(each)
    names = {"known": "known", "design": "design", "ambiguous": "candidates"}
    return [
        Layer("points", POINT, FIELDS, points),
        *(Layer(names[status], POINT, FIELDS, own) for status, own in by_status.items() if own),
        Layer("sights", LINE, dict.fromkeys(("at", "to", "kinds"), str), lines),
        Layer("ellipses", POLYGON, dict.fromkeys(("point", "status"), str), rings),
    ]
