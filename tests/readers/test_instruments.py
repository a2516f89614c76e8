"""Instruments' own files. Each is written from true points, or by hand from a plain figure."""

import cmath
import json
import math
import random
import re
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import given, settings
from hypothesis import strategies as st

import resect
from benchmarks import raw_files as raw
from resect.cli.program import resect as command
from tests.readers.test_damage import SCRAPS

ANGLES, LENGTHS = st.sampled_from(["dms", "gon"]), st.sampled_from(["m", "ft", "usft"])
BOTH = {"angles": ANGLES, "lengths": LENGTHS}
SETTINGS = {
    "rw5": BOTH,
    "sdr": BOTH
    | {
        "angles": st.sampled_from(["deg", "gon"]),
        "east_first": st.booleans(),
        "wide": st.booleans(),
    },
    "nikon": BOTH | dict.fromkeys(("east_first", "zeroed", "compass"), st.booleans()),
    "m5": BOTH | {"lengths": st.sampled_from(["m", "ft"])},
    "jobxml": {"constant": st.sampled_from([0, -0.035]), "ppm": st.sampled_from([0, -40])},
    "landxml": BOTH,
}
each_format = pytest.mark.parametrize("form", raw.WRITERS)
DAY = raw.day(1)
NEW = DAY.true.keys() - DAY.known


def solved(text, *options):
    line = ["solve", "-", "--format", "json", *options]
    run = CliRunner().invoke(command, line, text, catch_exceptions=False)
    result = json.loads(run.stdout or '{"points": []}')
    return run, {point["id"]: point for point in result["points"]}, result


def place(point):
    return complex(point["x"], point["y"])


def assert_true(points, day=DAY, names=None, status="ok"):
    for name in names or day.true.keys() - day.known:
        assert abs(place(points[name]) - day.true[name][0]) < 0.002, name
        assert points[name]["status"] == status, name


@each_format
@settings(max_examples=25)
@given(st.integers(0, 10**6), st.booleans(), st.data())
def test_a_true_day_comes_back(form, seed, faces, data):
    day = raw.day(seed, faces=faces)
    text = raw.WRITERS[form](day, **data.draw(st.fixed_dictionaries(SETTINGS[form])))
    run, points, result = solved(text, "--heights")
    assert run.exit_code == 0
    assert re.fullmatch(r"(Note: .* in feet, but the results are in metres.*\n)?", run.stderr)
    assert points.keys() == day.true.keys() - day.known
    assert_true(points, day)
    for name, point in points.items():
        assert point["z"] == pytest.approx(day.true[name][1], abs=0.002)
        assert point["code"] == ("TREE" if len(name) == 3 else "CP")
    assert all(each["passed"] and each["difference"] < 0.002 for each in result["comparisons"])
    assert result["comparisons"] or form == "nikon"


@each_format
@settings(max_examples=60)
@given(st.integers(0, 2**32), st.lists(SCRAPS, min_size=1), st.sampled_from(["solve", "convert"]))
def test_damaged_text_gets_a_result_or_a_message(form, seed, scraps, task):
    rng, text = random.Random(seed), raw.WRITERS[form](raw.day(2, faces=True))
    for scrap in scraps[:4]:
        at = rng.randrange(len(text) + 1)
        text = text[:at] + scrap + text[at + rng.choice([0, 0, 1, 1, 3, 30, 3000]) :]
    run = CliRunner().invoke(command, [task, "-", "--heights"], text, catch_exceptions=False)
    assert run.exit_code in (0, 1, 2, 3)
    assert run.exit_code == 0 or run.stderr
    assert "\x1b" not in run.output


@each_format
def test_a_bad_value_spoils_only_its_own_setup(form):
    lines = raw.WRITERS[form](DAY).split("\n")
    slope = f"{DAY.stands[2].sights[2].slope + 0.03 * (form == 'jobxml'):.4f}"[:4]
    at = next(
        i
        for i in reversed(range(len(lines)))
        if re.search(rf"(?<![\d.]){slope}|9{slope}", lines[i])
    )
    lines[at] = lines[at].replace(slope, "4x.1")
    run, points, _ = solved("\n".join(lines))
    assert run.exit_code == 1
    assert re.search(rf"line {at + 1}: Cannot read '4x.1\d*' as a number", run.stderr)
    assert_true(points, names=[str(name) for name in range(100, 108)])
    assert points["108"]["status"] == "unsolved"


