"""Solves setups that sight each other, and so share one orientation, as one linear system.

With u = exp(−i · orientation) and every new point turned by u, a sight's miss across its line
and a distance's miss along it are linear in u and the turned points.
"""

from collections.abc import Sequence
from math import pi

import numpy as np

from ..values.plane import turn
from ..values.vectors import Floats
from .branching import Options
from .placing import Approximation

_MOST_SETUPS = 60
_MOST_POINTS = 200

_Line = tuple[str, str, complex]  # station, target, and heading against the shared zero


def shared_orientation(approximation: Approximation, names: Sequence[str]) -> Options:
    """Returns positions from the first group of setups that share one orientation."""
    seen: set[int] = set()
    for name in approximation.unplaced(names):
        for number in approximation.graph.own[name]:
            if number not in seen:
                zeros = _linked(approximation, number)
                seen.update(zeros)
                if len(zeros) > 1 and (options := _solve(approximation, zeros)):
                    return options
    return []


def _linked(approximation: Approximation, seed: int) -> dict[int, float]:
    """The bundles that are tied to ``seed`` by sights both ways, with their zeros against its."""
    graph, zeros, queue = approximation.graph, {seed: 0.0}, [seed]
    for number in queue:
        at, sights, _ = graph.bundles[number]
        for target, sight in sights.items():
            if at in approximation.positions and target in approximation.positions:
                continue
            for other in graph.own[target]:
                back = graph.bundles[other].sights.get(at)
                if back and other not in zeros and len(zeros) < _MOST_SETUPS:
                    zeros[other] = zeros[number] + sight.reading + pi - back.reading
                    queue.append(other)
    return zeros


def _solve(approximation: Approximation, zeros: dict[int, float]) -> Options:
    graph, placed = approximation.graph, approximation.positions
    stations = {graph.bundles[number].at for number in zeros}
    lines = [
        (graph.bundles[number].at, target, turn(zero + sight.reading))
        for number, zero in zeros.items()
        for target, sight in graph.bundles[number].sights.items()
        if target in placed or target in stations or len(graph.seen_in[target]) > 1
    ]
    ends = list(dict.fromkeys(name for line in lines for name in line[:2]))
    new, old = approximation.unplaced(ends), [placed[name] for name in ends if name in placed]
    lines = [line for line in lines if all(name in placed or name in new for name in line[:2])]
    if not old or not lines or not 0 < len(new) <= _MOST_POINTS:
        return []
    origin = sum(old) / len(old)
    design, lengths = _system(approximation, lines, new, origin)
    by_u, by_points = design[:, :2], design[:, 2:]
    inverse = np.linalg.pinv(by_points, 1e-9)
    free = (1 - np.diag(inverse @ by_points)).reshape(-1, 2).sum(axis=1) > 1e-9
    rest = np.eye(len(design)) - by_points @ inverse

    given = [
        turn(zeros[n]) / approximation.orientations[n][0]
        for n in zeros
        if n in approximation.orientations
    ]
    options = []
    for u in given[:1] or _best_turns(rest @ by_u, rest @ lengths, abs(by_u).max()):
        turned = (inverse @ (lengths - by_u @ [u.real, u.imag])).view(complex)
        found = {n: origin + complex(turned[i]) / u for i, n in enumerate(new) if not free[i]}
        at = {name: found.get(name, placed.get(name)) for name in ends}
        ahead = (
            ((end - start) * u / heading).real > 1e-4
            for station, target, heading in lines
            if (start := at[station]) is not None and (end := at[target]) is not None
        )
        if found and all(ahead):
            options.append(found)
    return options


def _system(
    approximation: Approximation, lines: list[_Line], new: list[str], origin: complex
) -> tuple[Floats, Floats]:
    """Columns for u, then for each turned new point."""
    column = {name: index for index, name in enumerate(new, 1)}
    rows, lengths = [], []
    for station, target, heading in lines:
        row = np.zeros(len(new) + 1, complex)
        for name, sign in ((station, -1), (target, 1)):
            if name in column:
                row[column[name]] += sign * heading
            else:
                row[0] += sign * heading * (approximation.positions[name] - origin).conjugate()
        rows.append(1j * row)
        lengths.append(0.0)
        if distance := approximation.graph.lengths[station].get(target):
            rows.append(row)
            lengths.append(distance.value)
    return np.array(rows).view(np.float64), np.array(lengths)


def _best_turns(matrix: Floats, right: Floats, extent: float) -> list[complex]:
    """The one or two u on the unit circle at which |matrix · u − right| has a minimum."""
    if abs(matrix).max() <= 1e-9 * extent:
        return []
    rows = matrix[:, 0] - 1j * matrix[:, 1]
    alpha, beta = (rows * rows).sum() / 2, -2 * (rows * right).sum()
    # The sum of squares is a constant + Re(α u² + β u).
    roots = np.roots([2 * alpha, beta, 0, -beta.conjugate(), -2 * alpha.conjugate()])
    turns = [complex(u / abs(u)) for u in roots if abs(abs(u) - 1) < 1e-6]
    return [u for u in turns if (4 * alpha * u * u + beta * u).real < 0]
