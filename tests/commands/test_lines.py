import pytest

import resect

POINTS = {"A": (0, 0), "B": (100, 0), "C": (0, 10), "D": (100, 15)}


@pytest.mark.parametrize(
    ("options", "told"),
    [
        ({"lines": ["A:B", "C=0d@2"]}, "parallel, 12.000 m apart"),
        ({"lines": "A:B", "circles": {"C": 7}}, "misses the circle by 3.000 m"),
        ({"circles": {"A": 30, "B": 60}}, "10.000 m"),
        ({"circles": {"A": 30, "C": 15}}, "5.000 m"),
    ],
)
def test_what_does_not_meet_is_refused_with_its_gap(options, told):
    point = resect.intersect(POINTS, **options)["P"]
    assert (point.status, told in point.message) == ("unsolved", True)


@pytest.mark.parametrize(
    ("options", "true"),
    [({"lines": ["A:B", "C:D"]}, (-200, 0)), ({"circles": {"A": 40, "B": 60}}, (40, 0))],
)
def test_a_flat_crossing_is_weak(options, true):
    point = resect.intersect(POINTS, **options)["P"]
    assert (point.status, (point.x, point.y)) == ("weak", pytest.approx(true, abs=1e-6))


@pytest.mark.parametrize(
    ("options", "told"),
    [
        ({"lines": ["A:B"]}, "Give two"),
        ({"lines": ["A:B", "C"]}, "A:B or A=BEARING"),
        ({"lines": ["A:B", "C:Z"]}, "'Z'"),
        ({"lines": ["A:B", "C=50"]}, "unit"),
        ({"lines": ["A:B", "C:D"], "name": "A"}, "already a point 'A'"),
    ],
)
def test_bad_lines_are_refused(options, told):
    with pytest.raises(resect.InputError, match=told):
        resect.intersect(POINTS, **options)


def test_chainage_and_offset_work_both_ways():
    result = resect.offset(
        {"A": (0, 0), "B": (80, 60), "C": (20, 40)}, line="A:B", at={"N": (40, 20)}
    )
    assert (result["N"].x, result["N"].y) == pytest.approx((20, 40))
    assert result.offsets == (
        {"id": "C", "chainage": pytest.approx(40), "offset": pytest.approx(20)},
    )


def test_a_half_circle_and_a_radius_that_is_too_small():
    half = resect.area({"A": (0, 0), "B": (20, 0)}, arcs=[("A", "B", 10)])
    assert (half.area, half.perimeter) == pytest.approx((157.0796, 51.4159), abs=1e-4)
    with pytest.raises(resect.InputError, match="too small"):
        resect.area(POINTS, ["A", "B", "D"], arcs=[("A", "B", 10)])


def test_parcels_may_each_number_their_corners_from_one(write):
    rows = "a,1,0,0\na,2,10,0\na,3,0,10\nb,1,50,0\nb,2,70,0\nb,3,50,10\n"
    result = resect.area(write("lots.csv", "lot,point,north,east\n" + rows))
    assert [each["area"] for each in result.parcels] == pytest.approx([50, 100])


def test_typed_stakes_join_a_design_list():
    own = {"points": {"S": (100, 100)}, "at": "S", "stakes": {"Z": (100, 130)}}
    stakes = resect.stakeout(design="samples/site/design.csv", **own).stakeout
    assert {each["to"]: each["distance"] for each in stakes}["Z"] == 30 and len(stakes) > 3
