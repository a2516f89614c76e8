"""Follows every reading of a two-valued network until the observations decide between them."""

from collections.abc import Callable, Sequence

from .loci import DECISIVE
from .placing import Approximation

WIDEST = 32  # readings followed at once

# Ways to go on where no point follows alone: each option places some of the named points.
Options = list[dict[str, complex]]
Move = Callable[[Approximation, Sequence[str]], Options]


def two_valued(approximation: Approximation, names: Sequence[str]) -> Options:
    """Returns both positions of the two-valued point that has most to tell its neighbours."""

    def is_twofold(name: str) -> bool:
        return name in approximation.waiting and len(approximation.waiting[name].positions) == 2

    def promise(name: str) -> tuple[int, int]:
        others = set(approximation.unplaced(approximation.graph.neighbours(name)))
        return sum(map(is_twofold, others)), len(others)

    name = max(filter(is_twofold, names), key=promise, default=None)
    return [] if name is None else [{name: each} for each in approximation.waiting[name].positions]


def advance(
    approximations: Sequence[Approximation], names: Sequence[str], moves: Sequence[Move]
) -> list[Approximation] | None:
    """Returns the approximations that are left after each has made a move, or None if none has."""
    successors, moved = [], False
    for approximation in approximations:
        options = next(filter(None, (move(approximation, names) for move in moves)), [])
        moved = moved or bool(options)
        if not options:
            successors.append(approximation)
        for option in options:
            successors.append(approximation.fork())
            successors[-1].add(option)
    if not moved:
        return None
    # A false approximation soon stops growing, and must not win by having fewer points to fit.
    misfits = [approximation.misfits(names) for approximation in successors]
    common = [name for name in misfits[0] if all(name in each for each in misfits)]
    costs = [sum(each[name] for name in common) for each in misfits]
    # Where even the best fits badly, small differences of cost mean nothing.
    bar = min(costs) * 1.25 + DECISIVE
    return [
        approximation for approximation, cost in zip(successors, costs, strict=True) if cost <= bar
    ]
