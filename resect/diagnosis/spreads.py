"""Makes ellipses honest: adds what wider deviations and tolerated mistakes do to the results."""

from collections.abc import Iterable, Mapping

from ..adjustment.influence import Moves, Spread
from ..model.evidence import Evidence
from ..model.solution import Height, NewPoint, Solution


def with_spreads(solution: Solution, spreads: Mapping[str, Spread]) -> Solution:
    """Returns the solution with these covariances added to its points and heights."""

    def of_height(name: str, height: Height) -> Height:
        grows = name in spreads and height.value is not None
        return (
            height._replace(variance=height.variance + spreads[name].of_height) if grows else height
        )

    def of_point(point: NewPoint) -> NewPoint:
        if not (spread := spreads.get(point.id)):
            return point
        point = point._replace(height=point.height and of_height(point.id, point.height))
        if point.position is None or not spread.variance:
            return point
        variance = point.variance + spread.variance
        # The errors that would pass the tests grow with the deviations.
        growth = (variance / (point.variance or variance)) ** 0.5
        return point._replace(
            variance=variance,
            pseudovariance=point.pseudovariance + spread.pseudovariance,
            reliability=point.reliability and point.reliability * growth,
        )

    heights = {name: of_height(name, each) for name, each in solution.heights.items()}
    return solution._replace(points=list(map(of_point, solution.points)), heights=heights)


def of_moves(moves: Moves, doubted: Iterable[Evidence]) -> dict[str, Spread]:
    """Returns the spreads that hold these moves at two deviations, for results not in doubt."""
    plane, height = dict(moves.plane), dict(moves.height)
    for each in doubted:
        plane |= dict.fromkeys(each.points, 0.0)
        height |= dict.fromkeys(each.heights, 0.0)
    return {
        name: Spread(plane.get(name, 0.0) ** 2 / 2, 0j, height.get(name, 0.0) ** 2 / 4)
        for name in {*plane, *height}
    }
