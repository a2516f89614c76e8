"""Values as the papers and other programs' manuals print them, with known misprints corrected."""

import json

import pytest

import resect

WALEK = [(11, 6), (5, 3), (3, 2)], ["45d", "30d"]
GABRIELLI = (
    [(-111044.47, -18152.68), (-112370.96, -18755.73), (-111178.68, -20272.86)],
    ["125-05-53", "114-06-42"],
)
METHODS = ["walek", "walek-algebraic", "gabrielli", "starkl"]


def assert_steps(protocol, printed):
    """Each value agrees to half a unit of its last printed digit."""
    steps = {step["symbol"]: step["value"] for step in protocol["steps"]}
    for symbol, text in printed.items():
        if ":" in text:
            d, m, s = map(int, text.split(":"))
            expected, step = d + m / 60 + s / 3600, 1 / 3600
        else:
            expected, step = float(text), 10.0 ** -len(text.partition(".")[2])
        assert abs(steps[symbol] - expected) <= step / 2, symbol
    assert all(control["passed"] for control in protocol["controls"])


def test_walek_opposite_points():
    printed = {"X₁′": "9.00000", "Y₁′": "-3.00000", "X₃′": "-0.26795", "Y₃′": "-4.46410"}
    printed |= {"m": "0.157975", "m²": "0.024956", "Z": "-4.42177", "y′": "-4.3141"}
    printed |= {"x′": "0.68152", "x": "5.6815", "y": "-1.3141"}
    assert_steps(resect.snellius(*WALEK).protocols[0], printed)


def test_walek_algebraic():
    printed = {"β": "180:00:00", "tan φ": "-3.15470", "φ": "107:35:17", "d₂": "4.3676"}
    printed |= {"ω₂₁": "26:33:54", "ω": "278:58:38", "x": "5.6815", "y": "-1.3141"}
    assert_steps(resect.snellius(*WALEK, method="walek-algebraic").protocols[0], printed)


def test_gabrielli():
    printed = {"σ": "76:17:04", "r₁": "890.486", "r₂": "1057.004", "γ": "135:29:39"}
    printed |= {"(α − β)/2": "2:00:13", "α": "24:15:24", "β": "20:14:57", "s₂₀": "731.666"}
    printed |= {"ξ": "45:38:21", "σ₂₃": "308:09:47", "σ₂₀": "353:48:08"}
    printed |= {"dx": "727.39", "dy": "-78.99", "x₀": "-111643.57", "y₀": "-18834.72"}
    assert_steps(resect.snellius(*GABRIELLI, axes="sw", method="gabrielli").protocols[0], printed)


@pytest.mark.parametrize("method", METHODS)
def test_geoeasy_reference_guide(method, cli):
    result = cli(
        f"snellius --axes en --format json --method {method} -p 14=91164.160,4415.080"
        " -p 12=90661.580,1475.280 -p 13=84862.540,3865.360"
        " -d S:13=26-17-24 -d S:14=175-34-56 -d S:12=265-25-02"
    )
    (point,) = json.loads(result.stdout)["points"]
    assert (point["id"], result.exit_code) == ("S", 0)
    assert (point["x"], point["y"]) == pytest.approx((89562.497, 3587.525), abs=5e-4, rel=0)


@pytest.mark.parametrize("method", METHODS)
def test_ferris_state_course_notes(method):
    known = [(1000, 5300), (2200, 6300), (3100, 5000)]
    point = resect.snellius(known, [109.5125, 115.0889], unit="deg", axes="en", method=method)["P"]
    assert (point.x, point.y) == pytest.approx((2128.3903, 5578.1443), abs=1e-4, rel=0)
