"""The equations and statistics against plain dense algebra with numerical derivatives."""

import cmath
import math

import numpy as np
import pytest
from scipy.stats import chi2

from resect.adjustment.least_squares import Adjuster
from resect.adjustment.unknowns import Task
from resect.model.kinds import KINDS
from resect.model.observations import Cluster, Observation, Sighting

PLACES = {"A": 0j, "B": 310 + 40j, "C": 90 + 280j, "P": 120 + 95j, "Q": 260 + 230j}
HEIGHTS = {"A": 10.0, "B": 55.0, "C": -20.0, "P": 31.0, "Q": 4.0}
SIGHTING = Sighting(1.5, 2.0, 1e-4, 0.9)  # a curvature and a scale that show


def measure(kind, at, to, back, places=PLACES, heights=HEIGHTS):
    line = places[to] - places[at]
    level = abs(line) / SIGHTING.scale
    plumb = heights[to] - heights[at] + 0.5 - SIGHTING.curvature * level**2
    return {
        "direction": cmath.phase(line),
        "azimuth": cmath.phase(line),
        "angle": cmath.phase(line / (places[back or to] - places[at])),
        "distance": abs(line),
        "slope": math.hypot(level, plumb),
        "zenith": math.atan2(level, plumb),
        "height-difference": heights[to] - heights[at],
    }[kind]


def observed(*rows):
    return [
        Observation(kind, at, to, measure(kind, at, to, back), sigma, 1, "", 0, back, 1, SIGHTING)
        for kind, at, to, back in ((*row.split(), None)[:4] for row in rows)
        for sigma in [2e-5 if KINDS[kind].angular else 0.003]
    ]


def design(observations, names, axes=(1, 1j)):
    """The weighted derivatives by the named points' coordinates. The axis 0 is the height."""

    def values(name, axis, step):
        places = PLACES | {name: PLACES[name] + axis * step}
        heights = HEIGHTS | {name: HEIGHTS[name] + step * (not axis)}
        return [
            measure(e.kind, e.at, e.to, e.back, places, heights) / e.sigma for e in observations
        ]

    pairs = [(name, axis) for name in names for axis in axes]
    return np.array([np.subtract(values(*p, 1e-3), values(*p, -1e-3)) / 2e-3 for p in pairs]).T


def fitted(observations, names, **options):
    task = Task(observations, {name: PLACES[name] for name in names})
    return Adjuster(PLACES, 0.0, **options)([task])[0]


def test_covariances_in_space():
    rows = ("angle P A Q", "angle Q B P", "angle P B C", "azimuth C Q", "distance A P", "slope P Q")
    rows += ("slope B P", "zenith P Q", "zenith Q B", "zenith A P", "height-difference C Q")
    observations, new = observed(*rows), "PQ"
    task = Task(observations, {n: PLACES[n] for n in new}, (), {n: HEIGHTS[n] for n in new})
    (fit,) = Adjuster(PLACES, 0.0, HEIGHTS)([task])
    rows = design(observations, new, (1, 1j, 0))
    inverse = np.linalg.inv(rows.T @ rows)
    for name, at in (("P", 0), ("Q", 3)):
        xx, yy, zz = np.diag(inverse)[at : at + 3]
        point, pseudovariance = fit.points[name], complex(xx - yy, 2 * inverse[at, at + 1])
        found = point.variance, point.pseudovariance, fit.heights[name].variance
        assert found == pytest.approx((xx + yy, pseudovariance, zz), rel=1e-6)


@pytest.mark.parametrize("worst", ["known point", "observation"])
def test_reliability_is_the_largest_shift_that_passes(worst):
    rows = ["distance A P", "distance B P", "distance C P", "azimuth A P", "azimuth B P"]
    if worst == "observation":  # the known points check each other
        rows = [*rows[:3], "distance A B", "distance B C", "distance A C"]
        rows += ["azimuth A B", "azimuth B C", "azimuth A C"]
    else:
        rows += ["azimuth C P"]
    observations = observed(*rows)
    by_point = design(observations, "P")
    gain = np.linalg.pinv(by_point)
    rest = np.eye(len(rows)) - by_point @ gain
    shifts = {"observation": max(np.linalg.norm(gain, axis=0) / np.diag(rest) ** 0.5)}
    shifts["known point"] = max(
        np.linalg.norm(gain @ errors @ np.linalg.inv(np.linalg.qr(rest @ errors).R), 2)
        for errors in (design(observations, name) for name in "ABC")
    )
    assert max(shifts, key=shifts.get) == worst
    bound = chi2.isf(0.005 / len(rows), 1) ** 0.5 + 0.84
    found = fitted(observations, "P", with_reliability=True).points["P"].reliability
    assert found == pytest.approx(bound * shifts[worst], rel=0.01)


def test_the_test_of_a_correlated_observation():
    correlations = np.full((4, 4), 0.6) + 0.4 * np.eye(4)
    cluster = Cluster(correlations)
    plain = observed("distance A P", "distance B P", "distance C P", "distance Q P")
    observations = [each._replace(cluster=(cluster, at)) for at, each in enumerate(plain)]
    observations[1] = observations[1]._replace(value=plain[1].value + 0.01)
    rows, weights = design(plain, "P"), np.linalg.inv(correlations)
    kept = weights - weights @ rows @ np.linalg.inv(rows.T @ weights @ rows) @ rows.T @ weights
    fit = fitted(observations, "P")
    expected = -kept[:, 1] * 0.01 / 0.003 / np.diag(kept) ** 0.5
    assert fit.standardised == pytest.approx(expected, rel=1e-3)
    assert fit.errors[1] == pytest.approx(0.01, rel=1e-3)


def test_two_free_networks_in_one_batch_have_their_least_covariances():
    observations = observed(*(f"distance {a} {b}" for a, b in ("AB", "AC", "BC", "AP", "BP", "CP")))
    start = {name: PLACES[name] for name in "ABCP"}
    datum = {(n, axis): (at.real, at.imag)[axis] for n, at in start.items() for axis in (0, 1)}
    rows = design(observations, "ABCP")
    variances = np.diag(np.linalg.pinv(rows.T @ rows, 1e-9)).reshape(-1, 2).sum(axis=1)
    for fit in Adjuster({}, 0.0)([Task(observations, start, datum=datum)] * 2):
        assert (fit.defect, fit.redundancy) == (3, 1)
        assert [each.variance for each in fit.points.values()] == pytest.approx(variances, rel=1e-6)
