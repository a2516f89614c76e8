"""Least squares against scipy, and the search for blunders against planted ones."""

import cmath
import math

import numpy as np
import pytest
from scipy.optimize import least_squares
from scipy.stats import chi2

import resect
from resect.adjustment import least_squares as adjustment
from resect.values.distributions import chi_square_limit
from tests.approximation.test_start import made
from tests.ground import MGON, Ground, place

BRACED = "P:ABQ Q:PBCD A:BPQ P=AQ Q=C"


def by_scipy(ground, centring):
    """The same model, written independently: P, Q, then one orientation a station."""
    stations = list(ground.zeros)

    def misfits(unknowns):
        at = ground.true | {"P": complex(*unknowns[:2]), "Q": complex(*unknowns[2:4])}

        def angular(value, station, *targets):
            lateral = [centring / abs(ground.true[t] - ground.true[station]) for t in targets]
            return math.remainder(value, math.tau) / math.hypot(MGON, *lateral)

        def bearing(start, end):
            return cmath.phase(at[end] - at[start])

        zero = dict(zip(stations, unknowns[4:], strict=True))
        return [
            *(angular(bearing(s, t) - bearing(s, b) - v, s, b, t) for s, b, t, v in ground.angles),
            *(angular(bearing(s, t) - zero[s] - v, s, t) for s, t, v in ground.directions),
            *(angular(bearing(s, t) - v, s, t) for s, t, v in ground.azimuths),
            *(
                (abs(at[t] - at[s]) - v) / math.hypot(0.003 + 2e-6 * v, centring)
                for s, t, v in ground.distances
            ),
        ]

    start = [part for name in "PQ" for part in (ground.true[name].real, ground.true[name].imag)]
    return least_squares(misfits, [*start, *ground.zeros.values()], "3-point", x_scale="jac")


@pytest.mark.parametrize("centring", [0, 0.004])
@pytest.mark.parametrize("seed", range(3))
def test_adjustment_agrees_with_scipy(seed, centring):
    ground = made(BRACED, seed, noise=0.7).angle("B", "P", "C").azimuth("Q", "D")
    best, result = by_scipy(ground, centring), ground.solve(centring=f"{centring}m")
    covariance = np.linalg.inv(best.jac.T @ best.jac)
    deviations = np.diag(covariance) ** 0.5
    redundancies = 1 - np.diag(best.jac @ covariance @ best.jac.T)
    points, (fit,) = (result["P"], result["Q"]), result.adjustments

    assert [c for p in points for c in (p.x, p.y)] == pytest.approx(best.x[:4], abs=1e-5, rel=0)
    assert [s for p in points for s in (p.sx, p.sy)] == pytest.approx(deviations[:4], 1e-3)
    axes = np.linalg.eigvalsh(covariance[:2, :2]) ** 0.5
    assert (points[0].ellipse.b, points[0].ellipse.a) == pytest.approx(axes, 1e-3)
    north, east = np.linalg.eigh(covariance[:2, :2])[1][:, 1]
    assert points[0].ellipse.bearing == pytest.approx(
        math.degrees(math.atan2(east, north)) % 180, abs=0.1
    )
    sigmas = {each["at"]: math.radians(each["sigma"]) for each in fit["orientations"]}
    assert sigmas == pytest.approx(dict(zip(ground.zeros, deviations[4:], strict=True)), 1e-3)
    assert fit["redundancy"] == len(best.fun) - len(best.x)
    assert fit["sigma0"] == pytest.approx((2 * best.cost / fit["redundancy"]) ** 0.5, 1e-3)
    zeros = {each["at"]: math.radians(each["value"]) for each in fit["orientations"]}
    assert zeros == pytest.approx(dict(zip(ground.zeros, best.x[4:], strict=True)), abs=1e-7)
    rows = fit["observations"]
    assert [each["residual"] / each["sigma"] for each in rows] == pytest.approx(best.fun, abs=2e-3)
    assert [each["redundancy"] for each in rows] == pytest.approx(redundancies, abs=1e-3)
    standardised = best.fun / redundancies**0.5
    assert [each["standardised"] for each in rows] == pytest.approx(standardised, abs=0.02)


@pytest.mark.parametrize("freedom", [1, 2, 7, 100, 101, 2000])
def test_chi_square_limits_agree_with_scipy(freedom):
    assert chi_square_limit(freedom, 0.025) == pytest.approx(chi2.isf(0.025, freedom), 2e-4)


