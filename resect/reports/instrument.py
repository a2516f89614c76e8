"""The tables of what an instrument's file holds besides its readings."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..messages.wording import Wording, printable
from ..model.network import Network
from ..values.angles import format_angle
from .document import NAME, NUMBER, Table
from .outcomes import Outcomes, outcome_cell
from .report import Report
from .tables import angle_head

if TYPE_CHECKING:
    from ..model.instrument import Amendment


def comparisons(report: Report) -> Table:
    """Returns the table of our coordinates against the instrument's, setup by setup."""
    words, made, outcomes = report.words, report.solution.comparisons, Outcomes(report)
    heights = any(each.height_difference is not None for each in made)
    rows = [
        [
            printable(each.station),
            str(each.place.line),
            str(each.points),
            printable(each.farthest),
            words.fine(each.difference),
            *["" if each.height_difference is None else words.fine(each.height_difference)]
            * heights,
            outcome_cell(words, outcomes.of(each.passed, (), "space")),
        ]
        for each in made
    ]
    kinds = {"at": NAME, "line": NUMBER, "points": NUMBER, "farthest": NAME}
    sizes = [(f"{head} [{words.fine_unit}]", NUMBER) for head in ("Δ", "Δz")[: 1 + heights]]
    heads = [(words(f"head.{key}"), kind) for key, kind in kinds.items()]
    return Table([*heads, *sizes, (words("head.verdict"), NAME)], rows)


def amendments(words: Wording, made: Sequence[Amendment]) -> Table:
    """Returns the table of the constants and offsets that a reader has applied."""
    parts = [
        key for key in ("constant", "ppm", "along", "across") if any(getattr(e, key) for e in made)
    ]

    def cell(each: Amendment, key: str) -> str:
        return f"{each.ppm:z.1f}" if key == "ppm" else words.coordinate(getattr(each, key), 4)

    keys = ["measured", *parts, "slope"]
    rows = [
        [printable(f"{each.at} → {each.to}"), str(each.place.line), *(cell(each, k) for k in keys)]
        for each in made
    ]
    heads = [
        key if key == "ppm" else f"{words(f'head.{key}')} [{words.length_unit}]" for key in keys
    ]
    numbers = [(head, NUMBER) for head in (words("head.line"), *heads)]
    return Table([(words("head.sight"), NAME), *numbers], rows)


def turns(words: Wording, network: Network) -> Table:
    """Returns the table of the setups that are oriented as their instrument was."""
    rows = [
        [printable(own.station), str(own.place.line), format_angle(turn, words.unit)]
        for setup, turn in network.turns.items()
        if (own := network.occupations.get(setup))
    ]
    heads = [(words("head.at"), NAME), (words("head.line"), NUMBER)]
    return Table([*heads, angle_head(words, "head.orientation")], rows)


def applied(words: Wording, network: Network) -> str:
    """Returns, for the head of a protocol, which of a file's own corrections were applied."""
    made, parts = network.amendments, []
    spans = {
        "constant": [words.length(f(e.constant for e in made)) for f in (min, max) if made],
        "ppm": [f"{f(each.ppm for each in made):z.1f}" for f in (min, max) if made],
    }
    for key, span in spans.items():
        if any(getattr(each, key) for each in made):
            parts.append(words(f"fact.applied.{key}", span=" … ".join(dict.fromkeys(span))))
    if count := sum(bool(each.along or each.across) for each in made):
        parts.append(words("fact.applied.offsets", count=count))
    used = {each.scale for each in network.corrections}
    if scales := used & {each.scale for each in network.occupations.values()} - {1.0}:
        span = [f"{limit(scales):.10g}" for limit in (min, max)]
        parts.append(words("fact.applied.scale", span=" … ".join(dict.fromkeys(span))))
    return "; ".join(parts)
