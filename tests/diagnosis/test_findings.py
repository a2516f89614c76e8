"""One planted mistake in a made-up survey: its cause is named, and nothing wrong stays ok."""

import cmath
import math
import re

import numpy as np
import pytest
from scipy.stats import chi2

import resect
from benchmarks import mistakes
from benchmarks.mistakes import GON, Day, free_station, free_stations, network, traverse
from tests.ground import MGON, Ground, lattice, place


def miss(day, point):
    return abs(place(point) - day.true[point.id])


def on_command_line(cli, day, folder, *options, env=None):
    day.solve(folder)
    points = [f"-p{name}={at.real},{at.imag}" for name, at in day.listed.items()]
    return cli("solve", folder / "book.csv", *points, *options, env=env)


@pytest.mark.parametrize("layout", [free_stations, network])
@pytest.mark.parametrize("mistake", mistakes.MISTAKES)
def test_the_cause_is_named(mistake, layout, tmp_path):
    verdict = mistakes.trial(mistake, layout, 1, tmp_path)
    assert (verdict.named, verdict.silent) == (True, False)


@pytest.mark.parametrize("layout", mistakes.LAYOUTS)
def test_a_clean_survey_has_no_findings(layout, tmp_path):
    result = Day(layout, 4).solve(tmp_path)
    assert (result.findings, {point.status for point in result.points}) == ((), {"ok"})


def test_stations_that_see_one_bad_point_give_one_finding_and_are_solved_without_it(tmp_path):
    day = Day(free_stations, 0)
    day.listed["K2"] += 100j
    result = day.solve(tmp_path)
    (finding,) = result.findings
    assert (finding.cause, finding.points, finding.rivals) == ("control", ("K2",), False)
    assert finding.size == pytest.approx(100, abs=0.01)
    assert "too far east" in finding.message
    assert [point.id for point in result.points] == ["S0", "PS0", "S1", "PS1", "S2", "PS2"]
    assert all(miss(day, each) < 0.015 and each.status == "suspect" for each in result.points)


@pytest.mark.parametrize("witnesses", [0, 400])
def test_an_unchecked_figure_on_a_bad_known_point_is_suspect(witnesses, tmp_path, monkeypatch):
    monkeypatch.setattr("resect.diagnosis.contradictions._WITNESSES", witnesses)
    day = Day(free_stations, 0)
    day.listed["K2"] += 0.09
    day.true["T"] = day.true["S0"] + 25
    angle = [cmath.phase(day.true[name] - day.true["T"]) for name in ("K1", "K2", "K3")]
    directions = [("T", f"K{i}", f"{each:.9f}rad") for i, each in enumerate(angle, 1)]
    assert day.solve(tmp_path, directions=directions)["T"].status == "suspect"


def test_a_name_for_two_shots_loses_no_other_point(tmp_path):
    day = Day(traverse, 0)
    next(row for row in day.rows if row[1] == "PS3")[1] = "PS1"
    result = day.solve(tmp_path)
    assert result["PS1"].status == "ambiguous"
    found = [complex(*each) for each in result["PS1"].candidates]
    assert found == pytest.approx([day.true["PS1"], day.true["PS3"]], abs=0.03)
    assert all(miss(day, each) < 0.03 for each in result.points if each.id != "PS1")


def test_causes_that_the_data_cannot_tell_apart_are_rivals(tmp_path):
    day = Day(free_station, 0)
    day.listed["K1"] += 3 + 4j
    findings = day.solve(tmp_path).findings
    assert [(each.cause, each.rivals) for each in findings] == [("control", True), ("sight", True)]
    assert "To tell which" in findings[0].message
    assert "--exclude" not in findings[0].message


def knocked():
    """The circle turns after the last check, which only the closing sight shows."""
    day = Day(free_station, 0)
    day.rows.append([*day.rows[0]])
    day.rows[-1][2] += 0.1 * GON
    day.rows[-2][2] += 0.1 * GON
    return day


def test_a_closing_sight_shows_a_turned_circle_and_is_not_advised_away(tmp_path):
    result = knocked().solve(tmp_path)
    first = result.findings[0]
    assert (first.cause, first.size) == ("orientation", pytest.approx(0.09, abs=0.004))
    assert "after the sight to K4" in first.message
    assert not any("--exclude" in each.message for each in result.findings)
    assert result["PS0"].status == "suspect"


def test_shots_after_a_turned_circle_stay_suspect_without_the_sight_that_shows_it(tmp_path):
    result = knocked().solve(tmp_path, exclude=[("S0", "K0")])
    assert (result["S0"].status, result["PS0"].status) == ("ok", "suspect")
    assert result.findings[0].cause == "orientation"