def test_posterior_precision_is_scaled_by_sigma0():
    ground = made(BRACED, noise=0.5)
    prior, posterior = ground.solve(), ground.solve(precision="posterior")
    assert posterior["P"].sx == pytest.approx(prior["P"].sx * prior.adjustments[0]["sigma0"])
    before, after = (each.adjustments[0]["orientations"][0]["sigma"] for each in (prior, posterior))
    assert after == pytest.approx(before * prior.adjustments[0]["sigma0"])


@pytest.mark.parametrize(("offset", "status"), [(0.8, "weak"), (1.25, "ok")])
def test_a_network_point_is_weak_from_a_magnification_of_30(offset, status):
    """Two rays that cut at a small angle γ magnify errors 1 / (√2 sin(γ/2)) times."""
    half = math.asin(offset / 30 / 2**0.5)
    ground = Ground().add({"A": -50j, "B": 50j, "P": 50 / math.tan(half)}, "AB")
    point = ground.azimuth("A", "P").azimuth("B", "P").solve()["P"]
    assert point.status == status
    assert point.ellipse.a == pytest.approx(30 / offset * MGON * 50 / math.sin(half), 1e-3)


@pytest.mark.parametrize("sights", ["P:ABC", "P:QAB Q:PAB", "P:QAB Q:PCD", "P:AB C:AP"])
def test_centring_in_a_classical_figure_agrees_with_differences(sights):
    ground = made(sights)
    options = {"near": (ground.true["P"].real, ground.true["P"].imag), "centring": "20mm"}
    point, variance = ground.solve(**options)["P"], 0.0
    for sight in ground.directions:
        sight[2] += 1e-7
        moved = abs(place(ground.solve(**options)["P"]) - place(point)) / 1e-7
        sight[2] -= 1e-7
        variance += moved**2 * (
            MGON**2 + (0.02 / abs(ground.true[sight[0]] - ground.true[sight[1]])) ** 2
        )
    assert point.sx**2 + point.sy**2 == pytest.approx(variance, 1e-3)


def distances_between_known(errors, sigma=0.01):
    """Each has the redundancy 1, so its error in deviations is its standardised residual."""
    rows = [("A", "B", 100 + sigma * error) for error in errors]
    return resect.solve(
        points={"A": (0, 0), "B": (100, 0)},
        distances=rows,
        sigma_distance=f"{sigma}m",
        sigma_control=0,
        centring=0,
    )


@pytest.mark.parametrize(("share", "fails"), [(0.99, False), (1.01, True)])
def test_the_global_test_has_a_risk_of_2_5_percent(share, fails):
    size = share * (chi2.isf(0.025, 10) / 10) ** 0.5
    result = distances_between_known([size, -size] * 5)
    assert (not result.adjustments[0]["passed"], bool(result.warnings)) == (fails, fails)


@pytest.mark.parametrize(("share", "fails"), [(0.99, False), (1.01, True)])
def test_the_local_tests_share_a_risk_of_half_a_percent(share, fails):
    result = distances_between_known([share * chi2.isf(0.005 / 20, 1) ** 0.5] + [0] * 19)
    (fit,) = result.adjustments
    assert (fit["passed"], fit["observations"][0]["suspect"]) == (True, fails)


@pytest.mark.parametrize(("deviations", "fails"), [(3.0, False), (6.6, True)])
def test_the_least_blunder_follows_the_stated_deviations(deviations, fails):
    result = distances_between_known([deviations] + [0] * 59, 0.0002)
    assert (result.adjustments[0]["passed"], bool(result.warnings)) == (True, fails)


def test_scale_turns_ground_distances_into_grid_ones():
    ground = made(BRACED)
    for distance in ground.distances:
        distance[2] /= 0.9996
    assert ground.solve()["P"].status == "suspect"
    assert ground.miss(ground.solve(scale=0.9996)["P"]) < 1e-6


def seven_directions(count):
    ground = Ground(1, noise=1)
    for number in range(count):
        rng, station = ground.rng, f"S{number}"
        around = (math.tau * (index + rng.random() / 2) / 7 for index in range(7))
        targets = {
            f"{number}.{i}": cmath.rect(rng.uniform(400, 1200), a) for i, a in enumerate(around)
        }
        ground.add(targets | {station: 0j}, targets).sight(station, *targets)
    return ground


