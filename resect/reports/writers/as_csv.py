"""The new points as CSV, which reads back as a coordinate list."""

import re
from math import degrees

from ...messages.wording import Wording, printable
from ...model.solution import Closure
from ..report import Report

_FORMULA = re.compile(r"'*(?:[=+@#-]|//)")  # or a comment, to a reader of lists
_QUOTED = re.compile('[",;]')


def write(report: Report) -> bytes:
    words = report.words
    if closure := report.solution.closure:
        return _closure(closure, words).encode()
    places = 4 if words.chosen_decimals is None else words.decimals
    fine = max(places, 5)
    numbers = f"{{:z.{places}f}},{{:z.{places}f}},{{:.{fine}f}},{{:.{fine}f}}".format
    from_plane, deviations = words.axes.from_plane, words.axes.deviations
    # Feet are named, so that no later run can take them for metres.
    per_metre, in_feet = 1 / words.metres_per_unit, words.length_unit != "m"
    unit, heights = f",{words.length_unit}" * in_feet, report.choices.heights
    lines = [
        "id,x,y,sx,sy,figure,status,message" + ",unit" * in_feet + ",z,sz,z_status" * heights + "\n"
    ]
    for point in report.solution.points:
        values, message, end = ",,,", point.message, unit
        if (position := point.position) is not None:
            spread = deviations(point.variance, point.pseudovariance)
            if in_feet:
                position, spread = (
                    position * per_metre,
                    (spread[0] * per_metre, spread[1] * per_metre),
                )
            values = numbers(*from_plane(position), *spread)
        if height := point.height:
            message, end = point.told(), f"{unit},,,{height.status}"
            if height.value is not None:
                z, sz = height.value * per_metre, height.variance**0.5 * per_metre
                end = f"{unit},{z:z.{places}f},{sz:.{fine}f},{height.status}"
        text = cell(words.text(message)) if message else ""
        name = point.id if point.id.isalnum() else cell(point.id)
        lines.append(f"{name},{values},{point.figure or ''},{point.status},{text}{end}\n")
    return "".join(lines).encode(errors="backslashreplace")


def cell(text: str) -> str:
    """An apostrophe keeps a spreadsheet from running the text as a formula."""
    text = "'" * bool(_FORMULA.match(text)) + printable(text)
    return '"' + text.replace('"', '""') + '"' if _QUOTED.search(text) else text


def _closure(closure: Closure, words: Wording) -> str:
    lines = ["element,unit,measured,vector,least_squares"]
    triangles = closure.measured, closure.vector, closure.least_squares
    for name, *sides in zip("ABC", *(each.sides for each in triangles), strict=True):
        cells = (f"{side / words.metres_per_unit:.5f}" for side in sides)
        lines.append(",".join([name, words.length_unit, *cells]))
    names = "alpha", "beta", "gamma"
    for name, *angles in zip(names, *(each.angles for each in triangles), strict=True):
        lines.append(",".join([name, "deg", *(f"{degrees(angle):.7f}" for angle in angles)]))
    return "\n".join(lines) + "\n"
