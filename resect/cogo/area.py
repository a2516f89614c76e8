"""Area and perimeter by Gauss's two formulas, with the segments of arcs."""

from cmath import rect
from collections.abc import Sequence
from itertools import pairwise, zip_longest
from math import asin, atan2, copysign, fsum, pi, sin

from ..classical.methods.sheet import Sheet, summed, widened
from ..messages.errors import InputError, fault
from ..messages.message import Message, Place, say
from ..model.cogo import Leg, Parcel
from ..model.network import Network
from ..model.solution import Solution
from ..parsing.typed import typed_lengths
from ..settings.table import Settings
from .crossings import crossings
from .lines import MOST_WORKED, along, difference, index, numbered_sheet, protocol

_PIECES = 24  # into which an arc is cut, for the sketch and to find crossings
_ROUNDING = 0.002  # metres by which a half circle's chord may be too long


def parcels_along(network: Network, settings: Settings) -> tuple[Solution, list[Parcel]]:
    """Returns the sides of each boundary along the route, and its area and perimeter."""
    routes: dict[str, list[str]] = {}
    radii: dict[str, dict[str, tuple[float, Place]]] = {}
    for name, row in zip_longest(network.route, network.corners):
        routes.setdefault(parcel := row.parcel if row else "", []).append(name)
        if row and row.radius:
            radii.setdefault(parcel, {}).setdefault(name, (row.radius, row.place))
    typed, solution, parcels = _typed_arcs(settings), Solution(network), []
    unused = dict(typed)
    for parcel, route in (routes or {"": []}).items():
        names = _corners(solution.network, route, 2 if typed or parcel in radii else 3)
        sides = list(pairwise([*names, names[0]]))
        arcs = [typed.get(side) or radii.get(parcel, {}).get(side[0]) for side in sides]
        for side in sides:
            unused.pop(side, None)
            unused.pop(side[::-1], None)
        own, made = _parcel(solution.network, settings, names, arcs)
        if dropped := sorted(set(route) - set(names)):
            own = own.adding(notices=[say("cogo.repeated", names=dropped)])
        if parcel:
            told = say("area.parcel", name=parcel)
            own = own._replace(worked=[e._replace(remarks=[told, *e.remarks]) for e in own.worked])
        solution = own._replace(
            legs=[*solution.legs, *own.legs],
            worked=[*solution.worked, *own.worked],
            faults=[*solution.faults, *own.faults],
            notices=[*solution.notices, *own.notices],
        )
        parcels.append(made._replace(id=parcel))
    for (start, end), (_, place) in unused.items():
        raise fault(place, say("area.no_side", start=start, end=end))
    return solution, parcels


def _typed_arcs(settings: Settings) -> dict[tuple[str, str], tuple[float, Place]]:
    """Returns the radius of each side of --arc, for both ways along it."""
    arcs: dict[tuple[str, str], tuple[float, Place]] = {}
    for each in settings.arcs:
        (start, end), (radius,) = each.names, typed_lengths(each, settings.length_unit)
        arcs |= {(start, end): (radius, each.place), (end, start): (-radius, each.place)}
    return arcs


def _corners(network: Network, route: Sequence[str], least: int) -> list[str]:
    at = network.known
    names = [
        name
        for before, name in pairwise(["", *route])
        if not before or difference(at[before], at[name])
    ]
    if len(names) > 1 and not difference(at[names[0]], at[names[-1]]):
        names.pop()  # the first point again
    if len(names) < least:
        raise InputError(say("cogo.few", command="area", least=3, count=len(names)))
    return names


