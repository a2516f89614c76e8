"""Arranges a solution as a document. The terminal, HTML and PDF all set this one record."""

from collections.abc import Iterable, Sequence
from importlib import import_module

from ..messages.wording import Wording, printable
from ..model.kinds import (
    ANGLE,
    DISTANCE,
)
from ..model.observations import Observation
from ..model.solution import Adjustment, Calculation, Closure, NewPoint
from ..model.survey import Survey
from . import instrument, tables, traverses, vertical, working
from .document import NAME, NUMBER, Beside, Block, Document, Heading, Note, Table
from .facts import facts_of
from .remarks import Remark, about_points, remarks
from .report import Report
from .sections import Illustrator, notes, section

_STEPS_ON_A_PAGE = 25  # with more, the result is overleaf, and warnings open the first page too
_EVERYDAY = {
    "inverse": "legs",
    "area": "legs",
    "stakeout": "stakes",
    "transform": "frames",
    "plan": "stands",
}


def compose(report: Report, pictures: Illustrator | None = None) -> Document:
    """With ``pictures`` the document is one for paper."""
    survey, solution, words = report.survey, report.solution, report.words
    if solution.closure:
        blocks = _closure(report, solution.closure, pictures)
    elif report.command == "solve":
        blocks = _field_book(report, pictures)
    elif report.command in _EVERYDAY:
        blocks = import_module(f".cogo.{_EVERYDAY[report.command]}", __package__).blocks(
            report, pictures
        )
    elif solution.has_surplus:
        blocks = _checked_figure(report, pictures)
    else:
        (calculation,) = solution.calculations
        blocks = _figure(report, calculation, pictures, _preparation(report), remarks(report))
        steps = sum(len(protocol.steps) for protocol in calculation.protocols)
        if pictures and steps > _STEPS_ON_A_PAGE:
            blocks = notes(words, about_points(calculation.points)) + blocks
    task = words(f"title.{report.command}")
    title = printable(survey.head.get("title", ""))
    return Document(title or task, task if title else "", facts_of(report, bool(pictures)), blocks)


def _preparation(report: Report) -> list[Block]:
    """What was done to the readings before anything was computed."""
    survey, words = report.survey, report.words
    blocks = section(words, "excluded", tables.observations(words, survey.excluded))
    if report.choices.protocols:
        blocks += section(
            words, "amendments", instrument.amendments(words, survey.amendments), True
        )
        blocks += section(words, "turns", instrument.turns(words, survey), True)
        blocks += section(words, "reduction", tables.reductions(words, survey.reductions), True)
        if any(each.collimation for made in survey.reductions for each in made.readings):
            blocks.append(Note(words("legend.collimation")))
        blocks += section(words, "corrections", tables.corrections(words, survey.corrections), True)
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
        *section(words, "known", tables.known_points(words, calculation.known)),
        *section(words, "observations", tables.observations(words, calculation.observations)),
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
        blocks += section(words, "global_test", tables.global_tests(words, _tested(report)), True)
    return [*blocks, *notes(words, told), *_answers(words, points)]


def _checked_figure(report: Report, pictures: Illustrator | None) -> list[Block]:
    """The paper's method on the strongest minimal figure, its checks, and the adjusted result."""
    survey, solution, words = report.survey, report.solution, report.words
    (calculation,) = solution.calculations
    given = [
        *section(words, "known", tables.known_points(words, calculation.known)),
        *section(words, "minimal", tables.observations(words, calculation.observations)),
    ]
    blocks = notes(words, about_points(solution.points)) if pictures else []
    blocks += [Beside(given, pictures.overview() if pictures else []), *_preparation(report)]
    for protocol in calculation.protocols:
        blocks += working.method(words, protocol, bool(pictures))
    if len(calculation.protocols) > 1:
        blocks += working.comparison(words, calculation)
    blocks += section(words, "minimal_result", tables.precise_points(words, calculation.points))
    blocks += [Note(words("check.no_figure"))] * (not calculation.protocols)
    blocks += section(words, "checks", traverses.checks(words, solution.checks), legend=True)
    for each in solution.adjustments:
        blocks.append(
            Heading(
                words("title.adjustment")
                if each.dimensions != "height"
                else tables.adjustment_title(words, each)
            )
        )
        residuals = tables.residuals(words, each, bool(survey.corrections))
        blocks += [*section(words, "residuals", residuals, legend=True), *_test(words, each)]
    blocks += section(
        words, "precision", tables.precise_points(words, solution.points), legend=True
    )
    blocks += [*_height_working(report), *_heights(report)]
    return [*blocks, *notes(words, remarks(report)), *_answers(words, solution.points)]


def _test(words: Wording, adjustment: Adjustment) -> list[Block]:
    test = words("adjustment.exact")
    if adjustment.sigma0 is not None:
        key = "adjustment.passed" if adjustment.passed else "adjustment.failed"
        test = words(key, **adjustment._asdict())
    if adjustment.defect:
        test += " " + words("adjustment.defect", defect=adjustment.defect)
    return [Note(test)] * adjustment.converged


def _tested(report: Report) -> list[Adjustment]:
    return [each for each in report.solution.adjustments if each.redundancy > 0]


def _heights(report: Report) -> list[Block]:
    return section(report.words, "heights", vertical.heights(report.words, report.solution.points))


def _height_working(report: Report) -> list[Block]:
    solution, words = report.solution, report.words
    implied = vertical.from_known(words, solution.rises, report.survey.levels, solution.points)
    return [
        *section(words, "rises", vertical.rises(words, solution.rises), legend=True),
        *section(words, "from_known", implied, legend=True),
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
    blocks += notes(words, remarks(report))
    blocks += section(words, "global_test", tables.global_tests(words, _tested(report)), True)
    blocks += section(
        words, "own_results", instrument.comparisons(words, solution.comparisons), True
    )
    blocks += section(words, "reliability", tables.reliabilities(words, in_plane), legend=True)
    blocks += [Note(words.text(each)) for each in solution.blind_spots]
    blocks += traverses.sheets(words, solution.traverses, report.choices.protocols)
    blocks += section(words, "loops", vertical.loops(words, solution.loops), legend=True)
    blocks += section(words, "shifts", vertical.shifts(words, list(solution.shifts.values())), True)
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
    blocks: list[Block] = [
        Heading(title, 1),
        Beside(
            section(words, "known", tables.known_points(words, used)),
            section(words, "orientations", tables.orientations(words, adjustment)),
        ),
        *section(words, "known_heights", vertical.known_heights(words, levels)),
        *section(words, "residuals", tables.residuals(words, adjustment, corrected), legend=True),
        *_test(words, adjustment),
        *section(words, "precision", tables.precise_points(words, points * plane), legend=True),
        *section(words, "heights", vertical.heights(words, points * upright)),
    ]
    if adjustment.message and not points:
        blocks.append(Note(words.text(adjustment.message), "warning"))
    own = [
        p._replace(message=p.message if plane else None, height=p.height if upright else None)
        for p in points
    ]
    return blocks + notes(words, about_points(own))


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
            section(words, "observations", Table(given_heads, given)),
            pictures.triangle(closure) if pictures else [],
        ),
        *_preparation(report),
        *working.method(words, closure.protocol, bool(pictures)),
        Heading(words("title.result")),
        Table([("", NAME), *((head, NUMBER) for head in heads), ("", NAME)], results),
        Note(words("legend.closure")),
        *notes(words, remarks(report)),
        Note(words("closure.result", **misclosures), "result"),
    ]
