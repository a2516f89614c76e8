"""Recognition and start coordinates: `solve` gets observations only, and must find the truth."""

import cmath
import math
import random
from itertools import pairwise

import pytest

import resect
from tests.ground import FIGURES, Ground, pair, scatter


def classical(problem):
    def build(ground, name):
        for station in dict.fromkeys(angle[0] for angle in FIGURES[problem][2]):
            targets = "".join(angle[1:] for angle in FIGURES[problem][2] if angle[0] == station)
            ground.sight(name[station], *map(name.get, dict.fromkeys(targets)))

    return build


def recipe(text):
    """Such as "A:BP P=AB": A sights B and P, and P measures the distances to A and B."""

    def build(ground, name):
        for at, how, *targets in text.split():
            observe = ground.sight if how == ":" else ground.measure
            observe(name[at], *map(name.get, targets))

    return build


RECIPES = [
    *((problem, classical(problem)) for problem in FIGURES),
    ("resection", recipe("P:ABCD")),
    ("polar", recipe("A:BP A=P")),
    ("intersection", recipe("A:BP B:CP")),
    ("side-intersection", recipe("A:BP P:AC")),
    ("arc-section", recipe("P=ABC")),
    ("free-station", recipe("P:AB P=AB")),
    ("traverse", recipe("A:CP P:AQ Q:PB B:QD P=AQ Q=B")),
    ("traverse", recipe("P:AQ Q:PB B:Q A:P P=AQ Q=B")),
]


def made(text, seed=1, noise=0.0, known="ABCD"):
    letters = sorted(set(text) - set(" :="))
    ground = Ground(seed, noise)
    ground.add(scatter(ground.rng, letters), [letter for letter in letters if letter in known])
    recipe(text)(ground, {letter: letter for letter in letters})
    return ground


def assert_whole(ground, result, tolerance=1e-5):
    assert {point.id for point in result.points} == ground.true.keys() - ground.known.keys()
    for point in result.points:
        assert point.status in ("ok", "weak"), point.message
        assert ground.miss(point) < tolerance


def test_a_shuffled_book_of_mixed_figures_comes_back_whole():
    ground, figures = Ground(1), {}
    for number in range(520):
        figure, build = RECIPES[number % len(RECIPES)]
        name = {letter: f"{ground.rng.getrandbits(32):x}" for letter in "ABCDPQ"}
        points = {name[k]: at for k, at in scatter(ground.rng, "ABCDPQ").items()}
        build(ground.add(points, list(points)[:4]), name)
        figures |= {name["P"]: figure, name["Q"]: figure}
    ground.rng.shuffle(ground.directions)
    ground.rng.shuffle(ground.distances)
    named = {name for sight in ground.directions + ground.distances for name in sight[:2]}
    # At this deviation no random figure is too near a critical one.
    result = ground.solve(sigma="0.001mgon", sigma_distance="0.01mm")
    assert {point.id for point in result.points} == named - ground.known.keys()
    for point in result.points:
        assert point.figure == figures[point.id]
        assert point.status in ("ok", "weak") or point.figure == "gegenschnitt", point.message
        assert ground.miss(point) < 1e-5


@pytest.mark.parametrize(
    "text",
    [
        "P:ABC Q:PAB R:PQC",
        "P:ABQ Q:PCR R:QDA",
        "P:QRA Q:PRAB R:PQB",
        "P:ARS Q:RSB P=ARS Q=RSB",
        "P:AQ Q:PR R:QS S:RB P=AQ R=QS S=B",
        "P=ABC Q=ABP R=PQC",
        "P:ABQ Q:PAB P=Q",
        "A:PQ B:PQ P:ABQ",
    ],
    ids=[
        "solved points serve later ones",
        "chain of resections",
        "directions that reach the known points only as a whole",
        "free stations joined by their targets",
        "traverse without orientation",
        "trilateration",
        "Hansen with a distance to spare",
        "known stations without a backsight",
    ],
)
def test_networks_need_no_start_coordinates(text):
    for seed in range(15):
        ground = made(text, seed)
        assert_whole(ground, ground.solve(sigma="0.01mgon", sigma_distance="0.1mm"))


def test_angles_and_azimuths():
    ground = Ground(2)
    ground.add(scatter(ground.rng, "ABPQR"), "AB").azimuth("A", "P").azimuth("P", "B")
    ground.angle("P", "A", "Q").measure("P", "Q").angle("R", "A", "Q").angle("R", "B", "A")
    assert_whole(ground, ground.solve())