def _parcel(
    network: Network,
    settings: Settings,
    names: list[str],
    arcs: Sequence[tuple[float, Place] | None],
) -> tuple[Solution, Parcel]:
    origin, solution = network.known[names[0]], along(network, settings, [*names, names[0]])
    corners, legs = [difference(origin, network.known[name]) for name in names], solution.legs
    if len(names) == 2 and all(arcs) and settings.arcs:  # a chord and its arc
        arcs = [arcs[0], None]
    radii = [arc and _radius(leg, *arc) for leg, arc in zip(legs, arcs, strict=True)]
    pieces = [
        (side, point)
        for side, (ends, radius) in enumerate(zip(pairwise([*corners, 0j]), radii, strict=True))
        for point in (_along_arc(*ends, radius) if radius else ends[:1])
    ]
    outline = [origin + point for _, point in pieces]
    if met := crossings([point for _, point in pieces]):
        pairs = dict.fromkeys((pieces[i][0], pieces[j][0]) for i, j in met)
        faults = [_crossing(legs[i], legs[j]) for i, j in pairs]
        perimeter = fsum(each.distance for each in legs)
        return solution._replace(faults=faults), Parcel(None, perimeter, True, "", outline)
    sheet = numbered_sheet(network, names)
    area, perimeter = _with_sides(sheet, _gauss(sheet, corners), legs, radii)
    worked = [protocol("area", sheet, settings.protocol or len(network.route) <= MOST_WORKED)]
    return solution._replace(worked=worked), Parcel(abs(area), perimeter, area > 0, "", outline)


def _radius(side: Leg, radius: float, place: Place) -> float:
    if 2 * abs(radius) < side.distance - _ROUNDING:
        ends = {"start": side.start, "end": side.end}
        raise fault(place, say("area.radius", radius=abs(radius), chord=side.distance, **ends))
    return copysign(max(abs(radius), side.distance / 2), radius)


def _along_arc(start: complex, end: complex, radius: float) -> list[complex]:
    """Returns points of the shorter arc, from its start and without its end."""
    half = asin(max(min(abs(end - start) / 2 / radius, 1), -1))
    centre = start + radius * (end - start) / abs(end - start) * rect(1, pi / 2 - half)
    return [centre + (start - centre) * rect(1, 2 * half * k / _PIECES) for k in range(_PIECES)]


def _gauss(sheet: Sheet, corners: Sequence[complex]) -> float:
    """Returns twice the area within the chords, which is positive if they run clockwise."""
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
    return first


def _with_sides(
    sheet: Sheet, twice: float, sides: Sequence[Leg], radii: Sequence[float | None]
) -> tuple[float, float]:
    """Returns the area, which is positive for a clockwise boundary, and the perimeter."""
    marks = [index(number) for number in range(1, len(sides) + 1)]
    terms, lengths, area = [(1, "A / 2")], {}, twice / 2

    def write_area() -> None:
        signed = ((sign if area > 0 else -sign, term) for sign, term in terms)
        sheet.step("area", "F", summed(*signed), abs(area))

    if not any(radii):
        write_area()
    for mark, next_, side, radius in zip(marks, [*marks[1:], marks[0]], sides, radii, strict=True):
        length = sheet.side(f"s{mark}", mark, next_, side.distance)
        if radius:
            segment, length = _segment(sheet, mark, length, abs(radius))
            area += copysign(segment, radius)
            terms.append((1 if radius > 0 else -1, f"S{mark}"))
        lengths[f"{'l' if radius else 's'}{mark}"] = length
    if any(radii):
        sheet.remarks.append(say("area.arcs"))
        write_area()
    return area, sheet.length("U", summed(*((1, e) for e in lengths)), fsum(lengths.values()))


def _segment(sheet: Sheet, n: str, s: float, radius: float) -> tuple[float, float]:
    """Returns the area between a chord and its arc, and the arc's length."""
    r = sheet.given("length", f"r{n}", radius)
    d = sheet.length(f"d{n}", f"√(r{n}² − (s{n} / 2)²)", max(r**2 - (s / 2) ** 2, 0) ** 0.5)
    omega = sheet.angle(f"ω{n}", f"2 atan2(s{n} / 2, d{n})", 2 * atan2(s / 2, d))
    arc = sheet.length(f"l{n}", f"π r{n} ω{n} / (180°)", r * omega)
    segment = sheet.step("area", f"S{n}", f"(l{n} r{n} − s{n} d{n}) / 2", (arc * r - s * d) / 2)
    by_sine = f"r{n} (l{n} − r{n} sin ω{n}) / 2", r * (arc - r * sin(omega)) / 2
    sheet.equal((f"S{n}", by_sine[0]), "area", segment, by_sine[1], widened(r**2 * 1e-8))
    return segment, arc


def _crossing(one: Leg, other: Leg) -> Message:
    return say("cogo.crossing", one=f"{one.start}–{one.end}", other=f"{other.start}–{other.end}")
