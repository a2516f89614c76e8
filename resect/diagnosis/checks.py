"""Gathers the checks of adjusted parts into groups, and the hypotheses that each is tested for."""

from collections import Counter
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from math import hypot
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from ..adjustment.influence import Influence
from ..adjustment.least_squares import Adjuster
from ..approximation.reference_targets import is_measured
from ..model.deviations import Widening
from ..model.kinds import (
    CIRCLE_KINDS,
    COORDINATE_KINDS,
    DIRECTION,
    DISTANCE,
    EAST,
    HEIGHT,
    KINDS,
    NORTH,
    RISE,
    SLOPE,
)
from ..model.observations import NO_SETUP, OF_CONTROL, OF_ZENITHS, Observation, Sighting
from ..model.solution import Adjustment, Solution
from ..model.task import Task
from ..model.ties import by_setup, independent_parts, new_names
from ..settings.table import Settings
from ..solving.preparation import vertical_names
from ..values.plane import TINY
from .error_model import EXACT, ErrorModel
from .heights import wrong_benchmark, wrong_heights, wrong_index
from .hypothesis import CONSTANT, SCALE, Claim, Hypothesis, TrialResult
from .misreadings import LARGEST_BIAS, bias_claim
from .points import wrong_control
from .sights import SetupSights, turned_circles, wrong_sight

_GROUP_ROWS = 250  # checks that are judged together, unless one part has more
_PLAINLY_FAILED, _MOST_FAILED = 5.0, 3  # σ₀, and unrelated parts beyond it in one group
_MOST_SUSPECTS, _FEWEST_SUSPECTS, _CELLS = 260, 16, 1_500_000  # rows; rows times suspects


class Checks(NamedTuple):
    """The observations of some parts that check each other, with their known points."""

    parts: list[int]  # the numbers of the adjustments
    task: Task  # without side shots, and with all points as unknowns
    redundancy: int


