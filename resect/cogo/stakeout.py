"""The readings to set for design points, from each station that is known or just resected."""

from cmath import rect
from collections.abc import Iterator, Mapping, Sequence
from itertools import count, islice, product
from math import cos, sin, tau
from statistics import median
from typing import NamedTuple

from ..adjustment.gross_errors import GROSS
from ..classical.methods.sheet import Sheet
from ..messages.errors import InputError
from ..messages.message import Place, say
from ..model import EMPTY
from ..model.cogo import Stake
from ..model.evidence import CONTRADICTION, WEAKNESS, Evidence
from ..model.kinds import ANGLE, AZIMUTH, DIRECTION, DISTANCE
from ..model.network import Network
from ..model.observations import NO_SETUP, Observation
from ..model.solution import NewPoint, Solution
from ..model.ties import by_setup
from ..reduction.far_points import far_from
from ..reduction.ground import End, OnTheGround, on_the_ground
from ..settings.table import Settings
from ..solving.parts import Solver
from ..values.plane import bearing, wrapped
from .lines import MOST_WORKED, difference, index, leg_between, protocol, work_line

_ON_THE_MARK = 0.001  # metres


class _Circle(NamedTuple):
    """A station's last oriented setup."""

    station: str
    setup: int
    kind: str  # of its observations
    zero: float  # the bearing of its reading 0
    back: str = ""  # on which angles begin


def stake_out(solution: Solution, design: Network, settings: Settings, solve: Solver) -> Solution:
    """Returns the solution with a stake for each design point, from each chosen station."""
    network, places, stations = solution.network, solution.places(), settings.stations
    circles = _circles(network, solution, places)
    setups = count(
        max((*(e.setup for e in network.observations), *network.occupations, NO_SETUP)) + 1
    )
    for name in stations:
        if name not in places and name not in {point.id for point in solution.points}:
            raise InputError(say("stakeout.unknown", name=name))
        if name not in circles and name in places:  # a known point needs no setup
            circles[name] = _Circle(name, next(setups), AZIMUTH, 0.0)
            solution = solution.adding(notices=[say("stakeout.bearings", name=name)])
    chosen = [each for each in circles.values() if each.station in stations or not stations]
    if not chosen and not solution.points:
        raise InputError(say("stakeout.no_station"))
    if not chosen:
        solution = solution._replace(faults=[say("stakeout.no_station")])
    return _Staker(solution, design, settings).staked(chosen, solve)


def _circles(
    network: Network, solution: Solution, places: Mapping[str, complex]
) -> dict[str, _Circle]:
    circles = {}
    rows = (row for each in solution.adjustments for row in each.residuals)
    left_out = {row.observation for row in rows if row.suspect and row.standardised is None}
    sigmas = {row.observation: row.sigma for each in solution.adjustments for row in each.residuals}
    for setup, sights in by_setup(network.observations).items():
        station = sights[0].at
        usable = [e for e in sights if places.keys() >= set(e.names) and e not in left_out]
        directions = [each for each in usable if each.kind == DIRECTION]
        angles = [each for each in usable if each.kind == ANGLE]
        if directions:
            circles[station] = _Circle(station, setup, DIRECTION, _zero(directions, places, sigmas))
        elif setup in network.turns and station in places:
            circles[station] = _Circle(station, setup, AZIMUTH, network.turns[setup])
        elif angles and station not in circles:
            back = angles[0].back or ""
            zero = bearing(places[back] - places[station])
            circles[station] = _Circle(station, setup, ANGLE, zero, back)
        elif any(each.kind == AZIMUTH for each in usable):
            circles.setdefault(station, _Circle(station, setup, AZIMUTH, 0.0))
    return circles


def _zero(
    directions: Sequence[Observation],
    places: Mapping[str, complex],
    sigmas: Mapping[Observation, float],
) -> float:
    """The weighted mean that the adjustment has too, without what it found grossly wrong."""
    zeros = [bearing(places[each.to] - places[each.at]) - each.value for each in directions]
    offsets = [wrapped(zero - zeros[0]) for zero in zeros]
    middle = median(offsets)
    weights = [sigmas.get(each, each.sigma) ** -2 for each in directions]
    near = [w * (abs(o - middle) < GROSS) for w, o in zip(weights, offsets, strict=True)]
    weights = near if any(near) else weights
    shift: float = sum(o * w for o, w in zip(offsets, weights, strict=True)) / sum(weights)
    return (zeros[0] + shift) % tau


