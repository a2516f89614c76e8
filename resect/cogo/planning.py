"""Where to stand: the error that a resection or a free station would have at each place."""

from collections.abc import Sequence
from itertools import combinations
from math import cos, floor, hypot, log10, sin

import numpy as np

from ..classical.figures.causes import coincident, weakness
from ..classical.figures.roots import SIGNIFICANT, WEAK_MAGNIFICATION
from ..classical.methods.sheet import Sheet, summed
from ..messages.errors import InputError, fault
from ..messages.message import say
from ..model.cogo import ErrorMap, Stand
from ..model.evidence import Evidence
from ..model.fieldbook import free_name
from ..model.network import Network
from ..model.solution import NewPoint, Solution
from ..parsing.typed import typed_place
from ..settings.table import Settings
from ..values.axes import NORTH_EAST
from ..values.plane import TINY, Circle, major_axis
from ..values.vectors import Complexes, Floats
from .lines import MOST_WORKED, index, numbered_sheet, protocol

_COLUMNS, _ROWS = 228, 180  # of the map: three by six cells make one of a terminal's letters
_MARGIN = 1.7  # the map's width over that of the points
_CLASSES = 6
_BEST, _APART, _CLEAR = 3, 0.15, 0.05  # places; from each other and from marks, in extents
_MOST_CHOSEN_FROM = 15  # the nearest known points
_AT_ONCE = 2_000_000  # sights


class _Model:
    """Directions to all known points from one setup, and perhaps the distances too."""

    def __init__(self, settings: Settings) -> None:
        self.sigma, self.rule = settings.sigma, settings.sigma_distance
        self.distances = settings.with_distances
        control = settings.sigma_control if isinstance(settings.sigma_control, float) else 0.0
        self.lateral = hypot(settings.centring, control)

    def spread(self, lines: Complexes) -> tuple[Floats, Complexes]:
        """Variance and pseudovariance, for sights along the last axis. Infinite where unsound."""
        with np.errstate(all="ignore"):
            lengths = abs(lines) + TINY
            weights = 1 / (self.sigma**2 + (self.lateral / lengths) ** 2)
            gradients = 1j * lines / lengths**2
            # The circle's orientation takes up what all directions have in common.
            gradients -= (weights * gradients).sum(-1, keepdims=True) / weights.sum(
                -1, keepdims=True
            )
            trace, shape = (weights * abs(gradients) ** 2).sum(-1), (weights * gradients**2).sum(-1)
            if self.distances:
                weights = 1 / (
                    (self.rule.constant + self.rule.relative * lengths) ** 2 + self.lateral**2
                )
                trace, shape = (
                    trace + weights.sum(-1),
                    shape + (weights * (lines / lengths) ** 2).sum(-1),
                )
            determinant = (trace**2 - abs(shape) ** 2) / 4
            variance, pseudovariance = trace / determinant, -shape / determinant
            sound = (determinant > 0) & (SIGNIFICANT**2 * variance < lengths.min(-1) ** 2)
        return np.where(sound, variance, np.inf), np.where(sound, pseudovariance, 0)

    def plain_error(self, lengths: Floats) -> float:
        errors = np.hypot(self.sigma * lengths, self.lateral)
        if self.distances:
            errors = np.append(errors, self.rule.constant + self.rule.relative * lengths)
        return float(errors.mean())


