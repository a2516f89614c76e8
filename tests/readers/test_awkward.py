"""Files that are easily misread. Each gives its true `points` (east, north), `or` else standard
error must match `names`: to "refuse" takes an exit status too, and to "tell" does not."""

import json
import math
import re
import shlex
from pathlib import Path

import pytest

FOLDER = Path(__file__).with_name("awkward")
CASES = json.loads((FOLDER / "expected.json").read_text("utf-8"))


@pytest.mark.parametrize("name", CASES)
def test_case(name, cli, monkeypatch):
    case = CASES[name]
    monkeypatch.chdir(FOLDER / case.get("folder", name))
    run = cli("", *shlex.split(case["args"]), "--format", "json")
    result = json.loads(run.stdout or "{}")
    order = "xy" if result.get("axes") == "en" else "yx"
    found = {each["id"]: each for each in result.get("points", []) if each["status"] == "ok"}
    right = [
        math.dist([found[key][axis] for axis in order], true) <= case.get("tolerance", 0.002)
        for key, true in case.get("points", {}).items()
        if key in found
    ]
    assert all(right) or case["or"] == "tell"
    if not (right and all(right) and len(right) == len(case["points"]) and run.exit_code == 0):
        assert re.search(case["names"], run.stderr, re.IGNORECASE)
        assert case["or"] == "tell" or run.exit_code
