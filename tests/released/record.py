"""Asks the installed resect what a release's folder asks. Run it once, with that release:

python tests/released/record.py tests/released/VERSION
"""

import dataclasses
import inspect
import json
import os
import shlex
import sys
from pathlib import Path

import numpy as np
from click.testing import CliRunner

import resect
from resect.api.keywords import Options
from resect.cli.commands import resect as program

FIGURE = [(11, 6), (5, 3), (3, 2)]
ARRAYS = np.array([FIGURE] * 2), np.radians([[45, 30], [45, 210]])
PYTHON_CALLS = {
    "snellius": lambda: resect.snellius(FIGURE, ["45d", "30d"]),
    "packed degrees": lambda: resect.snellius(FIGURE, [45.3, 30.0015], unit="dms", sigma=0.0003),
    "files": lambda: resect.solve("samples/day/morning.csv", points="samples/day/control.csv"),
    "near": lambda: resect.solve(
        points={"A": (0, 0), "B": (60, 0)},
        distances=[("P", "A", 50), ("P", "B", 50)],
        near=(25, 35),
    ),
    "arrays": lambda: resect.arrays.snellius(*ARRAYS)[0].tolist(),
    "status": lambda: resect.arrays.status("snellius", *ARRAYS).tolist(),
}


def command_answer(call):
    runs = {
        form: CliRunner().invoke(program, [*shlex.split(call), "--format", form])
        for form in ("json", "csv")
    }
    return {
        "exit": [run.exit_code for run in runs.values()],
        "json": json.loads(runs["json"].stdout or "null"),
        "csv": runs["csv"].stdout,
    }


def python_answer(name):
    answer = PYTHON_CALLS[name]()
    plain = dataclasses.asdict(answer) if dataclasses.is_dataclass(answer) else answer
    return json.loads(json.dumps(plain))


def surface():
    """Every name that a script or a program may use."""
    names = []
    for command, entry in program.commands.items():
        for option in entry.params:
            names += [f"{command} {flag}" for flag in option.opts]
            choices = getattr(option.type, "choices", ())
            names += [f"{command} {option.opts[-1]} {choice}" for choice in choices]
    for module in (resect, resect.arrays):
        for name in module.__all__:
            names.append(path := f"{module.__name__}.{name}")
            if name != "InputError":
                parameters = inspect.signature(getattr(module, name)).parameters.values()
                names += [
                    f"{path}({each.name}{'' if each.kind == each.KEYWORD_ONLY else f' at {at}'})"
                    for at, each in enumerate(parameters)
                    if each.kind != each.VAR_KEYWORD
                ]
    return sorted(names + [f"keyword {key}" for key in Options.__optional_keys__])


if __name__ == "__main__":
    os.chdir(sys.argv[1])
    calls = [line for line in Path("calls.txt").read_text().splitlines() if line[0] != "#"]
    parts = {
        "commands": {call: command_answer(call) for call in calls},
        "python": {name: python_answer(name) for name in PYTHON_CALLS},
        "surface": {"names": surface()},
    }
    for part, answers in parts.items():
        lines = (json.dumps(pair, ensure_ascii=False) + "\n" for pair in answers.items())
        Path(f"{part}.jsonl").write_text("".join(lines), "utf-8")
