"""Sketches as SVG: chooses the windows on a scene, and has a panel draw each."""

from collections.abc import Sequence

from ...model.solution import Calculation
from ...model.verdict import JudgedPoint
from ...values.plane import TINY
from ..document import Block, Heading, Picture
from ..report import Report
from ..scene import KNOWN, Scene
from . import canvas, scenes
from .labels import Box
from .panel import Panel, bounds

_SMALL, _LARGE = 86 + 70j, 177 + 150j  # millimetres: half a page's width, and all of it
_DETAIL = 177 + 122j  # two to a page
_MOST_IN_DETAIL = 40  # points
_MOST_DETAILED = 2000


class Sketcher:
    """Draws the sketches of one report."""

    def __init__(self, report: Report) -> None:
        self.report, self.words = report, report.words
        self._details: list[tuple[str, str, complex]] = []

    def figure(self, calculation: Calculation, points: Sequence[JudgedPoint]) -> list[Block]:
        """Returns the sketch of a classical figure."""
        shown = scenes.of_figure(self.words, calculation, points, False)
        return [self._picture(self._whole(shown, _SMALL), _SMALL)]

    def overview(self, large: bool = False) -> list[Block]:
        """Returns the command's own sketch, or else that of the network."""
        size, report = _LARGE if large else _SMALL, self.report
        shown = report.presentation.scene(report) or scenes.of_network(report)
        return [self._picture(self._whole(shown, size), size)]

    def network(self, height: float) -> list[Block]:
        """The overview, at most this many millimetres high. ``details`` then has the rest."""
        (title, drawing, size), *self._details = self._network_panels(height)
        return [Heading(title, 3), self._picture(drawing, size)]

    def details(self) -> list[Block]:
        blocks: list[Block] = []
        for title, drawing, size in self._details:
            blocks += [Heading(title, 3), self._picture(drawing, size)]
        return blocks

    def sheet(self) -> str:
        """All of a run's sketch in one file, with a network's details below its overview."""
        report, words = self.report, self.words
        shown, figures = report.presentation.scene(report), report.solution.calculations
        if not shown and len(figures) == 1 and _is_all(figures[0], report):
            shown = scenes.of_figure(words, figures[0], report.points, True)
        panels = [("", self._whole(shown, _LARGE), _LARGE)] if shown else self._network_panels()
        elements, top = [], 2.0
        for number, (title, drawing, size) in enumerate(panels):
            if number:
                elements.append(canvas.text(complex(2, top + 4), title, 3.6, "start", bold=True))
                top += 7
            elements.append(canvas.moved(drawing, complex(2, top)))
            top += size.imag
        title = report.settings.title or words(f"title.{self.report.command}")
        return canvas.document(
            "\n".join(elements), complex(_LARGE.real + 4, top + 1), words.text(title)
        )

    def _picture(self, drawing: str, size: complex) -> Picture:
        return Picture(canvas.document(drawing, size, self.words("title.sketch")))

    def _whole(self, shown: Scene, size: complex) -> str:
        return Panel(self.words, shown, _window(shown), size).draw()

    def _network_panels(self, height: float = _LARGE.imag) -> list[tuple[str, str, complex]]:
        words = self.words
        shown = scenes.of_network(self.report)
        window, size, count = _window(shown), complex(_LARGE.real, round(height)), len(shown.marks)
        overview, drawing, frames = Panel(words, shown, window, size), "", []
        if not 3 * _MOST_IN_DETAIL < count <= _MOST_DETAILED:
            drawing = overview.draw()
        if (overview.unnamed or not drawing) and count <= _MOST_DETAILED:
            frames = _split([mark.position for mark in shown.marks], True)
            drawing = Panel(words, shown, window, size).draw(frames)
        return [(words("title.sketch"), drawing, size)] + [
            (
                words("title.detail", number=number),
                Panel(words, shown, frame, _DETAIL).draw(),
                _DETAIL,
            )
            for number, frame in enumerate(frames, 1)
        ]


def _window(shown: Scene) -> Box:
    """Around the points, and around as much of the construction as leaves them large."""
    if shown.shades:
        return bounds([corner for _, cells in shown.shades for cell in cells for corner in cell])
    points = [mark.position for mark in shown.marks]
    core, construction = bounds(points), shown.construction
    extent = max(core.half.real, core.half.imag, 0.5)
    refused = all(mark.kind == KNOWN for mark in shown.marks)
    extras = [[at] for _, at in construction.helpers if not refused]
    for circle in filter(None, [construction.danger, *construction.circles]):
        radius = 1 / (2 * abs(circle.bend) + TINY)
        extras.append([circle.centre + radius * way for way in (1, 1j, -1, -1j)])
    for extra in extras:
        half = bounds(points + extra).half
        if max(half.real, half.imag) < extent * (4 if refused else 1.45):
            points += extra
    window = bounds(points)
    return window if window.half else Box(window.centre, extent * (1 + 1j))


def _split(points: list[complex], always: bool = False) -> list[Box]:
    """Halves a set of points across its longer side until each part is legible."""
    box = bounds(points)
    if len(points) <= _MOST_IN_DETAIL and not (always and len(points) > 1):
        return [Box(box.centre, box.half + 0.5 + 0.5j)]
    along = 1 if box.half.real > box.half.imag else 1j
    points = sorted(points, key=lambda point: (point / along).real)
    return _split(points[: len(points) // 2]) + _split(points[len(points) // 2 :])


def _is_all(figure: Calculation, report: Report) -> bool:
    """Returns whether the run has no points and no checks but this figure's."""
    return not report.solution.checks and len(figure.points) == len(report.points)
