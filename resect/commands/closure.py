"""``resect closure``: Baeschlin's closure of a triangle."""

from math import degrees
from typing import TYPE_CHECKING

from ..classical.roles import cast_triangle
from ..model.kinds import ANGLE, DISTANCE
from ..model.solution import Closure
from ..pipeline import Survey, read, report_of
from ..reduction import EVERY_ROW, reduce_field_book
from ..reports import tables
from ..reports.document import NAME, NUMBER, Beside, Block, Heading, Illustrator, Note, Table
from ..reports.figure import preparation
from ..reports.remarks import remarks
from ..reports.report import JsonRecord, Presentation, Report
from ..reports.sections import notes, section, worked
from ..settings.table import Settings
from .command import DRAWINGS, WRITING, Command

if TYPE_CHECKING:
    from ..reports.scene import Scene


def _compute(settings: Settings) -> Report:
    from ..classical.closure import close_triangle

    field_book, settings = read(settings)
    settings = settings._replace(spatial=False, free=False, protocol=True)
    network = reduce_field_book(cast_triangle(field_book), settings, EVERY_ROW)
    solution, closure = close_triangle(network, settings)
    survey = Survey(network, settings, field_book)
    return report_of("closure", survey, solution, _Triangle(closure))


class _Triangle(Presentation):
    has_axes = False

    def __init__(self, closure: Closure) -> None:
        self.closure = closure

    def blocks(self, report: Report, pictures: Illustrator | None) -> list[Block]:
        closure, words = self.closure, report.words
        kinds, symbols = [DISTANCE] * 3 + [ANGLE] * 3, "ABCαβγ"
        triangles = closure.measured, closure.sigmas, closure.vector, closure.least_squares
        given, results = [], []
        for kind, symbol, measured, sigma, vector, rigorous in zip(
            kinds, symbols, *(each.sides + each.angles for each in triangles), strict=True
        ):
            unit = tables.small_symbol(words, kind)
            given.append(
                [
                    f"{symbol}′",
                    *tables.value(words, kind, measured),
                    tables.small(words, kind, sigma),
                    unit,
                ]
            )
            results.append(
                [
                    symbol,
                    tables.value(words, kind, vector)[0],
                    tables.small(words, kind, vector - measured),
                    tables.value(words, kind, rigorous)[0],
                    tables.small(words, kind, rigorous - measured),
                    tables.small(words, kind, vector - rigorous),
                    unit,
                ]
            )
        given_heads = [
            ("", NAME),
            (tables.value_head(words, bool(report.network.corrections)), NUMBER),
            ("", NAME),
            ("σ", NUMBER),
            ("", NAME),
        ]
        heads = (
            words("head.two_step"),
            "v",
            words("head.least_squares"),
            "v",
            words("head.difference"),
        )
        misclosures = {"angle": closure.angle_misclosure, "length": abs(closure.misclosure)}
        return [
            Beside(
                section(words, "observations", Table(given_heads, given)),
                pictures.overview() if pictures else [],
            ),
            *preparation(report, bool(pictures)),
            *worked(report, pictures),
            Heading(words("title.result")),
            Table([("", NAME), *((head, NUMBER) for head in heads), ("", NAME)], results),
            Note(words("legend.closure")),
            *notes(words, remarks(report)),
            Note(words("closure.result", **misclosures), "result"),
        ]

    def record(self, report: Report) -> JsonRecord:
        closure = self.closure
        misclosure = {"angle": degrees(closure.angle_misclosure), "length": abs(closure.misclosure)}
        triangles = {"vector": closure.vector, "least_squares": closure.least_squares}
        return {"misclosure": misclosure} | {
            key: {"sides": each.sides, "angles": list(map(degrees, each.angles))}
            for key, each in triangles.items()
        }

    def rows(self, report: Report) -> list[list[str]]:
        closure, words = self.closure, report.words
        rows = [["element", "unit", "measured", "vector", "least_squares"]]
        triangles = closure.measured, closure.vector, closure.least_squares
        for name, *sides in zip("ABC", *(each.sides for each in triangles), strict=True):
            cells = (f"{side / words.metres_per_unit:.5f}" for side in sides)
            rows.append([name, words.length_unit, *cells])
        names = "alpha", "beta", "gamma"
        for name, *angles in zip(names, *(each.angles for each in triangles), strict=True):
            rows.append([name, "deg", *(f"{degrees(angle):.7f}" for angle in angles)])
        return rows

    def scene(self, report: Report) -> "Scene":
        from ..reports.scene import NEW, Corner, Mark, Scene

        closure, words = self.closure, report.words
        points, (sides, angles) = closure.corners, closure.measured
        legs = [(points[index - 2], points[index - 1]) for index in range(3)]
        return Scene(
            [Mark("", point, NEW) for point in points],
            legs,
            [
                Corner(point, *leg, f"{letter} = {words.angle(angle)}")
                for point, leg, letter, angle in zip(points, legs, "αβγ", angles, strict=True)
            ],
            captions=[
                (sum(leg) / 2, f"{letter} = {words.coordinate(side)} {words.length_unit}")
                for leg, letter, side in zip(legs, "ABC", sides, strict=True)
            ],
            misclosure=(points[1], closure.misclosure),
        )


COMMAND = Command(
    name="closure",
    summary="Close and adjust a triangle with three sides and three angles measured.",
    drawing=r"""
          /\
         / 1\          --side  A, B, C
      C /    \ B       -a      1, 2, 3: the angles opposite them
       /2____3\
           A
    """,
    text="Shows Baeschlin's misclosure vector, and his two-step adjustment beside least squares.",
    example="resect closure --side 1000.020 --side 1199.985 --side 1499.970 \\\n"
    "    -a 41-39-03 -a 52-53-27 -a 85-27-37 --sigma 3s --sigma-distance 10mm",
    options={
        "Common": "sides angles unit output",
        "Standard deviations": "sigma sigma_distance centring",
        "Reduction": "constant scale",
        "Reading": "length_unit encoding decimal_mark",
        **{title: own for title, own in WRITING.items() if title not in DRAWINGS},
        "Output": "form language decimals strict",
    },
    compute=_compute,
    has_points=False,
    hidden="axes precision fields",
)
