import cmath
import math
import re

import pytest

import resect
from resect import InputError
from tests.ground import pair, place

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
    with pytest.raises(InputError, match="line 2: Word 21 has the unknown unit '9'"):
        survey_of(write("a", f"{STATION}110002+0000000A 21.329+05012345"))


def test_zero_dashes_unknown_words_and_cr_line_ends(write, survey_of):
    blocks = [
        "110001+00000007 84..10+00001000 85..10+00002000",
        "110002+0000000A 21.322+00000000 31..00+00000000 51..1.+0000+000 71....+00TREE 1",
        "110003+0000000B 21.322+10000000 22.322+10000000 31..00+0000---- 87..10+00001300",
    ]
    survey = survey_of(write("a", "\r".join(blocks)))
    assert [each[:3] for each in survey.observations] == [("direction", "7", to) for to in "AB"]
    assert survey.hints.stations == {"7": 2 + 1j}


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
    assert "stored in the instrument are used" in taken.notices[0]


TRUE = {"A": 1000 + 1000j, "B": 1050 + 1200j, "C": 1300 + 1100j, "S": 1120 + 1050j}
TRUE |= {"P": 1150 + 1070j, "Q": 1100 + 1020j}
CONTROL = {name: pair(TRUE[name]) for name in "ABC"}


def sights(at, targets, zero=0.0, more="", ranged=True):
    """``zero`` is the bearing of the circle's zero, in gon."""
    lines = ""
    for to in targets:
        line = TRUE[to] - TRUE[at]
        reading = round((cmath.phase(line) * 200 / math.pi - zero) % 400 * 1e5)
        lines += f"110001+{to:0>8} 21.322+{reading:08d} 22.322+10000000"
        lines += f" 31..00+{round(abs(line) * 1000) * ranged:08d} {more.format(place_of(to))}\n"
    return lines


def place_of(name, east="81..00", north="82..00"):
    return f"{east}+{TRUE[name].imag * 1000:08.0f} {north}+{TRUE[name].real * 1000:08.0f}"


def stood(name, mode="1"):
    return place_of(name, f"84..{mode}0", f"85..{mode}0")


def code(number, name, more=""):
    return f"410001+{number:0>8} 42....+{name:0>8} {more}\n"


AT_A = code(21, "A") + sights("A", "BP", 12)
FREE = f"110001+0000000S {stood('S', '4')}\n"
CLEAN = {
    "record after its sights, circle turned": AT_A
    + sights("S", "BC", 70)
    + f"110001+0000000S 25.342+07000000 {stood('S', '4')}\n"
    + sights("S", "Q"),
    "record after its sights, circle kept": AT_A
    + sights("S", "ABC", 70, ranged=False)
    + FREE
    + sights("S", "Q", 70, "{}"),
    "record after its sights, results show the turn": AT_A
    + sights("S", "BC", 70)
    + FREE
    + sights("S", "Q", 0, "{}"),
    "record after its sights, oriented anew": AT_A
    + sights("S", "BC", 70)
    + FREE
    + sights("S", "AQ", 5),
    "a closing sight before a free station": AT_A
    + sights("A", "C", 12)
    + sights("S", "BC")
    + FREE
    + sights("S", "Q"),
    "record before its sights": AT_A + sights("A", "C", 12) + FREE + sights("S", "BCQ", 70),
    "word 16": AT_A + "16....+0000000S\n" + sights("S", "BCQ", 70),
    "word 16 on every sight": sights("A", "BP", 12, "16....+0000000A")
    + sights("S", "BCQ", 70, "16....+0000000S"),
    "word 88": AT_A + "110001+0000000S 88..10+00001500\n" + sights("S", "BCQ", 70),
    "a code in words": AT_A + code("STN", "S") + sights("S", "BCQ", 70),
    "station's coordinates on every sight": sights("A", "B", 12, stood("A"), ranged=False)
    + sights("A", "PS", 12, stood("A") + " {}")
    + sights("S", "AQ", 70, stood("S")),
    "feature codes and remarks": code(1, "JOB7")
    + AT_A
    + code("FENCE", "WOOD")
    + code(2, "S", "43....+00001500")
    + sights("S", "BCQ", 70, "41....+00000OAK 51....+0012+000 71....+A B      531.16+00000010"),
}


