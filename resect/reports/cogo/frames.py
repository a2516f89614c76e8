"""``transform``."""

from cmath import phase

from ...messages.wording import Wording, printable
from ...model.cogo import Transformation
from .. import tables, vertical
from ..document import NAME, NUMBER, Alarm, Beside, Block, Note, Table
from ..report import Report
from ..sections import Illustrator, section, told, worked


def matrix(words: Wording, made: Transformation) -> list[list[float]]:
    """Its rows give x and y, in the user's axes, from the source's x, y and 1."""
    ways = (words.axes.x, words.axes.y)
    images = [made.factor * way + made.skew * way.conjugate() for way in ways]
    columns = map(words.axes.from_plane, (*images, made.shift))
    return list(map(list, zip(*columns, strict=True)))


def _parameters(words: Wording, made: Transformation) -> Table:
    scale = "" if made.scale_sigma is None else f"{made.scale_sigma * 1e6:.1f} ppm"
    rows = [
        [words("head.scale"), f"{made.scale:.9f}", scale],
        [words("head.rotation"), words.angle(phase(made.factor)), words.small(made.rotation_sigma)],
    ]
    for axis, row, (by_x, by_y, shift) in zip("XY", "₁₂", matrix(words, made), strict=True):
        rows += [[f"a{row}₁", f"{by_x:z.12f}", ""], [f"a{row}₂", f"{by_y:z.12f}", ""]]
        rows.append([f"t{axis} [{words.length_unit}]", words.coordinate(shift, 4), ""])
    if made.height_shift is not None:
        rows.append([f"Z − z [{words.length_unit}]", words.coordinate(made.height_shift, 4), ""])
    return Table([("", NAME), (words("head.value"), NAME), ("σ", NAME)], rows)


def _residuals(words: Wording, made: Transformation) -> Table:
    rows = [
        [
            printable(each.id),
            *map(words.fine, words.axes.from_plane(each.value)),
            "" if each.standardised is None else f"{each.standardised:.1f}",
            Alarm("!" if each.used else words("transform.left_out")) if each.suspect else "",
        ]
        for each in made.residuals
    ]
    heads = [(f"v{axis} [{words.fine_unit}]", NUMBER) for axis in "xy"]
    return Table([(words("head.point"), NAME), *heads, ("w", NUMBER), ("", NAME)], rows)


def blocks_of(report: Report, pictures: Illustrator | None) -> list[Block]:
    solution, words = report.solution, report.words
    if not (made := solution.transformation):
        return []
    test = words("transform.exact")
    if made.sigma0 is not None:
        test = words(f"adjustment.{'passed' if made.passed else 'failed'}", **made._asdict())
    return [
        *section(words, "solve", tables.summary(words, solution.points)),
        *section(words, "heights", vertical.heights(words, solution.points)),
        *told(report),
        Beside(
            section(words, "parameters", _parameters(words, made), legend=True),
            pictures.overview() if pictures else [],
        ),
        *section(words, "common", _residuals(words, made), legend=True),
        Note(f"{test} {words('transform.sigma', sigma=made.sigma)}"),
        *worked(report, pictures),
    ]
