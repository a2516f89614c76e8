"""The loops of a levelling, and its lines between known heights."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from ..model.observations import Observation
from ..model.solution import Loop
from .forest import GROUND, Forest

_LIMIT = 3.0  # standard deviations


# To another point: the height difference, its variance, and its length if that is known.
_Step = tuple[str, float, float, float | None]


def find_loops(lines: Sequence[Observation], levels: Mapping[str, float]) -> list[Loop]:
    """Returns, for each line that closes a loop, the shortest one through the lines before it."""
    forest, steps = Forest(), dict[tuple[str, str], _Step]()

    def join(start: str, step: _Step) -> None:
        forest.join(start, step[0])
        steps.setdefault((start, step[0]), step)
        steps.setdefault((step[0], start), (start, -step[1], *step[2:]))

    for name in dict.fromkeys(name for line in lines for name in line.names if name in levels):
        join(GROUND, (name, levels[name], 0.0, 0.0))
    loops = []
    for line in lines:
        step = line.to, line.value, line.sigma**2, line.sighting.length if line.sighting else None
        if forest.find(line.at) == forest.find(line.to):
            loops.append(
                _loop([*map(steps.__getitem__, pairwise(forest.way(line.to, line.at))), step])
            )
        join(line.at, step)
    return loops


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
