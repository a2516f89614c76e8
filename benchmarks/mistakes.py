"""Plants mistakes in made-up surveys, and counts how often their cause is named."""

import cmath
import math
from pathlib import Path
from random import Random
from typing import NamedTuple

import resect

GON = math.tau / 400
TRIALS = 25  # of each mistake in each layout


class Day:
    """A survey. A row is station, target, direction and distance."""

    def __init__(self, layout, seed: int, control: float = 0.0) -> None:
        self.random, self.true, self.rows = Random(f"{layout.__name__}{seed}"), {}, []
        self.unit = "gon"
        layout(self)
        self.listed = {
            name: at + complex(self.random.gauss(0, control), self.random.gauss(0, control))
            for name, at in self.true.items()
            if name[0] == "K"
        }

    def around(self, centre: complex, near: float, far: float) -> complex:
        return centre + cmath.rect(self.random.uniform(near, far), self.random.uniform(0, math.tau))

    def setup(self, at: str, targets: list[str]) -> None:
        """The targets, and then one side shot."""
        self.true[shot := f"P{at}"] = self.around(self.true[at], 15, 90)
        zero, gauss = self.random.uniform(0, math.tau), self.random.gauss
        for to in [*targets, shot]:
            length, bearing = cmath.polar(self.true[to] - self.true[at])
            reading = gauss(bearing - zero, GON / 1000)
            self.rows.append([at, to, reading, gauss(length, 0.003 + 2e-6 * length)])

    def checked(self, at: str | None = None) -> list[list]:
        return [row for row in self.rows if row[1][0] != "P" and at in (None, row[0])]

    def solve(self, folder: Path, **options) -> resect.Result:
        rows = (f"{a},{b},{hz / GON % 400:.4f},{length:.4f}\n" for a, b, hz, length in self.rows)
        book = folder / "book.csv"
        book.write_text(f"station,target,Hz [{self.unit}],distance\n" + "".join(rows))
        points = {name: (at.real, at.imag) for name, at in self.listed.items()}
        return resect.solve(book, points=points, **options)


def free_stations(day: Day, count: int = 3) -> None:
    known = [f"K{i}" for i in range(5)]
    for i, name in enumerate(known):
        day.true[name] = day.around(3000 + 7000j + cmath.rect(260, 1.2 * i), 0, 110)
    for i in range(count):
        day.true[f"S{i}"] = day.around(3000 + 7000j + cmath.rect(70, 2.1 * i), 0, 30)
        day.setup(f"S{i}", known)


def free_station(day: Day) -> None:
    free_stations(day, 1)


def traverse(day: Day) -> None:
    names = ["K0", "K1", "S0", "S1", "S2", "S3", "S4", "K2", "K3"]
    for i, name in enumerate(names):
        day.true[name] = day.around(3000 + 7000j + 170 * i, 0, 65)
    for i in range(1, len(names) - 1):
        day.setup(names[i], [names[i - 1], names[i + 1]])


def network(day: Day) -> None:
    names = {(r, c): f"{'S' if 1 in (r, c) else 'K'}{r}{c}" for r in range(3) for c in range(3)}
    for (r, c), name in names.items():
        day.true[name] = day.around(3000 + 7000j + 220 * complex(r, c), 0, 60)
    for (r, c), name in names.items():
        if name[0] == "S":
            near = ((r - 1, c), (r, c + 1), (r + 1, c), (r, c - 1))
            day.setup(name, [names[cell] for cell in near if cell in names])


LAYOUTS = (free_station, free_stations, traverse, network)


# Each changes a day, and returns what its findings must be: the cause, and the points it names.
def wrong_distance(day):
    row = day.random.choice(day.checked())
    row[3] += day.random.choice((0.1, -1, 10))
    return [("sight", row[:2])]


def wrong_direction(day):
    row = day.random.choice(day.checked())
    row[2] += day.random.choice((0.1, -1, 10)) * GON
    return [("sight", row[:2])]


