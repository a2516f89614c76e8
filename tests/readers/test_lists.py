"""Coordinate lists as GIS, CAD and controllers write them, and lengths in their units."""

import csv
import io
import re

import pytest

import resect
from resect.messages.wording import Wording

TRUE = {"1": 5412310.42 + 512105.77j, "2": 5412655.18 + 512690.31j, "3": 5412120.66 + 512820.94j}


def listed(head, row):
    def values(name, at):
        found = {"id": name, "n": at.real, "e": at.imag}
        for axis in "ne":
            metres = found[axis]
            found |= {axis: f"{metres:.3f}", f"{axis}ft": f"{metres / 0.3048:.4f}"}
            found |= {f"{axis}us": f"{metres * 3937 / 1200:.4f}"}
        return found

    return "\n".join([head, *(row.format(**values(*each)) for each in TRUE.items()), ""]).lstrip()


CLEAN = [
    ("OBJECTID,Name,POINT_X,POINT_Y,POINT_Z", "7,{id},{e},{n},312.4", "en"),
    ("Punktnummer;E LV95;N LV95;H LN02", "{id};{e};{n};312.4", None),
    ("Point #,Northing (NAD83),Easting (NAD83),Ortho Ht,Raw Desc", "{id},{n},{e},1.5,IP", None),
    ("Pt,Local Northing,Local Easting,Elev.,Full Description", "{id},{n},{e},1,iron pin", None),
    ("#,N (ftUS),E (ftUS)", "{id},{nus},{eus}", None),
    ("Point,Northing_usft,Easting_usft", "{id},{nus},{eus}", None),
    ("Point,Northing US Survey Feet,Easting [U.S. ft]", "{id},{nus},{eus}", None),
    ("Point,Northing (int. ft),Easting in feet", "{id},{nft},{eft}", None),
    ("Point,Northing,Easting", "{id},{nft}',{eft}′", None),
    ("Point,Northing,Easting\n,ft,ft", "{id},{nft},{eft}", None),
    ("Point,Northing,Easting,Units", "{id},{nus},{eus},US survey feet", None),
    ("PointName,GridNorth,GridEast,Latitude,Longitude", "{id},{n},{e},48.86,9.16", None),
    ("Name,Y (North),X (East)", "{id},{n},{e}", None),
    ("Name,OSGB36 Easting,OSGB36 Northing,SD East,SD North", "{id},{e},{n},0.01,0.01", None),
    ("Name,Soldner Easting,Soldner Northing", "{id},{e},{n}", None),
    ("Nr.;Punkt;Rechtswert_UTM32;Hochwert_UTM32;Höhe", "9;{id};{e};{n};3.5", None),
    ("Point ID East North Height", "{id} {e} {n} 312.4", None),
    ("Point ID East North Code", "{id} {e} {n} 17", None),
    ("Nr Name East North Code", "9 {id} {e} {n}", None),
    ("Name Grid Northing Grid Easting", "{id} {n} {e}", None),
    ("Name Northing ft Easting ft", "{id} {nft} {eft}", None),
    ("Name East North Height Code", " {id} {e} {n} old stone wall", None),
    ("Name  East  North\n----  ----  -----\n  [m] [m]", "{id} {e} {n}", None),
    ("Control points of the mill", "{id} {e} {n} 312.4 iron pin", "en"),
    ("", "{id},{e},{n},312.4,iron pin, bent", "en"),
]


@pytest.fixture
def read(write, survey_of):
    def known(text, **options):
        survey = survey_of(lists=[str(write("list.txt", text))], **options)
        return survey.known, list(map(Wording().text, survey.notices))

    return known


@pytest.mark.parametrize(("head", "row", "axes"), CLEAN)
def test_a_clean_list_is_read_without_a_word(head, row, axes, read):
    known, told = read(listed(head, row), axes=axes)
    assert known == pytest.approx(TRUE, abs=1e-4, rel=0)
    in_feet = bool(re.search(r"ft|us\}", row))
    assert ["results are in metres" in each for each in told] == [True] * in_feet


