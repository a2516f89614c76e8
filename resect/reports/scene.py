"""What a sketch shows, in ground coordinates."""

from collections.abc import Sequence
from typing import NamedTuple

from ..model.solution import Construction
from ..values.plane import Circle

KNOWN, NEW, DOUBTFUL, HELPER = "known", "new", "doubtful", "helper"


class Mark(NamedTuple):
    """A point in a sketch."""

    label: str
    position: complex
    kind: str
    variance: float = 0.0
    pseudovariance: complex = 0j


class Corner(NamedTuple):
    """An angle, clockwise from the first sight to the second."""

    station: complex
    first: complex
    second: complex
    label: str = ""


class Scene(NamedTuple):
    """All that one sketch shows."""

    marks: list[Mark]
    sights: list[tuple[complex, complex]]
    corners: list[Corner]
    construction: Construction = Construction()
    captions: Sequence[tuple[complex, str]] = ()
    shades: Sequence[tuple[str, Sequence[tuple[complex, complex]]]] = ()  # label, and rectangles
    dashed: Sequence[Circle] = ()  # danger circles
    outlines: Sequence[Sequence[complex]] = ()  # of parcels
    arrows: Sequence[tuple[complex, complex]] = ()  # residuals, and where they are drawn
    misclosure: tuple[complex, complex] | None = None  # where it is drawn, and the vector
