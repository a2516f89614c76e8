"""--each, and several -o. The expected points are the true ones that the angles were made from."""

import cmath
import csv
import json
import math
import os
import signal
import subprocess
import sys
import time

import pytest

from benchmarks import raw_files
from resect.cli import batch
from tests.cli.test_session import on_terminal, posix, process

KNOWN = {"A": 400 + 0j, "B": 500 + 300j, "C": 400 + 600j}


def job(true):
    a, b, c = (math.degrees(cmath.phase(at - true)) for at in KNOWN.values())
    points = ", ".join(f"{name}: [{at.real}, {at.imag}]" for name, at in KNOWN.items())
    return f"points: {{{points}}}\nangles: [{b - a:.7f}d, {c - b:.7f}d]\n"


@pytest.fixture
def jobs(write):
    """Their names sort the other way than they are given."""
    return [write(f"{9 - n}.yaml", job(complex(10 * n, 250))) for n in range(5)]


def test_json_has_a_line_for_each_job_in_the_order_given(cli, jobs):
    run = cli("snellius --each --format json", *jobs)
    lines = [json.loads(each) for each in run.stdout.splitlines()]
    assert [each["job"] for each in lines] == list("98765")
    found = [each["points"][0]["x"] for each in lines]
    assert found == pytest.approx([0, 10, 20, 30, 40], abs=1e-4)
    assert (run.exit_code, run.stderr) == (0, "")


def test_csv_is_one_table_with_a_column_for_the_job(cli, jobs):
    run = cli("snellius --each --format csv", *jobs)
    assert run.stdout.startswith("job,id,x,y,")
    rows = [(row["job"], float(row["x"])) for row in csv.DictReader(run.stdout.splitlines())]
    assert rows == [(str(9 - n), 10 * n) for n in range(5)]


@pytest.mark.parametrize("form", ["text", "json", "csv"])
def test_the_bytes_do_not_depend_on_the_cores(jobs, write, form):
    files = " ".join(map(str, [*jobs, write("broken.yaml", "points: [")]))
    runs = [process(f"snellius --each {files} --format {form} --jobs {n}") for n in (1, 3)]
    assert runs[0].stdout
    assert len({(each.stdout, each.stderr, each.returncode) for each in runs}) == 1


def test_each_document_is_a_job_and_keeps_its_lines(cli, write):
    path = write("all.yaml", job(250j) + "---\npoints: 7\n---\n" + job(20 + 250j))
    run = cli("snellius --each --format csv", path)
    rows = [(row["job"], row["x"]) for row in csv.DictReader(run.stdout.splitlines())]
    assert rows == [("all-1", "0.0000"), ("all-3", "20.0000")]
    assert run.exit_code == 2
    assert "line 4" in run.stderr


def test_a_folder_of_instrument_files_with_a_broken_one(cli, write, tmp_path):
    day = raw_files.day(1)
    files = [write("a.rw5", raw_files.rw5(day)), write("b.sdr", b"\0\1\2")]
    files.append(write("c.sdr", raw_files.sdr(day)))
    (out := tmp_path / "out").mkdir()
    run = cli("solve --each", *files, "-o", out / "{name}.pdf", "-o", out / "{name}.csv")
    assert run.exit_code == 2
    assert "b.sdr" in run.stderr
    assert sorted(os.listdir(out)) == ["a.csv", "a.pdf", "c.csv", "c.pdf"]
    for row in csv.DictReader((out / "c.csv").read_text().splitlines()):
        assert abs(complex(float(row["x"]), float(row["y"])) - day.true[row["id"]][0]) < 0.005


def test_the_exit_status_is_the_worst_jobs(cli, write):
    lengths = "points: {A: [0, 0], B: [0, 100]}\nsetups:\n- {at: P, distances: {A: 70%s}}\n"
    two, none = write("two.yaml", lengths % ", B: 70"), write("none.yaml", lengths % "")
    good = "samples/network.gkf"
    assert cli("solve --each", good, two).exit_code == 3
    assert cli("solve --each", two, none, good).exit_code == 1


