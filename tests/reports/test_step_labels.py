"""The printed steps are in the user's axes, and say which point each given value belongs to."""

import json
import re

import pytest

from resect.values.axes import AXES
from tests.calculator import Calculator
from tests.classical.test_protocols import printed_steps

# Walek's example of 1933, with names that are not its indices.
KNOWN, RESULT = {"3": 11 + 6j, "1": 5 + 3j, "2": 3 + 2j}, 5.68152 - 1.31411j
WAYS = {"north": 1, "east": 1j, "south": -1, "west": -1j}


def line(axes):
    points = (
        f"-p {name}=" + "{},{}".format(*AXES[axes].from_plane(at)) for name, at in KNOWN.items()
    )
    return f"snellius {' '.join(points)} -a 45d -a 30d --axes {axes}"


@pytest.mark.parametrize("method", ["walek", "walek-algebraic", "gabrielli", "starkl"])
@pytest.mark.parametrize("axes", AXES)
def test_the_steps_can_be_followed_in_any_axes(cli, axes, method):
    text, calculator, labelled = cli(line(axes), "--method", method).stdout, Calculator(), 0
    for symbol, formula, value, _ in printed_steps(text):
        if found := re.fullmatch(r"point (\w), (\w+)", formula):
            assert value == (KNOWN[found[1]] / WAYS[found[2]]).real
            labelled += 1
        elif not formula.startswith("∠"):
            assert calculator.evaluate(formula.partition(";")[0]) == pytest.approx(value, abs=1e-3)
        calculator.store(symbol, value)
    assert labelled == 6
    is_own = axes in ("ne", "en", "sw", "ws")
    assert ("not the axes of your input" in " ".join(text.split())) != is_own
    if is_own and method == "walek":
        found = [calculator.values[letter] for letter in "xy"]
        assert found == pytest.approx(AXES[axes].from_plane(RESULT), abs=1e-5)
        assert re.search(rf"x of P, general form +{found[0]:.5f}", text)


def test_angles_are_given_by_the_points_names(cli):
    assert re.search(r"μ +∠ 3 P 1 +45\.0", cli(line("ne")).stdout)


def test_json_keeps_the_papers_symbols(cli):
    own, usual = (json.loads(cli(line(axes), "--format", "json").stdout) for axes in ("en", "ne"))
    assert own["protocols"] == usual["protocols"]
