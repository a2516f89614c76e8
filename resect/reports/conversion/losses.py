"""What no converted file can hold."""

from ...messages.message import Message, say
from ...model.network import REFRACTION
from ...model.points import FIXED, NEW
from . import Input


def options_to_repeat(read: Input, in_gama: bool) -> list[Message]:
    """Returns notices of the options to give again, and of what else a conversion loses."""
    network, settings = read.report.network, read.report.settings
    moving = any({each.plane, each.height} - {FIXED, NEW} for each in network.roles.values())
    needed = {
        "--crs": settings.crs and not in_gama,
        "--mean-height": settings.mean_height is not None and not in_gama,
        "--centring": settings.centring,
        "--near": network.hints.near or (network.hints.starts and not in_gama),
        "--precision": settings.posterior,
        "--heights": settings.heights and not in_gama,
        "--spatial": settings.spatial,
        "--refraction": settings.refraction != REFRACTION and not in_gama,
        "--free": settings.free and (not in_gama or not network.known),
        "--sigma-control": moving and not settings.free and not in_gama,
    }
    lost = [
        say("convert.options", options=options)
        for options in [list(filter(needed.get, needed))]
        if options
    ]
    if any(each.cluster for each in (*network.observations, *network.vertical)):
        lost.append(say("convert.correlations"))
    if any(own.doubts or own.results for own in network.occupations.values()):
        lost.append(say("convert.own_results"))
    return lost
