"""Arranges a solution as a document. The terminal, HTML and PDF all set this one record."""

from collections.abc import Iterable, Sequence
from typing import Protocol

from .. import __version__
from ..messages.wording import Wording, printable
from ..model.kinds import (
    ANGLE,
    CIRCLE_KINDS,
    COORDINATE_KINDS,
    DISTANCE,
    KINDS,
    RISE,
    SLOPE,
    TO_EAST,
    TO_NORTH,
    ZENITH,
)
from ..model.observations import Observation
from ..model.solution import Adjustment, Calculation, Closure, NewPoint
from ..model.survey import EARTH_RADIUS, HEAD_FIELDS, Survey
from . import instrument, tables, vertical, working
from .document import NAME, NUMBER, Beside, Block, Document, Heading, Note, Table
from .remarks import NOTICE, Remark, about_points, remarks
from .report import Report

_STEPS_ON_A_PAGE = 25  # with more, the result is overleaf, and warnings open the first page too
_OTHER_DEVIATIONS = {
    "zeniths": (ZENITH,),
    "differences": (TO_NORTH, TO_EAST, RISE),
    "control": COORDINATE_KINDS,
}


class Illustrator(Protocol):
    def figure(self, calculation: Calculation) -> list[Block]: ...
    def triangle(self, closure: Closure) -> list[Block]: ...
    def network(self) -> list[Block]: ...


def compose(report: Report, pictures: Illustrator | None = None) -> Document:
    """With ``pictures`` the document is one for paper."""
    survey, solution, words = report.survey, report.solution, report.words
    if solution.closure:
        blocks = _closure(report, solution.closure, pictures)
    elif report.command == "solve":
        blocks = _field_book(report, pictures)
    else:
        (calculation,) = solution.calculations
        blocks = _figure(report, calculation, pictures, _preparation(report), remarks(report))
        steps = sum(len(protocol.steps) for protocol in calculation.protocols)
        if pictures and steps > _STEPS_ON_A_PAGE:
            blocks = _notes(words, about_points(calculation.points)) + blocks
    task = words(f"title.{report.command}")
    title = printable(survey.head.get("title", ""))
    return Document(title or task, task if title else "", _facts(report, bool(pictures)), blocks)


def _facts(report: Report, on_paper: bool) -> list[tuple[str, str]]:
    survey, choices, words = report.survey, report.choices, report.words
    facts = [
        (key, printable(survey.head.get(key, "–")))
        for key in HEAD_FIELDS[1:]
        if on_paper or key in survey.head
    ]
    if on_paper:
        facts.append(("program", f"resect {__version__}"))
    if on_paper or survey.files:
        facts.append(("input", ", ".join(map(printable, survey.files)) or words("fact.typed")))
    if report.command != "closure":
        x, y = (words(f"compass.{letter}") for letter in words.axes.name)
        facts.append(("axes", words("fact.axes.are", x=x, y=y)))
    length, unit = (words(f"unit.{each}") for each in (words.length_unit, words.unit))
    facts.append(("units", words("fact.units.are", length=length, unit=unit)))
    facts.append(("deviations", _deviations(report)))
    if choices.scale != 1:
        facts.append(("scale", f"{choices.scale:.10g}"))
    if any(
        each.sighting and each.sighting.curvature
        for each in (*survey.vertical, *survey.observations[-1:])
    ):
        facts.append(("refraction", f"k = {choices.refraction:g}, R = {EARTH_RADIUS / 1000:g} km"))
    if choices.constant:
        facts.append(("constant", words.length(choices.constant)))
    facts.append(("applied", instrument.applied(words, survey)))
    return [(words(f"fact.{key}"), text) for key, text in facts if text]


def _deviations(report: Report) -> str:
    survey, choices, words = report.survey, report.choices, report.words
    sigmas: dict[str, set[float]] = {kind: set() for kind in KINDS}
    for each in (*survey.observations, *survey.vertical, *survey.sides):
        sigmas[each.kind].add(each.sigma)
    angular = set().union(*map(sigmas.__getitem__, CIRCLE_KINDS))
    linear = sigmas[DISTANCE] | sigmas[SLOPE]
    parts = []
    if angular:
        span = dict.fromkeys(words.small(limit(angular)) for limit in (min, max))
        parts.append(words("fact.sigma.angles", sigma=" … ".join(span)))
    if linear:
        rules = [f"{c * 1000:g} mm + {r * 1e6:g} ppm" for c, r in sorted(survey.distance_sigmas)]
        span = dict.fromkeys(words.length(limit(linear)) for limit in (min, max))
        parts.append(words("fact.sigma.distances", sigma=", ".join(rules) or " … ".join(span)))
    for key, kinds in _OTHER_DEVIATIONS.items():
        if own := set().union(*map(sigmas.__getitem__, kinds)):
            size = words.small if key == "zeniths" else words.length
            span = dict.fromkeys(size(limit(own)) for limit in (min, max))
            parts.append(words(f"fact.sigma.{key}", sigma=" … ".join(span)))
    if choices.centring:
        parts.append(words("fact.sigma.centring", sigma=choices.centring))
    if choices.posterior:
        parts.append(words("fact.sigma.posterior"))
    return "; ".join(parts)


