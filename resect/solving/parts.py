"""From a survey to its solution: sorts the observations into figures and networks."""

from collections.abc import Sequence
from functools import partial
from math import hypot

from ..classical.calculation import calculate
from ..classical.figures.recognition import Figure, recognise
from ..diagnosis.blind_spots import blind_spots
from ..diagnosis.disagreements import mark_disagreements
from ..diagnosis.full_circles import mark_full_circles
from ..diagnosis.similar_names import similar_names
from ..messages.errors import InputError
from ..messages.message import Message, say
from ..model.kinds import DISTANCE, KINDS
from ..model.points import DATUM, FIXED
from ..model.solution import UNSOLVED, NewPoint, Solution
from ..model.survey import Choices, Survey
from ..model.ties import independent_parts

_UNMOVED = 5e-5  # metres
_WORTH_ARRAYS = 3000  # observations; fewer are solved before numpy has loaded


def solve_survey(survey: Survey, choices: Choices) -> Solution:
    """Every new point that the observations determine."""
    from .fallbacks import FALLBACKS

    if not (survey.observations or survey.vertical or survey.expected or survey.expected_heights):
        where = f" in {', '.join(survey.files)}" if survey.files else ""
        raise InputError(say("file.no_observations", where=where))
    held = survey.station_records or any(each.usable for each in survey.occupations.values())
    given = survey.known or held or (survey.levels and not survey.observations)
    if not given and not choices.free and not any(DATUM in each for each in survey.roles.values()):
        raise InputError(say("file.no_known"))
    if choices.spatial:
        from .vertical import take_into_space

        take_into_space(survey, choices)
    solution, notices, excluded = _solve(survey, choices), [], list(survey.excluded)
    for fallback in FALLBACKS:
        while (told := fallback(survey, solution, choices)) is not None:
            solution = _solve(survey, choices)
            notices += told
    if solution.failed_parts or excluded or survey.disagreements:
        from .verdict import diagnosed

        solution = diagnosed(survey, choices, solution, excluded, partial(_solve, choices=choices))
    mark_full_circles(solution, survey)
    solution.notices += notices
    completed(solution, survey, choices)
    if any(each.kind == DISTANCE for each in survey.observations):
        from .traverses import find_traverses

        solution.traverses = find_traverses(survey, solution, choices)
    return solution


def _solve(survey: Survey, choices: Choices) -> Solution:
    solution = Solution()
    observations = survey.observations
    plain: list[NewPoint] = []
    first_rows: list[int] = []
    rows: Sequence[int] = range(len(observations))
    fixed = survey.fixed()
    moving = choices.free or len(fixed) < len(survey.known)
    if not (choices.protocols or moving or choices.spatial) and len(observations) >= _WORTH_ARRAYS:
        from ..classical.figures.batch import solve_resections

        plain, first_rows, rows = solve_resections(observations, survey.known, choices.centring)
        observations = [observations[row] for row in rows]

    networks, levelled = [], []
    parts = independent_parts(observations, fixed, survey.fixed_levels())
    for done, part in enumerate(parts):
        if done % 1000 == 0:
            choices.progress("solving", done, len(parts))
        if not choices.free and (figure := recognise(part, fixed)):
            add_figure(solution, survey, figure, choices)
        elif choices.spatial and not any(KINDS[each.kind].plane for each in part):
            levelled += part
        else:
            networks.append(part)
    if networks:
        from .networks import NetworkSolver

        NetworkSolver(survey, choices, solution).solve(networks)

    if levelled:
        from .heights import solve_heights

        solve_heights(survey, choices, solution, levelled)

    # Points are reported in the order in which the book first names them.
    mentions: dict[str, float] = {}
    for row, observation in zip(rows, observations, strict=True):
        for place, name in enumerate(observation.names):
            mentions.setdefault(name, row + place / 3)
    points = plain + solution.points
    ranks = [*first_rows, *(mentions[point.id] for point in solution.points)]
    solution.points = list(
        map(points.__getitem__, sorted(range(len(ranks)), key=ranks.__getitem__))
    )
    return solution


def add_figure(solution: Solution, survey: Survey, figure: Figure, choices: Choices) -> None:
    if choices.method not in (None, "all", *figure.problem.methods):
        choices = choices._replace(method=None)
    name = figure.new[0]
    if name in survey.starts and None not in choices.near:
        choices = choices._replace(near={name: choices.near.get(name, survey.starts[name])})
    calculation = calculate(figure, choices, survey.axes.southern, solution.notices)
    solution.points += calculation.points
    if choices.protocols:
        solution.calculations.append(calculation)


def completed(solution: Solution, survey: Survey, choices: Choices) -> Solution:
    """Adds what the readers know of the points: those without sights, and doubtful readings."""
    if survey.expected:
        found = {point.id for point in solution.points}
        moved = {n for n, roles in survey.roles.items() if roles.reported and roles.plane != FIXED}
        solution.points += [
            NewPoint(name, UNSOLVED, None, cause)
            for name, cause in survey.expected.items()
            if name not in found and (name not in survey.known or name in moved)
        ]
    if survey.occupations:
        from .own_results import compare, doubt_setups

        failed = doubt_setups(survey, solution, choices)
    if survey.disagreements:
        mark_disagreements(solution, survey)
    if choices.heights:
        from .vertical import add_heights

        add_heights(survey, choices, solution)
    if survey.occupations:
        compare(survey, solution, failed)
    if solution.calculations:
        final = {point.id: point for point in solution.points}
        solution.calculations = [
            each._replace(points=[final[point.id] for point in each.points])
            for each in solution.calculations
        ]
    solution.notices += _moved_control(solution, survey)
    solution.blind_spots = blind_spots(solution, survey) if solution.adjustments else []
    solution.notices += similar_names(solution, survey)
    if strays := [name for name in choices.near if name is not None]:
        new = {point.id for point in solution.points}
        if strays := [name for name in strays if name not in new]:
            solution.notices.append(say("notice.near_unused", names=strays))
    if choices.posterior and not any(each.sigma0 is not None for each in solution.adjustments):
        solution.notices.append(say("notice.no_posterior"))
    return solution


def _moved_control(solution: Solution, survey: Survey) -> list[Message]:
    sizes = {
        name: hypot(abs(shift.plane or 0), shift.height or 0)
        for name, shift in solution.shifts.items()
        if not survey.role(name).reported
    }
    if not sizes or sizes[farthest := max(sizes, key=sizes.__getitem__)] < _UNMOVED:
        return []
    return [say("notice.control_moved", name=farthest, size=sizes[farthest])]
