"""Makes a book and known points of a log, once the user's own lists are read."""

from collections.abc import Iterable
from dataclasses import replace
from math import pi, tau

from ...messages.errors import fault
from ...messages.message import Message, Place, say
from ...model.fieldbook import FACE
from ...model.instrument import COMPUTED, SATELLITE, Occupation, Stored
from ...model.kinds import AZIMUTH, DIRECTION, DISTANCE, RISE, SLOPE, ZENITH
from ...model.points import ListedPoint
from ...values.plane import wrapped
from ..book_builder import BookBuilder
from ..draft import Draft
from .backsights import telescope_above_mark, wrong_backsight
from .log import Log, Setup, Shot
from .point_names import PointNames
from .station_records import settle_station_records

_SAME_POINT = 0.01  # metres
_OTHER_FRAME = 1.0


def add_log(draft: Draft, log: Log, as_list: bool) -> None:
    """Adds a log's book and control to the draft, or as a list all its coordinates."""
    _drop_idle_notice(draft, log)
    sighted = any(each.shots and (not each.lost or len(each.shots) > 1) for each in log.setups)
    if as_list or not (sighted or log.stale_records):
        _as_list(draft, log)
    else:
        draft.defer(lambda: _Conversion(draft, log).run())


def _drop_idle_notice(draft: Draft, log: Log) -> None:
    """The code page is of no concern where only notes have such letters."""
    if (notice := log.ledger.source.notice) in draft.notices and notice:
        for event in log.events:
            name, part = (event.station, None) if isinstance(event, Setup) else event
            name = part.target if isinstance(part, Shot) else name
            if not f"{name}{part.code if part else ''}".isascii():
                return
        draft.notices.remove(notice)


def _is_abandoned(setup: Setup, following: Setup | None) -> bool:
    """It has nothing but its backsight, and that tells nothing or is measured again at once."""
    if any(shot.fault for shot in setup.shots):
        return False
    if setup.free or any(shot.target != setup.backsight for shot in setup.shots):
        return setup.free and not setup.station
    if following and (following.station, following.backsight) == (setup.station, setup.backsight):
        again = [shot for shot in following.shots if shot.target == setup.backsight]
        if any(shot.length() for shot in again):
            return True
    return not any(shot.length() for shot in setup.shots)


def _named(draft: Draft, log: Log) -> PointNames:
    if log.stale_records:
        point_names = PointNames(log, draft.listed, 1.0)
        point_names.pad()
        settle_station_records(draft, log)
        point_names.setups, point_names.stored = log.setups, log.places
        return point_names
    feet = [unit for unit, files in draft.length_units.in_feet.items() if log.file in files]
    unit = draft.length_units.metres(feet[0], None) if feet else 1.0
    point_names = PointNames(log, draft.listed, unit)
    point_names.run()
    return point_names


def _listed(log: Log, point: Stored) -> ListedPoint:
    return ListedPoint(point.position, Place(log.file, point.line), point.height, point.code)


def _as_list(draft: Draft, log: Log) -> None:
    point_names = _named(draft, log)
    for name, point in (point_names.stored | point_names.control).items():
        draft.list_point(name, _listed(log, point))
    for notice, names in point_names.told.items():
        if notice in ("two_points", "stored_again", "overwritten"):
            for name, line in names.items():
                draft.cautions[name] = Place(log.file, line).tell(
                    say(f"log.{notice}", names=[name])
                )
    # An unreadable record may have held a point.
    for shot in (shot for setup in point_names.setups for shot in setup.shots if shot.fault):
        if not point_names.stored and not point_names.control:
            raise fault(Place(log.file, shot.line), shot.fault or "")
        told = say("log.unread", what=shot.fault)
        draft.notices.append(Place(log.file, shot.line).tell(told))


