"""The five commands with observations to spare. The true points are chosen first."""

import cmath
import math
import random

import pytest

import resect
from tests.ground import FIGURES, MGON, Ground, clockwise, pair, place, scatter


def with_spare(problem, seed, noise=0.0):
    known, new, angles = FIGURES[problem]
    ground = Ground(seed, noise).add(scatter(random.Random(seed), known + "E" + new), known + "E")
    for station in dict.fromkeys(angle[0] for angle in angles):
        targets = dict.fromkeys(
            name for angle in angles if angle[0] == station for name in angle[1:]
        )
        ground.sight(station, *targets, *"E" * (station == "P"))
    return ground.measure("P", "A")


def run(problem, ground, **options):
    sights = {"directions": ground.directions, "distances": ground.distances}
    return getattr(resect, problem)(ground.known, [], unit="rad", **sights, **options)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("problem", FIGURES)
def test_the_paper_its_checks_and_the_adjustment(problem, seed):
    ground = with_spare(problem, seed)
    result = run(problem, ground)
    assert max(map(ground.miss, result.points)) < 1e-6
    assert all(each["passed"] for each in result.protocols[0]["controls"])
    assert sorted(each["kind"] for each in result.checks) == ["direction", "distance"]
    for each in result.checks:
        assert (each["computed"], each["passed"]) == (pytest.approx(each["measured"]), True)
    assert result.adjustments[0]["redundancy"] == 2


def test_a_wrong_check_fails_and_the_point_is_suspect():
    ground = with_spare("snellius", 1)
    ground.distances[0][2] += 0.5
    result = run("snellius", ground)
    (failed,) = (each for each in result.checks if not each["passed"])
    assert (failed["kind"], failed["difference"]) == ("distance", pytest.approx(-0.5))
    assert result["P"].status == "suspect"


def test_a_checks_limit_is_three_deviations():
    ground, ratios = with_spare("hansen", 2), []
    for seed in range(150):
        rng, noisy = random.Random(seed), with_spare("hansen", 2)
        for row in noisy.directions:
            row[2] += rng.gauss(0, MGON)
        noisy.distances[0][2] += rng.gauss(0, 0.003 + 2e-6 * ground.distances[0][2])
        ratios += [3 * each["difference"] / each["limit"] for each in run("hansen", noisy).checks]
    assert len(ratios) == 300
    assert math.sqrt(sum(each**2 for each in ratios) / len(ratios)) == pytest.approx(1, abs=0.13)


def test_a_station_on_the_danger_circle_of_three_of_four_points():
    true = {name: cmath.rect(500, turn) for name, turn in zip("ABCP", (0, 1, 2, 4), strict=True)}
    true["D"] = 100 - 50j
    angles = [clockwise(true["P"], true[a], true[b]) for a, b in ("AB", "BC", "CD")]
    result = resect.snellius([pair(true[name]) for name in "ABCD"], angles, unit="rad")
    assert (place(result["P"]), result["P"].status) == (pytest.approx(true["P"]), "ok")
    assert any("for point D" in each for each in result.protocols[0]["remarks"])
    assert [each["passed"] for each in result.checks] == [True] * len(result.checks) != []


def test_on_the_danger_circle_a_distance_answers(cli):
    run = cli(
        "snellius -p A=0,0 -p B=100,0 -p C=100,100 -a 45d -a 45d "
        "--distance P:A=100 --distance P:B=141.4214"
    )
    assert "No classical figure" in run.stdout
    assert run.stdout.endswith("P: x = 0.000, y = 100.000\n")


def test_rounds_are_checks_of_the_first(cli, write):
    rows = [
        f"P,{k},{name},{value + 100 * k + 0.002 * (k * value == 50)}"
        for k in (0, 1)
        for name, value in zip("ABC", (0, 50, 100), strict=True)
    ]
    book = write("book.csv", "station,set,target,direction [gon]\n" + "\n".join(rows) + "\n")
    shown = cli("snellius -p A=400,0 -p B=300,300 -p C=400,600", book).stdout
    assert "P → B  direction  150.00000  150.00200  -2.00" in shown


def test_angles_round_the_horizon_are_checked():
    known = [(100, 0), (0, 100), (-100, -100)]
    (check,) = resect.snellius(known, ["90d", "135d", "135-00-02"]).checks
    assert check["difference"] * 3600 == pytest.approx(-2)
