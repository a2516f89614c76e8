"""Legs that run straight up or down, and long steep ones, whose plumb lines converge."""

from math import cos, sin

from ..messages.message import say
from ..model.kinds import DISTANCE, TO_EAST, TO_NORTH
from ..model.network import EARTH_RADIUS, Network
from ..settings.table import Settings
from .slopes import PLUMB

_WORTH_CORRECTING = 0.001  # metres


def with_steep_sights(network: Network, settings: Settings) -> Network:
    """Returns the network with no offset along a plumbed leg, and with steep pairs made equal."""
    plumbed, shifts = set(), {}
    for made, readings, _ in network.reductions:
        if made.kind == DISTANCE and (zenith := readings[0].zenith):
            rise = readings[0].raw * cos(zenith)
            shift = -rise * made.value * (1 - settings.refraction) / (2 * EARTH_RADIUS)
            if abs(sin(zenith)) < PLUMB:
                plumbed.add((made.setup, made.to))
            elif abs(shift) > _WORTH_CORRECTING:
                shifts[made] = shift
    # One way alone keeps the length at its station's height. Both ways meet at the mean height.
    lines = {each.names for each in shifts}
    shifts = {each: shift for each, shift in shifts.items() if each.names[::-1] in lines}
    if not plumbed and not shifts:
        return network
    observations = []
    for each in network.observations:
        if (each.setup, each.to) not in plumbed:
            observations.append(each._replace(value=each.value + shifts.get(each, 0.0)))
        elif each.kind == DISTANCE:
            observations += [each._replace(kind=kind, value=0.0) for kind in (TO_NORTH, TO_EAST)]
    network = network._replace(observations=observations)
    if not shifts:
        return network
    worst = max(shifts, key=shifts.__getitem__)
    return network.telling(say("notice.converging", at=worst.at, to=worst.to, size=shifts[worst]))
