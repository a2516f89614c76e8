"""Each figure is a ratio of two things measured in turn, so that the machine cancels out."""

import compileall
import csv
import os
import subprocess
import sys
import time
from pathlib import Path
from statistics import fmean, median

import numpy as np

import resect

from . import books, raw_files

RESECT = [sys.executable, "-c", "from resect.cli import main; main()"]
CSV_FLOOR = """
import csv, sys
with open(sys.argv[1], newline="") as book:
    rows = list(csv.reader(book))
with open(sys.argv[2], "w", newline="") as result:
    csv.writer(result).writerows(
        (row[0], f"{i * 0.37:.4f}", f"{i * 0.73:.4f}", "0.0021", "0.0034", "snellius", "ok", "")
        for i, row in enumerate(rows[1::3])
    )
"""
DENSE_FLOOR = """
import numpy as np
design = np.random.default_rng(0).random((3694, 1639))
np.linalg.inv(design.T @ design)
"""
# Three unknowns a station. A direction ties its station's three to its target's position.
SPARSE_FLOOR = """
import sys
import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu
side = int(sys.argv[1])
line = sparse.diags_array([-1.0, 2.1, -1.0], offsets=[-1, 0, 1], shape=(side, side))
ties = np.array([[3.0, 1, 1], [1, 3, 1], [1, 1, 0]])
normals = sparse.kron(sparse.kronsum(line, line), ties, "csc") + 20 * sparse.eye_array(3 * side**2)
splu(normals.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options={"SymmetricMode": True})
"""
# A child's peak memory starts at its parent's, so a small process stands between the two.
TIMER = """
import os, subprocess, sys, time
start = time.perf_counter()
child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
_, status, usage = os.wait4(child.pid, 0)
print(time.perf_counter() - start, usage.ru_maxrss, os.waitstatus_to_exitcode(status))
"""


def measure(*commands: list[str], runs: int, pick=min) -> list[tuple[float, float]]:
    """Seconds and peak megabytes of each whole process. Other load only ever adds time."""
    compileall.compile_dir(Path(resect.__file__).parent, quiet=1)  # as pip does on installing
    samples = [[] for _ in commands]
    for _ in range(runs):
        for command, taken in zip(commands, samples, strict=True):
            answer = subprocess.check_output([sys.executable, "-c", TIMER, *command], text=True)
            seconds, peak, status = map(float, answer.split())
            if status not in (0, 1):  # a random book has a few stations on the danger circle
                raise SystemExit(f"{command[3:]} failed with exit status {status:.0f}")
            taken.append((seconds, peak / (1e6 if sys.platform == "darwin" else 1e6 / 1024)))
    return [(pick(s for s, _ in taken), max(m for _, m in taken)) for taken in samples]


def verdict(label: str, value: float, limit: float, detail: str, at_least: bool = False) -> bool:
    holds = value >= limit if at_least else value <= limit
    bound = f"{'≥' if at_least else '≤'} {limit:g}"
    print(
        f"{label:42} {value:8.2f}  {bound:7} {'ok' if holds else 'MISSED':6}  {detail}", flush=True
    )
    return holds


def solving(arguments: list[str], folder: Path) -> list[str]:
    return [*RESECT, "solve", *arguments, "-o", str(folder / "result.csv")]


def check_solved(folder: Path, count: int) -> None:
    """A fast wrong run is no result."""
    with open(folder / "result.csv", newline="") as file:
        solved = sum(bool(row["x"]) for row in csv.DictReader(file))
    os.remove(folder / "result.csv")
    if solved < 0.99 * count:
        raise SystemExit(f"only {solved} of {count} points were solved")


def start(folder: Path) -> bool:
    figure = "snellius -p 1=11,6 -p 2=5,3 -p 3=3,2 -a 45d -a 30d"
    floor = [sys.executable, "-c", "import click, rich.console, rich.table"]
    (ours, _), (theirs, _) = measure([*RESECT, *figure.split()], floor, runs=41)
    return verdict(
        "one resection / importing click and rich",
        ours / theirs,
        1.3,
        f"{ours:.3f} s, {theirs:.3f} s",
    )


