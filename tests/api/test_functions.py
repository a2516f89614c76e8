import numpy as np
import pytest

import resect

KNOWN = {"1": (11, 6), "2": (5, 3), "3": (3, 2)}


def test_the_public_names():
    classes = ["Finding", "InputError", "Point", "Result"]
    figures = ["extended", "gegenschnitt", "hansen", "marek", "snellius", "solve"]
    everyday = ["area", "inverse", "plan", "stakeout", "transform"]
    everyday += ["intersect", "level", "offset", "traverse"]
    assert resect.__all__ == classes + sorted(figures + everyday)
    assert all(callable(getattr(resect, name)) for name in resect.__all__)


@pytest.mark.parametrize(
    ("points", "angles", "unit"),
    [
        (KNOWN, ["45d", "30d"], None),
        (np.array(list(KNOWN.values())), np.radians([45, 30]), "rad"),
        (KNOWN.values(), (45, 30.0), "dms"),
    ],
)
def test_results_are_typed_and_nothing_is_printed(points, angles, unit, capsys):
    result = resect.snellius(points, angles, unit=unit)
    assert isinstance(result, resect.Result)
    assert result.points == (result["P"],)
    assert (result["P"].x, result["P"].y) == pytest.approx((5.6815, -1.3141), abs=5e-5)
    assert capsys.readouterr() == ("", "")


@pytest.mark.parametrize(
    ("points", "angles", "options", "complaint"),
    [
        (KNOWN, [45, 30], {}, r"angles\[0\]: .* has no unit"),
        (KNOWN, [float("nan"), 30], {"unit": "deg"}, "Cannot read"),
        ([(1, 2, 3, 4)], ["45d", "30d"], {}, r"points\[0\]: expected a tuple of 2"),
        (KNOWN, ["45d", "30d"], {"method": "cassini"}, "unknown method"),
        (KNOWN, ["45d", "30d"], {"axes": "xy"}, "Unknown axes"),
    ],
)
def test_bad_input_raises(points, angles, options, complaint):
    with pytest.raises(resect.InputError, match=complaint):
        resect.snellius(points, angles, **options)


def test_a_misspelt_option_is_not_ignored():
    with pytest.raises(TypeError, match="axis"):
        resect.snellius(KNOWN, ["45d", "30d"], axis="en")
