"""Normal equations of small networks: dense, and solved as stacks of equal size."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from ..values.vectors import Floats, Indices
from .unknowns import Unknowns
from .weights import RowBlock


class Stacked:
    """Where each network's matrix lies in one flat array."""

    reusable = False  # forming them anew costs no more than solving

    def __init__(self, unknowns: Unknowns, _: Sequence[RowBlock]) -> None:
        sizes = unknowns.sizes
        order = np.argsort(sizes, kind="stable")
        starts, corners = np.empty_like(sizes), np.empty_like(sizes)
        starts[order] = np.cumsum(sizes[order]) - sizes[order]
        corners[order] = np.cumsum(sizes[order] ** 2) - sizes[order] ** 2
        self.stacks = np.transpose(np.unique(sizes[sizes > 0], return_counts=True)).tolist()
        self.cells = int((sizes**2).sum())
        task = np.repeat(np.arange(len(sizes)), sizes)
        local = np.arange(unknowns.count) - (np.cumsum(sizes) - sizes)[task]
        self.slots = starts[task] + local
        # What is held has the last entry of these, and adds its zeros past the end or anywhere.
        self.rows = np.append(corners[task] + local * sizes[task], self.cells)
        self.local = np.append(local, 0)

    def factorise(self, blocks: Sequence[RowBlock]) -> "_Normals":
        flat = np.zeros(self.cells + int(self.local.max()) + 1)
        for columns, values in blocks:
            cells = self.rows[columns][:, :, None] + self.local[columns][:, None, :]
            products = values.transpose(0, 2, 1) @ values
            flat += np.bincount(cells.ravel(), products.ravel(), len(flat))
        flat[(self.rows + self.local)[:-1]] += 1e-30
        return _Normals(self, flat)


class _Normals:
    def __init__(self, layout: Stacked, flat: Floats) -> None:
        self.layout, self.flat, self.inverted = layout, flat, False

    def _matrices(self) -> Iterator[Floats]:
        corner = 0
        for size, count in self.layout.stacks:
            yield self.flat[corner : corner + count * size**2].reshape(count, size, size)
            corner += count * size**2

    def solve(self, right: Floats) -> Floats:
        sides = np.empty(right.shape)
        sides[self.layout.slots] = right
        start = 0
        for stack in self._matrices():
            end = start + stack[:, 0].size
            side = sides[start:end].reshape(*stack.shape[:2], -1)
            side[:] = stack @ side if self.inverted else _surely(np.linalg.solve, stack, side)
            start = end
        return sides[self.layout.slots]

    def inverse(self, first: Indices, second: Indices) -> Floats:
        if not self.inverted:
            for stack in self._matrices():
                stack[:] = _surely(np.linalg.inv, stack)
            self.inverted = True
        cells: Indices = self.layout.rows[first] + self.layout.local[second]
        return self.flat[cells]


def _surely(operation: Callable[..., Floats], stack: Floats, *sides: Floats) -> Floats:
    """One singular network must not stop its neighbours, nor its own sound points."""
    try:
        return operation(stack, *sides)
    except np.linalg.LinAlgError:
        if len(stack) == 1:
            if not np.isfinite(stack).all():
                return np.full_like(sides[0] if sides else stack, np.nan)
            # What it leaves free then gets a huge variance, and is refused later.
            return _surely(operation, stack + 1e-14 * stack * np.eye(len(stack[0])), *sides)
        halves = (slice(len(stack) // 2), slice(len(stack) // 2, None))
        return np.concatenate(
            [_surely(operation, stack[half], *(side[half] for side in sides)) for half in halves]
        )
