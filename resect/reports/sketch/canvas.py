"""SVG elements. A place on paper is right + i·down, in millimetres."""

from collections.abc import Iterable
from html import escape
from math import degrees, pi
from unicodedata import east_asian_width

FONT = "Libertinus Serif, Times New Roman, Liberation Serif, serif"
_HALO = 'stroke="#fff" stroke-width="0.6" stroke-linejoin="round" paint-order="stroke"'


def _xy(place: complex) -> str:
    return f"{place.real:.2f} {place.imag:.2f}"


def pen(width: float, colour: str = "#000", dashes: str = "", fill: str = "none") -> str:
    """Returns the attributes of a stroke and its fill."""
    dashed = f' stroke-dasharray="{dashes}"' * bool(dashes)
    return f'fill="{fill}" stroke="{colour}" stroke-width="{width:.2f}"{dashed}'


def lines(segments: Iterable[tuple[complex, complex]], style: str) -> str:
    """Returns one path for separate segments."""
    path = "".join(f"M{_xy(start)}L{_xy(end)}" for start, end in segments)
    return f'<path d="{path}" {style}/>' if path else ""


def polygon(corners: Iterable[complex], style: str) -> str:
    """Returns a closed path."""
    return f'<path d="M{"L".join(map(_xy, corners))}Z" {style}/>'


def rectangles(corners: Iterable[tuple[complex, complex]], style: str) -> str:
    """Returns one path for upright rectangles, each given by two corners."""
    path = "".join(f"M{_xy(a)}H{b.real:.2f}V{b.imag:.2f}H{a.real:.2f}Z" for a, b in corners)
    return f'<path d="{path}" {style}/>' if path else ""


def circle(centre: complex, radius: float, style: str) -> str:
    """Returns a circle."""
    return f'<circle cx="{centre.real:.2f}" cy="{centre.imag:.2f}" r="{radius:.2f}" {style}/>'


def arc(start: complex, end: complex, radius: float, angle: float, style: str) -> str:
    """Returns a clockwise arc."""
    shape = f"{radius:.2f} {radius:.2f} 0 {int(angle > pi)} 1"
    return f'<path d="M{_xy(start)}A{shape} {_xy(end)}" {style}/>'


def ellipse(centre: complex, a: float, b: float, heading: float, style: str) -> str:
    """Returns an ellipse whose major semi-axis ``a`` has this bearing."""
    place = f"translate({_xy(centre)}) rotate({degrees(heading):.1f})"
    return f'<ellipse rx="{max(b, 0.02):.2f}" ry="{a:.2f}" transform="{place}" {style}/>'


def text(
    centre: complex, content: str, size: float, anchor: str = "middle", bold: bool = False
) -> str:
    """Returns a label with a white halo."""
    weight = ' font-weight="bold"' * bold
    return (
        f'<text x="{centre.real:.2f}" y="{centre.imag + 0.33 * size:.2f}" font-size="{size:.1f}" '
        f'text-anchor="{anchor}"{weight} {_HALO}>{escape(content)}</text>'
    )


def text_width(content: str, size: float) -> float:
    """Returns a generous guess of a label's width, since the viewer chooses the font."""

    def em(letter: str) -> float:
        if letter in "MWm" or east_asian_width(letter) in "WF":
            return 1.0
        return 0.3 if letter in " .,′()il" else 0.76 if letter.isupper() else 0.54

    return size * sum(map(em, content))


def moved(elements: str, place: complex) -> str:
    """Returns the elements with their origin at another place."""
    return f'<g transform="translate({_xy(place)})">{elements}</g>'


def document(elements: str, size: complex, title: str) -> str:
    """Returns a whole SVG picture of this size."""
    width, height = f"{size.real:g}", f"{size.imag:g}"
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
        f'viewBox="0 0 {width} {height}" font-family="{FONT}" role="img">'
        f'<title>{escape(title)}</title><rect width="{width}" height="{height}" fill="#fff"/>\n'
        f"{elements}\n</svg>"
    )


def chain(segments: Iterable[tuple[complex, complex]], style: str) -> str:
    """Returns one path for segments that mostly join, so that a dash pattern runs on."""
    path, last = "", ""
    for start, end in segments:
        path += ("" if _xy(start) == last else f"M{_xy(start)}") + f"L{_xy(end)}"
        last = _xy(end)
    return f'<path d="{path}" {style}/>' if path else ""