class Parts:
    """The finished adjustments of the plane, or of the heights, with all their sights."""

    def __init__(
        self, solution: Solution, settings: Settings, numbers: Sequence[int], with_figures: bool
    ) -> None:
        self.solution, self.network, self.settings = solution, solution.network, settings
        self.adjustments = {n: solution.adjustments[n] for n in numbers}
        self.tasks = [each.task for each in self.adjustments.values()]
        self.tasks += self._figures() if with_figures else []

    def _figures(self) -> list[Task]:
        """Returns the classical figures, which have no adjustment, as tasks."""
        network, places = self.network, self.solution.places()
        adjusted = {name for each in self.solution.adjustments for name in each.points}
        names = self.solution.positions().keys() - adjusted
        parts = independent_parts(network.observations, network.fixed()) if names else ()
        return [
            Task(part, {name: places[name] for name in own})
            for part in parts
            if (own := new_names(part, network.fixed())) and not names.isdisjoint(own)
            if places.keys() >= set(own)
        ]

    @cached_property
    def observations(self) -> list[Observation]:
        """All their observations, in the order of the readings."""
        rows = (each for task in self.tasks for each in task.observations)
        return sorted(filter(is_measured, rows), key=attrgetter("number"))

    @cached_property
    def setups(self) -> dict[int, list[Observation]]:
        """The same, by setup."""
        return by_setup(self.observations)

    @cached_property
    def sighted(self) -> Counter[str]:
        """In how many setups each point has a part."""
        names = ({n for each in own for n in each.names} for own in self.setups.values())
        return Counter(name for own in names for name in own)

    @cached_property
    def places(self) -> dict[str, complex]:
        """The positions of the known and the adjusted points."""
        return {**self.network.known, **{n: at for e in self.tasks for n, at in e.start.items()}}

    @cached_property
    def levels(self) -> dict[str, float]:
        """Likewise their heights."""
        return {**self.network.levels, **{n: z for e in self.tasks for n, z in e.heights.items()}}

    @cached_property
    def adjuster(self) -> Adjuster:
        """The one that gave their coordinates."""
        return Adjuster(self.network.known, self.settings.centring, self.network.levels)

    @cached_property
    def influence(self) -> Influence:
        """How errors would move the points, if none were left out."""
        return Influence(self.adjuster, [each._replace(excluded=()) for each in self.tasks])

    def is_tested(self, adjustment: Adjustment) -> bool:
        """Returns whether anything checks a part. A free one's fit on the known points does."""
        return adjustment.redundancy > 0 or bool(self.settings.free and adjustment.task.datum)

    def groups(self, numbers: Iterable[int]) -> Iterator[Checks]:
        """Yields the checks of these parts, as many together as can be judged quickly."""
        parts: list[int] = []
        rows: list[Observation] = []
        failing: list[set[str]] = []  # the points of parts that need causes of their own
        for number in numbers:
            adjustment = self.adjustments[number]
            own = _without_side_shots(adjustment.task)
            names = {name for each in own for name in each.names}
            alone = (adjustment.sigma0 or 0.0) > _PLAINLY_FAILED and all(
                map(names.isdisjoint, failing)
            )
            if rows and (len(rows) + len(own) > _GROUP_ROWS or len(failing) + alone > _MOST_FAILED):
                yield self._checks(parts, rows)
                parts, rows, failing = [], [], []
            parts.append(number)
            rows += own
            failing += [names] * alone
        if rows:
            yield self._checks(parts, rows)

    def _checks(self, parts: list[int], rows: list[Observation]) -> Checks:
        network, adjustments = self.network, [self.adjustments[each] for each in parts]
        start = {n: self.places[n] for e in rows if KINDS[e.kind].plane for n in e.names}
        heights = {n: self.levels[n] for n in vertical_names(rows)}
        moving = {(n, 0) for each in adjustments for n in each.task.start}
        moving |= {(n, 2) for each in adjustments for n in each.task.heights}
        listed = {(n, 0) for n in start if n in network.known} - moving
        listed |= {(n, 2) for n in heights if n in network.levels} - moving
        redundancy = sum(each.redundancy + len(each.task.excluded) for each in adjustments)
        for each in adjustments if self.settings.free else ():
            known = network.known, network.known, network.levels
            fitted = [(name, axis) for name, axis in each.task.datum if name in known[axis]]
            listed.update(key for key in fitted if key[1] != 1)
            redundancy += max(len(fitted) - each.defect, 0)
        rows = rows + [each for key in sorted(listed) for each in self._listed(*key)]
        return Checks(parts, Task(rows, start, (), heights), redundancy)

    def _listed(self, name: str, axis: int) -> list[Observation]:
        """Returns the listed position or height of a point that was held, as observations."""
        stated, assumed = self.settings.sigma_control, self.settings.assumes(OF_CONTROL)
        sigma = stated if self.settings.free and isinstance(stated, float) and stated else EXACT
        at = self.network.known.get(name, 0j)
        values = {HEIGHT: self.network.levels[name]} if axis else {NORTH: at.real, EAST: at.imag}
        return [
            Observation(kind, name, name, value, sigma, NO_SETUP, "", 0, assumed=assumed)
            for kind, value in values.items()
        ]

    def hypotheses(self, model: ErrorModel, widening: Widening) -> tuple[list[Hypothesis], bool]:
        """Returns the hypotheses to weigh, and whether they cover all rows or only the worst."""
        rows = model.task.observations
        suspects, most = list(rows), max(min(_CELLS // len(rows), _MOST_SUSPECTS), _FEWEST_SUSPECTS)
        if len(rows) > 2 * most or (len(rows) > most and model.is_sparse):
            worst = np.argsort(-model.strain(widening), kind="stable")[: most // 2]
            suspects = [rows[row] for row in sorted(worst.tolist())]
        suspects = list(filter(is_measured, suspects))
        found = [*self._of_sights(suspects), *self._of_setups(suspects, model.row_of)]
        found += [*self._of_known_points(rows, suspects), *self._of_all(rows)]
        return found, len(suspects) >= sum(map(is_measured, rows))

    def _of_sights(self, suspects: Sequence[Observation]) -> Iterator[Hypothesis]:
        sights = [each for each in suspects if each.kind not in COORDINATE_KINDS]
        # A wrong zenith angle cannot be told from a wrong target height, which is the commoner.
        yield from (wrong_sight([each]) for each in sights if not _is_trigonometric(each))
        plane = SetupSights([each for each in sights if each.kind in (*CIRCLE_KINDS, DISTANCE)], ())
        yield from (wrong_sight(e) for own in plane.sights.values() for e in own if len(e) == 2)

    def _of_setups(
        self, suspects: Sequence[Observation], checked: Container[Observation]
    ) -> Iterator[Hypothesis]:
        for setup, own in by_setup(suspects).items():
            sights = self.setups[setup] if setup != NO_SETUP else []
            if any(each.kind == DIRECTION for each in own):
                directions = SetupSights([each for each in sights if each.kind == DIRECTION], ())
                directions.shots = {each.to for each in sights if each not in checked}
                yield from turned_circles(directions, setup, NO_SETUP, gross=False)
            if any(map(_is_trigonometric, own)):
                upright = [each for each in sights if each.sighting and KINDS[each.kind].vertical]
                yield from wrong_heights(upright, checked, self._slope)

    def _slope(self, sight: Observation) -> float:
        if sight.kind == RISE:
            return 1.0
        level = abs(self.places[sight.to] - self.places[sight.at])
        plumb = self.levels[sight.to] - self.levels[sight.at] + (sight.sighting or Sighting()).lift
        length = hypot(level, plumb) + TINY
        return plumb / length if sight.kind == SLOPE else -level / length**2

    def _of_known_points(
        self, rows: Sequence[Observation], suspects: Sequence[Observation]
    ) -> Iterator[Hypothesis]:
        network, named = self.network, {name for each in suspects for name in each.names}
        sights = Counter(n for e in rows if e.kind not in COORDINATE_KINDS for n in e.names)
        listed = {(each.at, each.kind): each for each in rows if each.kind in COORDINATE_KINDS}
        few = len(listed) < 3 * _FEWEST_SUSPECTS
        for (name, kind), each in listed.items():
            place = network.listed_at.get(name)
            if kind == HEIGHT and (few or name in named):
                yield wrong_benchmark(each, place)
            elif kind == NORTH and (few or name in named) and (east := listed.get((name, EAST))):
                found = wrong_control(name, complex(each.value, east.value), place, sights[name])
                yield found._replace(
                    rarity=found.rarity - (sights[name] > 1), columns=[{each: 1.0}, {east: 1.0}]
                )

    def _of_all(self, rows: Sequence[Observation]) -> Iterator[Hypothesis]:
        if any(map(_is_trigonometric, rows)):
            yield wrong_index(filter(_is_trigonometric, self.observations))
        if sum(each.kind in (DISTANCE, SLOPE) for each in rows) > 1:
            lengths = [each for each in self.observations if each.kind in (DISTANCE, SLOPE)]
            yield self._bias(SCALE, {each: each.value for each in lengths})
            yield self._bias(CONSTANT, dict.fromkeys(lengths, 1.0))

    def _bias(self, cause: str, column: Mapping[Observation, float]) -> Hypothesis:
        def claim(result: TrialResult) -> Claim:
            return bias_claim(cause, result.sizes[0], self.settings)

        return Hypothesis(cause, [], claim, 1, -3.0, columns=[column], largest=LARGEST_BIAS[cause])


def _is_trigonometric(each: Observation) -> bool:
    return each.deviation == OF_ZENITHS and each.sighting is not None


def _without_side_shots(task: Task) -> list[Observation]:
    """Returns a part's observations but for those that only just fix a point nobody stands on."""
    mentions = Counter(name for each in task.observations for name in each.names[1:])
    kept = {each.at for each in task.observations} | {name for name, _ in task.datum}
    return [
        each
        for each in task.observations
        if each.to in kept
        or mentions[each.to] > 2 * (each.to in task.start) + (each.to in task.heights)
    ]
