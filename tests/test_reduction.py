import math

import pytest

import resect

from .ground import MGON, Ground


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
    with pytest.raises(resect.InputError, match="line 2: a slope distance needs its zenith"):
        reduce("S,A,50,,100")


def test_a_reading_that_disagrees_taints_all_that_rests_on_it(write):
    rows = "A,B,0,\nA,D,50,9\nA,P,100,50\nA,P,100.2,\nA,P,100.001,\nP,A,0,\nP,Q,200,50"
    book = write("book.csv", "station,target,hz [gon],distance\n" + rows)
    result = resect.solve(book, points={"A": (0, 0), "B": (100, 0)})
    assert {p.id: p.status for p in result.points} == {"D": "ok", "P": "suspect", "Q": "suspect"}
    assert "line 5: this reading of the direction A → P disagrees" in result.warnings[0]


def test_the_protocol_shows_the_reduction(cli):
    text = cli("solve samples/day/morning.csv --points samples/day/control.csv --protocol").stdout
    rows = [line.split() for line in text.splitlines()]
    assert ["8", "II", "367.00320", "167.00320", "gon"] in rows
    assert ["mean", "Δ", "0.60", "mgon", "167.00290", "gon"] in rows


@pytest.mark.parametrize(
    "sights",
    ["PQ PA PB QP QA QB", "PQ PA PB AB AQ BA BQ"],
    ids=["Hansen", "the target is fixed later in the book"],
)
def test_a_doubtful_sight_to_a_new_point_taints_a_station_that_needs_it(sights, write):
    ground = Ground().add({"A": 500 + 100j, "B": 520 + 500j, "P": 100j, "Q": 250 + 420j}, "AB")
    for at, to in sights.split():
        ground.sight(at, to)
    rows = [("P", "Q", ground.directions[0][2] + 200 * MGON), *ground.directions]
    text = "".join(f"{at},{to},{reading:.9f}\n" for at, to, reading in rows)
    book = write("book.csv", "station,target,hz [rad]\n" + text)
    point = resect.solve(book, points=ground.known)["P"]
    assert ground.miss(point) > 0.1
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
