"""Other people's networks and instrument files, with answers from gama-local."""

import csv
import io
import json
import math
import os
import re
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from pypdf import PdfReader
from scipy.optimize import least_squares

import resect

CASES = Path(os.environ.get("RESECT_CASES") or "unset")
pytestmark = pytest.mark.skipif(not CASES.is_dir(), reason="RESECT_CASES names no folder")
EXPECTED = json.loads((CASES / "gama/expected.json").read_text()) if CASES.is_dir() else {}
MIRRORED = "Benning82_Distance_fix.gkf"


def without_starts(name, folder):
    def bare(point):
        if re.search(r"""adj\s*=\s*["']\s*xy""", point[0], re.I):
            return re.sub(r"""\s[xy]\s*=\s*["'][^"']*["']""", "", point[0])
        return point[0]

    path = folder / name
    text = (CASES / "gama" / name).read_text("utf-8")
    path.write_text(re.sub(r"<point\s[^>]*>", bare, text), "utf-8")
    return path


@pytest.mark.parametrize("starts", [True, False])
@pytest.mark.parametrize("name", EXPECTED)
def test_network_agrees_with_gama(name, starts, tmp_path):
    expected = EXPECTED[name]
    result = resect.solve(CASES / "gama" / name if starts else without_starts(name, tmp_path))
    found = {point.id: point for point in result.points}
    assert found.keys() == expected["points"].keys()
    for key, true in expected["points"].items():
        point, place = found[key], pytest.approx((true["x"], true["y"]), abs=1e-4, rel=0)
        if name == MIRRORED and not starts:
            assert point.status == "ambiguous"
            assert [each == place for each in point.candidates].count(True) == 1
            continue
        assert (point.x, point.y) == place
        if "sx" in true:
            assert (point.sx, point.sy) == pytest.approx((true["sx"], true["sy"]), 0.01, abs=5e-7)
    redundancy = sum(each["redundancy"] for each in result.adjustments)
    assert redundancy == expected["redundancy"]
    if redundancy:
        squares = sum(
            each["redundancy"] * (each["sigma0"] or 0) ** 2 for each in result.adjustments
        )
        assert (squares / redundancy) ** 0.5 == pytest.approx(expected["sigma0"], rel=0.01)


GENERAL = json.loads((CASES / "gama-general/expected.json").read_text()) if CASES.is_dir() else {}
# Gama reduces its target heights with start heights that are 5 cm off, and is up to 0.73 mm wrong.
CRANE_RUNWAY = "2019-prager.gkf"


@pytest.mark.parametrize("name", GENERAL)
def test_network_in_any_dimension_and_datum_agrees_with_gama(name):
    expected, result = GENERAL[name], resect.solve(CASES / "gama-general" / name)
    assert {point.id for point in result.points} == expected["points"].keys()
    tolerance = 8e-4 if name == CRANE_RUNWAY else 1e-4
    for key, true in expected["points"].items():
        for part, value in true.items():
            near = {"rel": 0.01, "abs": 5e-7} if part[0] == "s" else {"rel": 0, "abs": tolerance}
            assert getattr(result[key], part) == pytest.approx(value, **near), (key, part)
    for key in ("redundancy", "defect"):
        assert sum(each[key] for each in result.adjustments) == expected[key]
    squares = sum(each["redundancy"] * (each["sigma0"] or 0) ** 2 for each in result.adjustments)
    sigma0 = pytest.approx(expected["sigma0"], rel=0.01, abs=1e-3)
    assert ((squares / expected["redundancy"]) ** 0.5 == sigma0) == (name != CRANE_RUNWAY)
    assert not any("spell them alike" in each for each in result.notices)


