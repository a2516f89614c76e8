"""The benchmarks' own books and reference, at a size that needs no stopwatch."""

import re

import pytest

import resect
from benchmarks import accuracy, books
from resect.classical.figures.problems import PROBLEMS


@pytest.mark.parametrize("kind", accuracy.KINDS)
@pytest.mark.parametrize("problem", PROBLEMS)
def test_every_method_agrees_with_the_50_digit_reference(problem, kind):
    errors = accuracy.worst_errors(PROBLEMS[problem], kind, 3)
    assert errors.keys() == {"general form", *PROBLEMS[problem].methods}
    assert max(errors.values()) < 1e-6


def test_the_corridor_is_solved_and_its_detail_sheets_name_nearly_every_point(tmp_path, cli):
    (network,) = books.corridor(tmp_path)
    result = resect.solve(network)
    (adjustment,) = result.adjustments
    assert (len(result.points), len(adjustment["observations"])) == (738, 3694)
    assert adjustment["sigma0"] == pytest.approx(1, abs=0.05)
    labels = set(re.findall(r">(\w+)</text>", cli("solve --format svg", network).stdout))
    assert sum(point.id in labels for point in result.points) > 0.98 * 738
