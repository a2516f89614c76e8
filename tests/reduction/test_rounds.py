import math
import re

import pytest

import resect
from tests.ground import MGON, Ground


@pytest.fixture
def reduce(write, survey_of):
    def read(rows):
        survey = survey_of(write("book.csv", "station,target,hz,zenith,slope\n" + rows), unit="gon")
        return survey, {each.kind: each for each in survey.observations}

    return read


def test_rounds_are_averaged_on_the_circle(reduce):
    survey, found = reduce("S,A,399.9999\nS,A,0.0001")
    assert math.remainder(found["direction"].value, math.tau) == pytest.approx(0, abs=1e-12)
    assert found["direction"].sigma == pytest.approx(MGON / 2**0.5)
    assert survey.reductions[0].spread == pytest.approx(0.2 * MGON)


def test_face_two_and_slope_distances(reduce):
    _, found = reduce("S,A,250.002,350,100\nS,A,50.000,50,100.002")
    assert found["direction"].value == pytest.approx(50_001 * MGON, abs=1e-12)
    assert found["distance"].value == pytest.approx(100.001 / 2**0.5, abs=1e-9)


def test_faces_without_a_zenith_are_told_by_half_a_circle(reduce):
    survey, found = reduce("S,A,50\nS,A,250.002")
    assert found["direction"].value == pytest.approx(50_001 * MGON, abs=1e-12)
    assert survey.notices[0].values["what"].key == "notice.faces"


def test_a_slope_distance_needs_its_zenith(reduce):
    with pytest.raises(resect.InputError, match="line 2: A slope distance needs its zenith"):
        reduce("S,A,50,,100")


def test_a_reading_that_disagrees_taints_all_that_rests_on_it(write):
    rows = "A,B,0,\nA,D,50,9\nA,P,100,50\nA,P,100.2,\nA,P,100.001,\nP,A,0,\nP,Q,200,50"
    book = write("book.csv", "station,target,hz [gon],distance\n" + rows)
    result = resect.solve(book, points={"A": (0, 0), "B": (100, 0)})
    assert {p.id: p.status for p in result.points} == {"D": "ok", "P": "suspect", "Q": "suspect"}
    assert "line 5: This reading of the direction A → P disagrees" in result.warnings[0]


def test_the_protocol_shows_the_reduction(cli):
    text = cli("solve samples/day/morning.csv --points samples/day/control.csv --protocol").stdout
    rows = [line.split() for line in text.splitlines()]
    assert ["TP1", "→", "Church", "3", "167.00260", "367.00320", "167.00290"] in rows


@pytest.mark.parametrize(
    "sights",
    ["PQ PA PB QP QA QB", "PQ PA PB AB AQ BA BQ"],
    ids=["Hansen", "The target is fixed later in the book"],
)
def test_a_doubtful_sight_to_a_new_point_taints_a_station_that_needs_it(sights, write):
    ground = Ground().add({"A": 500 + 100j, "B": 520 + 500j, "P": 100j, "Q": 250 + 420j}, "AB")
    for at, to in sights.split():
        ground.sight(at, to)
    rows = [("P", "Q", ground.directions[0][2] + 200 * MGON), *ground.directions]
    text = "".join(f"{at},{to},{reading:.9f}\n" for at, to, reading in rows)
    book = write("book.csv", "station,target,hz [rad]\n" + text)
    point = resect.solve(book, points=ground.known)["P"]
    assert ground.miss(point) < 1e-4 or "computed without it" not in point.message
    assert point.status == "suspect"


def two_faces(rows, error=0.004):
    """Rows of station, target, true reading in gon, and the faces in which it is read."""
    lines = ["station,target,hz [gon],face,distance"]
    for at, to, reading, faces in rows:
        for face in faces:
            value = reading + error if face == "1" else reading + 200 - error
            lines.append(f"{at},{to},{value % 400:.5f},{face},{1000 * (to != 'B')}")
    return "\n".join(lines) + "\n"


@pytest.mark.parametrize(
    ("rows", "corrected"),
    [
        ([("A", "B", 0, "1112"), ("A", "P", 100, "122")], False),
        ([("A", "B", 0, "12"), ("A", "P", 100, "1")], True),
        ([("A", "B", 0, "12"), ("A", "P", 100, "22")], True),
        ([("A", "B", 0, "2"), ("A", "P", 100, "1"), ("B", "A", 0, "12")], True),
        ([("A", "B", 0, "1"), ("A", "P", 100, "1"), ("B", "A", 0, "12")], False),
    ],
)
def test_no_collimation_error_reaches_a_point(rows, corrected, write):
    result = resect.solve(write("a.csv", two_faces(rows)), points={"A": (0, 0), "B": (1000, 0)})
    assert (result["P"].x, result["P"].y) == pytest.approx((0, 1000), abs=1e-6)
    assert ["collimation error of 4.00 mgon" in each for each in result.notices] == [
        True
    ] * corrected