def test_a_50_mgon_blunder_among_seven_directions_is_named():
    ground = seven_directions(300)
    planted = [ground.directions[7 * number + number % 7] for number in range(300)]
    for sight in planted:
        sight[2] += 50 * MGON
    result = ground.solve()
    assert {point.status for point in result.points} == {"suspect"}
    named = [
        f"likeliest blunder is the direction {at} → {to}, about " in result[at].message
        for at, to, _ in planted
    ]
    assert sum(named) >= 0.96 * 300
    sizes = [
        float(p.message.split("about ")[1].split()[0])
        for p in result.points
        if "about" in p.message
    ]
    assert np.median(sizes) == pytest.approx(50 * MGON * 1000, 0.02)  # in mrad


def test_few_clean_stations_are_called_suspect():
    result = seven_directions(600).solve()
    assert len(result.adjustments) == 600
    assert sum(point.status == "suspect" for point in result.points) <= 0.05 * 600


def test_with_one_surplus_direction_the_data_cannot_tell():
    ground = made("P:ABCD")
    ground.directions[1][2] += 50 * MGON
    result = ground.solve()
    assert result["P"].status == "suspect"
    assert "could just as well be" in result["P"].message
    assert not any(each["suspect"] for each in result.adjustments[0]["observations"])


@pytest.mark.parametrize("index", range(14))
def test_one_gross_error_does_not_derail_the_network(index):
    ground = made("P:ABCDQ Q:PABCD P=ABQ Q=C", seed=index, noise=0.5)
    sight = (ground.directions + ground.distances)[index]
    sight[2] += 1.0 if index < 10 else 100
    result = ground.solve()
    assert result[sight[0]].status == "suspect"
    assert f"{sight[0]} → {sight[1]}" in result[sight[0]].message
    assert "computed without it" in result[sight[0]].message
    assert all(ground.miss(point) < 5 * point.ellipse.a for point in result.points)


def test_excluding_the_blunder_clears_the_point_and_is_listed():
    ground = seven_directions(1)
    ground.directions[3][2] += 50 * MGON
    result = ground.solve(exclude=[("S0", "0.3")])
    assert result["S0"].status == "ok"
    assert [(each["at"], each["to"]) for each in result.excluded] == [("S0", "0.3")]


def test_points_that_nothing_checks_say_so():
    result = made("P:ABCDQ P=ABQ").solve()
    assert (result["P"].checked, result["Q"].checked) == (True, False)


def test_a_setup_on_a_known_point_is_checked():
    ground = made("A:BCD A=B")
    assert ground.solve().adjustments[0]["passed"]
    ground.distances[0][2] += 0.2
    (warning,) = ground.solve().warnings
    assert "distance A → B, about 200.0 mm too long" in warning


def test_an_iteration_that_does_not_converge_gives_no_coordinates(monkeypatch):
    monkeypatch.setattr(adjustment, "_CONVERGED", 0.0)
    monkeypatch.setattr(adjustment, "_SETTLED", 0.0)
    point = made(BRACED, noise=1).solve()["P"]
    assert (point.status, point.x) == ("unsolved", None)
    assert "does not converge" in point.message


def test_a_classical_figure_gets_the_same_answer_inside_a_network():
    alone, joined = made("P:ABC Q:ABD", noise=1), made("P:ABC Q:ABD", noise=1)
    joined.add({"R": 50 + 50j}).sight("P", "R", distances=True)
    one, other = alone.solve()["P"], joined.solve(protocol=True)
    assert abs(place(one) - place(other["P"])) < 1e-6
    assert (one.sx, one.sy) == pytest.approx((other["P"].sx, other["P"].sy), 1e-4)
    assert ["P"] in [each["points"] for each in other.protocols]


def test_a_gross_error_is_found_among_more_observations_than_can_be_tried():
    ground = Ground(3, noise=0.5)
    names = {(i, j): f"{i}.{j}" for i in range(6) for j in range(6)}
    corners = [names[i, j] for i in (0, 5) for j in (0, 5)]
    ground.add(
        {n: complex(*at) * 100 + ground.rng.uniform(0, 20) for at, n in names.items()}, corners
    )
    for (i, j), name in names.items():
        around = (i + 1, j), (i, j + 1), (i - 1, j), (i, j - 1)
        ground.sight(name, *(names[at] for at in around if at in names), distances=True)
    at, to, _ = sight = ground.directions[61]
    sight[2] += 1.0
    result = ground.solve()
    assert f"gross error in the direction {at} → {to}" in result[at].message
    assert max(map(ground.miss, result.points)) < 0.02
