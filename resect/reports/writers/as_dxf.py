"""A drawing for CAD: x is east and y north, in the run's unit of length."""

import re
from cmath import rect
from io import StringIO
from statistics import median
from typing import Any

from ...messages.message import say
from ...messages.wording import printable
from ...model.verdict import OK
from ...values.plane import ellipse
from ..features import (
    DESIGN,
    KNOWN,
    ExportPoint,
    needs_gis,
    new_points,
    only_placed,
    other_points,
    sights,
)
from ..report import NOTICE, Output, Remark, Report
from ..sketch.panel import bounds, round_down
from .plot import LabelPlaces, fitting_scale

# Layers and their colours. Points that are not ok, and their names, are red on layers of their own.
_COLOURS = {"POINTS": 7, "KNOWN": 5, "DESIGN": 6, "NAMES": 7, "CODES": 3, "HEIGHTS": 4}
_COLOURS |= {"SIGHTS": 8, "ELLIPSES": 30, "SCALE": 7}
_RED, _FLUSH_RIGHT = 1, 2
_UNITS = {"m": 6, "ft": 2, "usft": 21}
_SOUND = (OK, KNOWN, DESIGN)
_NAME, _SMALL = 0.0025, 0.0018  # metres on paper: the two smallest sizes of technical lettering
_LETTER, _LEADING = 0.85, 1.3  # a letter's width and a line's height, as shares of the size
_CROWDED = 0.25  # the share of labels that may cover others


def write(report: Report) -> Output:
    """Returns the drawing."""
    try:
        from ezdxf.filemanagement import new
    except ImportError:
        raise needs_gis("DXF") from None
    document = new("R2010", units=_UNITS[report.words.length_unit])
    (drawing := _Drawing(report, document)).draw()
    text = StringIO()
    document.write(text)
    return Output(text.getvalue().encode(), drawing.told)


def _literal(text: str) -> str:
    """CAD programs read %%, ^ and \\U+ as codes."""
    text = re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", printable(text)).replace("^", "^ ")
    return text.replace("%", "%%%") if "%%" in text else text


def _layer_named(code: str) -> str:
    """Returns a code as a layer's name, which CAD takes and which is none of the usual ones."""
    name = re.sub(r"[^\w$ .+-]", "_", code).strip()[:200]
    is_taken = name.upper().split("_")[0] in (*_COLOURS, "0", "DEFPOINTS", "")
    return f"CODE_{name}" if is_taken else name


class _Drawing:
    def __init__(self, report: Report, document: Any) -> None:
        self.report, self.document, self.space = report, document, document.modelspace()
        self.unit = report.words.metres_per_unit
        self.marks, self.told = only_placed([*other_points(report), *new_points(report)], "DXF")
        self.by_code = report.settings.layers == "code"
        self.places = [(each.position or 0j) / self.unit for each in self.marks]
        self.scale = report.settings.plot_scale or fitting_scale(
            [at * self.unit for at in self.places]
        )
        self.size, self.small = (each * self.scale / self.unit for each in (_NAME, _SMALL))
        self.labels = LabelPlaces(self.places, self.small)

    def _on(self, layer: str, colour: int | None = None) -> dict[str, Any]:
        if layer not in self.document.layers:
            self.document.layers.add(layer, color=colour or _COLOURS[layer])
        return {"layer": layer}

    def _write(self, text: str, at: complex, style: dict[str, Any], size: float) -> None:
        style = style | {"insert": (at.imag, at.real), "height": size}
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
        foot, words = window.centre - window.half - 5 * self.size, self.report.words
        self._ellipses(foot - 2 * self.size)
        self._write(words("export.scale", scale=self.scale), foot, self._on("SCALE"), self.size)
        if self.labels.covering > _CROWDED * len(self.marks):
            crowded = say("export.crowded", count=self.labels.covering, scale=self.scale)
            self.told.append(Remark(NOTICE, crowded))
        low, high = (
            window.centre + way * (window.half + 8 * self.size * (1 + 1j)) for way in (-1, 1)
        )
        self.space.reset_extents((low.imag, low.real, 0), (high.imag, high.real, 0))
        centre = window.centre.imag, window.centre.real
        document.set_modelspace_vport(max((high - low).real, (high - low).imag), centre)

    def _point(self, mark: ExportPoint, at: complex, levelled: bool) -> None:
        words, sound = self.report.words, mark.status in _SOUND
        own = _layer_named(mark.code) if mark.code and self.by_code else ""
        layer = own or {KNOWN: "KNOWN", DESIGN: "DESIGN"}.get(mark.status, "POINTS")
        doubt = "" if sound else f"_{mark.status.upper()}"
        # A drawing has no empty height, so a point at zero must say that it has none.
        if levelled and mark.point and sound and mark.height_status != OK:
            flaw = "_NO_HEIGHT" if mark.height is None else "_HEIGHT_SUSPECT"
        else:
            flaw = doubt
        place = at.imag, at.real, (mark.height or 0.0) / self.unit
        colour = _RED if flaw else _COLOURS.get(layer, _COLOURS["POINTS"])
        point = self.space.add_point(place, dxfattribs=self._on(layer + flaw, colour))
        values = {"id": mark.id, "code": mark.code or "", "status": mark.status}
        point.set_xdata("RESECT", [(1000, f"{k}={printable(v)}"[:255]) for k, v in values.items()])

        def with_status(text: str, status: str | None) -> str:
            return text if status in (*_SOUND, None) else f"{text} ({words(f'status.{status}')})"

        lines = [(with_status(mark.id, mark.status), "NAMES" + doubt, self.size)]
        lines += [(mark.code, "CODES", self.small)] if mark.code else []
        if mark.height is not None:
            height = with_status(words.coordinate(mark.height), mark.height_status)
            lines.append((height, "HEIGHTS", self.small))
        width = max(min(len(text), 40) * size for text, _, size in lines) * _LETTER
        corner = self.labels.corner(at, sum(size for *_, size in lines) * _LEADING, width)
        to_the_left = corner.imag < at.imag  # such lines end at their point
        corner += 1j * width * to_the_left
        for text, kind, size in lines:
            corner -= size * _LEADING
            style = self._on(f"{own}_{kind}" if own else kind, _COLOURS.get(kind, _RED))
            if to_the_left:
                style |= {"halign": _FLUSH_RIGHT, "align_point": (corner.imag, corner.real)}
            self._write(text, corner, style, size)

    def _ellipses(self, caption_at: complex) -> None:
        shapes = [
            (at, *ellipse(mark.point.variance, mark.point.pseudovariance))
            for mark, at in zip(self.marks, self.places, strict=True)
            if mark.point and mark.point.variance > 1e-16
        ]
        if not shapes:
            return
        usual = median(a for _, a, _, _ in shapes) / self.unit
        factor = max(round_down(0.8 * self.size / usual), 1)
        for at, a, b, heading in shapes:
            major = rect(a * factor / self.unit, heading)
            ratio, style = min(max(b / a, 1e-4), 1.0), self._on("ELLIPSES")
            self.space.add_ellipse(
                (at.imag, at.real), (major.imag, major.real), ratio, dxfattribs=style
            )
        caption = self.report.words("export.ellipses", factor=factor)
        self._write(caption, caption_at, self._on("ELLIPSES"), self.size)