@each_format
def test_as_a_list_it_gives_its_coordinates(form, write):
    path = write("list", raw.WRITERS[form](DAY))
    point = resect.solve(points=path, azimuths=[("2", "P", "0g")], distances=[("2", "P", 5)])["P"]
    assert complex(point.x, point.y) == pytest.approx(DAY.true["2"][0] + 5, abs=1e-3)


@each_format
def test_the_users_points_govern(form):
    """They are in another frame, so none of the instrument's coordinates may be mixed in."""
    moved = {name: (at * 1j + 7e5, z) for name, (at, z) in DAY.true.items()}
    typed = [f"-p{name}={moved[name][0].real},{moved[name][0].imag}" for name in DAY.known]
    run, points, result = solved(raw.WRITERS[form](DAY), *typed)
    assert_true(points, DAY._replace(true=moved))
    assert "Yours are used" in run.stderr
    assert (run.exit_code, result["comparisons"]) == (0, [])


@pytest.mark.parametrize("form", ["rw5", "sdr", "m5"])
def test_held_coordinates_stand_in_only_as_far_as_needed(form):
    run, points, _ = solved(raw.WRITERS[form](DAY._replace(known=[])))
    assert_true(points)
    assert re.search(r"of 1(, 2)? cannot be computed.*instrument's coord", run.stderr)


@pytest.mark.parametrize("form", ["rw5", "sdr", "jobxml"])
def test_the_files_own_scale_is_applied_once(form):
    day = raw.day(3, scale=0.9996)
    text = raw.WRITERS[form](day, scale=0.9996)
    for options in ((), ("--scale", "0.9996")):
        run, points, result = solved(text, *options)
        assert_true(points, day)
        assert {each["scale"] for each in result["corrections"]} == {0.9996}
        assert ("0.9996 is not used" in run.stderr) == bool(options)


def test_a_scale_that_the_file_does_not_state_is_found_by_its_results():
    day = raw.day(3, scale=0.9996)
    run, points, result = solved(raw.jobxml(day))
    assert {point["status"] for point in points.values()} == {"suspect"}
    assert "--scale 0.9996" in run.stderr or "--scale 0.9995" in run.stderr
    assert not any(each["passed"] for each in result["comparisons"])
    assert_true(solved(raw.jobxml(day), "--scale", "0.9996")[1], day)


@pytest.mark.parametrize(
    ("form", "old", "new"),
    [
        ("sdr", " 211111", " 211121"),
        ("jobxml", "<PrismConstant>-0.03<", "<PrismConstant>0<"),
        ("m5", "Hz", "Hz"),
    ],
)
def test_a_misread_file_is_caught_by_the_instruments_results(form, old, new):
    text = raw.WRITERS[form](DAY).replace(old, new)
    if form == "m5":  # an offset that the results do not hold
        offset = f"For M5|Adr 00001|PI1 {'101':>27}|Tv          0.100 m   |  |  | \n"
        text = re.sub(r"(?m)^(?=.* 101\|SD)", offset, text)
    run, points, result = solved(text)
    assert points["101"]["status"] == "suspect"
    assert "from the one that the instrument stored" in run.stderr
    assert not result["comparisons"][0]["passed"]


def test_a_wrong_height_of_the_target_is_caught_too():
    text = re.sub(r"03NM.*\n(?=09F1 +1 {13}101)", "03NM1.750\n", raw.sdr(DAY))
    _, points, _ = solved(text, "--heights")
    assert [name for name in points if points[name]["z_status"] != "ok"] == ["101"]


def test_a_backsight_that_contradicts_its_azimuth_is_caught():
    """The instrument worked on the azimuth, and the list has the backsight elsewhere."""
    day = raw.day(1, setups=1)
    at, beacon = day.true["1"][0], day.true["2"][0]
    wrong = day._replace(true=day.true | {"2": (at + (beacon - at) * cmath.rect(1, 0.05), 0)})
    run, points, _ = solved(raw.sdr(wrong))
    assert {point["status"] for point in points.values()} == {"suspect"}
    assert "Check the backsight" in run.stderr


