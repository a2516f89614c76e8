"""What a release answered, later ones answer too. Keys may be added, and texts reworded."""

import csv
import json
from pathlib import Path

import pytest

import resect
from tests.released.record import command_answer, export_answer, python_answer, surface

RELEASES = sorted(path.parent for path in Path(__file__).parent.glob("released/*/calls.txt"))


def recorded(part):
    return [
        pytest.param(release, *json.loads(line), id=f"{release.name}-{number}")
        for release in RELEASES
        if (release / f"{part}.jsonl").exists()
        for number, line in enumerate((release / f"{part}.jsonl").read_text("utf-8").splitlines())
    ]


def without_wording(table):
    """A message may be reworded, but stays in its cell."""
    rows = list(csv.reader(table.splitlines(keepends=True)))
    if "message" not in (rows or [[]])[0]:
        return table
    at = rows[0].index("message")
    return [[*row[:at], bool(row[at]), *row[at + 1 :]] for row in rows]


def assert_kept(old, new, path=""):
    key = path.rpartition("/")[2]
    if key in ("steps", "controls"):
        # A protocol may gain lines and name them better, but loses no value and no key.
        assert all(old[0].keys() <= each.keys() for each in new), path
        assert len(new) >= len(old), path
        assert all(each["passed"] for each in new if key == "controls"), path
        shown = [each["value"] for each in new if key == "steps"]
        for step in (each for each in old if key == "steps" and each["value"]):
            assert pytest.approx(step["value"], rel=1e-7, abs=1e-9) in shown, (path, step)
    elif key == "csv":
        assert without_wording(new) == without_wording(old), path
    elif key == "remarks":
        assert all(isinstance(each, str) for each in new), path
    elif key in ("message", "errors", "warnings", "notices"):
        assert (type(new), bool(new)) == (type(old), bool(old)), (path, new)
    elif key == "ellipse" and old and old["a"] < 1e-9:
        assert new["a"] < 1e-9, path  # the bearing of a point without error is rounding noise
    elif path.endswith("ellipse/bearing"):
        assert (new - old + 90) % 180 == pytest.approx(90, abs=1e-3), path  # 0° is 180°
    elif isinstance(old, dict):
        for name, value in old.items():
            assert_kept(value, new[name], f"{path}/{name}")
    elif isinstance(old, list):
        assert len(new) == len(old), path
        for index, (before, now) in enumerate(zip(old, new, strict=True)):
            assert_kept(before, now, f"{path}/{index}")
    elif isinstance(old, float):
        assert new == pytest.approx(old, rel=0 if key in "xy" else 1e-5, abs=1e-6), path
    else:
        assert new == old, path


@pytest.mark.parametrize(("release", "call", "answer"), recorded("commands"))
def test_a_command_answers_as_released(release, call, answer, monkeypatch):
    monkeypatch.chdir(release)
    assert_kept(answer, command_answer(call))


@pytest.mark.parametrize(("release", "call", "answer"), recorded("exports"))
def test_an_export_holds_what_it_held(release, call, answer, monkeypatch):
    monkeypatch.chdir(release)
    assert_kept(answer, export_answer(call))


@pytest.mark.parametrize(("release", "name", "answer"), recorded("python"))
def test_a_python_call_answers_as_released(release, name, answer, monkeypatch):
    monkeypatch.chdir(release)
    assert_kept(answer, python_answer(name))


@pytest.mark.parametrize(("release", "key", "names"), recorded("surface"))
def test_no_released_name_is_gone(release, key, names):
    assert set(names) - set(surface()) == set()


def test_the_released_fields_still_make_a_point_and_a_result():
    numbers = dict.fromkeys(("figure", "message", "x", "y", "sx", "sy", "ellipse"))
    point = resect.Point(id="P", status="unsolved", candidates=(), checked=False, **numbers)
    lists = ("protocols", "adjustments", "excluded", "errors", "warnings", "notices")
    assert resect.Result(axes="ne", points=(point,), **dict.fromkeys(lists, ()))["P"] is point


@pytest.mark.parametrize("new", [{"x": 5412310.421}, {"y": 5412310.42}, {"x": None}])
def test_a_changed_answer_is_noticed(new):
    with pytest.raises((AssertionError, KeyError)):
        assert_kept({"x": 5412310.42}, new)
