"""``resect transform``: a list in another frame."""

from cmath import phase
from math import degrees
from typing import TYPE_CHECKING, Any

from ..cogo import transformation
from ..messages.errors import InputError
from ..messages.message import say
from ..messages.wording import Wording, printable
from ..model.cogo import Transformation
from ..pipeline import read_beside, read_lists, report_of
from ..reports import tables, vertical
from ..reports.document import NAME, NUMBER, Alarm, Beside, Block, Illustrator, Note, Table
from ..reports.legs import xy
from ..reports.report import JsonRecord, Presentation, Report
from ..reports.sections import section, told, worked
from ..settings.option import JOB
from ..settings.table import Settings
from ..values.axes import NORTH_EAST
from .calls import Known, Path, call, known_points, paths, with_keywords
from .command import LIST_KEYWORDS, OF_LIST, STEPS, Command

if TYPE_CHECKING:
    from ..model.results import Result
    from ..reports.scene import Scene


def _compute(settings: Settings) -> Report:
    if not settings.files or not (settings.lists or settings.points):
        raise InputError(say("transform.usage"))
    target = read_lists(settings._replace(files=()), "transform")
    # The projection is the target's alone.
    plain = target._replace(settings=target.settings._replace(crs=None, mean_height=None))
    both, source = read_beside(plain, settings.files, "transform")
    network, axes = both.network, target.settings.axes
    if target.settings.origin("axes") == JOB and axes != NORTH_EAST:
        network = network.telling(say("transform.axes", files=settings.files, axes=axes.name))
    solution, made = transformation.transform(source, network, target.settings)
    settings = target.settings._replace(heights=any(each.height for each in solution.points))
    return report_of("transform", both._replace(settings=settings), solution, _Frames(made))


class _Frames(Presentation):
    results_first = True

    def __init__(self, made: Transformation) -> None:
        self.made = made

    def blocks(self, report: Report, pictures: Illustrator | None) -> list[Block]:
        made, words = self.made, report.words
        test = words("transform.exact")
        if made.sigma0 is not None:
            test = words(f"adjustment.{'passed' if made.passed else 'failed'}", **made._asdict())
        return [
            *section(words, "solve", tables.summary(words, report.points)),
            *section(words, "heights", vertical.heights(words, report.points)),
            *told(report),
            Beside(
                section(words, "parameters", _parameters(words, made), legend=True),
                pictures.overview() if pictures else [],
            ),
            *section(words, "common", _residuals(words, made), legend=True),
            Note(f"{test} {words('transform.sigma', sigma=made.sigma)}"),
            *worked(report, pictures),
        ]

    def record(self, report: Report) -> JsonRecord:
        made, words = self.made, report.words
        own = {
            "model": made.model,
            "scale": made.scale,
            "rotation": degrees(phase(made.factor)),
            "matrix": _matrix(words, made),
            "dz": made.height_shift,
            "redundancy": made.redundancy,
            "sigma0": made.sigma0,
            "passed": made.passed,
            "residuals": [
                {
                    "id": each.id,
                    **xy(words, each.value, ("dx", "dy")),
                    "standardised": each.standardised,
                    "used": each.used,
                    "suspect": each.suspect,
                }
                for each in made.residuals
            ],
        }
        return {"transformation": own}

    def scene(self, report: Report) -> "Scene":
        from ..reports.sketch.scenes import of_points

        common = {each.id: report.network.known[each.id] for each in self.made.residuals}
        arrows = [(common[each.id], each.value) for each in self.made.residuals]
        return of_points(report.words, common, report.points)._replace(arrows=arrows)


def _matrix(words: Wording, made: Transformation) -> list[list[float]]:
    """Returns the rows that give the user's x and y from the source's x, y and 1."""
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
    for axis, row, (by_x, by_y, shift) in zip("XY", "₁₂", _matrix(words, made), strict=True):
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


COMMAND = Command(
    name="transform",
    summary="Take a list into another frame, on the points that both have.",
    drawing=r"""
    FILES  ---->  the frame of --points
    """,
    text="Gives the list's other points, the parameters, and the common points' residuals. It "
    "names a wrong common point and a mirrored list, and flags points far outside the common "
    "ones.",
    example="resect transform samples/site/local.csv --points samples/site/grid.csv",
    own_help={
        "lists": "A list in the target frame. May be repeated.",
        "points": "A point in the target frame.",
        "crs": "The target frame's projection, for GeoPackage and GeoJSON.",
        "sigma_control": "Standard deviation of a common point's coordinates. Default 10mm.",
        **STEPS,
    },
    options={
        "Common": "lists points model axes unit crs output protocol",
        "Standard deviations": "sigma_control precision",
        **OF_LIST,
    },
    compute=_compute,
    idle_keywords=LIST_KEYWORDS,
)


@with_keywords(COMMAND)
def transform(*files: Path, points: Known, **options: Any) -> "Result":
    """Returns the lists' other points in the frame of ``points``, and the ``transformation``."""
    return call(COMMAND, options, files=paths(files), **known_points(points))
