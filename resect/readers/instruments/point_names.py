"""Goes through a log as its instrument did, to tell which point each name meant at the time.

Where the instrument placed a point decides whether a name is used twice, and whether stored
coordinates are control or its own results.
"""

import re
from cmath import pi, rect
from collections.abc import Mapping

from ...messages.message import Message, Place, say
from ...model.instrument import COMPUTED, HELD, KEYED, SATELLITE, OwnResult, Stored
from ...values.plane import bearing
from .log import Log, Setup, Shot

_SAME = 0.003  # metres: one is a rounded copy of the other
_MEANT = 0.05  # stored coordinates this near a shot are its mean or its adjustment
_ELSEWHERE = 1.0  # no two measurements of one point lie this far apart
_ROUND = 100.0  # coordinates that only fill the form are multiples of this


class PointNames:
    """Settles a log's names, and sorts its stored coordinates into control and results."""

    def __init__(self, log: Log, listed: Mapping[str, object], unit: float) -> None:
        """``unit`` is the file's unit of length in metres, in which its round numbers are round."""
        self.log, self.listed, self.unit = log, listed, unit
        self.setups = log.setups
        self.control: dict[str, Stored] = {}
        self.stored: dict[str, Stored] = {}  # all others
        self.where: dict[str, complex] = {}  # as the instrument last had it
        self.told: dict[str, dict[str, int]] = {}  # by notice: the names, each with its line
        self.joined: dict[tuple[str, str, str], int] = {}  # notice and two names, with their line
        self.placeholders: dict[complex, None] = {}
        self._meaning: dict[str, str] = {}  # of a name as it is written
        self._shots: dict[str, list[tuple[Setup, Shot]]] = {}
        self._last_on: dict[str, Setup] = {}
        self._stations: dict[complex, str] = {}
        self._places: dict[complex, str] = {}
        self._used: set[str] = set()  # as station or backsight
        self._padded = {name.lstrip("0"): name for name in listed} if log.pads_names else {}
        self._tying = {name for each in self.setups for name in (each.station, each.backsight)}
        self._clashes: list[tuple[Shot, str, bool]] = []  # of the open setup

    def run(self) -> None:
        for event in self.log.events:
            if isinstance(event, Setup):
                self._settle_clashes()
                self._occupy(event)
            elif isinstance(first := event[0], Setup):
                if first.shots and isinstance(event[1], Shot):
                    self._sight(first, event[1])
            elif isinstance(event[1], Stored):
                self._store(first, event[1])
            else:
                self._delete(self._name(first))
        self._settle_clashes()
        for setup in self.setups:
            setup.shots = [each for each in setup.shots if not each.dropped]

    def pad(self) -> None:
        """Gives each name the zeros that it has in the user's lists, and settles nothing else."""
        for setup in self.setups if self._padded else ():
            setup.station = setup.station and self._name(setup.station)
            for shot in setup.shots:
                shot.target = shot.target and self._name(shot.target)

    def _name(self, written: str) -> str:
        if self._padded and written not in self.listed:
            written = self._padded.get(written.lstrip("0"), written)
        return self._meaning.get(written, written)

    def _tell(self, notice: str, name: str, line: int) -> None:
        self.told.setdefault(notice, {}).setdefault(name, line)

    def _join(self, notice: str, name: str, other: str, line: int) -> None:
        self.joined.setdefault((notice, name, other), line)

    def _another(self, written: str, line: int) -> str:
        """A name of its own for a further point of that name."""
        count = 2
        while (name := f"{written} ({count})") in self.where or name in self._shots:
            count += 1
        self._tell("two_points", written, line)
        return name

    def _doubt_name(self, name: str, other: str, line: int) -> Message:
        why = Place(self.log.file, line).tell(say("log.twice", name=name, other=other))
        for _, shot in self._shots.get(name, ()):
            shot.doubt = shot.doubt or why
        return why

    def _renamed_if_elsewhere(self, written: str, point: Stored) -> str:
        name = self._name(written)
        before = self.where.get(name)
        if before is None or name in self.listed or abs(point.position - before) < _ELSEWHERE:
            return name
        self._meaning[written] = other = self._another(written, point.line)
        self._doubt_name(name, other, point.line)
        return other

    def _keep(self, name: str, point: Stored) -> None:
        self.where[name] = point.position
        self._places.setdefault(_rounded(point.position), name)
        if point.origin in (KEYED, SATELLITE):
            self.control[name] = point
        elif name not in self.control and (point.origin == COMPUTED or name not in self.stored):
            self.stored[name] = point

    def _misses(self, name: str, point: Stored) -> list[tuple[float, Setup, Shot]]:
        """How far each shot of that name lies from the point, the nearest first."""
        misses = [
            (abs(setup.stood.position + shot.polar - point.position), setup, shot)
            for setup, shot in self._shots.get(name, ())
            if shot.polar is not None and setup.stood and not setup.placeholder
        ]
        return sorted(misses, key=lambda each: each[0])

    def _store(self, written: str, point: Stored) -> None:
        name = self._name(written)
        forward = [e for e in self._misses(name, point) if e[1].backsight != name]
        if point.origin == KEYED and name not in self.control:
            resected = name in self.stored and self.stored[name].origin == COMPUTED
            if (forward and forward[0][0] < _MEANT) or (
                resected and abs(self.stored[name].position - point.position) < _SAME
            ):
                point = point._replace(origin=COMPUTED)
        if point.origin == HELD:
            self._hold(written, point)
            return
        if point.origin == COMPUTED:
            name = self._renamed_if_elsewhere(written, point) if name in self._used else name
            self._compare(name, point)
        elif earlier := self.control.get(name):
            if abs(earlier.position - point.position) > _MEANT:
                self._tell("stored_again", name, point.line)
        elif forward and name not in self._used:
            name = self._renamed_if_elsewhere(written, point)
        self._keep(name, point)

    def _compare(self, name: str, point: Stored) -> None:
        if name not in self.control and (misses := self._misses(name, point)):
            _, setup, shot = misses[0]
            own = setup.results
            if not shot.result and all(each.target != name for each in own[-20:]):
                own.append(OwnResult(name, point, shot.polar, exact=False))

    def _delete(self, name: str) -> None:
        if name in self._used:  # the setups on it still need it
            return
        for _, shot in self._shots.pop(name, ()):
            self._drop(shot, "deleted")
        for record in (self.control, self.stored, self.where):
            record.pop(name, None)

    def _drop(self, shot: Shot, why: str) -> None:
        shot.dropped = True
        self.log.left_out[why] += 1

    def _occupy(self, setup: Setup) -> None:
        written, stood = setup.station, setup.stood
        name = self._name(written)
        if stood and self._is_placeholder(name, stood.position):
            setup.placeholder = True
            self._tell("placeholder", name, setup.line)
            self.placeholders.setdefault(stood.position)
        elif stood and name:
            name = self._hold(written, stood)
            self._stations.setdefault(stood.position, name)
        if name and name not in self.where and name not in self._shots:
            self._shot_under_a_number(name, self._name(setup.backsight))
        if not stood and name in self.where:
            known = self.control.get(name) or self.stored.get(name)
            stood = Stored(self.where[name], known and known.height, setup.line, COMPUTED)
        keyed = self.log.keyed_azimuths.get((written, setup.backsight))
        setup.station, setup.stood = name, stood
        if setup.beacon and setup.backsight and not setup.placeholder:
            setup.backsight = self._hold(setup.backsight, setup.beacon)
        else:
            setup.backsight = self._name(setup.backsight)
        self._used.update((name, setup.backsight))
        azimuth = keyed if setup.azimuth is None else setup.azimuth
        if stood and setup.backsight in self.where and not setup.placeholder:
            line = self.where[setup.backsight] - stood.position
            stored = all(e in self.control or e in self.stored for e in (name, setup.backsight))
            setup.held_line = line, _SAME if stored else _MEANT
            azimuth = bearing(line) if azimuth is None else azimuth
        if azimuth is not None and setup.circle is not None:
            setup.turn = azimuth - setup.circle

    def _is_placeholder(self, name: str, position: complex) -> bool:
        """Some crews leave every station at 0/0, and work out the coordinates in the office."""
        steps = position / self.unit / _ROUND
        if abs(steps - complex(round(steps.real), round(steps.imag))) > 1e-6:
            return False
        elsewhere = abs(self.where.get(name, position) - position) > _ELSEWHERE
        return elsewhere or self._stations.get(position, name) != name

    def _hold(self, written: str, point: Stored) -> str:
        """Takes the coordinates in a setup's record, and returns the name of their point."""
        name = self._name(written)
        new = name not in self.where and name not in self._shots and name not in self.listed
        if new and (twin := self._places.get(_rounded(point.position))):
            self._join("alias", written, twin, point.line)
            self._meaning[written] = twin
            return twin
        name = self._renamed_if_elsewhere(written, point)
        misses = self._misses(name, point)
        shots = self._shots.get(name, ())
        forward = any(setup.backsight != name and not setup.free for setup, _ in shots)
        if control := self.control.get(name):
            gap = abs(control.position - point.position)
            if control.origin == SATELLITE and forward and misses and misses[0][0] < _SAME < gap:
                del self.control[name]
                self._tell("overwritten", name, point.line)
            elif gap < _MEANT and not control.height and point.height:
                self.control[name] = control._replace(height=point.height)
        earlier = self.stored.get(name)
        derived = COMPUTED in (point.origin, earlier and earlier.origin)
        if derived or forward or (misses and misses[0][0] < _SAME):
            point = point._replace(origin=COMPUTED)
            self._compare(name, point)
        self._keep(name, point)
        return name

    def _shot_under_a_number(self, station: str, backsight: str) -> None:
        """A new station that its backsight shot as a detail point, with its name as the code."""
        last = self._last_on.get(backsight)
        named = re.compile(rf"\D{{0,3}}{re.escape(station)}").fullmatch
        found = {e.target: e for e in (last.shots if last else ()) if e.code and named(e.code)}
        if len(found) == 1 and last and (number := min(found)) not in self._tying:
            self._join("alias_code", station, number, found[number].line)
            self._shots[station] = self._shots.pop(number, [])
            for _, shot in self._shots[station]:
                shot.target = station
            if number in self.where:
                self.where[station] = self.where.pop(number)

    def _sight(self, setup: Setup, shot: Shot) -> None:
        if shot is setup.shots[0]:
            self._last_on[setup.station] = setup
        if shot.fault:
            return
        written = shot.target
        name = shot.target = self._name(written)
        turn, length, reading = setup.turn, shot.length(), shot.reading()
        if length and shot.azimuth is not None:
            shot.polar = rect(length * setup.scale, shot.azimuth)
        elif length and turn is not None and reading is not None:
            shot.polar = rect(length * setup.scale, reading + turn)
        placed = None
        if shot.polar is not None and setup.stood and not setup.placeholder:
            placed = setup.stood.position + shot.polar
        if name == setup.station and length:
            name = shot.target = self._another(written, shot.line)
            shot.doubt = Place(self.log.file, shot.line).tell(say("log.self", name=written))
        elif name in self._shots and self._is_detail(written, name):
            name = shot.target = self._repeated(setup, shot, written, placed)
        self._shots.setdefault(name, []).append((setup, shot))
        if placed is not None and name != setup.backsight:
            self.where.setdefault(name, placed)
        if shot.result:
            setup.results.append(OwnResult(name, shot.result, shot.polar, shot.climb()))
            if not setup.placeholder and name not in self.stored:
                self._keep(name, shot.result)

    def _is_detail(self, written: str, name: str) -> bool:
        return not (written in self._tying or name in self.control or name in self.listed)

    def _repeated(self, setup: Setup, shot: Shot, written: str, placed: complex | None) -> str:
        """A detail point's name comes again: for a check, a correction, or another point."""
        name = shot.target
        other, earlier = self._shots[name][-1]
        if other is setup and shot.polar is not None and earlier.polar is not None:
            gap = abs(shot.polar - earlier.polar)
            again = ((shot.zenith or 0) > pi) == ((earlier.zenith or 0) > pi)
            if self.log.overwrites and again and not shot.in_set and gap < _ELSEWHERE:
                if shot.ht != earlier.ht or gap > _MEANT:
                    self._drop(self._shots[name].pop()[1], "superseded")
                    self.where.pop(name, None)
                return name
            # At the same distance, it is rather the same point on a circle that has turned.
            apart = abs(abs(shot.polar) - abs(earlier.polar)) > _ELSEWHERE / 2
        elif placed is not None and name in self.where and setup.stood:
            gap = abs(placed - self.where[name])
            reach = abs(self.where[name] - setup.stood.position)
            apart = abs(abs(placed - setup.stood.position) - reach) > _ELSEWHERE / 2
        else:
            return name
        if gap < _ELSEWHERE:
            return name
        self._clashes.append((shot, written, apart))
        return self._part(shot, written) if apart else name

    def _part(self, shot: Shot, written: str) -> str:
        other = self._another(written, shot.line)
        shot.doubt = self._doubt_name(shot.target, other, shot.line)
        self._meaning[written] = other
        return other

    def _settle_clashes(self) -> None:
        """Where most of a setup's repeated names are other points, the rest are too."""
        if 2 * sum(apart for *_, apart in self._clashes) > len(self._clashes):
            for shot, written, apart in self._clashes:
                if not apart:
                    own = self._shots[shot.target]
                    entry = own.pop(next(i for i, each in enumerate(own) if each[1] is shot))
                    shot.target = self._part(shot, written)
                    self._shots[shot.target] = [entry]
        self._clashes.clear()


def _rounded(position: complex) -> complex:
    return complex(round(position.real, 3), round(position.imag, 3))
