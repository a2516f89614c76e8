"""Area and perimeter by Gauss's two formulas."""

from collections.abc import Sequence
from itertools import pairwise
from math import fsum

from ..classical.methods.sheet import Sheet, summed, widened
from ..messages.errors import InputError
from ..messages.message import Message, say
from ..model.cogo import Leg, Parcel
from ..model.network import Network
from ..model.solution import Solution
from ..settings.table import Settings
from .lines import MOST_WORKED, along, difference, index, numbered_sheet, protocol

_Corner = tuple[int, int]  # in steps of 0.1 µm, so that touching is told exactly
_MOST_TOLD = 5  # crossings


def parcel_along(network: Network, settings: Settings) -> tuple[Solution, Parcel]:
    """Returns the sides of the boundary along the route, and its area and perimeter."""
    at = network.known
    names = [
        name
        for before, name in pairwise(["", *network.route])
        if not before or difference(at[before], at[name])
    ]
    if len(names) > 1 and not difference(at[names[0]], at[names[-1]]):
        names.pop()  # the first point again
    if len(names) < 3:
        raise InputError(say("cogo.few", command="area", least=3, count=len(names)))
    solution = along(network, settings, [*names, names[0]])
    if dropped := sorted(set(network.route) - set(names)):
        solution = solution.adding(notices=[say("cogo.repeated", names=dropped)])
    perimeter = fsum(each.distance for each in solution.legs)
    corners = [difference(at[names[0]], at[name]) for name in names]
    if crossings := _crossings(corners):
        faults = [_crossing(solution.legs[i], solution.legs[j]) for i, j in crossings]
        return solution._replace(faults=faults), Parcel(None, perimeter, True)
    sheet = numbered_sheet(network, names)
    twice = _gauss(sheet, corners, solution.legs)
    worked = [protocol("area", sheet, settings.protocol or len(names) <= MOST_WORKED)]
    return solution._replace(worked=worked), Parcel(abs(twice) / 2, perimeter, twice > 0)


def _gauss(sheet: Sheet, corners: Sequence[complex], sides: Sequence[Leg]) -> float:
    count = len(corners)
    marks = [index(number) for number in range(1, count + 1)]
    for mark, corner in zip(marks, corners, strict=True):
        sheet.offset(mark, marks[0], corner)
    by_x, by_y = [], []
    for now, mark in enumerate(marks):
        (last, before), (next_, after) = (
            (marks[i % count], corners[i % count]) for i in (now - 1, now + 1)
        )
        value = corners[now].real * (after.imag - before.imag)
        by_x.append(sheet.step("area", f"a{mark}", f"Δx{mark} (Δy{next_} − Δy{last})", value))
        value = corners[now].imag * (before.real - after.real)
        by_y.append(sheet.step("area", f"b{mark}", f"Δy{mark} (Δx{last} − Δx{next_})", value))
    first, second = (
        sheet.step("area", total, summed(*((1, letter + mark) for mark in marks)), fsum(terms))
        for total, letter, terms in (("A", "a", by_x), ("B", "b", by_y))
    )
    sheet.equal(("A", "B"), "area", first, second, widened(max(map(abs, corners)) ** 2 * 1e-8))
    sheet.step("area", "F", "A / 2" if first > 0 else "−A / 2", abs(first) / 2)
    for mark, next_, side in zip(marks, [*marks[1:], marks[0]], sides, strict=True):
        sheet.side(f"s{mark}", mark, next_, side.distance)
    total = fsum(side.distance for side in sides)
    sheet.length("U", summed(*((1, f"s{mark}") for mark in marks)), total)
    return first


def _crossing(one: Leg, other: Leg) -> Message:
    return say("cogo.crossing", one=f"{one.start}–{one.end}", other=f"{other.start}–{other.end}")


def _crossings(corners: Sequence[complex]) -> list[tuple[int, int]]:
    """Pairs of sides that cross, touch or overlap. A sweep along the longer axis finds them."""
    points = [(round(each.real * 1e7), round(each.imag * 1e7)) for each in corners]
    if max(abs(y) for _, y in points) > max(abs(x) for x, _ in points):
        points = [(y, x) for x, y in points]
    sides = list(pairwise([*points, points[0]]))
    found: list[tuple[int, int]] = []
    active: list[int] = []
    for one in sorted(range(len(sides)), key=lambda side: min(sides[side])):
        active = [other for other in active if max(sides[other])[0] >= min(sides[one])[0]]
        for other in active:
            neighbours = (one - other) % len(sides) in (1, len(sides) - 1)
            if _meet(*sides[one], *sides[other], neighbours):
                found.append((min(one, other), max(one, other)))
        if len(found) >= _MOST_TOLD:
            break
        active.append(one)
    return sorted(found)[:_MOST_TOLD]


def _side_of(start: _Corner, end: _Corner, point: _Corner) -> int:
    cross = (end[0] - start[0]) * (point[1] - start[1]) - (end[1] - start[1]) * (
        point[0] - start[0]
    )
    return (cross > 0) - (cross < 0)


def _meet(a: _Corner, b: _Corner, c: _Corner, d: _Corner, neighbours: bool) -> bool:
    signs = _side_of(a, b, c), _side_of(a, b, d), _side_of(c, d, a), _side_of(c, d, b)
    if any(signs):
        return not neighbours and signs[0] * signs[1] <= 0 and signs[2] * signs[3] <= 0
    start, end = max(min(a, b), min(c, d)), min(max(a, b), max(c, d))
    return start < end if neighbours else start <= end