def test_the_protocol_shows_what_was_applied(cli):
    shown = cli("solve - --protocol", stdin=raw.jobxml(DAY)).stdout
    slope = DAY.stands[0].sights[1].slope
    assert "prism constants -30.0 mm; 12.0 ppm" in shown
    assert re.search(rf"1 → 100 +\d+ +45.33\d\d +-0.0300 +12.0 +{slope:.4f}", shown)
    assert "Comparison with the instrument's results" in shown


# By hand: A at 100/100, B 50 m north of it, and level sights in gon.
RW5 = """MO,AD0,UN1,SF1.0,EC0,EO0.0,AU1
SP,PNA,N 100.0,E 100.0,EL10.0,--
SP,PNB,N 150.0,E 100.0,EL10.0,--
OC,OPA,N 100.0,E 100.0,EL10.0,--
LS,HI1.5,HR1.5
BK,OPA,BPB,BS,BC20.0
"""
SHOT = "SS,OPA,FPP,AR120.0,ZE100.0,SD10.0,--\n"
NIKON = """CO,Dist Units: Metres
CO,Angle Units: Gons
CO,Zero VA: Zenith
CO,Coord Order: NEZ
CO,HA Raw data: Azimuth
MP,A,,100,100,10,
MP,B,,150,100,10,
ST,A,,B,,1.5,0.0,0.0
"""
EAST = "SS,P,1.5,10.0,100.0,100.0,08:00:00,\n"
SDR = "00NMSDR20 V03-05 000012-May-26 08:00 211111\n"


def m5(*rows):
    cells = ([*row.split("|"), "", "", ""] for row in rows)
    return "".join(f"For M5|Adr 1|{c[0]}|{c[1]}|{c[2]}|{c[3]}| \n" for c in cells)


def at_m3(code, name):
    return f"PI1 {'':10}{code:5}{name:>12}"


def at_elta(code, name):
    return f"PI1 {name:>19}{code:8}"


def polar_m5(info, *before):
    setup = "TI  KN STAT", f"{info('A', '0')}||Hz 30 grd", f"{info('S', 'A')}|X 100 m|Y 100 m"
    sight = f"{info('', 'P')}|SD 10 m|Hz 100 grd|V1 100 grd"
    return m5(*setup, "TI  ||Om 370 grd", "TI  POLAR", *before, sight)


