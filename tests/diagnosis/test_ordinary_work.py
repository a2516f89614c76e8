"""Good work is ok with honest ellipses, and a mistake casts doubt as far as it reaches."""

import io
import json
from pathlib import Path

import numpy as np
import pytest
from pypdf import PdfReader

import resect
from benchmarks import books, field
from benchmarks.field import planted, surveys
from benchmarks.mistakes import Day, free_station, free_stations

EXACT = {"sigma": "1mgon", "sigma_distance": "3mm+2ppm", "centring": 0, "sigma_control": 0}
CASES = "tests/cases/verdict"


@pytest.mark.parametrize("kind", [each for each in surveys.KINDS if not each.startswith("long")])
def test_good_work_is_not_doubted(kind, tmp_path):
    assert field.good_work(kind, range(3), tmp_path, {planted.PLANE: [], planted.HEIGHT: []})[1]


@pytest.mark.parametrize("mistake", planted.MISTAKES)
def test_a_mistake_is_named_and_spares_the_bystanders(mistake, tmp_path):
    (silent, *_), holds = field.bad_work(mistake, range(3), tmp_path)
    assert (silent, holds) == ("0", True)


def test_widened_ellipses_hold_the_truth_and_strict_ones_do_not(tmp_path):
    shares = []
    for options in ({}, EXACT):
        inside = []
        for number in range(15):
            survey = surveys.build("street", number)
            result = surveys.solve(survey, tmp_path, heights=False, **options)
            inside += [each[4] <= 2.448 for each in field.misses(survey, result, planted.PLANE)]
        shares.append(np.mean(inside))
    assert shares[0] > 0.85 > 0.5 > shares[1]


def test_widening_changes_no_coordinate_and_no_stated_deviation(tmp_path):
    day = Day(free_stations, 2, control=0.012)
    strict, usual = day.solve(tmp_path, **EXACT), day.solve(tmp_path, sigma="1mgon")
    assert [(p.x, p.y) for p in usual.points] == [(p.x, p.y) for p in strict.points]
    assert (usual.summary["points"]["ok"], strict.summary["points"]["suspect"]) == (6, 6)
    assert usual.deviations["sigma"] == {"value": pytest.approx(0.0009), "source": "stated"}
    assert usual.deviations["sigma_control"]["source"] == "widened"
    assert 0.005 < usual.deviations["sigma_control"]["value"] <= 0.02
    assert {each["source"] for each in strict.deviations.values()} == {"stated"}


def test_work_that_fits_the_defaults_keeps_its_ellipses(tmp_path):
    day = Day(free_stations, 4)
    usual = day.solve(tmp_path)
    strict = [each.ellipse.a for each in day.solve(tmp_path, **EXACT).points]
    assert [each.ellipse.a for each in usual.points] == pytest.approx(strict)
    assert usual.deviations["sigma_distance"] == {"value": 0.003, "ppm": 2, "source": "default"}
    assert usual.notices == ()


def test_a_tolerated_mistake_is_told_and_enters_the_ellipse(tmp_path):
    day = Day(free_station, 4)
    clean = day.solve(tmp_path)["S0"]
    day.listed["K1"] += 0.08 + 0.08j
    assert day.solve(tmp_path, tolerance="5mm")["S0"].status == "suspect"
    result = day.solve(tmp_path, tolerance="200mm")
    point = result["S0"]
    assert (point.status, result.findings[0].points) == ("ok", ("K1",))
    moved = abs(complex(point.x - clean.x, point.y - clean.y))
    assert 2.448 * clean.ellipse.a < moved < 2.448 * point.ellipse.b
    assert "K1" in result.summary["message"] and "tolerance" in result.warnings[0]


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("ordinary-free-station", ""),
        ("ordinary-traverse", "--heights"),
        ("ordinary-levelling", ""),
        ("drift-near-and-far", "--tolerance 300mm"),
    ],
)
@pytest.mark.parametrize("form", ["text", "html"])
def test_no_table_says_failed_above_sound_points(name, options, form, cli):
    files = f"{CASES}/{name}/book.csv --points {CASES}/{name}/control.csv"
    shown = cli(f"solve {files} {options} --protocol --format {form}").stdout
    assert "(suspect)" not in shown and "FAILED" not in shown and "BEYOND" not in shown


def test_one_line_ends_the_text_opens_the_pdf_and_is_in_the_json(cli):
    call = f"solve {CASES}/wrong-hi/book.csv --points {CASES}/wrong-hi/control.csv --heights"
    summary = json.loads(cli(f"{call} --format json").stdout)["summary"]
    assert list(summary["heights"]) == ["ok", "weak", "suspect", "ambiguous", "unsolved"]
    assert f"{summary['heights']['suspect']} suspect. Look first at the" in summary["message"]
    assert " ".join(cli(call).stdout.split()).endswith(summary["message"])
    first = PdfReader(io.BytesIO(cli(f"{call} --format pdf").stdout_bytes)).pages[0].extract_text()
    assert first.index("Points:") < first.index("Warning")


def test_a_classical_command_marks_an_unchecked_point(cli):
    shown = cli("snellius samples/snellius.yaml").stdout
    assert " ok*\n" in shown and "Points: 1 ok (1 unchecked)." in shown


def test_a_bare_sigma_in_degrees_keeps_its_meaning_with_a_warning():
    result = resect.snellius([(11, 6), (5, 3), (3, 2)], [45, 30], unit="dms", sigma=5)
    assert result.deviations["sigma"]["value"] == pytest.approx(5)
    assert "5s" in result.warnings[0]


def test_chance_in_a_large_network_is_no_second_mistake(tmp_path):
    """Of 16,000 good observations, one will be four deviations off."""
    book, _, control = books.grid(tmp_path, 45)
    lines = Path(book).read_text().splitlines()
    *sight, length = lines[4000].split(",")
    lines[4000] = ",".join([*sight, f"{float(length) + 0.05:.4f}"])
    Path(book).write_text("\n".join(lines))
    result = resect.solve(book, points=control)
    assert [(each.cause, list(each.points)) for each in result.findings] == [("sight", sight[:2])]
    assert {each.status for each in result.points} == {"ok"}
