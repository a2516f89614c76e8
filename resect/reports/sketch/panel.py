"""Draws one window of a scene to scale, north up."""

from cmath import rect
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from math import floor, log10, tau

from ...messages.wording import Wording
from ...values.plane import TINY, Circle, ellipse
from ..scene import DOUBTFUL, HELPER, KNOWN, Mark, Scene
from . import canvas
from .canvas import pen
from .labels import Box, Labeller, Segment
from .scenes import sweep

_FOOT = 8.0  # millimetres for the scale bar and the legend
_VALUE = "value"  # a label of an angle or a side
_GREY = "#777"
# From the best to the worst. They darken steadily, so that a grey print tells them apart too.
_SHADES = ("#ffffff", "#fff3b0", "#fed078", "#f99d57", "#de6a4d", "#a8525c")
_FEW = 8  # points that are drawn large
_MOST_LABELS = 1500


def bounds(points: Sequence[complex]) -> Box:
    """Returns the smallest box around the points."""
    norths, easts = [p.real for p in points] or [0.0], [p.imag for p in points] or [0.0]
    low, high = complex(min(norths), min(easts)), complex(max(norths), max(easts))
    return Box((low + high) / 2, (high - low) / 2)


def round_down(value: float) -> float:
    """Returns a value rounded down to 1, 2 or 5 times a power of ten."""
    power: float = 10.0 ** floor(log10(value))
    return max(step for step in (1, 2, 5) if step * power <= value * (1 + 1e-9)) * power


def _up(heading: float, length: float) -> complex:
    return -1j * rect(length, heading)


