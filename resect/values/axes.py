"""The eight ways to lay x and y on the ground. Inside, a point is north + i·east."""

from typing import NamedTuple

_COMPASS = {"n": 1 + 0j, "e": 1j, "s": -1 + 0j, "w": -1j}


class Axes(NamedTuple):
    """Where x and y point."""

    name: str
    x: complex
    y: complex

    def to_plane(self, x: float, y: float) -> complex:
        return x * self.x + y * self.y

    def from_plane(self, point: complex) -> tuple[float, float]:
        # Adding zero turns −0.0 into 0.0.
        return (point / self.x).real + 0.0, (point / self.y).real + 0.0

    def deviations(self, variance: float, pseudovariance: complex) -> tuple[float, float]:
        """sx and sy from a point's spread (see ``plane.ellipse``)."""
        excess = pseudovariance.real if self.x.real else -pseudovariance.real
        return abs((variance + excess) / 2) ** 0.5, abs((variance - excess) / 2) ** 0.5

    @property
    def southern(self) -> bool:
        """Whether protocols work with x south and y west, as Gabrielli does."""
        return self.name in ("sw", "ws")


AXES = {
    name: Axes(name, _COMPASS[name[0]], _COMPASS[name[1]])
    for name in ("ne", "en", "sw", "ws", "nw", "wn", "se", "es")
}
NORTH_EAST = AXES["ne"]
