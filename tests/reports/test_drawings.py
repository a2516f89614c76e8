"""DXF at a scale and by codes, lists as exports, and points that have only a height."""

import csv
import io
import json

import ezdxf
import pyogrio
import pytest

LIST = """id,north,east,z,code
A,5412000,512000,300,TREE
B,5412100,512600,301,a/b
C,5412050,512010,,NAMES
"""
LEVELS = "level samples/heights/staff-book.csv --sigma-levelling 5mm"


@pytest.fixture
def drawn(cli, write):
    def drawing(*options, text=LIST, command="convert"):
        run = cli(f"{command} --format dxf", write("list.csv", text), *options)
        return ezdxf.read(io.StringIO(run.stdout))

    return drawing


@pytest.mark.parametrize(
    ("options", "metres"),
    [
        ("", 2.5),  # 600 m fit on A1 at 1:1000, and not at 1:500
        ("--plot-scale 200", 0.5),
        ("--plot-scale 1:200", 0.5),
        ("--plot-scale 200 --length-unit ft", 0.5 / 0.3048),
    ],
)
def test_names_are_two_and_a_half_millimetres_on_paper(drawn, options, metres):
    names = drawn(*options.split()).modelspace().query("TEXT[layer=='NAMES']")
    assert [each.dxf.height for each in names] == pytest.approx([metres] * 3)


def test_the_labels_of_neighbours_take_different_corners(drawn):
    text = "id,north,east\nA,0,0\nB,0,0.5\n"
    names = drawn("--plot-scale", "1000", text=text).modelspace().query("TEXT[layer=='NAMES']")
    assert names[0].dxf.insert.distance(names[1].dxf.insert) > 2.5


def test_a_crowded_drawing_is_told(cli, write):
    rows = "".join(f"P{n},{n // 10},{n % 10}\n" for n in range(100))
    line = f"convert {write('a.csv', 'id,north,east' + chr(10) + rows)} --format dxf --plot-scale"
    assert "cover each other" in cli(line, 1000).stderr
    assert not cli(line, 50).stderr


def test_layers_by_code_have_names_that_cad_takes(drawn):
    document = drawn("--layers", "code")
    layers = [each.dxf.layer for each in document.modelspace().query("POINT")]
    assert layers == ["TREE", "a_b", "CODE_NAMES"]
    assert not document.audit().has_errors


def test_a_suspect_point_stays_red_among_codes(drawn):
    book = "station,target,azimuth,HD,code\nA,P,0d,50,TREE\nB,P,0d,41,TREE\nA,Q,90d,9,TREE\n"
    document = drawn("--layers", "code", "-p", "A=0,0", "-p", "B=10,0", text=book, command="solve")
    layers = {each.dxf.layer for each in document.modelspace().query("POINT")}
    colours = {name: document.layers.get(name).color for name in layers}
    assert colours == {"KNOWN": 5, "TREE": 7, "TREE_SUSPECT": 1}


def test_the_options_of_drawings_are_checked(cli):
    assert "500 for 1:500" in cli(LEVELS, "--plot-scale", "0").stderr
    assert "No DXF is written" in cli(LEVELS, "--layers", "code").stderr


@pytest.mark.parametrize("ending", ["gsi", "landxml", "xlsx", "gpkg", "geojson"])
def test_a_list_converts_to_each_export(cli, write, tmp_path, survey_of, ending):
    path = tmp_path / f"out.{ending}"
    run = cli("convert --crs EPSG:25832", write("list.csv", LIST), "-o", path)
    assert run.exit_code == 0
    if ending == "gpkg":
        meta, _, _, columns = pyogrio.raw.read(path, layer="points")
        assert dict(zip(meta["fields"], map(list, columns), strict=True))["east"][1] == 512600
    elif ending == "geojson":
        assert [e["properties"]["id"] for e in json.loads(path.read_text())["features"]] == [*"ABC"]
    else:
        back = survey_of(lists=[str(path)])
        assert (back.known["B"], back.levels) == (5412100 + 512600j, {"A": 300, "B": 301})
        assert back.codes["A"] == "TREE"


def test_a_conversion_tells_that_it_drops_a_doubt(cli, write):
    listed = write("old.csv", "id,north,east,status\nA,1000,2000,ok\nB,1500,2000,suspect\n")
    assert "Warning: The list marks B as" in cli("convert --format gsi", listed).stderr


@pytest.mark.parametrize(
    "options", ["--fields id,z", "--format gsi", "--format xlsx", "--format csv"]
)
def test_a_levelling_is_written_where_a_height_alone_fits(cli, write, survey_of, options):
    table = csv.DictReader(cli(LEVELS, "--format", "csv").stdout.splitlines())
    heights = {row["id"]: float(row["z"]) for row in table}
    run = cli(f"{LEVELS} {options}")
    assert (run.stderr, len(heights) > 1) == ("", True)
    found = survey_of(lists=[str(write("back", run.stdout_bytes))]).levels
    assert found == pytest.approx(heights, abs=1e-4)


@pytest.mark.parametrize("options", ["--fields id,north,east", "--format landxml", "--format dxf"])
def test_elsewhere_its_points_are_named(cli, options):
    run = cli(f"{LEVELS} {options}")
    assert run.exit_code == 0
    assert "CP1" in run.stderr and "only a height" in run.stderr
    assert "CP1" not in run.stdout


def test_a_suspect_height_stays_out_of_a_list_without_statuses(cli):
    run = cli(LEVELS, "--fields", "id,z", "--tolerance-levelling", "1mm")
    assert run.stdout == "id,z\n"
    assert "not ok, and left out" in run.stderr
