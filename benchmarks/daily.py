"""The work of a day: detail survey, real files, a folder of jobs and a transformation."""

import os
import random
import resource
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

from . import raw_files, shots
from .speed import RESECT, check_solved, measure, solving, verdict

CSV_FLOOR = """
import csv, sys
with open(sys.argv[1], newline="") as book:
    rows = list(csv.reader(book))
with open(sys.argv[2], "w", newline="") as result:
    csv.writer(result).writerows(
        (row[1], f"{i * 0.37:.4f}", f"{i * 0.73:.4f}", "0.0021", "0.0034", "polar", "ok", "",
         f"{i * 0.11:.4f}", "0.0011", "ok")
        for i, row in enumerate(rows[1:])
    )
"""
IMPORTS = [sys.executable, "-c", "import click, numpy, rich.console, rich.table"]
REAL = {
    "resections.rw5": ["--points", "resections-control.csv"],
    "four-setups.m5": [],
    "civil3d.xml": [],
}
JOB = "points: {{A: [11, 6], B: [5, 3], C: [3, 2]}}\nangles: [{:.3f}d, 30d]\n"


def _ratio(label, ours, theirs, bound):
    return verdict(label, ours / theirs, bound, f"{ours:.2f} s, {theirs:.2f} s")


def side_shots(folder: Path) -> bool:
    """100 setups with 1,000 polar shots each, with heights."""
    day, commands = shots.day(1, 100, 1000, noise=0.3), []
    (control := folder / "control.csv").write_text(shots.control(day))
    writers = {"csv": shots.book, "gsi": shots.gsi, "rw5": raw_files.rw5, "sdr": _sdr_readings}
    for name, write in writers.items():
        (folder / name).write_text(write(day))
        commands.append(solving([str(folder / name), "--heights", f"--points={control}"], folder))
    floor = [sys.executable, "-c", CSV_FLOOR, str(folder / "csv"), str(folder / "floor.csv")]
    (theirs, _), (ours, peak), *others = measure(floor, *commands, runs=5)
    check_solved(folder, 100_000)
    results = [
        _ratio("100,000 polar shots / csv in and out", ours, theirs, 5),
        verdict("100,000 polar shots, MB", max(peak, *(each for _, each in others)), 400, ""),
    ]
    for name, (own, _) in zip(list(writers)[1:], others, strict=True):
        results.append(_ratio(f"100,000 polar shots: {name} / CSV", own, ours, 2))
    return all(results)


def _sdr_readings(day):
    """The same content as the other files, which have no results of the instrument."""
    lines = raw_files.sdr(day).splitlines(keepends=True)
    return "".join(each for each in lines if not each.startswith("08TP"))


def real_days(folder: Path) -> bool:
    """Real files, if RESECT_CASES has them, and a made-up day whose setups contradict."""
    results, home = [], Path(os.environ.get("RESECT_CASES", "unset"), "instruments")
    for name, more in REAL.items() if home.is_dir() else ():
        files = [each if each.startswith("-") else str(home / each) for each in (name, *more)]
        (ours, _), (theirs, _) = measure([*RESECT, "solve", *files], IMPORTS, runs=9)
        results.append(_ratio(f"{name} / the imports", ours, theirs, 4))
    day = raw_files.day(2, setups=15, shots=40, faces=True)
    for number, stand in enumerate(day.stands):
        # Every fourth setup has two sights misread.
        sights = stand.sights
        if number % 4 == 2:
            sights[0] = sights[0]._replace(slope=sights[0].slope + 0.5)
            sights[-1] = sights[-1]._replace(reading=sights[-1].reading + 0.002)
    day.known.extend(stand.station for stand in day.stands[3::3])
    (book := folder / "day.csv").write_text(raw_files.book(day))
    (ours, _), (theirs, _) = measure([*RESECT, "solve", str(book), "--heights"], IMPORTS, runs=5)
    return all([*results, _ratio("600 points, contradictions / the imports", ours, theirs, 15)])


def batch(folder: Path) -> bool:
    jobs = [folder / f"job{number}.yaml" for number in range(200)]
    for number, path in enumerate(jobs):
        path.write_text(JOB.format(45 + number / 100))
    line, output = [*RESECT, "snellius"], ["-o", str(folder / "{name}.txt")]
    every, one = [*line, "--each", *map(str, jobs), *output], [*line, str(jobs[0]), *output]
    (ours, _), (theirs, _) = measure(every, one, runs=7)
    if len(list(folder.glob("job*.txt"))) < len(jobs):
        raise SystemExit("some protocols are missing")
    results = [_ratio("200 resections by --each / one", ours, theirs, 15)]
    small, shares = [*RESECT, "solve", "samples/network.gkf"], []
    plain = {name: value for name, value in os.environ.items() if "NUM_THREADS" not in name}
    for _ in range(9):
        before, start = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]), time.perf_counter()
        subprocess.run(small, capture_output=True, env=plain, cwd=Path(__file__).parent.parent)
        spent = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before
        shares.append(spent / (time.perf_counter() - start))
    return all([*results, verdict("a small job: processor / wall time", median(shares), 1.25, "")])


def transform(folder: Path) -> bool:
    commands, rng = [], random.Random(1)
    for count in (10_000, 1000):
        points = [complex(rng.uniform(0, 5000), rng.uniform(0, 5000)) for _ in range(count + 10)]
        moved = [at * (0.6 + 0.8j) + 1e5 + rng.gauss(0, 0.005) for at in points[:count]]
        for name, own in (("source", points), ("target", moved)):
            rows = (f"P{n},{at.real:.3f},{at.imag:.3f}\n" for n, at in enumerate(own))
            (folder / f"{name}{count}.csv").write_text("id,north,east\n" + "".join(rows))
        source, target = (str(folder / f"{name}{count}.csv") for name in ("source", "target"))
        commands.append([*RESECT, "transform", source, "--points", target])
    (ours, _), (theirs, _) = measure(*commands, runs=5)
    return _ratio("transform: 10,000 common points / 1,000", ours, theirs, 10)
