"""Gama's <cov-mat>: the upper band of a group's covariance matrix, row by row."""

from collections.abc import Sequence
from typing import NamedTuple

from ...messages.errors import InputError
from ...messages.message import say
from ...model.observations import Cluster, Observation

LARGEST_CLUSTER = 3000  # observations that correlate with each other


class Member(NamedTuple):
    """One observation of a group that a covariance matrix may follow."""

    observation: Observation
    unit: float  # of its deviation; negative where resect counts it the other way


def correlated(members: Sequence[Member], band: int, entries: Sequence[float]) -> list[Observation]:
    """Returns the observations with their deviations, and in clusters where they correlate."""
    count = len(members)
    cells = [
        (row, column) for row in range(count) for column in range(row, min(row + band + 1, count))
    ]
    if len(entries) != len(cells):
        raise InputError(say("xml.entries", given=len(entries), wanted=len(cells)))
    matrix = dict(zip(cells, entries, strict=True))
    if not all(matrix[row, row] > 1e-12 for row in range(count)):
        raise InputError(say("xml.indefinite"))
    roots = [matrix[row, row] ** 0.5 for row in range(count)]
    found = [
        each._replace(sigma=root * abs(unit))
        for (each, unit), root in zip(members, roots, strict=True)
    ]

    reaches = list(range(count))  # the last column that each row correlates with
    for (row, column), entry in matrix.items():
        reaches[row] = column if entry else reaches[row]
    start = end = 0
    for row, reach in enumerate(reaches):
        if (end := max(end, reach)) == row:
            if end > start:
                signed = [
                    roots[at] * (1 if members[at].unit > 0 else -1) for at in range(start, end + 1)
                ]
                cluster = _cluster(matrix, start, signed)
                for place, at in enumerate(range(start, end + 1)):
                    found[at] = found[at]._replace(cluster=(cluster, place))
            start = row + 1
    return found


def _cluster(matrix: dict[tuple[int, int], float], start: int, roots: list[float]) -> Cluster:
    import numpy as np

    if len(roots) > LARGEST_CLUSTER:
        raise InputError(say("xml.cluster", count=len(roots), limit=LARGEST_CLUSTER))
    rows = range(start, start + len(roots))
    covariance = np.array([[matrix.get((min(i, j), max(i, j)), 0.0) for j in rows] for i in rows])
    correlations = covariance / np.outer(roots, roots)
    try:
        np.linalg.cholesky(correlations - 1e-13 * np.eye(len(roots)))
    except np.linalg.LinAlgError:
        raise InputError(say("xml.indefinite")) from None
    return Cluster(correlations)
