"""From a network to its solution: sorts the observations into figures and adjustments."""

from collections.abc import Callable, Sequence

from ..classical.calculation import calculate
from ..classical.figures.recognition import recognise
from ..messages.errors import InputError
from ..messages.message import say
from ..model.kinds import KINDS
from ..model.network import Network
from ..model.points import DATUM, FIXED
from ..model.solution import NewPoint, Solution
from ..model.ties import independent_parts
from ..settings.table import Settings
from .results import Results

_WORTH_ARRAYS = 3000  # observations; fewer are solved before numpy has loaded


Solver = Callable[[Network, Settings], Solution]


def solve_network(network: Network, settings: Settings) -> Solution:
    """Returns every new point that the observations determine, with fallbacks where they do not."""
    from .fallbacks import FALLBACKS

    held = network.hints.stations or any(each.usable for each in network.occupations.values())
    given = network.known or held or (network.levels and not network.observations)
    if not (given or settings.free or any(DATUM in each for each in network.roles.values())):
        raise InputError(say("file.no_known"))
    if settings.spatial:
        from .vertical import in_space

        network = in_space(network, settings)
    solution = solve_parts(network, settings)
    for fallback in FALLBACKS:
        while (other := fallback(solution, settings)) is not None:
            solution = solve_parts(other, settings)
    return solution


def solve_parts(network: Network, settings: Settings) -> Solution:
    """Returns the solution of each independent part, from the network as it is."""
    results = Results(Solution(network))
    observations = network.observations
    plain: list[NewPoint] = []
    first_rows: list[int] = []
    rows: Sequence[int] = range(len(observations))
    fixed = network.fixed()
    moving = settings.free or len(fixed) < len(network.known)
    if not (settings.protocol or moving or settings.spatial) and len(observations) >= _WORTH_ARRAYS:
        from ..classical.figures.batch import solve_resections

        solved = solve_resections(observations, network.known, settings.centring)
        plain, results.evidence, first_rows, rows = solved
        observations = [observations[row] for row in rows]

    networks, levelled = [], []
    parts = independent_parts(observations, fixed, network.fixed_levels())
    for done, part in enumerate(parts):
        if done % 1000 == 0:
            settings.progress("solving", done, len(parts))
        if not settings.free and (figure := recognise(part, fixed)):
            calculation = calculate(figure, settings, network.hints.of(figure.new[0]))
            results.add_figure(calculation, settings.protocol)
        elif settings.spatial and not any(KINDS[each.kind].plane for each in part):
            levelled += part
        else:
            networks.append(part)
    if networks:
        from .networks import NetworkSolver

        NetworkSolver(results, settings).solve(networks)

    if levelled:
        from .heights import solve_heights

        solve_heights(results, settings, levelled)

    # Points are reported in the order in which the book first names them.
    mentions: dict[str, float] = {}
    for row, observation in zip(rows, observations, strict=True):
        for place, name in enumerate(observation.names):
            mentions.setdefault(name, row + place / 3)
    points = plain + results.points
    ranks = [*first_rows, *(mentions[point.id] for point in results.points)]
    results.points = list(map(points.__getitem__, sorted(range(len(ranks)), key=ranks.__getitem__)))
    return results.solution()


def with_expected(solution: Solution) -> Solution:
    """Returns the solution with the points that the input names and no observation reaches."""
    network = solution.network
    if not network.expected:
        return solution
    found = {point.id for point in solution.points}
    moved = {n for n, roles in network.roles.items() if roles.reported and roles.plane != FIXED}
    lost = [
        NewPoint(name, reason=reason)
        for name, reason in network.expected.items()
        if name not in found and (name not in network.known or name in moved)
    ]
    return solution._replace(points=[*solution.points, *lost])
