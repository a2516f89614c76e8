"""inverse, area, stakeout, transform and plan, against chosen true points."""

import cmath
import json
import math
import random
import re
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import resect
from resect.cogo import (
    area,
    intersection,
    levels,
    lines,
    planning,
    stakeout,
    straights,
    transformation_steps,
    traverse_rules,
)
from resect.commands import command_named
from tests.calculator import Calculator
from tests.ground import MGON, Ground, pair, place, scatter

COMMANDS = ("inverse", "area", "stakeout", "transform", "plan", "traverse", "intersect", "offset")


def example(command):
    return command_named(command).example.replace("\\\n", "").removeprefix("resect ")


def listed(write, name, points):
    rows = (f"{key},{at.real!r},{at.imag!r}\n" for key, at in points.items())
    return write(name, "id,north,east\n" + "".join(rows))


def random_lines(chance):
    """Commands on four points around a square of 100 m."""
    corners = zip("ABCD", (0, 100, 100 + 100j, 100j), strict=True)
    moved = {n: at + complex(chance.uniform(-20, 20), chance.uniform(-20, 20)) for n, at in corners}
    points = " ".join(f"-p {name}={at.real:.3f},{at.imag:.3f}" for name, at in moved.items())
    shift, radius = chance.uniform(-9, 9), chance.uniform(95, 120)
    yield f"intersect {points} --line A:C@{shift} --line B={chance.uniform(110, 160)}d@{-shift}"
    yield f"intersect {points} --line A:C@{shift} --circle B={radius}"
    yield f"intersect {points} --circle A={radius} --circle C=90"
    yield f"offset {points} --line A:C@{shift} --at N={radius},{shift}"
    yield f"area {points} --arc A:B={-radius} --arc C:D={2 * radius}"


@pytest.mark.parametrize(
    "line",
    [*map(example, COMMANDS), example("plan") + " --distances"]
    + [f"{example('transform')} --model {model}" for model in ("rigid", "affine")]
    + [
        example("level"),
        example("traverse") + " --rule transit",
        example("area") + " --arc B:C=-70",
    ]
    + [line for seed in range(6) for line in random_lines(random.Random(seed))],
)
def test_a_protocol_can_be_followed_literally(line, cli):
    protocol, *_ = json.loads(cli(line, "--protocol", "--format", "json").stdout)["protocols"]
    calculator = Calculator()

    def inside(kind, value):
        return pytest.approx(math.radians(value) if kind == "angle" else value, rel=1e-9, abs=1e-7)

    for step in protocol["steps"]:
        value = inside(step["kind"], step["value"])
        assert step["given"] or calculator.evaluate(step["formula"]) == value, step
        calculator.store(step["symbol"], value.expected)
    for control in protocol["controls"]:
        assert control["passed"]
        for formula, value in zip(control["formulas"], control["values"], strict=False):
            assert calculator.evaluate(formula) == inside(control["kind"], value)


@pytest.mark.parametrize(
    ("command", "module", "name"),
    [
        ("inverse", lines, "sin"),
        ("stakeout", stakeout, "cos"),
        ("transform", transformation_steps, "fsum"),
        ("plan", planning, "cos"),
        ("area", area, "fsum"),
        ("level", levels, "fsum"),
        ("traverse", traverse_rules, "fsum"),
        ("intersect", intersection, "sin"),
        ("offset", straights, "cos"),
    ],
)
def test_a_control_can_fail(command, module, name, cli, monkeypatch):
    true, slips = getattr(module, name), random.Random(1)
    monkeypatch.setattr(module, name, lambda value: true(value) * (1 + slips.random() / 100))
    run = cli(example(command), "--protocol")
    assert (run.exit_code, "FAILED" in run.stdout) == (1, True)


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize("command", COMMANDS)
def test_every_format(command, language, cli):
    shown = cli(example(command), "--lang", language).stdout
    assert max(map(len, shown.splitlines())) <= 80
    starts = {"pdf": b"%PDF", "html": b"<!DOCTYPE", "svg": b"<?xml", "json": b"{", "csv": b""}
    for form, start in starts.items():
        run = cli(example(command), "--lang", language, "--format", form)
        assert (run.exit_code, run.stdout_bytes.startswith(start)) == (0, True)
        assert (b"<svg" in run.stdout_bytes) == (form in ("html", "svg"))


def test_inverse():
    points = {"A": (100, 100, 50), "B": (400, 500, 62.5), "C": (400, 400)}
    first, second = resect.inverse(points).legs
    assert (first["distance"], first["dz"]) == (500, 12.5)
    assert first["bearing"] == pytest.approx(math.degrees(math.atan(4 / 3)))
    assert (second["from"], second["to"], second["bearing"], second["dz"]) == ("B", "C", 270, None)
    (back,) = resect.inverse(points, "BA", axes="en", scale=0.5).legs
    assert (back["bearing"], back["ground_distance"]) == (pytest.approx(216.8698976), 1000)


