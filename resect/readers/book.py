"""Turns a field book's rows into observations: faces, rounds and slope distances."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import compress, repeat
from math import pi, sin, tau
from operator import add, attrgetter, eq, is_not
from os.path import basename, splitext
from typing import NamedTuple, TypeAlias

from ..messages.message import Message, Place, say
from ..model.survey import AZIMUTH, DIRECTION, DISTANCE, Observation, Reading, Reduction
from ..values.plane import wrapped
from .draft import Draft
from .text.source import STANDARD_INPUT

# Readings of one sight differ by the instrument's collimation error too, so the bar is high.
_DISAGREEING = 10.0  # standard deviations from the median
_POINTING = 0.001  # metres across the sight that are no disagreement, however short it is
_STEEP = 0.3  # sine of the zenith angle

Column: TypeAlias = Sequence[float | None]


class Book(NamedTuple):
    """One entry a row in every column. None is "not measured"."""

    file: str
    lines: Sequence[int]
    setups: Sequence[int]  # counted from 0, and rising
    stations: Sequence[str]
    targets: Sequence[str]
    measures: dict[str, Column]  # of direction, azimuth, distance, slope, zenith and face
    faults: dict[int, Message | str]  # by row

    def rows(self, keep: Sequence[bool]) -> "Book":
        return Book(
            self.file,
            list(compress(self.lines, keep)),
            list(compress(self.setups, keep)),
            list(compress(self.stations, keep)),
            list(compress(self.targets, keep)),
            {name: list(compress(column, keep)) for name, column in self.measures.items()},
            {},
        )


def add_book(draft: Draft, book: Book) -> None:
    if not book.lines:
        return
    first = draft.new_setups(book.setups[-1] + 1)
    book = _readable(draft, book)
    if first:
        book = book._replace(setups=[setup + first for setup in book.setups])
    repeated: set[int] = set()
    # Sums of hashes tell far sooner than pairs that no sight is repeated.
    if len(set(map(add, book.setups, map(hash, book.targets)))) < len(book.lines):
        counts = Counter(zip(book.setups, book.targets, strict=True))
        repeated = {setup for (setup, _), count in counts.items() if count > 1}
    for measure in book.measures.keys() & {"zenith", "face"}:
        repeated.update(compress(book.setups, book.measures[measure]))

    raw = [setup in repeated for setup in book.setups] if repeated else []
    observations = _as_read(draft, book.rows([not each for each in raw]) if raw else book)
    if raw:
        observations += _Reducer(draft, book.rows(raw)).observations()
    if raw or len(book.measures) > 1:
        observations.sort(key=attrgetter("line"))
    draft.survey.observations += observations


def station_named_after(draft: Draft, file: str) -> str:
    """For sights that no record gives a station."""
    name = "station" if file == STANDARD_INPUT else splitext(basename(file))[0]
    draft.survey.notices.append(Place(file).tell(say("notice.no_station", name=name)))
    return name


def _readable(draft: Draft, book: Book) -> Book:
    """Reports the faulty rows, and leaves out their setups."""
    faults, measures, survey = book.faults, book.measures, draft.survey
    rows = range(len(book.lines))
    for row in compress(rows, map(eq, book.stations, book.targets)):
        faults.setdefault(row, say("row.self_sight", name=book.targets[row]))
    for row in compress(rows, measures.get("slope", ())):
        if not any(name in measures and measures[name][row] for name in ("zenith", "distance")):
            faults.setdefault(row, say("row.no_zenith"))
    values = [
        measures[name] for name in (DIRECTION, AZIMUTH, DISTANCE, "slope") if name in measures
    ]
    if all(None in column for column in values):
        for row in rows:
            if row not in faults and all(column[row] is None for column in values):
                cause = Place(book.file, book.lines[row]).tell(say("row.empty"))
                survey.expected.setdefault(book.targets[row], cause)
    if not faults:
        return book

    spoilt: dict[int, Message] = {}
    for row, complaint in sorted(faults.items()):
        place = Place(book.file, book.lines[row])
        survey.faults.append(place.tell(complaint))
        spoilt.setdefault(book.setups[row], say("undetermined.spoilt", place=place.message()))
    keep = [setup not in spoilt for setup in book.setups]
    for row in (row for row in rows if not keep[row]):
        for name in filter(None, (book.stations[row], book.targets[row])):
            survey.expected.setdefault(name, spoilt[book.setups[row]])
    return book.rows(keep)


def _as_read(draft: Draft, book: Book) -> list[Observation]:
    """Rows that need no reduction. A book may have millions, so no Python code runs per row."""
    observations: list[Observation] = []
    for kind in (DIRECTION, AZIMUTH, DISTANCE):
        if not (values := book.measures.get(kind)):
            continue
        sigmas: Iterable[float] = repeat(draft.defaults.sigma)
        if kind == DISTANCE:
            sigmas = (draft.defaults.distance_sigma.at(value or 0.0) for value in values)
            draft.survey.distance_sigmas.add(draft.defaults.distance_sigma)
        sights = repeat(kind), book.stations, book.targets, values, sigmas, book.setups
        rows = zip(*sights, repeat(book.file), book.lines, repeat(None), strict=False)
        measured = compress(rows, map(is_not, values, repeat(None)))
        observations += map(tuple.__new__, repeat(Observation), measured)
    return observations


class _Reducer:
    def __init__(self, draft: Draft, book: Book) -> None:
        self.draft, self.survey, self.defaults, self.book = (
            draft,
            draft.survey,
            draft.defaults,
            book,
        )
        self.guessed_faces: list[str] = []
        self.steep: list[int] = []

    def observations(self) -> list[Observation]:
        book, found = self.book, []
        sights: dict[tuple[int, str], list[int]] = {}
        for row, key in enumerate(zip(book.setups, book.targets, strict=True)):
            sights.setdefault(key, []).append(row)
        for rows in sights.values():
            distances = list(filter(None, map(self._distance, rows)))
            length = distances[0].reduced if distances else None
            for kind in (DIRECTION, AZIMUTH):
                if readings := self._circle_readings(kind, rows):
                    found.append(self._mean(kind, rows[0], readings, length))
            if distances:
                found.append(self._mean(DISTANCE, rows[0], distances, length))
        if self.guessed_faces:
            notice = say("notice.faces", stations=list(dict.fromkeys(self.guessed_faces)))
            self.survey.notices.append(Place(book.file).tell(notice))
        if self.steep:
            self.survey.notices.append(Place(book.file).tell(say("notice.steep", lines=self.steep)))
        return found

    def _value(self, measure: str, row: int) -> float | None:
        column = self.book.measures.get(measure)
        return column[row] if column else None

    def _face(self, row: int) -> int | None:
        if face := self._value("face", row):
            return int(face)
        zenith = self._value("zenith", row)
        return 1 + (zenith % tau > pi) if zenith else None

    def _distance(self, row: int) -> Reading | None:
        line, face = self.book.lines[row], self._face(row) or 1
        if level := self._value(DISTANCE, row):
            return Reading(line, level, None, face, level)
        slope, zenith = self._value("slope", row), self._value("zenith", row)
        if not slope or not zenith:
            return None
        if abs(sin(zenith)) < _STEEP:
            self.steep.append(line)
        return Reading(line, slope, zenith, face, max(slope * abs(sin(zenith)), 1e-6))

    def _circle_readings(self, kind: str, rows: list[int]) -> list[Reading]:
        readings: list[Reading] = []
        for row in rows:
            if (raw := self._value(kind, row)) is None:
                continue
            face = self._face(row)
            if face is None:
                opposite = bool(readings) and abs(wrapped(raw - readings[0].reduced)) > pi - 0.01
                face = 1 + opposite
                if opposite:
                    self.guessed_faces.append(self.book.stations[row])
            reduced = (raw - pi * (face - 1)) % tau
            readings.append(Reading(self.book.lines[row], raw, None, face, reduced))
        return readings

    def _mean(
        self, kind: str, row: int, readings: list[Reading], length: float | None
    ) -> Observation:
        base = readings[0].reduced
        offsets = [reading.reduced - base for reading in readings]
        if kind == DISTANCE:
            sigma = self.draft.sigma_of(base, self.defaults.distance_sigma)
            value, bar = base + sum(offsets) / len(offsets), _DISAGREEING * sigma
        else:
            offsets, sigma = list(map(wrapped, offsets)), self.defaults.sigma
            value = (base + sum(offsets) / len(offsets)) % tau
            bar = max(_DISAGREEING * sigma, _POINTING / length if length else 0.0)
        book = self.book
        sight = kind, book.stations[row], book.targets[row], value, sigma / len(readings) ** 0.5
        observation = Observation(*sight, book.setups[row], book.file, readings[0].line)
        spread = max(offsets) - min(offsets)
        if len(readings) > 1 or readings[0].face == 2 or readings[0].zenith:
            self.survey.reductions.append(Reduction(observation, readings, spread))
        if spread > bar and (doubt := _disagreement(observation, readings, offsets, bar)):
            self.survey.disagreements.append((observation, doubt))
        return observation


def _disagreement(
    observation: Observation, readings: list[Reading], offsets: list[float], bar: float
) -> Message | None:
    ranked = sorted(offsets)
    median = (ranked[len(ranked) // 2] + ranked[(len(ranked) - 1) // 2]) / 2
    worst = max(range(len(offsets)), key=lambda index: abs(offsets[index] - median))
    if abs(offsets[worst] - median) <= bar:
        return None
    what = observation._replace(line=0).describe()
    unit = "length" if observation.kind == DISTANCE else "angle"
    place = Place(observation.file, readings[worst].line)
    if len(readings) == 2:
        gap = say(f"size.{unit}", size=ranked[1] - ranked[0])
        place = place._replace(line=readings[1].line)
        return place.tell(say("disagreement.pair", what=what, gap=gap, line=readings[0].line))
    gap = say(f"size.{unit}", size=abs(offsets[worst] - median))
    return place.tell(say("disagreement.reading", what=what, gap=gap))
