"""Each file is read back by another library, or as a coordinate list."""

import csv
import json
import random
import sqlite3
import struct
import sys
from contextlib import closing

import ezdxf
import pyogrio
import pyogrio.raw
import pyproj
import pytest
from python_calamine import CalamineWorkbook

import resect

NORTH, EAST = 5_412_000, 512_000
# P lies 40 m east of A and 2 m above it. The two distances to S contradict each other.
BOOK = """station,target,hz [gon],distance,zenith [gon],hi,ht,code
A,B,0,,,1.5,1.5,
A,{name},100,40,96.8195,1.5,1.5,{code}
C,D,0,,,1.5,1.5,
C,S,100,30,,1.5,1.5,
D,C,0,,,1.5,1.5,
D,S,381.4453,104.9,,1.5,1.5,
"""
CONTROL = f"""id,north,east,height
A,{NORTH},{EAST},10
B,{NORTH + 100},{EAST},
C,{NORTH + 200},{EAST},
D,{NORTH + 300},{EAST},
"""
GRID = "--crs EPSG:25832"
P = EAST + 40, NORTH, 12


@pytest.fixture
def export(cli, write, tmp_path):
    def run(ending, more="", name="P", code="FENCE"):
        book = write("book.csv", BOOK.format(name=name, code=code))
        path = tmp_path / f"out.{ending}"
        line = f"solve --heights {more} --points"
        return path, cli(line, write("control.csv", CONTROL), book, "-o", path)

    return run


def features(path, **options):
    meta, _, shapes, columns = pyogrio.raw.read(path, **options)
    rows = [dict(zip(meta["fields"], row, strict=True)) for row in zip(*columns, strict=True)]
    return meta["crs"], [row | {"shape": shape} for row, shape in zip(rows, shapes, strict=True)]


@pytest.mark.parametrize("axes", ["ne", "en", "sw"])
def test_a_drawing(export, axes):
    drawing = ezdxf.readfile(export("dxf", f"--axes {axes}")[0])
    assert not drawing.audit().has_errors
    layers = drawing.modelspace().groupby("layer")
    (point,) = layers["POINTS"]
    assert tuple(point.dxf.location) == pytest.approx(P, abs=0.001, rel=0)
    assert {each.dxf.text for each in layers["NAMES"]} == set("ABCDP")
    assert [each.dxf.text for each in layers["CODES"]] == ["FENCE"]
    assert [each.dxf.text for each in layers["NAMES_SUSPECT"]] == ["S (suspect)"]
    assert len(layers["POINTS_SUSPECT"]) == 1 and len(layers["SIGHTS"]) == 6
    assert 1 <= layers["NAMES"][0].dxf.height <= 5
    # The distance is P's weaker part, and it runs east.
    east, north, _ = layers["ELLIPSES"][0].dxf.major_axis
    assert abs(east) > 100 * abs(north)


@pytest.mark.parametrize("axes", ["ne", "en"])
def test_a_geopackage(export, axes):
    path, _ = export("gpkg", f"{GRID} --axes {axes}")
    assert set(pyogrio.list_layers(path)[:, 0]) == {"points", "known", "sights", "ellipses"}
    system, (p, s) = features(path, layer="points")
    assert system == "EPSG:25832"
    assert struct.unpack_from("<2d", p["shape"], 5) == pytest.approx(
        (EAST + 40 * 0.9996, NORTH), abs=0.001, rel=0
    )
    assert (p["id"], p["code"], p["status"], s["status"]) == ("P", "FENCE", "ok", "suspect")
    assert p["z"] == pytest.approx(12, abs=0.001) and s["message"]
    assert [len(features(path, layer=name)[1]) for name in ("sights", "ellipses")] == [6, 2]


def test_geojson_is_in_wgs_84(export):
    system, rows = features(export("geojson", GRID)[0])
    p = next(row for row in rows if row["id"] == "P")
    true = pyproj.Proj(proj="utm", zone=32, ellps="WGS84")(EAST + 39.984, NORTH, inverse=True)
    assert system == "EPSG:4326" and p["code"] == "FENCE"
    assert struct.unpack_from("<2d", p["shape"], 5) == pytest.approx(true, abs=2e-8, rel=0)
    assert {row["layer"] for row in rows} == {"points", "known", "sights", "ellipses"}


def test_geojson_needs_the_system(export):
    path, run = export("geojson")
    assert run.exit_code == 2 and "Give --crs" in run.stderr and not path.exists()