@pytest.mark.parametrize(
    ("unit", "eighth"), [("gon", "50 gon"), ("rad", "π/4"), ("mil", "800 mil")]
)
def test_half_a_right_angle_is_printed_in_the_unit(unit, eighth, cli):
    assert f"t₁ + {eighth} =" in cli("inverse -p 0,0 -p 3,4 --unit", unit).stdout


def test_a_line_of_no_length_has_no_bearing():
    result = resect.inverse([(1, 1), (1, 1)])
    assert (result.legs[0]["bearing"], "coincide" in result.warnings[0]) == (None, True)


@given(st.integers(0, 10**6), st.integers(3, 40), st.booleans())
def test_an_area_is_exact_on_eight_digits(seed, count, backwards):
    rng = random.Random(seed)
    rays = [
        cmath.rect(rng.uniform(50, 900), math.tau * (k + rng.random() / 3) / count)
        for k in range(count)
    ]
    corners = [(f"{55_412_000 + z.real:.3f}", f"{32_512_000 + z.imag:.3f}") for z in rays]
    exact = [tuple(map(Fraction, each)) for each in corners]
    true = (
        sum(a[0] * b[1] - a[1] * b[0] for a, b in zip(exact, exact[1:] + exact, strict=False)) / 2
    )
    named = {f"P{k}": each for k, each in enumerate(corners[:: -1 if backwards else 1])}
    result = resect.area(named)
    assert result.area == pytest.approx(float(true), abs=1e-8, rel=0)
    assert result.perimeter == pytest.approx(
        sum(abs(a - b) for a, b in zip(rays, rays[1:] + rays, strict=False)), abs=0.03
    )


@pytest.mark.parametrize(
    ("corners", "sides"),
    [
        ("0,0 10,10 10,0 0,10", "A–B meets the side C–D"),
        ("0,0 0,10 10,10 0,5 10,0", "A–B meets the side C–D"),
        ("0,0 0,10 0,5 10,0", "A–B meets the side B–C"),
        ("0,0 1,1 2,2", "meets"),
    ],
)
def test_a_boundary_that_meets_itself_is_refused(corners, sides, cli):
    run = cli("area --format json", *(f"-p{each}" for each in corners.split()))
    assert (run.exit_code, json.loads(run.stdout)["area"]) == (1, None)
    assert sides in run.stderr


def test_an_area_of_a_list(write, cli):
    closed = write("list.csv", "id,x,y\n1,0,0\n2,0,10\n3,5,10\n4,10,10\n5,10,0\n1,0,0\n")
    result = resect.area(closed)
    assert (result.area, result.perimeter, result.notices) == (100, 40, ())
    assert resect.area(closed, "125").area == 50
    assert cli("area --length-unit ft --format csv", closed).stdout.endswith("100.0000,40.0000\n")
    with pytest.raises(resect.InputError, match="line 3"):
        resect.area(write("bad.csv", "id,x,y\n1,0,0\n2,0,1o\n3,5,10\n4,10,10\n"))


def free_station(noise=0.0, seed=1):
    true = {"A": 300 + 0j, "B": 200j, "C": -150 - 100j, "S": 20 + 10j, "D": 90 + 130j}
    return Ground(seed, noise).add(true, "ABC").sight("S", *"ABC", distances=True)


def staked(ground, write, **options):
    design = listed(write, "design.csv", {"D": ground.true["D"]})
    sights = {"directions": ground.directions, "distances": ground.distances}
    return resect.stakeout(design=design, points=ground.known, unit="rad", **sights, **options)


def test_stakeout_from_a_free_station(write):
    ground = free_station()
    line = ground.true["D"] - ground.true["S"]
    (stake,) = staked(ground, write).stakeout
    reading = (cmath.phase(line) - ground.zeros["S"]) % math.tau
    assert (stake["at"], stake["to"], stake["along"]) == ("S", "D", None)
    assert (stake["direction"], stake["distance"]) == pytest.approx(
        (math.degrees(reading), abs(line))
    )
    ground.directions.append(["S", "D", reading + 0.02 / abs(line)])
    ground.distances.append(["S", "D", abs(line) - 0.03])
    (stake,) = staked(ground, write).stakeout
    assert (stake["along"], stake["across"]) == pytest.approx((-0.03, 0.02), abs=1e-5)


