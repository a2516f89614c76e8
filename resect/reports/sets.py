"""Rounds as the usual set table: both faces on one row, their mean, and the mean of the sets."""

from collections.abc import Iterator, Sequence
from itertools import groupby, zip_longest
from math import tau
from operator import sub
from statistics import fmean
from typing import NamedTuple

from ..messages.wording import Wording, printable
from ..model.kinds import ANGLE, DIRECTION, DISTANCE, ZENITH
from ..model.network import Reading, Reduction
from ..values.angles import format_angle, format_small, small_unit
from ..values.plane import wrapped
from .document import NAME, NUMBER, Block, Heading, Note, Strong, Table, without_empty

Pair = tuple[Reading | None, Reading | None]  # face I and face II


class _Sight(NamedTuple):
    """One target's sets at one station. Those of several setups lie on several circles."""

    circle: list[tuple[Reduction, Pair]]
    lengths: list[tuple[Reduction, Pair]]


def _pairs(made: Reduction) -> list[tuple[Reduction, Pair]]:
    faces = ([each for each in made.readings if each.face == face] for face in (1, 2))
    return [(made, (first, second)) for first, second in zip_longest(*faces)]


def _mean(pair: Pair, angular: bool = True) -> float:
    first, *rest = (each.reduced for each in pair if each)
    return first + sum(wrapped(e - first) if angular else e - first for e in rest) / 2


def _stations(made: Sequence[Reduction]) -> Iterator[tuple[str, dict[str, _Sight]]]:
    """Setups that follow each other on one station, and open on one target, are its sets."""
    sights: dict[str, _Sight] = {}
    key = None
    for _, own in groupby(made, lambda each: each.observation.setup):
        first, *_ = setup = list(own)
        rounds = len(first.readings) > 1
        now = first.observation.at, first.observation.to, rounds or first.observation.setup
        if key and now != key:
            yield key[0], sights
            sights = {}
        key = now
        for each in setup:
            seen = each.observation
            name = " → ".join(seen.names[1:]) if seen.kind == ANGLE else seen.to
            sight = sights.setdefault(name, _Sight([], []))
            (sight.lengths if seen.kind == DISTANCE else sight.circle).extend(_pairs(each))
    if key:
        yield key[0], sights


def _origins(sight: _Sight, first: _Sight) -> list[float] | None:
    """What each set is reduced by: the first target's mean in that set, or else in the setup."""
    setups, theirs = ([made.observation.setup for made, _ in e.circle] for e in (sight, first))
    if sight.circle[0][0].observation.kind != DIRECTION or not theirs:
        return None
    if setups == theirs:
        return [_mean(pair) for _, pair in first.circle]
    if len(set(setups)) == 1 and setups[0] in theirs:
        return [first.circle[theirs.index(setups[0])][0].observation.value] * len(setups)
    return None


