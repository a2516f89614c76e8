"""Heights, adjusted apart from the plane."""

from collections.abc import Sequence

from ..adjustment.gross_errors import without_gross_error
from ..adjustment.least_squares import Adjuster
from ..approximation.levels import spread_heights
from ..messages.message import say
from ..model.observations import Observation
from ..model.solution import Height
from ..model.task import Task
from ..model.ties import independent_parts
from ..settings.table import Settings
from .fit_results import FitResults
from .preparation import height_datum, vertical_names
from .results import Results


def solve_heights(results: Results, settings: Settings, lines: Sequence[Observation]) -> None:
    """Adds the heights that these height differences and observed heights give."""
    network, tasks = results.network, []
    fixed, taken = network.fixed_levels(), {}
    for part in independent_parts(lines, (), fixed):
        names, held = vertical_names(part), network.hints.station_heights
        levels, datum, notices = height_datum(network, settings, names)
        if not levels and (station := next((n for n in names if n in held), None)):
            fixed[station] = taken[station] = levels[station] = held[station]
            notices = [say("notice.station_height", name=station)]
        results.notices += notices
        if not levels:
            reasons, loose = network.expected_heights, say("height.loose")
            results.heights |= {name: Height(reason=reasons.get(name, loose)) for name in names}
            continue
        heights = spread_heights(part, levels, {})
        tasks.append(Task(part, {}, (), {n: heights[n] for n in names if n not in fixed}, datum))
    results.network = network = network._replace(levels={**network.levels, **taken})

    adjust = Adjuster({}, settings.centring, fixed, settings.progress)
    for first in adjust(tasks):
        found = FitResults(fit := without_gross_error(first, adjust, None), settings)
        results.heights |= (own := found.heights(network))
        results.adjustments += found.adjustments(list(own), "height")
        results.add_shifts(fit)
