"""Made-up surveys. True points are chosen first, and every observation is computed from them."""

import cmath
import math
import random

import resect

MGON = math.tau / 400_000
# Known points, new points, and each angle as station, from and to: the command line's order.
FIGURES = {
    "snellius": ("ABC", "P", ["PAB", "PBC"]),
    "hansen": ("AB", "PQ", ["PQA", "PQB", "QPA", "QPB"]),
    "extended": ("ABC", "PQ", ["PQA", "PQB", "QPB", "QPC"]),
    "marek": ("ABCD", "PQ", ["PQA", "PQB", "QPC", "QPD"]),
    "gegenschnitt": ("ABC", "P", ["PAB", "CAP"]),
}


def clockwise(at, first, second):
    return cmath.phase((second - at) / (first - at)) % math.tau


def scatter(rng, letters, size=1000, origin=0j):
    """Points north + i·east, no two of them close together."""
    while True:
        points = {k: origin + complex(rng.random(), rng.random()) * size for k in letters}
        values = list(points.values())
        if all(abs(a - b) > size / 20 for i, a in enumerate(values) for b in values[:i]):
            return points


def pair(point):
    return point.real, point.imag


def place(point):
    return complex(point.x, point.y)


def angles_of(problem, true):
    return [clockwise(*(true[letter] for letter in angle)) for angle in FIGURES[problem][2]]


def compute(problem, true, angles=None, **options):
    known = [pair(true[letter]) for letter in FIGURES[problem][0]]
    return getattr(resect, problem)(
        known, angles or angles_of(problem, true), unit="rad", **options
    )


class Ground:
    """``noise`` is in multiples of the default deviations, 1 mgon and 3 mm + 2 ppm."""

    def __init__(self, seed=0, noise=0.0):
        self.rng, self.noise = random.Random(seed), noise
        self.true, self.known = {}, {}
        self.directions, self.distances, self.azimuths, self.angles = [], [], [], []
        self.zeros = {}

    def add(self, points, known=()):
        self.true.update(points)
        self.known.update({name: pair(points[name]) for name in known})
        return self

    def _blur(self, sigma):
        return self.rng.gauss(0, sigma * self.noise)

    def sight(self, at, *targets, distances=False):
        zero = self.zeros.setdefault(at, self.rng.uniform(0, math.tau))
        for to in targets:
            reading = cmath.phase(self.true[to] - self.true[at]) - zero + self._blur(MGON)
            self.directions.append([at, to, reading % math.tau])
        return self.measure(at, *targets) if distances else self

    def measure(self, at, *targets):
        for to in targets:
            length = abs(self.true[to] - self.true[at])
            self.distances.append([at, to, length + self._blur(0.003 + 2e-6 * length)])
        return self

    def azimuth(self, at, to):
        self.azimuths.append(
            [at, to, cmath.phase(self.true[to] - self.true[at]) + self._blur(MGON)]
        )
        return self

    def angle(self, *names):
        self.angles.append([*names, clockwise(*map(self.true.get, names)) + self._blur(MGON)])
        return self

    def solve(self, **options):
        sights = {k: getattr(self, k) for k in ("directions", "distances", "azimuths", "angles")}
        return resect.solve(points=self.known, **sights, **{"unit": "rad", **options})

    def miss(self, point):
        """How far a point, or the best of its candidates, lies from the truth."""
        places = [complex(*each) for each in point.candidates] or [place(point)]
        return min(abs(each - self.true[point.id]) for each in places)


def lattice(side, noise=1.0):
    rng = random.Random(side)
    cells = [(row, column) for row in range(side) for column in range(side)]
    true = {f"{r}/{c}": 200 * complex(r + rng.random() / 4, c + rng.random() / 4) for r, c in cells}
    ground = Ground(1, noise).add(true, [f"{r}/{c}" for r in (0, side - 1) for c in (0, side - 1)])
    for r, c in cells:
        around = f"{r - 1}/{c}", f"{r + 1}/{c}", f"{r}/{c - 1}", f"{r}/{c + 1}"
        ground.sight(f"{r}/{c}", *(name for name in around if name in true), distances=True)
    return ground
