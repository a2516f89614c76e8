"""Applies the additive constant and the scale, and keeps each measured distance beside them."""

from collections.abc import Mapping

from ..messages.errors import fault
from ..messages.message import Place, say
from ..model.kinds import DISTANCE, SLOPE, ZENITH
from ..model.observations import Observation, Sighting
from ..model.survey import Choices, Correction, Survey


def correct_distances(survey: Survey, choices: Choices, constants: Mapping[str, float]) -> None:
    """``constants`` are those of the files that state their own."""
    scales = {setup: own.scale for setup, own in survey.occupations.items() if own.scale != 1}
    if scales and (choices.scale != 1 or choices.projection):
        place = survey.occupations[min(scales)].place
        survey.notices.append(place.tell(say("notice.own_scale", scale=scales[min(scales)])))
        scales = {}
    if choices.scale == 1 and not choices.constant and not constants and not scales:
        return
    # The constant lies along the sight, so a slope shortens it too.
    shares = {
        observation: sum(each.reduced / each.raw for each in readings) / len(readings)
        for observation, readings, _ in survey.reductions
        if observation.kind == DISTANCE
    }
    changed: dict[Observation, Observation] = {}

    def correction(measured: Observation) -> Correction | None:
        constant = constants.get(measured.file, choices.constant) * shares.get(measured, 1.0)
        scale = scales.get(measured.setup, choices.scale)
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
        changed[measured] = made.observation
        survey.corrections.append(made)
        return made.observation

    survey.dropped = {e: made.observation for e in survey.excluded if (made := correction(e))}
    survey.observations = list(map(corrected, survey.observations))
    survey.vertical = [
        _in_space(e, constants.get(e.file, choices.constant), scales.get(e.setup, choices.scale))
        for e in survey.vertical
    ]
    survey.sides = list(map(corrected, survey.sides))
    survey.disagreements = [(changed.get(each, each), why) for each, why in survey.disagreements]


def _in_space(each: Observation, constant: float, scale: float) -> Observation:
    """A slope distance stays on the ground, and its equation takes the grid's scale."""
    if each.kind not in (SLOPE, ZENITH):
        return each
    sighting = (each.sighting or Sighting())._replace(scale=scale)
    return each._replace(value=each.value + constant * (each.kind == SLOPE), sighting=sighting)
