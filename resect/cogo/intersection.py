"""Where two lines, a line and a circle, or two circles meet."""

from cmath import rect
from collections.abc import Sequence
from math import asin, cos, pi, sin, sqrt
from typing import NamedTuple

from ..classical.calculation import nearer
from ..classical.methods.sheet import Sheet
from ..messages.errors import fault
from ..messages.message import Message, excerpt, say
from ..model.evidence import WEAKNESS, Evidence
from ..model.network import Network
from ..model.solution import NewPoint, Solution
from ..parsing.lines import TypedLine
from ..parsing.typed import Typed, typed_lengths, typed_place
from ..settings.table import Settings
from ..values.plane import bearing, cross, dual, major_axis
from .lines import difference, index, protocol
from .straights import Straight, spread, straight

_FLAT = 0.2  # the sine of a crossing below which it is weak
_PARALLEL = 1e-6
_TOUCHING = 0.001  # metres by which a tangent may miss
_LEVER = 20.0  # times the distance between a line's points, from which its extension is weak


class _Ring(NamedTuple):
    mark: str
    centre: complex
    radius: float


def intersection(network: Network, settings: Settings, lines: Sequence[TypedLine]) -> Solution:
    """Returns the point that the typed lines and circles have in common, or why there is none."""
    sheet, name = Sheet([]), settings.name
    sheet.remarks.append(say("method.frame.ne"))
    straights = [straight(sheet, n, each, network.known) for n, each in enumerate(lines, 1)]
    for each in straights:
        sheet.given("length", f"o{each.mark}", each.offset)
    rings = [
        _ring(sheet, n, each, network, settings)
        for n, each in enumerate(settings.circles, len(lines) + 1)
    ]
    if len(rings) == 2:
        found = _of_circles(sheet, *rings)
    else:
        found = _of_circle(sheet, straights[0], rings[0]) if rings else _of_lines(sheet, *straights)
    if isinstance(found, Message):
        return Solution(network, [NewPoint(name, "intersection", reason=found)])
    for mark, at in found.items():
        _check(sheet, mark, at, straights, rings)
    solution = Solution(network, worked=[protocol("intersect", sheet, True)])
    points = list(found.values())
    if settings.near and len(points) > 1:
        near = typed_place(settings.near[-1], settings.axes, settings.length_unit)
        points = points if (chosen := nearer(points, near)) is None else [points[chosen]]
    if len(points) > 1:
        reason = say("intersect.twofold", points=points)
        point = NewPoint(name, "intersection", candidates=tuple(points), reason=reason)
        return solution._replace(points=[point])
    return _with_precision(solution, settings, points[0], straights, rings)


def _ring(sheet: Sheet, number: int, typed: Typed, network: Network, settings: Settings) -> _Ring:
    n, (name,), (radius,) = index(number), typed.names, typed_lengths(typed, settings.length_unit)
    if radius <= 0:
        raise fault(typed.place, say("number.distance", text=excerpt(str(typed.values[0]))))
    sheet.known([n], [network.known[name]])
    sheet.remarks.append(say("method.roles", roles=[say("method.role", symbol=number, name=name)]))
    return _Ring(n, network.known[name], sheet.given("length", f"r{n}", radius))


def _of_lines(sheet: Sheet, one: Straight, other: Straight) -> dict[str, complex] | Message:
    formula, across = other.measures(one.mark, one.start)[1]
    turn = one.bearing - other.bearing
    gap = other.offset - across - one.offset * cos(turn)
    if abs(sin(turn)) < _PARALLEL:
        return say("intersect.parallel", gap=abs(gap))
    sheet.length("q", formula, across)
    along = sheet.length("u", "(o₂ − q − o₁ cos(t₁ − t₂)) / sin(t₁ − t₂)", gap / sin(turn))
    return {"_P": sheet.point("_P", *one.polar("u", "o₁"), one.place(along, one.offset))}


