"""The five problems, from chosen true points to their angles and back."""

import cmath
import math
import random
from collections import Counter

import numpy as np
import pytest

import resect
from resect.classical.figures.problems import PROBLEMS
from resect.classical.methods import opposite_points
from resect.classical.methods.sheet import Sheet
from tests.ground import FIGURES, MGON, Ground, angles_of, compute, pair, place, scatter

SECOND = math.radians(1 / 3600)
METHODS = [(name, method) for name, problem in PROBLEMS.items() for method in problem.methods]
SOUND = {"A": 800 + 100j, "B": 900 + 620j, "C": 350 + 980j, "D": -150 + 830j}
SOUND |= {"P": 210 + 230j, "Q": 330 + 640j}


def assert_true_points(result, true, tolerance=1e-6):
    for point in result.points:
        assert point.status in ("ok", "weak", "ambiguous"), point.message
        assert Ground().add(true).miss(point) < tolerance
    assert all(each["passed"] for protocol in result.protocols for each in protocol["controls"])


@pytest.mark.parametrize("origin", [0j, 5_412_000 + 32_512_000j])
@pytest.mark.parametrize("problem", FIGURES)
def test_exact_angles_give_the_true_points_by_every_method(problem, origin):
    rng, refused = random.Random(1), 0
    for _ in range(150):
        true = scatter(rng, "ABCDPQ", origin=origin)
        result = compute(problem, true, method="all")
        if result["P"].status == "unsolved":
            assert "do not fix" in result["P"].message
            refused += 1
            continue
        assert_true_points(result, true)
        assert [each["method"] for each in result.protocols] == list(PROBLEMS[problem].methods)
    assert refused <= 5


@pytest.mark.parametrize("problem", FIGURES)
def test_points_on_a_lattice(problem):
    """A lattice is full of right angles, points in line, and sights along the axes."""
    rng, general = random.Random(2), 0
    lattice = [complex(x, y) * 100 for x in range(4) for y in range(4)]
    for _ in range(300):
        true = dict(zip("ABCDPQ", rng.sample(lattice, 6), strict=True))
        result = compute(problem, true, method="all")
        if result["P"].status == "unsolved":
            assert is_critical(problem, true), (true, result["P"].message)
            continue
        assert_true_points(result, true)
        general += any("singular" in r for each in result.protocols for r in each["remarks"])
    assert general > 10


def jacobian(problem, true):
    """Of the angles by the new points' coordinates, from differences."""

    def moved(name, step):
        return np.array(angles_of(problem, true | {name: true[name] + step}))

    steps = [(name, step) for name in FIGURES[problem][1] for step in (1e-3, 1e-3j)]
    return np.array([np.sin(moved(n, s) - moved(n, -s)) / 2e-3 for n, s in steps]).T


def is_critical(problem, true):
    return np.linalg.cond(jacobian(problem, true)) > 1e6


@pytest.mark.parametrize(
    "true",
    [
        {"A": 0j, "B": 100 + 0j, "C": 250 + 0j, "P": 80 + 90j},
        {"A": 100 + 0j, "B": 200 + 0j, "C": 50 + 150j, "P": 0j},
        {"A": -100 + 0j, "B": 200 + 0j, "C": 50 + 150j, "P": 0j},
    ],
    ids=["known points in line", "station in line", "station between two"],
)
def test_resection_with_points_in_line(true):
    assert_true_points(compute("snellius", true, method="all"), true)


