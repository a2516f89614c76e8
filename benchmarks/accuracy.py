"""The worst error against a 50-digit solution of the very same input, by kind of geometry.

The reference knows none of the closed forms: it is Newton's method on the angles, in mpmath.
"""

import cmath
import math
import random
from pathlib import Path

import mpmath

from resect.classical.calculation import calculate
from resect.classical.figures.problems import PROBLEMS
from resect.classical.figures.recognition import recognise
from resect.model.evidence import WEAKNESS
from resect.model.kinds import ANGLE
from resect.model.observations import Observation
from resect.settings.table import Settings

FIGURES = 200  # of each problem and kind
KINDS = ("ordinary", "grid", "near singular", "weak")
REQUIRED = 1e-6  # metres


def draw(rng, problem, kind):
    true = {letter: complex(rng.random(), rng.random()) * 1000 for letter in problem.letters}
    if kind == "grid":
        return {letter: point + complex(5_400_000, 32_500_000) for letter, point in true.items()}
    if kind == "near singular":
        # An angle near 0° or 180°, or a line nearly along an axis, by 10⁻² to 10⁻¹² radians.
        tilt = cmath.rect(1, 10 ** rng.uniform(-12, -2))
        if rng.random() < 0.5:
            at, first, second = rng.choice(problem.angles)
            true[second] = true[at] + (true[first] - true[at]) * tilt * rng.choice((-0.7, 1.6))
        else:
            line = true["P"] - true["Q" if "Q" in true else "B"]
            turn = abs(line) / line * tilt * rng.choice((1, 1j))
            true = {letter: point * turn for letter, point in true.items()}
    return true


def reference(problem, true, angles):
    turns = [mpmath.expj(-angle) for angle in angles]

    def misses(*unknowns):
        at = {letter: mpmath.mpc(point) for letter, point in true.items()}
        at |= {n: mpmath.mpc(*unknowns[2 * i : 2 * i + 2]) for i, n in enumerate(problem.new)}
        return [
            mpmath.arg((at[second] - at[station]) / (at[first] - at[station]) * turn)
            for (station, first, second), turn in zip(problem.angles, turns, strict=True)
        ]

    start = [part for letter in problem.new for part in (true[letter].real, true[letter].imag)]
    root = mpmath.findroot(misses, start, tol=1e-70)
    return [mpmath.mpc(root[2 * i], root[2 * i + 1]) for i in range(len(problem.new))]


def worst_errors(problem, kind, count=FIGURES):
    """In metres, for the general form that gives the answer and for each paper's method."""
    rng, worst = random.Random(f"{problem.name} {kind}"), {}
    while count:
        true = draw(rng, problem, kind)
        angles = [
            cmath.phase((true[c] - true[a]) / (true[b] - true[a])) % math.tau
            for a, b, c in problem.angles
        ]
        if kind == "grid":  # or the exact answer would be one that a double holds
            angles = [angle + rng.gauss(0, 1e-7) for angle in angles]
        observations = [
            Observation(ANGLE, at, to, angle, math.tau / 400_000, 0, "", 0, back)
            for (at, back, to), angle in zip(problem.angles, angles, strict=True)
        ]
        figure = recognise(observations, {k: true[k] for k in problem.known}, problem.known.index)
        worked = calculate(figure, Settings(method="all", protocol=True), true["P"])
        weak = any(each.kind == WEAKNESS for each in worked.evidence)
        if any(point.undetermined for point in worked.points) or weak != (kind == "weak"):
            continue
        count -= 1
        with mpmath.workdps(50):
            exact = reference(problem, true, angles)
            results = {"general form": [point.position for point in worked.points]}
            results |= {protocol.method: protocol.results for protocol in worked.protocols}
            for method, points in results.items():
                error = max(min(float(abs(point - each)) for point in points) for each in exact)
                worst[method] = max(worst.get(method, 0.0), error)
    return worst


def report(folder: Path) -> bool:
    print(f"\nWorst error in nanometres, of {FIGURES} figures each\n")
    print(f"| Problem | Method | {' | '.join(KINDS)} |\n|---|---|{'--:|' * len(KINDS)}")
    holds = True
    for problem in PROBLEMS.values():
        columns = [worst_errors(problem, kind) for kind in KINDS]
        holds &= all(column["general form"] < REQUIRED for column in columns)
        for method in columns[0]:
            cells = " | ".join(f"{float(f'{column[method] * 1e9:.2g}'):g}" for column in columns)
            print(f"| {problem.name} | {method} | {cells} |", flush=True)
    return holds
