"""The new points as CSV, which reads back as a coordinate list."""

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
    for point in report.points:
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
    return Output("".join(lines).encode(errors="backslashreplace"))
