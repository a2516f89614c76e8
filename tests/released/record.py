"""Asks the installed resect what a release's folder asks. Run it once, with that release:

python tests/released/record.py tests/released/VERSION
"""

import dataclasses
import inspect
import json
import os
import re
import shlex
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

import numpy as np
from click.testing import CliRunner

import resect
from resect.cli.program import resect as program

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
SITE = "samples/site"
# They need the files of 1.1.0.
LATER_CALLS = {
    "heights": lambda: resect.solve(
        "samples/heights/book.csv", points="samples/heights/control.csv", heights=True
    ),
    "zeniths": lambda: resect.snellius(
        [(*each, 10) for each in FIGURE],
        ["45d", "30d"],
        zeniths=[("P", "A", "95g")],
        hi=1.5,
        ht={"A": 2},
        distances=[("P", "B", 4.368)],
    ),
    "inverse": lambda: resect.inverse({"A": (100, 100), "B": (400, 500)}, scale=0.9996),
    "area": lambda: resect.area(f"{SITE}/design.csv", ["H1", "H2", "H3"]),
    "plan": lambda: resect.plan(FIGURE, at={"S": (6, -1)}, distances=True),
    "transform": lambda: resect.transform(
        f"{SITE}/local.csv", points=f"{SITE}/grid.csv", model="rigid", sigma_control="20mm"
    ),
    "stakeout": lambda: resect.stakeout(
        design=f"{SITE}/design.csv", points={"S": (100, 100)}, at="S", protocol=True
    ),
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


def export_answer(call):
    """What an exported file holds, as its own kind of program reads it."""
    *arguments, name = shlex.split(call)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, name)
        run = CliRunner().invoke(
            program, [*arguments, "-o", str(path)], env={"SOURCE_DATE_EPOCH": "0"}
        )
        content = READERS.get(path.suffix, _lines)(path)
    return json.loads(json.dumps({"exit": run.exit_code, "content": content}))


def _lines(path):
    return re.sub(r'(?<=name="resect" )version="[^"]*"', "", path.read_text("utf-8")).splitlines()


def _drawing(path):
    import ezdxf

    points = ezdxf.readfile(path).modelspace().query("POINT")
    return [[each.dxf.layer, *each.dxf.location] for each in points]


def _layers(path):
    import pyogrio

    layers = {name: pyogrio.raw.read(path, layer=name) for name, _ in pyogrio.list_layers(path)}
    return {
        name: {
            key: [None if each != each else each for each in values.tolist()]
            for key, values in zip(meta["fields"], columns, strict=True)
        }
        for name, (meta, _, _, columns) in layers.items()
    }


def _sheets(path):
    from python_calamine import CalamineWorkbook

    book = CalamineWorkbook.from_path(path)
    sheets = {name: book.get_sheet_by_name(name).to_python() for name in ("points", "observations")}
    return {
        name: {head: cells for head, *cells in zip(*rows, strict=True)}
        for name, rows in sheets.items()
    }


def _features(path):
    features = json.loads(path.read_text("utf-8"))["features"]
    return [each for each in features if each["properties"]["layer"] != "ellipses"]


READERS = {".dxf": _drawing, ".gpkg": _layers, ".xlsx": _sheets, ".geojson": _features}


def python_answer(name):
    answer = (PYTHON_CALLS | LATER_CALLS)[name]()
    plain = dataclasses.asdict(answer) if dataclasses.is_dataclass(answer) else answer
    return json.loads(json.dumps(plain))


def surface():
    """Every name that a script or a program may use."""
    names = []
    commands = {name: program.get_command(None, name) for name in program.list_commands(None)}
    for command, entry in commands.items():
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
    options = {option.name for entry in commands.values() for option in entry.params}
    for name in commands.keys() & set(resect.__all__):
        names += [f"resect.{name}({key})" for key in options if _takes(name, key)]
    names += [f"keyword {key}" for key in options if _takes("snellius", key)]
    return sorted(set(names))


def _takes(name, keyword):
    function = getattr(resect, name)
    parameters = inspect.signature(function).parameters.values()
    needed = {e.name: () for e in parameters if e.default is e.empty and "VAR" not in e.kind.name}
    try:
        with suppress(resect.InputError):
            function(**{keyword: None, **needed})
    except TypeError as error:
        return "unexpected keyword" not in str(error)
    return True


def _listed(file):
    lines = Path(file).read_text().splitlines() if Path(file).exists() else []
    return [line for line in lines if line[0] != "#"]


if __name__ == "__main__":
    os.chdir(sys.argv[1])
    parts = {
        "commands": {call: command_answer(call) for call in _listed("calls.txt")},
        "exports": {call: export_answer(call) for call in _listed("exports.txt")},
        "python": {name: python_answer(name) for name in PYTHON_CALLS | LATER_CALLS},
        "surface": {"names": surface()},
    }
    for part, answers in parts.items():
        lines = (json.dumps(pair, ensure_ascii=False) + "\n" for pair in answers.items())
        Path(f"{part}.jsonl").write_text("".join(lines), "utf-8")