def test_the_crane_runway_agrees_with_a_general_minimiser():
    path = CASES / "gama-general" / CRANE_RUNWAY
    root, start = ElementTree.parse(path).getroot(), GENERAL[CRANE_RUNWAY]["points"]
    known = {
        each.get("id"): np.array([float(each.get(c)) for c in "xyz"])
        for each in root.findall(".//{*}point[@fix]")
    }
    rough = np.array([[point[c] for c in "xyz"] for point in start.values()])

    def residuals(unknowns):
        points = known | dict(zip(start, rough + unknowns[3:].reshape(-1, 3), strict=True))
        for setup, turn in zip(root.findall(".//{*}obs"), unknowns, strict=False):
            zero = None
            for sight in setup:
                x, y, z = points[sight.get("to").strip()] - points[setup.get("from")]
                z, value = z + float(sight.get("to_dh", 0)), float(sight.get("val"))
                if sight.tag.endswith("distance"):
                    yield (math.hypot(x, y, z) - value) * 1e3 / float(sight.get("stdev", 1))
                    continue
                miss = math.atan2(math.hypot(x, y), z) / math.tau * 400 - value
                if sight.tag.endswith("direction"):
                    miss = math.atan2(y, x) / math.tau * 400 - value
                    zero = round(miss) if zero is None else zero
                    miss = (miss - zero - turn + 200) % 400 - 200
                yield miss * 1e4 / float(sight.get("stdev", 3))

    best = least_squares(lambda u: list(residuals(u)), np.zeros(3 + rough.size), method="lm")
    result = resect.solve(path)
    found = np.array([[result[name].x, result[name].y, result[name].z] for name in start])
    assert found == pytest.approx(rough + best.x[3:].reshape(-1, 3), abs=1e-6, rel=0)


def test_gsi_network_agrees_with_gama():
    result = resect.solve(CASES / "gsi/network.GSI", points=CASES / "gsi/network-control.csv")
    rows = list(csv.DictReader((CASES / "gsi/network-expected.csv").read_text().splitlines()))
    assert len(rows) == len(result.points) == 20
    for row in rows:
        point = result[row["id"]]
        assert abs(complex(point.x - float(row["north"]), point.y - float(row["east"]))) < 1e-3


@pytest.mark.parametrize("name", ["RILIEVO.gsi", "leica_gsi16_gurob.gsi"])
def test_gsi_book_without_station_record_keeps_every_sight(name, survey_of):
    text = (CASES / "gsi" / name).read_text()
    survey = survey_of(CASES / "gsi" / name)
    blocks = [line for line in text.splitlines() if " 21." in line]
    for kind, count in (
        ("direction", len(blocks)),
        ("distance", sum(bool(re.search(r" 31\S+\+0*[1-9]", line)) for line in blocks)),
    ):
        readings = {each.observation: len(each.readings) for each in survey.reductions}
        assert sum(readings.get(o, 1) for o in survey.observations if o.kind == kind) == count
    assert {each.at for each in survey.observations} == {Path(name).stem}
    assert not survey.faults


def test_gsi_list_keeps_every_point(survey_of):
    text = (CASES / "gsi/coords.gsi").read_text()
    survey = survey_of(CASES / "gsi/coords.gsi")
    assert survey.known.keys() == set(re.findall(r"(?m)^\*11\d{4}\+0*(\S+)", text))
    assert survey.known["9001"] == pytest.approx(173419.641 + 698460.332j, abs=0.003, rel=0)


INSTRUMENTS = CASES / "instruments"
RAW = json.loads((INSTRUMENTS / "expected.json").read_text()) if CASES.is_dir() else {}


@pytest.mark.parametrize("name", [name for name in RAW if "points" in RAW[name]])
def test_an_instruments_file_gives_the_instruments_points(name, cli, monkeypatch):
    monkeypatch.chdir(INSTRUMENTS)
    result = json.loads(cli(RAW[name]["args"], "--format", "json").stdout)
    found = {point["id"]: point for point in result["points"]}
    for point, true in RAW[name]["points"].items():
        place = [found[point][axis] for axis in "xyz"[: len(true)]]
        assert math.dist(place, true) <= RAW[name]["tolerance"], point
    assert all(each["passed"] for each in result["comparisons"])


def test_the_real_networks_protocol_is_short_enough_to_sign(cli):
    files = CASES / "gsi/network.GSI", "--points", CASES / "gsi/network-control.csv"
    assert len(PdfReader(io.BytesIO(cli("solve --format pdf", *files).stdout_bytes)).pages) <= 25