AT_P = {
    "a circle that is not zero": RW5 + SHOT,
    "an angle to the left": RW5 + "SS,OPA,FPP,AL300.0,VA0.0,SD10.0,--\n",
    "a deflection": RW5 + "TR,OPA,FPP,DL100.0,CE0.0,HD10.0,--\n",
    "an azimuth from south": RW5.replace("AD0", "AD1") + "SS,OPA,FPP,AZ300.0,ZE100.0,SD10.0,--\n",
    "a bearing": RW5 + "SS,OPA,FPP,BRN100.0E,ZE100.0,SD10.0,--\n",
    "a set's mean": RW5 + SHOT + "--SS,OPA,FPP,AR121.0,ZE100.0,SD11.0,--\n",
    "a shot overwritten": RW5 + SHOT.replace("10.0", "10.4") + SHOT,
    "a deleted name": RW5 + SHOT.replace("10.0", "44") + "--Deleted Point ID(s): P from x\n" + SHOT,
    "sets on an advanced circle": RW5
    + "".join(
        f"{kind},OPA,FP{name},AR{(zero + turn) % 400},ZE{zenith},SD{slope},--\n"
        for zero in (20, 120)
        for kind, name, turn, zenith, slope in (
            *(("BD", "B", 0, 100, 50), ("FD", "P", 100, 100, 10)),
            *(("FR", "P", 300, 300, 10), ("BR", "B", 200, 300, 50)),
        )
    ),
    "a stale circle": RW5.replace("AU1", "AU0").replace("BC20.0", "BC77.0")
    + "SS,OPA,FPP,AR90.0,ZE90.0,SD10.0,--\n--Calculated: AR0°00'00\", HD50.0\n",
    "a free station in notes": RW5.partition("OC,")[0]
    + "SP,PNP,N 100.004,E 110.0,EL10,--\n--Resection:HI1.5,PNP,N 100.004,E 110.0,EL10,--\n"
    + "--Reading 1(D):FPA,AR0.0,ZE100.0,SD10.0--CP, old,HR1.5\n"
    + "--Reading 2(D):FPB,AR87.4334,ZE100.0,SD50.9902--CP,HR1.5\n"
    + "OC,OPP,N 100.004,E 110.0,EL10,--\nBK,OPP,BPA,BS300.0,BC300.0\n",
    "a free station in records": RW5.partition("OC,")[0]
    + "RS,PNA,CR0.0,ZE100.0,SD10.0\nRS,PNB,CR87.4334,ZE100.0,SD50.9902\n"
    + "SP,PNP,N 100.004,E 110.0,EL10,--\nOC,OPP,N 100.004,E 110.0,EL10,--\n",
    "a GNSS position overwritten": RW5.replace("OC,", "--GS,PNP,N 100.1,E 110.0,EL10,--\nOC,")
    + SHOT
    + "OC,OPP,N 100.0,E 110.0,EL10,--\n",
    "F1 on another circle": NIKON + "F1,B,1.5,50.0,13.0,100.0,08:00:00\n" + EAST,
    "a starred shot": NIKON + "*" + EAST.replace("10.0", "10.3") + EAST,
    "no time": NIKON + "SS,P,1.5,10.0,100.0,100.0,FENCE\n",
    "no backsight": NIKON.replace(",,B,,1", ",,,,1") + "F1,,1.5,,0.0,100.0,08:00:00\n" + EAST,
    "a station named in a code": NIKON
    + EAST.replace("P,", "7,").replace(":00,", ":00,TP")
    + "ST,P,,A,,1.5,300.0,300.0\nSS,Q,1.5,5.0,0.0,100.0,08:00:00,\n",
    "a keyed azimuth": SDR
    + "08KI   1100.0     100.0     10.0\n02TP0001100.0     100.0     10.0      1.5\n"
    + "11KI0001  OR50.0\n07TP0001  OR          10.0\n09F10001   P10.0      100.0     60.0      \n",
    "UTF-8 from the instrument": SDR
    + "02TP Öl100.0     100.0     10.0      1.5\n07TP Öl Öl0.0       0.0\n"
    + "09F1 Öl   P10.0      100.0     100.0     \n",
    "UTF-8 after an editor": SDR
    + "02TP  Öl100.0     100.0     10.0      1.5\n07TP  Öl  Öl0.0       0.0\n"
    + "09F1  Öl   P10.0      100.0     100.0     \n",
    "a dummy backsight": polar_m5(at_m3),
    "the Elta's names": polar_m5(at_elta),
    "a LandXML with east first": raw.landxml(
        raw.Day(
            {"A": (100 + 100j, 0), "B": (150 + 100j, 0), "P": (100 + 110j, 0)},
            ["A", "B"],
            [
                raw.Stand(
                    "A",
                    0,
                    0,
                    [
                        raw.Sight(*s, 0, "")
                        for s in (("B", 0, math.pi / 2, 50), ("P", math.pi / 2, math.pi / 2, 10))
                    ],
                )
            ],
        ),
        east_first=True,
    ),
}


@pytest.mark.parametrize("case", AT_P)
def test_a_trap_of_real_files(case):
    run, points, _ = solved(AT_P[case])
    assert place(points["P"]) == pytest.approx(100 + 110j, abs=3e-4)
    assert (points["P"]["status"], run.exit_code) == ("ok", 0)


@pytest.mark.parametrize(("tag", "shift"), [("Tv", 1j), ("Th", -1j), ("Tl", -1), ("Tr", 1)])
def test_m5_offsets_are_as_the_prism_sees_them(tag, shift):
    _, points, result = solved(polar_m5(at_m3, f"{at_m3('', 'P')}|{tag} 0.5 m"))
    assert place(points["P"]) == pytest.approx(100 + 110j + shift / 2)
    assert [each["measured"] for each in result["amendments"]] == [10]


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (RW5 + SHOT + SHOT.replace("10.0", "30.0"), "P is used again .* called P \\(2\\)"),
        (RW5 + SHOT.replace("FPP", "FPA"), "same name as its station"),
        (NIKON.replace("1.5,0.0,0.0", "1.5,0.0,9.0") + EAST, "differs from its azimuth"),
        (RW5 + SHOT + "BD,OPA,FPB,AR21.0,ZE100.0,SD50.0,--\n", "turn|disagrees"),
    ],
)
def test_what_cannot_be_settled_is_suspect(text, told):
    run, points, _ = solved(text)
    assert {point["status"] for point in points.values()} == {"suspect"}
    assert re.search(told, run.stderr)


