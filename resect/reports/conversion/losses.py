"""What no converted file can hold."""

from ...messages.message import Message, say
from ...model.points import FIXED, NEW
from ...model.survey import REFRACTION
from . import Input


def options_to_repeat(read: Input, in_gama: bool) -> list[Message]:
    survey, choices = read.report.survey, read.report.choices
    moving = any({each.plane, each.height} - {FIXED, NEW} for each in survey.roles.values())
    needed = {
        "--crs": choices.projection and not in_gama,
        "--mean-height": choices.mean_height is not None and not in_gama,
        "--centring": choices.centring,
        "--near": choices.near or (survey.starts and not in_gama),
        "--precision": choices.posterior,
        "--heights": choices.heights and not in_gama,
        "--spatial": choices.spatial,
        "--refraction": choices.refraction != REFRACTION and not in_gama,
        "--free": choices.free and (not in_gama or not survey.known),
        "--sigma-control": moving and not choices.free and not in_gama,
    }
    lost = [
        say("convert.options", options=options)
        for options in [list(filter(needed.get, needed))]
        if options
    ]
    if any(each.cluster for each in (*survey.observations, *survey.vertical)):
        lost.append(say("convert.correlations"))
    if any(own.doubts or own.results for own in survey.occupations.values()):
        lost.append(say("convert.own_results"))
    return lost