def test_an_azimuth_to_a_mark_without_coordinates_orients_a_setup():
    ground = made("A:MP A=P").azimuth("A", "M")
    result = ground.solve()
    assert ground.miss(result["P"]) < 1e-6
    assert [each.id for each in result.points] == ["P"]


def test_a_noisy_grid_held_only_at_its_corners():
    ground, side = Ground(3, noise=1), range(12)
    points = {f"{i}.{j}": complex(i + ground.rng.random() / 3, j) * 200 for i in side for j in side}
    ground.add(points, ["0.0", "0.11", "11.0", "11.11"])
    for name, at in points.items():
        ground.sight(name, *(other for other in points if 0 < abs(points[other] - at) < 330))
    for point in ground.solve().points:
        assert ground.miss(point) < 5 * point.ellipse.a


def test_two_distances_are_ambiguous_until_something_decides():
    ground = made("P=AB")
    point = ground.solve()["P"]
    assert (point.status, point.x, len(point.candidates)) == ("ambiguous", None, 2)
    assert ground.miss(point) < 1e-6
    assert_whole(ground, ground.solve(near={"P": pair(ground.true["P"] + 5)}))
    assert_whole(ground.sight("P", "A", "B"), ground.solve())


def test_a_mirrored_part_is_ambiguous_and_the_rest_is_solved():
    ground = made("P=AB Q=ABP R:ABC")
    statuses = {point.id: point.status for point in ground.solve().points}
    assert statuses == {"P": "ambiguous", "Q": "ambiguous", "R": "ok"}


@pytest.mark.parametrize(
    ("text", "missing"),
    [
        ("A:BP", "Only one direction"),
        ("A=P", "Only one distance"),
        ("P:AB", "Only two points with coordinates"),
        ("A:P A=P", "setup at A has no orientation"),
        ("P:AQ Q:AP P=Q", "can turn about it"),
        ("P:QR P=QR", "tied to no known point"),
    ],
)
def test_what_is_missing_is_named_and_the_rest_is_solved(text, missing):
    ground = made(f"{text} S:BCD")
    result = ground.solve()
    assert (result["P"].status, result["P"].x) == ("unsolved", None)
    assert missing in result["P"].message
    assert ground.miss(result["S"]) < 1e-6


def test_four_known_points_on_the_danger_circle():
    points = {name: cmath.rect(400, 1.2 * index) for index, name in enumerate("ABCDP")}
    for seed in range(4):
        ground = Ground(seed, noise=1).add(points, "ABCD").sight("P", *"ABCD")
        assert ground.solve()["P"].status == "unsolved"
    assert ground.measure("P", "A", "B").miss(ground.solve()["P"]) < 0.05


def test_random_networks_never_give_a_confident_wrong_point():
    solved = 0
    for seed in range(250):
        rng, words = random.Random(seed), []
        for at in rng.sample("ABCPQRS", 4):
            others = [letter for letter in "ABCPQRS" if letter != at]
            words += [f"{at}:{''.join(rng.sample(others, 3))}", f"{at}={rng.choice(others)}"]
        ground = made(" ".join(words), seed, noise=1)
        for point in ground.solve().points:
            if point.status in ("ok", "weak"):
                solved += 1
                assert ground.miss(point) < 6 * point.ellipse.a, (seed, point)
    assert solved > 400


def test_a_known_point_spelled_another_way_is_pointed_out():
    ground = made("P:ABCD P=AB")
    ground.known["d"] = ground.known.pop("D")
    assert "not as the known point d" in ground.solve().notices[0]


def test_a_network_beyond_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr("resect.solving.networks.MOST_JOINT_POINTS", 1000)
    names = [f"T{number}" for number in range(3200)]
    legs = [(at, to, 100) for at, to in pairwise(names)]
    with pytest.raises(resect.InputError, match=r"too large.*1000"):
        resect.solve(points={"T0": (0, 0)}, distances=legs)


def test_detail_points_do_not_count_towards_the_limit():
    ground = made("P:AB P=AB")
    ground.add({f"D{i}": cmath.rect(20 + i / 20, math.tau * i / 97) for i in range(3500)})
    ground.sight("P", *(name for name in ground.true if len(name) > 1), distances=True)
    assert_whole(ground, ground.solve())
