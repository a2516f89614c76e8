"""The new points as CSV, which reads back as a coordinate list."""

import re
from itertools import chain
from math import degrees

from ...messages.wording import Wording, printable
from ...model.cogo import Leg
from ...model.solution import Closure
from ...values.angles import format_angle
from ..report import Report

_FORMULA = re.compile(r"'*(?:[=+@#-]|//)")  # or a comment, to a reader of lists
_QUOTED = re.compile('[",;]')


def write(report: Report) -> bytes:
    words = report.words
    if closure := report.solution.closure:
        return _closure(closure, words).encode()
    places = 4 if words.chosen_decimals is None else words.decimals
    if report.command in ("inverse", "area", "stakeout"):
        return _of_lines(report, places).encode(errors="backslashreplace")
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


def _of_lines(report: Report, places: int) -> str:
    """In the run's own units, which the heads name."""
    solution, words = report.solution, report.words
    length, angular = f" [{words.length_unit}]", f" [{words.unit}]"

    def numbers(*values: float | None, power: int = 1) -> list[str]:
        per_unit = words.metres_per_unit**power
        return ["" if each is None else f"{each / per_unit:z.{places}f}" for each in values]

    def line(leg: Leg, angle: float | None) -> list[str]:
        turned = "" if angle is None else format_angle(angle, words.unit, 1)
        ground = leg.distance if leg.ground is None else leg.ground
        return [cell(leg.start), cell(leg.end), turned, *numbers(leg.distance, leg.rise, ground)]

    lengths = [key + length for key in ("distance", "dz", "ground_distance")]
    if parcel := solution.parcel:
        rows = [[f"area [{words.length_unit}2]", f"perimeter{length}"]]
        rows.append([*numbers(parcel.area, power=2), *numbers(parcel.perimeter)])
    elif report.command == "inverse":
        rows = [["from", "to", f"bearing{angular}", *lengths]]
        rows += [line(leg, leg.bearing) for leg in solution.legs]
    else:
        parts = [key + length for key in ("sigma_along", "sigma_across", "along", "across")]
        rows = [["at", "to", f"direction{angular}", *lengths, *parts, "status"]]
        for each in solution.stakes:
            pairs = (
                (None, None) if z is None else (z.real, z.imag)
                for z in (each.error, each.difference)
            )
            rows.append([*line(each.leg, each.direction), *numbers(*chain(*pairs)), each.status])
    return "".join(",".join(row) + "\n" for row in rows)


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