def _notes(words: Wording, told: Iterable[Remark]) -> list[Block]:
    return [
        Note(
            f"{words(f'level.{level}')}: {words.text(message)}",
            "plain" if level == NOTICE else "warning",
        )
        for level, message in told
    ]


def _section(words: Wording, key: str, table: Table, legend: bool = False) -> list[Block]:
    if not table.rows:
        return []
    notes = [Note(words(f"legend.{key}"))] if legend else []
    return [Heading(words(f"title.{key}"), 3), table, *notes]


def _preparation(report: Report) -> list[Block]:
    """What was done to the readings before anything was computed."""
    survey, words = report.survey, report.words
    blocks = _section(words, "excluded", tables.observations(words, survey.excluded))
    if report.choices.protocols:
        blocks += _section(
            words, "amendments", instrument.amendments(words, survey.amendments), True
        )
        blocks += _section(words, "turns", instrument.turns(words, survey), True)
        blocks += _section(words, "reduction", tables.reductions(words, survey.reductions), True)
        if any(each.collimation for made in survey.reductions for each in made.readings):
            blocks.append(Note(words("legend.collimation")))
        blocks += _section(
            words, "corrections", tables.corrections(words, survey.corrections), True
        )
    return blocks


def _figure(
    report: Report,
    calculation: Calculation,
    pictures: Illustrator | None,
    preparation: list[Block],
    told: Iterable[Remark],
) -> list[Block]:
    words, points = report.words, calculation.points
    given = [
        *_section(words, "known", tables.known_points(words, calculation.known)),
        *_section(words, "observations", tables.observations(words, calculation.observations)),
    ]
    blocks: list[Block] = [Beside(given, pictures.figure(calculation) if pictures else [])]
    blocks += preparation
    for protocol in calculation.protocols:
        blocks += working.method(words, protocol, bool(pictures))
    if len(calculation.protocols) > 1:
        blocks += working.comparison(words, calculation)
    blocks.append(Heading(words("title.result")))
    if any(point.position is not None for point in points):
        legend = words("legend.precision")
        if not all(point.checked for point in points):
            legend += " " + words("legend.no_surplus")
        ties = tables.ties(words, points, calculation.known)
        blocks += [tables.precise_points(words, points), Beside([ties], [Note(legend)])]
    if report.command != "solve" and report.choices.heights:
        blocks += [*_height_working(report), *_heights(report)]
        blocks += _section(words, "global_test", tables.global_tests(words, _tested(report)), True)
    return [*blocks, *_notes(words, told), *_answers(words, points)]


def _tested(report: Report) -> list[Adjustment]:
    return [each for each in report.solution.adjustments if each.redundancy > 0]


def _heights(report: Report) -> list[Block]:
    return _section(report.words, "heights", vertical.heights(report.words, report.solution.points))


def _height_working(report: Report) -> list[Block]:
    solution, words = report.solution, report.words
    implied = vertical.from_known(words, solution.rises, report.survey.levels, solution.points)
    return [
        *_section(words, "rises", vertical.rises(words, solution.rises), legend=True),
        *_section(words, "from_known", implied, legend=True),
    ]


def _answers(words: Wording, points: Sequence[NewPoint]) -> list[Block]:
    lines = []
    for point in points:
        name, status = printable(point.id), words(f"status.{point.status}")
        if point.position is not None:
            lines.append(
                name + f" ({status})" * bool(point.message) + f": {words.point(point.position)}"
            )
            if (height := point.height) and height.value is not None:
                doubt = f" ({words(f'status.{height.status}')})" * bool(height.message)
                lines[-1] += f", z = {words.coordinate(height.value)}{doubt}"
        for number, candidate in enumerate(point.candidates, 1):
            lines.append(f"{name} ({status}, {number}): {words.point(candidate)}")
    return [Note(line, "result") for line in lines]


