"""What the sketches of the everyday computations show."""

from itertools import groupby

from ...messages.wording import printable
from ...model.cogo import ErrorMap
from ...model.solution import OK
from ..cogo.stands import classes
from ..report import Report
from .scene import DOUBTFUL, KNOWN, NEW, Mark, Scene, of_network, of_points

_MOST_CAPTIONS = 12


def of_command(report: Report) -> Scene:
    survey, solution, words = report.survey, report.solution, report.words
    if solution.plan:
        return _of_plan(report, solution.plan)
    if made := solution.transformation:
        common = {each.id: survey.known[each.id] for each in made.residuals}
        arrows = [(common[each.id], each.value) for each in made.residuals]
        return of_points(words, common, solution.points)._replace(arrows=arrows)
    if solution.legs:
        at = {name: survey.known[name] for name in survey.route}
        sides = [(at[leg.start], at[leg.end]) for leg in solution.legs]
        captions = [
            (sum(side) / 2, f"{words.coordinate(leg.distance)} {words.length_unit}")
            for side, leg in zip(sides, solution.legs, strict=True)
        ]
        whole = solution.parcel and solution.parcel.area is not None
        return of_points(words, at, [])._replace(
            sights=sides,
            captions=captions if len(captions) <= _MOST_CAPTIONS else [],
            outline=[start for start, _ in sides] if whole else [],
        )
    shown = of_network(words, survey, solution)
    places = {mark.label: mark.position for mark in shown.marks}
    for each in solution.stakes:
        name, station = printable(each.leg.end), printable(each.leg.start)
        if station not in places:
            places[station] = survey.known[each.leg.start]
            shown.marks.append(Mark(station, places[station], KNOWN))
        if name not in places:
            places[name] = each.design
            shown.marks.append(Mark(name, each.design, NEW if each.status == OK else DOUBTFUL))
        shown.sights.append((places[station], each.design))
    return shown


def _of_plan(report: Report, plan: ErrorMap) -> Scene:
    survey, words = report.survey, report.words
    shown = of_points(
        words, {name: survey.known[name] for name in survey.route}, report.solution.points
    )
    shown.marks.extend(
        Mark(printable(e.id), e.position, DOUBTFUL) for e in plan.stands if e.error is None
    )
    shades: list[list[tuple[complex, complex]]] = [[] for _ in range(len(plan.bounds) + 1)]
    for number, row in enumerate(plan.classes):
        start = plan.corner + plan.cell * (0.5 - number - 0.5j)
        for shade, run in groupby(row):
            end = start + 1j * plan.cell * len(list(run))
            shades[shade].append((start, end - plan.cell))
            start = end
    return shown._replace(
        shades=list(zip(classes(words, plan), shades, strict=True)), dashed=plan.circles
    )