def plan(folder: Path) -> bool:
    points = [f"-pK{k}={500 * np.cos(k):.0f},{500 * np.sin(2 * k):.0f}" for k in range(10)]
    floor = [sys.executable, "-c", "import click, numpy, rich.console, rich.table"]
    (ours, _), (theirs, _) = measure([*RESECT, "plan", *points], floor, runs=11)
    detail = f"{ours:.2f} s, {theirs:.2f} s"
    return verdict("a map on ten points / its imports", ours / theirs, 3, detail)


def protocol(folder: Path) -> bool:
    def written(count: int, *forms: str) -> list[tuple[float, float]]:
        line = [*RESECT, "solve", *books.polar(folder, count), "-o"]
        return measure(*([*line, str(folder / f"result.{form}")] for form in forms), runs=3)

    (data, _), (page, _), (paper, peak) = written(1000, "json", "html", "pdf")
    ((large, _),) = written(10_000, "html")
    return all(
        [
            verdict(
                "1,000 polar points: HTML / JSON", page / data, 6, f"{page:.2f} s, {data:.2f} s"
            ),
            verdict("HTML: 10,000 points / 1,000", large / page, 12, f"{large:.2f} s"),
            verdict("1,000 polar points: MB for the PDF", peak, 450, f"{paper:.2f} s"),
        ]
    )


def arrays(folder: Path) -> bool:
    from pygeodesy import Vector3d, pierlot

    points, angles = books.figures(1_000_000)
    figures = [
        ([Vector3d(north, east, 0) for north, east in known], *np.degrees(pair).tolist())
        for known, pair in zip(points[:1000].tolist(), angles, strict=False)
    ]
    ours, theirs = [], []
    for _ in range(7):
        begin = time.perf_counter()
        found = resect.arrays.snellius(points, angles)
        ours.append((time.perf_counter() - begin) / len(points))
        begin = time.perf_counter()
        peers = [pierlot(*known, first, second) for known, first, second in figures]
        theirs.append((time.perf_counter() - begin) / len(figures))
    if not np.nanmax(abs(found[:1000] - [(each.x, each.y) for each in peers])) < 1e-4:
        raise SystemExit("resect and PyGeodesy disagree")
    detail = f"{median(ours) * 1e6:.3f} µs, {median(theirs) * 1e6:.0f} µs"
    return verdict(
        "pierlot / arrays.snellius, a figure", median(theirs) / median(ours), 1000, detail, True
    )


def book(folder: Path) -> bool:
    arguments = books.stations(folder, 100_000)
    floor = [sys.executable, "-c", CSV_FLOOR, arguments[0], str(folder / "floor.csv")]
    (ours, peak), (theirs, _) = measure(solving(arguments, folder), floor, runs=15)
    check_solved(folder, 100_000)
    (own := folder / "large").mkdir()
    # So long a run finds no quiet moment. Ten short ones meet the same load on average.
    commands = solving(books.stations(own, 1_000_000), own), *[solving(arguments, folder)] * 10
    (large, large_peak), *others = measure(*commands, runs=3, pick=fmean)
    small = fmean(seconds for seconds, _ in others)
    check_solved(own, 1_000_000)
    return all(
        [
            verdict(
                "100,000 setups / csv in and out", ours / theirs, 4, f"{ours:.2f} s, {theirs:.2f} s"
            ),
            verdict("100,000 setups, MB", peak, 450, ""),
            verdict(
                "1,000,000 / 100,000 setups, time",
                large / small,
                12,
                f"{large:.1f} s, {small:.2f} s",
            ),
            verdict(
                "1,000,000 / 100,000 setups, memory", large_peak / peak, 10, f"{large_peak:.0f} MB"
            ),
        ]
    )


def network(folder: Path) -> bool:
    floor = [sys.executable, "-c", DENSE_FLOOR]
    (ours, _), (theirs, _) = measure(solving(books.corridor(folder), folder), floor, runs=7)
    check_solved(folder, 738)
    return verdict(
        "corridor / dense normal equations", ours / theirs, 4, f"{ours:.2f} s, {theirs:.2f} s"
    )


