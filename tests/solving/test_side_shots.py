"""Side shots as arrays give what the adjustment gives, statuses and messages included."""

import csv
import re

import pytest

from benchmarks import raw_files, shots
from resect import pipeline
from resect.readers.instruments import gsi, rw5, sdr
from resect.solving import side_shots

WRITERS = {"csv": shots.book, "gsi": shots.gsi, "rw5": raw_files.rw5, "sdr": raw_files.sdr}


@pytest.fixture
def both_ways(cli, write, monkeypatch):
    """Asserts that they agree, and returns the rows and whether the arrays were used."""

    def run(day, options, form="csv", known=None):
        used, usual = [], side_shots.with_side_shots
        spy = lambda *given: used.append(usual(*given)) or used[-1]  # noqa: E731
        monkeypatch.setattr(side_shots, "with_side_shots", spy)
        control = write("control.csv", shots.control(day._replace(known=known or day.known)))
        files = [write(f"day.{form}", WRITERS[form](day)), "--points", control]
        plain = cli(f"solve --format csv {options}", *files)
        monkeypatch.setattr(pipeline, "WORTH_ARRAYS", 1)
        fast = cli(f"solve --format csv {options}", *files)
        assert (fast.stderr, fast.exit_code) == (plain.stderr, plain.exit_code)
        ours, theirs = (re.split(r"(-?\d+\.\d+)", each.stdout) for each in (fast, plain))
        assert ours[::2] == theirs[::2]
        numbers = pytest.approx(list(map(float, theirs[1::2])), abs=1.1e-4, rel=0)
        assert list(map(float, ours[1::2])) == numbers
        return list(csv.DictReader(fast.stdout.splitlines())), any(used)

    return run


@pytest.mark.parametrize("form", WRITERS)
def test_every_format_gives_the_true_points(both_ways, form):
    day = shots.day(1, 3, 50, noise=0)
    rows, used = both_ways(day, "--heights", form)
    assert (used, len(rows)) == (True, 150)
    for row in rows:
        at, z = day.true[row["id"]]
        found = [float(row[name]) for name in "xyz"]
        assert found == pytest.approx([at.real, at.imag, z], abs=0.002, rel=0)


@pytest.mark.parametrize(
    ("noise", "options"),
    [
        (0.3, ""),
        (0.3, "--heights --centring 2mm --axes sw"),
        (0.3, "--heights --sigma 2mgon --sigma-distance 5mm+10ppm --refraction 0.5"),
        (0.3, "--heights --constant 1mm --scale 1.000004"),
        (0.3, "--heights --length-unit m --fields id,z,code"),
        (2.0, "--heights"),  # widened
    ],
)
def test_options_act_alike(both_ways, noise, options):
    assert both_ways(shots.day(2, 4, 50, noise), options)[1]


def test_a_free_station_passes_its_covariance_on(both_ways):
    day = shots.day(3, 3, 50, noise=0.3)
    rows, used = both_ways(day, "--heights", known=day.known[1:])
    assert (used, len(rows)) == (True, 151)


def test_a_mistake_takes_the_plain_way(both_ways):
    day = shots.day(4, 3, 50, noise=0.3)
    sights = day.stands[1].sights
    sights[0] = sights[0]._replace(reading=sights[0].reading + 0.01)
    rows, used = both_ways(day, "--heights")
    assert not used
    assert {row["status"] for row in rows} == {"ok", "suspect"}


@pytest.mark.parametrize(
    "odd",
    [
        {"slope": 0.4},
        {"zenith": 0.1},
        {"ht": 15.2},
        {"reading": 7.0},
        {"target": "1001"},
        {"target": "k3"},
    ],
)
def test_an_odd_shot_is_told_alike(both_ways, odd):
    day = shots.day(5, 2, 50, noise=0.3)
    day.stands[0].sights[20] = day.stands[0].sights[20]._replace(**odd)
    assert both_ways(day, "--heights")[0]


@pytest.mark.parametrize("form", ["gsi", "rw5", "sdr"])
def test_usual_records_are_read_as_any_other(cli, write, monkeypatch, form):
    path = write(f"day.{form}", WRITERS[form](shots.day(6, 2, 20)))
    fast = cli("convert --heights", path)
    monkeypatch.setattr(gsi, "usual_sight", lambda line: None)
    monkeypatch.setattr(rw5, "_USUAL", lambda line: None)
    monkeypatch.setattr(sdr, "_USUAL", lambda line: None)
    assert fast.stdout.count("TREE") >= 40
    assert fast.output == cli("convert --heights", path).output


def test_widened_distances_reach_the_shots(both_ways):
    day = shots.day(7, 8, 40, noise=0.1)
    for number, stand in enumerate(day.stands):
        for at in (0, 1):
            sight = stand.sights[at]
            stand.sights[at] = sight._replace(
                slope=sight.slope + 2e-5 * sight.slope * (-1) ** (number + at)
            )
    rows, used = both_ways(day, "--centring 0")
    assert used and min(max(float(e["sx"]), float(e["sy"])) for e in rows) > 0.004
