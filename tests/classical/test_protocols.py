"""Follows every protocol literally: each value must come from its formula and the values above."""

import json
import math
import random
import re

import pytest

from resect.classical.figures.problems import PROBLEMS
from tests.calculator import Calculator
from tests.ground import FIGURES, angles_of, clockwise, compute, pair, scatter

METHODS = [(name, method) for name, problem in PROBLEMS.items() for method in problem.methods]


def inside(kind, value):
    return math.radians(value) if kind == "angle" else value


def follow(protocol):
    calculator, steps = Calculator(), protocol["steps"]
    given = [step["given"] for step in steps]
    assert given[0] and given == sorted(given, reverse=True)
    for step in steps:
        value = inside(step["kind"], step["value"])
        if not step["given"]:
            found = calculator.evaluate(step["formula"])
            assert found == pytest.approx(value, rel=1e-6, abs=1e-8), step
        calculator.store(step["symbol"], value)
    for control in protocol["controls"]:
        assert control["passed"], control
        assert ";" not in control["name"]
        for formula, value in zip(control["formulas"], control["values"], strict=False):
            found = calculator.evaluate(formula)
            assert found == pytest.approx(inside(control["kind"], value), rel=1e-6, abs=1e-6), (
                control
            )
    return calculator.values


def assert_givens_are_true(protocol, true, problem):
    """The remarks say which point each index stands for."""
    roles = dict(re.findall(r"(\S+) for point ([A-Q])\b", " ".join(protocol["remarks"])))
    indices = str.maketrans("₀₁₂₃₄", "01234", "_")
    coordinates = [step for step in protocol["steps"] if step["given"] and step["kind"] == "length"]
    assert coordinates == protocol["steps"][: 2 * len(FIGURES[problem][0])]
    for step in coordinates:
        index = step["symbol"][1:].translate(indices)
        assert step["value"] == pair(true[roles.get(index, index)])["xy".index(step["symbol"][0])]
    for step in (each for each in protocol["steps"] if each["given"] and each["kind"] == "angle"):
        first, at, second = (true[roles.get(k, k)] for k in step["formula"].split()[1:])
        miss = math.radians(step["value"]) - clockwise(at, first, second)
        assert abs(math.remainder(miss, math.tau)) < 1e-9


@pytest.mark.parametrize(("problem", "method"), METHODS)
def test_every_formula_in_all_positions(problem, method):
    rng, letters, choices = random.Random(9), "".join(FIGURES[problem][:2]), set()
    for _ in range(120):
        true = scatter(rng, letters, origin=rng.choice([0, -700 - 400j, 5e4 + 2e4j]))
        result = compute(problem, true, method=method)
        for protocol in result.protocols:
            values = follow(protocol)
            assert_givens_are_true(protocol, true, problem)
            for name in FIGURES[problem][1]:
                assert all(pytest.approx(c, abs=1e-4) in values.values() for c in pair(true[name]))
            choices |= {(step["symbol"], step["reason"]) for step in protocol["steps"]}
    reasons = [symbol for symbol, reason in choices if reason and symbol != "g"]
    assert len(reasons) == 2 * (method in ("walek-algebraic", "gabrielli") or problem[0] == "g")


@pytest.mark.parametrize("problem", FIGURES)
def test_every_formula_of_the_general_form(problem):
    """P in line with two of its targets makes each paper's form singular."""
    rng, followed = random.Random(10), 0
    for _ in range(60):
        true = scatter(rng, "".join(FIGURES[problem][:2]))
        _, first, second = FIGURES[problem][2][0]
        ends = ("A", "B") if first == "Q" else (first, second)
        true["P"] = true[ends[0]] + (true[ends[1]] - true[ends[0]]) * rng.choice([-0.7, 0.4, 1.9])
        for protocol in compute(problem, true).protocols:
            follow(protocol)
            assert_givens_are_true(protocol, true, problem)
            followed += any("singular here" in remark for remark in protocol["remarks"])
    assert followed > 30


