"""The loops of a levelling, and its lines between known heights."""

from itertools import pairwise

from ..model.observations import OF_LEVELLING
from ..model.points import DATUM
from ..model.solution import Loop, Solution
from ..settings.table import Settings
from .forest import GROUND, Forest

_LIMIT = 3.0  # standard deviations


# To another point: the height difference, its variance, and its length if that is known.
_Step = tuple[str, float, float, float | None]


def find_loops(solution: Solution, settings: Settings) -> list[Loop]:
    """Returns, for each line that closes a loop, the shortest one through the lines before it."""
    network, widening = solution.network, solution.widening
    observations = (*network.observations, *network.vertical)
    lines = [each for each in observations if each.deviation == OF_LEVELLING]
    levels = {n: z for n, z in network.levels.items() if network.role(n).height != DATUM}
    forest, steps = Forest(), dict[tuple[str, str], _Step]()

    def join(start: str, step: _Step) -> None:
        forest.join(start, step[0])
        steps.setdefault((start, step[0]), step)
        steps.setdefault((step[0], start), (start, -step[1], *step[2:]))

    for name in dict.fromkeys(name for line in lines for name in line.names if name in levels):
        join(GROUND, (name, levels[name], widening.sigma_control**2, 0.0))
    loops = []
    for line in lines:
        length = line.sighting.length if line.sighting else None
        step = line.to, line.value, (line.sigma * widening.factor(line)) ** 2, length
        if forest.find(line.at) == forest.find(line.to):
            loops.append(
                _loop([*map(steps.__getitem__, pairwise(forest.way(line.to, line.at))), step])
            )
        join(line.at, step)
    if (allowed := settings.tolerance_levelling) is None:
        return loops
    return [e._replace(limit=allowed * (e.length / 1e3) ** 0.5) if e.length else e for e in loops]


def _loop(steps: list[_Step]) -> Loop:
    names = [step[0] for step in steps]
    if GROUND in names:
        at = names.index(GROUND)
        names = names[at + 1 :] + names[:at]
    else:
        names = [names[-1], *names]
    lengths = [step[3] for step in steps if step[3] is not None]
    return Loop(
        points=names,
        length=sum(lengths) if len(lengths) == len(steps) else None,
        misclosure=sum(step[1] for step in steps),
        limit=_LIMIT * sum(step[2] for step in steps) ** 0.5,
    )