def test_unequal_faces_have_the_deviation_of_their_two_means(write, survey_of):
    (sight,) = survey_of(write("a.csv", two_faces([("A", "B", 0, "1112")]))).observations
    assert sight.sigma == pytest.approx(MGON * (1 / 3 + 1) ** 0.5 / 2)


def test_noise_is_not_taken_for_collimation(write):
    book = write("a.csv", two_faces([("A", "B", 0, "12"), ("A", "P", 100, "1")], 0.001))
    assert not resect.solve(book, points={"A": (0, 0), "B": (1000, 0)}).notices


def test_a_large_collimation_error_is_no_disagreement(write):
    rows = [("A", to, 100 * index, "12") for index, to in enumerate("BPQR")]
    result = resect.solve(write("a.csv", two_faces(rows, 0.03)), points={"A": (0, 0), "B": (9, 0)})
    assert {each.status for each in result.points} == {"ok"}


def test_collimation_grows_with_the_slope(write):
    steep = 0.004 / math.sin(math.radians(45))
    rows = f"A,B,0.004,100,\nA,B,199.996,300,\nA,P,{100 + steep:.6f},50,1414.21356\n"
    book = write("a.csv", "station,target,hz,zenith,slope\n" + rows)
    point = resect.solve(book, points={"A": (0, 0), "B": (1000, 0)}, unit="gon")["P"]
    assert (point.x, point.y) == pytest.approx((0, 1000), abs=1e-4)


def test_the_protocol_keeps_the_measured_distance_beside_the_reduced_one(cli):
    text = cli(
        "solve -p A=0,0 --azimuth A:P=0d --distance A:P=500 --scale 0.9996 --protocol"
    ).stdout
    rows = [line.split() for line in text.splitlines()]
    assert ["A", "→", "P", "500.0000", "0.0000", "0.9996", "499.8000"] in rows
    assert ["Kind", "At", "To", "Reduced", "σ", "v", "r", "w"] in rows


@pytest.mark.parametrize(
    ("second", "told"),
    [
        ("100.0199,1000.099", None),
        (
            "100.0201,1000.000",
            "line 4: .* direction A → P differs from the one in line 3 by 20.10 mgon",
        ),
        (
            "100.0000,1000.101",
            "line 4: .* distance A → P differs from the one in line 3 by 101.0 mm",
        ),
    ],
)
def test_two_readings_disagree_from_twenty_deviations_apart(second, told, write):
    book = write("a.csv", f"station,target,hz [gon],hd\nA,B,0,\nA,P,100,1000\nA,P,{second}\n")
    result = resect.solve(book, points={"A": (0, 0), "B": (1000, 0)})
    assert [bool(re.search(told, each)) for each in result.warnings] == [True] * bool(told)
    assert result["P"].message == (result.warnings[0] if told else None)
    assert not resect.solve(
        book, points={"A": (0, 0), "B": (1000, 0)}, exclude=[("A", "P")]
    ).warnings


def test_a_millimetre_across_a_short_sight_is_no_disagreement(write):
    book = write("a.csv", "station,target,hz [gon],hd\nA,B,0,\nA,P,100,1\nA,P,100.1,1\n")
    assert resect.solve(book, points={"A": (0, 0), "B": (1000, 0)})["P"].status == "ok"


def test_a_doubtful_side_shot_taints_only_itself(write):
    rows = "A,B,0,\nA,P,100,50\nA,P,100.2,\nA,Q,150,50\nQ,A,0,\nQ,R,200,50\n"
    book = write("book.csv", "station,target,hz [gon],distance\n" + rows)
    result = resect.solve(book, points={"A": (0, 0), "B": (100, 0)})
    assert {p.id: p.status for p in result.points} == {"P": "suspect", "Q": "ok", "R": "ok"}


