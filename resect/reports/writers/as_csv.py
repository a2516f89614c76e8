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
    end = f",{words.length_unit}" * in_feet + "\n"
    lines = ["id,x,y,sx,sy,figure,status,message" + ",unit" * in_feet + "\n"]
    for (
        name,
        status,
        figure,
        message,
        position,
        variance,
        pseudovariance,
        _,
        _,
    ) in report.solution.points:
        if in_feet and position is not None:
            position *= per_metre
            variance, pseudovariance = variance * per_metre**2, pseudovariance * per_metre**2
        values = (
            ",,,"
            if position is None
            else numbers(*from_plane(position), *deviations(variance, pseudovariance))
        )
        text = _cell(words.text(message)) if message else ""
        name = name if name.isalnum() else _cell(name)
        lines.append(f"{name},{values},{figure or ''},{status},{text}{end}")
    return "".join(lines).encode(errors="backslashreplace")


def _cell(text: str) -> str:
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
