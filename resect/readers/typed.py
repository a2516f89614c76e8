"""Points and observations that are typed on the command line, or passed to a Python function."""

from collections.abc import Sequence
from math import pi

from ..messages.errors import InputError, fault, located
from ..messages.message import say
from ..model.fieldbook import free_name
from ..model.kinds import ANGLE, AZIMUTH, DIRECTION, DISTANCE, ZENITH
from ..model.points import ListedPoint
from ..parsing.lengths import Lengths, split_unit
from .arguments import Request, Typed
from .draft import Draft


def typed_points(draft: Draft, points: Sequence[Typed], lengths: Lengths) -> None:
    taken = {typed.names[0] for typed in points if typed.names}
    bare = []
    for index, (place, names, values) in enumerate(points):
        name = names[0] if names else free_name(chr(ord("A") + index % 15), taken)
        taken.add(name)
        draft.picks.append(name)
        if values:
            with located(place):
                x, y, *height = map(lengths.length, values)
            position = draft.default_axes("-p").to_plane(x, y)
            draft.list_point(name, point := ListedPoint(position, place, next(iter(height), None)))
            bare += [point] * (not split_unit(str(values[0]))[1])
    draft.refuse_degrees(bare, typed=True)


def typed_sights(draft: Draft, request: Request, lengths: Lengths) -> None:
    defaults = draft.defaults
    setups: dict[str, int] = {}
    groups = request.angles, request.directions, request.azimuths, request.distances
    for kind, group in zip((ANGLE, DIRECTION, AZIMUTH, DISTANCE), groups, strict=True):
        for place, names, (text,) in group:
            with located(place):
                if kind == DISTANCE:
                    value = lengths.distance(text)
                else:
                    value = draft.angle(text, None, bearing=kind == AZIMUTH)
            if not names:
                draft.add_angle(value, defaults.sigma, place)
                continue
            if names[0] not in setups:
                setups[names[0]] = draft.new_setups()
            sigma = defaults.distance_sigma if kind == DISTANCE else defaults.sigma
            draft.observe(kind, names, value, sigma, setups[names[0]], place)
    for place, _, (text,) in request.sides:
        with located(place):
            side = lengths.distance(text)
        draft.add_side(side, defaults.distance_sigma, place)


def typed_zeniths(draft: Draft, request: Request, lengths: Lengths) -> None:
    """A height without a name holds for every station, or for every target."""
    from .book_builder import BookBuilder

    def heights(given: Sequence[Typed], end: int) -> dict[str, float]:
        found, names = {}, {each.names[end] for each in request.zeniths}
        for place, name, (text,) in given:
            with located(place):
                if not names.issuperset(name) or not names:
                    raise InputError(say("error.no_zenith"))
                found["".join(name)] = lengths.length(text)
        return found

    instruments, targets = heights(request.hi, 0), heights(request.ht, 1)
    setups = BookBuilder(draft, "--zenith")
    for place, (at, to), (text,) in sorted(request.zeniths, key=lambda each: each.names[0]):
        with located(place):
            zenith = draft.angle(text, None)
        if not 0 < zenith < pi:
            raise fault(place, say("error.typed_zenith"))
        if at != setups.station:
            setups.open(at, instruments.get(at, instruments.get("")))
        setups.target_height = targets.get(to, targets.get(""))
        setups.sight(0, to, {ZENITH: zenith})
    setups.finish(states_zeniths=True)
