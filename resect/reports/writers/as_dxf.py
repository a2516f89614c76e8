"""A drawing for CAD: x is east and y north, in the run's unit of length."""

import re
from cmath import rect
from collections.abc import Sequence
from io import StringIO
from statistics import median
from typing import Any

from ...messages.wording import printable
from ...model.verdict import OK
from ...values.plane import ellipse
from ..features import DESIGN, KNOWN, ExportPoint, needs_gis, new_points, other_points, sights
from ..report import Output, Report
from ..sketch.panel import bounds, round_down

# Layers and their colours. Points that are not ok, and their names, are red on layers of their own.
_COLOURS = {"POINTS": 7, "KNOWN": 5, "DESIGN": 6, "NAMES": 7, "CODES": 3, "HEIGHTS": 4}
_COLOURS |= {"SIGHTS": 8, "ELLIPSES": 30}
_RED = 1
_UNITS = {"m": 6, "ft": 2, "usft": 21}
_SAMPLED = 200  # points whose spacing sets the size of the text


def write(report: Report) -> Output:
    """Returns the drawing."""
    try:
        from ezdxf.filemanagement import new
    except ImportError:
        raise needs_gis("DXF") from None
    document = new("R2010", units=_UNITS[report.words.length_unit])
    _Drawing(report, document).draw()
    text = StringIO()
    document.write(text)
    return Output(text.getvalue().encode())


def _literal(text: str) -> str:
    """CAD programs read %%, ^ and \\U+ as codes."""
    text = re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", printable(text)).replace("^", "^ ")
    return text.replace("%", "%%%") if "%%" in text else text


def _text_size(places: Sequence[complex]) -> float:
    """Small enough for the usual neighbours, and large enough to be found at the first zoom."""
    extent = 2 * abs(bounds(places).half) or 50.0
    sample = places[:: len(places) // _SAMPLED + 1]
    gaps = [min((abs(at - e) for e in places[:20_000] if e != at), default=extent) for at in sample]
    return round_down(max(min(extent / 70, median(gaps or [extent]) / 5), extent / 2000))


class _Drawing:
    def __init__(self, report: Report, document: Any) -> None:
        self.report, self.document, self.space = report, document, document.modelspace()
        self.unit = report.words.metres_per_unit
        self.marks = [
            e for e in (*other_points(report), *new_points(report)) if e.position is not None
        ]
        self.places = [(each.position or 0j) / self.unit for each in self.marks]
        self.size = _text_size(self.places)

    def _on(self, layer: str) -> dict[str, Any]:
        if layer not in self.document.layers:
            self.document.layers.add(layer, color=_COLOURS.get(layer, _RED))
        return {"layer": layer}

    def _write(self, text: str, at: complex, layer: str, share: float = 1.0) -> None:
        style = self._on(layer) | {"insert": (at.imag, at.real), "height": self.size * share}
        self.space.add_text(_literal(text), dxfattribs=style)

    def draw(self) -> None:
        document, window = self.document, bounds(self.places)
        document.header["$PDMODE"], document.header["$PDSIZE"] = 34, self.size * 0.6
        document.appids.add("RESECT")
        for sight in sights(self.report):
            ends = ((at.imag / self.unit, at.real / self.unit) for at in (sight.start, sight.end))
            self.space.add_line(*ends, dxfattribs=self._on("SIGHTS"))
        levelled = any(mark.height is not None for mark in self.marks if mark.point)
        for mark, at in zip(self.marks, self.places, strict=True):
            self._point(mark, at, levelled)
        self._ellipses(window.centre - window.half - 4 * self.size)
        low, high = (
            window.centre + way * (window.half + 8 * self.size * (1 + 1j)) for way in (-1, 1)
        )
        self.space.reset_extents((low.imag, low.real, 0), (high.imag, high.real, 0))
        centre = window.centre.imag, window.centre.real
        document.set_modelspace_vport(max((high - low).real, (high - low).imag), centre)

    def _point(self, mark: ExportPoint, at: complex, levelled: bool) -> None:
        words, sound = self.report.words, mark.status in (OK, KNOWN, DESIGN)
        doubt = "" if sound else mark.status
        layer = {KNOWN: "KNOWN", DESIGN: "DESIGN"}.get(mark.status, "POINTS")
        # A drawing has no empty height, so a point at zero must say that it has none.
        if levelled and mark.point and sound and mark.height_status != OK:
            layer += "_NO_HEIGHT" if mark.height is None else "_HEIGHT_SUSPECT"
        suffix = f"_{doubt.upper()}" * bool(doubt)
        place = at.imag, at.real, (mark.height or 0.0) / self.unit
        point = self.space.add_point(place, dxfattribs=self._on(layer + suffix))
        values = {"id": mark.id, "code": mark.code or "", "status": mark.status}
        point.set_xdata("RESECT", [(1000, f"{k}={printable(v)}"[:255]) for k, v in values.items()])
        beside = at + 0.8j * self.size
        label = mark.id + (f" ({words(f'status.{doubt}')})" if doubt else "")
        self._write(label, beside + 0.4 * self.size, "NAMES" + suffix)
        if mark.code:
            self._write(mark.code, beside - 0.8 * self.size, "CODES", 0.7)
        if mark.height is not None:
            shaky = (
                f" ({words(f'status.{mark.height_status}')})"
                if mark.height_status not in (OK, None)
                else ""
            )
            below = beside - (0.8 + bool(mark.code)) * self.size
            self._write(words.coordinate(mark.height) + shaky, below, "HEIGHTS", 0.7)

    def _ellipses(self, caption_at: complex) -> None:
        shapes = [
            (at, *ellipse(mark.point.variance, mark.point.pseudovariance))
            for mark, at in zip(self.marks, self.places, strict=True)
            if mark.point and mark.point.variance > 1e-16
        ]
        if not shapes:
            return
        usual = median(a for _, a, _, _ in shapes) / self.unit
        factor = max(round_down(1.5 * self.size / usual), 1)
        for at, a, b, heading in shapes:
            major = rect(a * factor / self.unit, heading)
            ratio, style = min(max(b / a, 1e-4), 1.0), self._on("ELLIPSES")
            self.space.add_ellipse(
                (at.imag, at.real), (major.imag, major.real), ratio, dxfattribs=style
            )
        self._write(self.report.words("export.ellipses", factor=factor), caption_at, "ELLIPSES")
