"""A method's steps and controls as tables."""

import re
from math import floor, log10

from ..messages.wording import Wording, printable
from ..model.solution import Calculation, Control, Protocol, Step
from ..values.angles import CIRCLE, format_angle, format_small, small_unit, unit_symbol
from .document import NAME, NUMBER, PROSE, Beside, Block, Formula, Heading, Note, Table
from .step_labels import in_own_axes
from .tables import verdict

_POWERS = {"length": 1, "area": 2, "inverse": -1, "weight": -2, "ratio": 0}  # of the unit of length
_NOTATION = {"∠ ": "corner", "atan2": "atan2"}  # explained where a protocol uses them
_STEPS_IN_ONE_COLUMN, _SHORT_FORMULA = 24, 30
_SIGNIFICANT = 7  # digits that the largest of a kind has at least


class _Digits:
    """Enough for a pocket calculator to reach the millimetre from any printed step."""

    def __init__(self, words: Wording, protocol: Protocol) -> None:
        self.words, self.more = words, protocol.more_places

        def largest(kind: str) -> float:
            own = (each for each in protocol.steps if each.kind == kind and not each.given)
            return max((abs(self.scaled(kind, each.value)) for each in own), default=0) or 1

        def significant(kind: str, least: int) -> int:
            return min(max(_SIGNIFICANT - floor(log10(largest(kind))), least), 14)

        self.places = {
            "length": max(words.decimals, (5 if largest("length") < 1000 else 4) + self.more),
            "area": significant("area", 4),
            "inverse": significant("inverse", 2),
            "weight": significant("weight", 2),
            "ratio": 8,
        }

    def scaled(self, kind: str, value: float) -> float:
        return value / self.words.metres_per_unit ** _POWERS[kind]

    def unit(self, kind: str) -> str:
        length = self.words.length_unit
        units = {"length": length, "area": f"{length}²", "inverse": f"1/{length}", "ratio": ""}
        units["weight"] = f"1/{length}²"
        return units.get(kind, unit_symbol(self.words.unit))

    def __call__(self, kind: str, value: float) -> str:
        if kind == "angle":
            return format_angle(value, self.words.unit, self.more)
        return f"{self.scaled(kind, value):z.{self.places[kind]}f}"


def _in_unit(words: Wording, formula: str) -> Formula:
    """With its right angles and half circles in the unit of the printed angles."""

    def constant(found: re.Match[str]) -> str:
        halves = int(found[1]) / 180
        if words.unit == "rad":
            return f"π/{1 / halves:g}" if halves < 1 else f"{halves:g} π".removeprefix("1 ")
        return f"{CIRCLE[words.unit] * halves / 2:g} {words.unit}"

    return Formula(
        formula if words.unit in ("deg", "dms") else re.sub(r"(\d+)°", constant, formula)
    )


def _formula(words: Wording, step: Step) -> Formula:
    reason = f"; {words.text(step.reason)}" if step.reason else ""
    return _in_unit(words, (step.formula or words("word.given")) + reason)


def _steps(columns: list[tuple[str, str]], rows: list[list[str]], on_paper: bool) -> Block:
    """On paper, many short steps stand in two columns, so that a figure fits its page."""
    lengths = sorted(len(row[1]) for row in rows)
    if not on_paper or len(rows) <= _STEPS_IN_ONE_COLUMN or lengths[-3] > _SHORT_FORMULA:
        return Table(columns, rows)
    half = (len(rows) + 1) // 2
    return Beside([Table(columns, rows[:half])], [Table(columns, rows[half:])])


def method(words: Wording, protocol: Protocol, on_paper: bool) -> list[Block]:
    """Returns a protocol's heading, remarks, steps and controls."""
    protocol, labels = in_own_axes(words, protocol)
    digits = _Digits(words, protocol)
    steps = [
        [
            Formula(step.symbol),
            label or _formula(words, step),
            step.equation,
            digits(step.kind, step.value),
            digits.unit(step.kind),
        ]
        for step, label in zip(protocol.steps, labels, strict=True)
    ]
    remarks = [words(f"source.{protocol.source.split('.')[0]}"), *protocol.remarks]
    formulas = " ".join(step.formula for step in protocol.steps)
    remarks += [words(f"legend.{key}") for mark, key in _NOTATION.items() if mark in formulas]
    step_heads = ("symbol", NAME), ("formula", PROSE), ("equation", NAME), ("value", NUMBER)
    columns = [*((words(f"head.{key}"), kind) for key, kind in step_heads), ("", NAME)]
    if not protocol.results and not any(step.equation for step in protocol.steps):
        columns[2] = "", NAME
    control_heads = (
        ("control", PROSE),
        *((key, NUMBER) for key in ("first", "second", "difference", "tolerance")),
    )
    return [
        Heading(words(f"method.{protocol.source}")),
        Note(words.sentences(remarks)),
        *[_steps(columns, steps, on_paper)] * bool(steps),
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
    kind, sizes = control.kind, (control.difference, control.tolerance)
    if kind == "angle":
        margins, unit = (
            [format_small(each, words.unit, 1) for each in sizes],
            small_unit(words.unit),
        )
    elif kind == "length":
        margins, unit = [words.fine(each, 2) for each in sizes], words.fine_unit
    else:
        margins, unit = [f"{digits.scaled(kind, each):z.1e}" for each in sizes], digits.unit(kind)
    title = words.text(control.name)
    values = digits(kind, control.first), digits(kind, control.second)
    name = _in_unit(words, title) if control.formulas else title
    return [name, *values, *margins, unit, verdict(words, control.passed)]


def comparison(words: Wording, calculation: Calculation) -> list[Block]:
    """Returns each method's result beside the general form's."""
    answers = [
        (point.id, position)
        for point in calculation.points
        for position in (point.candidates if point.position is None else [point.position])
    ]
    rows = []
    for protocol in calculation.protocols:
        for name, answer in answers:
            own = min(protocol.results, key=lambda result: abs(result - answer))
            x, y = (words.coordinate(each, 5) for each in words.axes.from_plane(own))
            label = (
                words("word.singular", method=protocol.method)
                if protocol.singular
                else protocol.method
            )
            rows.append([label, printable(name), x, y, words.fine(abs(own - answer), 2)])
    names = [(words("head.method"), PROSE), (words("head.point"), NAME)]
    numbers = [
        (f"x [{words.length_unit}]", NUMBER),
        (f"y [{words.length_unit}]", NUMBER),
        (f"Δ [{words.fine_unit}]", NUMBER),
    ]
    return [
        Heading(words("title.comparison")),
        Table([*names, *numbers], rows),
        Note(words("legend.comparison")),
    ]
