"""Settles the known points: one position and height a name, and the part that each plays."""

from collections.abc import Mapping, Sequence
from functools import partial

from ..messages.errors import InputError
from ..messages.message import Place, say
from ..model.fieldbook import FieldBook
from ..model.kinds import EAST, HEIGHT, NORTH
from ..model.observations import NO_SETUP, Observation
from ..model.points import DATUM, FIXED, WEIGHTED, ListedPoint
from ..model.survey import Choices, Survey

_SAME_POINT = 0.01 + 1e-6  # metres
_MOST_COMPARED = 100  # entries of one name


def settle_known(field_book: FieldBook, choices: Choices) -> None:
    survey, listed = field_book.survey, field_book.listed
    repeated = []
    for name in dict.fromkeys((*field_book.picks, *listed)):
        for entry in reversed(listed[name]):
            if entry.position is not None:
                survey.known[name], survey.listed_at[name] = entry.position, entry.place
            if entry.height is not None:
                survey.levels[name] = entry.height
            if entry.code:
                survey.codes[name] = entry.code
        repeated += [name] * (len(listed[name]) > 1)
    moving = choices.free or choices.sigma_control
    if not (repeated or field_book.spoilt or field_book.cautions or moving):
        return
    in_plane = {name for each in survey.observations for name in each.names}
    in_plane.update(survey.route)
    in_height = {name for each in survey.vertical for name in each.names}
    in_plane |= in_height if choices.spatial else set()
    for name in repeated:
        positions = [
            (each.position, each.place) for each in listed[name] if each.position is not None
        ]
        if (position := _merged(survey, name, positions, name in in_plane)) is not None:
            survey.known[name] = position
        heights = [
            (each.height + 0j, each.place) for each in listed[name] if each.height is not None
        ]
        if name in in_height and len({z for z, _ in heights}) > 1:
            survey.levels[name] = (_merged(survey, name, heights, True) or 0j).real
    for name, complaint in field_book.spoilt.items():
        if name in in_plane or name in in_height:
            raise InputError(complaint)
        survey.notices.append(say("notice.row_skipped", what=complaint))
    cautions = field_book.cautions.items()
    survey.notices += [text for name, text in cautions if name in in_plane or name in in_height]
    if moving:
        _release(survey, choices, listed, in_plane, in_height)


def _merged(
    survey: Survey, name: str, entries: Sequence[tuple[complex, Place]], used: bool
) -> complex | None:
    if len(entries) < 2:
        return None
    distinct = dict(reversed(entries))
    values = list(distinct)[:_MOST_COMPARED]
    gap, one, other = max(((abs(a - b), a, b) for a in values for b in values), key=lambda p: p[0])
    if gap <= _SAME_POINT:
        if gap or (used and not survey.route):
            places = [place.message() for _, place in entries]
            survey.notices.append(say("notice.averaged", name=name, gap=gap, places=places))
        return sum(value for value, _ in entries) / len(entries)
    if used:
        first, second = (place.message() for place in sorted([distinct[one], distinct[other]]))
        raise InputError(say("error.listed_twice", name=name, gap=gap, one=first, other=second))
    return None


def _release(
    survey: Survey,
    choices: Choices,
    listed: Mapping[str, list[ListedPoint]],
    in_plane: set[str],
    in_height: set[str],
) -> None:
    """Fixed points become the datum of a free network, or observations of their own."""
    unstated = []
    for name, entries in listed.items():
        roles, place = survey.role(name), entries[0].place
        sigmas: list[float | None] = [
            choices.sigma_control
            if isinstance(choices.sigma_control, float)
            else next((e.deviations[axis] for e in entries if e.deviations[axis]), None)
            for axis in range(3)
        ]
        observed = partial(_coordinate, name, place)
        if name in in_plane and roles.plane == FIXED:
            if choices.free or (sigmas[0] and sigmas[1]):
                roles = roles._replace(plane=DATUM if choices.free else WEIGHTED)
            if roles.plane == WEIGHTED:
                at = survey.known[name]
                survey.observations += map(observed, (NORTH, EAST), (at.real, at.imag), sigmas)
            unstated += [name] * (roles.plane == FIXED)
        if name in in_height and roles.height == FIXED and (choices.free or sigmas[2]):
            roles = roles._replace(height=DATUM if choices.free else WEIGHTED)
            if not choices.free:
                survey.vertical.append(observed(HEIGHT, survey.levels[name], sigmas[2]))
        if roles != survey.role(name):
            survey.roles[name] = roles
    if unstated:
        survey.notices.append(say("notice.stay_fixed", names=unstated))


def _coordinate(
    name: str, place: Place, kind: str, value: float, sigma: float | None
) -> Observation:
    return Observation.between(kind, [name], value, sigma or 0.0, NO_SETUP, place)
