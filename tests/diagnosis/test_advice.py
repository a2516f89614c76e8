"""Following a message's advice ends that message."""

import cmath
import json
import math
import re
import shlex

import pytest

from benchmarks import mistakes
from benchmarks.field import linear_model, surveys
from benchmarks.mistakes import GON, Day, free_stations, network, traverse


def run(cli, day, folder, *options):
    day.solve(folder)
    points = [f"-p{name}={at.real},{at.imag}" for name, at in day.listed.items()]
    return json.loads(cli("solve --format json", folder / "book.csv", *points, *options).stdout)


def assert_quiet(result):
    assert (result["findings"], result["warnings"]) == ([], [])
    assert {point["status"] for point in result["points"]} == {"ok"}


@pytest.mark.parametrize(
    "mistake",
    [
        mistakes.wrong_distance,
        mistakes.swapped_axes,
        mistakes.scale_400_ppm,
        mistakes.constant_30_mm,
    ],
)
def test_the_option_in_a_finding_ends_it(mistake, cli, tmp_path):
    mistake(day := Day(free_stations, 4))
    message = run(cli, day, tmp_path)["findings"][0]["message"]
    option = re.search(r"--(?:exclude|axes|scale|constant)[= ][\w:.-]*\w", message)[0]
    assert_quiet(run(cli, day, tmp_path, *option.split()))


@pytest.mark.parametrize("layout", [free_stations, traverse, network])
@pytest.mark.parametrize("control", [0.015, 0.08])
def test_the_advised_deviations_fit(layout, control, cli, tmp_path):
    day = Day(layout, 2, control=control)
    stated = ["--sigma=1mgon", "--sigma-distance=3mm+2ppm", "--centring=0", "--sigma-control=0"]
    for options in ([], stated):
        result = run(cli, day, tmp_path, *options)
        told = [each["message"] for each in result["findings"]] + result["notices"]
        if advice := re.search(r"give (--\S+ \S*\w(?: --\S+ \S*\w)*)", " ".join(told)):
            after = run(cli, day, tmp_path, *options, *shlex.split(advice[1]))
            assert "deviations" not in [each["cause"] for each in after["findings"]]
            assert not any(advice[1] in each for each in after["notices"])
        else:
            assert result["findings"][0]["cause"] in ("control", "scale", "constant")


def test_ordinary_misfit_is_ok_and_its_notice_ends_with_its_options(cli, tmp_path):
    day = Day(free_stations, 2, control=0.012)
    result = run(cli, day, tmp_path)
    assert_quiet(result)
    (notice,) = result["notices"]
    after = run(cli, day, tmp_path, *re.search(r"give (.*)\.$", notice)[1].split())
    assert_quiet(after)
    assert "widened" not in {each["source"] for each in after["deviations"].values()}


def swap_names(day, finding):
    for at in {row[0] for row in day.rows}:
        if f"at {at}" in finding["message"] or f"from {at}" in finding["message"]:
            one, other = (row for row in day.checked(at) if row[1] in finding["points"])
            one[1], other[1] = other[1], one[1]


def rename(day, finding):
    next(row for row in day.rows if row[1] == finding["points"][0])[1] = "Pother"


def state_gon(day, _):
    day.unit = "gon"


def take_as_feet(day, finding):
    for row in day.rows:
        row[3] *= finding["size"]


def move_back(day, finding):
    ways = {"north": 1, "east": 1j, "south": -1, "west": -1j}
    for size, unit, way in re.findall(r"([\d.]+) (m+) too far (\w+)", finding["message"]):
        day.listed[finding["points"][0]] -= float(size) / 1000 ** (len(unit) - 1) * ways[way]


def turn_back(day, finding):
    book = day.rows
    line = int(re.search(r"line (\d+)", finding["message"])[1]) - 2 + (finding["cause"] != "face")
    for row in (row for row in book[line:] if row[0] == finding["points"][0]):
        row[2] -= math.radians(finding["size"])


def moved_point(day):
    day.listed["K2"] += cmath.rect(0.4, 0.8)
    return [("control", ["K2"])]


def turned_after_two(day):
    for row in [each for each in day.rows if each[0] == "S1"][2:]:
        row[2] += 0.5 * GON
    return [("orientation", ["S1"])]


@pytest.mark.parametrize(
    ("mistake", "cure"),
    [
        (mistakes.swapped_names, swap_names),
        (mistakes.one_name_for_two_shots, rename),
        (mistakes.gon_as_degrees, state_gon),
        (mistakes.feet, take_as_feet),
        (moved_point, move_back),
        (turned_after_two, turn_back),
        (mistakes.face_two, turn_back),
    ],
)
def test_the_correction_in_a_finding_ends_it(mistake, cure, cli, tmp_path):
    ((cause, _),) = mistake(day := Day(free_stations, 4))
    cure(day, next(e for e in run(cli, day, tmp_path)["findings"] if e["cause"] == cause))
    assert_quiet(run(cli, day, tmp_path))


def correct_hi(survey, finding):
    for row, vertical in survey.verticals.items():
        vertical.hi -= finding.size * (survey.rows[row].at == finding.points[0])


def correct_ht(survey, finding):
    station = re.search(r"(?:pole at|sight) (\w+)", finding.message)[1]
    for row, vertical in survey.verticals.items():
        sight = survey.rows[row]
        vertical.ht -= finding.size * (sight.at == station and sight.to in finding.points)


def correct_zeniths(survey, finding):
    for vertical in survey.verticals.values():
        vertical.zenith -= math.radians(finding.size)


def correct_benchmark(survey, finding):
    survey.benchmarks[finding.points[0]] -= finding.size


def correct_section(survey, finding):
    next(e for e in survey.sections if tuple(e[:2]) == finding.points)[2] -= finding.size


@pytest.mark.parametrize(
    ("name", "number", "cure"),
    [
        ("wrong_hi", 1, correct_hi),
        ("stale_ht", 0, correct_ht),
        ("spatial_ht", 0, correct_ht),
        ("index_error", 1, correct_zeniths),
        ("wrong_benchmark", 0, correct_benchmark),
        ("staff_reading", 0, correct_section),
    ],
)
def test_the_correction_of_a_height_ends_its_finding(name, number, cure, tmp_path):
    survey = linear_model.plant(name, number)[0]
    before = surveys.solve(survey, tmp_path, heights=True)
    assert before.summary["heights"]["suspect"] > 0
    cure(survey, before.findings[0])
    after = surveys.solve(survey, tmp_path, heights=True)
    assert (after.findings, after.summary["heights"]["suspect"]) == ((), 0)
