"""CSV with the columns that --fields names."""

from ...messages.errors import InputError
from ...messages.message import excerpt, say
from ...values.angles import radians_per
from ..cells import cell
from ..features import (
    FIELDS,
    ExportPoint,
    Value,
    attributes,
    new_points,
    trusted,
    without_doubtful_heights,
)
from ..report import Output, Remark, Report

_SYNONYMS = {"name": "id", "northing": "north", "easting": "east", "height": "z"}
_SYNONYMS |= {"n": "north", "e": "east", "elevation": "z", "description": "code"}
NAMES = ("id", "x", "y", "sx", "sy", *list(FIELDS)[1:])


def fields_named(text: str) -> list[str]:
    """Returns the columns that the text of --fields names, and refuses unknown ones."""
    names = [each.strip().lower() for each in text.split(",")]
    for name in names:
        if _SYNONYMS.get(name, name) not in NAMES:
            raise InputError(say("export.field", name=excerpt(name), names=NAMES))
    return names


def write(report: Report) -> Output:
    """Returns the list. Without a column for the status, it holds only what is ok."""
    names = fields_named(report.settings.fields or "")
    words, keys = report.words, [_SYNONYMS.get(name, name) for name in names]
    places = words.list_decimals
    marks, warnings = new_points(report), list[Remark]()
    if "status" not in keys or not marks:
        marks, warnings = trusted(report, "CSV", holds_heights="z" in keys)
    elif "z" in keys and "z_status" not in keys:
        marks, warnings = without_doubtful_heights(marks, "CSV")

    def text(key: str, value: Value) -> str:
        if isinstance(value, bool):
            return str(value).lower()
        if not isinstance(value, float):
            return "" if value is None else cell(value)
        if key == "bearing":
            return f"{value * radians_per('deg') / radians_per(words.decimal_unit):.2f}"
        digits = places if key in ("x", "y", "north", "east", "z") else max(places, 5)
        return f"{value / words.metres_per_unit:z.{digits}f}"

    def head(name: str, key: str) -> str:
        """Feet are named, so that no later run can take them for metres."""
        if key == "bearing":
            return f"{name} [{words.decimal_unit}]"
        is_length = FIELDS.get(key, float) is float and words.length_unit != "m"
        return f"{name} [{words.length_unit}]" if is_length else name

    lines = [",".join(map(head, names, keys))]
    for mark in marks:
        values = attributes(report, mark) | {"id": mark.id} | _in_axes(report, mark)
        lines.append(",".join(text(key, values.get(key)) for key in keys))
    return Output(("\n".join(lines) + "\n").encode(errors="backslashreplace"), warnings)


def _in_axes(report: Report, mark: ExportPoint) -> dict[str, Value]:
    if mark.position is None:
        return {}
    axes = report.words.axes
    values: dict[str, Value] = dict(zip("xy", axes.from_plane(mark.position), strict=True))
    if point := mark.point:
        values |= zip(
            ("sx", "sy"), axes.deviations(point.variance, point.pseudovariance), strict=True
        )
    return values