def _field_book(report: Report, pictures: Illustrator | None) -> list[Block]:
    survey, solution, words = report.survey, report.solution, report.words
    in_plane = [point for point in solution.points if point.in_plane]
    blocks: list[Block] = [tables.summary(words, in_plane)] * bool(in_plane)
    blocks += _heights(report)
    heights = (point.height for point in solution.points if point.height)
    if any(point.position is not None and not point.checked for point in in_plane) or any(
        height.value is not None and not height.checked for height in heights
    ):
        blocks.append(Note(words("legend.unchecked")))
    blocks += _notes(words, remarks(report))
    blocks += _section(words, "global_test", tables.global_tests(words, _tested(report)), True)
    blocks += _section(
        words, "own_results", instrument.comparisons(words, solution.comparisons), True
    )
    blocks += _section(words, "reliability", tables.reliabilities(words, in_plane), legend=True)
    blocks += [Note(words.text(each)) for each in solution.blind_spots]
    blocks += _section(words, "loops", vertical.loops(words, solution.loops), legend=True)
    blocks += _section(
        words, "shifts", vertical.shifts(words, list(solution.shifts.values())), True
    )
    blocks += pictures.network() if pictures and survey.observations else []
    blocks += _preparation(report)
    if not report.choices.protocols:
        return blocks

    blocks += _height_working(report)
    ranks = {point.id: rank for rank, point in enumerate(solution.points)}
    chapters: list[tuple[int, list[Block]]] = []
    for calculation in solution.calculations:
        names = [point.id for point in calculation.points]
        heading = Heading(f"{words.listing(names)}: {words(f'title.{calculation.problem}')}", 1)
        body = _figure(report, calculation, pictures, [], about_points(calculation.points))
        chapters.append((ranks[names[0]], [heading, *body]))
    for adjustment in solution.adjustments:
        own = sorted(ranks[name] for name in adjustment.points if name in ranks)
        points = [solution.points[rank] for rank in own]
        body = _adjustment(words, adjustment, points, survey)
        chapters.append((own[0] if own and adjustment.dimensions != "height" else len(ranks), body))
    chapters.sort(key=lambda chapter: chapter[0])
    return blocks + [block for _, chapter in chapters for block in chapter]


def _adjustment(
    words: Wording,
    adjustment: Adjustment,
    points: list[NewPoint],
    survey: Survey,
) -> list[Block]:
    given: list[Observation] = [each.observation for each in adjustment.residuals]
    names = dict.fromkeys(name for each in given for name in each.names)
    plane, upright = adjustment.dimensions != "height", adjustment.dimensions != "plane"
    used = {name: survey.known[name] for name in names if plane and name in survey.known}
    levels = {name: survey.levels[name] for name in names if upright and name in survey.levels}
    title, corrected = (
        tables.adjustment_title(words, adjustment),
        plane and bool(survey.corrections),
    )
    title += f": {words('title.adjustment')}" * bool(points)
    test = words("adjustment.exact")
    if adjustment.sigma0 is not None:
        test = words(
            "adjustment.passed" if adjustment.passed else "adjustment.failed",
            **adjustment._asdict(),
        )
    if adjustment.defect:
        test += " " + words("adjustment.defect", defect=adjustment.defect)
    blocks: list[Block] = [
        Heading(title, 1),
        Beside(
            _section(words, "known", tables.known_points(words, used)),
            _section(words, "orientations", tables.orientations(words, adjustment)),
        ),
        *_section(words, "known_heights", vertical.known_heights(words, levels)),
        *_section(words, "residuals", tables.residuals(words, adjustment, corrected), legend=True),
        *[Note(test)] * adjustment.converged,
        *_section(words, "precision", tables.precise_points(words, points * plane), legend=True),
        *_section(words, "heights", vertical.heights(words, points * upright)),
    ]
    if adjustment.message and not points:
        blocks.append(Note(words.text(adjustment.message), "warning"))
    own = [
        p._replace(message=p.message if plane else None, height=p.height if upright else None)
        for p in points
    ]
    return blocks + _notes(words, about_points(own))


def _closure(report: Report, closure: Closure, pictures: Illustrator | None) -> list[Block]:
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
            _section(words, "observations", Table(given_heads, given)),
            pictures.triangle(closure) if pictures else [],
        ),
        *_preparation(report),
        *working.method(words, closure.protocol, bool(pictures)),
        Heading(words("title.result")),
        Table([("", NAME), *((head, NUMBER) for head in heads), ("", NAME)], results),
        Note(words("legend.closure")),
        *_notes(words, remarks(report)),
        Note(words("closure.result", **misclosures), "result"),
    ]
