"""Made-up ordinary field work, with heights and levelling.

The control is good to 10-15 mm and the centring to 1-2 mm. The instrument reads to 5 seconds,
sights are 30-130 m long, and levelling is good to 2 mm a kilometre.
"""

import cmath
import itertools
import math
import zlib
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

import resect

from .plane import GON, MGON, TAU, Field, Survey, network, origin, ring

BENDING = (1 - 0.13) / (2 * 6371000)  # curvature and refraction, per square metre


class Deviations(NamedTuple):
    angle: float
    distance: float  # in units of 3 mm + 2 ppm
    centring: float  # also of a taped hi or ht
    control: float  # of one coordinate
    levelling: float


DEFAULT = Deviations(MGON, 1, 0, 1e-5, 0.001)
USUAL = Deviations(math.radians(5 / 3600), 1, 0.0015, 0.009, 0.002)
WIDEST = Deviations(3 * MGON, 2, 0.003, 0.020, 0.005)


@dataclass
class Job(Survey):
    """A plane survey with heights. Each row with a distance has a `Vertical` under its index."""

    options: dict = field(default_factory=dict)
    heights: dict = field(default_factory=dict)  # true
    benchmarks: dict = field(default_factory=dict)  # as listed
    verticals: dict = field(default_factory=dict)
    sections: list = field(default_factory=list)  # levelled: [from, to, dh, kilometres]

    def size(self, least, most):
        return self.sign() * least * (most / least) ** self.rng.uniform()


@dataclass
class Vertical:
    hi: float
    ht: float
    zenith: float


def shots(s, at, known, checks=2):
    """One setup. Each of its last known targets is a check that follows three side shots."""
    s.occupy(at, known, sides=3 * checks)
    sides = [s.rows.pop() for _ in range(3 * checks)][::-1]
    for i in range(checks):
        s.rows[i - checks : i - checks] = sides[3 * i : 3 * i + 3]


def free_station(s):
    s.truth["S1"] = origin(s)
    shots(s, "S1", ring(s, s.truth["S1"], s.rng.integers(4, 6), None))