def test_a_shot_between_the_last_good_sight_and_the_first_turned_one_is_suspect():
    known = {"A": 0j, "B": 200j, "C": 150 + 9j, "D": -90 - 170j, "E": -210 + 40j}
    ground = Ground().add({**known, "O": 20 - 9j, "P": 30 + 5j}, known)
    ground.sight("A", *"OBCPDE", distances=True)
    for row in ground.directions[-2:]:
        row[2] += GON
    result = ground.solve()
    assert [each.cause for each in result.findings] == ["orientation"]
    assert (result["O"].status, result["P"].status) == ("ok", "suspect")


def test_no_exclusion_is_advised_that_takes_the_last_checks():
    ground = Ground().add({"A": 100 + 10j, "B": -40 + 90j, "C": -20 - 120j, "S": 5j}, "ABC")
    ground.sight("S", *"ABC", distances=True).distances[0][2] += 5
    (finding,) = ground.solve().findings
    assert (finding.cause, "--exclude" in finding.message) == ("sight", False)


@pytest.mark.parametrize(("row", "status"), [(0, "ok"), (2, "ok"), (4, "suspect")])
def test_without_a_wrong_direction_shots_are_in_doubt_only_if_it_was_the_last(
    row, status, tmp_path
):
    day = Day(free_station, 0)
    day.rows[row][2] += GON
    assert day.solve(tmp_path, exclude=[day.rows[row][:2]])["PS0"].status == status


def test_the_advised_exclusion_clears_the_survey(tmp_path):
    day = Day(free_station, 0)
    day.rows[1][3] += 1
    (finding,) = day.solve(tmp_path).findings
    assert "--exclude S0:K1" in finding.message
    result = day.solve(tmp_path, exclude=[("S0", "K1")])
    assert (result.findings, {point.status for point in result.points}) == ((), {"ok"})


def test_swapped_axes_cannot_be_excluded_away():
    ground = Ground().add({"A": 100 + 10j, "B": -40 + 90j, "C": -20 - 120j, "S": 5j}, "ABC")
    ground.sight("S", *"ABC", distances=True)
    ground.known = {name: xy[::-1] for name, xy in ground.known.items()}
    for exclude in ([], [("S", "C")]):
        result = ground.solve(exclude=exclude)
        assert (result.findings[0].cause, result["S"].status != "ok") == ("axes", True)


def test_shots_are_suspect_when_their_backsight_distance_fails():
    ground = Ground().add({"A": 0j, "B": 200j, "P": 30 + 5j}, "AB")
    ground.sight("A", "B", "P", distances=True).distances[0][2] += 3
    assert ground.solve()["P"].status == "suspect"


@pytest.mark.parametrize("mistake", [mistakes.constant_30_mm, mistakes.scale_400_ppm])
def test_a_cause_of_the_whole_survey_waits_for_its_option(mistake, cli, tmp_path):
    day = Day(free_stations, 4)
    mistake(day)
    result = day.solve(tmp_path)
    assert "suspect" in {point.status for point in result.points}
    assert all(miss(day, point) < 0.03 for point in result.points if point.status == "ok")
    option = re.search(r"(--\w+[= ]\S+) the distances fit", result.findings[0].message)[1]
    assert on_command_line(cli, day, tmp_path, *option.split(), "--strict").exit_code == 0


def test_a_gross_constant_is_not_applied_unasked(tmp_path):
    day = Day(free_stations, 4)
    for row in day.rows:
        row[3] += 0.1
    result = day.solve(tmp_path)
    assert result.findings[0].cause == "constant"
    assert abs(place(result["PS0"]) - place(result["S0"])) == pytest.approx(
        day.rows[5][3], abs=1e-3
    )


def test_readings_over_360_degrees_that_fit_are_degrees(write):
    book = write("a.csv", "station,target,Hz [deg],distance\nA,B,300,\nA,C,390,\nA,P,10,40\n")
    result = resect.solve(book, points={"A": (0, 0), "B": (100, 0), "C": (0, 100)})
    assert (result.findings, result["P"].status) == ((), "ok")


def test_readings_over_360_degrees_need_no_adjustment(write):
    book = write("a.csv", "station,target,Hz [deg],distance\nA,B,10,\nA,P,385.2,40\n")
    result = resect.solve(book, points={"A": (0, 0), "B": (100, 0)})
    assert (result.findings[0].cause, result["P"].status) == ("angle-unit", "suspect")
    assert "line 3" in result.findings[0].message


@pytest.mark.parametrize(
    ("name", "value"),
    [("sigma", "4mgon"), ("sigma-distance", "9mm"), ("centring", "3mm"), ("sigma-control", "8mm")],
)
def test_the_environment_states_deviations(name, value, cli):
    line = "solve samples/heights/book.csv --points samples/heights/control.csv --format csv"
    stated = cli(line, env={f"RESECT_{name.upper().replace('-', '_')}": value}).stdout
    assert stated == cli(line, f"--{name}", value).stdout != cli(line).stdout


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize("mistake", mistakes.MISTAKES)
def test_every_finding_can_be_printed(mistake, language, cli, tmp_path):
    day = Day(free_stations, 3)
    mistake(day)
    page = on_command_line(cli, day, tmp_path, "--format=html", "--lang", language).stdout
    assert re.search(
        {"en": "likeliest blunder|gross error", "de": "Ursache|[Gg]rob"}[language], page
    )


