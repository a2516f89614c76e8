"""The protocol of a whole survey."""

from ..model.observations import Observation
from ..model.solution import Adjustment
from ..model.verdict import JudgedPoint
from . import instrument, tables, traverses, vertical
from .document import Beside, Block, Heading, Illustrator, Note
from .figure import height_working, new_heights, preparation, tested, worked_figure
from .first_page import first_page
from .outcomes import Outcomes
from .remarks import about_points, remarks
from .report import Report
from .sections import notes, section


def survey_protocol(report: Report, pictures: Illustrator | None) -> list[Block]:
    """Returns the results of a whole survey, its tests, and with --protocol each calculation."""
    network, solution, words = report.network, report.solution, report.words
    in_plane = [point for point in report.points if point.in_plane]
    blocks, told = first_page(report, pictures) if pictures else ([], remarks(report))
    if in_plane:
        blocks += [Heading(words("title.coordinates"))] * bool(pictures)
        blocks.append(tables.summary(words, in_plane, network.codes if pictures else {}))
    blocks += new_heights(report)
    heights = (point.height for point in report.points if point.height)
    if any(point.position is not None and not point.checked for point in in_plane) or any(
        height.value is not None and not height.checked for height in heights
    ):
        blocks.append(Note(words("legend.unchecked")))
    blocks += notes(words, told)
    blocks += section(words, "global_test", tables.global_tests(report, tested(report)), True)
    blocks += section(words, "own_results", instrument.comparisons(report), True)
    blocks += section(words, "reliability", tables.reliabilities(words, in_plane), legend=True)
    blocks += [Note(words.text(each)) for each in solution.blind_spots]
    blocks += traverses.sheets(report, report.settings.protocol)
    blocks += section(words, "loops", vertical.loops(report), legend=True)
    blocks += section(words, "shifts", vertical.shifts(words, list(solution.shifts.values())), True)
    blocks += pictures.details() if pictures else []
    if prepared := preparation(report, bool(pictures)):
        blocks += [Heading(words("title.calculations"), 1)] * bool(pictures) + prepared
    if not report.settings.protocol:
        return blocks

    blocks += height_working(report)
    outcomes = Outcomes(report)
    ranks = {point.id: rank for rank, point in enumerate(report.points)}
    chapters: list[tuple[int, list[Block]]] = []
    for calculation in solution.calculations:
        names = [point.id for point in calculation.points]
        heading = Heading(f"{words.listing(names)}: {words(f'title.{calculation.problem}')}", 1)
        points = [report.points[ranks[name]] for name in names]
        body = worked_figure(report, calculation, pictures, points, alone=False)
        chapters.append((ranks[names[0]], [heading, *body]))
    for adjustment in solution.adjustments:
        own = sorted(ranks[name] for name in adjustment.points if name in ranks)
        points = [report.points[rank] for rank in own]
        body = _adjustment(outcomes, adjustment, points)
        chapters.append((own[0] if own and adjustment.dimensions != "height" else len(ranks), body))
    chapters.sort(key=lambda chapter: chapter[0])
    return blocks + [block for _, chapter in chapters for block in chapter]


def _adjustment(
    outcomes: Outcomes, adjustment: Adjustment, points: list[JudgedPoint]
) -> list[Block]:
    words, network = outcomes.report.words, outcomes.report.network
    given: list[Observation] = [each.observation for each in adjustment.residuals]
    names = dict.fromkeys(name for each in given for name in each.names)
    plane, upright = adjustment.dimensions != "height", adjustment.dimensions != "plane"
    used = {name: network.known[name] for name in names if plane and name in network.known}
    levels = {name: network.levels[name] for name in names if upright and name in network.levels}
    title, corrected = (
        tables.adjustment_title(words, adjustment),
        plane and bool(network.corrections),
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
        *global_test(outcomes, adjustment),
        *section(words, "precision", tables.precise_points(words, points * plane), legend=True),
        *section(words, "heights", vertical.heights(words, points * upright)),
    ]
    if adjustment.message and not points:
        blocks.append(Note(words.text(adjustment.message), "warning"))
    own = [
        p._replace(message=p.message if plane else None, height=p.height if upright else None)
        for p in points
    ]
    return blocks + notes(words, about_points(outcomes.report, own))


def global_test(outcomes: Outcomes, adjustment: Adjustment) -> list[Block]:
    """Returns the sentence that tells how an adjustment passed its global test."""
    words = outcomes.report.words
    test = words("adjustment.exact")
    if adjustment.sigma0 is not None:
        test = words(f"adjustment.{outcomes.of_adjustment(adjustment)}", **adjustment._asdict())
    if adjustment.defect:
        test += " " + words("adjustment.defect", defect=adjustment.defect)
    return [Note(test)] * adjustment.converged