class _Setter:
    def __init__(self, words: Wording) -> None:
        self.words = words
        self.rows: list[list[str]] = []

    def _angle(self, value: float | None) -> str:
        return "" if value is None else format_angle(value % tau, self.words.unit)

    def _length(self, value: float | None) -> str:
        return "" if value is None else self.words.coordinate(value, 4)

    def _small(self, value: float | None) -> str:
        return "" if value is None else format_small(value, self.words.unit)

    def _directions(
        self, sight: _Sight, first: _Sight
    ) -> tuple[list[list[str]], list[str], list[float]]:
        """Its rows, the row of its mean, and each set's difference from that."""
        if not sight.circle:
            return [], [""] * 6, []
        means, origins = [_mean(pair) for _, pair in sight.circle], _origins(sight, first)
        reduced = list(map(sub, means, origins)) if origins else means
        average = reduced[0] + fmean(wrapped(each - reduced[0]) for each in reduced)
        seen = sight.circle[0][0].observation
        one_circle = all(made.observation == seen for made, _ in sight.circle)
        comparable = len(means) > 1 and (origins or one_circle)
        misses = [wrapped(average - each) for each in reduced] if comparable else []
        rows = [
            [
                *(self._angle(each and each.raw) for each in pair),
                self._small(next((e.collimation for e in pair if e and e.collimation), None)),
                self._angle(means[number]),
                self._angle(reduced[number] if origins and misses else None),
                self._small(misses[number] if misses else None),
            ]
            for number, (_, pair) in enumerate(sight.circle)
        ]
        totals = seen.value if one_circle else None, average if origins else None
        return rows, ["", "", "", *map(self._angle, totals), ""], misses

    def _distances(self, sight: _Sight) -> tuple[list[list[str]], list[str]]:
        rows = [
            [
                *(self._angle(each and each.zenith) for each in pair),
                *(self._length(each and each.raw) for each in pair),
                self._length(_mean(pair, angular=False)),
            ]
            for _, pair in sight.lengths
        ]
        values = [each.value for each in dict.fromkeys(e.observation for e, _ in sight.lengths)]
        return rows, [*[""] * 4, self._length(sum(values) / len(values) if values else None)]

    def add(self, station: str, sights: dict[str, _Sight]) -> None:
        words, first = self.words, next(iter(sights.values()))
        misses: list[list[float]] = []
        for name, sight in sights.items():
            circle, of_circle, own = self._directions(sight, first)
            lengths, of_lengths = self._distances(sight)
            misses += [own] * bool(own)
            pairs = zip_longest(sight.circle, sight.lengths)
            lines = [next(e.line for e in (one or other)[1] if e) for one, other in pairs]
            for number, (line, left, right) in enumerate(zip_longest(lines, circle, lengths)):
                label = printable(f"{station} → {name}") * (not number)
                self.rows.append([label, str(line), *(left or [""] * 6), *(right or [""] * 5)])
            if len(lines) > 1:
                self.rows.append(["", *map(Strong, [words("head.mean"), *of_circle, *of_lengths])])
        reduced = bool(first.circle and _origins(first, first))
        if found := _deviation(misses, reduced):
            self.rows.append(["", Strong("s"), *[""] * 5, Strong(self._small(found)), *[""] * 5])


def _deviation(misses: list[list[float]], reduced: bool) -> float | None:
    """Of a direction in one set. Where all sets are complete, each set's own turn is taken out."""
    if reduced and len(misses) > 1 and len(set(map(len, misses))) == 1:
        turns = [sum(own) / len(own) for own in zip(*misses, strict=True)]
        squares = sum((v - turn) ** 2 for own in misses for v, turn in zip(own, turns, strict=True))
        return float((squares / (len(misses) - 1) / (len(turns) - 1)) ** 0.5)
    misses = [own for own in misses if any(own)]
    freedom = sum(len(own) - 1 for own in misses)
    return (sum(v * v for own in misses for v in own) / freedom) ** 0.5 if freedom else None


def set_tables(words: Wording, made: Sequence[Reduction], on_paper: bool) -> list[Block]:
    """Returns the set tables. On paper, directions and distances share their rows."""
    unit, fine = f" [{small_unit(words.unit)}]", ("c", "v")
    keys = ("line", "face_one", "face_two", "c", "face_mean", "reduced", "v")
    heads = [key + unit * (not on_paper) if key in fine else words(f"head.{key}") for key in keys]
    heads += [
        words(f"head.{key}")
        for key in ("zenith_one", "zenith_two", "length_one", "length_two", "level")
    ]
    columns = [(words("head.sight"), NAME), *((head, NUMBER) for head in heads)]
    blocks: list[Block] = []
    for title, upright in (("reduction", False), ("zenith_sets", True)):
        setter = _Setter(words)
        for station, sights in _stations(
            [e for e in made if (e.observation.kind == ZENITH) == upright]
        ):
            setter.add(station, sights)
        parts = [range(2, 13)] if on_paper else [range(2, 8), range(8, 13)]
        found = [_part(columns, setter.rows, part) for part in parts]
        if found := [table for table in found if table.rows]:
            blocks += [Heading(words(f"title.{title}"), 3), *found]
    return blocks + [Note(words("legend.reduction", unit=small_unit(words.unit)))] * bool(blocks)


def _part(columns: list[tuple[str, str]], rows: list[list[str]], part: range) -> Table:
    kept = [0, 1, *part]
    chosen = [[row[at] for at in kept] for row in rows if any(row[at] for at in part)]
    return without_empty(Table([columns[at] for at in kept], chosen))
