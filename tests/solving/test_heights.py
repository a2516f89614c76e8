"""Heights of made-up surveys. The true points come first, and the readings follow from them."""

import cmath
import json
import math
import random

import pytest
from scipy.stats import binom

import resect

GON = 200 / math.pi
TRUE = {
    "K1": (5210.412, 2840.118, 412.305),
    "K2": (5602.870, 3115.604, 431.918),
    "K3": (5188.236, 3402.551, 405.442),
    "S1": (5330.250, 3060.480, 415.620),
    "S2": (5420.730, 3240.160, 419.275),
    "101": (5301.115, 3098.640, 414.180),
    "102": (5372.900, 3021.335, 417.045),
    "103": (5455.480, 3268.905, 420.760),
}
KNOWN = {name: point for name, point in TRUE.items() if name[0] == "K"}
SIGHTS = {"S1": ["K1", "K2", "K3", "S2", "101"], "S2": ["S1", "K2", "K3", "103"]}
HI, HT = 1.582, 1.9


def reading(at, to, refraction=0.13):
    """Direction and zenith angle in gon, and the slope distance."""
    line = complex(*TRUE[to][:2]) - complex(*TRUE[at][:2])
    above = TRUE[to][2] + HT - TRUE[at][2] - HI - (1 - refraction) * abs(line) ** 2 / 12_742_000
    zenith = math.atan2(abs(line), above)
    return cmath.phase(line) * GON % 400, zenith * GON, math.hypot(abs(line), above)


def book(rng=None, refraction=0.13, without=(), wrong=None):
    rows = [["station", "target", "hi", "ht", "Hz [gon]", "zenith [gon]", "slope"]]
    for at, targets in SIGHTS.items():
        for to in targets:
            values = reading(at, to, refraction)
            sigmas = 0.001, 0.001, 0.003 + 2e-6 * values[2]
            values = [
                v + (rng.gauss(0, s) if rng else 0) for v, s in zip(values, sigmas, strict=True)
            ]
            rows.append([at, to, HI, HT + 0.2 * ((at, to) == wrong), *(f"{v:.6f}" for v in values)])
    kept = [at for at, head in enumerate(rows[0]) if head not in without]
    return "".join(",".join(str(row[at]) for at in kept) + "\n" for row in rows)


def job(vertical):
    text = "unit: gon\nsetups:\n"
    for at, targets in SIGHTS.items():
        text += f"  - at: {at}\n    hi: {HI}\n    ht: {HT}\n"
        for index, key in enumerate(("directions", vertical, "slopes")):
            values = {to: reading(at, to)[index] for to in targets}
            values = {to: 100 - v if key == "elevations" else v for to, v in values.items()}
            text += f"    {key}: {values}\n"
    return text


def gsi():
    def word(index, value):
        return f"{index}+{value:0>16} "

    text = ""
    for at, targets in SIGHTS.items():
        text += (
            "*" + word("410001", 2) + word("42....", at) + word("43....", round(HI * 1e3)) + "\n"
        )
        for to in targets:
            hz, zenith, slope = reading(at, to)
            text += "*" + word("110002", to) + word("21.322", round(hz * 1e5))
            text += word("22.322", round(zenith * 1e5)) + word("31..06", round(slope * 1e4))
            text += word("87..10", round(HT * 1e3)) + "\n"
    return text


def assert_true(result, tolerance=2e-4):
    assert {point.id for point in result.points} == {"S1", "S2", "101", "103"}
    for point in result.points:
        assert (point.x, point.y, point.z) == pytest.approx(TRUE[point.id], abs=tolerance, rel=0)
        assert (point.status, point.z_status) == ("ok", "ok")
    assert not result.warnings


@pytest.mark.parametrize("mode", ["heights", "spatial"])
@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.csv", book()),
        ("a.gsi", gsi()),
        ("a.yaml", job("zeniths")),
        ("b.yaml", job("elevations")),
    ],
    ids=["csv", "gsi", "zeniths", "elevations"],
)
def test_every_format_gives_the_true_heights(name, text, mode, write):
    result = resect.solve(write(name, text), points=KNOWN, **{mode: True})
    assert_true(result)
    assert not result.notices


@pytest.mark.parametrize("mode", ["heights", "spatial"])
def test_refraction_is_the_stated_one(mode, write):
    path = write("a.csv", book(refraction=-1.0))
    assert_true(resect.solve(path, points=KNOWN, refraction=-1.0, **{mode: True}))
    assert abs(resect.solve(path, points=KNOWN, **{mode: True})["S1"].z - TRUE["S1"][2]) > 0.004


def test_a_job_states_heights_and_asks_for_them(write):
    points = "".join(f"  {name}: {list(point)}\n" for name, point in KNOWN.items())
    assert_true(resect.solve(write("a.yaml", f"heights: true\npoints:\n{points}{job('zeniths')}")))


def test_the_sample_day_gives_its_true_points():
    result = resect.solve(
        "samples/heights/book.csv", points="samples/heights/control.csv", heights=True
    )
    assert len(result.points) == 5
    for point in result.points:
        assert (point.x, point.y, point.z) == pytest.approx(TRUE[point.id], abs=0.005, rel=0)


