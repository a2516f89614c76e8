"""The protocol of a triangle's closure."""

from ..model.kinds import (
    ANGLE,
    DISTANCE,
)
from . import tables, working
from .document import NAME, NUMBER, Beside, Block, Heading, Note, Table
from .figure import preparation
from .remarks import remarks
from .report import Report
from .sections import Illustrator, notes, section


def blocks_of(report: Report, pictures: Illustrator | None) -> list[Block]:
    if not (closure := report.solution.closure):
        return []
    words = report.words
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
        (tables.value_head(words, bool(report.survey.corrections)), NUMBER),
        ("", NAME),
        ("σ", NUMBER),
        ("", NAME),
    ]
    heads = words("head.two_step"), "v", words("head.least_squares"), "v", words("head.difference")
    misclosures = {"angle": closure.angle_misclosure, "length": abs(closure.misclosure)}
    return [
        Beside(
            section(words, "observations", Table(given_heads, given)),
            pictures.triangle(closure) if pictures else [],
        ),
        *preparation(report, bool(pictures)),
        *working.method(words, closure.protocol, bool(pictures)),
        Heading(words("title.result")),
        Table([("", NAME), *((head, NUMBER) for head in heads), ("", NAME)], results),
        Note(words("legend.closure")),
        *notes(words, remarks(report)),
        Note(words("closure.result", **misclosures), "result"),
    ]
