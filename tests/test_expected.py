"""Runs the cases of ``tests/cases``, and those on other people's files in RESECT_CASES."""

import json
import math
import os
import re
import shlex
from pathlib import Path

import pytest

OWN, OTHERS = Path(__file__).parent / "cases", Path(os.environ.get("RESECT_CASES") or "unset")
TRUSTED = ("ok", "weak")
DEMANDS = {"points", "heights", "values", "ok_share", "finding", "innocent", "flagged"}


def all_cases():
    for topic in sorted(each.parent.name for each in OWN.glob("*/expected.json")):
        found = {}
        for home in (OTHERS / topic, OWN / topic):
            if home.is_dir():
                listed = json.loads((home / "expected.json").read_text("utf-8"))
                found |= {name: (home, case) for name, case in listed.items()}
        for name, (home, case) in found.items():
            folder = home / os.path.expandvars(case.get("folder", name))
            yield pytest.param(folder, case, id=f"{topic}/{name}")


def at_path(value, path):
    for key in path.split("."):
        if isinstance(value, list):
            named = [each for each in value if isinstance(each, dict) and each.get("id") == key]
            value = next(iter(named or (value[int(key) :] if key.isdigit() else ())), None)
        elif value is not None:
            value = value.get(key)
    return value


def compared(case, result, points):
    """The name of each expected place and height, whether it is right, and its status."""
    plane = "xy" if result.get("axes") == "en" else "yx"
    wanted = [(name, "z", [z], "z_status") for name, z in case.get("heights", {}).items()]
    for name, true in case.get("points", {}).items():
        wanted += [(name, plane, true[:2], "status"), (name, "z", true[2:], "z_status")]
    for name, axes, true, key in wanted:
        point = points.get(name.lstrip("0"), {})
        if true:
            found = [point.get(axis) for axis in axes]
            right = None not in found and math.dist(found, true) <= case.get("tolerance", 0.002)
            yield f"{name} {axes} {found}", right, point.get(key)


def other_faults(case, result, points):
    for path, true in case.get("values", {}).items():
        true, tolerance = true if isinstance(true, list) else (true, case.get("tolerance", 0.002))
        is_number = type(true) in (int, float)
        if at_path(result, path) != (pytest.approx(true, abs=tolerance) if is_number else true):
            yield path
    statuses = [each["status"] for each in result.get("points", [])]
    if statuses.count("ok") < case.get("ok_share", 0) * max(len(statuses), 1):
        yield "ok_share"
    findings, causes = result.get("findings", []), case.get("finding", [])
    causes = {causes} if isinstance(causes, str) else set(causes)
    if causes and causes.isdisjoint(each["cause"] for each in findings[:3]):
        yield "finding"
    for first in findings[:1]:
        yield from set(case.get("innocent", [])).intersection(first["points"])
    for name in case.get("flagged", []):
        point = points.get(name.lstrip("0"), {})
        if {point.get("status"), point.get("z_status")} <= {*TRUSTED, None}:
            yield f"{name} is trusted"


@pytest.mark.parametrize(("folder", "case"), list(all_cases()))
def test_case(folder, case, cli, monkeypatch):
    monkeypatch.chdir(folder)
    run = cli("", *shlex.split(case["args"]), "--format", "json")
    result = json.loads(run.stdout or "{}")
    points = {each["id"].lstrip("0"): each for each in result.get("points", [])}
    places, others = list(compared(case, result, points)), list(other_faults(case, result, points))
    allowed = case.get("statuses", ["ok"])
    faults = [name for name, right, status in places if not right or status not in allowed] + others
    misleads = any(not right and status in TRUSTED for _, right, status in places)
    told = re.search(case.get("names", "$^"), run.stderr, re.IGNORECASE)
    instead = {
        "refuse": told and run.exit_code and not misleads,
        "tell": told,
        "doubt": points and not misleads and not others,
    }
    as_asked = DEMANDS & case.keys() and not faults and run.exit_code in case.get("exits", [0])
    assert as_asked or instead.get(case.get("or")), (faults, run.exit_code, run.stderr)
