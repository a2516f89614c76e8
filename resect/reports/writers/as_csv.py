"""The new points as CSV, which reads back as a coordinate list."""

from math import sqrt

from ...model.verdict import OK, SUSPECT
from ..cells import cell
from ..report import Output, Report


def write(report: Report) -> Output:
    """Returns the new points, or the command's own rows."""
    words = report.words
    if (rows := report.presentation.rows(report)) is not None:
        return Output(
            "".join(",".join(row) + "\n" for row in rows).encode(errors="backslashreplace")
        )
    places = words.list_decimals
    fine = max(places, 5)
    numbers = f"{{:z.{places}f}},{{:z.{places}f}},{{:.{fine}f}},{{:.{fine}f}}".format
    from_plane, deviations = words.axes.from_plane, words.axes.deviations
    # Feet are named, so that no later run can take them for metres.
    per_metre, in_feet = 1 / words.metres_per_unit, words.length_unit != "m"
    unit, heights = f",{words.length_unit}" * in_feet, report.settings.heights
    lines = [
        "id,x,y,sx,sy,figure,status,message" + ",unit" * in_feet + ",z,sz,z_status" * heights + "\n"
    ]
    sound = f"%s,%.{places}f,%.{places}f,%.{fine}f,%.{fine}f,%s,{OK},"
    upright = f",%.{places}f,%.{fine}f,{OK}\n"
    x, y, sign = words.axes.x, words.axes.y, 1 if words.axes.x.real else -1
    texts: dict[object, str] = {}  # by their reasons, since thousands may share one long message
    for point in report.points:
        name, figure, at, variance, pseudovariance, _, _, _, _, height, status, _, reasons = point
        # A book may have a million of these. Only a number that rounds to −0 needs more care.
        if at and status == OK and figure and name.isalnum() and not in_feet:
            excess = sign * pseudovariance.real
            sx, sy = sqrt(abs(variance + excess) / 2), sqrt(abs(variance - excess) / 2)
            line = sound % (name, (at / x).real, (at / y).real, sx, sy, figure)
            if not height or height.status == OK:
                line += upright % (height[0], sqrt(height[1])) if height else "\n"
                if ",-0" not in line:
                    lines.append(line)
                    continue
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
        shared = reasons if status == SUSPECT and message is point.message else name
        if message and shared not in texts:
            texts[shared] = cell(words.text(message))
        text = texts[shared] if message else ""
        name = point.id if point.id.isalnum() else cell(point.id)
        lines.append(f"{name},{values},{point.figure or ''},{point.status},{text}{end}\n")
    return Output("".join(lines).encode(errors="backslashreplace"))