def test_stations_that_all_sit_at_zero_are_not_one_point():
    setup = "OC,OP{0},N 0,E 0,EL0,--\nBK,OP{0},BP0,BS0,BC0\nSS,OP{0},FP{1},AR9,ZE99,SD9,--\n"
    run, points, _ = solved(
        RW5.partition("SP")[0] + setup.format("A", "P") + setup.format("B", "Q")
    )
    assert (points["P"]["status"], points["Q"]["status"]) == ("ok", "unsolved")
    assert "placeholder coordinates (0, 0)" in run.stderr


def test_a_meaningless_azimuth_orients_nothing():
    text = NIKON.replace(": Azimuth", ": HA zero to BS").replace("MP,B,,150,100,10,\n", "") + EAST
    assert solved(text)[1]["P"]["status"] == "unsolved"


def test_deleted_shots_and_means_are_counted():
    text = raw.jobxml(DAY).replace("<Name>101</Name>", "<Name>101</Name><Deleted>x</Deleted>")
    text = re.sub(r"<Deleted>x</Deleted>(.*?)false", r"\1true", text)
    mean = '<PointRecord ID="m"><Name>100</Name><MTA><HorizontalAngle>1</HorizontalAngle></MTA>'
    run, points, _ = solved(text.replace("</FieldBook>", f"{mean}</PointRecord></FieldBook>"))
    assert points.keys() == NEW - {"101"}
    assert "deleted shots (1), means that the controller computed (1)" in run.stderr


@pytest.mark.parametrize(
    ("text", "told", "cure"),
    [
        (RW5.replace(",AU1", "") + SHOT, "line 6: .* unit of angles", "--unit=gon"),
        (RW5.replace("UN1,", "") + SHOT, "line 2: .* unit of lengths", "--length-unit=m"),
        (NIKON.replace("CO,Coord Order: NEZ\n", "") + EAST, "north or east", "--axes=ne"),
    ],
)
def test_what_the_file_does_not_state_is_asked(text, told, cure):
    run = solved(text)[0]
    assert run.exit_code == 2
    assert re.search(told, run.stderr)
    assert place(solved(text, cure)[1]["P"]) == pytest.approx(100 + 110j)


@pytest.mark.parametrize(
    ("text", "told"),
    [
        (RW5 + SHOT + "ZZ,AB1\n", "line 8: Records .* skipped: ZZ"),
        (RW5 + SHOT.replace(",--", ",QQ1,--"), "line 7: Fields .* skipped: QQ"),
        (RW5 + SHOT[:-6], "line 7: The file ends"),
        (RW5.replace("UN1", "UN7") + SHOT, "line 1: '7' is not a known setting for UN"),
        (RW5.replace("OC,OPA,N 1", "OC,OPA,N x") + SHOT, "line 4: Cannot read 'x00.0'"),
        (
            NIKON + EAST + "SS,Q,,105.000,103.000,9.000,\n",
            "no readings are left out of the results: Q",
        ),
        (SDR + "08KI   1 100.0    100.0     10.0\n", "not in their columns"),
        ("<LandXML><Surfaces/></LandXML>", "neither CgPoints nor"),
        ("GTS-700 v3.0\nJOB     a,\nSTN     1,1.5,\nSS      2,1.5,\n", "unit of lengths"),
        ("For R5|Adr 0001|KR  1|SD 12.345 m|Hz 10.0000 grd|\n", "R5"),
        ("2=1\n3=1.5\n5=2\n7=12.3\n8=99.1\n", "Geodimeter"),
        ("HEADER\n  VERSION 1.31\n", "IDEX"),
        ("# job\n.Units Meters\nC 1 10 20 ! !\nM 1-2-3 10-20-30 5.0\n", "STAR\\*NET"),
    ],
)
def test_nothing_is_skipped_in_silence(text, told):
    run = solved(text)[0]
    assert re.search(told, run.stderr) or re.search(
        told, CliRunner().invoke(command, ["convert", "-"], text).stderr
    )