def growth(folder: Path) -> bool:
    kinds = {
        "free stations": lambda count: books.stations(folder, count, (4, 5, 6), distances=True),
        "polar points": lambda count: books.polar(folder, count),
    }
    results = []
    for name, make in kinds.items():
        times = []
        for count in (3000, 30_000):
            times.append(measure(solving(make(count), folder), runs=3)[0][0])
            check_solved(folder, count)
        rate = f"{30_000 / times[1]:,.0f} a second"
        results.append(verdict(f"30,000 / 3,000 {name}", times[1] / times[0], 12, rate))
    return all(results)


def check_true(folder: Path) -> None:
    """Every new point lies within six of its own deviations of the truth."""
    true = np.load(folder / "true.npy")
    with open(folder / "result.csv", newline="") as file:
        for row in csv.DictReader(file):
            x, y, sx, sy = (float(row[key] or "nan") for key in ("x", "y", "sx", "sy"))
            if not abs(complex(x, y) - true[int(row["id"][1:])]) < 6 * np.hypot(sx, sy):
                raise SystemExit(f"{row['id']} is wrong")
    check_solved(folder, len(true) - 4)


def _against_splu(folder: Path, side: int, runs: int) -> tuple[float, float, str]:
    floor = [sys.executable, "-c", SPARSE_FLOOR, str(side)]
    (ours, peak), (theirs, _) = measure(solving(books.grid(folder, side), folder), floor, runs=runs)
    check_true(folder)
    return ours / theirs, peak, f"{ours:.2f} s, {theirs:.2f} s, {peak:.0f} MB"


def grids(folder: Path) -> bool:
    small, _, of_small = _against_splu(folder, 45, 7)
    large, peak, of_large = _against_splu(folder, 142, 3)
    return all(
        [
            verdict("grid of 45 × 45 / one splu", small, 6, of_small),
            verdict("grid of 142 × 142 / one splu", large, 12, of_large),
            verdict("grid of 142 × 142, MB", peak, 1500, ""),
        ]
    )


def largest(folder: Path) -> bool:
    ratio, _, detail = _against_splu(folder, 250, 1)
    return verdict("grid of 250 × 250 / one splu", ratio, 12, detail)


def traverse(folder: Path) -> bool:
    times = []
    for count in (2000, 20_000):
        times.append(measure(solving(books.traverse(folder, count), folder), runs=3)[0][0])
        check_true(folder)
    detail = f"{times[1]:.2f} s, {times[0]:.2f} s"
    return verdict("traverse of 20,000 / 2,000 stations", times[1] / times[0], 12, detail)


def blunder(folder: Path) -> bool:
    """One distance of the grid is wrong: by a little, and by so much that it bends the grid."""
    clean = books.grid(folder, 45)
    lines, results = Path(clean[0]).read_text().splitlines(), []
    for error in (0.05, 10.0):
        *sight, length = lines[4000].split(",")
        wrong = ",".join([*sight, f"{float(length) + error:.4f}"])
        (book := folder / "wrong.csv").write_text("\n".join([*lines[:4000], wrong, *lines[4001:]]))
        commands = solving(clean, folder), solving([str(book), *clean[1:]], folder)
        (theirs, _), (ours, _) = measure(*commands, runs=5)
        told = subprocess.run(commands[1], capture_output=True, encoding="utf-8").stderr
        if f"distance {sight[0]} → {sight[1]}" not in told:
            raise SystemExit("the blunder is not named")
        detail = f"{ours:.2f} s, {theirs:.2f} s"
        results.append(verdict(f"grid with {error} m wrong / clean", ours / theirs, 3, detail))
    return all(results)


def formats(folder: Path) -> bool:
    """One day of 100,000 shots from 50 stations, as CSV and as each instrument's file."""
    day, commands = raw_files.day(1, setups=50, shots=2000), []
    for name, write in {"csv": raw_files.book, **raw_files.WRITERS}.items():
        (folder / name).write_text(write(day))
        commands.append(solving([str(folder / name)], folder))
    times = []
    for command in commands:
        times.append(measure(command, runs=1)[0][0])
        check_solved(folder, 100_000)
    results = [
        verdict(
            f"100,000 shots: {name} / CSV",
            own / times[0],
            6 if name == "jobxml" else 3,
            f"{own:.1f} s, {times[0]:.1f} s",
        )
        for name, own in zip(raw_files.WRITERS, times[1:], strict=True)
    ]
    return all(results)
