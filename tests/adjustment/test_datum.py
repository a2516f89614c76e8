"""Weighted control, free networks, correlations, and the two solvers."""

import cmath
import math
import subprocess
import sys

import numpy as np
import pytest
from scipy.stats import binom

import resect
from resect.adjustment import least_squares
from tests.ground import Ground, lattice, pair, place

CORNERS = {"A": 0j, "B": 400 + 30j, "C": 380 + 420j, "D": -20 + 390j, "P": 170 + 210j}


def braced(seed=0, noise=0.0, known="ABC", distances=True):
    ground = Ground(seed, noise).add(CORNERS, known)
    for at in CORNERS:
        ground.sight(at, *(name for name in CORNERS if name != at), distances=distances)
    return ground


def test_ellipses_under_weighted_control_hold_the_truth_as_often_as_they_claim():
    runs, inside = 400, 0
    for seed in range(runs):
        ground = Ground(seed, 1).add(CORNERS, "ABCD").sight("P", *"ABCD", distances=True)
        ground.known = {
            k: [v + ground.rng.gauss(0, 0.02) for v in xy] for k, xy in ground.known.items()
        }
        point = ground.solve(sigma_control="20mm")["P"]
        miss = (place(point) - CORNERS["P"]) / cmath.rect(1, math.radians(point.ellipse.bearing))
        inside += (miss.real / point.ellipse.a) ** 2 + (miss.imag / point.ellipse.b) ** 2 < 1
    low, high = binom.interval(0.999, runs, 1 - math.exp(-0.5))
    assert low <= inside <= high


def test_a_result_keeps_its_precision_as_the_next_list(write):
    listed = write("a.csv", "id,x,y,sx,sy\nA,0,0,0.030,0.040\n")
    sights = {"azimuths": [("A", "P", "0d")], "distances": [("A", "P", 100)]}
    fixed = resect.solve(points=listed, **sights)["P"]
    point = resect.solve(points=listed, sigma_control="listed", **sights)["P"]
    assert (point.sx, point.sy) == pytest.approx(
        (math.hypot(fixed.sx, 0.03), math.hypot(fixed.sy, 0.04))
    )


def test_a_csv_result_is_such_a_list(cli, tmp_path):
    first = tmp_path / "stations.csv"
    cli("solve samples/heights/book.csv --points samples/heights/control.csv --heights -o", first)
    sights = {"azimuths": [("S1", "Q", "0d")], "distances": [("S1", "Q", 1)]}
    before = resect.solve("samples/heights/book.csv", points="samples/heights/control.csv")["S1"]
    after = resect.solve(points=first, sigma_control="listed", **sights)["Q"]
    assert after.sy == pytest.approx(before.sy, rel=0.01)


def test_known_points_that_move_are_reported():
    ground = braced(known="ABCD")
    ground.known["B"] = pair(CORNERS["B"] + 0.03)
    result = ground.solve(sigma_control="20mm")
    moves = {each["id"]: each for each in result.known}
    assert max(moves, key=lambda name: abs(moves[name]["dx"])) == "B"
    assert -0.03 < moves["B"]["dx"] < -0.015
    assert not any(each["suspect"] for each in result.known)
    assert "allowed to move" in result.notices[0]


@pytest.mark.parametrize("option", [{"sigma_control": "10mm"}, {"free": True}])
def test_a_known_point_that_moves_too_far_is_suspect(option):
    ground = braced(known="ABCDP").add({"Q": 100 + 50j}).sight("P", "Q", distances=True)
    ground.known["B"] = pair(CORNERS["B"] + 0.4)
    result = ground.solve(**option)
    assert [each["id"] for each in result.known if each["suspect"]] == ["B"]
    assert result["Q"].status == "suspect"


@pytest.mark.parametrize(
    ("distances", "azimuth", "defect"),
    [(True, False, 3), (False, False, 4), (True, True, 2), (False, True, 3)],
)
def test_a_free_network_finds_its_defect(distances, azimuth, defect):
    ground = braced(distances=distances)
    result = (ground.azimuth("A", "P") if azimuth else ground).solve(free=True)
    assert result.adjustments[0]["defect"] == defect
    assert all(ground.miss(point) < 1e-6 for point in result.points)


