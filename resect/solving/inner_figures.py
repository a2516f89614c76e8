"""Names each point's figure, and works the classical ones that lie inside a network."""

from collections import ChainMap
from collections.abc import Mapping

from ..adjustment.least_squares import Fit
from ..approximation.graph import Graph
from ..classical.calculation import calculate
from ..classical.figures.causes import danger_distance, weakness
from ..classical.figures.problems import PROBLEMS
from ..classical.figures.roots import WEAK_MAGNIFICATION
from ..model.solution import NewPoint
from ..settings.table import Settings
from .naming import NETWORK, stages
from .results import Results
from .undetermined import classical_figure


def add_named(
    results: Results,
    settings: Settings,
    graph: Graph,
    points: Mapping[str, NewPoint],
    fit: Fit | None,
) -> None:
    """Adds a part's points with the names of their figures, and the evidence of weak ones."""
    named, solved = dict(points), dict[str, complex]()
    earlier = ChainMap(solved, results.network.known)  # type: ignore[arg-type]
    weak = {
        name: point
        for name, point in (fit.points.items() if fit else ())
        if point.error / point.plain_error > WEAK_MAGNIFICATION and name in points
    }
    dangers: dict[str, float | None] = {}
    for kind, names in stages(graph, list(points)):
        for name in names:
            unnamed = None if named[name].undetermined else NETWORK
            named[name] = named[name]._replace(figure=kind or unnamed)
        first = named[names[0]]
        wanted = settings.protocol or first.position is None or first.id in weak
        classical = wanted and kind in PROBLEMS and first.id not in results.network.known
        if classical and (figure := classical_figure(graph, names, earlier)):
            worked = calculate(figure, settings, first.position)
            for alone in worked.points:
                if alone.undetermined and named[alone.id].undetermined:
                    named[alone.id] = named[alone.id]._replace(reason=alone.reason)
            if first.position is not None:
                dangers[first.id] = danger_distance(figure, first.position)
            # Where further sights pull the points away, the paper's result is not the answer.
            if settings.protocol and all(_is_same(e, named[e.id]) for e in worked.points):
                results.calculations.append(worked)
        solved |= {name: at for name in names if (at := named[name].position) is not None}
    results.points += named.values()
    results.evidence += [
        weakness(name, point.error, point.error / point.plain_error, dangers.get(name))
        for name, point in weak.items()
    ]


def _is_same(one: NewPoint, other: NewPoint) -> bool:
    if one.position is None or other.position is None:
        return one.position == other.position
    return abs(one.position - other.position) < 1e-5
