"""``stakeout``."""

from collections.abc import Sequence

from ...messages.wording import Wording, printable
from ...model.cogo import Stake
from ...model.solution import OK
from ...values.angles import format_angle
from .. import tables
from ..document import NAME, NUMBER, Alarm, Block, Heading, Note, Table, without_empty
from ..report import Report
from ..sections import Illustrator, section, told, worked
from .legs import length_head, optional


def _fine_heads(words: Wording, *keys: str) -> list[tuple[str, str]]:
    return [(f"{words(f'head.{key}')} [{words.fine_unit}]", NUMBER) for key in keys]


def _parts(words: Wording, value: complex | None) -> list[str]:
    return ["", ""] if value is None else [words.fine(value.real), words.fine(value.imag)]


def _to_set(words: Wording, stakes: Sequence[Stake]) -> Table:
    rows = [
        [
            printable(each.leg.end),
            format_angle(each.direction, words.unit),
            *(
                optional(words, size)
                for size in (each.leg.distance, each.leg.ground, each.leg.rise)
            ),
            *_parts(words, each.error),
            Alarm(words(f"status.{each.status}")) if each.status != OK else "",
        ]
        for each in stakes
    ]
    heads = [(words("head.point"), NAME), tables.angle_head(words, "head.circle")]
    heads += [length_head(words, key) for key in ("distance", "ground", "rise")]
    heads += [*_fine_heads(words, "sigma_along", "sigma_across"), (words("head.status"), NAME)]
    return without_empty(Table(heads, rows))


def _as_built(words: Wording, stakes: Sequence[Stake]) -> Table:
    rows = [
        [
            printable(each.leg.end),
            *_parts(words, each.difference),
            "" if each.height_difference is None else words.fine(each.height_difference),
        ]
        for each in stakes
        if each.difference is not None
    ]
    heads = [(words("head.point"), NAME), *_fine_heads(words, "along", "across", "rise")]
    return without_empty(Table(heads, rows))


def blocks_of(report: Report, pictures: Illustrator | None) -> list[Block]:
    solution, words = report.solution, report.words
    stations: dict[str, list[Stake]] = {}
    for each in solution.stakes:
        stations.setdefault(each.leg.start, []).append(each)
    found = told(report)
    for station, own in stations.items():
        found += [Heading(words("stakeout.from", name=station)), _to_set(words, own)]
        found += [Note(words("stakeout.zero", name=own[0].zero))] * bool(own[0].zero)
        found += section(words, "as_built", _as_built(words, own), legend=True)
    found += [Note(words("legend.stakeout"))] * bool(stations)
    found += section(
        words, "solve", tables.summary(words, [p for p in solution.points if p.in_plane])
    )
    return [*found, *(pictures.overview(large=True) if pictures else []), *worked(report, pictures)]