@pytest.mark.parametrize(
    ("layout", "row"),
    [
        ("PNEZD", "{id},{n},{e},3.1,IP"),
        ("penzd", "{id} {e} {n} 3.1 iron pin"),
        ("P-XY", "{id};32U;{n};{e}"),
        ("ENZP", "{e}\t{n}\t3.1\t{id}"),
        ("-PDYX", "9,{id},10,{e},{n}"),
    ],
)
def test_a_layout_names_the_columns(layout, row, read):
    assert read(listed("", row), layout=layout) == (TRUE, [])
    assert read(listed("id,east,north", "{id},{e},{n}"), layout=layout) == (TRUE, [])


@pytest.mark.parametrize("layout", ["PN", "PNY", "PNEE", "PNEQ"])
def test_a_wrong_layout_is_refused(layout, read):
    with pytest.raises(resect.InputError, match="not a valid layout"):
        read(listed("", "{id},{n},{e}"), layout=layout)


@pytest.mark.parametrize(
    ("head", "row", "options", "notice"),
    [
        ("", "{id},{n},{e}", {}, r"line 1: .*north \(5412310.420\).*--layout PEN"),
        ("id,north,east,Delta North", "{id},{n},{e},0.1", {}, "line 1: .*skipped: 'Delta North'"),
        ("id,x,y,Grid X,Grid Y", "{id},{n},{e},1,2", {}, "skipped: 'Grid X', 'Grid Y'"),
        ("id,x,y,R,H", "{id},1,2,{e},{n}", {}, "skipped: 'x', 'y'"),
        ("id,x,y,R,H", "{id},{n},{e},2,312.4", {}, "skipped: 'R'"),
        ("a,b,c", "{id},{n},{e}", {"layout": "PNE"}, "line 1: 'a,b,c' is not a known header"),
        ("Units: US survey feet\nid,x,y", "{id},{n},{e}", {}, "line 1: .*--length-unit"),
        ("id,x [ft],y", "{id},{nft},{e}", {}, "--length-unit ft"),
    ],
)
def test_what_is_skipped_or_assumed_is_told(head, row, options, notice, read):
    known, (told,) = read(listed(head, row), **options)
    assert known == pytest.approx(TRUE, abs=1e-4, rel=0)
    assert re.search(notice, told)


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        (listed("Nom Abscisse Ordonnée", "{id} {e} {n}"), "line 1: .* neither a known header"),
        (listed("Piste Itä Pohjoinen\n--- --- ---", "{id} {e} {n}"), "line 1: .* neither a known"),
        (listed("Pont;Kelet;Észak", "{id},{e},{n}"), "line 1: .* neither a known header"),
        (listed("", "{id},32,{e},{n}"), "line 1: .*32, looks like a code or a zone.*--layout"),
        ("A 7 1000.25 2000.5\nB 7 1100.75 2150.5\n", "looks like a code"),
        ("id,x,y\nA,1,2\nid,y,x\nB,3,4\n", "line 3: A second header"),
        (listed("", "{e},{n},312.4"), "have no names"),
        ("Name,Lat (deg),Long (deg)\nA,48.86,9.16\n", "latitudes"),
        ("Name,WGS84 Latitude,WGS84 Longitude\nA,48°51'36\"N,9°09'36\"E\n", "latitudes"),
        ("id,POINT_X,POINT_Y\nA,-122.419416,37.774929\nB,-122.431297,37.773972\n", "latitudes"),
        ("id,east [deg],north [deg]\nA,9.1,48.8\n", "latitudes"),
        ("A 48.8600 9.1650\nB 48.8631 9.1729\n", "latitudes"),
        ("points:\n  A: [48.860003, 9.165010]\n  B: [48.863104, 9.172996]\n", "latitudes"),
        ("id,Easting yards,Northing yards\nA,1,2\n", "The unit in 'Northing yards'"),
    ],
)
def test_a_list_that_may_be_misread_is_refused(text, complaint, read):
    with pytest.raises(resect.InputError, match=complaint):
        read(text)


def test_a_tiny_network_may_say_that_it_is_in_metres(read):
    assert (
        read("A 48.8600 9.1650\nB 48.8631 9.1729\n", layout="PNE", length_unit="m")[0]["A"]
        == 48.86 + 9.165j
    )