def street(s):
    """Three free stations between pairs of known points. Each sees four, and no other station."""
    start, step = origin(s), cmath.rect(s.rng.uniform(80, 140), s.rng.uniform(0, TAU))
    for i in range(8):
        s.known(f"K{i + 1}", start + step * (complex(i // 2, i % 2 * 0.7) + s.scatter(0.07)))
    for i in range(3):
        s.truth[f"S{i + 1}"] = start + step * (i + 0.5 + 0.35j + s.scatter(0.08))
        shots(s, f"S{i + 1}", list(s.control)[2 * i : 2 * i + 4], checks=1)


def detail(s):
    """Trigonometric heights from three known stations, which sight each other and two more."""
    known = ring(s, origin(s), 5, None)
    for at in known[::2]:
        shots(s, at, [name for name in known if name != at])


def traverse(s, stations=(4, 8), sides=2, far=("K1", "K4"), both_ways=True):
    chain = ["K1", "K2", *(f"S{i + 1}" for i in range(s.rng.integers(*stations))), "K3", "K4"]
    point, heading = origin(s), s.rng.uniform(0, TAU)
    for name in chain:
        length = s.length(None) * (2 if name in ("K2", "K4") else 1)
        s.truth[name] = point = point + cmath.rect(length, heading + s.rng.uniform(-0.7, 0.7))
        if name[0] == "K":
            s.known(name, point)
    for back, at, fore in zip(chain, chain[1:], chain[2:], strict=False):
        angle_only = far if both_ways else (*far, back)
        s.occupy(at, [back, fore], sides * (at[0] == "S"), angle_only)


def level(s, *lines):
    for line in map(str.split, lines):
        for name in line:
            s.heights.setdefault(name, 400 + s.rng.uniform(-8, 8))
        for start, end in itertools.pairwise(line):
            length = round(s.rng.uniform(0.2, 0.9), 2)
            noise = s.rng.normal(0, USUAL.levelling * math.sqrt(length))
            s.sections.append([start, end, s.heights[end] - s.heights[start] + noise, length])
    s.benchmarks = {n: z + s.rng.normal(0, 0.002) for n, z in s.heights.items() if n[0] == "K"}


def levelling(s):
    """Lines round four benchmarks and through two junctions, and a loop on one benchmark."""
    rim = ["K1 A1 A2 K2", "K2 B1 K3", "K3 C1 C2 K4", "K4 D1 K1"]
    level(s, *rim, "K1 J1 J2 K3", "K2 J1", "K4 E1 J2", "K2 L1 L2 K2")


def level_line(s):
    level(s, s.pick(("K1 A1 A2 A3 K2 B1 B2 K3", "K1 A1 A2 K2 B1 B2 K1")), "A1 C1 C2 A1")


KINDS = {
    "free_station": (free_station, {}),
    "street": (street, {}),
    "traverse": (traverse, {}),
    "network": (network, {}),
    "detail": (detail, {}),
    "level_line": (level_line, {}),
    "levelling": (levelling, {}),
    "free": (network, {"free": True}),
    "free_traverse": (lambda s: traverse(s, far=()), {"free": True}),
    "spatial": (network, {"spatial": True}),
    "long_both_ways": (lambda s: traverse(s, (10, 15), sides=1), {}),
    "long_one_way": (lambda s: traverse(s, (10, 15), sides=1, both_ways=False), {}),
}


def build(kind, seed):
    rng = np.random.default_rng(zlib.crc32(f"{kind} {seed}".encode()))
    centring, control = rng.uniform(0.001, 0.002), rng.uniform(0.010, 0.015)
    s = Job(rng, Field((30, 130), USUAL.angle, centring, control), options=dict(KINDS[kind][1]))
    KINDS[kind][0](s)
    tilt = s.scatter(0.04)
    for name, point in s.truth.items():
        s.heights[name] = 400 + ((point - s.truth["K1"]) * tilt).real + rng.normal(0, 1)
    s.benchmarks |= {name: s.heights[name] + rng.normal(0, control / 2) for name in s.control}
    booked = rng.uniform(1.4, 1.7, len(s.setups)).round(3)
    actual = booked + rng.normal(0, centring, len(booked))
    for i, row in enumerate(s.rows):
        if row.distance:
            rise = s.heights[row.to] + rng.normal(1.6, centring) - s.heights[row.at]
            rise -= actual[row.setup] + BENDING * row.distance**2
            zenith = math.atan2(row.distance, rise) + rng.normal(0, USUAL.angle)
            s.verticals[i] = Vertical(booked[row.setup], 1.6, zenith)
    return s


def solve(s, folder, heights, **options):
    """Writes control.csv and book.csv, and solves them."""
    if s.sections:
        control = ["id,height", *(f"{name},{z:.4f}" for name, z in s.benchmarks.items())]
        book = ["from,to,dh,length [km]", *("{},{},{:.4f},{}".format(*row) for row in s.sections)]
    else:
        control, book = ["id,x,y,z"], ["station,target,Hz [gon],zenith [gon],slope,hi,ht"]
        for name, p in s.control.items():
            control.append(f"{name},{p.real:.3f},{p.imag:.3f},{s.benchmarks[name]:.3f}")
        for i, row in enumerate(s.rows):
            cells = ",,,"
            if v := s.verticals.get(i):
                slope = row.distance / math.sin(v.zenith)
                cells = f"{v.zenith / GON:.4f},{slope:.3f},{v.hi:.3f},{v.ht:.3f}"
            book.append(f"{row.at},{row.to},{row.hz % TAU / GON:.4f},{cells}")
    folder.mkdir(parents=True, exist_ok=True)
    for name, lines in (("control.csv", control), ("book.csv", book)):
        (folder / name).write_text("\n".join([*lines, ""]))
    options |= s.options or {"heights": heights}
    return resect.solve(folder / "book.csv", points=folder / "control.csv", **options)
