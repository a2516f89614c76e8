"""Works out, from the coordinates that shots carry, where the instrument stood and how it turned.

A change of either is a new setup, although the file has no record of it.
"""

from cmath import phase, rect
from collections.abc import Container, Iterator, Sequence
from itertools import pairwise
from math import cos
from statistics import median
from typing import NamedTuple

from ...messages.message import Message, Place, say
from ...model.instrument import COMPUTED, HELD, Stored
from ..draft import Draft
from .log import Log, Setup, Shot

_FITS, _FITS_RELATIVE = 0.05, 1e-3  # metres, and metres a metre for the instrument's own scale
_ELSEWHERE = 1.0  # metres
_MOST_TIES = 8


class _Stand(NamedTuple):
    """The instrument's place, and the bearing of its zero."""

    position: complex
    turn: float

    def gives(self, shot: Shot) -> bool:
        polar, result = _ends(shot)
        miss = abs(self.position + polar * rect(1, self.turn) - result)
        return miss < _FITS + _FITS_RELATIVE * abs(polar)


def _ends(shot: Shot) -> tuple[complex, complex]:
    """Returns a shot's vector as it was read, and the instrument's position of its target."""
    polar = rect(shot.length() or 0.0, shot.reading() or 0.0)
    return polar, shot.result.position if shot.result else 0j


def _stand_of(shots: Sequence[Shot]) -> _Stand | None:
    """Returns the stand that the first of these shots have in common, if a surplus one shows it."""
    (polar, result), *others = map(_ends, shots)
    others = [each for each in others if abs(each[0] - polar) > _ELSEWHERE]
    if not others:
        return None
    stand, second = _Stand(result - polar, 0.0), next(e for e in shots if _ends(e) == others[0])
    if stand.gives(second):  # most instruments record bearings
        return stand
    turn = phase((others[0][1] - result) / (others[0][0] - polar))
    stand = _Stand(result - polar * rect(1, turn), turn)
    return stand if len(others) > 1 and all(map(stand.gives, shots[:3])) else None


def _runs(shots: Sequence[Shot]) -> Iterator[tuple[_Stand, list[Shot]]]:
    """Yields each stand with its shots. A lone shot that fits none stays with those before it."""
    stand, start = None, 0
    for at, shot in enumerate(shots):
        if (not stand or not stand.gives(shot)) and (new := _stand_of(shots[at : at + 4])):
            if stand:
                yield stand, list(shots[start:at])
            stand, start = new, at if stand else 0
    if stand:
        yield stand, list(shots[start:])


def is_detail_survey(setup: Setup) -> bool:
    """Returns whether a setup's shots show several stands, or too many points for a resection."""
    shots = _with_results(setup, ())
    stands = sum(1 for _ in _runs(shots))
    return stands > 1 or (stands == 1 and len({each.target for each in shots}) > _MOST_TIES)


def _with_results(setup: Setup, claimed: Container[int]) -> list[Shot]:
    return [
        each
        for each in setup.shots
        if each.result and each.length() and each.direction is not None
        if each.line not in claimed and not each.fault
    ]


def follow_own_coordinates(
    draft: Draft, log: Log, claimed: Container[int]
) -> list[tuple[Shot, Message]]:
    """Adds the setups that only the shots' coordinates show, and parts points of one name.

    It returns the shots that fit no setup, each with that doubt.
    The sights of a free station, whose lines are ``claimed``, have the last station's coordinates.
    """
    follower = _Follower(draft, log)
    for setup in log.setups:
        shots = _with_results(setup, claimed)
        for index, (stand, own) in enumerate(_runs(shots) if not setup.placeholder else ()):
            setup = follower.split(setup, stand, own[0]) if index else setup
            follower.stands.append((setup, stand, own))
    follower.settle()
    return follower.strays