def _of_circle(sheet: Sheet, line: Straight, ring: _Ring) -> dict[str, complex] | Message:
    p, q = (
        sheet.length(symbol, *step)
        for symbol, step in zip("pq", line.measures(ring.mark, ring.centre), strict=True)
    )
    if (gap := abs(q - line.offset) - ring.radius) > _TOUCHING:
        return say("intersect.misses", gap=gap)
    if gap >= 0:
        return {"_P": sheet.point("_P", *line.polar("p", "o₁"), line.place(p, line.offset))}
    h = sheet.length("h", "√(r₂² − (q − o₁)²)", sqrt(ring.radius**2 - (q - line.offset) ** 2))
    return {
        mark: sheet.point(
            mark, *line.polar(f"(p {sign} h)", "o₁"), line.place(p + size, line.offset)
        )
        for mark, sign, size in (("_P", "−", -h), ("_Q", "+", h))
    }


def _of_circles(sheet: Sheet, one: _Ring, other: _Ring) -> dict[str, complex] | Message:
    d = sheet.side("d", one.mark, other.mark, way := difference(one.centre, other.centre))
    gap = max(d - one.radius - other.radius, abs(one.radius - other.radius) - d)
    if gap > _TOUCHING or not d:
        return say("intersect.apart", gap=gap)
    line = Straight(one.mark, one.centre, sheet.bearing("t₁", one.mark, other.mark, way), 0.0, d)
    p = sheet.length(
        "p", "(r₁² − r₂² + d²) / (2 d)", (one.radius**2 - other.radius**2 + d**2) / (2 * d)
    )
    if gap >= 0:
        return {"_P": sheet.point("_P", *line.polar("p", "0"), line.place(p, 0.0))}
    h = sheet.length("h", "√(r₁² − p²)", sqrt(max(one.radius**2 - p**2, 0.0)))
    return {
        mark: sheet.point(mark, *line.polar("p", formula), line.place(p, size))
        for mark, formula, size in (("_P", "(−h)", -h), ("_Q", "h", h))
    }


def _check(
    sheet: Sheet, mark: str, at: complex, lines: Sequence[Straight], rings: Sequence[_Ring]
) -> None:
    """Adds the controls that the point lies on both."""
    touches = bool(rings) and not any(step.symbol == "h" for step in sheet.steps)
    for line in lines:
        formula, offset = line.measures(mark, at)[1]
        sheet.equal((f"o{line.mark}", formula), "length", line.offset, offset, 10)
    for n, centre, radius in rings:
        formula = f"√((x{mark} − x{n})² + (y{mark} − y{n})²)"
        sheet.equal((f"r{n}", formula), "length", radius, abs(at - centre), 1e4 if touches else 10)


def _with_precision(
    solution: Solution,
    settings: Settings,
    at: complex,
    lines: Sequence[Straight],
    rings: Sequence[_Ring],
) -> Solution:
    chainages = [each.measures("", at)[0][1] for each in lines]
    normals = [rect(1, each.bearing + pi / 2) for each in lines]
    normals += [rect(1, bearing(at - each.centre)) for each in rings]
    sigmas = [each.sigma(u, settings) for each, u in zip(lines, chainages, strict=True)]
    sigmas += [settings.sigma_distance.at(each.radius) for each in rings]
    sine, name, evidence = abs(cross(*normals)), settings.name, []
    if sine < _TOUCHING:  # a tangent's point is known only as far as both run together
        normals[1] = normals[0] * rect(1, _TOUCHING)
    errors = (shift * sigma for shift, sigma in zip(dual(*normals), sigmas, strict=True))
    point = NewPoint(name, "intersection", at, *spread(*errors))
    error = major_axis(point.variance, point.pseudovariance)
    if sine < _FLAT:
        evidence.append(
            Evidence(WEAKNESS, say("intersect.flat", angle=asin(sine), error=error), [name])
        )
    elif any(
        e.length and abs(u) > _LEVER * e.length for e, u in zip(lines, chainages, strict=True)
    ):
        evidence.append(Evidence(WEAKNESS, say("intersect.extended", error=error), [name]))
    return solution._replace(points=[point], evidence=evidence)
