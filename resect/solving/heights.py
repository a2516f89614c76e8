"""Heights, adjusted apart from the plane."""

from collections.abc import Sequence

from ..adjustment.least_squares import Adjuster
from ..adjustment.unknowns import Task
from ..approximation.levels import spread_heights
from ..diagnosis.blunders import examine
from ..messages.message import say
from ..model.observations import Observation
from ..model.solution import UNSOLVED, Height, Solution
from ..model.survey import Choices, Survey
from ..model.ties import independent_parts
from .control import datum_misfit, record_shifts
from .fit_results import Grader
from .preparation import height_datum, vertical_names


def solve_heights(
    survey: Survey, choices: Choices, solution: Solution, observations: Sequence[Observation]
) -> None:
    """``observations`` are height differences and heights."""
    fixed, tasks = survey.fixed_levels(), []
    for part in independent_parts(observations, (), fixed):
        names = vertical_names(part)
        levels, datum, notices = height_datum(survey, choices, names)
        if not levels and (
            station := next((n for n in names if n in survey.station_heights), None)
        ):
            fixed[station] = survey.levels[station] = levels[station] = survey.station_heights[
                station
            ]
            notices = [say("notice.station_height", name=station)]
        solution.notices += notices
        if not levels:
            cause = say("height.loose")
            solution.heights |= {
                n: Height(UNSOLVED, survey.expected_heights.get(n, cause)) for n in names
            }
            continue
        heights = spread_heights(part, levels, {})
        tasks.append(Task(part, {}, (), {n: heights[n] for n in names if n not in fixed}, datum))

    adjust = Adjuster({}, choices.centring, fixed, choices.progress)
    for first in adjust(tasks):
        fit, findings = examine(first, adjust, None)
        misfits, more = datum_misfit(survey, choices, fit)
        grader = Grader(fit, findings + more, choices)
        heights_of = {n: h for n, h in grader.heights().items() if survey.reports_height(n)}
        solution.heights |= heights_of
        grader.record(solution, list(heights_of), "height")
        record_shifts(solution, survey, fit, findings, misfits)