def test_a_fault_of_the_program_costs_one_job(cli, jobs, monkeypatch):
    usual = batch.computed
    monkeypatch.setattr(batch, "computed", lambda c, j: 1 / 0 if j.name == "8" else usual(c, j))
    run = cli("snellius --each --format csv --jobs 1", *jobs)
    assert (run.exit_code, len(run.stdout.splitlines())) == (2, 5)
    assert "ZeroDivisionError" in run.stderr


@pytest.mark.parametrize(
    ("output", "told"),
    [("all.txt", "would both write"), ("{name}.yaml", "input"), ("{name}/../x.txt", "folder")],
)
def test_a_clash_stops_the_run_before_anything_is_written(cli, jobs, tmp_path, output, told):
    before = {each: each.read_bytes() for each in tmp_path.iterdir()}
    first = tmp_path / "{name}.log"
    run = cli("snellius --each --format text", *jobs, "-o", first, "-o", tmp_path / output)
    assert (run.exit_code, told in run.stderr) == (2, True)
    assert {each: each.read_bytes() for each in tmp_path.iterdir()} == before


def test_a_name_cannot_lead_out_of_its_folder(cli, tmp_path):
    (tmp_path / "out").mkdir()
    run = cli("snellius --each", f"{tmp_path}/..", "-o", tmp_path / "out/{name}/a.txt")
    assert (run.exit_code, "name '..' cannot" in run.stderr) == (2, True)
    assert not (tmp_path / "a.txt").exists()


@posix
def test_the_known_points_are_read_once(write):
    """A pipe gives its text only once."""
    books = [write(f"{n}.csv", f"station,target,azimuth,distance\nA,P,0d,{n}\n") for n in (5, 7)]
    line = f"solve --each {books[0]} {books[1]} --points - --format csv"
    rows = process(line, input=b"id,north,east\nA,100,200\n").stdout.decode().splitlines()
    assert [row["x"] for row in csv.DictReader(rows)] == ["105.0000", "107.0000"]


@pytest.mark.parametrize(
    "line", ["solve samples/raw/day.rw5 --heights", "snellius samples/snellius.yaml"]
)
def test_several_outputs_equal_those_of_single_runs(cli, tmp_path, line):
    endings, env = ("txt", "csv", "html", "svg", "xml"), {"SOURCE_DATE_EPOCH": "1"}
    cli(line, *(e for ending in endings for e in ("-o", tmp_path / f"all.{ending}")), env=env)
    for ending in endings:
        cli(line, "-o", alone := tmp_path / f"alone.{ending}", env=env)
        assert (tmp_path / f"all.{ending}").read_bytes() == alone.read_bytes()


@posix
def test_a_terminal_gets_a_table_of_the_jobs(jobs, write, tmp_path):
    broken = write("broken.yaml", "points: [")
    shown = on_terminal(f"snellius --each {jobs[0]} {broken} -o {tmp_path}/{{name}}.txt")
    table = shown[shown.rindex("Job") :].splitlines()
    assert table[0].split()[:2] == ["Job", "ok"]
    assert [row.split()[:2] for row in table if row.split()[:1] == ["9"]] == [["9", "1"]]
    assert any(row.split()[:1] == ["broken"] for row in table)


@posix
@pytest.mark.parametrize("sent", [signal.SIGINT, signal.SIGTERM])
def test_an_interruption_leaves_whole_files_and_no_process(write, tmp_path, sent):
    path = write("all.yaml", "---\n".join([job(250j)] * 3000))
    (out := tmp_path / "out").mkdir()
    line = ["snellius", "--each", path, "--jobs", "2", "-o", out / "{name}.json"]
    with subprocess.Popen([sys.executable, "-m", "resect", *line], start_new_session=True) as run:
        while not list(out.glob("*.json")) and run.poll() is None:
            time.sleep(0.01)
        run.send_signal(sent)
    assert run.returncode == 130
    with pytest.raises(ProcessLookupError):
        os.killpg(run.pid, 0)
    assert all(json.loads(each.read_text())["points"] for each in out.iterdir())
