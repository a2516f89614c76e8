"""Points in space that no construction reaches, such as those with only slope distances."""

from collections.abc import Iterator, Mapping, Sequence
from random import Random

from ..adjustment.least_squares import Adjuster
from ..model.kinds import DIRECTION, KINDS, SLOPE
from ..model.observations import Observation
from ..model.task import Task

_TRIES = 40
PlaceInSpace = tuple[complex, float]  # position and height


def places_in_space(
    name: str,
    observations: Sequence[Observation],
    positions: Mapping[str, complex],
    heights: Mapping[str, float],
) -> list[PlaceInSpace]:
    """Returns every place that fits the point's observations to and from the placed points."""

    def usable(each: Observation) -> bool:
        kind, others = KINDS[each.kind], set(each.names) - {name}
        placed = not kind.plane or others <= positions.keys()
        return placed and (not kind.vertical or others <= heights.keys())

    own = [each for each in observations if name in each.names and usable(each)]
    setups = {each.setup for each in own if each.kind == DIRECTION}
    backsights = [
        each
        for each in observations
        if each.kind == DIRECTION
        and each.setup in setups
        and name not in each.names
        and usable(each)
    ]
    unknowns = 2 * (name not in positions) + (name not in heights)
    if len(own + backsights) - len(setups) < unknowns or not any(
        KINDS[e.kind].vertical for e in own
    ):
        return []
    tasks = [
        Task(
            own + backsights,
            {} if name in positions else {name: at},
            (),
            {} if name in heights else {name: z},
        )
        for at, z in _scattered(own, positions, heights)
    ]
    fits = [
        fit
        for fit in Adjuster(positions, 0.0, heights)(tasks)
        if fit.converged
        and all(each.sound for each in fit.points.values())
        and all(each.sound for each in fit.heights.values())
    ]
    solutions: list[PlaceInSpace] = []
    least = min((fit.omega for fit in fits), default=0.0)
    for fit in (fit for fit in fits if fit.omega < 2 * least + 25):
        at = fit.points[name].position if fit.points else positions[name]
        z = fit.heights[name].height if fit.heights else heights[name]
        if all(abs(at - there) + abs(z - height) > 1e-3 for there, height in solutions):
            solutions.append((at, z))
    return sorted(solutions, key=lambda spot: -spot[1])


def _scattered(
    own: Sequence[Observation], positions: Mapping[str, complex], heights: Mapping[str, float]
) -> Iterator[PlaceInSpace]:
    """Seeded, so that runs repeat."""
    names = [name for each in own for name in each.names]
    places = [positions[name] for name in names if name in positions] or [0j]
    levels = [heights[name] for name in names if name in heights] or [0.0]
    centre, level = sum(places) / len(places), sum(levels) / len(levels)
    size = max(
        1.0, *(abs(at - centre) for at in places), *(e.value for e in own if e.kind == SLOPE)
    )
    gauss = Random(0).gauss
    for _ in range(_TRIES):
        yield centre + complex(gauss(0, size), gauss(0, size)), gauss(level, size)
