"""Height differences from zenith angles, against values that are worked out by hand."""

import math

import pytest

import resect

MGON = math.tau / 400_000
KNOWN = {"A": (0, 0, 100), "B": (1000, 0)}
FALL = (1 - 0.13) / (2 * 6_371_000)  # of the level surface, per square metre


def sighted(zenith, **options):
    sights = {"directions": [("A", "B", "0g"), ("A", "P", "100g")], "distances": [("A", "P", 200)]}
    return resect.solve(
        points=KNOWN, **sights, zeniths=[("A", "P", zenith)], hi=1.5, ht=2, **options
    )


def test_a_height_rests_on_the_distance_on_the_ground_and_not_on_the_grid():
    result = sighted("45d", scale=0.99)
    assert result["P"].y == pytest.approx(198)
    assert result["P"].z == pytest.approx(100 + 200 + FALL * 200**2 - 0.5, abs=1e-6)


def test_the_deviation_of_a_steep_sight():
    # Δh = D cot ζ, whose derivatives at 30° are √3 by D, and −4 D by ζ.
    expected = math.hypot(3**0.5 * 0.0034, 4 * 200 * 10 * MGON)
    result = sighted("30d", sigma_zenith="10mgon")
    assert result.height_differences[0]["sigma"] == pytest.approx(expected)
    assert result["P"].sz == pytest.approx(expected)


@pytest.mark.parametrize("mode", ["heights", "spatial"])
def test_a_sight_high_above_the_ellipsoid_shrinks_on_the_grid(write, mode):
    # On the central meridian the scale is 0.9996, and east-west the radius is 6,390,200 m.
    book = "station,target,hz [gon],zenith [gon],slope,hi,ht\nA,B,0,,,,\nA,P,100,100,1000,0,0\n"
    known = {"A": (5_412_000, 500_000, 3000), "B": (5_413_000, 500_000)}
    result = resect.solve(write("book.csv", book), points=known, crs="EPSG:25832", **{mode: True})
    assert result["P"].y - 500_000 == pytest.approx(999.6 / (1 + 3000 / 6_390_200), abs=5e-4)
