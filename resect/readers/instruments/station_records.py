"""Gives each shot its station, in a log whose station records may be old or come late."""

from math import asin
from statistics import median

from ...messages.message import Message, Place, say
from ...model.instrument import COMPUTED, OwnResult, Stored
from ...values.plane import bearing, wrapped
from ..draft import Draft
from .log import Log, Setup, Shot
from .own_coordinates import follow_own_coordinates, is_detail_survey

_ANOTHER_PLACE = 0.1  # metres between two records of one name
# How well a sight from a free station fits its record: control of decimetres, and any grid scale.
_FITS, _FITS_RELATIVE = 0.2, 2e-3
_SAME_CIRCLE = 5e-4  # radians


def settle_station_records(draft: Draft, log: Log) -> None:
    """Moves a free station's shots to its record, and keeps the records only to stand in."""
    _drop_repeated_records(draft, log)
    records = _StationRecords(draft, log)
    records.settle()
    for setup in log.setups:
        setup.turn = None
    strays = follow_own_coordinates(draft, log, records.claimed)
    for setup in log.setups:
        doubt = None
        for shot in setup.shots:  # a doubt about the station holds for the rest of the setup
            doubt = shot.doubt = shot.doubt or doubt
        setup.results = [OwnResult(e.target, e.result) for e in setup.shots if e.result]
        setup.line = setup.results[0].stored.line if setup.results else setup.line
        setup.stood = None
    for shot, why in strays:
        shot.doubt = shot.doubt or why


def _drop_repeated_records(draft: Draft, log: Log) -> None:
    """Some crews never change the station's coordinates, so only the first record is true."""
    recorded = [(each, each.stood) for each in log.setups if each.stood and each.station]
    lines = {(s.station, e.target) for s in log.setups for e in s.shots if e.length()}
    all_alike = len({record.position for _, record in recorded}) == 1
    many = all_alike and len({setup.station for setup, _ in recorded}) > 2
    first: dict[complex, str] = {}
    stale: dict[str, int] = {}
    for setup, record in recorded:
        name, twin = setup.station, first.setdefault(record.position, setup.station)
        if name != twin and (many or (name, twin) in lines or (twin, name) in lines):
            setup.stood, setup.placeholder = None, True
            stale.setdefault(name, record.line)
    if stale and not any(draft.position(name) is not None for name in (*stale, *first.values())):
        told = say("gsi.repeated", names=list(stale))
        draft.notices.append(Place(log.file, min(stale.values())).tell(told))


