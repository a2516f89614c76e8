"""Carries the doubts about the plane to the heights that rest on the same sights."""

from collections import Counter
from collections.abc import Iterable, Iterator
from math import inf

from ..messages.message import say
from ..model.evidence import CONTRADICTION, Evidence, contradicted
from ..model.observations import Observation
from ..model.solution import Solution
from ..model.task import Task
from ..settings.table import Settings
from .hypothesis import ANGLE_UNIT, SIGHT
from .tolerances import USUAL_TOLERANCE


class HeightDependence:
    """Tells which heights rest on a sight, however little."""

    def __init__(self, solution: Solution) -> None:
        self.lines: dict[tuple[int, str], tuple[Observation, Task]] = {}
        self.counts = Counter[str]()
        for task in (each.task for each in solution.adjustments if each.dimensions == "height"):
            self.lines |= {(each.setup, each.to): (each, task) for each in task.observations}
            self.counts.update(name for each in task.observations for name in each.names)

    def resting_on(self, sights: Iterable[Observation]) -> set[str]:
        """Returns the target of a side shot, and for any other sight all heights of its part."""
        names: set[str] = set()
        for line, task in filter(None, (self.lines.get((each.setup, each.to)) for each in sights)):
            alone = self.counts[line.to] == 1 and line.to in task.heights
            names.update([line.to] if alone else task.heights)
        return names


def of_doubtful_lengths(solution: Solution, settings: Settings) -> Iterator[Evidence]:
    """Yields the evidence against heights whose sights have a doubted length, name or unit."""
    levelled, limit = HeightDependence(solution), settings.tolerance_height or USUAL_TOLERANCE
    for each in solution.evidence:
        kinds = {cause.kind for cause in each.causes}
        sizes = [abs(e.size) for e in each.causes if e.kind == SIGHT and e.size and not e.angular]
        size = max(sizes) if kinds == {SIGHT} and sizes else inf
        sights = [
            rise.observation
            for rise in (solution.rises if each.sights or ANGLE_UNIT in kinds else ())
            if ANGLE_UNIT in kinds or rise.observation.number in each.sights
            if size * abs(rise.vertical) > limit * rise.distance
        ]
        if names := levelled.resting_on(sights):
            yield Evidence(CONTRADICTION, each.message, (), names, secondary=True)
    doubted = contradicted(solution.evidence) & solution.positions().keys()
    for rise in solution.rises:
        if rise.computed and (ends := [name for name in rise.observation.names if name in doubted]):
            message, names = (
                say("height.position", name=ends[0]),
                levelled.resting_on([rise.observation]),
            )
            yield Evidence(CONTRADICTION, message, (), names, secondary=True)
