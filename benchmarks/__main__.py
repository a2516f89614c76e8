import argparse
import os
import platform
import sys
import tempfile
from pathlib import Path

from . import accuracy, daily, field, mistakes, speed

PARTS = {
    "start": speed.start,
    "plan": speed.plan,
    "protocol": speed.protocol,
    "arrays": speed.arrays,
    "book": speed.book,
    "network": speed.network,
    "growth": speed.growth,
    "grids": speed.grids,
    "largest": speed.largest,
    "traverse": speed.traverse,
    "blunder": speed.blunder,
    "formats": speed.formats,
    "shots": daily.side_shots,
    "days": daily.real_days,
    "batch": daily.batch,
    "transform": daily.transform,
    "mistakes": mistakes.report,
    "field": field.report,
    "accuracy": accuracy.report,
}

parser = argparse.ArgumentParser(prog="python -m benchmarks")
parser.add_argument("parts", nargs="*", help=f"some of {', '.join(PARTS)}; default all")
chosen = parser.parse_args().parts or list(PARTS)
if unknown := [name for name in chosen if name not in PARTS]:
    parser.error(f"no such part: {unknown[0]}")

print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
with tempfile.TemporaryDirectory() as folder:
    results = [PARTS[name](Path(folder)) for name in chosen]
sys.exit(not all(results))
