"""An instrument's own coordinates and azimuths, for what the observations leave open."""

from collections.abc import Sequence
from math import tau

from ..messages.message import Message, say
from ..model.instrument import HELD, Occupation
from ..model.kinds import AZIMUTH, DIRECTION, DISTANCE
from ..model.observations import Observation
from ..model.solution import AMBIGUOUS, UNSOLVED, Solution
from ..model.survey import Choices, Survey
from ..model.ties import by_setup


def instrument_control(
    survey: Survey, solution: Solution, choices: Choices
) -> list[Message] | None:
    """Goes through the setups as the instrument did, and takes no more than each needs."""
    open_points = {each.id for each in solution.points if each.status in (UNSOLVED, AMBIGUOUS)}
    if not survey.occupations or not open_points or choices.free:
        return None
    walk = _Walk(survey, open_points)
    for setup, sights in by_setup(survey.observations).items():
        if setup in survey.occupations:
            walk.visit(setup, survey.occupations[setup], sights)
    if not walk.taken and not walk.turns:
        return None
    survey.known |= walk.taken
    survey.turns |= walk.turns
    read_as_bearings(survey, walk.turns)
    notices = [say("notice.stand_in", names=list(walk.taken))] * bool(walk.taken)
    held = (survey.occupations[setup] for setup in walk.turns)
    if stations := list(dict.fromkeys(each.station for each in held if not each.keyed)):
        notices.append(say("notice.held_azimuth", names=stations))
    return notices


def read_as_bearings(survey: Survey, turns: dict[int, float]) -> None:
    def turned(each: Observation) -> Observation:
        if each.kind != DIRECTION or each.setup not in turns:
            return each
        return each._replace(kind=AZIMUTH, value=(each.value + turns[each.setup]) % tau)

    survey.observations = list(map(turned, survey.observations))
    survey.disagreements = [(turned(each), why) for each, why in survey.disagreements]


class _Walk:
    def __init__(self, survey: Survey, open_points: set[str]) -> None:
        self.survey, self.open = survey, open_points
        self.taken: dict[str, complex] = {}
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
            self.survey.listed_at[name] = own.place._replace(line=own.usable[name].line)
            self.open.discard(name)
