"""The readings to set for design points, from each station that is known or just resected."""

from cmath import rect
from collections.abc import Mapping, Sequence
from copy import copy
from math import cos, sin, tau
from statistics import median
from typing import NamedTuple

from ..classical.methods.sheet import Sheet
from ..diagnosis.gross import GROSS
from ..messages.errors import InputError
from ..messages.message import Place, say
from ..model.cogo import Stake
from ..model.kinds import ANGLE, AZIMUTH, DIRECTION, DISTANCE
from ..model.observations import Observation
from ..model.solution import OK, SUSPECT, WEAK, NewPoint, Solution
from ..model.survey import Choices, Survey
from ..model.ties import by_setup
from ..reduction.ground import End, OnTheGround, on_the_ground
from ..solving.parts import solve_survey
from ..values.plane import bearing, wrapped
from .lines import MOST_WORKED, difference, index, leg_between, protocol, work_line

_ON_THE_MARK = 0.001  # metres
_STAKED = "\0{}"  # a name that no survey has


class _Circle(NamedTuple):
    """A station's last oriented setup."""

    station: str
    setup: int
    kind: str  # of its observations
    zero: float  # the bearing of its reading 0
    back: str = ""  # on which angles begin


def stake_out(
    survey: Survey, design: Survey, stations: Sequence[str], choices: Choices
) -> Solution:
    """With ``stations`` only from those, which may also be known points that have no setup."""
    measured = survey.observations or survey.vertical or survey.expected
    solution = solve_survey(survey, choices) if measured else Solution()
    places = survey.known | solution.positions()
    circles = _circles(survey, solution, places)
    for number, name in enumerate(stations):
        if name not in places and name not in {point.id for point in solution.points}:
            raise InputError(say("stakeout.unknown", name=name))
        if name not in circles and name in places:
            circles[name] = _Circle(name, -10 - number, AZIMUTH, 0.0)
            solution.notices.append(say("stakeout.bearings", name=name))
    chosen = [each for each in circles.values() if each.station in stations or not stations]
    if not chosen and not solution.points:
        raise InputError(say("stakeout.no_station"))
    if not chosen:
        survey.faults.append(say("stakeout.no_station"))
    solution.stakes = _Staker(survey, design, solution, places, choices).stakes(chosen)
    return solution


def _circles(
    survey: Survey, solution: Solution, places: Mapping[str, complex]
) -> dict[str, _Circle]:
    circles = {}
    rows = (row for each in solution.adjustments for row in each.residuals)
    left_out = {row.observation for row in rows if row.suspect and row.standardised is None}
    sigmas = {row.observation: row.sigma for each in solution.adjustments for row in each.residuals}
    for setup, sights in by_setup(survey.observations).items():
        station = sights[0].at
        usable = [e for e in sights if places.keys() >= set(e.names) and e not in left_out]
        directions = [each for each in usable if each.kind == DIRECTION]
        angles = [each for each in usable if each.kind == ANGLE]
        if directions:
            circles[station] = _Circle(station, setup, DIRECTION, _zero(directions, places, sigmas))
        elif setup in survey.turns and station in places:
            circles[station] = _Circle(station, setup, AZIMUTH, survey.turns[setup])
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
    def __init__(
        self,
        survey: Survey,
        design: Survey,
        solution: Solution,
        places: Mapping[str, complex],
        choices: Choices,
    ) -> None:
        self.survey, self.design, self.solution = survey, design, solution
        self.places, self.choices = places, choices
        self.points = {point.id: point for point in solution.points}
        self.heights = survey.levels | solution.levels()

    def stakes(self, circles: Sequence[_Circle]) -> list[Stake]:
        sights = [
            (circle, name)
            for circle in circles
            for name in self.design.route
            if abs(self.design.known[name] - self.places[circle.station]) > _ON_THE_MARK
        ]
        staked = self._as_if_staked(sights)
        lines = [self._ends(circle.station, name) for circle, name in sights]
        grounds = on_the_ground(
            self.survey, self.choices, lines, [each.setup for each, _ in sights]
        )
        made = [
            self._stake(circle, line, ground, staked.get(_STAKED.format(number)))
            for number, ((circle, _), line, ground) in enumerate(
                zip(sights, lines, grounds, strict=True)
            )
        ]
        for circle in circles:
            own = [each for each in made if each.leg.start == circle.station]
            shown = self.choices.protocols or len(made) <= MOST_WORKED
            self.solution.worked += [protocol("stakeout", self._sheet(circle, own), shown)] * bool(
                own
            )
        if doubted := list(dict.fromkeys(e.leg.start for e in made if e.status == SUSPECT)):
            self.solution.warnings.append(say("stakeout.suspect", names=doubted))
        return made

    def _as_if_staked(self, sights: Sequence[tuple[_Circle, str]]) -> dict[str, NewPoint]:
        """Each design point as a polar point of its setup has just the precision to expect."""
        survey, (sigma, rule) = copy(self.survey), self.survey.usual
        survey.observations, survey.occupations = list(survey.observations), {}
        survey.disagreements, survey.excluded = list(survey.disagreements), list(survey.excluded)
        survey.expected, survey.vertical, survey.known = {}, [], dict(survey.known)
        for number, (circle, name) in enumerate(sights):
            line = self.design.known[name] - self.places[circle.station]
            ends, nowhere = (circle.station, _STAKED.format(number)), Place("")
            corner = (ends[0], circle.back, ends[1]) if circle.back else ends
            value = bearing(line) - circle.zero * (circle.kind != AZIMUTH)
            survey.observations += [
                Observation.between(circle.kind, corner, value, sigma, circle.setup, nowhere),
                Observation.between(
                    DISTANCE, ends, abs(line), rule.at(abs(line)), circle.setup, nowhere
                ),
            ]
        self.survey.distance_sigmas.add(rule)
        plain = self.choices._replace(protocols=False, heights=False, spatial=False)
        return {point.id: point for point in solve_survey(survey, plain).points} if sights else {}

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
        statuses = {each.status for each in (self.points.get(circle.station), staked) if each}
        found = self.points.get(name)
        level = found.height.value if found and found.height else None
        return Stake(
            leg=leg,
            direction=((leg.bearing or 0.0) - circle.zero - ground.arc_to_chord) % tau,
            arc_to_chord=ground.arc_to_chord,
            design_height=height,
            design=design,
            status=next((each for each in (SUSPECT, WEAK) if each in statuses), OK),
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