@pytest.mark.parametrize("options", ["", "--centring 3mm", "--scale 1.0004"])
def test_every_formula_of_the_closure(options, cli):
    rng = random.Random(11)
    for _ in range(25):
        A, B, C = scatter(rng, "ABC").values()
        typed = ""
        for corner, one, other in ((A, B, C), (B, C, A), (C, A, B)):
            angle = abs(math.remainder(clockwise(corner, one, other), math.tau))
            typed += f" --side {abs(one - other) + rng.gauss(0, 0.01):.4f}"
            typed += f" -a {angle + rng.gauss(0, 2e-5):.7f}rad"
        record = json.loads(cli(f"closure --format json {options} {typed}").stdout)
        values = follow(record["protocols"][0])
        assert [values[side] for side in "ABC"] == record["vector"]["sides"]


def printed_steps(text):
    """Symbol, formula, value and the worth of its last digit, from the text's tables of steps."""
    head = re.search(r"(?m)^Symbol .*\n─+\n", text)
    formula, equation = head[0].index("Formula"), head[0].index("Eq.")
    steps = []
    for line in text[head.end() :].partition("\n\n")[0].splitlines():
        if not line[:formula].strip():
            steps[-1][1] += " " + line.strip()
            continue
        number, unit = re.search(r"(-?[\d°′]+\.\d+″?) *(\S*)$", line).groups()
        worth = {"gon": math.tau / 400, "deg": math.tau / 360, "mil": math.tau / 6400}.get(unit, 1)
        digit = 10.0 ** -len(number.rstrip("″").partition(".")[2])
        if "°" in number:
            d, m, s = map(float, re.findall(r"[\d.]+", number))
            number, worth = (
                (d * 3600 + m * 60 + s) * (-1 if "-" in number else 1),
                math.tau / 1296e3,
            )
        symbol = line[:formula].strip()
        steps.append([symbol, line[formula:equation].strip(), float(number) * worth, digit * worth])
    return steps


@pytest.mark.parametrize("options", ["--unit gon", "--unit dms", "--unit rad --length-unit ft"])
@pytest.mark.parametrize(("problem", "method"), [*METHODS, ("closure", None)])
def test_the_printed_digits_suffice(problem, method, options, cli):
    """Each step agrees to what the rounding above it allows, and the result to a millimetre."""
    true = {"A": 5800.25 + 2100.4j, "B": 5910.7 + 2850.15j, "C": 5620.3 + 3300.8j}
    true |= {"D": 5150.6 + 3420.1j, "P": 5210.35 + 2230.82j, "Q": 5295.64 + 2790.27j}
    line = "closure samples/closure.yaml"
    if method:
        line = f"{problem} --method {method} --near 5210,2230"
        line += "".join(" -p {},{}".format(*pair(true[letter])) for letter in FIGURES[problem][0])
        line += "".join(f" -a {angle}rad" for angle in angles_of(problem, true))
    printed, chained, digits = Calculator(), Calculator(), {}
    for symbol, text, value, digit in printed_steps(cli(f"{line} {options}").stdout):
        formula, own = text.partition(";")[0], value
        if not formula.startswith(("given", "point ", "∠")):
            found, allowed = printed.evaluate(formula), digit
            for other in (other for other in digits if other in formula):
                printed.values[other] += digits[other]
                allowed += abs(printed.evaluate(formula) - found)
                printed.values[other] -= digits[other]
            assert abs(found - value) <= 0.51 * allowed, (symbol, formula)
            own = chained.evaluate(formula)
        if (abs(value) > 2000 and symbol[0] in "xy") or symbol in ("A", "B", "C"):
            assert own == pytest.approx(value, abs=1e-3, rel=0), symbol
        printed.store(symbol, value)
        chained.store(symbol, own)
        digits[symbol] = digit


@pytest.mark.parametrize(
    ("symbol", "formula"), [("x₂", "x₂ − x₁"), ("c", "x₂ + x₁"), ("c", "arccos"), ("c", "x₂ − x₃")]
)
def test_a_protocol_that_cannot_be_followed_is_noticed(symbol, formula):
    rows = [("x₁", "", 1.0), ("x₂", "", 3.0), (symbol, formula, 2.0)]
    steps = [
        {"symbol": s, "formula": f, "value": v, "kind": "length", "given": not f}
        for s, f, v in rows
    ]
    with pytest.raises((AssertionError, IndexError)):
        follow({"steps": steps, "controls": []})