def test_readers_hand_on_heights_codes_and_deviations(write):
    from resect.readers.field_book import read_field_book
    from resect.settings.given import settings_of

    path = write("list.csv", "id,x,y,z,sx,sy,code\nA,1,2,3,0.01,0.02,pin\n")
    (point,) = read_field_book(settings_of({"lists": [str(path)], "axes": "en"})).listed["A"]
    assert point[2:5] == (3, "pin", (0.02, 0.01, None))


def test_a_listed_name_may_start_with_a_hash(write):
    points = write("list.csv", "id,x,y\n#1,0,0\n#2,60,0\nC,1,1\n#D,5,5\n")
    result = resect.solve(
        points=points, distances=[("P", "#1", 50), ("P", "#2", 50)], near=(30, 35)
    )
    assert (result["P"].x, result["P"].y) == pytest.approx((30, 40))


@pytest.mark.parametrize(("unit", "foot"), [("ft", 0.3048), ("usft", 0.3048006096012192)])
def test_the_length_unit_holds_for_input_and_output(unit, foot, cli, write):
    line = f"solve -p A=2000000,6000000 --azimuth A:P=90d --distance A:P=100' --length-unit {unit}"
    point = resect.solve(
        points={"A": (2e6, 6e6)},
        azimuths=[("A", "P", "90d")],
        distances=[("A", "P", "10m")],
        length_unit=unit,
    )["P"]
    assert (point.x, point.y) == pytest.approx((2e6 * foot, 6e6 * foot + 10), abs=1e-6, rel=0)
    rows = [row.split() for row in cli(line).stdout.splitlines()]
    assert ["P", "2000000.000", "6000100.000", "0.0016", "0.0100", "polar", "ok*"] in rows
    assert rows[2][1:3] == ["x", f"[{unit}]"]
    result = cli(f"{line} --format csv").stdout
    (row,) = csv.DictReader(io.StringIO(result))
    assert (row["y"], row["sy"], row["unit"]) == ("6000100.0000", "0.01004", unit)
    again = resect.solve(
        points=write("new.csv", result), azimuths=[("P", "Q", "0d")], distances=[("P", "Q", "1m")]
    )
    assert again["Q"].y == pytest.approx(6000100 * foot, abs=1e-4, rel=0)


def test_a_job_states_its_own_length_unit_constant_and_orientation(write, cli):
    job = "length_unit: ft\nconstant: -1ft\noriented: yes\npoints: {A: [100, 0]}\n"
    path = write("job.yaml", job + "setups: [{at: A, directions: {P: 90d}, distances: {P: 51}}]")
    assert (resect.solve(path)["P"].x, resect.solve(path)["P"].y) == pytest.approx((30.48, 15.24))
    assert "100.0000,50.0000" in cli("solve --format csv", path).stdout


@pytest.mark.parametrize("distance", [50.125, "50.125", "50,125"])
def test_the_decimal_mark_leaves_typed_numbers_alone(distance, write):
    points = write("list.csv", "id;x;y\nA;1.250;2,500\n")
    result = resect.solve(
        points=points,
        azimuths=[("A", "P", 0.0)],
        distances=[("A", "P", distance)],
        unit="gon",
        decimal_mark=",",
    )
    assert (result["P"].x, result["P"].y) == pytest.approx((1300.125, 2.5))


@pytest.mark.parametrize(
    "text", ["id,x,y\nA,50.125,1.250", "id;x;y\nA;50.125;1.25", "points: {A: [50.125, 1.250]}"]
)
def test_the_decimal_mark_decides_only_what_a_file_leaves_open(text, read):
    assert read(text, decimal_mark=",")[0] == {"A": 50.125 + 1.25j}


@pytest.mark.parametrize(
    ("known", "new"), [("1.1", "1.10"), ("TP-1", "TP 1"), ("K1", "K01"), ("7", "7.0")]
)
def test_a_name_that_a_spreadsheet_changed_is_pointed_out(known, new):
    def notices(*targets):
        sights = [("A", to, 5.0) for to in targets]
        return resect.solve(points={known: (3, 4), "A": (0, 0)}, distances=sights).notices

    assert f"{new} is taken as a new point, not as the known point {known}" in notices(new)[0]
    assert not notices(new, known)