@pytest.mark.parametrize("shape", CLEAN)
def test_every_way_to_mark_a_station(shape, write):
    result = resect.solve(write("a.gsi", CLEAN[shape]), points=CONTROL)
    assert (result.errors, result.warnings, result.notices) == ((), (), ())
    assert {each.id: each.status for each in result.points} == dict.fromkeys("PSQ", "ok")
    assert all(abs(place(each) - TRUE[each.id]) < 0.002 for each in result.points)


@pytest.mark.parametrize(
    ("text", "status", "told"),
    [
        (
            AT_A + code(1, "B", "43....+00001500") + sights("B", "AQ"),
            "ok",
            "line 4: Blocks with code 1 are read",
        ),
        (
            AT_A + code(20, "B", "43....+00001500") + sights("B", "Q"),
            "suspect",
            "line 4: The code 20",
        ),
        (
            AT_A + code(20, "B") + sights("A", "Q", 12),
            "ok",
            "line 4: The code 20 names the point B",
        ),
        (
            code(2, "A")
            + sights("A", "B", 0, "88..10+00001500")
            + sights("B", "Q", 0, "88..10+00001620"),
            "suspect",
            "line 3: The instrument's height changes",
        ),
        (AT_A + sights("S", "BC", 70) + FREE + sights("S", "Q", 70), "unsolved", "no orientation"),
        (AT_A + sights("A", "Q", 12, "57..16+00001000"), "ok", "line 4: GSI words .* skipped: 57"),
        (
            AT_A + "110001+0000000Q 21.324+36100000 31..00+00001000\n",
            "unsolved",
            "line 4: The angle in word 21 is 361",
        ),
        (
            AT_A + "110001+0000000Q 21.322+00000000 22.322+45000000\n",
            "unsolved",
            "line 4: The angle in word 22",
        ),
        (
            f"110001+0000000A {stood('A')}\n{sights('A', 'BP')}"
            f"110001+0000000A {stood('S')}\n{sights('S', 'BQ')}",
            "unsolved",
            "A is recorded at two places, .* line 1 and line 4",
        ),
    ],
)
def test_what_may_start_a_setup_is_never_merged_in_silence(text, status, told, write):
    result = resect.solve(write("a.gsi", text + code(2, "C") + sights("C", "AB")), points=CONTROL)
    assert result["Q"].status == status
    assert re.search(
        told,
        " ".join([*result.errors, *result.warnings, *result.notices, result["Q"].message or ""]),
    )


def test_a_free_station_may_rest_on_the_instruments_own_earlier_points(write):
    text = code(21, "A") + sights("A", "BP", 12, "{}") + sights("S", "PC", 70)
    text += f"110001+0000000S 25.342-07000000 {stood('S', '4')}\n" + sights("S", "Q")
    result = resect.solve(write("a.gsi", text), points=CONTROL)
    assert all(abs(place(result[name]) - TRUE[name]) < 0.002 for name in "PSQ")


def test_sights_that_fit_no_free_station_are_pointed_out(write):
    result = resect.solve(write("a.gsi", AT_A + FREE + sights("S", "Q")), points=CONTROL)
    assert "line 4: The instrument computed the free station S" in result.notices[0]


def test_two_records_of_one_station_that_its_sights_can_check(write):
    text = f"110001+0000000S {stood('P')}\n{sights('S', 'AB')}{FREE}{sights('S', 'BCQ', 70)}"
    result = resect.solve(write("a.gsi", text), points=CONTROL)
    assert abs(place(result["Q"]) - TRUE["Q"]) < 0.002
    assert "line 4: The station S is recorded at two places" in result.notices[0]