def test_a_doubtful_sight_that_orients_by_its_azimuth_taints_the_setup(write):
    rows = "A,P,100,100,50\nA,P,100.2,,\nA,Q,150,,50\n"
    book = write("book.csv", "station,target,hz,azimuth,distance\n" + rows)
    assert resect.solve(book, points={"A": (0, 0)}, unit="gon")["Q"].status == "suspect"


def test_distances_are_averaged_as_they_are(reduce):
    survey, found = reduce("S,A,50,100,100\nS,A,50,,\nS,A,,100,100\nS,A,250,300,109")
    assert found["distance"].value == pytest.approx(103)
    assert [[r.face for r in each.readings] for each in survey.reductions] == [[1, 1, 2]] * 2


@pytest.mark.parametrize("second", ["100.002", "300.002"])
def test_an_angle_in_face_two_may_have_its_backsight_in_either(second, write, survey_of):
    book = f"station,backsight,target,angle [gon],face\nA,B,P,{second},II\nA,B,P,100,I\n"
    survey = survey_of(write("a.csv", book))
    assert (survey.observations[0].value, survey.notices) == (pytest.approx(100_001 * MGON), [])
    alone = survey_of(write("a.csv", book.rpartition("A,B")[0]))
    assert alone.notices[0].values["what"].key == "notice.angle_face_two"


def test_a_new_backsight_starts_a_setup(write, survey_of):
    rows = "A,,B,0\nA,B,P,50\nA,,Q,60\nA,,C,0\nA,C,R,70\n"
    survey = survey_of(write("a.csv", "station,backsight,target,hz [gon]\n" + rows))
    assert [each.setup for each in survey.observations] == [1, 1, 1, 2, 2]
    assert ({each.kind for each in survey.observations}, survey.notices) == ({"direction"}, [])


def test_readings_that_other_known_points_orient_need_no_backsight(write):
    book = write("a.csv", "station,backsight,target,hz [gon],hd\nA,B,C,130,\nA,B,P,230,10\n")
    result = resect.solve(book, points={"A": (0, 0), "B": (9, 0), "C": (0, 9)})
    assert (result["P"].x, result["P"].y) == pytest.approx((-10, 0), abs=1e-9)
    assert "the backsight has no reading and is not used" in result.notices[0]


def test_a_setup_of_another_instrument_keeps_its_own_collimation(write):
    first = two_faces([("B", to, 10 * index, "12") for index, to in enumerate("ACDEF")], -0.004)
    second = two_faces([("A", "B", 0, "12"), ("A", "P", 100, "1")]).partition("\n")[2]
    point = resect.solve(write("a.csv", first + second), points={"A": (0, 0), "B": (1000, 0)})["P"]
    assert (point.x, point.y) == pytest.approx((0, 1000), abs=1e-6)
    # One reading, the mean of two, and the collimation error from two.
    assert point.sx == pytest.approx(1000 * MGON * (1 + 1 / 2 + 1 / 2) ** 0.5, 1e-3)


def test_a_height_difference_runs_from_mark_to_mark(write, survey_of):
    book = write("a.csv", "station,target,slope,dh,hi,ht\nA,P,50,29.5,1.5,2.0\n")
    assert survey_of(book).observations[0].value == pytest.approx(40)


def test_a_point_listed_twice_is_the_mean(write, survey_of):
    points = write("a.csv", "id,x,y\nA,100,0.002\nA,100.004,0.008\n")
    assert survey_of(points).known["A"] == pytest.approx(100.002 + 0.005j, abs=1e-9, rel=0)


def test_an_excluded_distance_may_be_shorter_than_the_constant(cli):
    line = "solve -p A=0,0 -p B=100,0 -p C=0,-100 -d A:C=300g -d A:P=100g --distance A:P=50.03"
    line += " -p D=-80,0 -d A:D=200g --distance A:C=100.03 --distance A:D=80.03"  # A is right
    run = cli(f"{line} --distance A:B=0.01 --exclude A:B --constant=-30mm --fields id,x,y")
    assert (run.exit_code, run.stdout) == (0, "id,x,y\nP,0.0000,50.0000\n")


def test_a_repeated_sight_is_averaged_in_a_large_book_too(write):
    rows = "".join(f"A,P{n},{n % 400},10\n" for n in range(5000))
    book = write("a.csv", f"station,target,hz [gon],hd\nA,B,0,\nA,Q,0,20\n{rows}A,Q,200,20.002\n")
    point = resect.solve(book, points={"A": (0, 0), "B": (100, 0)})["Q"]
    assert (point.status, point.x) == ("ok", pytest.approx(20.001, abs=1e-5))
