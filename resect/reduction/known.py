"""Settles the known points: one position and height a name, and the part that each plays."""

from collections.abc import Mapping, Sequence
from functools import partial

from ..messages.errors import InputError
from ..messages.message import Message, Place, say
from ..model.fieldbook import FieldBook
from ..model.kinds import EAST, HEIGHT, NORTH
from ..model.network import Network
from ..model.observations import NO_SETUP, Observation
from ..model.points import DATUM, FIXED, WEIGHTED, ListedPoint
from ..settings.table import Settings

_SAME_POINT = 0.01 + 1e-6  # metres
_MOST_COMPARED = 100  # entries of one name


def with_known_points(network: Network, field_book: FieldBook, settings: Settings) -> Network:
    """Returns the network with one position and height for each listed name, and their roles."""
    listed, codes = field_book.listed, dict(network.codes)
    known: dict[str, complex] = {}
    levels: dict[str, float] = {}
    places: dict[str, Place] = {}
    repeated = []
    for name in dict.fromkeys((*field_book.picks, *listed)):
        for entry in reversed(listed[name]):
            if entry.position is not None:
                known[name], places[name] = entry.position, entry.place
            if entry.height is not None:
                levels[name] = entry.height
            if entry.code:
                codes[name] = entry.code
        repeated += [name] * (len(listed[name]) > 1)
    network = network._replace(known=known, levels=levels, listed_at=places, codes=codes)
    moving = settings.free or settings.sigma_control
    if not (
        repeated or field_book.spoilt or field_book.cautions or field_book.bad_heights or moving
    ):
        return network
    in_plane = {name for each in network.observations for name in each.names}
    in_height = {name for each in network.vertical for name in each.names}
    in_plane |= in_height if settings.spatial else set()
    # A command's own points are used as they are listed, without any observation.
    quoted = {*network.route, *settings.stations}
    staking = bool(settings.design or settings.stakes)
    quoted.update(each.at for each in (network.observations if staking else ()))
    used, notices = in_plane | quoted, list(network.notices)
    for name in repeated:
        positions = [(e.position, e.place) for e in listed[name] if e.position is not None]
        if len(positions) > 1:
            known[name], told = _merged(name, positions, name in used, quiet=bool(network.route))
            notices += told
        heights = [(e.height + 0j, e.place) for e in listed[name] if e.height is not None]
        if len({z for z, _ in heights}) < 2:
            continue
        if name in in_height:
            level, told = _merged(name, heights, True, quiet=False)
            levels[name], notices = level.real, notices + told
        elif name in quoted and (apart := _farthest_apart(heights))[0] > _SAME_POINT:
            if staking and name in network.route:  # it would be staked
                _merged(name, heights, True, quiet=False)
            notices.append(say("notice.two_heights", name=name, gap=apart[0], places=apart[1]))
    for name, complaint in field_book.spoilt.items():
        if name in used or name in in_height:
            raise InputError(complaint)
        notices.append(say("notice.row_skipped", what=complaint))
    notices += [e for name, e in field_book.cautions.items() if name in used or name in in_height]
    faults = list(network.faults)
    for name, complaint in field_book.bad_heights.items():
        told = faults if name in in_height else notices if name in quoted else []
        told += [complaint] * (complaint not in told)
    network = network._replace(notices=notices, faults=faults)
    return _released(network, settings, listed, in_plane, in_height) if moving else network


def _farthest_apart(entries: Sequence[tuple[complex, Place]]) -> tuple[float, list[Message]]:
    distinct = dict(reversed(entries))
    values = list(distinct)[:_MOST_COMPARED]
    gap, one, other = max(((abs(a - b), a, b) for a in values for b in values), key=lambda p: p[0])
    return gap, [place.message() for place in sorted([distinct[one], distinct[other]])]


def _merged(
    name: str, entries: Sequence[tuple[complex, Place]], used: bool, quiet: bool
) -> tuple[complex, list[Message]]:
    """Returns the mean of entries that agree, and a notice. Others are refused if they are used."""
    gap, (one, other) = _farthest_apart(entries)
    if gap <= _SAME_POINT:
        notice = say(
            "notice.averaged", name=name, gap=gap, places=[e.message() for _, e in entries]
        )
        mean = sum(value for value, _ in entries) / len(entries)
        return mean, [notice] * bool(gap or (used and not quiet))
    if used:
        raise InputError(say("error.listed_twice", name=name, gap=gap, one=one, other=other))
    return entries[0][0], []


def _released(
    network: Network,
    settings: Settings,
    listed: Mapping[str, Sequence[ListedPoint]],
    in_plane: set[str],
    in_height: set[str],
) -> Network:
    """Fixed points become the datum of a free network, or observations of their own."""
    observations, vertical = list(network.observations), list(network.vertical)
    all_roles, unstated = dict(network.roles), []
    for name, entries in listed.items():
        roles, place = network.role(name), entries[0].place
        sigmas: list[float | None] = [
            settings.sigma_control
            if isinstance(settings.sigma_control, float)
            else next((e.deviations[axis] for e in entries if e.deviations[axis]), None)
            for axis in range(3)
        ]
        observed = partial(_coordinate, name, place)
        if name in in_plane and roles.plane == FIXED:
            if settings.free or (sigmas[0] and sigmas[1]):
                roles = roles._replace(plane=DATUM if settings.free else WEIGHTED)
            if roles.plane == WEIGHTED:
                at = network.known[name]
                observations += map(observed, (NORTH, EAST), (at.real, at.imag), sigmas)
            unstated += [name] * (roles.plane == FIXED)
        if name in in_height and roles.height == FIXED and (settings.free or sigmas[2]):
            roles = roles._replace(height=DATUM if settings.free else WEIGHTED)
            if not settings.free:
                vertical.append(observed(HEIGHT, network.levels[name], sigmas[2]))
        if roles != network.role(name):
            all_roles[name] = roles
    network = network._replace(observations=observations, vertical=vertical, roles=all_roles)
    return network.telling(say("notice.stay_fixed", names=unstated)) if unstated else network


def _coordinate(
    name: str, place: Place, kind: str, value: float, sigma: float | None
) -> Observation:
    return Observation.between(kind, [name], value, sigma or 0.0, NO_SETUP, place)


def with_stand_ins(network: Network, points: Mapping[str, complex], settings: Settings) -> Network:
    """Returns the network with further known points, which --sigma-control holds for too."""
    network = network._replace(known={**network.known, **points})
    if settings.free or not isinstance(sigma := settings.sigma_control, float) or not sigma:
        return network
    observed = [
        _coordinate(name, network.listed_at.get(name, Place("")), kind, value, sigma)
        for name, at in points.items()
        for kind, value in ((NORTH, at.real), (EAST, at.imag))
    ]
    roles = {name: network.role(name)._replace(plane=WEIGHTED) for name in points}
    return network._replace(
        observations=[*network.observations, *observed], roles={**network.roles, **roles}
    )
