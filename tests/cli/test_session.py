import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import resect
from resect.cli import output
from tests.terminal import received

WALEK = "snellius -p 1=11,6 -p 2=5,3 -p 3=3,2"
JOB = "snellius samples/snellius.yaml"
TWO_ROOTS = "gegenschnitt -p 400,0 -p 300,300 -p 400,600 -a 45d -a 315d"
WEAK = "snellius -p 0,0 -p 0,100 -p 100,100 -a 314.9d -a 314.9d"
posix = pytest.mark.skipif(os.name != "posix", reason="needs pipes, terminals and devices")


def process(line, *flags, env=None, **streams):
    command = [sys.executable, *flags, "-m", "resect", *line.split()]
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    return subprocess.run(command, env=os.environ | (env or {}), check=False, **streams)


def on_terminal(line, env=None, python=("-m", "resect")):
    """All that a terminal receives."""
    return received([sys.executable, *python, *line.split()], env or {})[1]


def test_gabriellis_example_ends_with_its_result(cli):
    run = cli(
        "snellius --axes sw --method gabrielli -p 1=-111044.47,-18152.68 -p 2=-112370.96,-18755.73"
        " -p 3=-111178.68,-20272.86 -a 125-05-53 -a 114-06-42"
    )
    assert run.stdout.splitlines()[-1] == "P: x = -111643.571, y = -18834.721"
    assert (run.exit_code, run.stderr) == (0, "")


@pytest.mark.parametrize(
    "sights",
    [
        "-a 45d -a 30d",
        "-a 50 -a 33.33333 --unit gon",
        "-a P:2:3=30d -a P:1:2=45d",
        "-a P:3:1=285d -a P:2:1=-45d",
        "-d P:3=65d -d P:1=350d -d P:2=35d",
    ],
)
def test_every_way_to_type_a_figure(cli, sights):
    head, row = cli(f"{WALEK} {sights} --format csv").stdout.splitlines()
    assert head == "id,x,y,sx,sy,figure,status,message"
    assert row.startswith("P,5.6815,-1.3141,")


def test_points_with_decimal_commas_and_from_a_list(cli, write):
    points = write("list.csv", "2,5,3\n9,0,0\n3,3,2")
    run = cli("snellius -p 1=11,0;6,0 -p 2 -p 3 -a 45d -a 30d --decimals 2 --points", points)
    assert run.stdout.endswith("x = 5.68, y = -1.31\n")


def test_the_json_contract(cli):
    record = json.loads(cli(f"{WALEK} -a 45d -a 30d --format json --unit gon --lang de").stdout)
    assert (record["format"], record["axes"], record["adjustments"]) == (1, "ne", [])
    (point,), (protocol,) = record["points"], record["protocols"]
    assert point.keys() >= {"id", "status", "figure", "message", "x", "y", "sx", "sy", "candidates"}
    assert (point["status"], point["figure"], point["message"]) == ("ok", "snellius", None)
    assert point["ellipse"].keys() == {"a", "b", "bearing"}
    assert (protocol["method"], protocol["points"]) == ("walek", ["P"])
    assert protocol["steps"][0].keys() >= {"symbol", "formula", "kind", "value"}
    assert [step["value"] for step in protocol["steps"][:7]] == pytest.approx(
        [11, 6, 5, 3, 3, 2, 45]
    )
    assert protocol["controls"][0].keys() >= {"name", "difference", "tolerance", "passed"}
    record = json.loads(cli("solve samples/network.gkf --format json").stdout)
    (adjustment,) = record["adjustments"]
    assert adjustment.keys() >= {"points", "redundancy", "sigma0", "passed"}
    assert adjustment["observations"][0].keys() >= {"kind", "at", "to", "residual", "suspect"}


def test_solve_gives_protocols_only_when_asked(cli):
    for flag, count in (("", 0), ("--protocol", 1)):
        run = cli(f"solve samples/marek.yaml --format json {flag}")
        assert len(json.loads(run.stdout)["protocols"]) == count


def test_angles_print_as_entered_and_unit_only_converts(cli):
    assert "79.11629  gon" in cli(JOB).stdout
    for run in (cli(f"{JOB} --unit dms"), cli(JOB, env={"RESECT_UNIT": "dms"})):
        assert "71°12′16.8″" in run.stdout
        assert run.stdout.endswith("x = 5204.118, y = 2561.432\n")


def test_axes_only_convert_a_file_that_states_its_own(cli):
    assert cli(JOB, env={"RESECT_AXES": "ws"}).stdout.endswith("x = -2561.432, y = -5204.118\n")


def test_names_stay_text(cli):
    run = cli(f"{WALEK} -a 300:1:2=45d -a 300:2:3=30d")
    assert run.stdout.splitlines()[-1].startswith("300: ")


