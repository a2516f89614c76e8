"""Measures the verdict on ordinary field work, with no deviation stated.

The manual's page on checks explains the columns.
"""

import cmath
import math
from itertools import product

import numpy as np

from .linear_model import plant
from .planted import HEIGHT, MISTAKES, PLANE
from .surveys import KINDS, build, solve

TRIALS = 24  # of each mistake, and twice as many of each kind of good work
SUSPECT, INSIDE, RATIO = 12, (85, 99.8), 3  # the limits for good work
SILENT, NAMED, BYSTANDERS = 3, 75, 20  # and for mistakes
TRUSTED = ("ok", "weak")


def frame(s, wrong=()):
    """The true points. Under --free, they are fitted on the rightly listed ones."""
    if "free" not in s.options:
        return s.truth
    true, listed = np.array([(s.truth[n], p) for n, p in s.control.items() if n not in wrong]).T
    turn = np.vdot(true - true.mean(), listed - listed.mean())
    return {n: listed.mean() + (p - true.mean()) * turn / abs(turn) for n, p in s.truth.items()}


def misses(s, result, part, wrong=()):
    """For each new point: its name, status, error, sigma, error in sigmas, and reliability."""
    got, truth = {point.id: point for point in result.points}, frame(s, wrong)
    for name in (name for name in s.heights if name not in s.benchmarks):
        p = got.get(name)
        if p is None or (p.x if part == PLANE else p.z) is None:
            yield name, "unsolved", math.inf, math.inf, math.inf, 0
        elif part == HEIGHT:
            error = abs(p.z - s.heights[name])
            yield name, p.z_status, error, p.sz, error / p.sz, 0
        else:
            e = p.ellipse
            error = (complex(p.x, p.y) - truth[name]) * cmath.rect(1, -math.radians(e.bearing))
            sigmas = math.hypot(error.real / e.a, error.imag / e.b)
            yield name, p.status, abs(error), math.hypot(e.a, e.b), sigmas, p.reliability or 0


def share(flags):
    return 100 * np.mean(flags) if flags else math.nan


def good_work(kind, numbers, folder, pooled):
    suspect, inside, ratios = [], {PLANE: [], HEIGHT: []}, {PLANE: [], HEIGHT: []}
    for number in numbers:
        s = build(kind, number)
        result, statuses = solve(s, folder / f"{kind}-{number}", heights=True), []
        for part in [PLANE] * bool(s.rows) + [HEIGHT] * ("free" not in s.options):
            _, status, error, sigma, sigmas, _ = zip(*misses(s, result, part), strict=False)
            statuses += status
            inside[part] += [each <= (2.448 if part == PLANE else 1.96) for each in sigmas]
            ratios[part].append(math.hypot(*sigma) / math.hypot(*error))
        suspect.append(any(status not in TRUSTED for status in statuses))
    if kind != "free_traverse":  # nothing in it shows how well it was centred
        for part in pooled:
            pooled[part] += inside[part]
    medians = [np.nanmedian(each) if each else math.nan for each in ratios.values()]
    holds = share(suspect) <= SUSPECT and not any(each >= RATIO for each in medians)
    cells = [f"{share(each):.0f}" for each in (suspect, *inside.values())]
    return [*cells, *(f"{each:.1f}" for each in medians)], holds


def bad_work(name, numbers, folder):
    silent, named, bystanders, part = [], [], [], MISTAKES[name][1]
    for number in numbers:
        s, causes, moved, concerned = plant(name, number)
        result = solve(s, folder / f"{name}-{number}", heights=part == HEIGHT)
        if causes:
            first = result.findings[: 3 * len(causes)]
            named.append(
                all(any(f.cause == c and n <= set(f.points) for f in first) for c, n in causes)
            )
        wrong = [n for n, p in s.control.items() if abs(p - s.truth[n]) > 0.1]
        silent.append(False)
        for point, status, error, _, sigmas, reliability in misses(s, result, part, wrong):
            beyond = error > max(0.05, 1.5 * reliability) and sigmas > 4
            silent[-1] |= point in moved and status in TRUSTED and beyond
            bystanders += [status not in TRUSTED] * (point not in concerned)
    quiet = sum(silent) <= max(1, SILENT / 100 * len(silent))
    spared = sum(bystanders) <= max(3, BYSTANDERS / 100 * len(bystanders))  # some lines have few
    holds = quiet and spared and not share(named) < NAMED
    cells = [f"{share(each):.0f}" for each in (silent, named, bystanders)]
    return [*cells, f"({len(named)})", f"({len(bystanders)})"], holds


def _row(name, cells):
    cells = (each.replace("nan", "–") for each in cells)
    print(f"| {name.replace('_', ' ')} | {' | '.join(cells)} |", flush=True)


def strictly(folder):
    """How often good work is doubted, and lies inside its ellipses, if the defaults are stated."""
    exact = {"sigma": "1mgon", "sigma_distance": "3mm+2ppm", "centring": 0, "sigma_control": 0}
    doubted, inside = [], []
    for kind, number in product(("free_station", "street", "traverse", "network"), range(TRIALS)):
        survey = build(kind, number)
        found = list(misses(survey, solve(survey, folder, heights=False, **exact), PLANE))
        doubted.append(any(each[1] not in TRUSTED for each in found))
        inside += [each[4] <= 2.448 for each in found]
    return [f"{share(doubted):.0f}", f"{share(inside):.0f}", "", "", ""]


def report(folder):
    holds, pooled = [], {PLANE: [], HEIGHT: []}
    print("\n| Good work | Doubted | Inside | Heights inside | Ratio | Of heights |")
    for kind in (kind for kind in KINDS if not kind.startswith("long")):
        cells, holding = good_work(kind, range(2 * TRIALS), folder, pooled)
        _row(kind, cells)
        holds.append(holding)
    shares = [share(each) for each in pooled.values()]
    _row("all", ["", *(f"{each:.0f}" for each in shares), "", ""])
    _row("strict test", strictly(folder))
    holds += [INSIDE[0] <= each <= INSIDE[1] for each in shares]

    print("\n| Mistake | Silently wrong | Named | Bystanders |")
    for name in MISTAKES:
        cells, holding = bad_work(name, range(TRIALS), folder)
        _row(name, cells[:3])
        holds.append(holding)
    return all(holds)
