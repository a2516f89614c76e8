"""The last resort for points that no construction reaches: adjust from given or random starts."""

from collections.abc import Callable, Sequence
from random import Random

import numpy as np

from ..adjustment.least_squares import Adjuster, Fit
from ..model.kinds import DIRECTION, DISTANCE
from ..model.observations import Observation
from ..model.task import Task
from ..model.ties import side_shots
from .branching import Options
from .placing import Approximation

MOST_GUESSED = 12  # points without start coordinates
_MOST_SCREENED = 1500
TRIES = 200


def by_trial(
    approximation: Approximation,
    names: Sequence[str],
    hint: Callable[[str], complex | None],
    count: int,
) -> Options:
    """Returns the positions that adjustments from hinted or ``count`` random starts agree on."""
    names, observations = determined(approximation, approximation.unplaced(names))
    starts = {name: rough for name in names if (rough := hint(name)) is not None}
    guessed = [name for name in names if name not in starts]
    if not names or len(guessed) > MOST_GUESSED:
        return []
    adjust = Adjuster(approximation.positions, 0.0)
    scatter = _Scatter(approximation, observations)
    fits: list[Fit] = []
    if not guessed:
        fits = _sound(adjust([Task(observations, {name: starts[name] for name in names})]))
    if len(names) <= MOST_GUESSED:
        guessed = names  # given starts may lie at one of several solutions, or at none
    if guessed:
        tries = [
            {**{n: starts.get(n, 0j) for n in names}, **scatter(guessed)} for _ in range(count)
        ]
        fits += _sound(adjust([Task(observations, start) for start in tries]))
    fits.sort(key=lambda fit: fit.omega)
    distinct: list[Fit] = []
    for fit in fits:
        if fit.omega < 2 * fits[0].omega + 25 and all(_differ(fit, other) for other in distinct):
            distinct.append(fit)
    # Trials may miss a solution. Only a surplus that fits, or a rough position, vouches for one.
    if len(distinct) == 1 and not starts and not distinct[0].omega < 100 * distinct[0].redundancy:
        return []
    return [fit.positions for fit in distinct]


def determined(
    approximation: Approximation, names: Sequence[str]
) -> tuple[list[str], list[Observation]]:
    """Returns the points that their observations would generally fix, and those observations.

    Whatever else the observations leave free, they move no point of this list.
    """
    observations: list[Observation] = []
    while names:
        inside = set(names)
        observations = [
            each
            for each in _with_backsights(approximation, names)
            if all(name in inside or name in approximation.positions for name in each.names)
        ]
        counts = dict.fromkeys(names, 0)
        for name in (name for each in observations for name in each.names if name in inside):
            counts[name] += 1
        held = [name for name in names if counts[name] >= 2]
        if len(held) == len(names) <= _MOST_SCREENED:
            held = _held_with_shots(approximation, names, observations)
        if len(held) == len(names):
            break
        names = held
    return list(names), observations


def _with_backsights(approximation: Approximation, names: Sequence[str]) -> list[Observation]:
    own = approximation.graph.about(names)
    stations = {
        each.at for each in own if each.kind != DISTANCE and each.at in approximation.positions
    }
    setups = {each.setup for each in own if each.kind == DIRECTION}
    return own + [
        each
        for each in approximation.graph.about(stations)
        if each.kind == DIRECTION
        and each.setup in setups
        and each.at in approximation.positions
        and each.to in approximation.positions
    ]


def _held_with_shots(
    approximation: Approximation, names: Sequence[str], observations: list[Observation]
) -> list[str]:
    """The side shots of one setup are all held or none, so that one can stand for them."""
    first: dict[tuple[int, str, str], str] = {}
    proxies = {
        name: first.setdefault((sight.setup, sight.at, sight.kind), name)
        for name, (sight, _) in side_shots(observations, approximation.positions).items()
    }
    own = [each for each in observations if proxies.get(each.to, each.to) == each.to]
    held = set(_held(approximation, [e for e in names if proxies.get(e, e) == e], own))
    return [name for name in names if proxies.get(name, name) in held]


def _held(
    approximation: Approximation, names: Sequence[str], observations: list[Observation]
) -> list[str]:
    start = _Scatter(approximation, observations)(names)
    equations = Adjuster(approximation.positions, 0.0).equations([Task(observations, start)])
    linear, unknowns = equations.linearise(), equations.unknowns
    metric = np.where(equations.angular, linear.lengths[:, 0], 1)
    design = np.zeros((len(observations), unknowns.count + 1))  # the last takes what is held
    design[np.arange(len(design))[:, None], equations.columns] = linear.gradients * metric[:, None]
    design /= np.linalg.norm(design, axis=0) + 1e-30
    _, sizes, basis = np.linalg.svd(design[:, :-1], full_matrices=False)
    seen = unknowns.by_node((basis[sizes > 1e-10] ** 2).sum(axis=0)).sum(axis=1)
    return [name for name in names if seen[unknowns.indices[0][name]] > 2 - 1e-9]


class _Scatter:
    """Random positions in and around the placed points. Seeded, so that runs repeat."""

    def __init__(self, approximation: Approximation, observations: Sequence[Observation]) -> None:
        names = (name for each in observations for name in each.names)
        placed = [
            approximation.positions[name] for name in names if name in approximation.positions
        ] or [0j]
        self.centre = sum(placed) / len(placed)
        distances = [each.value for each in observations if each.kind == DISTANCE]
        self.size = max(1.0, *distances, *(abs(point - self.centre) for point in placed))
        self.random = Random(0)

    def __call__(self, names: Sequence[str]) -> dict[str, complex]:
        gauss, size = self.random.gauss, self.size * self.random.choice((0.5, 1, 2))
        return {name: self.centre + complex(gauss(0, size), gauss(0, size)) for name in names}


def _sound(fits: list[Fit]) -> list[Fit]:
    return [fit for fit in fits if fit.converged and all(p.sound for p in fit.points.values())]


def _differ(one: Fit, other: Fit) -> bool:
    return any(
        abs(point.position - other.points[name].position) > point.error + 1e-4
        for name, point in one.points.items()
    )
