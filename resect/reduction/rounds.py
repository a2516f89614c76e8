"""Averages the readings of each sight: within each face, and then the two faces."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from math import hypot, isnan, pi, sin, tau
from statistics import median
from typing import NamedTuple

from ..messages.message import Place, say
from ..model.fieldbook import (
    BACKSIGHT,
    FACE,
    INSTRUMENT_HEIGHT,
    SIGMA,
    SIGMA_DISTANCE,
    SIGMA_RELATIVE,
    SIGMA_ZENITH,
    TARGET_HEIGHT,
    Book,
)
from ..model.kinds import ANGLE, AZIMUTH, DIRECTION, DISTANCE, SLOPE, ZENITH
from ..model.network import Disagreement, DistanceSigma, Reading, Reduction
from ..model.observations import OF_ANGLES, OF_DISTANCES, OF_ZENITHS, Observation, Sighting
from ..values.plane import wrapped
from .collimation import Collimation, of_setup, pooled
from .reduced import Reduced
from .slopes import TILT

# Readings of one sight differ by the instrument's collimation error too, so the bar is high.
_DISAGREEING = 10.0  # standard deviations from the median
_POINTING = 0.001  # metres across the sight that are no disagreement, however short it is
_TWO_FACED, _LINEAR = (DIRECTION, AZIMUTH, ZENITH), (DISTANCE, SLOPE)
_OPPOSITE = pi - 0.01  # from here on, two readings of one target are of different faces
_NEGLIGIBLE = 0.5  # standard deviations; a correction that changes no angle by more is left out


# The setting, and the columns of a book, that state the deviation of other readings than angles.
_DEVIATIONS = {
    ZENITH: (OF_ZENITHS, [SIGMA_ZENITH]),
    **dict.fromkeys(_LINEAR, (OF_DISTANCES, [SIGMA_DISTANCE, SIGMA_RELATIVE])),
}


class _Sight(NamedTuple):
    kind: str
    row: int  # its first
    readings: list[Reading]
    length: float | None
    secant: float  # of its slope, by which the collimation error grows

    def offsets(self) -> list[float]:
        offsets = [each.reduced - self.readings[0].reduced for each in self.readings]
        return offsets if self.kind in _LINEAR else list(map(wrapped, offsets))

    def means(self) -> list[tuple[float, float]]:
        """Offset and variance for each face. A distance has no faces to tell apart."""
        faces: dict[int, list[tuple[float, float]]] = {}
        for reading, offset in zip(self.readings, self.offsets(), strict=True):
            face = 1 if self.kind in _LINEAR else reading.face
            faces.setdefault(face, []).append((offset, reading.sigma**-2))
        weights = {face: sum(weight for _, weight in faces[face]) for face in sorted(faces)}
        return [
            (sum(offset * weight for offset, weight in faces[face]) / total, 1 / total)
            for face, total in weights.items()
        ]

    def collimation(self) -> Collimation | None:
        if self.kind not in _TWO_FACED or len(self.readings) < 2:
            return None
        if len(means := self.means()) < 2:
            return None
        (first, one), (second, other) = means
        return Collimation((first - second) / 2 / self.secant, (one + other) ** 0.5 / 2)

    def exposure(self) -> float:
        """How many collimation errors its mean holds."""
        faces = {each.face for each in self.readings}
        return 0.0 if len(faces) == 2 else self.secant * _sign(faces.pop())


def _sign(face: int) -> int:
    return 1 if face == 1 else -1


class Rounds:
    """Makes one observation of all readings of each sight in a book."""

    def __init__(self, reduced: Reduced, book: Book, curvature: float | None) -> None:
        """Without a ``curvature``, the heights are of no concern."""
        self.reduced, self.book, self.curvature = reduced, book, curvature
        self.guessed_faces: dict[str, None] = {}

    def observations(self) -> list[Observation]:
        book = self.book
        runs = groupby(range(len(book.lines)), book.setups.__getitem__)
        setups = [self._sights(list(rows)) for _, rows in runs]
        if self.guessed_faces:
            notice = say("notice.faces", stations=list(self.guessed_faces))
            self.reduced.notices.append(Place(book.file).tell(notice))
        level = [[each for each in sights if each.kind != ZENITH] for sights in setups]
        upright = [[each for each in sights if each.kind == ZENITH] for sights in setups]
        return self._means(level, "notice.collimation") + self._means(upright, "notice.index_error")

    def _means(self, setups: list[list[_Sight]], notice: str) -> list[Observation]:
        """Of one circle, whose two faces show one error: of collimation, or of its index."""
        pairs = [list(filter(None, map(_Sight.collimation, sights))) for sights in setups]
        of_book = pooled([pair for own in pairs for pair in own])
        found, corrected = [], {}
        for sights, own in zip(setups, pairs, strict=True):
            collimation = of_book and of_setup(pooled(own), of_book)
            if collimation and (better := _collimated(sights, collimation)):
                sights, corrected[self.book.stations[sights[0].row]] = better, collimation.value
            found += [self._mean(sight, collimation) for sight in sights]
        if corrected:
            told = say(notice, error=max(corrected.values(), key=abs), stations=list(corrected))
            self.reduced.notices.append(Place(self.book.file).tell(told))
        return found

    def _sights(self, setup: list[int]) -> list[_Sight]:
        book, sights = self.book, []
        targets: dict[str, list[int]] = {}
        for row in setup:
            targets.setdefault(book.targets[row], []).append(row)
        for rows in targets.values():
            distances = self._distances(rows)
            length = distances[0].reduced if distances else None
            secant = 1 / max(abs(sin(book.value(ZENITH, rows[0]) or pi / 2)), 0.01)
            for kind in (DIRECTION, ANGLE, AZIMUTH):
                if kind in book.measures and (readings := self._circle_readings(kind, rows)):
                    sights.append(_Sight(kind, rows[0], readings, length, secant))
            if distances:
                sights.append(_Sight(DISTANCE, rows[0], distances, length, secant))
            if self.curvature is not None:
                sights += self._in_space(rows, length)
        return sights

    def _sighting(self, row: int) -> Sighting:
        heights = (self.book.value(name, row) for name in (INSTRUMENT_HEIGHT, TARGET_HEIGHT))
        return Sighting._make([*heights, self.curvature, 1.0, None])

    def _in_space(self, rows: list[int], length: float | None) -> Iterator[_Sight]:
        """Zenith angles and slope distances, for each height of the target on its own."""
        book = self.book
        lines: dict[Sighting, list[tuple[int, float]]] = {}
        for row in rows:
            sighting = self._sighting(row)
            if (zenith := book.value(ZENITH, row)) and not isnan(sighting.lift):
                lines.setdefault(sighting, []).append((row, zenith))
        for line in lines.values():
            zeniths, slopes = [], []
            for row, raw in line:
                face, sigma = 1 + (raw > pi), book.value(SIGMA_ZENITH, row) or book.zenith_sigma
                zeniths.append(
                    Reading(
                        book.numbers[row],
                        book.lines[row],
                        raw,
                        None,
                        face,
                        min(raw, tau - raw),
                        sigma,
                    )
                )
                if slope := book.value(SLOPE, row):
                    sigma = self._distance_rule(row).at(slope)
                    slopes.append(
                        Reading(book.numbers[row], book.lines[row], slope, None, 1, slope, sigma)
                    )
            yield _Sight(ZENITH, line[0][0], zeniths, length, 1.0)
            if slopes:
                yield _Sight(SLOPE, line[0][0], slopes, length, 1.0)

    def _distance_rule(self, row: int) -> DistanceSigma:
        own = (self.book.value(part, row) or 0.0 for part in (SIGMA_DISTANCE, SIGMA_RELATIVE))
        if not any(rule := DistanceSigma(*own)):
            self.reduced.distance_sigmas.add(rule := self.book.distance_sigma)
        return rule

    def _is_assumed(self, kind: str, row: int) -> bool:
        """Returns whether neither the call nor the row states the deviation of this reading."""
        name, columns = _DEVIATIONS.get(kind, (OF_ANGLES, [SIGMA]))
        return name in self.book.assumed and not any(self.book.value(e, row) for e in columns)

    def _face(self, row: int) -> int | None:
        if face := self.book.value(FACE, row):
            return int(face)
        zenith = self.book.value(ZENITH, row)
        return 1 + (zenith % tau > pi) if zenith else None

    def _distances(self, rows: list[int]) -> list[Reading]:
        book = self.book
        readings: list[Reading] = []
        for row in rows:
            zenith = None
            if raw := book.value(DISTANCE, row):
                level = raw
            elif (raw := book.value(SLOPE, row)) and (zenith := book.value(TILT, row)):
                level = max(raw * abs(sin(zenith)), 1e-6)
            else:
                continue
            sigma = self._distance_rule(row).at(readings[0].reduced if readings else level)
            readings.append(
                Reading(
                    book.numbers[row],
                    book.lines[row],
                    raw,
                    zenith,
                    self._face(row) or 1,
                    level,
                    sigma,
                )
            )
        return readings

    def _circle_readings(self, kind: str, rows: list[int]) -> list[Reading]:
        book = self.book
        readings: list[Reading] = []
        # An angle may have had its backsight in either face, so face I shows the way.
        for row in sorted(rows, key=lambda row: self._face(row) == 2) if kind == ANGLE else rows:
            if (raw := book.value(kind, row)) is None:
                continue
            face = self._face(row)
            opposite = bool(readings) and abs(wrapped(raw - readings[0].reduced)) > _OPPOSITE
            if face is None and opposite:
                self.guessed_faces[book.stations[row]] = None
            if kind == ANGLE and face == 2 and not readings:
                notice = say("notice.angle_face_two", target=book.targets[row])
                self.reduced.notices.append(book.place(row).tell(notice))
            turned = opposite if face is None or kind == ANGLE else face == 2
            reduced, sigma = (raw - pi * turned) % tau, book.value(SIGMA, row) or book.sigma
            readings.append(
                Reading(
                    book.numbers[row],
                    book.lines[row],
                    raw,
                    None,
                    face or 1 + turned,
                    reduced,
                    sigma,
                )
            )
        return readings

    def _mean(self, sight: _Sight, collimation: Collimation | None) -> Observation:
        book, kind, row, readings = self.book, sight.kind, sight.row, sight.readings
        first = readings[0]
        value, sigma = first.reduced, first.sigma
        if len(readings) > 1:
            means = sight.means()
            value += sum(offset for offset, _ in means) / len(means)
            sigma = sum(variance for _, variance in means) ** 0.5 / len(means)
        if collimation and first.collimation:
            sigma = hypot(sigma, collimation.sigma * sight.secant)
        observation = Observation(
            kind=kind,
            at=book.stations[row],
            to=book.targets[row],
            value=value if kind in _LINEAR else value % tau,
            sigma=sigma,
            setup=book.setups[row],
            file=book.file,
            line=first.line,
            back=book.labels[BACKSIGHT][row] if kind == ANGLE else None,
            rounds=len(readings),
            number=first.number,
            assumed=self._is_assumed(kind, row),
            sighting=self._sighting(row) if kind in (ZENITH, SLOPE) else None,
        )
        # A slope distance's readings are shown, and tested, with the horizontal one.
        if kind != SLOPE and (
            len(readings) > 1 or first.face == 2 or first.zenith or first.collimation
        ):
            offsets = sight.offsets()
            self.reduced.reductions.append(
                Reduction(observation, readings, max(offsets) - min(offsets))
            )
            if collimation and collimation.is_robust and kind in _TWO_FACED:
                error = collimation.value * sight.secant
                offsets = [
                    o - error * _sign(r.face) for o, r in zip(offsets, readings, strict=True)
                ]
            if doubt := _disagreement(observation, sight, offsets):
                self.reduced.disagreements.append(doubt)
        return observation


def _collimated(sights: list[_Sight], collimation: Collimation) -> list[_Sight] | None:
    """Corrects the sights in one face, where they do not all share one error."""
    exposed = [each for each in sights if each.kind in _TWO_FACED]
    shares = [each.exposure() for each in exposed]
    shares += [0.0] * any(each.kind != DIRECTION for each in exposed)
    sigma = min((r.sigma for each in exposed for r in each.readings), default=0.0)
    if not shares or (max(shares) - min(shares)) * abs(collimation.value) < _NEGLIGIBLE * sigma:
        return None

    def corrected(sight: _Sight) -> _Sight:
        if sight.kind not in _TWO_FACED or not sight.exposure():
            return sight
        shift = -collimation.value * sight.exposure()
        readings = [
            each._replace(reduced=(each.reduced + shift) % tau, collimation=shift)
            for each in sight.readings
        ]
        return sight._replace(readings=readings)

    return list(map(corrected, sights))


def _disagreement(
    observation: Observation, sight: _Sight, offsets: Sequence[float]
) -> Disagreement | None:
    readings, linear = sight.readings, sight.kind in _LINEAR
    if len(readings) < 2:
        return None
    misses = [abs(offset - middle) for middle in [median(offsets)] for offset in offsets]
    floor = _POINTING / sight.length if sight.length and not linear else 0.0
    bars = [max(_DISAGREEING * each.sigma, floor) for each in readings]
    worst = max(range(len(misses)), key=lambda index: misses[index] / bars[index])
    if misses[worst] <= (max(bars) if len(readings) == 2 else bars[worst]):
        return None
    what, size = observation._replace(line=0).describe(), "size.length" if linear else "size.angle"
    if len(readings) == 2:
        gap, line = 2 * misses[worst], readings[1].line
        doubt = say("disagreement.pair", what=what, gap=say(size, size=gap), line=readings[0].line)
    else:
        gap, line = misses[worst], readings[worst].line
        doubt = say("disagreement.reading", what=what, gap=say(size, size=gap))
    return Disagreement(observation, Place(observation.file, line).tell(doubt), gap)