def test_a_stakes_precision_is_its_scatter(write):
    misses, rng = [], random.Random(5)
    for seed in range(150):
        ground = free_station(1.0, seed)
        (stake,) = staked(ground, write).stakeout
        line = ground.true["D"] - ground.true["S"]
        turn = math.radians(stake["direction"]) + ground.zeros["S"] + rng.gauss(0, MGON)
        misses.append(
            (cmath.rect(stake["distance"] + rng.gauss(0, 0.0033), turn) - line) * abs(line) / line
        )
    found = np.std(np.real(misses)), np.std(np.imag(misses))
    assert found == pytest.approx((stake["sigma_along"], stake["sigma_across"]), rel=0.17)


def test_a_gross_direction_does_not_turn_the_stakes(write):
    ground = free_station().add({"E": -200 + 150j}, "E").sight("S", "E", distances=True)
    ground.directions[1][2] += 0.1
    reading = cmath.phase(ground.true["D"] - ground.true["S"]) - ground.zeros["S"]
    (stake,) = staked(ground, write).stakeout
    assert stake["direction"] == pytest.approx(math.degrees(reading % math.tau))


def test_a_doubtful_station_stakes_nothing_as_ok(write):
    ground = free_station()
    ground.distances[0][2] += 0.1
    result = staked(ground, write)
    assert (result.stakeout[0]["status"], "in doubt" in result.warnings[-1]) == ("suspect", True)


def test_stakeout_from_a_known_point():
    design, known = "samples/site/design.csv", {"S": (100, 100, 50), "B": (100, 200)}
    stake = resect.stakeout(design=design, points=known, at="S", scale=0.5).stakeout[0]
    assert [stake[k] for k in ("direction", "distance", "ground_distance", "dz")] == pytest.approx(
        [53.1301024, 50, 100, 1.2]
    )
    by_angle = resect.stakeout(
        design=design, points=known | {"C": (0, 100)}, angles=[("S", "B", "C", "90d")]
    )
    assert by_angle.stakeout[0]["direction"] == pytest.approx(323.1301024)
    with pytest.raises(resect.InputError, match="No station"):
        resect.stakeout(design=design, points=known)


MAPS = {
    "similarity": lambda z: 5e6 + 4e5j + cmath.rect(1.0003, 2.0) * z,
    "rigid": lambda z: 5e6 + 4e5j + cmath.rect(1, -0.4) * z,
    "affine": lambda z: 5e6 + 4e5j + cmath.rect(1.001, 2.0) * z + (0.002 + 0.001j) * z.conjugate(),
}
SITE = scatter(random.Random(3), "ABCDEF") | {"N": 500 + 500j}


def transformed(write, model="similarity", common="ABCDEF", shifts=(), source=SITE, **options):
    target = {name: pair(MAPS[model](SITE[name]) + dict(shifts).get(name, 0)) for name in common}
    return resect.transform(
        listed(write, "list.csv", source), points=target, model=model, **options
    )


@pytest.mark.parametrize("model", MAPS)
def test_a_true_transformation_is_found(model, write):
    result = transformed(write, model)
    assert place(result["N"]) == pytest.approx(MAPS[model](SITE["N"]), abs=1e-7, rel=0)
    assert (result["N"].status, result.findings, result.notices) == ("ok", (), ())
    true = {"similarity": (1.0003, 2), "rigid": (1, -0.4), "affine": (1.001, 2)}[model]
    made = result.transformation
    assert (made["scale"], math.radians(made["rotation"])) == pytest.approx(true, abs=1e-5)
    assert np.array(made["matrix"]) @ [500, 500, 1] == pytest.approx(
        pair(place(result["N"])), abs=1e-6, rel=0
    )


@pytest.mark.parametrize("model", ["similarity", "affine"])
def test_residuals_and_precision_agree_with_plain_least_squares(model, write):
    rng = random.Random(1)
    shifts = {name: complex(rng.gauss(0, 0.008), rng.gauss(0, 0.008)) for name in "ABCDEF"}
    result = transformed(write, model, shifts=shifts)

    def rows(z):
        x, y = pair(z)
        return (
            [[1, 0, x, -y], [0, 1, y, x]]
            if model != "affine"
            else [[1, x, y, 0, 0, 0], [0, 0, 0, 1, x, y]]
        )

    design = np.array([row for name in shifts for row in rows(SITE[name])])
    errors = np.array([part for each in shifts.values() for part in pair(each)])
    residuals = design @ np.linalg.lstsq(design, errors)[0] - errors
    found = [each[key] for each in result.transformation["residuals"] for key in ("dx", "dy")]
    assert found == pytest.approx(residuals, abs=1e-8)
    at = np.array(rows(SITE["N"]))
    variances = np.diag(at @ np.linalg.inv(design.T @ design) @ at.T) * 0.01**2
    assert (result["N"].sx, result["N"].sy) == pytest.approx(variances**0.5)


