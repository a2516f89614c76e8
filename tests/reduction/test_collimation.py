"""The collimation error that pairs of faces show, against values that are worked out by hand."""

import math

import pytest

from resect.reduction.collimation import Collimation, pooled

MGON = math.tau / 400_000


def test_the_pooled_error_has_the_deviation_that_the_pairs_show():
    # The mean is 20, the squares about it are 200 on two degrees of freedom, and 500 is a blunder.
    found = pooled([Collimation(each * 1e-6, 1e-6) for each in (10, 20, 30, 500)])
    assert found == pytest.approx((20e-6, (200 / 2 / 3) ** 0.5 * 1e-6, 3))


def test_sights_in_one_face_are_corrected_by_the_errors_of_the_pairs(survey_of, write):
    # Face I reads 10 mgon too much on the horizontal circle, and 20 mgon on the vertical one.
    rows = "".join(
        f"A,{to},{hz + 0.01},100.02,1.5\nA,{to},{hz + 199.99},300.02,1.5\n"
        for to, hz in (("B", 0), ("C", 50), ("D", 90))
    )
    book = write("book.csv", f"station,target,hz,zenith,ht\n{rows}A,P,120.01,100.02,1.5\n")
    network = survey_of(book, unit="gon", heights=True)
    found = network.observations[-1].value, network.vertical[-1].value
    assert found == pytest.approx((120_000 * MGON, 100_000 * MGON), abs=1e-9, rel=0)
    assert network.reductions[0].spread == pytest.approx(20 * MGON)