class _Staker:
    def __init__(self, solution: Solution, design: Network, settings: Settings) -> None:
        self.solution, self.design, self.settings = solution, design, settings
        self.network, self.places = solution.network, solution.places()
        self.points = {point.id: point for point in solution.points}
        self.heights = {**self.network.levels, **solution.levels()}

    def staked(self, circles: Sequence[_Circle], solve: Solver) -> Solution:
        taken, design = {*self.places, *self.points}, self.design
        sights, faults = [], {}
        for circle, name in product(circles, design.route):
            point, station = design.known[name], self.places[circle.station]
            if far := far_from(name, point, station, design.listed_at[name], self.settings):
                faults[name] = far
            elif abs(point - station) > _ON_THE_MARK:
                sights.append((circle, name))
        pegs = list(islice((peg for n in count() if (peg := f"peg {n}") not in taken), len(sights)))
        trial = self._as_if_staked(sights, pegs, solve)
        expected = {point.id: point for point in trial.points}
        lines = [self._ends(circle.station, name) for circle, name in sights]
        setups = [circle.setup for circle, _ in sights]
        grounds, notices = on_the_ground(self.network, self.settings, lines, setups)
        stakes = [
            self._stake(circle, line, ground, expected.get(peg))
            for (circle, _), line, ground, peg in zip(sights, lines, grounds, pegs, strict=True)
        ]
        shown, worked = self.settings.protocol or len(stakes) <= MOST_WORKED, []
        for circle in circles:
            if own := [each for each in stakes if each.leg.start == circle.station]:
                worked.append(protocol("stakeout", self._sheet(circle, own), shown))
        rules = {*self.network.distance_sigmas, self.settings.sigma_distance}
        network = self.network._replace(distance_sigmas=rules).telling(*notices)
        solution = self.solution.adding(self._evidence(stakes, pegs, trial))
        refused = [*solution.faults, *faults.values()]
        return solution._replace(network=network, stakes=stakes, worked=worked, faults=refused)

    def _evidence(
        self, stakes: Sequence[Stake], pegs: Sequence[str], trial: Solution
    ) -> Iterator[Evidence]:
        """Yields the doubts that each stake has from its station, or as a polar point."""
        placed = trial.positions()
        for kind in (CONTRADICTION, WEAKNESS):
            of_stations, of_pegs = (
                {name for each in solution.evidence if each.kind == kind for name in each.points}
                for solution in (self.solution, trial)
            )
            reached = [
                at
                for at, (stake, peg) in enumerate(zip(stakes, pegs, strict=True))
                if stake.leg.start in of_stations or (peg in of_pegs and peg in placed)
            ]
            if stations := list(dict.fromkeys(stakes[at].leg.start for at in reached)):
                message = say("stakeout.suspect", names=stations)
                told = message if kind == CONTRADICTION else None
                yield Evidence(kind, message, stakes=reached, warning=told)

    def _as_if_staked(
        self, sights: Sequence[tuple[_Circle, str]], pegs: Sequence[str], solve: Solver
    ) -> Solution:
        """Returns the solution with a polar point at each peg, for the precision to expect."""
        observations, settings = list(self.network.observations), self.settings
        for (circle, name), peg in zip(sights, pegs, strict=True):
            line = self.design.known[name] - self.places[circle.station]
            ends, nowhere = (circle.station, peg), Place("")
            corner = (ends[0], circle.back, ends[1]) if circle.back else ends
            value = bearing(line) - circle.zero * (circle.kind != AZIMUTH)
            along = settings.sigma_distance.at(abs(line))
            sight = [
                Observation.between(
                    circle.kind, corner, value, settings.sigma, circle.setup, nowhere
                ),
                Observation.between(DISTANCE, ends, abs(line), along, circle.setup, nowhere),
            ]
            observations += [e._replace(assumed=settings.assumes(e.deviation)) for e in sight]
        network = self.network._replace(
            observations=observations, vertical=(), occupations=EMPTY, expected=EMPTY
        )
        plain = settings._replace(protocol=False, heights=False, spatial=False)
        return solve(network, plain) if sights else Solution(network)

    def _ends(self, station: str, name: str) -> tuple[End, End]:
        start = End(station, self.places[station], self.heights.get(station))
        return start, End(name, self.design.known[name], self.design.levels.get(name))

    def _stake(
        self, circle: _Circle, ends: tuple[End, End], ground: OnTheGround, staked: NewPoint | None
    ) -> Stake:
        name, design, height = ends[1]
        leg = leg_between(*ends, ground.distance)
        way = rect(1, leg.bearing or 0.0)
        error = None
        if staked and staked.position is not None:
            excess = (staked.pseudovariance / way**2).real
            error = complex(
                *(abs((staked.variance + sign * excess) / 2) ** 0.5 for sign in (1, -1))
            )
        found = self.points.get(name)
        level = found.height.value if found and found.height else None
        return Stake(
            leg=leg,
            direction=((leg.bearing or 0.0) - circle.zero - ground.arc_to_chord) % tau,
            arc_to_chord=ground.arc_to_chord,
            design_height=height,
            design=design,
            error=error,
            difference=None
            if not found or found.position is None
            else (found.position - design) / way,
            height_difference=None if level is None or height is None else level - height,
            zero=circle.back,
        )

    def _sheet(self, circle: _Circle, stakes: Sequence[Stake]) -> Sheet:
        station = self.places[circle.station]
        sheet = Sheet([circle.station, *(each.leg.end for each in stakes)])
        sheet.remarks.append(say("method.frame.ne"))
        sheet.cast(*map(str, range(len(stakes) + 1)))
        sheet.known(
            list(map(index, range(len(stakes) + 1))), [station, *(e.design for e in stakes)]
        )
        zero = sheet.given("angle", "ω", circle.zero % tau)
        for number, stake in enumerate(stakes, 1):
            mark = index(number)
            t, s = work_line(sheet, mark, index(0), mark, difference(station, stake.design))
            bend, less = stake.arc_to_chord, f" − δ{mark}" * bool(stake.arc_to_chord)
            if bend:
                sheet.given("angle", f"δ{mark}", bend)
            r = sheet.angle(f"r{mark}", f"t{mark} − ω{less}", t - zero - bend)
            # Setting out what is printed must lead to the design point.
            del sheet.controls[-2:]
            for axis, name, wave in (("x", "cos", cos), ("y", "sin", sin)):
                start, end = (at.real if axis == "x" else at.imag for at in (station, stake.design))
                polar = f"{axis}₀ + s{mark} {name}(r{mark} + ω{less.replace('−', '+')})"
                sheet.equal(
                    (f"{axis}{mark}", polar), "length", end, start + s * wave(r + zero + bend)
                )
        return sheet