def test_heights_are_offered_and_leave_the_plane_alone(write):
    path = write("a.csv", book(random.Random(1)))
    plain, levelled = (resect.solve(path, points=KNOWN, heights=on) for on in (False, True))
    assert "--heights" in plain.notices[0]
    assert [(p.x, p.y, p.sx, None) for p in levelled.points] == [
        (p.x, p.y, p.sx, p.z) for p in plain.points
    ]


def test_a_wrong_target_height_is_named_and_spoils_only_heights(write):
    result = resect.solve(write("a.csv", book(wrong=("S1", "K2"))), points=KNOWN, heights=True)
    point = result["S1"]
    assert (point.status, point.z_status) == ("ok", "suspect")
    assert (point.x, point.y) == pytest.approx(TRUE["S1"][:2], abs=1e-5, rel=0)
    assert "S1 → K2" in point.message
    assert "200.0 mm" in point.message


@pytest.mark.parametrize("mode", ["heights", "spatial"])
def test_a_missing_target_height_is_never_zero(mode, write):
    result = resect.solve(write("a.csv", book(without=["ht"])), points=KNOWN, **{mode: True})
    assert {(p.status, p.z, p.z_status) for p in result.points} == {("ok", None, "unsolved")}
    assert "ht is missing" in result.notices[0]


@pytest.mark.parametrize("mode", ["heights", "spatial"])
def test_without_the_instrument_height_the_targets_still_get_theirs(mode, write):
    result = resect.solve(write("a.csv", book(without=["hi"])), points=KNOWN, **{mode: True})
    assert "hi is missing" in result.notices[0]
    assert all(p.z == pytest.approx(TRUE[p.id][2], abs=2e-4) for p in result.points if p.z)
    assert mode == "spatial" or result["101"].z


def resection(cli, wrong=0.0, more=""):
    readings = {name: reading("S1", name) for name in KNOWN}
    hz = [each[0] for each in readings.values()]
    line = f"snellius --unit gon --hi {HI} --ht {HT} {more}"
    line += f" -a {(hz[1] - hz[0]) % 400} -a {(hz[2] - hz[1]) % 400}"
    for name, (x, y, z) in KNOWN.items():
        line += (
            f" -p {name}={x},{y},{z + wrong * (name == 'K3')} --zenith P:{name}={readings[name][1]}"
        )
    return cli(line)


def test_a_resection_gets_its_height_from_each_known_point(cli):
    (point,) = json.loads(resection(cli, more="--format json").stdout)["points"]
    assert (point["z"], point["z_status"]) == (pytest.approx(TRUE["S1"][2], abs=1e-6), "ok")
    assert resection(cli).stdout.count("415.620") >= 4


def test_the_heights_of_a_resection_control_each_other(cli):
    (point,) = json.loads(resection(cli, 0.15, "--format json").stdout)["points"]
    assert (point["status"], point["z_status"]) == ("ok", "suspect")
    assert "K3" in point["message"]


LOOP = "from,to,dh,length\nA,B,1.000,1000\nB,C,2.000,2000\nC,A,{:.3f},1000\n"


def test_a_loop_shares_its_misclosure_by_length(write):
    result = resect.solve(
        write("a.csv", LOOP.format(-2.996)), points=write("b.csv", "id,z\nA,10\n")
    )
    assert [(p.x, p.z, p.status) for p in result.points] == [
        (None, pytest.approx(10.999), "ok"),
        (None, pytest.approx(12.997), "ok"),
    ]
    assert result["B"].sz == pytest.approx(0.001 * 0.75**0.5)
    (loop,) = result.loops
    assert (abs(loop["misclosure"]), loop["length"]) == pytest.approx((0.004, 4000))
    assert loop["passed"]


def test_a_loop_that_does_not_close_is_suspect(write):
    path, marks = write("a.csv", LOOP.format(-2.92)), write("b.csv", "id,z\nA,10\n")
    result = resect.solve(path, points=marks)
    assert (result["B"].status, result.loops[0]["passed"]) == ("suspect", False)
    assert resect.solve(path, points=marks, sigma_levelling="30mm")["B"].status == "ok"


def test_the_sample_loop_gives_its_true_heights():
    result = resect.solve("samples/heights/levelling.csv", points="samples/heights/control.csv")
    assert [p.z for p in result.points] == pytest.approx([409.8712, 403.2264, 407.5538], abs=0.002)


def test_csv_gains_its_height_columns_at_the_end(cli):
    line = "solve samples/heights/book.csv --points samples/heights/control.csv --format csv"
    plain = cli(line).stdout.splitlines()[0]
    assert cli(line, "--heights").stdout.splitlines()[0] == plain + ",z,sz,z_status"


@pytest.mark.parametrize("mode", ["heights", "spatial"])
def test_stated_deviations_of_heights_hold_the_truth_as_often_as_they_claim(mode, write):
    rng, runs = random.Random(2), 300
    inside = dict.fromkeys(("S1", "103"), 0)
    for _ in range(runs):
        result = resect.solve(write("a.csv", book(rng)), points=KNOWN, **{mode: True})
        for name in inside:
            inside[name] += abs(result[name].z - TRUE[name][2]) < result[name].sz
    low, high = binom.interval(0.999, runs, math.erf(0.5**0.5))
    assert all(low <= count <= high for count in inside.values())