def test_the_sample_day_is_the_same_in_both_formats():
    first, second = (
        resect.solve(each, heights=True) for each in sorted(Path("samples/raw").glob("day.*"))
    )
    day = raw.day(2026, faces=True, origin=5_412_300 + 512_100j)
    for result in (first, second):
        assert not result.notices
        for point in result.points:
            at, z = day.true[point.id]
            assert (point.x, point.y, point.z) == pytest.approx(
                (at.real, at.imag, z), abs=0.002, rel=0
            )


def test_in_another_frame_nothing_of_the_instruments_is_mixed_in():
    apart = "OC,OPS,N 523.0,E 517.0,EL0,--\nBK,OPS,BP0,BS0,BC0\nSS,OPS,FPQ,AR9,ZE99,SD9,--\n"
    keyed = "SP,PNC,N 100.0,E 90.0,EL10.0,--\nSS,OPA,FPC,AR320.0,ZE100.0,SD10.0,--\n"
    _, points, _ = solved(RW5 + keyed + SHOT + apart, "-pA=7000,0", "-pB=7050,0")
    assert (place(points["C"]), points["Q"]["status"]) == (pytest.approx(7000 - 10j), "unsolved")
    assert solved(RW5 + SHOT + apart, "-pA=7000,0")[1]["Q"]["status"] == "unsolved"


def test_an_abandoned_setup_spoils_nothing():
    back = "BD,OPA,FPB,AR20.0,ZE100.0,SD{},--\n"
    again = "OC,OPA,N 100.0,E 100.0,EL10.0,--\nBK,OPA,BPB,BS,BC20.0\n"
    run, _, result = solved(RW5 + back.format(50.3) + again + back.format(50.0) + SHOT)
    assert (result["warnings"], "abandoned setups (1)" in run.stderr) == ([], True)


def test_a_station_on_a_shots_very_coordinates_is_that_point():
    text = polar_m5(at_m3) + m5(f"{at_m3('', 'P')}|X 100.000 m|Y 110.000 m")
    second = polar_m5(at_m3).replace("   A|X 100 m|Y 100 m", "   S|X 100 m|Y 110 m")
    run, points, _ = solved(text + second.replace("   P|", "   Q|"), "-pA=600,100")
    assert place(points["Q"]) == pytest.approx(600 + 120j)
    assert "Points S and P have the same coordinates" in run.stderr


def test_a_free_station_comes_from_its_last_attempt_and_not_from_its_record():
    known = "08KI   1100.0     100.0     10.0\n08KI   2150.0     100.0     10.0\n"
    attempt = "13NMStart of Resection\n13F1   0   110.0      100.0     0.0\n"
    attempt += "13F1   0   250.9902   100.0     {}\n"
    record = "08KI   P100.004   110.0     10.0\n02KI   P100.004   110.0     10.0      1.5\n"
    run, points, _ = solved(SDR + known + attempt.format(3.0) + attempt.format(87.4334) + record)
    assert place(points["P"]) == pytest.approx(100 + 110j, abs=3e-4)
    assert "measured again (2)" in run.stderr


def test_a_free_station_on_held_points_is_computed():
    setups = RW5.replace("SP,PNA", "--").replace("SP,PNB", "--").replace("BS,", "BS0,")
    ahead = "SS,OPA,FPB2,AR20.0,ZE100.0,SD50.0,--\n"
    free = "OC,OPP,N 100.03,E 110.0,EL10,--\nBK,OPP,BPA,BS300.0,BC0.0\n"
    free += "BD,OPP,FPA,AR0.0,ZE100.0,SD10.0,--\nSS,OPP,FPB2,AR87.4334,ZE100.0,SD50.9902,--\n"
    assert place(solved(setups + ahead + free)[1]["P"]) == pytest.approx(100 + 110j, abs=3e-4)


def test_an_offset_in_face_two_stays_in_face_two():
    text = polar_m5(at_m3, f"{at_m3('', 'P')}|Tv 0.5 m")
    _, points, _ = solved(text.replace("Hz 100 grd|V1 100 grd", "Hz 300 grd|V1 300 grd"))
    assert place(points["P"]) == pytest.approx(100 + 110.5j)
