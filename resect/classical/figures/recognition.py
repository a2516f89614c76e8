"""Tells which classical figure a set of observations is, in any order and under any names."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from ...model.kinds import ANGLE, DIRECTION
from ...model.observations import Observation
from ...model.ties import Bundle, bundles
from .problems import EXTENDED, GEGENSCHNITT, HANSEN, MAREK, SNELLIUS, Problem
from .roots import ErrorSource, sights_of

_MOST_OBSERVATIONS = 8  # four angles, each from a setup of two directions


class Figure(NamedTuple):
    """The observations and known points of one classical figure, in its problem's order."""

    problem: Problem
    names: list[str]  # in the order of ``problem.letters``
    known: list[complex]
    angles: list[float]
    observations: Sequence[Observation]
    errors: list[ErrorSource]

    @property
    def name_of(self) -> dict[str, str]:
        return dict(zip(self.problem.letters, self.names, strict=True))

    @property
    def new(self) -> list[str]:
        return self.names[len(self.known) :]


def recognise(
    observations: Sequence[Observation],
    known: Mapping[str, complex],
    order: Callable[[str], Any] | None = None,
) -> Figure | None:
    """Returns the figure that these observations are, with none to spare, or None.

    ``order`` ranks the known points where the figure leaves their order open.
    """
    if len(observations) > _MOST_OBSERVATIONS:
        return None
    if any(each.kind not in (DIRECTION, ANGLE) or each.cluster for each in observations):
        return None
    fans = bundles(observations)
    cast = assign_roles(fans, known, order)
    if cast is None:
        return None
    problem, names = cast
    setups = {observation.setup for observation in observations if observation.kind == DIRECTION}
    if len(observations) - len(setups) != len(problem.angles):
        return None

    name_of = dict(zip(problem.letters, names, strict=True))
    letter_of = dict(zip(names, problem.letters, strict=True))
    sights_at = {fan.at: fan.sights for fan in fans}
    angles, signs = [], [[0] * len(problem.angles) for _ in observations]
    for column, (at, first, second) in enumerate(problem.angles):
        start, end = (sights_at[name_of[at]][name_of[target]] for target in (first, second))
        angles.append((end.reading - start.reading) % math.tau)
        for side, path in ((1, end.path), (-1, start.path)):
            for index, sign in path:
                signs[index][column] += side * sign
    errors = [
        ErrorSource(observation.sigma, row, sights_of([letter_of[n] for n in observation.names]))
        for observation, row in zip(observations, signs, strict=True)
    ]
    positions = [known[name] for name in names[: len(problem.known)]]
    return Figure(problem, names, positions, angles, observations, errors)


def assign_roles(
    fans: Sequence[Bundle], known: Mapping[str, complex], order: Callable[[str], Any] | None = None
) -> tuple[Problem, list[str]] | None:
    """Returns the problem that one or two bundles form, and its points in their order."""
    if not 1 <= len(fans) <= 2:
        return None
    fans = sorted(fans, key=lambda fan: fan.at in known)
    fixed = [[name for name in fan.sights if name in known] for fan in fans]
    if order:
        fixed = [sorted(names, key=order) for names in fixed]
    free = [[name for name in fan.sights if name not in known] for fan in fans]
    P, Q = fans[0].at, fans[-1].at
    counts = [len(names) for names in fixed]
    if P in known:
        return None
    if counts == [3] and free == [[]]:
        return SNELLIUS, [*fixed[0], P]
    if Q in known and counts == [2, 1] and free == [[], [P]]:
        (A,), others = fixed[1], [name for name in fixed[0] if name not in (Q, *fixed[1])]
        return (GEGENSCHNITT, [A, others[0], Q, P]) if A in fixed[0] and others else None
    if counts != [2, 2] or free != [[Q], [P]]:
        return None
    shared = [name for name in fixed[0] if name in fixed[1]]
    own_P, own_Q = ([name for name in names if name not in shared] for names in fixed)
    return (MAREK, EXTENDED, HANSEN)[len(shared)], [*own_P, *shared, *own_Q, P, Q]