@pytest.mark.parametrize("name", ["007", "=1+2", "1e3"])
def test_a_workbook_keeps_numbers_and_text_apart(export, name):
    book = CalamineWorkbook.from_path(export("xlsx", name=name, code="=A1")[0])
    assert book.sheet_names[:3] == ["points", "observations", "findings"]
    heads, p, s = book.get_sheet_by_name("points").to_python()
    assert p[:3] == [name, "=A1", "ok"] and s[2] == "suspect"
    values = [p[heads.index(f"{key} [m]")] for key in ("east", "north", "z")]
    assert values == pytest.approx(P, abs=0.001, rel=0)
    assert any(row[3:5] == [name, 40] for row in book.get_sheet_by_name("observations").to_python())
    assert len(book.get_sheet_by_name("findings").to_python()) > 1


@pytest.mark.parametrize("axes", ["ne", "en"])
@pytest.mark.parametrize(
    ("ending", "more"), [("gsi", ""), ("xml", ""), ("csv", "--fields id,east,north,z,code")]
)
def test_lists_read_back_and_hold_only_sound_points(export, survey_of, ending, more, axes):
    path, run = export(ending, f"{more} --axes {axes}")
    assert "S is not ok, and left out" in run.stderr
    survey = survey_of(lists=[str(path)])
    assert survey.known == pytest.approx({"P": complex(NORTH, EAST + 40)}, abs=1e-4, rel=0)
    assert survey.levels["P"] == pytest.approx(12, abs=0.001) and survey.codes["P"] == "FENCE"


@pytest.mark.parametrize(
    ("ending", "more"), [("gsi", ""), ("xml", ""), ("csv", "--fields id,east,north"), ("xlsx", "")]
)
def test_lists_in_feet_read_back_as_the_same_places(export, survey_of, ending, more):
    path, _ = export(ending, f"{more} --length-unit usft")
    true = complex(NORTH, EAST + 40) * 1200 / 3937
    assert survey_of(lists=[str(path)]).known["P"] == pytest.approx(true, abs=1e-4, rel=0)


def test_with_its_status_a_suspect_point_is_listed(export):
    path, _ = export("csv", "--fields id,x,status")
    rows = list(csv.reader(path.read_text().splitlines()))
    assert rows[:2] == [["id", "x", "status"], ["P", "5412000.0000", "ok"]]
    assert rows[2][::2] == ["S", "suspect"]
    assert "'colour' is not a valid field" in export("csv", "--fields id,colour")[1].stderr


@pytest.mark.parametrize("name", ["a-name-of-17-char", "Süd", "P 1", "007"])
def test_a_name_that_gsi_cannot_hold_is_an_error(export, write, name):
    write("out.gsi", "as before")
    path, run = export("gsi", name=name)
    assert run.exit_code == 2 and f"'{name}'" in run.stderr and path.read_text() == "as before"


def test_users_text_stays_text(export, survey_of):
    name, code = "<b>&'ä;--", "%%d\\U+0041^J"
    assert survey_of(lists=[str(export("xml", name=name, code=code)[0])]).codes == {name: code}
    for ending, options in (("gpkg", {"layer": "points"}), ("geojson", {})):
        first = features(export(ending, GRID, name, code)[0], **options)[1][0]
        assert (first["id"], first["code"]) == (name, code)
    layers = ezdxf.readfile(export("dxf", "", name, code)[0]).modelspace().groupby("layer")
    assert name in [each.dxf.text for each in layers["NAMES"]]
    # The escapes of the DXF reference for a per cent sign, a backslash and a caret.
    assert layers["CODES"][0].dxf.text == "%%%%%%d\\U+005CU+0041^ J"


def test_both_places_of_an_ambiguous_point_are_marked(cli):
    line = f"solve -p A={NORTH},{EAST} -p B={NORTH + 60},{EAST} --distance A:P=50 --distance B:P=50"
    found = json.loads(cli(f"{line} {GRID} --format geojson").stdout)["features"]
    placed = [e["properties"] for e in found if e["geometry"] and e["properties"].get("id") == "P"]
    assert [each["status"] for each in placed] == ["ambiguous"] * 2
    assert "<CgPoint " not in cli(f"{line} --format landxml").stdout


@pytest.mark.parametrize(
    ("ending", "module"), [("dxf", "ezdxf.filemanagement"), ("gpkg", "fudgeo.geopkg")]
)
def test_without_the_extra_the_command_is_named(export, monkeypatch, ending, module):
    monkeypatch.setitem(sys.modules, module, None)
    path, run = export(ending)
    assert run.exit_code == 2 and 'pip install ".[gis]"' in run.stderr and not path.exists()


@pytest.mark.parametrize("ending", ["dxf", "gpkg", "geojson", "xlsx", "gsi", "xml", "pdf"])
@pytest.mark.parametrize("command", ["inverse -p TP1 -p TP2", "area -p TP1 -p TP2 -p TP3"])
def test_other_commands_write_them_too(cli, tmp_path, command, ending):
    path = tmp_path / f"out.{ending}"
    run = cli(f"{command} --points samples/day/control.csv --axes en {GRID} -o", path)
    assert run.exit_code == 0 and path.stat().st_size > 100


