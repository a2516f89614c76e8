"""Traverse sheets, and the checks of a classical figure."""

from cmath import rect
from math import pi, tau

from ..messages.wording import Wording, printable
from ..model.cogo import Leg, Traverse
from ..values.angles import format_angle
from . import tables
from .document import NAME, NUMBER, Block, Heading, Note, Table
from .legs import in_degrees, leg_record, parts, xy
from .outcomes import FAILED, Outcomes, outcome_cell
from .report import JsonRecord, Report

_ALL_NAMED = 6  # points of a traverse in its heading


def checks(report: Report) -> Table:
    """Returns the table of a figure's surplus observations against their limits."""
    words, outcomes = report.words, Outcomes(report)
    rows = [
        [
            printable(" → ".join(each.observation.names)),
            words(f"kind.{kind}"),
            *(
                tables.value(words, kind, size)[0]
                for size in (each.computed, each.observation.value)
            ),
            *(tables.small(words, kind, size) for size in (each.difference, each.limit)),
            tables.small_symbol(words, kind),
            outcome_cell(words, outcomes.of(each.passed, ())),
        ]
        for each in report.solution.checks
        for kind in [each.observation.kind]
    ]
    names = [(words(f"head.{key}"), NAME) for key in ("sight", "kind")]
    keys = ("computed", "measured", "difference", "limit")
    numbers = [(words(f"head.{key}"), NUMBER) for key in keys]
    return Table([*names, *numbers, ("", NAME), ("", NAME)], rows)


def _sheet(words: Wording, traverse: Traverse) -> Table:
    def angle(value: float | None) -> str:
        return "" if value is None else format_angle(value, words.unit)

    def differences(leg: Leg) -> list[str]:
        step = words.axes.from_plane(rect(leg.distance, leg.bearing or 0.0))
        return list(map(words.coordinate, (leg.distance, *step)))

    first, last = traverse.ends
    rows = [[printable(first.end), "", angle(_reversed(first)), "", "", ""]] if first else []
    for name, turned, leg in zip(
        traverse.points, traverse.angles, [*traverse.legs, last], strict=True
    ):
        rows.append([printable(name), angle(turned), angle(leg.bearing if leg else None)])
        rows[-1] += differences(leg) if leg and leg is not last else ["", "", ""]
    rows += [[printable(last.end), *[""] * 5]] if last else []
    total = sum(rect(leg.distance, leg.bearing or 0.0) for leg in traverse.legs)
    sums = map(words.coordinate, (traverse.length, *words.axes.from_plane(total)))
    rows.append(["Σ", "", "", *sums])
    if traverse.misclosure is not None:
        required = words.axes.from_plane(total - traverse.misclosure)
        rows.append([words("head.required"), "", "", "", *map(words.coordinate, required)])
    angles = [tables.angle_head(words, f"head.{key}") for key in ("angle", "bearing")]
    lengths = [
        (f"{head} [{words.length_unit}]", NUMBER) for head in (words("head.leg"), "Δx", "Δy")
    ]
    return Table([(words("head.point"), NAME), *angles, *lengths], rows)


def _reversed(sight: Leg) -> float:
    return ((sight.bearing or 0.0) + pi) % tau


def misclosures(words: Wording, traverse: Traverse, outcome: str) -> str:
    """Returns the sentences that give a traverse's misclosures beside their limits."""
    if traverse.misclosure is None or (parts := traverse.parts) is None:
        return words("traverse.open")
    angular = words("traverse.no_angular")
    if traverse.angular_misclosure is not None:
        angular = words(
            "traverse.angular", size=traverse.angular_misclosure, limit=traverse.angular_limit
        )
    linear = words(
        "traverse.linear",
        size=abs(parts),
        along=parts.real,
        across=parts.imag,
        limit=traverse.limit,
        ratio=ratio(words, traverse),
    )
    return f"{angular} {linear} {words(f'traverse.{outcome}')}"


def ratio(words: Wording, traverse: Traverse) -> str:
    """Returns a traverse's misclosure as 1 : N, to three digits."""
    if abs(traverse.misclosure or 0) < 1e-5:
        return "1 : ∞"
    rounded = float(f"{traverse.length / abs(traverse.misclosure or 1):.3g}")
    return f"1 : {rounded:,.0f}".replace(",", "," if words.language == "en" else " ")


def title(words: Wording, traverse: Traverse) -> str:
    """Returns the heading of a traverse sheet."""
    names = list(map(printable, traverse.points))
    names = names if len(names) <= _ALL_NAMED else [*names[:3], "…", *names[-2:]]
    kind = "loop" if traverse.points[0] == traverse.points[-1] else "line"
    return words(f"traverse.{kind}", route=" – ".join(names))


def _compass(words: Wording, traverse: Traverse) -> Table:
    rows = [
        [
            printable(name),
            *tables.coordinates(words, own),
            *tables.coordinates(words, adjusted),
            words.fine(abs(own - adjusted)),
        ]
        for name, own, adjusted in zip(
            traverse.points, traverse.compass, traverse.adjusted, strict=True
        )
    ]
    heads = [f"{words(f'head.{key}')} {axis}" for key in ("compass", "adjusted") for axis in "xy"]
    numbers = [(head, NUMBER) for head in (*heads, f"Δ [{words.fine_unit}]")]
    return Table([(words("head.point"), NAME), *numbers], rows)


def sheets(report: Report, with_compass: bool) -> list[Block]:
    """Returns each traverse's sheet with its misclosures, and perhaps the compass rule."""
    blocks: list[Block] = []
    words, outcomes = report.words, Outcomes(report)
    for each in report.solution.traverses:
        outcome = outcomes.of(each.passed, each.points)
        blocks += [Heading(title(words, each), 3), _sheet(words, each)]
        blocks.append(
            Note(misclosures(words, each, outcome), "warning" if outcome == FAILED else "plain")
        )
        blocks += [_compass(words, each)] * (with_compass and each.misclosure is not None)
    legend = words("legend.traverse") + f" {words('legend.compass')}" * with_compass
    return blocks + [Note(legend)] * bool(blocks)


def traverse_record(words: Wording, made: Traverse) -> JsonRecord:
    """Returns a traverse sheet for JSON."""
    size = None if made.misclosure is None else abs(made.misclosure)
    compass = zip(made.points, made.compass, strict=True)
    return {
        "points": made.points,
        "length": made.length,
        "angular_misclosure": in_degrees(made.angular_misclosure),
        "angular_limit": in_degrees(made.angular_limit),
        "misclosure": size,
        **parts(made.parts, "along", "across"),
        "ratio": made.length / size if size else None,
        "limit": made.limit,
        "passed": made.passed,
        "angles": list(map(in_degrees, made.angles)),
        "legs": [
            {k: v for k, v in leg_record(e).items() if k in ("from", "to", "bearing", "distance")}
            for e in made.legs
        ],
        "compass": [{"id": name, **xy(words, at)} for name, at in compass],
    }