@pytest.mark.parametrize(
    ("line", "status", "told"),
    [
        (WEAK, 0, "danger circle"),
        (f"{WEAK} --strict", 1, "danger circle"),
        (WEAK.replace("314.9", "315"), 1, "danger circle"),
        (TWO_ROOTS, 3, "--near"),
        (f"{TWO_ROOTS} --near 100,300", 0, "ruled out"),
        (f"{WALEK} -a 45 -a 30", 2, "--unit"),
        (f"{WALEK} -a 45d", 2, "needs 2 angles"),
        (f"{WALEK} -a 45d -a 30d -a 10d", 2, "with their points"),
        ("resection", 2, "'resect snellius' or 'resect solve'"),
        ("stakout", 2, "Did you mean 'resect stakeout'?"),
        ("samples/hansen.yaml", 2, "Did you mean 'resect solve samples/hansen.yaml'?"),
        ("solve -p A=0,0 -p B=5,0 --distance A:B=5", 0, "no new point to compute"),
        (f"{WALEK} -d P:1=0d -d P:2=45d -d P:4=75d", 2, "not the figure"),
        ("snellius -p 0,0 -p 0,0 -p 5,5 -a 45d -a 30d", 2, "A and B coincide"),
        ("snellius -p nan,0 -p 1,0 -p 5,5 -a 45d -a 30d", 2, "-p nan,0: Cannot read 'nan'"),
        ("snellius -p 1,5,2,5", 2, "decimal commas"),
        ("snellius samples/hansen.yaml", 2, "Run 'resect hansen'"),
        ("snellius nowhere.yaml", 2, "nowhere.yaml: The file cannot be read: no such file"),
        (f"{JOB} --sigma 0g", 2, "--sigma: '0g' is not a valid standard deviation"),
        (f"{JOB} --centring 2", 2, "Write it like 2mm"),
        (f"{JOB} -o result.docx", 2, "cannot write .docx"),
        ("solve samples/network.gkf --exclude B:A", 2, "Did you mean A:B?"),
        ("solve samples/day/morning.csv", 2, "--points"),
    ],
)
def test_exit_status_and_message(cli, line, status, told):
    run = cli(line)
    assert run.exit_code == status
    assert told in run.stderr
    assert (run.stdout == "") == (status == 2)


def test_standard_input_is_recognised_by_its_content(cli):
    for sample in ("marek.yaml", "network.gkf", "day/morning.csv"):
        line, path = "solve --points samples/day/control.csv --format csv", Path("samples", sample)
        assert cli(line, "-", stdin=path.read_bytes()).stdout == cli(line, path).stdout != ""


def test_output_never_replaces_an_input(cli, write):
    job = write("job.yaml", before := Path("samples/snellius.yaml").read_bytes())
    assert "is an input" in cli("snellius", job, "-o", job).stderr
    assert job.read_bytes() == before


@pytest.mark.parametrize(
    ("trouble", "status"), [(OSError(28, "No space left on device"), 2), (KeyboardInterrupt(), 130)]
)
def test_output_is_written_whole_or_not_at_all(cli, write, monkeypatch, trouble, status):
    def fail(_):
        raise trouble

    monkeypatch.setattr(output.os, "fsync", fail)
    target = write("result.csv", "yesterday")
    assert cli(JOB, "-o", target).exit_code == status
    assert [path.read_text() for path in target.parent.iterdir()] == ["yesterday"]


@posix
def test_closed_pipe():
    reader, writer = os.pipe()
    os.close(reader)
    run = process(JOB, stdout=writer)
    os.close(writer)
    assert (run.returncode, run.stderr) == (0, b"")


@pytest.mark.parametrize("encoding", ["ascii", "cp437", "cp1252"])
def test_legacy_console(encoding):
    run = process(f"{JOB} --method all --unit dms --lang de", env={"PYTHONIOENCODING": encoding})
    text = run.stdout.decode(encoding)
    assert text.splitlines()[-1] == "P: x = 5204.118, y = 2561.432"
    assert "\\" not in text
    assert "?" not in text


@posix
def test_colour_only_on_a_terminal_that_wants_it():
    assert "\x1b[" in on_terminal(JOB)
    assert "\x1b" not in on_terminal(JOB, {"NO_COLOR": "1"})
    assert b"\x1b" not in process(JOB).stdout


@posix
def test_no_pdf_on_a_terminal():
    assert on_terminal(f"{JOB} --format pdf").startswith("Error: PDF is not written")


@posix
def test_progress_shows_on_a_terminal():
    code = "from resect.cli import main, terminal; terminal._PATIENCE = 0; main()"
    assert "\rreading, 0 s" in on_terminal("solve samples/network.gkf", python=("-c", code))


@pytest.mark.parametrize(
    ("form", "unwanted"),
    [("text", "numpy yaml typst"), ("json", "numpy yaml rich"), ("csv", "numpy yaml rich")],
)
def test_heavy_libraries_load_only_where_needed(form, unwanted):
    run = process(f"{WALEK} -a 45d -a 30d --format {form}", "-X", "importtime")
    loaded = {line.rpartition("|")[2].strip() for line in run.stderr.decode().splitlines()}
    assert "click" in loaded
    assert loaded.isdisjoint(unwanted.split())


def test_version_and_completion():
    assert process("--version").stdout.split() == [b"resect", resect.__version__.encode()]
    words = {"COMP_WORDS": "resect snellius --method g", "COMP_CWORD": "3"}
    assert b"gabrielli" in process("", env={"_RESECT_COMPLETE": "bash_complete", **words}).stdout


@pytest.mark.parametrize("name", ["result.xyz", "result.dat", "result.docx"])
def test_an_unknown_ending_is_an_error_unless_the_format_is_named(name, cli, tmp_path):
    line = "snellius samples/snellius.yaml -o"
    run = cli(line, tmp_path / name)
    assert (run.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert "--format" in run.stderr
    assert cli(line, tmp_path / name, "--format", "csv").exit_code == 0


@pytest.mark.skipif(os.name != "posix", reason="needs a shell")
def test_a_closed_standard_output_is_an_error():
    line = f"'{sys.executable}' -m resect snellius samples/snellius.yaml >&-"
    run = subprocess.run(line, shell=True, capture_output=True, text=True)
    assert (run.returncode, "Standard output is closed" in run.stderr) == (2, True)
