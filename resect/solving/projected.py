"""A survey on a map projection is solved twice: its reductions need its points' places."""

from ..messages.errors import InputError
from ..messages.message import say
from ..model.network import Network
from ..model.projection import Projection
from ..reduction.grid import GridReducer, check_projection, roughly_on_grid
from ..settings.table import Settings
from .parts import Solver


def on_the_grid(
    network: Network, settings: Settings, projection: Projection, solve: Solver
) -> Network:
    """Returns the network with its observations reduced to the projection's grid."""
    named = {name: None for each in network.observations for name in each.names}
    used = [name for name in named if name in network.known] or list(network.known)
    check_projection(network, settings, projection, used)
    if not network.observations:
        return network
    rough = network
    if used:
        observations = roughly_on_grid(network, settings, projection, network.known[used[0]])
        rough = network._replace(observations=observations, disagreements=())
    solution = solve(rough, settings._replace(protocol=False))
    rough = solution.network
    if not used:  # an instrument's own coordinates have stood in
        if not rough.known:
            raise InputError(say("crs.local"))
        check_projection(rough, settings, projection, list(rough.known))
    places = solution.places() | {p.id: p.candidates[0] for p in solution.points if p.candidates}
    heights = {**rough.levels, **solution.levels()} or network.hints.station_heights
    return GridReducer(network, settings, projection, places, heights).reduced()
