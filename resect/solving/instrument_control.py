"""An instrument's own coordinates and azimuths, for what the observations leave open."""

from collections.abc import Mapping, Sequence
from math import tau

from ..messages.message import Place, say
from ..model.instrument import HELD, Occupation
from ..model.kinds import AZIMUTH, DIRECTION, DISTANCE
from ..model.network import Network
from ..model.observations import Observation
from ..model.solution import Solution
from ..model.ties import by_setup
from ..reduction.known import with_stand_ins
from ..settings.table import Settings


def instrument_control(solution: Solution, settings: Settings) -> Network | None:
    """Returns the network with as much of the instrument's own control as each setup needs."""
    network = solution.network
    if not network.occupations or settings.free:
        return None
    walk = _Walk({each.id for each in solution.points if each.position is None})
    for setup, sights in by_setup(network.observations).items() if walk.open else ():
        if setup in network.occupations:
            walk.visit(setup, network.occupations[setup], sights)
    if not walk.taken and not walk.turns:
        return None
    notices = [say("notice.stand_in", names=list(walk.taken))] * bool(walk.taken)
    held = (network.occupations[setup] for setup in walk.turns)
    if stations := list(dict.fromkeys(each.station for each in held if not each.keyed)):
        notices.append(say("notice.held_azimuth", names=stations))
    return with_stand_ins(with_bearings(network, walk.turns), walk.taken, settings)._replace(
        listed_at={**network.listed_at, **walk.places},
        notices=[*network.notices, *notices],
    )


def with_bearings(network: Network, turns: Mapping[int, float]) -> Network:
    """Returns the network with azimuths for the directions of these setups, each turned so far."""

    def turned(each: Observation) -> Observation:
        if each.kind != DIRECTION or each.setup not in turns:
            return each
        return each._replace(kind=AZIMUTH, value=(each.value + turns[each.setup]) % tau)

    observations = list(map(turned, network.observations))
    return network._replace(observations=observations, turns={**network.turns, **turns})


class _Walk:
    """Goes through the setups as the instrument did."""

    def __init__(self, open_points: set[str]) -> None:
        self.open = open_points
        self.taken: dict[str, complex] = {}
        self.places: dict[str, Place] = {}
        self.turns: dict[int, float] = {}
        self.ranged: dict[str, set[str]] = {}  # by station
        # A free station's sights, which the setup after them may orient.
        self.waiting: dict[str, tuple[int, Occupation, Sequence[Observation]]] = {}
        self.rays: dict[str, str] = {}  # open points with one oriented sight, and its station

    def visit(self, setup: int, own: Occupation, sights: Sequence[Observation]) -> None:
        station = sights[0].at
        sighted = list(dict.fromkeys(each.to for each in sights if each.kind == DIRECTION))
        ranged = self.ranged.setdefault(station, set())
        ranged.update(each.to for each in sights if each.kind == DISTANCE)
        held = [n for n in sighted if n in own.usable and own.usable[n].origin == HELD]

        def resects(names: list[str]) -> bool:
            return len(names) > 2 or (len(names) == 2 and not ranged.isdisjoint(names))

        fixed = [name for name in sighted if name not in self.open]
        if station in self.open and not resects(fixed):
            computed = station not in own.usable or own.usable[station].origin != HELD
            if computed and resects(fixed := list({*fixed, *held})):
                self._take(own, held)
            elif station in own.usable:
                self._take(own, [station])
            else:
                return
        self.open.discard(station)
        bearings = {each.to for each in sights if each.kind == AZIMUTH}
        if sighted and self.open.issuperset(sighted) and bearings.isdisjoint(sighted):
            if held and not own.keyed:
                self._take(own, held[:1])
            elif own.turn is not None:
                self.turns[setup] = own.turn
            else:
                self.waiting[station] = setup, own, sights
                return
        for name in (*sighted, *bearings):
            if name in ranged or self.rays.setdefault(name, station) != station:
                self.open.discard(name)
        if station in self.waiting:
            self.visit(*self.waiting.pop(station))

    def _take(self, own: Occupation, names: Sequence[str]) -> None:
        for name in (name for name in names if name in self.open):
            self.taken[name] = own.usable[name].position
            self.places[name] = own.place._replace(line=own.usable[name].line)
            self.open.discard(name)