class _Conversion:
    def __init__(self, draft: Draft, log: Log) -> None:
        self.draft, self.log, self.point_names = draft, log, _named(draft, log)
        self.told = self.point_names.told
        self.book, self.unnamed = BookBuilder(draft, log.file), False
        setups = self.point_names.setups
        self.measured = {
            shot.target
            for setup in setups
            for shot in setup.shots
            if shot.target != setup.backsight or shot.slope or shot.distance
        } | {setup.station for setup in setups}
        self.named = self.measured | {setup.backsight for setup in setups}

    def run(self) -> None:
        point_names = self.point_names
        frame, has_turned = self._frame()
        if not has_turned:
            self._list_control()
        usable = {} if frame == "other" else point_names.stored
        setups = [each for each in point_names.setups if each.shots]
        for setup, following in zip(setups, [*setups[1:], None], strict=False):
            if _is_abandoned(setup, following):
                self.log.left_out["abandoned"] += len(setup.shots)
            else:
                self._add(setup, usable, frame, has_turned)
        self.book.finish(self.log.states_zeniths, self.unnamed)
        for name in dict.fromkeys(setup.station for setup in point_names.setups):
            if (point := usable.get(name)) and point.height is not None:
                self.draft.station_heights.setdefault(name, point.height)
        self._tell_all()

    def _frame(self) -> tuple[str, bool]:
        """Whether the user's lists are in the file's own frame, and whether it may be turned."""
        gaps = {
            name: abs(position - own)
            for name in self.draft.listed
            if name in self.named
            and (own := self.point_names.where.get(name)) is not None
            and (position := self.draft.position(name)) is not None
        }
        if gaps and min(gaps.values()) > _OTHER_FRAME:
            self._notice(0, say("log.other_frame", names=list(gaps), gap=min(gaps.values())))
            return "other", len(gaps) > 1
        changed = {n: gap for n, gap in gaps.items() if gap > _SAME_POINT}
        if governed := [name for name in changed if name in self.point_names.control]:
            gap = max(map(changed.__getitem__, governed))
            self._notice(0, say("log.governed", names=governed, gap=gap))
        return "changed" if changed else "own", False

    def _list_control(self) -> None:
        for name, point in self.point_names.control.items():
            position = self.draft.position(name)
            if position is None:
                self.draft.list_point(name, _listed(self.log, point))
                if point.origin == SATELLITE:
                    kind = "satellite_used" if name in self.named else "satellite_unused"
                    self._tell(kind, name, point.line)
            elif abs(position - point.position) < _SAME_POINT and point.height is not None:
                entries = self.draft.listed[name]
                if all(each.height is None for each in entries):
                    entries[0] = entries[0]._replace(height=point.height)

    def _is_dummy(self, setup: Setup) -> bool:
        """A backsight that is no point of the survey only carries the azimuth."""
        name, point_names = setup.backsight, self.point_names
        if not name or name == setup.station:
            return True
        placed = name in self.draft.listed or name in point_names.where or name in self.measured
        return not placed and setup.turn is not None

    def _add(self, setup: Setup, usable: dict[str, Stored], frame: str, has_turned: bool) -> None:
        back, turn = setup.backsight, setup.turn
        keyed = self.log.keyed_azimuths.get((setup.station, back))
        readings = [e.reading() for e in setup.shots if e.target == back and not e.fault]
        opened = setup.shots[0].target == back and setup.shots[0].direction is not None
        if turn is not None and opened and setup.circle is not None:
            offsets = [wrapped(each - setup.circle) for each in readings if each is not None]
            turn -= sum(offsets) / len(offsets)
        shots = list(setup.shots)
        if self._is_dummy(setup):
            shots = [e for e in shots if e.target != back or e.fault]
            if back and keyed is None and shots:
                self._tell("dummy", back, setup.line)
        elif setup.circle is not None and not opened:
            shots.insert(0, Shot(setup.line, back, setup.circle, face=1))
        if not shots:
            return
        if setup.placeholder or has_turned:
            turn = None
        if frame != "other" and (hi := telescope_above_mark(self.draft, setup)):
            shots = [replace(shot, hi=hi) for shot in shots]
            setup.stood = setup.stood and setup.stood._replace(height=None)
            if self.draft.settings.heights:
                self._notice(setup.line, say("log.telescope", name=setup.station, size=hi))
        station = self.log.ledger.source.stem if setup.unnamed else setup.station
        self.unnamed |= setup.unnamed and not self.book.setup
        self.book.open(station, None)
        doubts: dict[str, Message] = {}
        for shot in shots:
            self._row(setup, shot)
            if doubt := shot.doubt or setup.doubt:
                doubts[shot.target] = doubt
        self.book.occupations[self.book.setup] = Occupation(
            station=station,
            place=Place(self.log.file, setup.line),
            stood=setup.stood,
            turn=None if turn is None else turn % tau,
            keyed=keyed is not None,
            scale=setup.scale,
            results=[e for e in setup.results if e.target in self.measured],
            doubts=doubts,
            usable=usable,
            frame="other" if setup.placeholder else frame,
            wrong_backsight=wrong_backsight(self.draft, self.log, setup),
        )

    def _row(self, setup: Setup, shot: Shot) -> None:
        book = self.book
        if shot.fault:
            return book.spoil(shot.line, shot.target, shot.fault)
        book.instrument_height, book.target_height = shot.hi, shot.ht
        # A backsight without a distance is aimed at any height.
        aimed = shot.target != setup.backsight or shot.slope or shot.distance
        face = shot.face or (1 + (shot.zenith > pi) if shot.zenith and not aimed else None)
        readings = {
            DIRECTION: shot.direction
            if self.log.stale_records
            else shot.direction and shot.direction % tau,
            AZIMUTH: shot.azimuth,
            ZENITH: shot.zenith if aimed else None,
            SLOPE: shot.slope,
            DISTANCE: shot.distance,
            RISE: shot.rise,
            FACE: face,
        }
        book.sight(shot.line, shot.target, readings, shot.code)
        if shot.amendment:
            made = shot.amendment._replace(at=setup.station, to=shot.target)
            self.draft.amendments.append(made)
        return None

    def _tell(self, notice: str, name: str, line: int) -> None:
        self.told.setdefault(notice, {}).setdefault(name, line)

    def _notice(self, line: int, what: Message) -> None:
        self.draft.notices.append(Place(self.log.file, line).tell(what))

    def _tell_all(self) -> None:
        for name, point in self.point_names.stored.items():
            if point.origin == COMPUTED and name not in self.named:
                self._tell("no_readings", name, point.line)
        for (notice, name, other), line in self.point_names.joined.items():
            self._notice(line, say(f"log.{notice}", name=name, other=other))
        for notice, names in self.told.items():
            more = {"places": [*self.point_names.placeholders]} if notice == "placeholder" else {}
            if notice != "two_points":  # each of those has its warning
                self._notice(min(names.values()), say(f"log.{notice}", names=list(names), **more))
        if counts := _counted(self.log.left_out.items()):
            self._notice(0, say("log.left_out", parts=counts))


def _counted(counts: Iterable[tuple[str, int]]) -> list[Message]:
    return [say(f"log.count.{kind}", count=count) for kind, count in counts if count]
