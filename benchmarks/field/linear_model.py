"""What the data can show, by a linear model that shares no code with resect.

A mistake is planted only where it shows in spite of the widest ordinary deviations. It must be
named only where at most two other causes fit as well.
"""

import cmath
import math
from typing import NamedTuple

import numpy as np

from .plane import TAU
from .planted import HEIGHT, MISTAKES, PLANE
from .surveys import BENDING, DEFAULT, USUAL, WIDEST, build

TOLERANCE = 0.020
SHOWS, FITS = 6**2, 4**2  # the χ² of a mistake that shows, and that a cause which fits may leave


class Equation(NamedTuple):
    kind: str
    names: tuple
    terms: dict  # the coefficient of each unknown: (point, axis) or (setup, "zero")
    misfit: float  # observed less true
    sigma: float
    length: float = 0


def equations(s, part, d):
    """The survey's plane or heights, linearised at the truth. Known points are observations."""
    for i, row in enumerate(s.rows):
        names, line = (row.at, row.to), s.truth[row.to] - s.truth[row.at]
        length, both = abs(line), d.centring * math.sqrt(2)

        def along(unit, names=names):
            ends = zip(names, (-unit, unit), strict=False)
            return {(n, a): v for n, u in ends for a, v in (("x", u.real), ("y", u.imag))}

        if part == PLANE:
            turn = math.remainder(row.hz + s.setups[row.setup][1] - cmath.phase(line), TAU)
            terms = along(1j * line / length**2) | {(row.setup, "zero"): -1}
            yield Equation("direction", names, terms, turn, math.hypot(d.angle, both / length))
        if part == PLANE and row.distance:
            sigma = math.hypot(d.distance * (0.003 + 2e-6 * length), both)
            misfit = row.distance - length
            yield Equation("distance", names, along(line / length), misfit, sigma, length)
        if part == HEIGHT and (v := s.verticals.get(i)):
            dh = row.distance / math.tan(v.zenith) + v.hi - v.ht + BENDING * length**2
            sigma = math.hypot(d.angle * length, both, d.distance * 0.003 * math.cos(v.zenith))
            terms = {(row.at, "z"): -1, (row.to, "z"): 1}
            misfit = dh - s.heights[row.to] + s.heights[row.at]
            yield Equation("zenith", names, terms, misfit, sigma, length)
    for start, end, dh, length in s.sections:
        terms, misfit = {(start, "z"): -1, (end, "z"): 1}, dh - s.heights[end] + s.heights[start]
        yield Equation("level", (start, end), terms, misfit, d.levelling * math.sqrt(length))
    for name, z in s.benchmarks.items():
        off = s.control.get(name, 0) - s.truth.get(name, 0)
        offs = {"x": off.real, "y": off.imag} if part == PLANE else {"z": z - s.heights[name]}
        for axis, misfit in offs.items():
            yield Equation("control", (name,), {(name, axis): 1}, misfit, d.control)


class Model:
    def __init__(self, s, part, deviations):
        self.rows = list(equations(s, part, deviations))
        self.unknowns = list({key: None for row in self.rows for key in row.terms})
        self.misfit, self.sigma = np.array([(row.misfit, row.sigma) for row in self.rows]).T
        design = np.array([[row.terms.get(key, 0) for key in self.unknowns] for row in self.rows])
        self.gain = np.linalg.pinv(design / self.sigma[:, None]) / self.sigma
        self.residuals = (np.eye(len(design)) - design @ self.gain) / self.sigma[:, None]

    def fit(self, columns, errors):
        """The χ² of some errors that a cause leaves, and the errors that it would be."""
        seen, wanted = self.residuals @ columns, self.residuals @ errors
        size = np.linalg.solve(seen.T @ seen + 1e-6 * np.eye(seen.shape[1]), seen.T @ wanted)
        return np.sum((wanted - seen @ size) ** 2), columns @ size

    def moved(self, errors, limit):
        squares = {}
        for (name, axis), shift in zip(self.unknowns, self.gain @ errors, strict=False):
            squares[name] = squares.get(name, 0) + shift**2 * (axis != "zero")
        return {name for name, square in squares.items() if square > limit**2}

    def causes(self):
        """Each single cause: its name, its points, and a column of errors for each of its sizes."""
        kinds, at = np.array([(row.kind, row.names[0]) for row in self.rows]).T
        unit, lengths = np.eye(len(kinds)), np.array([[row.length] for row in self.rows])
        for i, row in enumerate(self.rows):
            alike = (kinds == row.kind) & (at == at[i])
            onwards = unit[:, i:] @ alike[i:, None]
            first = not alike[:i].any()
            if row.kind != "control":
                yield "sight", row.names, unit[:, [i]]
            if row.kind == "control" and first:
                yield "control", row.names, unit[:, alike]
            if row.kind == "direction" and not first:
                yield "orientation", row.names[:1], onwards
            if row.kind == "zenith":
                yield "target-height", row.names[:1], unit[:, [i]]
                yield "instrument-height" if first else "target-height", row.names[:1], onwards
        yield "index", (), lengths * (kinds == "zenith")[:, None]
        yield "scale", (), lengths * (kinds == "distance")[:, None]
        yield "constant", (), 1.0 * (kinds == "distance")[:, None]


def plant(name, number):
    """A survey with a mistake that shows: its causes, if they can be told from all but two others;
    the points that it moves; and those that a cause which fits could concern."""
    mistake, part, kinds = MISTAKES[name]
    for attempt in range(100):
        s = build(kinds.split()[number % len(kinds.split())], f"{name} {number} {attempt}")
        loose = {"control": 1.0} if "free" in s.options else {}  # it only places the network
        before, causes = Model(s, part, DEFAULT._replace(**loose)), mistake(s)
        widest, usual = Model(s, part, WIDEST), Model(s, part, USUAL)
        errors = widest.misfit - before.misfit
        apart = len({frozenset(names) for _, names in causes}) == len(causes)
        pieces = np.diag(errors)[abs(errors) > 1e-9] if len(causes) > 1 else [errors]
        if apart and all(np.sum((widest.residuals @ e) ** 2) > SHOWS for e in (errors, *pieces)):
            break
    else:
        raise RuntimeError(f"{name} shows in no survey")
    concerned = set()
    nameable = len(causes) == 1 or len(widest.rows) > len(widest.unknowns) + 3  # or any pair fits
    for piece in pieces:
        rivals = set()
        for cause, names, columns in widest.causes():
            left, rival = widest.fit(columns, piece)
            if left < FITS:
                concerned |= {*names, *before.moved(rival, TOLERANCE / 2)}
                rivals |= {(cause, names)} if usual.fit(columns, piece)[0] < FITS else set()
        nameable &= len(rivals) <= 3  # with the true one
    moved = before.moved(errors, TOLERANCE)
    return s, causes * nameable, moved, concerned.union(moved, *(names for _, names in causes))
