import cmath
import math

import pytest

import resect
from tests.ground import MGON, Ground

LINE = {
    "R": -300j,
    "A": 0j,
    "1": 100 + 20j,
    "2": 210 - 30j,
    "3": 300 + 10j,
    "B": 400 + 0j,
    "Z": 400 + 500j,
}


def walked(route, known, seed=0, noise=0.0, true=LINE):
    ground = Ground(seed, noise).add(true, known)
    for back, at, fore in zip(route, route[1:], route[2:], strict=False):
        ground.sight(at, *filter(str.isalnum, (back, fore)))
        ground.measure(at, *[fore] * (fore not in "RZ-"))
    return ground


def test_a_textbooks_loop_closes_to_one_in_twelve_thousand(cli):
    (loop,) = resect.solve("samples/site/loop.csv", points={"A": (0, 0)}).traverses
    assert (loop["points"], loop["length"]) == (list("ABCDA"), pytest.approx(1347.57))
    assert loop["length"] / loop["misclosure"] == pytest.approx(12_100, abs=50)
    assert math.hypot(loop["along"], loop["across"]) == pytest.approx(loop["misclosure"])
    assert "1 : 12,100" in cli("solve samples/site/loop.csv -p A=0,0").stdout


def test_a_planted_length_shows_along_and_is_shared_by_the_legs():
    true = {name: complex(at.real, 0) if name not in "RZ" else at for name, at in LINE.items()}
    ground = walked("RA123BZ", "RABZ", true=true)
    ground.distances[1][2] += 0.02
    (line,) = ground.solve().traverses
    found = [line[key] for key in ("angular_misclosure", "along", "across", "passed")]
    assert (line["points"], found) == (list("A123B"), pytest.approx([0, 0.02, 0, True], abs=1e-9))
    shares = [0, -100 / 400, 1 - 210 / 400, 1 - 300 / 400, 0]
    for point, share in zip(line["compass"], shares, strict=True):
        assert point["x"] == pytest.approx(true[point["id"]].real + 0.02 * share, abs=1e-5)


def test_a_planted_angle_is_the_angular_misclosure():
    ground = walked("RA123BZ", "RABZ")
    ground.directions[3][2] += 30 * MGON
    (line,) = ground.solve().traverses
    assert (line["angular_misclosure"], line["passed"]) == (pytest.approx(0.027), False)
    assert line["angular_limit"] == pytest.approx(3 * 0.0009 * 10**0.5)
    true = math.degrees(cmath.phase(LINE["1"]))
    assert line["legs"][0]["bearing"] == pytest.approx(true - 0.027 / 5)


@pytest.mark.parametrize(
    ("route", "known", "points", "angular", "closed"),
    [
        ("RA123B-", "RAB", "A123B", False, True),
        ("-A123BZ", "ABZ", "B321A", False, True),
        ("-A123B-", "AB", "A123B", False, True),
        ("RA123-", "RA", "A123", False, False),
    ],
)
def test_each_kind_of_end(route, known, points, angular, closed):
    (line,) = walked(route, known).solve().traverses
    assert (line["points"], line["angular_misclosure"] is not None) == (list(points), angular)
    assert line["misclosure"] == (pytest.approx(0, abs=1e-9) if closed else None)
    for each in line["compass"]:
        assert complex(each["x"], each["y"]) == pytest.approx(LINE[each["id"]], abs=1e-6)


@pytest.mark.parametrize("free", [False, True])
def test_a_loop_closes_its_own_angles(free):
    ground = walked("3A123A", "" if free else "RA").sight("A", "R")
    ground.directions = [row for row in ground.directions if not free or row[1] != "R"]
    ground.directions[3][2] += 2 * MGON
    (loop,) = ground.solve(free=free).traverses
    assert (loop["points"][0], sorted(loop["points"][1:])) == (loop["points"][-1], list("123A"))
    assert abs(loop["angular_misclosure"]) == pytest.approx(0.0018)
    assert loop["misclosure"] < 0.005


def test_the_limit_is_three_deviations_of_the_misclosure():
    lines = [
        walked("RA123BZ", "RABZ", seed, 1.0).solve(sigma="1mgon").traverses[0]
        for seed in range(150)
    ]
    for size, limit in (("misclosure", "limit"), ("angular_misclosure", "angular_limit")):
        found = math.sqrt(sum(each[size] ** 2 for each in lines) / len(lines))
        assert 3 * found == pytest.approx(lines[0][limit], rel=0.15)


def test_three_traverses_that_meet_give_two_sheets():
    true = LINE | {"4": 220 + 100j, "C": 230 + 250j}
    ground = walked("RA123BZ", "RABZC", true=true).sight("2", "4").measure("2", "4")
    ground.sight("4", "2", "C").measure("4", "C")
    lines = ground.solve().traverses
    assert {name for each in lines for name in each["points"]} == set("A123B4C")
    assert [each["misclosure"] for each in lines] == pytest.approx([0, 0], abs=1e-9)


def test_free_stations_and_side_shots_are_no_traverses():
    ground = Ground().add(LINE, "RAB").sight("1", *"RAB23", distances=True)
    assert ground.sight("A", "R", "Z", distances=True).solve().traverses == ()


def test_the_protocol_sets_the_compass_rule_beside_the_adjustment(cli):
    line = "solve samples/day/morning.csv --points samples/day/control.csv --lang"
    assert "Compass x" in cli(line, "en", "--protocol").stdout
    assert "Polygonzug TP1 – S1 – S2 – S3 – TP3" in cli(line, "de").stdout