class _Follower:
    def __init__(self, draft: Draft, log: Log) -> None:
        self.draft, self.log = draft, log
        self.stands: list[tuple[Setup, _Stand, list[Shot]]] = []
        self.unrecorded: list[Setup] = []
        self.points: dict[str, list[tuple[str, complex]]] = {}  # by the name as it is written
        self.parted: dict[str, int] = {}
        self.strays: list[tuple[Shot, Message]] = []
        self.stations = {each.station for each in log.setups}

    def _tell(self, line: int, what: Message) -> None:
        self.draft.notices.append(Place(self.log.file, line).tell(what))

    def split(self, setup: Setup, stand: _Stand, first: Shot) -> Setup:
        """Returns a new setup, which takes over the shots from ``first`` on."""
        at, events = setup.shots.index(first), self.log.events
        moved = abs(stand.position - self.stands[-1][1].position) > _ELSEWHERE / 4
        new = Setup(
            first.line, f"@{first.line}" if moved else setup.station, shots=setup.shots[at:]
        )
        del setup.shots[at:]
        events.insert(next(i for i, each in enumerate(events) if each is setup) + 1, new)
        if moved:
            first.doubt = None  # a new hi is explained
            self.unrecorded.append(new)
        return new

    def settle(self) -> None:
        """Lets each stand's place and turn stand in, unless the user's lists contradict them."""
        names: dict[complex, str] = {}
        sighted = {shot.target for setup in self.log.setups for shot in setup.shots}
        for setup, stand, shots in self.stands:
            if any(each is setup for each in self.unrecorded):
                self._name_station(setup, stand, shots)
            name = self.log.ledger.source.stem if setup.unnamed else setup.station
            twin = next((n for at, n in names.items() if abs(at - stand.position) < _FITS), name)
            names.setdefault(stand.position, name)
            if twin != name or not self._is_in_frame(setup, stand, shots):
                continue
            setup.turn = stand.turn
            origin = COMPUTED if name in sighted else HELD
            self.log.places.setdefault(name, Stored(stand.position, None, shots[0].line, origin))
            if setup.unnamed and not self.draft.listed and shots[0].hi is None:
                self._take_heights(setup, name, shots, None)
            self._part_names(stand, shots, is_last=shots is self.stands[-1][2])
        if lines := [each.line for each in self.unrecorded]:
            stations = [each.station for each in self.unrecorded]
            self._tell(lines[0], say("gsi.unrecorded", names=stations, lines=lines))
        if self.parted:
            self._tell(min(self.parted.values()), say("log.two_points", names=list(self.parted)))

    def _name_station(self, setup: Setup, stand: _Stand, shots: Sequence[Shot]) -> None:
        """It may stand on a known or an earlier point."""
        places = [
            (name, each.position, each.height)
            for name, entries in self.draft.listed.items()
            for each in entries[:1]
        ] + [
            (each.target, _ends(each)[1], each.result_height)
            for _, _, own in self.stands
            for each in own
            if each.line < setup.line
        ]
        below = (e for e in places if e[1] is not None and abs(e[1] - stand.position) < _FITS)
        setup.station, _, mark = next(below, (setup.station, None, None))
        self._take_heights(setup, setup.station, shots, mark)

    def _take_heights(
        self, setup: Setup, name: str, shots: Sequence[Shot], mark: float | None
    ) -> None:
        """The shots' heights give the telescope's, which stands for a ``mark`` that has none."""
        axes = [
            each.result_height + each.ht - each.slope * cos(each.zenith)
            for each in shots
            if each.result_height is not None and each.ht is not None and each.slope and each.zenith
        ]
        if axes and mark is None:
            self.draft.station_heights[name] = mark = median(axes)
        for shot in setup.shots:
            shot.hi = median(axes) - mark if axes and mark is not None else None

    def _is_in_frame(self, setup: Setup, stand: _Stand, shots: Sequence[Shot]) -> bool:
        """Whether the instrument's coordinates agree with what else is known of its points."""
        record = setup.stood.position if setup.stood else None
        pairs = [(self.draft.position(setup.station), stand.position), (record, stand.position)]
        pairs += [(self.draft.position(each.target), _ends(each)[1]) for each in shots]
        if any(known is not None and abs(known - own) > _ELSEWHERE for known, own in pairs):
            return False
        # Earlier points that have kept their distances are the same points, on another frame.
        again = [
            (self.points[e.target][-1][1], _ends(e)[1]) for e in shots if e.target in self.points
        ]
        moved = [(stand.position,) * 2, *(e for e in again if abs(e[0] - e[1]) > _ELSEWHERE)]
        kept = [
            abs(abs(a[0] - b[0]) - abs(a[1] - b[1])) < 2 * _FITS
            for a, b in pairwise(moved)
            if abs(a[1] - b[1]) > _ELSEWHERE
        ]
        return not kept or 2 * sum(kept) < len(kept)

    def _part_names(self, stand: _Stand, shots: Sequence[Shot], is_last: bool) -> None:
        parted = []
        for shot in shots:
            written, position = shot.target, _ends(shot)[1]
            if not stand.gives(shot):
                told = say("gsi.other_stand", name=written)
                self.strays.append((shot, Place(self.log.file, shot.line).tell(told)))
                continue
            if written in self.draft.listed or written in self.stations:
                continue
            points = self.points.setdefault(written, [])
            name = next((name for name, at in points if abs(at - position) < _ELSEWHERE), None)
            if name is None:
                name = f"{written} ({len(points) + 1})" if points else written
                points.append((name, position))
            if name != written:
                self.parted.setdefault(written, shot.line)
                parted.append((shot, written))
            shot.target = name
        # Last before a move, they may be the next station's sights to its tie points.
        tail = shots[len(shots) - len(parted) :]
        if not is_last and 0 < len(parted) < len(shots) and [e for e, _ in parted] == tail:
            shot, written = parted[0]
            told = say("log.twice", name=written, other=shot.target)
            shot.doubt = Place(self.log.file, shot.line).tell(told)
