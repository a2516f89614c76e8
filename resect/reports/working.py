"""A method's steps and controls as tables."""

from math import floor, log10

from ..messages.wording import Wording, printable
from ..model.solution import Calculation, Control, Protocol
from ..values.angles import format_angle, format_small, small_unit, unit_symbol
from .document import NAME, NUMBER, PROSE, Block, Formula, Heading, Note, Table
from .tables import verdict

_UNITS = {"length": "m", "area": "m²", "inverse": "1/m", "ratio": ""}
_IN_SYMBOLS = ("control.twice", "control.inverse", "control.sum")


class _Digits:
    """Enough for a pocket calculator to reach the millimetre from any printed step."""

    def __init__(self, words: Wording, protocol: Protocol) -> None:
        def largest(kind: str) -> float:
            return max((abs(each.value) for each in protocol.steps if each.kind == kind), default=0)

        self.unit = words.unit
        self.places = {
            "length": max(words.decimals, 5 if largest("length") < 1000 else 4),
            "area": 4,
            "inverse": min(max(7 - floor(log10(largest("inverse") or 1)), 2), 14),
            "ratio": 8,
        }

    def __call__(self, kind: str, value: float) -> str:
        if kind == "angle":
            return format_angle(value, self.unit)
        return f"{value:z.{self.places[kind]}f}"


def method(words: Wording, protocol: Protocol) -> list[Block]:
    digits = _Digits(words, protocol)
    steps = [
        [
            Formula(symbol),
            Formula(formula),
            equation,
            digits(kind, value),
            _UNITS.get(kind, unit_symbol(words.unit)),
        ]
        for symbol, formula, equation, kind, value in protocol.steps
    ]
    step_heads = ("symbol", NAME), ("formula", PROSE), ("equation", NAME), ("value", NUMBER)
    control_heads = (
        ("control", PROSE),
        *((key, NUMBER) for key in ("first", "second", "difference", "tolerance")),
    )
    return [
        Heading(words(f"method.{protocol.source}")),
        Note(
            words.sentences([words(f"source.{protocol.source.split('.')[0]}"), *protocol.remarks])
        ),
        Table([*((words(f"head.{key}"), kind) for key, kind in step_heads), ("", NAME)], steps),
        Heading(words("title.controls"), 3),
        Table(
            [
                *((words(f"head.{key}"), kind) for key, kind in control_heads),
                ("", NAME),
                ("", NAME),
            ],
            [_control(words, digits, control) for control in protocol.controls],
        ),
    ]


def _control(words: Wording, digits: _Digits, control: Control) -> list[str]:
    name, kind, first, second, difference, tolerance = control
    if kind == "angle":
        margins = [format_small(each, words.unit, 1) for each in (difference, tolerance)]
        unit = small_unit(words.unit)
    elif kind == "length":
        margins, unit = [f"{each * 1000:z.3f}" for each in (difference, tolerance)], "mm"
    else:
        margins, unit = [f"{each:z.1e}" for each in (difference, tolerance)], _UNITS[kind]
    title = Formula(words.text(name)) if name.key in _IN_SYMBOLS else words.text(name)
    values = digits(kind, first), digits(kind, second)
    return [title, *values, *margins, unit, verdict(words, control.passed)]


def comparison(words: Wording, calculation: Calculation) -> list[Block]:
    """Each method's result beside the general form's."""
    answers = [
        (point.id, position)
        for point in calculation.points
        for position in (point.candidates if point.position is None else [point.position])
    ]
    rows = []
    for protocol in calculation.protocols:
        for name, answer in answers:
            own = min(protocol.results, key=lambda result: abs(result - answer))
            x, y = (f"{each:z.{max(words.decimals, 5)}f}" for each in words.axes.from_plane(own))
            label = (
                words("word.singular", method=protocol.method)
                if protocol.singular
                else protocol.method
            )
            rows.append([label, printable(name), x, y, f"{abs(own - answer) * 1000:.3f}"])
    names = [(words("head.method"), PROSE), (words("head.point"), NAME)]
    numbers = [("x [m]", NUMBER), ("y [m]", NUMBER), ("Δ [mm]", NUMBER)]
    return [
        Heading(words("title.comparison")),
        Table([*names, *numbers], rows),
        Note(words("legend.comparison")),
    ]