@pytest.mark.parametrize("problem", FIGURES)
def test_shifts_rotations_units_and_axes_change_nothing(problem):
    rng = random.Random(3)
    compass = {"n": 1, "e": 1j, "s": -1, "w": -1j}
    usual = compute(problem, SOUND, near=pair(SOUND["P"]))["P"]
    for axes in ("ne", "en", "sw", "ws", "nw", "wn", "se", "es"):
        for unit, circle in (("gon", 400), ("deg", 360), ("mil", 6400)):
            turn, shift = rng.uniform(0, math.tau), complex(rng.random(), rng.random()) * 1e6
            true = {name: at * cmath.rect(1, turn) + shift for name, at in SOUND.items()}
            xy = {n: tuple((at / compass[a]).real for a in axes) for n, at in true.items()}
            point = getattr(resect, problem)(
                [xy[letter] for letter in FIGURES[problem][0]],
                [angle * circle / math.tau for angle in angles_of(problem, true)],
                unit=unit,
                axes=axes,
                near=xy["P"],
                method="all",
            )["P"]
            assert (point.x, point.y) == pytest.approx(xy["P"], abs=1e-6, rel=0)
            assert (point.status, point.ellipse.a) == (usual.status, pytest.approx(usual.ellipse.a))
            turned = point.ellipse.bearing - usual.ellipse.bearing - math.degrees(turn)
            assert abs(math.remainder(turned, 180)) < 1e-4


@pytest.mark.parametrize("problem", FIGURES)
def test_deviations_agree_with_numerical_propagation(problem):
    expected = np.linalg.norm(np.linalg.inv(jacobian(problem, SOUND)), axis=1) * MGON
    points = compute(problem, SOUND, near=pair(SOUND["P"])).points
    assert [s for point in points for s in (point.sx, point.sy)] == pytest.approx(expected, 1e-5)


@pytest.mark.parametrize("problem", FIGURES)
def test_the_95_percent_ellipse_holds_95_percent(problem):
    count, rng = 4000, np.random.default_rng(4)
    known = [[pair(SOUND[letter]) for letter in FIGURES[problem][0]]] * count
    angles = angles_of(problem, SOUND) + rng.normal(0, MGON, (count, len(FIGURES[problem][2])))
    found = getattr(resect.arrays, problem)(known, angles).reshape(count, -1, 2) @ [1, 1j]
    for point in compute(problem, SOUND, near=pair(SOUND["P"])).points:
        misses = np.nan_to_num(found - SOUND[point.id], nan=1e9)
        misses = misses[range(count), abs(misses).argmin(axis=1)]
        misses /= cmath.rect(1, math.radians(point.ellipse.bearing))
        squares = (misses.real / point.ellipse.a) ** 2 + (misses.imag / point.ellipse.b) ** 2
        assert 0.935 < np.mean(squares < 5.991) < 0.965


def on_a_circle(rng):
    return {letter: cmath.rect(500, rng.random() + 1.5 * i) for i, letter in enumerate("ABCP")}


def test_danger_circle_is_refused_with_angles_rounded_to_a_second():
    rng = random.Random(5)
    for _ in range(200):
        true = on_a_circle(rng)
        angles = [round(angle / SECOND) * SECOND for angle in angles_of("snellius", true)]
        point = compute("snellius", true, angles)["P"]
        assert (point.status, point.x) == ("unsolved", None)
        assert "danger circle" in point.message
        assert "measure a distance" in point.message


def test_near_the_danger_circle_sigma_decides():
    true = on_a_circle(random.Random(6))
    true["P"] *= 1.001
    point = compute("snellius", true)["P"]
    assert point.status == "weak"
    assert "500.0 mm from the danger circle" in point.message
    assert f"expect an error of {point.ellipse.a:.3f} m" in point.message
    assert compute("snellius", true, sigma="1c")["P"].status == "unsolved"


def seen_through(meeting, station, radius):
    """Two points on a circle through the station and ``meeting``."""
    centre = (meeting + station) / 2 + radius * 1j * (meeting - station)
    return [centre + (station - centre) * cmath.rect(1, turn) for turn in (2.0, 3.9)]


def critical_figures():
    P, Q, meeting = 0j, 400 + 100j, 900 + 225j
    A, B = seen_through(meeting, P, 0.3)
    C, D = seen_through(meeting, Q, -0.6)
    yield "marek", {"A": A, "B": B, "C": C, "D": D, "P": P, "Q": Q}
    yield "extended", {"A": A, "B": meeting, "C": C, "P": P, "Q": Q}
    yield "hansen", {"A": A, "B": meeting, "P": P, "Q": Q}
    yield "gegenschnitt", {"A": 300j, "B": -300 + 0j, "C": 300 - 500j, "P": 300 + 0j}


