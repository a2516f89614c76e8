import json

import numpy as np
import pytest
from scipy.optimize import least_squares

from resect.classical.methods import misclosure
from resect.classical.methods.sheet import Sheet

MEASURED = np.array([41 * 3600 + 39 * 60 + 3, 52 * 3600 + 53 * 60 + 27, 85 * 3600 + 27 * 60 + 37])


@pytest.fixture
def result(cli):
    return json.loads(cli("closure samples/closure.yaml --format json").stdout)


def test_misclosure_vector(result):
    assert result["misclosure"]["angle"] * 3600 == pytest.approx(7)
    assert result["misclosure"]["length"] == pytest.approx(0.03622, abs=5e-6)
    (protocol,) = result["protocols"]
    values = [step["value"] for step in protocol["steps"] if step["equation"] == "(47)"]
    expected = [0.02226, -0.02858, -0.03025, -0.01992, 0.00936, 0.03499]
    assert values == pytest.approx(expected, abs=5e-6)
    assert [control["passed"] for control in protocol["controls"]] == [True] * 10


@pytest.mark.parametrize(
    ("key", "sides", "corrections"),
    [
        ("vector", [1000.0124, 1199.9781, 1499.9806], [0.28, -1.16, -6.12]),
        ("least_squares", [1000.0109, 1199.9772, 1499.9823], [-0.15, -1.57, -5.28]),
    ],
)
def test_adjusted_triangle(result, key, sides, corrections):
    assert result[key]["sides"] == pytest.approx(sides, abs=5e-5, rel=0)
    assert np.array(result[key]["angles"]) * 3600 - MEASURED == pytest.approx(corrections, abs=5e-3)


def test_obtuse_triangle_agrees_with_scipy(cli):
    def angles(sides):
        b, c = np.roll(sides, -1), np.roll(sides, -2)
        return np.degrees(np.arccos((b * b + c * c - sides * sides) / (2 * b * c)))

    true = np.array([900.0, 500.0, 450.0])
    sides, turned = true + np.array([8, -11, 6]) / 1000, angles(true) + np.array([4, -2, 3]) / 3600
    best = least_squares(
        lambda s: [*((s - sides) / 0.01), *((angles(s) - turned) * 1200)], true, xtol=1e-15
    )
    typed = [f"--side={side} --angle={angle}d" for side, angle in zip(sides, turned, strict=True)]
    run = cli(f"closure {' '.join(typed)} --sigma 3s --sigma-distance 10mm --format json")
    assert json.loads(run.stdout)["least_squares"]["sides"] == pytest.approx(best.x, 0, abs=1e-5)


def test_triangle_that_closes_exactly(cli):
    run = cli("closure --side 5 --side 5 --side 5 -a 60d -a 60d -a 60d")
    assert run.exit_code == 0
    assert "The triangle closes" in " ".join(run.stdout.split())


def failed_controls(cli):
    run = cli("closure samples/closure.yaml --format json")
    controls = json.loads(run.stdout)["protocols"][0]["controls"]
    assert run.exit_code == 1
    return [index for index, each in enumerate(controls) if not each["passed"]]


def test_every_control_can_fail(cli, monkeypatch):
    true_sine = misclosure.sin
    monkeypatch.setattr(misclosure, "sin", lambda angle: true_sine(angle) + 1e-5 * angle**2)
    assert failed_controls(cli) == [*range(8), 9]


@pytest.mark.parametrize("flipped", ["k_x k_y", "dA", "dB", "dC", "dw_A", "dw_B", "dw_C"])
def test_a_correction_with_the_wrong_sign_fails_a_control(flipped, cli, monkeypatch):
    write = Sheet.step

    def step(sheet, kind, symbol, formula, value, equation=""):
        return write(sheet, kind, symbol, formula, -value if symbol in flipped.split() else value)

    monkeypatch.setattr(Sheet, "step", step)
    assert set(failed_controls(cli)) & {8, 9}


def test_the_scale_reduces_the_sides_and_the_protocol_keeps_the_measured_ones(cli):
    line = "closure samples/closure.yaml --scale 0.9996"
    sides = json.loads(cli(f"{line} --format json").stdout)["least_squares"]["sides"]
    assert np.array(sides) / 0.9996 == pytest.approx([1000.0109, 1199.9772, 1499.9823], abs=1e-4)
    rows = [row.split() for row in cli(line).stdout.splitlines()]
    assert ["B", "→", "C", "1000.0200", "0.0000", "0.9996", "999.6200"] in rows


@pytest.mark.parametrize(
    ("arguments", "status", "complaint"),
    [
        ("--side 3 --side 4 -a 60d -a 60d -a 60d", 2, "needs 3 sides"),
        ("--side 3 --side 4 --side 9 -a 60d -a 60d -a 60d", 2, "longer than the other two"),
        ("--side 3 --side 4 --side 5 -a 60g -a 60g -a 60g", 2, "not 180°"),
        ("--side 3 --side 4 --side 5 -a 120d -a 30d -a 30d", 2, "opposite it"),
        ("--side 300 --side 300 --side 301 -a 60d -a 60d -a 60d --strict", 1, "times as large"),
    ],
)
def test_bad_triangle(cli, arguments, status, complaint):
    run = cli(f"closure {arguments}")
    assert run.exit_code == status
    assert complaint in run.stderr


def test_closure_as_csv(cli):
    head, side, *_ = cli("closure samples/closure.yaml --format csv").stdout.splitlines()
    assert head == "element,unit,measured,vector,least_squares"
    values = list(map(float, side.split(",")[2:]))
    assert values == pytest.approx([1000.02, 1000.0124, 1000.0109], abs=6e-5, rel=0)


def test_centring_reaches_sides_and_angles(cli):
    run = cli("closure samples/closure.yaml --centring 20mm --format json")
    steps = {
        each["symbol"]: each["value"] for each in json.loads(run.stdout)["protocols"][0]["steps"]
    }
    assert steps["σ_A"] == pytest.approx(0.0005**0.5)
    across = [np.degrees(0.02 / side) for side in (1199.985, 1499.970)]
    assert steps["σ_α"] == pytest.approx(np.linalg.norm([3 / 3600, *across]))


@pytest.mark.parametrize(("excess", "told"), [(20.8, ""), (21.1, "are 2.34 times as large")])
def test_a_misclosure_is_tested_at_a_risk_of_a_thousandth(excess, told, cli):
    """Equal shares of it make χ² = 3 (w / 3σ)², and the limit for three conditions is 16.27."""
    angles = f" -a {60 + excess / 3 / 3600:.9f}d" * 3
    run = cli(f"closure --side 500 --side 500 --side 500 {angles} --sigma 3s")
    assert (told in run.stderr, bool(run.stderr)) == (True, bool(told))
