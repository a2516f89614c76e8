"""Carries a reading that disagrees with its other rounds to the points that rest on it."""

from collections import defaultdict

from .messages import say
from .solution import OK, SUSPECT, WEAK, Solution
from .survey import Observation, Survey


def spread_doubts(solution: Solution, survey: Survey) -> None:
    points = solution.points
    rank = {point.id: index for index, point in enumerate(points)}
    sighted: dict[int, list[str]] = defaultdict(list)
    followers: dict[str, list[str]] = defaultdict(list)
    for each in survey.observations:
        sighted[each.setup].append(each.to)
        if each.at in rank and each.to in rank:
            earlier, later = sorted((each.at, each.to), key=rank.__getitem__)
            # A checked point would fail its own test; an unchecked one inherits the error.
            if not points[rank[later]].checked:
                followers[earlier].append(later)

    def resting_on(observation: Observation) -> set[str]:
        names = [observation.to]
        # Points are ranked as the book first names them, so a station precedes its foresights.
        if rank.get(observation.to, -1) <= rank.get(observation.at, -1):
            # A backsight places its station, and orients all that the setup sights.
            names += [observation.at, *sighted[observation.setup]]
        found = set(names)
        for name in names:
            names += [other for other in set(followers.get(name, ())) if other not in found]
            found.update(followers.get(name, ()))
        return found & rank.keys()

    for observation, doubt in survey.doubts:
        solution.warnings.append(doubt)
        for index in map(rank.__getitem__, resting_on(observation)):
            point = points[index]
            if point.status in (OK, WEAK):
                parts = [doubt, point.message] if point.message else [doubt]
                points[index] = point._replace(
                    status=SUSPECT, message=say("word.sentences", parts=parts)
                )
    solution.calculations = [
        each._replace(points=[points[rank[point.id]] for point in each.points])
        for each in solution.calculations
    ]
