"""Applies the additive constant and the scale, and keeps each measured distance beside them."""

from collections.abc import Mapping

from ..messages.errors import fault
from ..messages.message import Place, say
from ..model.kinds import DISTANCE, SLOPE, ZENITH
from ..model.network import Correction, Network
from ..model.observations import Observation, Sighting
from ..settings.table import Settings


def with_corrections(
    network: Network, settings: Settings, constants: Mapping[str, float]
) -> Network:
    """Returns the network with corrected distances. ``constants`` are the files' own."""
    scales = {setup: own.scale for setup, own in network.occupations.items() if own.scale != 1}
    if scales and (settings.scale != 1 or settings.crs):
        place = network.occupations[min(scales)].place
        network = network.telling(place.tell(say("notice.own_scale", scale=scales[min(scales)])))
        scales = {}
    if settings.scale == 1 and not settings.constant and not constants and not scales:
        return network
    # The constant lies along the sight, so a slope shortens it too.
    shares = {
        observation: sum(each.reduced / each.raw for each in readings) / len(readings)
        for observation, readings, _ in network.reductions
        if observation.kind == DISTANCE
    }
    corrections: list[Correction] = []

    def correction(measured: Observation) -> Correction | None:
        constant = constants.get(measured.file, settings.constant) * shares.get(measured, 1.0)
        scale = scales.get(measured.setup, settings.scale)
        if measured.kind != DISTANCE or (not constant and scale == 1):
            return None
        reduced = measured._replace(value=(measured.value + constant) * scale)
        return Correction(reduced, measured.value, constant, scale)

    def corrected(measured: Observation) -> Observation:
        if not (made := correction(measured)):
            return measured
        if made.observation.value <= 0:
            complaint = say("error.constant", constant=made.constant, distance=made.measured)
            raise fault(Place(measured.file, measured.line), complaint)
        corrections.append(made)
        return made.observation

    return network._replace(
        observations=list(map(corrected, network.observations)),
        vertical=[
            _in_space(
                e, constants.get(e.file, settings.constant), scales.get(e.setup, settings.scale)
            )
            for e in network.vertical
        ],
        dropped={e: made.observation for e in network.excluded if (made := correction(e))},
        corrections=corrections,
    )


def _in_space(each: Observation, constant: float, scale: float) -> Observation:
    """A slope distance stays on the ground, and its equation takes the grid's scale."""
    if each.kind not in (SLOPE, ZENITH):
        return each
    sighting = (each.sighting or Sighting())._replace(scale=scale)
    return each._replace(value=each.value + constant * (each.kind == SLOPE), sighting=sighting)
