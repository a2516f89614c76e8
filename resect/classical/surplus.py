"""A classical figure among more observations than it needs, and the others as its checks."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, permutations, product
from math import hypot, inf, tau

from ..model.cogo import Check
from ..model.kinds import ANGLE, AZIMUTH, DIRECTION, DISTANCE
from ..model.observations import Observation
from ..model.ties import Node
from ..values.plane import bearing, turn, wrapped
from .figures.problems import GEGENSCHNITT, SNELLIUS, Problem
from .figures.recognition import Figure
from .figures.roots import ErrorSource, sights_of, solve_figure

_MOST_TARGETS = {1: 24, 2: 10}  # that are tried at each of so many new points
_LIMIT = 3.0  # standard deviations
_Path = dict[int, int]  # the sign with which each observation enters a reading


class _Fans:
    """For each station, how its directions and angles lead from one target to another."""

    def __init__(self, observations: Sequence[Observation]) -> None:
        self.links: dict[str, dict[Node, list[tuple[Node, int, int]]]] = {}
        for index, each in enumerate(observations):
            if each.kind in (DIRECTION, ANGLE) and not each.cluster:
                own, start = self.links.setdefault(each.at, {}), each.back or each.setup
                own.setdefault(start, []).append((each.to, index, 1))
                own.setdefault(each.to, []).append((start, index, -1))
        self._paths: dict[tuple[str, str], dict[Node, _Path]] = {}

    def targets(self, at: str, among: Mapping[str, complex]) -> list[str]:
        return [name for name in among if name in self.links.get(at, ())]

    def path(self, at: str, first: str, second: str) -> _Path | None:
        if (at, first) not in self._paths:
            reached: dict[Node, _Path] = {first: {}}
            queue: list[Node] = [first]
            for node in queue:
                for other, index, sign in self.links.get(at, {}).get(node, ()):
                    if other not in reached:
                        reached[other] = reached[node] | {index: sign}
                        queue.append(other)
            self._paths[at, first] = reached
        return self._paths[at, first].get(second)


def _casts(
    problem: Problem, fans: _Fans, known: Mapping[str, complex], new: Sequence[str]
) -> Iterator[list[str]]:
    seen = [fans.targets(name, known)[: _MOST_TARGETS[len(new)]] for name in new]
    if problem is SNELLIUS:
        yield from ([*three, *new] for three in combinations(seen[0], 3))
    elif problem is GEGENSCHNITT:
        stations = [name for name in known if new[0] in fans.links.get(name, ())]
        for pair, station in product(permutations(seen[0], 2), stations):
            yield from [[*pair, station, *new]] * (station not in pair)
    else:
        for own, other in product(*(combinations(each, 2) for each in seen)):
            shared = [name for name in own if name in other]
            if 4 - len(shared) == len(problem.known):
                first, last = ([n for n in pair if n not in shared] for pair in (own, other))
                yield [*first, *shared, *last, *new]


def _figure(
    problem: Problem,
    names: list[str],
    fans: _Fans,
    observations: Sequence[Observation],
    known: Mapping[str, complex],
) -> Figure | None:
    name_of = dict(zip(problem.letters, names, strict=True))
    letter_of = dict(zip(names, problem.letters, strict=True))
    found = [fans.path(*map(name_of.__getitem__, angle)) for angle in problem.angles]
    if len(paths := [path for path in found if path]) < len(found):
        return None
    used = sorted({index for path in paths for index in path})
    angles = [sum(observations[i].value * sign for i, sign in p.items()) % tau for p in paths]
    errors = []
    for index in used:
        letters = [letter_of[name] for name in observations[index].names if name in letter_of]
        signs = [path.get(index, 0) for path in paths]
        errors.append(ErrorSource(observations[index].sigma, signs, sights_of(letters)))
    positions = [known[name] for name in names[: len(problem.known)]]
    return Figure(problem, names, positions, angles, [observations[i] for i in used], errors)


def strongest(
    problem: Problem,
    observations: Sequence[Observation],
    known: Mapping[str, complex],
    new: Sequence[str],
    centring: float,
) -> Figure | None:
    """Returns the minimal figure with the smallest error, or any one if none has a solution."""
    if len(new) != len(problem.new):
        return None
    fans = _Fans(observations)

    def error(figure: Figure) -> float:
        found = solve_figure(
            problem, figure.known, list(map(turn, figure.angles)), figure.errors, centring
        )
        errors = [p.error for root in found.roots if root.counts for p in root.points]
        return max(errors) if found.solved else inf

    casts = _casts(problem, fans, known, new)
    figures = (_figure(problem, names, fans, observations, known) for names in casts)
    return min(filter(None, figures), key=error, default=None)


def checks(
    figure: Figure,
    found: Sequence[complex],
    observations: Sequence[Observation],
    known: Mapping[str, complex],
    centring: float,
) -> list[Check]:
    """Returns each surplus observation against what the figure's points, ``found``, make of it.

    A limit holds the errors of those points and the check's own.
    """
    used, inside = set(figure.observations), set(figure.names)
    # A setup's first direction in the figure, or else its very first, fixes its circle.
    references: dict[int, Observation] = {}
    for each in (*figure.observations, *observations):
        if each.kind == DIRECTION:
            references.setdefault(each.setup, each)
    surplus = [
        each
        for each in observations
        if each.kind in (DIRECTION, ANGLE, AZIMUTH, DISTANCE)
        and (each not in used or not inside.issuperset(each.names))
        and references.get(each.setup) != each
    ]

    def differences(new: Sequence[complex], nudged: Observation | None = None) -> list[float]:
        at = {**known, **dict(zip(figure.new, new, strict=True))}

        def measured(each: Observation) -> float:
            return each.value + each.sigma * (each == nudged)

        misses = []
        for each in surplus:
            line = at[each.to] - at[each.at]
            zero = bearing(at[each.back] - at[each.at]) if each.back else 0.0
            if each.kind == DIRECTION:
                first = references[each.setup]
                zero = bearing(at[first.to] - at[each.at]) - measured(first)
            miss = (bearing(line) - zero if each.angular else abs(line)) - measured(each)
            misses.append(wrapped(miss) if each.angular else miss)
        return misses

    misses, effects = differences(found), []
    for each, (sigma, signs, _) in zip(figure.observations, figure.errors, strict=True):
        turns = [turn(a + sigma * sign) for a, sign in zip(figure.angles, signs, strict=True)]
        roots = solve_figure(figure.problem, figure.known, turns, figure.errors).roots
        moved = min(roots, key=lambda root: abs(root.points[0].position - found[0]))
        effects.append(differences([point.position for point in moved.points], each))
    effects += [differences(found, each) for each in references.values() if each not in used]

    at, made = {**known, **dict(zip(figure.new, found, strict=True))}, []
    for row, (each, miss) in enumerate(zip(surplus, misses, strict=True)):
        lever = max(abs(at[each.to] - at[each.at]), 1e-3) if each.angular else 1.0
        own = each.sigma * (each not in used), centring / lever * 2**0.5
        changes = [effect[row] - miss for effect in effects]
        sigma = hypot(*own, *(map(wrapped, changes) if each.angular else changes))
        computed = (each.value + miss) % tau if each.angular else each.value + miss
        made.append(Check(each, computed, miss, _LIMIT * sigma))
    return made
