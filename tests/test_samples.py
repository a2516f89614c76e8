"""The samples state the true points that they were computed from."""

import csv
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import resect
from tests.ground import FIGURES

DAY = {"S1": (352.61, 268.45), "S2": (318.27, 455.12), "S3": (236.84, 640.73)}
DAY |= {"F1": (521.39, 480.26), "R1": (60.52, 330.81), "Chimney": (590.44, 215.36)}
DAY |= {"101": (402.15, 391.62), "102": (388.73, 522.48), "103": (262.91, 508.35)}
DAY |= {"104": (248.06, 402.77), "105": (575.82, 548.19), "106": (462.47, 566.03)}


@pytest.mark.parametrize("problem", FIGURES)
def test_each_problem_solves_its_sample(cli, problem):
    path = Path("samples", f"{problem}.yaml")
    true = re.findall(r"(\w) = \((\S+), (\S+)\)", path.read_text())
    run = cli(problem, path)
    assert run.exit_code == 0
    assert run.stdout.splitlines()[-len(true) :] == [f"{n}: x = {x}, y = {y}" for n, x, y in true]


def test_the_network_sample():
    result = resect.solve("samples/network.gkf")
    found = [value for point in result.points for value in (point.x, point.y)]
    assert found == pytest.approx([1265.315, 1290.842, 1190.527, 1610.268], abs=0.01)


@pytest.mark.skipif(os.name != "posix", reason="needs a shell")
def test_the_days_script(tmp_path, monkeypatch, survey_of):
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    subprocess.run(["sh", "samples/day/process.sh", tmp_path], check=True)
    rows = list(csv.DictReader((tmp_path / "points.csv").read_text("utf-8").splitlines()))
    assert {row["id"] for row in rows} == DAY.keys()
    for row in rows:
        north, east = DAY[row["id"]]
        true = pytest.approx((512_000 + east, 5_412_000 + north), abs=0.015, rel=0)
        assert (float(row["x"]), float(row["y"])) == true
    assert "Checked by" in (tmp_path / "protocol.html").read_text("utf-8")
    for ending in ("gsi", "xml", "csv", "xlsx"):
        known = survey_of(lists=[str(tmp_path / f"utm.{ending}")]).known
        assert known["11"] == pytest.approx(5412568.297 + 512285.355j, abs=0.001, rel=0)
    others = ("utm.dxf", "utm.gpkg", "utm.geojson", "day.pdf", "day.csv", "trees.pdf", "trees.csv")
    assert all((tmp_path / name).stat().st_size for name in others)
