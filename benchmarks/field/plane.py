"""Made-up plane surveys. A point is north + i east, so that a bearing is a phase."""

import cmath
import math
from dataclasses import dataclass, field

import numpy as np

TAU = 2 * math.pi
GON = TAU / 400
MGON = GON / 1000


@dataclass(frozen=True)
class Field:
    """The conditions. The defaults are exactly what resect assumes."""

    sights: tuple | None = None  # metres; None leaves each kind its usual lengths
    direction: float = MGON
    centring: float = 0.0  # per axis, of the instrument and of each target
    control: float = 0.0  # 2D root mean square error of a listed point


@dataclass
class Row:
    setup: int
    at: str
    to: str
    hz: float
    distance: float | None


@dataclass
class Survey:
    rng: np.random.Generator
    conditions: Field
    truth: dict = field(default_factory=dict)  # every point, known or new
    control: dict = field(default_factory=dict)  # as listed
    rows: list = field(default_factory=list)
    setups: list = field(default_factory=list)  # where the instrument stood, and its zero
    sides: set = field(default_factory=set)  # the side shots' names

    def known(self, name, point):
        self.truth[name] = point
        listed = point + self.scatter(self.conditions.control / math.sqrt(2))
        self.control[name] = complex(round(listed.real, 3), round(listed.imag, 3))

    def scatter(self, sigma):
        return complex(*self.rng.normal(0, 1, 2)) * sigma

    def length(self, usual):
        return self.rng.uniform(*(self.conditions.sights or usual))

    def measure(self, setup, point):
        here, zero = self.setups[setup]
        line = point + self.scatter(self.conditions.centring) - here
        hz = cmath.phase(line) - zero + self.rng.normal(0, self.conditions.direction)
        return hz, abs(line) + self.rng.normal(0, 0.003 + 2e-6 * abs(line))

    def occupy(self, at, targets, sides=0, angle_only=()):
        """One setup: the targets first, then new side shots."""
        targets = list(targets)
        for _ in range(sides):
            name = f"P{len(self.sides) + 1}"
            reach = min(self.length((20, 120)), 300)
            self.truth[name] = self.truth[at] + cmath.rect(reach, self.rng.uniform(0, TAU))
            self.sides.add(name)
            targets.append(name)
        here = self.truth[at] + self.scatter(self.conditions.centring)
        self.setups.append((here, self.rng.uniform(0, TAU)))
        setup = len(self.setups) - 1
        for to in targets:
            hz, distance = self.measure(setup, self.truth[to])
            self.rows.append(Row(setup, at, to, hz, None if to in angle_only else distance))

    def pick(self, items):
        items = list(items)
        return items[self.rng.integers(len(items))] if items else None

    def sign(self):
        return self.pick((-1, 1))

    def framework(self):
        """The rows that are no side shots, and so have some check."""
        return [row for row in self.rows if row.to not in self.sides]


def origin(s):
    """Half the jobs are on a site grid, and half on a national one."""
    return s.pick((5000 + 2000j, 5412000 + 512000j)) + s.scatter(200)


def ring(s, centre, count, usual):
    """Known points about a centre, over 200 to 400 gon of the horizon."""
    start, step = s.rng.uniform(0, TAU), s.rng.uniform(0.5, 1) * TAU / count
    for i in range(count):
        turn = start + step * (i + s.rng.uniform(-0.3, 0.3))
        s.known(f"K{i + 1}", centre + cmath.rect(s.length(usual), turn))
    return list(s.control)


def network(s):
    """8 to 12 stations on a rough grid. Four corner points are each seen by two of them."""
    count, corner, turn = s.rng.integers(8, 13), origin(s), cmath.rect(1, s.rng.uniform(0, TAU))
    step = sum(s.conditions.sights or (100, 200)) / 2
    grid = [complex(i // 3, i % 3) for i in range(count)]
    stations = [f"S{i + 1}" for i in range(count)]
    for name, node in zip(stations, grid, strict=False):
        s.truth[name] = corner + step * turn * (node + s.scatter(0.12))
    far = grid[-1].real + 0.6
    for i, node in enumerate((-0.7 - 0.5j, -0.7 + 2.5j, far + 2.5j, far - 0.5j)):
        s.known(f"K{i + 1}", corner + step * turn * (node + s.scatter(0.1)))

    def nearest(name, count):
        others = [each for each in stations if each != name]
        return sorted(others, key=lambda each: abs(s.truth[each] - s.truth[name]))[:count]

    for at in stations:
        seen = [name for name in s.control if at in nearest(name, 2)]
        s.occupy(at, seen + nearest(at, 3), sides=1)
