"""Height differences from zenith angles, against values that are worked out by hand."""

import cmath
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


def test_a_distance_from_coordinates_brings_its_error_along_the_sight():
    # Two rays at right angles: the one from B alone fixes P along the sight from A.
    known = {"A": (0, 0, 100), "B": (0, 200 * 2**0.5)}
    rays = [("A", "P", "45d"), ("B", "P", "315d")]
    result = resect.solve(points=known, azimuths=rays, zeniths=[("A", "P", "45d")], hi=0, ht=0)
    assert result["P"].sz == pytest.approx(math.hypot(200 * MGON, 2 * 200 * MGON))
    known["B"] = (-400 * 0.5**0.5, 800 * 0.5**0.5)  # three times as far from P
    result = resect.solve(points=known, azimuths=rays, zeniths=[("A", "P", "45d")], hi=0, ht=0)
    assert result["P"].sz == pytest.approx(math.hypot(600 * MGON, 2 * 200 * MGON))


@pytest.mark.parametrize(
    ("heads", "cells"), [("elevation angle [deg]", "30"), ("dh", "50"), ("zenith", "60d")]
)
def test_a_climbing_sight_is_shortened_alike_by_each_kind_of_vertical_reading(write, heads, cells):
    rows = f"A,B,0,,,,\nA,P,100,100.0,{cells},1,1\nA,P,100,100.0,{cells},1,1\n"
    book = write("book.csv", f"station,target,hz [gon],slope,{heads},hi,ht\n{rows}")
    point = resect.solve(book, points=KNOWN, constant="100mm", heights=True)["P"]
    assert point.y == pytest.approx(100.1 * 3**0.5 / 2)  # the constant lies along the sight
    assert point.z == pytest.approx(150, abs=0.06)


def test_a_long_steep_sight_on_a_sphere(write):
    # Station and target are put on a sphere, and the ray between them is bent by refraction.
    radius, arc, low, high, bending = 6_390_200, 4000, 500, 2000, 0.5
    ray = cmath.rect(radius + high, arc / radius) - (radius + low)
    zenith = cmath.phase(ray) - bending * abs(ray) / (2 * radius) * math.sin(cmath.phase(ray))
    rows = f"A,B,0,,\nA,P,100,{zenith:.10f},{abs(ray):.5f}\n"
    book = write("book.csv", "station,target,hz [gon],zenith [rad],slope\n" + rows)
    known = {"A": (5_412_000, 498_000, low), "B": (5_413_000, 498_000)}
    result = resect.solve(book, points=known, crs="EPSG:25832", refraction=bending)
    (reduction,) = (each for each in result.reductions if each["kind"] == "distance")
    assert reduction["ellipsoid"] == pytest.approx(arc, abs=1e-4)
    assert result.corrections[0]["scale"] == pytest.approx(reduction["value"] / reduction["ground"])


def test_a_benchmark_that_is_listed_twice_or_has_a_deviation(write):
    book = write("book.csv", "from,to,dh,length [km]\nA,P,1.5,1\n")
    listed = write("list.csv", "id,height\nA,10.000\nA,10.004\n")
    result = resect.solve(book, points=listed, sigma_control="3mm")
    assert (result["P"].z, result["P"].sz) == pytest.approx((11.502, math.hypot(0.003, 0.001)))
    assert "4.0 mm" in result.notices[0]
