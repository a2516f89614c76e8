"""Plane geometry on points north + i·east, whose argument is the clockwise bearing.

What is typed ``Real`` or ``Complex`` here has no branches, and takes numbers or numpy arrays.
"""

import cmath
import math
from typing import Any, NamedTuple, TypeAlias

Real: TypeAlias = Any
Complex: TypeAlias = Any
Truth: TypeAlias = Any

# Added to divisors. A singular figure then gives huge numbers, which the checks refuse, where a
# plain zero would raise on numbers and not on arrays.
TINY = 1e-60


def turn(angle: float) -> complex:
    """Returns exp(i·angle), which turns a vector clockwise by the angle."""
    return cmath.rect(1.0, angle)


def bearing(vector: complex) -> float:
    """Returns a vector's bearing from north, in radians from 0 to 2π."""
    return math.atan2(vector.imag, vector.real) % math.tau


def clockwise(station: complex, first: complex, second: complex) -> float:
    """Returns the clockwise angle at a station from the first point to the second."""
    return bearing((second - station) * (first - station).conjugate())


def wrapped(angle: Real) -> Real:
    """Returns the same angle between −180° and 180°."""
    return (angle + math.pi) % math.tau - math.pi


def norm(vector: Complex) -> Real:
    """Returns the squared length."""
    return vector.real * vector.real + vector.imag * vector.imag


def cross(first: Complex, second: Complex) -> Real:
    """Returns the cross product, which is positive if the second vector points to the right."""
    return first.real * second.imag - first.imag * second.real


def dot(first: Complex, second: Complex) -> Real:
    """Returns the scalar product."""
    return first.real * second.real + first.imag * second.imag


def bearing_gradient(sight: Complex) -> Complex:
    """Returns the vector g with d(bearing) = dot(g, shift of the sight's far end)."""
    return sight * (1j * (1 / (norm(sight) + TINY)))


def dual(first: Complex, second: Complex) -> tuple[Complex, Complex]:
    """Returns a point's shift per unit error in each of two observations with these gradients."""
    factor = 1j * (1 / (cross(first, second) + TINY))
    return -second * factor, first * factor


def quadratic(a: Real, b: Real, c: Real) -> tuple[Real, Real, Real]:
    """Returns both roots of at² + bt + c and the discriminant.

    A negative one makes the roots false.
    """
    discriminant = b * b - 4 * a * c
    # This form does not cancel, and keeps its first root when a is zero.
    q = -(b + ((b >= 0) * 2 - 1) * abs(discriminant) ** 0.5) / 2
    return c / (q + TINY), q / (a + TINY), discriminant


def major_axis(variance: Real, pseudovariance: Complex) -> Real:
    """Returns the major semi-axis of a point's standard ellipse."""
    return ((variance + abs(pseudovariance)) / 2) ** 0.5


def ellipse(variance: float, pseudovariance: complex) -> tuple[float, float, float]:
    """Returns the semi-axes and the bearing of a point's standard ellipse.

    For the point's error e, ``variance`` is the mean of |e|², and ``pseudovariance`` is the mean
    of e², whose argument is twice the bearing.
    """
    minor = math.sqrt(max(variance - abs(pseudovariance), 0.0) / 2)
    return major_axis(variance, pseudovariance), minor, bearing(pseudovariance) / 2


class Circle(NamedTuple):
    """A circle or a straight line: bend·|w|² + dot(normal, w) = 0, with w counted from ``on``."""

    on: Complex
    normal: Complex  # of length 1
    bend: Real

    @classmethod
    def around(cls, centre: complex, radius: float) -> "Circle":
        return cls(centre + radius, 1 + 0j, 1 / (2 * radius))

    @classmethod
    def line(cls, start: complex, heading: complex) -> "Circle":
        return cls(start, 1j * heading, 0.0)

    @classmethod
    def seeing(cls, first: Complex, second: Complex, angle: Complex) -> "Circle":
        """Where the chord appears under the phasor ``angle``, modulo 180°."""
        normal = -1j * (second - first) * angle.conjugate()
        size = abs(normal) + TINY
        return cls(first, normal / size, angle.imag / size)

    @classmethod
    def through(cls, first: Complex, second: Complex, third: Complex) -> "Circle":
        return cls.seeing(first, second, (second - third) * (first - third).conjugate())

    @property
    def centre(self) -> Complex:
        return self.on - self.normal / (2 * self.bend + TINY)

    def distance(self, point: Complex) -> Real:
        w = point - self.on
        power = self.bend * norm(w) + dot(self.normal, w)
        return 2 * abs(power) / (1 + abs(self.normal + 2 * self.bend * w))

    def meet(self, other: "Circle") -> tuple[complex, complex]:
        """Both common points. Where there are none, the points are false: check them."""
        if abs(self.bend) < abs(other.bend):
            return other.meet(self)
        offset = self.on - other.on
        ratio = other.bend / self.bend if self.bend else 0.0
        across = other.normal + 2 * other.bend * offset - ratio * self.normal
        size = abs(across) + TINY
        foot = -(other.bend * norm(offset) + dot(other.normal, offset)) / size * (across / size)
        along = 1j * across / size
        near, far, _ = quadratic(
            self.bend, dot(self.normal, along), self.bend * norm(foot) + dot(self.normal, foot)
        )
        return self.on + foot + near * along, self.on + foot + far * along
