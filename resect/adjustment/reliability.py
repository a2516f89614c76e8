"""Baarda's external reliability: how far one error could move a point and still pass the tests."""

import numpy as np

from ..values.distributions import chi_square_limit
from ..values.vectors import Floats, Indices
from .datum import Covariances
from .equations import Equations, Linear
from .weights import LOCAL_RISK, UNCONTROLLED, Statistics, Weighted

_POWER = 0.84  # deviations past the test's limit, at which four errors in five are found
_EFFORT = 500_000  # rows times probes
_FEWEST_PROBES = 6


class Reliability:
    """Each probe puts one error into every network of a batch. A large network is probed at its
    least checked observations and known points, and each point at its own observations."""

    def __init__(
        self, equations: Equations, linear: Linear, weighted: Weighted, covariances: Covariances
    ) -> None:
        self.equations, self.linear, self.weighted = equations, linear, weighted
        self.unknowns, self.covariances = equations.unknowns, covariances
        self.probes = max(_EFFORT // len(linear.sigmas), _FEWEST_PROBES)

    def by_node(self, statistics: Statistics) -> Floats:
        rows = np.diff(self.unknowns.first_rows).tolist()
        bounds = {n: chi_square_limit(1, LOCAL_RISK / n) ** 0.5 + _POWER for n in set(rows)}
        worst = np.fmax(self._of_observations(statistics), self._of_known_points())
        reach: Floats = worst * np.array([bounds[n] for n in rows])[self.unknowns.task_of_node]
        return reach

    def _shifts(self, errors: Floats) -> tuple[Floats, Floats]:
        """Of each node, and the whitened errors."""
        whitened = self.weighted.whiten(errors)
        shifts = self.covariances.shifts(self.weighted.right_side(whitened))
        return self.unknowns.by_node(shifts), whitened

    def _of_observations(self, statistics: Statistics) -> Floats:
        unknowns, sizes = self.unknowns, np.nan_to_num(statistics.detectable)
        worst = np.zeros(len(unknowns.values))
        ranks = _ranks(unknowns.task_of_row, -sizes / self.linear.sigmas)
        for rank in range(min(self.probes, int(ranks[sizes > 0].max(initial=-1)) + 1)):
            worst = np.fmax(worst, np.hypot(*self._shifts(sizes * (ranks == rank))[0].T[:2]))
        if ranks.max() >= self.probes and not self.covariances.datums:
            own = np.zeros((len(sizes), 9))
            own[:, self.equations.slots] = self.weighted.own_shifts
            moves = np.hypot(own[:, 0::3], own[:, 1::3]) * (sizes * self.weighted.factors)[:, None]
            np.maximum.at(worst, unknowns.nodes, moves)
        return worst

    def _of_known_points(self) -> Floats:
        unknowns, nodes = self.unknowns, self.unknowns.nodes
        counts = np.bincount(nodes[self.equations.plane].ravel(), minlength=len(unknowns.values))
        held = np.flatnonzero(~unknowns.free[:, 0] & (counts > 0))
        held, owners = held[held > 0], unknowns.task_of_node
        ranks = np.full(len(counts), -1)
        ranks[held] = _ranks(owners[held], counts[held].astype(np.float64))
        worst = np.zeros(len(counts))
        for rank in range(min(self.probes, int(ranks.max()) + 1)):
            errors = np.einsum("rn,rna->ar", ranks[nodes] == rank, self.linear.by_nodes[:, :, :2])
            moves, whitened = map(np.array, zip(*map(self._shifts, errors), strict=True))
            # What of the error stays in the residuals.
            taken = np.einsum("rnk,arnk->ar", self.linear.by_nodes, moves[:, nodes])
            rest = np.array(list(map(self.weighted.whiten, errors - taken)))
            seen, whole = (self._products(each) for each in (rest, whitened))
            size = np.trace(whole, axis1=1, axis2=2)[:, None] + 1e-30
            values, ways = np.linalg.eigh(np.nan_to_num(seen))
            along = np.einsum("anc,naw->ncw", moves[:, :, :2], ways[owners])
            blind = (values < UNCONTROLLED**2 * size)[owners]
            reach = np.linalg.norm(along, axis=1)
            along /= np.sqrt(np.where(blind, np.inf, values[owners]))[:, None, :]
            squares = (along**2).sum(axis=(1, 2))
            largest = (squares + np.sqrt(abs(squares**2 - 4 * np.linalg.det(along) ** 2))) / 2
            unseen = (blind & (reach > UNCONTROLLED)).any(axis=1)
            worst = np.fmax(worst, np.where(unseen, np.inf, largest**0.5))
        return worst

    def _products(self, rows: Floats) -> Floats:
        """(networks, 2, 2): the sums of products of two rows."""
        sums: Floats = np.add.reduceat(
            rows.T[:, :, None] * rows.T[:, None, :], self.unknowns.first_rows[:-1]
        )
        return sums


def _ranks(owners: Indices, keys: Floats) -> Indices:
    """The place of each key among those of its owner. The owners are in order."""
    ranks = np.empty(len(keys), np.intp)
    ranks[np.lexsort((keys, owners))] = np.arange(len(keys)) - np.searchsorted(owners, owners)
    return ranks