@pytest.mark.parametrize(("problem", "true"), list(critical_figures()))
def test_other_critical_figures_are_refused(problem, true):
    assert is_critical(problem, true)
    rng = random.Random(7)
    for _ in range(50):
        angles = [angle + rng.gauss(0, MGON) for angle in angles_of(problem, true)]
        for point in compute(problem, true, angles).points:
            assert point.status == "unsolved"
            assert "in this critical figure" in point.message


def test_angles_that_no_point_has_are_refused():
    rng = random.Random(8)
    for _ in range(500):
        true = scatter(rng, "ABCP")
        mu, nu = angles_of("snellius", true)
        half_turns = rng.choice([(1, 0), (0, 1), (1, 1)])
        angles = [mu + math.pi * half_turns[0], nu + math.pi * half_turns[1]]
        assert compute("snellius", true, angles)["P"].status == "unsolved"


def test_counter_clockwise_angles_are_named():
    point = resect.snellius([(1000, 5300), (2200, 6300), (3100, 5000)], ["109.5d", "115.1d"])["P"]
    assert point.status == "unsolved"
    assert "counter-clockwise, or with the axes swapped" in point.message


def test_few_random_figures_are_refused_or_weak():
    points = np.random.default_rng(9).random((20_000, 4, 2)) * 1000
    sights = (points[:, :3] - points[:, 3:]) @ [1, 1j]
    statuses = Counter(resect.arrays.status("snellius", points[:, :3], np.diff(np.angle(sights))))
    assert 0 < statuses["unsolved"] < 200
    assert 1000 < statuses["weak"] < 2000  # the 90th percentile of the magnification is 22


def test_gegenschnitt_keeps_only_roots_that_reproduce_the_angles():
    rng, counts = random.Random(10), Counter()
    for _ in range(300):
        true = scatter(rng, "ABCP")
        point = compute("gegenschnitt", true)["P"]
        counts[point.status] += 1
        for root in point.candidates:
            again = angles_of("gegenschnitt", true | {"P": complex(*root)})
            assert again == pytest.approx(angles_of("gegenschnitt", true), abs=1e-8)
            assert pair(place(compute("gegenschnitt", true, near=root)["P"])) == root
    assert 85 < counts["ambiguous"] < 135  # 37 %


def test_a_hint_midway_picks_no_root():
    true = {"A": 400 + 0j, "B": 300 + 300j, "C": 400 + 600j, "P": 100 + 300j}
    roots = compute("gegenschnitt", true)["P"].candidates
    assert compute("gegenschnitt", true, near=np.mean(roots, axis=0))["P"].status == "ambiguous"


def test_ray_that_misses_the_circle():
    point = resect.gegenschnitt([(0, 0), (0, 100), (500, 0)], ["90d", "60d"])["P"]
    assert "the ray from C misses the circle" in point.message


@pytest.mark.parametrize(("problem", "method"), METHODS)
def test_every_control_can_fail(problem, method, monkeypatch):
    """A slip is put into one step after the other, as a person with a calculator might."""
    options = {"method": method, "near": pair(SOUND["P"])}
    (sound,) = compute(problem, SOUND, **options).protocols
    write, failed = Sheet.step, set()
    for slipped in range(len(sound["steps"])):

        def step(sheet, kind, symbol, formula, value, equation="", slipped=slipped):
            factor = 1 + 1e-5 * (len(sheet.steps) == slipped)
            return write(sheet, kind, symbol, formula, value * factor, equation)

        monkeypatch.setattr(Sheet, "step", step)
        result = compute(problem, SOUND, **options)
        wrong = {each["name"] for each in result.protocols[0]["controls"] if not each["passed"]}
        assert not wrong or result["P"].status == "suspect"
        failed |= wrong
    assert failed == {each["name"] for each in sound["controls"]}


def test_a_failed_control_sets_the_exit_status(cli, monkeypatch):
    method = opposite_points.snellius
    monkeypatch.setattr(opposite_points, "snellius", lambda *given: [method(*given)[0] + 0.001])
    run = cli("snellius samples/snellius.yaml")
    assert run.exit_code == 1
    assert "FAILED" in run.stdout
    assert "Do not use this result" in run.stderr
