"""Sketches as SVG: chooses the windows on a scene, and has a panel draw each."""

from ...model.solution import Calculation, Closure
from ...values.plane import TINY
from ..document import Block, Heading, Picture
from ..report import Report
from . import canvas, cogo_scenes, scene
from .labels import Box
from .panel import Panel, bounds
from .scene import Scene

_SMALL, _LARGE = 86 + 70j, 177 + 150j  # millimetres: half a page's width, and all of it
_DETAIL = 177 + 122j  # two to a page
_MOST_IN_DETAIL = 40  # points
_MOST_DETAILED = 2000


class Sketcher:
    def __init__(self, report: Report) -> None:
        self.report, self.words = report, report.words
        self._details: list[tuple[str, str, complex]] = []

    def figure(self, calculation: Calculation) -> list[Block]:
        return [
            self._picture(
                self._whole(scene.of_figure(self.words, calculation, False), _SMALL), _SMALL
            )
        ]

    def triangle(self, closure: Closure) -> list[Block]:
        return [self._picture(self._whole(scene.of_triangle(self.words, closure), _SMALL), _SMALL)]

    def overview(self, large: bool = False) -> list[Block]:
        size = _LARGE if large else _SMALL
        return [self._picture(self._whole(cogo_scenes.of_command(self.report), size), size)]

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
        solution, words = self.report.solution, self.words
        if solution.closure:
            panels = [("", self._whole(scene.of_triangle(words, solution.closure), _LARGE), _LARGE)]
        elif solution.legs or solution.stakes or solution.plan or solution.transformation:
            panels = [("", self._whole(cogo_scenes.of_command(self.report), _LARGE), _LARGE)]
        elif len(solution.calculations) == 1 and solution.calculations[0].points == solution.points:
            figure = scene.of_figure(words, solution.calculations[0], True)
            panels = [("", self._whole(figure, _LARGE), _LARGE)]
        else:
            panels = self._network_panels()
        elements, top = [], 2.0
        for number, (title, drawing, size) in enumerate(panels):
            if number:
                elements.append(canvas.text(complex(2, top + 4), title, 3.6, "start", bold=True))
                top += 7
            elements.append(canvas.moved(drawing, complex(2, top)))
            top += size.imag
        title = self.report.survey.head.get("title") or words(f"title.{self.report.command}")
        return canvas.document(
            "\n".join(elements), complex(_LARGE.real + 4, top + 1), words.text(title)
        )

    def _picture(self, drawing: str, size: complex) -> Picture:
        return Picture(canvas.document(drawing, size, self.words("title.sketch")))

    def _whole(self, shown: Scene, size: complex) -> str:
        return Panel(self.words, shown, _window(shown), size).draw()

    def _network_panels(self, height: float = _LARGE.imag) -> list[tuple[str, str, complex]]:
        words = self.words
        shown = scene.of_network(words, self.report.survey, self.report.solution)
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
    refused = all(mark.kind == scene.KNOWN for mark in shown.marks)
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
