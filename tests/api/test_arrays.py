"""The fast paths must agree with the single-figure path, statuses included."""

import math
import random

import numpy as np
import pytest

import resect
from resect.classical.figures import batch
from resect.solving import parts
from tests.classical.test_figures import critical_figures, on_a_circle
from tests.ground import FIGURES, Ground, angles_of, compute, pair, scatter

RANKS = ["ok", "weak", "ambiguous", "unsolved"]


def mixed_figures(problem):
    """Sound, weak and critical ones, and some with angles that no point has."""
    rng = random.Random(1)
    figures = [scatter(rng, "ABCDPQ") for _ in range(400)]
    figures += [true for name, true in critical_figures() if name == problem]
    figures += [on_a_circle(rng)] * (problem == "snellius")
    for index, true in enumerate(figures):
        angles = angles_of(problem, true)
        yield true, [rng.uniform(0, math.tau) for _ in angles] if index % 7 == 3 else angles


@pytest.mark.parametrize("problem", FIGURES)
def test_arrays_agree_with_single_figures(problem, monkeypatch):
    monkeypatch.setattr(batch, "BLOCK", 64)
    figures = list(mixed_figures(problem))
    known = [[pair(true[letter]) for letter in FIGURES[problem][0]] for true, _ in figures]
    angles = [angles for _, angles in figures]
    found = getattr(resect.arrays, problem)(known, angles)
    statuses = resect.arrays.status(problem, known, angles)
    assert found.shape == ((len(figures), 2) if problem == "snellius" else (len(figures), 2, 2))
    assert {"ok", "weak", "unsolved"} <= set(statuses)
    for figure, row, status in zip(figures, found, statuses, strict=True):
        points = compute(problem, *figure).points
        assert status == max((point.status for point in points), key=RANKS.index)
        expected = [c for p in points for xy in p.candidates or [(p.x, p.y)] for c in xy]
        expected = np.array(expected + [None] * (row.size - len(expected)), float)
        np.testing.assert_allclose(row.ravel(), expected, 0, 1e-6)


def test_rows_without_finite_numbers_give_nan_and_spare_the_others():
    known = np.array([[(11, 6), (5, 3), (3, 2)]] * 4, float)
    angles = np.radians([[45, 30]] * 4)
    known[1, 0, 0], angles[2, 1], known[3, 0] = np.nan, np.inf, known[3, 1]
    found = resect.arrays.snellius(known, angles)
    assert found[0] == pytest.approx([5.6815, -1.3141], abs=5e-5)
    assert np.isnan(found[1:]).all()


def test_shapes():
    assert resect.arrays.marek(np.empty((0, 4, 2)), np.empty((0, 4))).shape == (0, 2, 2)
    with pytest.raises(resect.InputError, match=r"shape \(n, 3, 2\)"):
        resect.arrays.snellius(np.zeros((5, 2, 2)), np.zeros((5, 2)))


@pytest.mark.parametrize("centring", ["0mm", "3mm"])
def test_a_book_solved_as_arrays_agrees_with_one_solved_figure_by_figure(centring, monkeypatch):
    ground = Ground(2, noise=1)
    for number, (true, _) in enumerate(mixed_figures("snellius")):
        names = [f"{letter}{number}" for letter in "ABCP"]
        ground.add(dict(zip(names, map(true.get, "ABCP"), strict=True)), names[:3])
        ground.sight(names[3], *names[:3])
        ground.directions[-1][2] += math.pi * (number % 11 == 5)
        if number % 50 == 7:
            ground.measure(names[3], names[0])
    ground.sight("P0", "A0", "B0", "C0").sight("A1", "A0", "B0", "C0")  # no plain resections
    # Both ways share the search for causes, which would try the critical figures over and over.
    monkeypatch.setattr("resect.diagnosis.contradictions._WITNESSES", 0)
    slow = ground.solve(centring=centring)
    monkeypatch.setattr(parts, "_WORTH_ARRAYS", 0)
    solve, taken = batch.solve_resections, []
    monkeypatch.setattr(batch, "solve_resections", lambda *a: taken.append(solve(*a)) or taken[0])
    fast = ground.solve(centring=centring)

    assert len(taken[0][0]) > 300
    assert {"ok", "weak", "unsolved"} <= {point.status for point in slow.points}
    for one, other in zip(slow.points, fast.points, strict=True):
        for field in ("id", "status", "figure", "message", "checked"):
            assert getattr(one, field) == getattr(other, field)
        numbers = [np.array([each.x, each.y, each.sx, each.sy], float) for each in (one, other)]
        np.testing.assert_allclose(*numbers, 0, 1e-6)


def test_a_station_with_two_setups_is_left_to_the_adjustment(write, monkeypatch):
    monkeypatch.setattr(parts, "_WORTH_ARRAYS", 0)
    setups = (f"{at},{to}" for at in "PQP" for to in ("1,0d", "2,45d", "3,75d"))
    book = write("book.csv", "station,target,hz\n" + "\n".join(setups))
    result = resect.solve(book, points={"1": (11, 6), "2": (5, 3), "3": (3, 2)})
    assert [(point.id, point.checked) for point in result.points] == [("P", True), ("Q", False)]
