"""Traverse tables around a rectangle of 100 m by 50 m, whose first side runs north from 0/0."""

import pytest

import resect

TRUE = {"B": 100, "C": 100 + 50j, "D": 50j}
LOOP = "station,angle,distance\nA,270d,100\nB,270d,50\nC,270d,100\nD,270d,50\n"
SHAPES = {
    "legs-between": "Sta,Angle,Dist\nA,270d,\n,,100\nB,270d,\n,,50\nC,270d,\n"
    ",,100\nD,270d,\n,,50\nA,,\n",
    "angle-last": LOOP.replace("A,270d", "A,") + "A,270d,\n",
    "angle-twice": LOOP + "A,270d,\nSum,1080d,300\n",
    "in-parts": "station,deg,min,sec,length\n" + LOOP.partition("\n")[2].replace("270d", "270,0,0"),
    "bearings": "point,bearing,distance\nA,0d,100\nB,90d,50\nC,180d,100\nD,270d,50\n",
    "courses": "Course,Azimuth,Length\nAB,0d,100\nBC,90d,50\nCD,180d,100\nDA,270d,50\n",
    "deflections": "station,deflection,distance\n"
    + LOOP.partition("\n")[2].replace("270d", "90d R"),
}


def closed(write, text, **options):
    table = write("table.csv", text)
    return resect.traverse(table, points={"A": (0, 0)}, azimuths=[("A", "B", "0d")], **options)


def places(result):
    return {each.id: complex(each.x, each.y) for each in result.points}


@pytest.mark.parametrize("name", SHAPES)
def test_a_table_gives_the_true_points(name, write):
    result = closed(write, SHAPES[name])
    assert places(result) == pytest.approx(TRUE, abs=1e-6) and result.area == pytest.approx(5000)
    assert result.traverses[0]["passed"] and not result.warnings


@pytest.mark.parametrize(("rule", "north"), [("compass", 0.006 * 2 / 3), ("transit", 0.003)])
def test_the_rule_moves_the_side_shots_too(rule, north, write):
    book = "station,backsight,target,angle,distance\nA,D,B,270d,100.006\nB,A,C,270d,50\n"
    book += "B,A,S,180d,10\nC,B,D,270d,100\nD,C,A,270d,50\n"
    found = places(closed(write, book, rule=rule))
    assert (found["B"].real, found["S"].real) == pytest.approx((100 + north, 110 + north), abs=2e-5)


def test_a_blunder_is_named_and_not_said_to_be_left_out(write):
    result = closed(write, LOOP.replace("C,270d", "C,270.2d"))
    assert "angle at C" in result.findings[0].message
    assert {each.status for each in result.points} == {"suspect"}
    assert "without it" not in result["D"].message + result.findings[0].message


@pytest.mark.parametrize(("limit", "status"), [("1:2000", "ok"), ("1:5000", "suspect")])
def test_coarse_work_is_judged_by_its_stated_limit(limit, status, write):
    result = closed(write, LOOP.replace("A,270d,100", "A,270d,100.1"), tolerance_traverse=limit)
    assert {each.status for each in result.points} == {status}


def test_a_printed_latitude_is_compared(write):
    text = "Line,Bearing,Length,Lat,Dep\nA-B,0d,100,100,0\nB-C,90d,50,0,60\n"
    (warning,) = closed(write, text).warnings
    assert "line 3" in warning and "'Dep'" in warning


def test_an_angle_with_one_side_is_refused(write):
    result = closed(write, "station,angle,distance\nA,,100\nB,270d,50\nC,270d,\n")
    assert "The angle at C" in result.errors[0] and result["C"].status == "ok"
