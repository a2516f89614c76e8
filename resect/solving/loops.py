"""The loops of a levelling, and its lines between known heights."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from ..model.observations import Observation
from ..model.solution import Loop

_LIMIT = 3.0  # standard deviations
_GROUND = ""  # the node that all known heights are tied to

# To another point: the height difference, its variance, and its length if that is known.
_Step = tuple[str, float, float, float | None]


def find_loops(lines: Sequence[Observation], levels: Mapping[str, float]) -> list[Loop]:
    """Each line that closes a loop gives the shortest one through the lines before it."""
    steps: dict[str, list[_Step]] = defaultdict(list)
    leader: dict[str, str] = {}

    def find(name: str) -> str:
        while (above := leader.setdefault(name, name)) != name:
            leader[name] = name = leader[above]
        return name

    def join(start: str, step: _Step) -> None:
        leader[find(step[0])] = find(start)
        steps[start].append(step)
        steps[step[0]].append((start, -step[1], *step[2:]))

    for name in dict.fromkeys(name for line in lines for name in line.names if name in levels):
        join(_GROUND, (name, levels[name], 0.0, 0.0))
    loops = []
    for line in lines:
        step = line.to, line.value, line.sigma**2, line.sighting.length if line.sighting else None
        if find(line.at) == find(line.to):
            loops.append(_loop([*_way(steps, line.to, line.at), step]))
        join(line.at, step)
    return loops


def _way(steps: Mapping[str, list[_Step]], start: str, end: str) -> list[_Step]:
    came: dict[str, tuple[str, _Step] | None] = {start: None}
    queue = [start]
    for name in queue:
        if end in came:
            break
        for step in steps[name]:
            if step[0] not in came:
                came[step[0]] = name, step
                queue.append(step[0])
    way: list[_Step] = []
    while (last := came[end]) is not None:
        end, way = last[0], [last[1], *way]
    return way


def _loop(steps: list[_Step]) -> Loop:
    names = [step[0] for step in steps]
    if _GROUND in names:
        at = names.index(_GROUND)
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
