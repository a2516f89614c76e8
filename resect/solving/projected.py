"""A survey on a map projection is solved twice: its reductions need its points' places."""

from copy import copy

from ..messages.errors import InputError
from ..messages.message import say
from ..model.projection import Projection
from ..model.survey import Choices, Survey
from ..reduction.grid import GridReducer, check_projection, roughly_on_grid
from .parts import solve_survey


def reduce_to_grid(survey: Survey, choices: Choices, projection: Projection) -> None:
    named = {name: None for each in survey.observations for name in each.names}
    used = [name for name in named if name in survey.known] or list(survey.known)
    check_projection(survey, projection, used)
    if not survey.observations:
        return
    rough = copy(survey)
    vars(rough).update(
        {k: copy(v) for k, v in vars(survey).items() if isinstance(v, list | dict | set)}
    )
    if used:
        rough.observations = roughly_on_grid(survey, choices, projection, survey.known[used[0]])
        rough.disagreements = []
    solution = solve_survey(rough, choices._replace(protocols=False, method=None))
    if not used:  # an instrument's own coordinates have stood in
        if not rough.known:
            raise InputError(say("crs.local"))
        check_projection(rough, projection, list(rough.known))
    places = rough.known | solution.positions()
    places |= {
        p.id: p.candidates[0] for p in solution.points if p.position is None and p.candidates
    }
    heights = rough.levels | solution.levels()
    GridReducer(survey, choices, projection, places, heights or survey.station_heights).apply()
