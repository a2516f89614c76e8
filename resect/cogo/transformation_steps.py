"""A transformation's steps in real numbers, as the textbooks compute it."""

from collections.abc import Callable, Sequence
from math import atan2, fsum, hypot

from ..classical.methods.sheet import Sheet, summed, widened
from ..messages.message import say
from ..model.network import Network
from .fitting import FittedTransformation
from .lines import index, numbered_sheet

_Matrix = tuple[tuple[float, float], tuple[float, float]]


def worked(
    fit: FittedTransformation,
    source: Network,
    target: Network,
    used: Sequence[str],
    others: Sequence[str],
) -> Sheet:
    """Returns the sheet, with small letters for the source and capitals for the target."""
    sheet = numbered_sheet(source, [*used, *others])
    marks = [index(number) for number in range(1, len(used) + 1)]
    values: dict[str, list[float]] = {}
    for letters, network in (("xy", source), ("XY", target)):
        for letter, part in zip(letters, ("real", "imag"), strict=True):
            own = [getattr(network.known[name], part) for name in used]
            for mark, value in zip(marks, own, strict=True) if letter.isupper() else ():
                sheet.given("length", letter + mark, value)
            terms = summed(*((1, letter + mark) for mark in marks))
            mean = sheet.length(f"{letter}₀", f"({terms}) / {len(used)}", fsum(own) / len(used))
            values[f"{letter}₀"] = [mean]
            values[letter] = [
                sheet.length(f"Δ{letter}{mark}", f"{letter}{mark} − {letter}₀", value - mean)
                for mark, value in zip(marks, own, strict=True)
            ]

    def total(one: str, other: str) -> float:
        terms = summed(*((1, f"Δ{one}{mark} Δ{other}{mark}") for mark in marks))
        products = (a * b for a, b in zip(values[one], values[other], strict=True))
        return sheet.step("area", f"[{one}{other}]", terms, fsum(products))

    rows = (_affine if fit.model == "affine" else _conformal)(sheet, total, fit.model)
    origin = complex(values["x₀"][0], values["y₀"][0])
    forms = ("a Δx{0} + b Δy{0}", "c Δx{0} + d Δy{0}")
    if fit.model != "affine":
        forms = ("a Δx{0} − o Δy{0}", "o Δx{0} + a Δy{0}")
    scale = widened(max(abs(fit.factor) + abs(fit.skew), 1) * (1 + fit.remoteness(origin + 1e3)))
    for number, name in enumerate([*used, *others], 1):
        mark, offset = index(number), source.known[name] - origin
        if number > len(used):
            sheet.offset(mark, "₀", offset)
        for letter, form, row, part in zip("XY", forms, rows, ("real", "imag"), strict=True):
            value = values[f"{letter}₀"][0] + row[0] * offset.real + row[1] * offset.imag
            symbol = f"{letter}{mark}" + "′" * (number <= len(used))
            sheet.length(symbol, f"{letter}₀ + {form.format(mark)}", value)
            if name in (used[0], used[-1]):
                label = say("control.general", axis=letter, name=name)
                general = getattr(fit(source.known[name]), part)
                sheet.control(label, "length", value, general, scale)
    return sheet


def _conformal(sheet: Sheet, total: Callable[[str, str], float], model: str) -> _Matrix:
    xX, yY, xY, yX = (total(*pair) for pair in ("xX", "yY", "xY", "yX"))
    if model == "rigid":
        size = sheet.step(
            "area", "N", "√(([xX] + [yY])² + ([xY] − [yX])²)", hypot(xX + yY, xY - yX)
        )
    else:
        size = sheet.step("area", "N", "[xx] + [yy]", total("x", "x") + total("y", "y"))
    a = sheet.ratio("a", "([xX] + [yY]) / N", (xX + yY) / size)
    o = sheet.ratio("o", "([xY] − [yX]) / N", (xY - yX) / size)
    sheet.ratio("m", "√(a² + o²)", hypot(a, o))
    sheet.angle("ε", "atan2(o, a)", atan2(o, a))
    return (a, -o), (o, a)


def _affine(sheet: Sheet, total: Callable[[str, str], float], _: str) -> _Matrix:
    xx, yy, xy = (total(*pair) for pair in ("xx", "yy", "xy"))
    # Dividing first keeps each step an area or a ratio.
    lean = sheet.ratio("q", "[xy] / [xx]", xy / xx)
    rest = sheet.step("area", "N", "[yy] − q [xy]", yy - lean * xy)
    rows = []
    for letter, (first, second) in zip("XY", (("a", "b"), ("c", "d")), strict=True):
        by_x, by_y = total("x", letter), total("y", letter)
        q = sheet.ratio(second, f"([y{letter}] − q [x{letter}]) / N", (by_y - lean * by_x) / rest)
        p = sheet.ratio(first, f"[x{letter}] / [xx] − q {second}", by_x / xx - lean * q)
        rows.append((p, q))
    return rows[0], rows[1]