def test_a_system_that_names_north_first_still_has_east_as_x(cli, tmp_path):
    path = tmp_path / "out.gpkg"
    cli("inverse -p A=5412000,3512000 -p B=5412100,3512000 --crs EPSG:31467 -o", path)
    first = features(path, layer="known")[1][0]
    assert struct.unpack_from("<2d", first["shape"], 5) == (3512000, 5412000)


def test_a_doubtful_height_never_passes_for_a_sound_one(cli, write):
    # From A, P is 2 m up. From B, which is as high as A, it is level.
    book = "station,target,hz [gon],distance,zenith [gon],hi,ht\nA,B,0,,,1,1\n"
    book += "A,P,0,40,96.8195,1,1\nB,A,0,,,1,1\nB,P,0,60,100,1,1\n"
    line = f"solve {write('book.csv', book)} -p A=0,0,10 -p B=100,0,10 --heights"
    run = cli(f"{line} --fields id,north,z")
    assert run.stdout == "id,north,z\nP,40.0000,\n" and "The height of P is not ok" in run.stderr
    assert "\nP,ok,\n" in cli(f"{line} --fields id,status,z").stdout
    assert "POINTS_HEIGHT_SUSPECT" in cli(f"{line} --format dxf").stdout


@pytest.mark.parametrize("ending", ["csv", "dxf"])
def test_heights_are_in_feet_where_the_plane_is(export, ending):
    # All input is then in feet too, and so P is still 40 east of A and 2 above it.
    path, _ = export(ending, "--length-unit ft")
    if ending == "csv":
        point = next(csv.DictReader(path.read_text().splitlines()))
        found = [float(point[key]) for key in "yxz"]
        assert float(point["sz"]) == pytest.approx(0.0008, abs=1e-4)  # 1 mgon at 40 ft, and 3 mm
    else:
        found = tuple(ezdxf.readfile(path).modelspace().groupby("layer")["POINTS"][0].dxf.location)
    assert found == pytest.approx(P, abs=0.001, rel=0)


def projected_systems():
    from pyproj.database import query_crs_info

    codes = sorted(each.code for each in query_crs_info("EPSG", "PROJECTED_CRS"))
    return ["6201", "5516", "9895", *random.Random(1).sample(codes, 40)]


def system_tables(cli, path, crs):
    """A GeoPackage of two points in the middle of a system's area, and what it says of itself."""
    from pyproj import CRS, Transformer

    from resect.model.projection import Projection

    system = CRS(crs)
    west, south, east, north = system.area_of_use.bounds if system.area_of_use else (9, 48, 9, 48)
    middle = (west + (east - west) % 360 / 2 + 180) % 360 - 180, (south + north) / 2
    native = Transformer.from_crs("OGC:CRS84", system).transform(*middle)
    own = Projection(crs)
    at = sum(value * own.unit * way for value, way in zip(native, own._ways, strict=True))
    typed = f"-p A={at.real:.3f},{at.imag:.3f} -p B={at.real + 9:.3f},{at.imag:.3f}"
    run = cli(f"inverse {typed} --mean-height 0 --crs", crs, "-o", path)
    if run.exit_code:
        return run.stderr, None, None
    with closing(sqlite3.connect(path)) as package:
        used = "SELECT definition FROM gpkg_spatial_ref_sys JOIN gpkg_contents USING (srs_id)"
        defaults = {row[1]: row[4] for row in package.execute("PRAGMA table_info(gpkg_contents)")}
        return "", package.execute(used).fetchone()[0], defaults["last_change"]


def test_a_geopackage_holds_any_projected_system(cli, tmp_path):
    from pyproj import CRS

    written = 0
    for code in projected_systems():
        try:
            refusal, definition, default = system_tables(cli, tmp_path / "a.gpkg", f"EPSG:{code}")
        except (resect.InputError, RuntimeError):  # PROJ cannot compute in it
            continue
        if not refusal:
            assert CRS(definition).is_projected, code
            assert default == "strftime('%Y-%m-%dT%H:%M:%fZ','now')"
            written += 1
    assert written > 35


def test_a_geopackage_keeps_the_shift_to_wgs_84(cli, tmp_path):
    crs = "+proj=tmerc +lon_0=9 +x_0=3500000 +ellps=bessel +towgs84=598.1,73.7,418.2"
    assert "TOWGS84[598.1,73.7,418.2" in system_tables(cli, tmp_path / "a.gpkg", crs)[1]