class Panel:
    """One window on a scene, with its scale bar and legend."""

    def __init__(self, words: Wording, scene: Scene, window: Box, size: complex) -> None:
        """``window`` is on the ground, and ``size`` on paper."""
        self.words, self.scene, self.size, self.window = words, scene, size, window
        field = complex(size.real, size.imag - _FOOT)
        self.area = Box(field / 2, field / 2 - (0.3 + 0.3j))
        margin = 0.0 if scene.shades else min(size.real, size.imag) / 9
        self.scale = min(
            (self.area.half.real - margin) / max(window.half.imag, 1e-3),
            (self.area.half.imag - margin) / max(window.half.real, 1e-3),
        )
        helpers = [Mark(label, at, HELPER) for label, at in scene.construction.helpers]
        inner = Box(self.area.centre, self.area.half - (2 + 2j))
        self.marks = [
            mark._replace(position=place)
            for mark in scene.marks + helpers
            if inner.overlaps(Box(place := self.paper(mark.position), 0j))
        ]
        count = len(self.marks)
        self.crowded = len(scene.marks) > _FEW
        self.dot = 1.1 if not self.crowded else 0.7 if count <= 150 else 0.4
        self.letters = (2.7 if count <= 30 else 2.4) if self.crowded else 2.8 + size.real / 220
        self.elements: list[str] = []
        self.strokes: list[Segment] = []  # that labels should keep off
        self.legend: list[str] = []
        self.unnamed = 0

    def paper(self, point: complex) -> complex:
        offset = (point - self.window.centre) * self.scale
        return self.area.centre + complex(offset.imag, -offset.real)

    def draw(self, frames: Sequence[Box] = ()) -> str:
        """``frames`` are the windows of detail sheets, to be outlined and numbered."""
        construction = self.scene.construction
        self._shades()
        for outline in self.scene.outlines:
            corners = map(self.paper, outline)
            self.elements.append(canvas.polygon(corners, pen(0, "none", fill="#e8e8e8")))
        for circle in construction.circles:
            self._circle(circle, pen(0.15, _GREY))
        if dangers := list(filter(None, [construction.danger, *self.scene.dashed])):
            for circle in dangers:
                self._circle(circle, pen(0.3, dashes="1.6 1"))
            self.legend.append(self.words("sketch.danger"))
        far = 4 * abs(self.size) / self.scale
        self._lines(
            [(at, at + far * heading) for at, heading in construction.rays], pen(0.15, _GREY)
        )
        self._lines(self.scene.sights, pen(0.12, "#555") if self.crowded else pen(0.25))
        arcs = self._arcs()
        if not frames:
            self._ellipses()
        arrow = self._misclosure()
        self._residuals()
        self.elements += map(self._symbol, self.marks)
        self._labels([*arcs, *arrow], frames)
        self._border()
        return "\n".join(filter(None, self.elements))

    def _shades(self) -> None:
        """With their legend, beside the scale bar."""
        left, foot = self.size.real * 0.29, self.size.imag - _FOOT + 3
        for (label, cells), colour in zip(self.scene.shades, _SHADES, strict=False):
            boxes = ((self.paper(one), self.paper(other)) for one, other in cells)
            self.elements.append(canvas.rectangles(boxes, pen(0.12, colour, fill=colour)))
            at = complex(left, foot)
            self.elements.append(
                canvas.rectangles([(at - 1.5j, at + 4 + 1.5j)], pen(0.1, fill=colour))
            )
            self.elements.append(canvas.text(at + 4.8, label, 2.5, "start"))
            left += 6.5 + canvas.text_width(label, 2.5)

    def _residuals(self) -> None:
        longest = max((abs(vector) for _, vector in self.scene.arrows), default=0.0)
        if longest < 1e-4:
            return
        factor = round_down(self.size.imag / 10 / (longest * self.scale))
        for at, vector in self.scene.arrows:
            start, end = self.paper(at), self.paper(at + factor * vector)
            if abs(end - start) > 1:
                self.elements += [
                    canvas.lines([(start, end)], pen(0.3)),
                    _arrowhead(end, end - start),
                ]
        self.legend.append(self.words("sketch.residuals", factor=f"{factor:.10g}"))

    def _lines(self, segments: Sequence[Segment], style: str) -> None:
        inside = (self.area.cut((self.paper(a), self.paper(b))) for a, b in segments)
        cut = [segment for segment in inside if segment]
        self.strokes += cut
        self.elements.append(canvas.lines(cut, style))

    def _circle(self, circle: Circle, style: str) -> None:
        """As a polyline, cut at the border. A circle may be as large as a straight line."""
        radius, reach = 1 / (2 * abs(circle.bend) + TINY), abs(self.size) / self.scale
        if radius > 1e4 * reach:
            along = 2j * reach * circle.normal
            self._lines([(circle.on - along, circle.on + along)], style)
            return
        span = min(tau, 4 * reach / radius)
        spoke = circle.on - circle.centre
        points = [
            self.paper(circle.centre + spoke * rect(1, span * (i / 96 - 0.5))) for i in range(97)
        ]
        cut = [segment for pair in pairwise(points) if (segment := self.area.cut(pair))]
        self.strokes += cut
        self.elements.append(canvas.chain(cut, style))

    def _arcs(self) -> list[tuple[complex, complex, str]]:
        """Draws the angles, and returns where their values belong."""
        labels = []
        drawn: Counter[complex] = Counter()
        for corner in self.scene.corners:
            start, angle = sweep(corner)
            shortest = min(abs(end - corner.station) for end in (corner.first, corner.second))
            level = drawn[corner.station] % 3
            usual = 3.4 + 0.5 * level if self.crowded else self.size.real / 40 + 3.6 + 1.3 * level
            radius = min(usual, shortest * self.scale * (0.5 + 0.1 * level))
            centre = self.paper(corner.station)
            if radius < 2 * self.dot or not self.area.overlaps(Box(centre, -radius * (1 + 1j))):
                continue
            drawn[corner.station] += 1
            points = [centre + _up(start + angle * step / 8, radius) for step in range(9)]
            self.strokes += pairwise(points)
            self.elements.append(
                canvas.arc(points[0], points[-1], radius, angle, pen(self.dot / 6))
            )
            if radius * angle > 2 and not self.crowded:
                self.elements.append(
                    _arrowhead(points[-1], 1j * _up(start + angle - 0.5 / radius, 1))
                )
            if corner.label:
                labels.append((points[4], points[4] - centre, corner.label))
        return labels

    def _ellipses(self) -> None:
        shapes = [
            (m.position, *ellipse(m.variance, m.pseudovariance))
            for m in self.marks
            if m.variance > 1e-16
        ]
        if not shapes or len(shapes) > _MOST_LABELS:
            return
        majors = sorted(a for _, a, _, _ in shapes)
        usual = max(majors[len(majors) * 3 // 4], majors[-1] / 3)
        factor = max(round_down(4.2 * self.dot / (usual * self.scale)), 1)
        for centre, a, b, heading in shapes:
            size = factor * self.scale
            self.elements.append(
                canvas.ellipse(centre, a * size, b * size, heading, pen(0.25 * self.dot))
            )
        self.legend.append(self.words("sketch.ellipses", factor=factor))

    def _misclosure(self) -> list[tuple[complex, complex, str]]:
        if not self.scene.misclosure or abs(self.scene.misclosure[1]) < 1e-6:
            return []
        at, vector = self.scene.misclosure
        factor = max(round_down(self.size.imag / 10 / (abs(vector) * self.scale)), 1)
        start, end = self.paper(at), self.paper(at + factor * vector)
        self.elements += [canvas.lines([(start, end)], pen(0.4)), _arrowhead(end, end - start)]
        self.legend.append(self.words("sketch.misclosure", factor=factor))
        return [(end, end - start, "W")]

    def _symbol(self, mark: Mark) -> str:
        at, dot = mark.position, self.dot
        if mark.kind == KNOWN:
            corners = (at + _up(tau * step / 3, 1.6 * max(dot, 0.6)) for step in range(3))
            return canvas.polygon(corners, pen(0.1, fill="#000"))
        if mark.kind == HELPER:
            return canvas.lines(
                [(at + way, at - way) for way in (0.7 + 0.7j, 0.7 - 0.7j)], pen(0.25)
            )
        return canvas.circle(
            at, dot * 0.85, pen(dot / 4, fill="#999" if mark.kind == DOUBTFUL else "#fff")
        )

    def _labels(self, values: list[tuple[complex, complex, str]], frames: Sequence[Box]) -> None:
        labeller = Labeller(self.area, self.strokes)
        labeller.reserve(Box(complex(self.size.real - 4, 7), 3 + 7j))  # the north arrow
        for mark in self.marks[: 10 * _MOST_LABELS]:
            labeller.reserve(
                Box(mark.position, (1 + 1j) * self.dot * (1.4 if mark.kind == KNOWN else 1))
            )

        def write(at: complex, away: complex, text: str, size: float, kind: str) -> bool:
            half = complex(canvas.text_width(text, size) / 2 + 0.2, size * 0.55)
            if kind == _VALUE:
                centre = labeller.along(at, half, away or 1)
            else:
                steps = (0.5, 1.7, 3.1, 5.0)[: 4 if len(self.marks) <= 60 else 2]
                centre = labeller.beside(at, half, [1.5 * self.dot + s for s in steps], away or 1)
            if centre is not None:
                self.elements.append(canvas.text(centre, text, size, bold=kind == KNOWN))
            return centre is not None

        for number, frame in enumerate(frames, 1):
            ways = (frame.half, frame.half.conjugate(), -frame.half, -frame.half.conjugate())
            corners = [self.paper(frame.centre + way) for way in ways]
            self.elements.append(canvas.polygon(corners, pen(0.2, dashes="0.8 0.6")))
            write(corners[0], 1 - 1j, f"[{number}]", 3.2, KNOWN)
        named = [mark for mark in self.marks if mark.label and not (frames and mark.kind != KNOWN)]
        self.unnamed = sum(bool(mark.label) for mark in self.marks)
        for at, label, kind in ((m.position, m.label[:40], m.kind) for m in named[:_MOST_LABELS]):
            size = self.letters * (0.85 if kind == HELPER else 1)
            self.unnamed -= write(at, at - self.area.centre, label, size, kind)
        middles = [
            (self.paper(at), self.paper(at) - self.area.centre, s) for at, s in self.scene.captions
        ]
        for at, away, label in values + middles:
            write(at, away, label, self.letters * 0.75, _VALUE)
        if self.unnamed:
            self.legend.append(self.words("sketch.unnamed", count=self.unnamed))

    def _border(self) -> None:
        width, foot = self.size.real, self.size.imag - _FOOT
        corners = [
            0.2 + 0.2j,
            complex(width - 0.2, 0.2),
            complex(width - 0.2, foot),
            complex(0.2, foot),
        ]
        self.elements.append(canvas.polygon(corners, pen(0.2)))
        if not self.scene.misclosure:  # a triangle on its own has no north
            tip = complex(width - 4, 5)
            needle = [tip, tip + 1.4 + 7j, tip + 5.5j, tip - 1.4 + 7j]
            self.elements += [
                canvas.polygon(needle, pen(0.1, fill="#000")),
                canvas.text(tip - 2j, "N", 3.2),
            ]
        scale = self.scale * self.words.metres_per_unit
        length = round_down(width / 4 / scale)
        start = complex(1, foot + 3)
        end = start + length * scale
        ticks = [(at - 1j, at) for at in (start, (start + end) / 2, end)]
        self.elements.append(canvas.lines([(start, end), *ticks], pen(0.3)))
        caption = f"{length:.10g} {self.words.length_unit}"
        self.elements.append(canvas.text(start + 2.4j, caption, 2.6, "start"))
        for row, line in enumerate(self.legend):
            self.elements.append(
                canvas.text(complex(width - 0.5, foot + 2.2 + 3 * row), line, 2.5, "end")
            )


def _arrowhead(tip: complex, way: complex) -> str:
    back = -1.2 * way / abs(way)
    return canvas.polygon(
        [tip, tip + back * (1 + 0.3j), tip + back * (1 - 0.3j)], pen(0.05, fill="#000")
    )
