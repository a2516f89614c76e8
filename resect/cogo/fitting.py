"""The least-squares fit of a similarity, a rigid motion or an affinity on common points."""

from collections.abc import Sequence
from typing import NamedTuple

from ..values.plane import norm

MODELS = {"similarity": 4, "rigid": 3, "affine": 6}  # and their parameters
_IN_LINE = 1e-8  # of the squared extent: the breadth left to points that lie in one line


class FittedTransformation(NamedTuple):
    """Between the centroids: target = factor · source + skew · conjugate of source."""

    model: str
    size: int  # of the common points
    centre: complex
    image: complex
    factor: complex
    skew: complex
    spread: float  # Σ|z|² of the centred sources
    shape: complex  # Σz²
    omega: float  # the sum of the squared residuals

    def __call__(self, source: complex) -> complex:
        z = source - self.centre
        return self.image + self.factor * z + self.skew * z.conjugate()

    @property
    def redundancy(self) -> int:
        return 2 * self.size - MODELS[self.model]

    def remoteness(self, source: complex) -> float:
        """How much of a coordinate's variance the rotation and the scales carry there."""
        z = source - self.centre
        if self.model != "affine":
            return float(norm(z) / self.spread)
        leaning = self.spread * norm(z) - (self.shape.conjugate() * z * z).real
        return float(2 * leaning / (self.spread**2 - norm(self.shape)))

    def cofactors(self, source: complex) -> tuple[float, complex]:
        """Variance and pseudovariance of a transformed point, for a deviation of 1."""
        share = self.remoteness(source)
        if self.model != "rigid":
            return 2 * (1 / self.size + share), 0j
        swing = 1j * self.factor * (source - self.centre)
        return 2 / self.size + share, swing**2 / self.spread


def fitted(
    model: str, sources: Sequence[complex], targets: Sequence[complex]
) -> FittedTransformation | None:
    """Returns the best fit, or None if the points coincide or, for an affinity, lie in one line."""
    if 2 * (count := len(sources)) < MODELS[model]:
        return None
    centre, image = (own[0] + sum(at - own[0] for at in own) / count for own in (sources, targets))
    pairs = [(z - centre, w - image) for z, w in zip(sources, targets, strict=True)]
    spread, shape = sum(norm(z) for z, _ in pairs), sum(z * z for z, _ in pairs)
    direct, mirrored = sum(w * z.conjugate() for z, w in pairs), sum(w * z for z, w in pairs)
    determinant = spread**2 - norm(shape)
    if spread < 1e-8 or (model == "affine" and determinant < _IN_LINE * spread**2):
        return None
    factor, skew = direct / spread, 0j
    if model == "rigid":
        factor = factor / abs(factor) if factor else 1 + 0j
    elif model == "affine":
        factor = (direct * spread - mirrored * shape.conjugate()) / determinant
        skew = (mirrored * spread - direct * shape) / determinant
    omega = sum(norm(factor * z + skew * z.conjugate() - w) for z, w in pairs)
    return FittedTransformation(model, count, centre, image, factor, skew, spread, shape, omega)
