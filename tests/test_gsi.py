import math

import pytest

import resect
from resect import InputError

STATION = "410001+00000021 42....+000000S1\n"


@pytest.mark.parametrize(
    ("word", "degrees"),
    [
        ("21.322+05012345", 50.12345 * 0.9),
        ("21.323+04512345", 45.12345),
        ("21.324+04530152", 45 + 30 / 60 + 15.2 / 3600),
        ("21.324-00012140", -(12 / 60 + 14 / 3600)),
        ("21.325+08000000", 45),
    ],
)
def test_angle_units(word, degrees, write, survey_of):
    (sight,) = survey_of(write("a", f"{STATION}110002+0000000A {word}")).observations
    assert (sight.at, sight.to, math.degrees(sight.value)) == ("S1", "A", pytest.approx(degrees))


@pytest.mark.parametrize(("unit", "metres"), [(0, 100), (1, 30.48), (6, 10), (7, 3.048), (8, 1)])
def test_length_units(unit, metres, write, survey_of):
    (sight,) = survey_of(write("a", f"{STATION}110002+0000000A 32..0{unit}+00100000")).observations
    assert sight.value == pytest.approx(metres)


def test_an_unknown_unit_is_an_error(write, survey_of):
    with pytest.raises(InputError, match="line 2: word 21 has the unknown unit '9'"):
        survey_of(write("a", f"{STATION}110002+0000000A 21.329+05012345"))


def test_zero_dashes_unknown_words_and_cr_line_ends(write, survey_of):
    blocks = [
        "110001+00000007 84..10+00001000 85..10+00002000",
        "110002+0000000A 21.322+00000000 31..00+00000000 51..1.+0000+000 71....+00TREE 1",
        "110003+0000000B 21.322+10000000 22.322+10000000 31..00+0000---- 87..10+00001300",
    ]
    survey = survey_of(write("a", "\r".join(blocks)))
    assert [each[:3] for each in survey.observations] == [("direction", "7", to) for to in "AB"]
    assert survey.station_records == {"7": 2 + 1j}


def test_a_file_without_station_record_is_named_after_itself(write, survey_of):
    survey = survey_of(write("tower.gsi", "110002+0000000A 21.322+05012345"))
    assert survey.observations[0].at == "tower"
    assert survey.notices[0].values["what"].key == "notice.no_station"


def test_gsi16_as_a_coordinate_list(write, survey_of):
    block = "*110001+000000000000TP12 81..10-0000000512105770 82..16+0000054123104200 83..10+"
    known = survey_of(lists=[str(write("a", block + "00000000000-----"))]).known
    assert known == {"TP12": pytest.approx(5412310.42 - 512105.77j, abs=1e-9, rel=0)}


def test_a_damaged_station_block_lends_its_sights_to_no_other_station(write, survey_of):
    sight = "110002+0000000{} 21.322+05012345\n"
    text = STATION + sight.format("A") + "410003+00000021 42....+000S\n" + sight.format("B")
    survey = survey_of(write("a", text))
    assert [each.to for each in survey.observations] == ["A"]
    assert len(survey.faults) == 1


def test_station_coordinates_serve_only_where_the_sights_do_not_fix_the_station(write):
    book = write(
        "a",
        "110001+0000000S 84..10+00000500 85..10+00000000\n"
        "110002+0000000A 21.322+00000000 32..00+00100000\n"
        "110003+0000000B 21.322+10000000 32..00+00050000\n",
    )
    computed = resect.solve(book, points={"A": (100, 0), "B": (0, 50)})
    assert (computed["S"].x, computed["S"].y) == pytest.approx((0, 0), abs=1e-6)
    taken = resect.solve(book, points={"A": (100, 0.5)})
    assert (taken["B"].x, taken["B"].y) == pytest.approx((0, 50.5), abs=1e-6)
    assert "station records are used" in taken.notices[0]