def test_a_free_network_keeps_its_shape_and_fits_the_known_points():
    ground = braced()
    ground.known = {name: pair(CORNERS[name] * 1.00002) for name in "ABC"}
    result = ground.solve(free=True)
    assert abs(place(result["P"]) - place(result["D"])) == pytest.approx(
        abs(CORNERS["P"] - CORNERS["D"]), abs=1e-6
    )
    centre = sum(CORNERS[name] for name in "ABC") / 3
    assert place(result["P"]) == pytest.approx(CORNERS["P"] + centre * 0.00002, abs=1e-6)


def test_without_known_points_the_frame_is_local_and_named():
    result = braced(known="").solve(free=True)
    assert "local frame: A is at x = 0, y = 0, B lies due north of A" in result.notices[0]
    turn = abs(CORNERS["B"]) / CORNERS["B"]
    for point in result.points:
        assert place(point) == pytest.approx(CORNERS[point.id] * turn, abs=1e-6)


def test_statistics_of_correlated_observations_agree_with_the_dense_formulas(write):
    covariance = np.array([[4, 2, 1, 0], [2, 5, -1, 1], [1, -1, 3, 1], [0, 1, 1, 6]]) * 1e-6
    lines, values = ["AB", "BC", "CA", "AC"], np.array([1.002, 0.997, -2.003, 2.001])
    rows = "".join(
        f'<dh from="{a}" to="{b}" val="{v}"/>' for (a, b), v in zip(lines, values, strict=True)
    )
    band = " ".join(f"{entry * 1e6:g}" for entry in covariance[np.triu_indices(4)])
    network = f"""<gama-local><network><points-observations><point id="A" z="0" fix="z"/>
    <point id="B" adj="z"/><point id="C" adj="z"/><height-differences>{rows}
    <cov-mat dim="4" band="3">{band}</cov-mat></height-differences>
    </points-observations></network></gama-local>"""
    result = resect.solve(write("a.gkf", network))

    design, weight = np.array([[1, 0], [-1, 1], [0, -1], [0, 1]]), np.linalg.inv(covariance)
    inverse = np.linalg.inv(design.T @ weight @ design)
    heights = inverse @ design.T @ weight @ values
    residuals, theirs = design @ heights - values, covariance - design @ inverse @ design.T
    assert [p.z for p in result.points] == pytest.approx(heights, abs=1e-9)
    assert [p.sz for p in result.points] == pytest.approx(np.diag(inverse) ** 0.5)
    found = result.adjustments[0]["observations"]
    assert [each["redundancy"] for each in found] == pytest.approx(np.diag(theirs @ weight))
    baarda = weight @ residuals / np.diag(weight @ theirs @ weight) ** 0.5
    assert [each["standardised"] for each in found] == pytest.approx(baarda)


@pytest.mark.parametrize("options", [{}, {"sigma_control": "10mm"}, {"free": True}])
def test_the_sparse_solver_agrees_with_the_stacked_one(options, monkeypatch):
    def numbers(result):
        points = [value for p in result.points for value in (p.x, p.y, p.sx, p.sy, p.ellipse.b)]
        rows = result.adjustments[0]["observations"]
        return points + [each[key] for each in rows for key in ("residual", "redundancy")]

    from resect.adjustment import sparse

    ground, used = lattice(9), []
    monkeypatch.setattr(
        sparse, "splu", lambda *a, real=sparse.splu, **k: used.append(1) or real(*a, **k)
    )
    stacked = numbers(ground.solve(**options))
    assert not used
    monkeypatch.setattr(least_squares, "_WORTH_SCIPY", 0)
    assert numbers(ground.solve(**options)) == pytest.approx(stacked, abs=2e-6, rel=0)
    assert used


def test_start_coordinates_do_not_drift_in_a_large_network():
    ground = lattice(40)
    result = ground.solve()
    assert result.adjustments[0]["sigma0"] == pytest.approx(1, abs=0.03)
    assert all(ground.miss(point) < 5 * point.ellipse.a for point in result.points)


def test_a_blunder_in_a_large_network_is_named():
    ground = lattice(25)
    at, to, length = ground.distances[1234]
    ground.distances[1234][2] = length + 30
    assert f"distance {at} → {to}" in ground.solve()[at].message


def test_a_small_network_imports_no_scipy():
    code = "import resect, sys; resect.solve('samples/network.gkf'); print('scipy' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "False\n"