def test_a_rigid_motion_is_least_sure_across_the_line_to_the_centroid(write):
    source = listed(write, "list.csv", {"A": -10 + 0j, "B": 10 + 0j, "N": 20 + 0j})
    point = resect.transform(source, points={"A": (-10, 0), "B": (10, 0)}, model="rigid")["N"]
    assert (point.sx, point.sy) == pytest.approx((0.01 * 0.5**0.5, 0.01 * 2.5**0.5))


@pytest.mark.parametrize("size", [0.08, 40])
@pytest.mark.parametrize("model", MAPS)
def test_a_wrong_common_point_is_named_and_left_out(model, size, write):
    result = transformed(write, model, shifts={"C": size * 1j})
    assert [(each.cause, each.points) for each in result.findings] == [("control", ("C",))]
    assert result.findings[0].size == pytest.approx(size)
    assert place(result["N"]) == pytest.approx(MAPS[model](SITE["N"]), abs=1e-7, rel=0)
    assert result["N"].status == "suspect"


def test_of_three_common_points_none_can_be_blamed(write):
    result = transformed(write, common="ABC", shifts={"C": 1})
    assert [each.rivals for each in result.findings] == [True] * 3
    assert result["N"].status == "suspect"


@pytest.mark.parametrize(("model", "status"), [("similarity", "unsolved"), ("affine", "suspect")])
def test_a_mirrored_list_is_named(model, status, write):
    result = transformed(
        write, model, source={name: 1j * at.conjugate() for name, at in SITE.items()}
    )
    assert ([each.cause for each in result.findings], result["N"].status) == (["axes"], status)


def test_a_point_far_outside_is_flagged(write):
    result = transformed(write, source=SITE | {"Far": 4000 + 0j})
    assert [each.status for each in result.points] == ["ok", "weak"]


def test_heights_take_the_common_shift(write):
    source = write("list.csv", "id,x,y,z\nA,0,0,1\nB,10,0,2\nN,5,5,3\n")
    assert resect.transform(source, points={"A": (0, 0, 101), "B": (0, 10, 102)})["N"].z == 103


@pytest.mark.parametrize(("count", "distances"), [(3, False), (5, False), (2, True), (4, True)])
def test_the_predicted_ellipse_is_the_measured_figures(count, distances):
    names = "ABCDE"[:count]
    ground = Ground().add(scatter(random.Random(count), names + "P"), names)
    options = {"centring": "2mm", "sigma": "2mgon", "sigma_control": "4mm"}
    measured = ground.sight("P", *names, distances=distances).solve(**options)["P"]
    predicted = resect.plan(
        ground.known, at=pair(ground.true["P"]), distances=distances, **options
    )["P"]
    assert vars(predicted.ellipse) == pytest.approx(vars(measured.ellipse), rel=1e-6)
    assert predicted.status == measured.status


def test_the_best_place_beats_its_surroundings_and_the_circle_is_refused(cli):
    known = {name: pair(cmath.rect(100, k * math.tau / 3)) for k, name in enumerate("ABC")}
    best = resect.plan(known).points[0]
    assert abs(place(best)) < 2
    assert resect.plan(known, at={"X": (-100, 0)})["X"].status == "unsolved"
    assert resect.plan(known, at={"X": (-99, 0)})["X"].status == "weak"
    rows = re.findall(r"(?m)^.*[#+=:.]{9}.*$", cli(example("plan")).stdout)
    assert len(rows) >= 28
    assert {"^A", "^B", "^C", "@P"} <= set(" ".join(rows).split())


def test_the_best_three_are_named():
    known = {"A": (100, 0), "Far": (5000, 5000), "B": (-50, 87), "C": (-50, -87)}
    (stand,) = resect.plan(known, at=(0, 0)).plan
    assert (stand["sights"], stand["error"] < stand["error_of_sights"]) == (list("ABC"), True)


def test_the_help_groups_commands_and_shows_each_its_own_options(cli):
    assert re.search(
        r"(?s)coordinates:\n  inverse.*papers' methods:.*snellius", cli("--help").stdout
    )
    assert re.search(r"Common:\n  -p.*", shown := cli("area --help").stdout)
    assert "--sigma" not in shown


def test_a_transformed_height_is_as_good_as_the_mean_of_the_common_ones(write):
    rows = "A,0,0,1\nB,0,90,2\nC,80,0,3\nD,80,90,4\nP,40,40,5\n"
    target = {"A": (0, 0, 11), "B": (0, 90, 12), "C": (80, 0, 13), "D": (80, 90, 14)}
    source = write("local.csv", "id,north,east,height\n" + rows)
    point = resect.transform(source, points=target, sigma_control="20mm")["P"]
    assert (point.z, point.sz) == pytest.approx((15, 0.020 / 4**0.5))
