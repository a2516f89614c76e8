"""Says, point by point, why a network leaves it undetermined and what is missing."""

from collections.abc import Container, Mapping, Sequence

from ..approximation.graph import Graph
from ..approximation.loci import Ray, Ring
from ..approximation.placing import Approximation
from ..approximation.trial import MOST_GUESSED, determined
from ..classical.figures.recognition import Figure, recognise
from ..messages.message import Message, say
from ..model.kinds import DIRECTION, DISTANCE
from ..model.observations import Observation


def classical_figure(
    graph: Graph, names: Sequence[str], earlier: Mapping[str, complex]
) -> Figure | None:
    """Returns the figure that the sights between these points and earlier ones form, if any."""

    def inside(observation: Observation) -> bool:
        return all(name in names or name in earlier for name in observation.names)

    own = list(filter(inside, graph.about(names)))
    setups = {each.setup for each in own if each.kind == DIRECTION and each.at not in names}
    stations = {each.at for each in own if each.setup in setups}
    backsights = [
        each
        for each in graph.about(stations)
        if each.setup in setups and each.kind == DIRECTION and each.to in earlier
    ]
    return recognise(backsights + own, earlier)


def explain(
    approximation: Approximation,
    names: Sequence[str],
    twofold: Container[str],
    refused: Container[object],
) -> dict[str, Message]:
    """Returns why each of these points could not be placed."""
    causes = {name: say("undetermined.grazing") for name in names if name in refused}
    for group in approximation.clusters([name for name in names if name not in twofold]):
        held = set(determined(approximation, group)[0])
        anchors = {
            n
            for name in group
            for n in approximation.graph.neighbours(name)
            if n in approximation.positions
        }
        for name in group:
            blockers = [
                other
                for other in dict.fromkeys(approximation.graph.neighbours(name))
                if other in twofold or other in refused or other in approximation.waiting
            ]
            if name in approximation.waiting and not approximation.waiting[name].positions:
                causes[name] = say(
                    "undetermined.grazing"
                    if approximation.waiting[name].grazing
                    else "undetermined.apart"
                )
            elif blockers:
                causes[name] = say("undetermined.depends", names=blockers)
            elif name in held:
                causes[name] = say(
                    "undetermined.start" if len(held) > MOST_GUESSED else "undetermined.jointly"
                )
            else:
                causes[name] = _shortage(approximation, name, group, anchors)
    return causes


def _shortage(
    approximation: Approximation, name: str, group: Sequence[str], anchors: set[str]
) -> Message:
    graph = approximation.graph
    for number in graph.seen_in[name]:
        at = graph.bundles[number].at
        if at in approximation.positions and number not in approximation.orientations:
            return say("undetermined.unoriented", station=at)
    if loci := approximation.loci(name):
        kind = {Ray: "ray", Ring: "ring"}.get(type(loci[0]), "arc")
        return say(f"undetermined.one_{kind}")
    if len(group) > 1 and len(anchors) < 2:
        return (
            say("undetermined.datum", names=sorted(anchors))
            if anchors
            else say("undetermined.loose")
        )
    others = [other for other in dict.fromkeys(graph.neighbours(name)) if other not in anchors]
    is_station = any(each.at == name and each.kind != DISTANCE for each in graph.about([name]))
    if others:
        return say(
            "undetermined.unknown_targets" if is_station else "undetermined.depends", names=others
        )
    return say("undetermined.few")