class _StationRecords:
    def __init__(self, draft: Draft, log: Log) -> None:
        self.draft, self.log = draft, log
        self.earlier: dict[str, complex] = {}  # what the instrument knew of points so far
        self.claimed: set[int] = set()  # the lines of the sights that free stations came from
        self.reads_bearings = self._shows_bearings()

    def _shows_bearings(self) -> bool:
        """Whether setups open with a sight to a known point, and each such reading is a bearing."""
        zeros = [
            abs(wrapped(bearing(line) - reading))
            for setup in self.log.setups
            for shot in (setup.shots[:1] if setup.stood else ())
            if setup.stood and (target := self.draft.position(shot.target)) is not None
            if (reading := shot.reading()) is not None and (line := target - setup.stood.position)
            if abs((shot.length() or abs(line)) - abs(line)) < _FITS
        ]
        return bool(zeros) and max(zeros) < _SAME_CIRCLE

    def settle(self) -> None:
        used: dict[str, Stored] = {}
        records: list[tuple[str, Stored]] = []
        before: Setup | None = None
        for setup in self.log.setups:
            own = list(setup.shots)
            if record := setup.stood:
                name = self.log.ledger.source.stem if setup.unnamed else setup.station
                claimed = self._claim(setup, record, before) if before else []
                self.earlier[name] = record.position
                records.append((name, record))
                if claimed or own:
                    self._compare(name, used.setdefault(name, record), record, claimed + own)
                before = setup if claimed else before
            for shot in own:
                if shot.result:
                    self.earlier.setdefault(shot.target, shot.result.position)
            before = setup if own else before
        # A record with no sights is often one that was entered again.
        for name, record in (*used.items(), *records):
            self.draft.station_records.setdefault(name, record.position)
            if record.height is not None:
                self.draft.station_heights.setdefault(name, record.height)

    def _position(self, name: str) -> complex | None:
        listed = self.draft.position(name)
        return self.earlier.get(name) if listed is None else listed

    def _tell(self, record: Stored, what: Message) -> None:
        self.draft.notices.append(Place(self.log.file, record.line).tell(what))

    def _compare(self, name: str, first: Stored, record: Stored, shots: list[Shot]) -> None:
        """One name at two places is an error, unless the second setup's own sights can tell."""
        if (gap := abs(record.position - first.position)) < _ANOTHER_PLACE or not first.position:
            return
        what = say("gsi.two_places", name=name, gap=gap, line=first.line, other=record.line)
        if sum(self._position(each) is not None for each in {e.target for e in shots}) >= 2:
            self._tell(record, say("notice.one_station", what=what))
        else:
            shots[0].fault = shots[0].fault or say("gsi.rename", what=what)

    def _claim(self, setup: Setup, record: Stored, before: Setup) -> list[Shot]:
        """Returns the last shots of the setup before that this free station came from."""
        if before.station == setup.station:
            return []
        first, zero = self._fitting(setup, record, before)
        if record.origin == COMPUTED and before.unnamed and not is_detail_survey(before):
            first = 0
        if not (claimed := before.shots[first:]):
            oriented = any(self._position(each.target) is not None for each in setup.shots)
            if record.origin == COMPUTED and not oriented:
                self._tell(record, say("notice.unclaimed", name=setup.station))
            return []
        del before.shots[first:]
        shift = None if zero is None else _shift(setup, record, zero)
        sighted = [self._position(each.target) for each in setup.shots[:1]]
        if shift is None and zero is not None and self.reads_bearings and sighted == [None]:
            shift = zero
            self._tell(record, say("gsi.bearings", name=setup.station))
        self.claimed.update(shot.line for shot in claimed)
        for shot in claimed:
            shot.hi = setup.shots[0].hi if setup.shots else None
            if shot.direction is not None:
                shot.direction += shift or 0.0
        if shift is None and setup.shots:  # the later sights must orient themselves
            at = next(at for at, each in enumerate(self.log.events) if each is setup)
            self.log.events.insert(at, Setup(claimed[0].line, setup.station, shots=claimed))
        else:
            setup.shots[:0] = claimed
        return claimed

    def _fitting(self, setup: Setup, record: Stored, before: Setup) -> tuple[int, float | None]:
        """Returns from which shot on they fit the record, and the bearing of their zero."""
        shots = before.shots
        zeros: list[tuple[int, float, float]] = []  # shot, zero, and how closely it must agree
        for at, shot in reversed(list(enumerate(shots))):
            if (target := self._position(shot.target)) is None:
                break
            line, length = target - record.position, shot.length()
            slack = _FITS + _FITS_RELATIVE * abs(line)
            fits = abs(line) > slack and (not length or abs(length - abs(line)) < slack)
            if fits and (reading := shot.reading()) is not None:
                zeros.append((at, bearing(line) - reading, asin(slack / abs(line))))
        if not zeros:
            return len(shots), None

        def agreeing(zero: float) -> list[tuple[int, float, float]]:
            return [each for each in zeros if abs(wrapped(each[1] - zero)) < 2 * each[2]]

        best = max((agreeing(zero) for _, zero, _ in zeros[:3]), key=len)
        zero = best[0][1] + median(wrapped(each[1] - best[0][1]) for each in best)
        targets = {shots[at].target for at, _, _ in best}
        ranged = {shots[at].target for at, _, _ in best if shots[at].length()}
        checks = len(targets) - 1 + len(ranged) + (_turned(setup, zero) is not None)
        # From a few decimetres beside the last station, all its sights would fit too.
        last = self._position(before.station)
        if checks < 2 or (last is not None and abs(last - record.position) < 5 * _FITS):
            return len(shots), None
        return best[-1][0], zero


def _turned(setup: Setup, zero: float) -> float | None:
    turns = [] if setup.turn is None else [setup.turn, -setup.turn]
    return next((turn for turn in turns if abs(wrapped(zero - turn)) < _SAME_CIRCLE), None)


def _shift(setup: Setup, record: Stored, zero: float) -> float | None:
    """Returns what takes the earlier readings to the circle of the later ones, if that is known."""
    later = [
        bearing(shot.result.position - record.position) - reading
        for shot in setup.shots
        if shot.result and (reading := shot.reading()) is not None
    ]
    if any(abs(wrapped(each - zero)) < _SAME_CIRCLE for each in later[:5] or [0.0]):
        return 0.0
    if (turn := _turned(setup, zero)) is not None:
        return turn
    return zero if any(abs(wrapped(each)) < _SAME_CIRCLE for each in later[:5]) else None