def wrong_known_point(day):
    name = day.random.choice(list(day.listed))
    day.listed[name] = day.around(day.listed[name], *[day.random.choice((0.3, 9, 100))] * 2)
    return [("control", [name])]


def swapped_names(day):
    one, other = day.random.sample(day.checked(day.random.choice(day.rows)[0]), 2)
    one[1], other[1] = other[1], one[1]
    return [("names", [one[1], other[1]])]


def one_name_for_two_shots(day):
    shots = [row for row in day.rows if row[1][0] == "P"]
    if len(shots) < 2:
        return []
    one, other = day.random.sample(shots, 2)
    other[1] = one[1]
    return [("same-name", [one[1]])]


def turned_circle(day, turn=None, cause="orientation"):
    at = day.random.choice(day.rows)[0]
    turn = turn or day.random.uniform(0.1, 2) * GON
    for row in [e for e in day.rows if e[0] == at][day.random.randrange(1, len(day.checked(at))) :]:
        row[2] += turn
    return [(cause, [at])]


def face_two(day):
    return turned_circle(day, math.pi, "face")


def swapped_axes(day):
    for points in (day.listed, day.true):
        points.update({name: 1j * at.conjugate() for name, at in points.items()})
    return [("axes", [])]


def gon_as_degrees(day):
    day.unit = "deg"
    return [("angle-unit", [])]


def _distances(day, cause, change):
    for row in day.rows:
        row[3] = change(row)
    return [(cause, [])]


def feet(day):
    return _distances(day, "length-unit", lambda row: row[3] / 0.3048)


def slope_distances(day):
    heights = {name: day.random.uniform(0, 25) for name in day.true}
    return _distances(day, "slope", lambda e: math.hypot(e[3], heights[e[0]] - heights[e[1]]))


def scale_400_ppm(day):
    return _distances(day, "scale", lambda row: row[3] * 1.0004)


def constant_30_mm(day):
    return _distances(day, "constant", lambda row: row[3] + 0.03)


def known_point_and_distance(day):
    control = wrong_known_point(day)
    row = day.random.choice([e for e in day.checked() if control[0][1][0] not in e[:2]])
    row[3] += 1
    return [*control, ("sight", row[:2])]


MISTAKES = (
    *(wrong_distance, wrong_direction, wrong_known_point, swapped_names, one_name_for_two_shots),
    *(turned_circle, face_two, swapped_axes, gon_as_degrees, feet, slope_distances),
    *(scale_400_ppm, constant_30_mm, known_point_and_distance),
)


class Verdict(NamedTuple):
    first: bool
    named: bool  # among three findings a mistake
    silent: bool  # a point is ok, though 5 cm and five semi-axes wrong


def trial(mistake, layout, seed: int, folder: Path) -> Verdict | None:
    day = Day(layout, seed)
    if not (wanted := mistake(day)):
        return None
    result = day.solve(folder)

    def among(findings) -> bool:
        return all(
            any(each.cause == cause and set(names) <= set(each.points) for each in findings)
            for cause, names in wanted
        )

    # Each mistake has its rivals after it, so of two the second need not come second.
    leading = result.findings[:1] if len(wanted) == 1 else result.findings[:3]
    silent = any(
        abs(complex(each.x, each.y) - day.true[each.id]) > max(0.05, 5 * each.ellipse.a)
        for each in result.points
        if each.status == "ok"
    )
    return Verdict(among(leading), among(result.findings[: 3 * len(wanted)]), silent)


def report(folder: Path) -> bool:
    print("\n| Mistake | First | Named | Silently wrong |\n|---|--:|--:|--:|")
    holds = True
    for mistake in MISTAKES:
        trials = (trial(mistake, e, seed, folder) for e in LAYOUTS for seed in range(TRIALS))
        verdicts = list(filter(None, trials))
        first, named, silent = (100 * sum(each) / len(each) for each in zip(*verdicts, strict=True))
        name = mistake.__name__.replace("_", " ")
        print(f"| {name} | {first:.0f} % | {named:.0f} % | {silent:.0f} % |", flush=True)
        holds &= named >= 80 and silent <= 2
    return holds
