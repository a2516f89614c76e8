"""Sends a survey's vertical observations to the plane's adjustment or to their own."""

from collections import Counter
from collections.abc import Sequence

from ..messages.message import say
from ..model.kinds import DISTANCE, RISE, SLOPE, ZENITH
from ..model.observations import NO_SETUP, Observation
from ..model.points import DATUM, FIXED
from ..model.solution import OK, SUSPECT, UNSOLVED, Height, NewPoint, Solution
from ..model.survey import Choices, Survey
from ..model.ties import independent_parts
from ..reduction.height_differences import reduce_zeniths
from .loops import find_loops


def take_into_space(survey: Survey, choices: Choices) -> None:
    """Moves what can be adjusted with the plane. A slope distance replaces its horizontal one."""
    complete = [e for e in survey.vertical if not e.sighting or None not in e.sighting[:2]]
    taken: set[Observation] = set()
    for part in independent_parts([each._replace(kind=RISE) for each in complete], ()):
        names = {name for each in part for name in each.names}
        if choices.free or any(n in survey.levels or survey.role(n).height == DATUM for n in names):
            taken.update(part)
    spatial = [each for each in complete if each._replace(kind=RISE) in taken]
    replaced = {(each.setup, each.at, each.to) for each in spatial if each.kind == SLOPE}
    twins = {made.observation.place for made in survey.reductions if made.readings[0].zenith}
    survey.observations = [
        each
        for each in survey.observations
        if not (
            each.kind == DISTANCE and each.place in twins and (each.setup, *each.names) in replaced
        )
    ] + spatial
    chosen = set(spatial)
    survey.vertical = [each for each in survey.vertical if each not in chosen]


def add_heights(survey: Survey, choices: Choices, solution: Solution) -> None:
    """Solves the heights that are left, and gives each point its own."""
    from .heights import solve_heights

    solved = {each.id: each for each in solution.points if each.position is not None}
    rises, solution.rises, axes = reduce_zeniths(survey, choices, solved, solution.notices)
    if choices.spatial:  # a height that is adjusted in space gets no second value
        rises = [each for each in rises if solution.heights.keys().isdisjoint(each.names)]
    solve_heights(survey, choices, solution, rises)
    for name in axes:
        solution.heights.pop(name, None)
    solution.adjustments = [
        each._replace(points=[name for name in each.points if name not in axes]) if axes else each
        for each in solution.adjustments
    ]
    _inherit_doubts(survey, solution, solved, rises)
    lines = (*survey.observations, *survey.vertical)
    levelled = [e for e in lines if e.kind == RISE and e.setup == NO_SETUP]
    levels = {n: z for n, z in survey.levels.items() if survey.role(n).height != DATUM}
    solution.loops = find_loops(levelled, levels)
    _attach(survey, solution)


def _inherit_doubts(
    survey: Survey, solution: Solution, solved: dict[str, NewPoint], rises: Sequence[Observation]
) -> None:
    """From readings that disagree, and from suspect positions that gave a sight its length."""
    told = {(e.setup, e.to): why for e, why in survey.disagreements if e.kind in (ZENITH, DISTANCE)}
    doubts = {each: told[key] for each in rises if (key := (each.setup, each.to)) in told}
    for rise in solution.rises:
        ends = [name for name in rise.observation.names if name in solved]
        if rise.computed and (names := [n for n in ends if solved[n].status == SUSPECT]):
            doubts.setdefault(rise.observation, say("height.position", name=names[0]))
    counts = Counter(name for each in rises for name in each.names) if doubts else Counter()
    for part in independent_parts(rises, (), survey.fixed_levels()) if doubts else ():
        names, whole = [name for each in part for name in each.names], False
        for each in (each for each in part if each in doubts and not whole):
            whole = counts[each.to] > 1 or each.to in survey.levels
            for name in names if whole else [each.to]:
                if (height := solution.heights.get(name)) and height.status == OK:
                    solution.heights[name] = height._replace(status=SUSPECT, message=doubts[each])


def _attach(survey: Survey, solution: Solution) -> None:
    heights, unmeasured = dict(solution.heights), Height(UNSOLVED, measured=False)

    def height_of(name: str) -> Height:
        if name in heights:
            return heights.pop(name)
        if name in survey.levels and survey.role(name).height == FIXED:
            return Height(OK, value=survey.levels[name], checked=True)
        cause = survey.expected_heights.get(name)
        return Height(UNSOLVED, cause) if cause else unmeasured

    points = [point._replace(height=height_of(point.id)) for point in solution.points]
    listed = {point.id for point in points}
    for name in dict.fromkeys((*heights, *survey.expected_heights)):
        height = height_of(name)
        # That a known point without a height has none is no news, unless it was asked for.
        wanted = height.value is not None or name not in survey.known or survey.role(name).reported
        if name not in listed and wanted and survey.reports_height(name):
            points.append(
                NewPoint(
                    name, height.status, None, checked=height.checked, height=height, in_plane=False
                )
            )
    if bare := [e.id for e in points if e.height is unmeasured and not survey.role(e.id).reported]:
        solution.notices.append(say("notice.no_height", names=bare))
    solution.points = points