def test_a_blunder_in_the_heights_is_a_finding_too(write):
    rows = "A,B,1,500\nB,C,1,500\nC,A,-2,500\nA,D,3,500\nD,B,-2,500\nD,C,-0.9,500\n"
    result = resect.solve(
        write("a.csv", "from,to,dh,length\n" + rows), points=write("b.csv", "id,z\nA,0\n")
    )
    (finding,) = result.findings
    assert (finding.cause, finding.points, finding.size) == (
        "sight",
        ("D", "C"),
        pytest.approx(0.1),
    )


RESECTION = {"A": 900 + 100j, "B": 300 + 800j, "C": -700 + 500j, "D": 150 - 1200j, "S": 40j}


@pytest.mark.parametrize("distances", [False, True])
def test_reliability_agrees_with_a_search_over_single_errors(distances):
    """An error in a known point is tried in every direction, and one in each observation."""
    result = Ground().add(RESECTION, "ABCD").sight("S", *"ABCD", distances=distances).solve()
    lines = np.array([RESECTION[name] - RESECTION["S"] for name in "ABCD"])
    across, along = 1j / lines.conj() / MGON, lines / abs(lines) / (0.003 + 2e-6 * abs(lines))
    gradients = np.concatenate([across, along][: 1 + distances])
    count = len(gradients)
    design = np.stack([gradients.real, gradients.imag, np.arange(count) < 4], axis=1)
    errors = list(np.eye(count))
    for target in range(4):
        for turn in np.linspace(0.001, math.pi, 2000):
            errors.append(
                (gradients.conj() * cmath.rect(1, turn)).real * (np.arange(count) % 4 == target)
            )
    shifts, seen, *_ = np.linalg.lstsq(design, np.transpose(errors), rcond=None)
    bound = chi2.isf(0.005 / count, 1) ** 0.5 + 0.84
    assert result["S"].reliability == pytest.approx(
        bound * max(np.hypot(*shifts[:2]) / seen**0.5), rel=1e-3
    )


def test_few_probes_give_a_close_lower_bound_of_the_reliability(monkeypatch):
    def reach():
        return np.array([point.reliability for point in lattice(7).solve().points])

    exact = reach()
    monkeypatch.setattr("resect.adjustment.reliability._EFFORT", 1)
    monkeypatch.setattr("resect.adjustment.reliability._FEWEST_PROBES", 0)
    shares = reach() / exact
    assert 0.2 < shares.min() <= shares.max() <= 1 + 1e-9


def test_what_nothing_checks_has_no_reliability(tmp_path):
    result = Day(free_station, 0).solve(tmp_path)
    assert (result["S0"].reliability < 0.03, result["PS0"].reliability) == (True, None)


def test_the_report_says_what_no_test_can_see(cli):
    two = "solve -p A=0,0 -p B=0,80 -d S:A=0g -d S:B=100g -d S:P=30g"
    text = " ".join(
        cli(two, *(f"--distance=S:{e}" for e in ("A=48", "B=64", "P=9"))).stdout.split()
    )
    assert "No check sight follows the shots to P" in text
    assert "S: A free station on only two points" in text


def test_the_report_shows_a_large_reliability(cli):
    # A, B and C lie nearly on a circle with S, so little checks D.
    true = {name: cmath.rect(600, turn) for name, turn in zip("ABCS", (0, 1, 2, 4), strict=True)}
    true |= {"B": true["B"] * 1.15, "D": 100 - 900j}
    ground = Ground().add(true, "ABCD").sight("S", *"ABCD")
    points = [f"-p{name}={x},{y}" for name, (x, y) in ground.known.items()]
    sights = [f"-dS:{to}={reading:.9f}rad" for _, to, reading in ground.directions]
    point = ground.solve()["S"]
    assert point.reliability > 20 * point.ellipse.a
    assert f"{point.reliability * 1000:.1f}" in cli("solve", *points, *sights).stdout


@pytest.mark.parametrize("cause", ["axes", "control"])
def test_a_cause_common_to_many_setups_is_one_finding(cause):
    known = {f"K{i}": cmath.rect(300 + 20 * i, 1.3 * i) for i in range(5)}
    ground = Ground().add(known, known)
    for i in range(60):
        ground.add({f"S{i}": cmath.rect(2 * i, i)}).sight(f"S{i}", *ground.known, distances=True)
    if cause == "axes":
        ground.known = {name: xy[::-1] for name, xy in ground.known.items()}
    else:
        ground.known["K2"] = (ground.known["K2"][0] + 0.06, ground.known["K2"][1])
    result = ground.solve()
    assert [each.cause for each in result.findings] == [cause]
    assert len({point.message for point in result.points}) == 1