def plan(network: Network, settings: Settings) -> tuple[Solution, ErrorMap]:
    """Returns the precision at the places that are asked for, or at the best, and a map of it."""
    places, distances = _asked_for(network, settings), settings.with_distances
    names = list(dict.fromkeys(network.route))
    if len(names) < (least := 3 - distances):
        raise InputError(say("plan.few", least=least, count=len(names)))
    marks = [network.known[name] for name in names]
    if len(names) <= _MOST_CHOSEN_FROM and (same := coincident(names, marks)):
        raise InputError(same)
    model, known = _Model(settings), np.array(marks)
    network = network._replace(distance_sigmas=[model.rule] * distances)
    grid, cell = _grid([*marks, *places.values()])
    blocks = np.array_split(grid.ravel(), grid.size * len(known) // _AT_ONCE + 1)
    variances = [model.spread(known - block[:, None])[0] for block in blocks]
    errors = np.concatenate(variances).reshape(grid.shape) ** 0.5
    if not places:
        places = _best(grid, errors, known, set(names))
    points, evidence, stands = [], [], []
    for name, at in places.items():
        point, weak = _point(name, at, known, model)
        points.append(point)
        evidence += weak
        stands.append(_stand(point, at, names, known, model))
    triples = combinations(names, 3) if len(names) <= 4 else (each.sights for each in stands)
    corners = ([network.known[name] for name in own] for own in triples if not distances)
    circles = [Circle.through(*each) for each in dict.fromkeys(map(tuple, corners))]
    bounds = _bounds(float(errors.min()))
    classes = np.searchsorted(bounds, errors).tolist()
    error_map = ErrorMap(complex(grid[0, 0]), cell, classes, bounds, circles, stands, distances)
    solved = [point for point in points if point.position is not None]
    shown = settings.protocol and len(names) <= 4 * MOST_WORKED
    worked = [
        protocol("plan", _worked(network, names, point, model), shown)
        for point in solved[: None if settings.protocol else 1]
    ]
    faults = [say("plan.nowhere")] * (not points)
    return Solution(network, points, evidence, worked=worked, faults=faults), error_map


def _asked_for(network: Network, settings: Settings) -> dict[str, complex]:
    places: dict[str, complex] = {}
    taken = {*network.known, *(name for each in settings.places for name in each.names)}
    for each in settings.places:
        name = each.names[0] if each.names else free_name("P", taken | places.keys())
        if name in places or name in network.known:
            raise fault(each.place, say("plan.name_taken", name=name))
        places[name] = typed_place(each, settings.axes, settings.length_unit)
    return places


def _grid(points: Sequence[complex]) -> tuple[Complexes, float]:
    norths, easts = np.real(points), np.imag(points)
    centre = complex(norths.max() + norths.min(), easts.max() + easts.min()) / 2
    cell = float(_MARGIN * max(np.ptp(norths) / _ROWS, np.ptp(easts) / _COLUMNS))
    down, right = (np.arange(count) - (count - 1) / 2 for count in (_ROWS, _COLUMNS))
    return centre + cell * (1j * right - down[:, None]), cell


def _bounds(least: float) -> list[float]:
    """Round numbers, from just above the least error."""
    power = 10.0 ** floor(log10(least if 0 < least < np.inf else 1.0))
    steps = [step * power * 10**tens for tens in range(3) for step in (1, 1.5, 2, 3, 5)]
    above = [each for each in steps if each > least * 1.1] or steps
    return [above[at] for at in (0, 1, 2, 4, 7)][: _CLASSES - 1]


def _best(grid: Complexes, errors: Floats, known: Complexes, taken: set[str]) -> dict[str, complex]:
    extent, left = float(np.hypot(np.ptp(known.real), np.ptp(known.imag))), errors.copy()
    for mark in known[: 10 * _MOST_CHOSEN_FROM]:
        left[abs(grid - mark) < _CLEAR * extent] = np.inf
    places: dict[str, complex] = {}
    while len(places) < _BEST and np.isfinite(left.min()):
        at = complex(grid.flat[left.argmin()])
        name = free_name("P", taken | {"P", *places})
        digits = 3 - floor(log10(extent))  # nobody paces a place out more finely
        places[name] = complex(round(at.real, digits), round(at.imag, digits))
        left[abs(grid - at) < _APART * extent] = np.inf
    return places


def _point(
    name: str, at: complex, known: Complexes, model: _Model
) -> tuple[NewPoint, list[Evidence]]:
    spread = model.spread(known - at)
    variance, pseudovariance = float(spread[0]), complex(spread[1])
    figure = "free-station" if model.distances else "snellius" if len(known) == 3 else "resection"
    if variance == np.inf:
        return NewPoint(name, reason=say("plan.critical")), []
    error = major_axis(variance, pseudovariance)
    factor = error / model.plain_error(np.abs(known - at))
    danger = Circle.through(*known.tolist()).distance(at) if figure == "snellius" else None
    evidence = [weakness(name, error, factor, danger)] * (factor > WEAK_MAGNIFICATION)
    checked = len(known) * (1 + model.distances) > 3
    return NewPoint(name, figure, at, variance, pseudovariance, checked), evidence


def _stand(
    point: NewPoint, at: complex, names: list[str], known: Complexes, model: _Model
) -> Stand:
    nearest = np.sort(np.argsort(abs(known - at))[:_MOST_CHOSEN_FROM]).tolist()
    triples = np.array(list(combinations(nearest, min(3, len(names)))))
    variances = model.spread(known[triples] - at)[0]
    best = float(variances.min())
    return Stand(
        id=point.id,
        position=at,
        error=None if point.position is None else point.variance**0.5,
        sights=[names[each] for each in triples[variances.argmin()]],
        error_of_sights=best**0.5 if best < np.inf else None,
    )


def _worked(network: Network, names: list[str], point: NewPoint, model: _Model) -> Sheet:
    """The normal equations in real numbers, with the orientation taken out."""
    sheet, at = numbered_sheet(network, names), point.position or 0j
    sheet.remarks.append(say("method.roles", roles=[say("method.role", symbol="0", name=point.id)]))
    sheet.known([index(0)], [at])
    marks, rows, ranges = list(map(index, range(1, len(names) + 1))), [], []
    for mark, name in zip(marks, names, strict=True):
        line = network.known[name] - at
        s, t = sheet.side(f"s{mark}", "₀", mark, line), sheet.bearing(f"t{mark}", "₀", mark, line)
        across = sheet.given("length", f"q{mark}", hypot(model.sigma * s, model.lateral))
        own = {"a": ("sin", sin(t)), "b": ("−cos", -cos(t))}
        row = [
            sheet.step("inverse", k + mark, f"{f} t{mark} / q{mark}", v / across)
            for k, (f, v) in own.items()
        ]
        rows.append([*row, sheet.ratio(f"c{mark}", f"s{mark} / q{mark}", s / across)])
        if model.distances:
            along = sheet.given("length", f"l{mark}", hypot(model.rule.at(s), model.lateral))
            own = {"d": ("cos", cos(t)), "e": ("sin", sin(t))}
            ranges.append(
                [
                    sheet.step("inverse", k + mark, f"{f} t{mark} / l{mark}", v / along)
                    for k, (f, v) in own.items()
                ]
            )

    def dot(letters: str, table: list[list[float]], one: int, other: int) -> tuple[str, float]:
        terms = summed(*((1, f"{letters[one]}{mark} {letters[other]}{mark}") for mark in marks))
        return terms, sum(row[one] * row[other] for row in table)

    sheet.ratio("[cc]", *(cc := dot("abc", rows, 2, 2)))
    with_c = [sheet.step("inverse", f"[{k}c]", *dot("abc", rows, i, 2)) for i, k in enumerate("ab")]
    normals = []
    for symbol, one, other in (("A", 0, 0), ("B", 1, 1), ("C", 0, 1)):
        terms, value = dot("abc", rows, one, other)
        if ranges:
            terms, value = (
                f"{terms} + {(more := dot('de', ranges, one, other))[0]}",
                value + more[1],
            )
        terms += f" − [{'ab'[one]}c] · [{'ab'[other]}c] / [cc]"
        normals.append(
            sheet.step("weight", symbol, terms, value - with_c[one] * with_c[other] / cc[1])
        )
    A, B, C = normals
    found = NORTH_EAST.deviations(point.variance, point.pseudovariance)
    for axis, name, own_, general in zip("xy", "BA", (B, A), found, strict=True):
        value = sheet.length(
            f"σ{axis}", f"√({name} / (A B − C²))", abs(own_ / (A * B - C**2)) ** 0.5
        )
        label = say("control.general", axis=f"σ{axis}", name=point.id)
        sheet.control(label, "length", value, general, max(1.0, 100 * general))
    return sheet
