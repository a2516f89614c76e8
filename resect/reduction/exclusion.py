"""Leaves out the sights that the user names."""

from collections.abc import Sequence

from ..messages.errors import InputError
from ..messages.message import say
from ..model.kinds import DISTANCE, KINDS
from ..model.observations import Observation
from ..model.survey import Survey


def exclude_sights(survey: Survey, sights: Sequence[Sequence[str]]) -> None:
    for at, to in sights:
        dropped = drop_sight(survey, at, to)
        if not dropped and not any(_uses(each, at, to) for each in survey.excluded):
            reverse = any(each.at == to and each.to == at for each in survey.observations)
            cure = say("option.reverse", at=to, to=at) if reverse else say("option.both_names")
            raise InputError(say("option.no_sight", at=at, to=to, cure=cure))
        survey.excluded += dropped
    survey.excluded.sort(key=lambda each: (each.file, each.line, each.kind == DISTANCE))


def drop_sight(survey: Survey, at: str, to: str) -> list[Observation]:
    dropped = [each for each in (*survey.observations, *survey.vertical) if _uses(each, at, to)]
    survey.vertical = [each for each in survey.vertical if not _uses(each, at, to)]
    survey.observations = [each for each in survey.observations if not _uses(each, at, to)]
    survey.disagreements = [each for each in survey.disagreements if not _uses(each[0], at, to)]
    for each in dropped:
        expected = survey.expected_heights if KINDS[each.kind].vertical else survey.expected
        for name in each.names:
            expected.setdefault(name, say("undetermined.excluded"))
    return dropped


def _uses(observation: Observation, at: str, to: str) -> bool:
    return observation.at == at and to in (observation.to, observation.back)
