"""Points and observations that are typed on the command line, or passed to a Python function."""

from collections.abc import Sequence
from math import pi

from ..messages.errors import InputError, fault, located
from ..messages.message import say
from ..model.fieldbook import free_name
from ..model.kinds import ANGLE, AZIMUTH, DIRECTION, DISTANCE, SLOPE, ZENITH
from ..model.points import ListedPoint
from ..parsing.lengths import Lengths, split_unit
from ..parsing.typed import Typed
from .draft import Draft


def add_typed_points(draft: Draft, lengths: Lengths) -> None:
    """Adds the points of -p, and names those that have no name."""
    points = draft.settings.points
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


def add_benchmarks(draft: Draft, lengths: Lengths) -> None:
    """Adds the heights of --benchmark."""
    for place, (name,), (text,) in draft.settings.benchmarks:
        with located(place):
            draft.list_point(name, ListedPoint(None, place, lengths.length(text)))


def add_typed_sights(draft: Draft, lengths: Lengths) -> None:
    """Adds the typed angles, directions, azimuths, distances and sides: one setup a station."""
    settings = draft.settings
    setups: dict[str, int] = {}
    groups = settings.angles, settings.directions, settings.azimuths, settings.distances
    for kind, group in zip((ANGLE, DIRECTION, AZIMUTH, DISTANCE), groups, strict=True):
        for place, names, (text,) in group:
            with located(place):
                if kind == DISTANCE:
                    value = lengths.distance(text)
                else:
                    value = draft.angle(text, None, bearing=kind == AZIMUTH)
            if not names:
                draft.add_angle(value, settings, place)
                continue
            if names[0] not in setups:
                setups[names[0]] = draft.new_setup()
            draft.observe(kind, names, value, settings, setups[names[0]], place)
    for place, _, (text,) in settings.sides:
        with located(place):
            side = lengths.distance(text)
        draft.add_side(side, settings, place)


def add_typed_zeniths(draft: Draft, lengths: Lengths) -> None:
    """Adds the typed zenith angles and slope distances. A height without a name holds for all."""
    from .book_builder import BookBuilder

    settings = draft.settings

    def heights(given: Sequence[Typed], end: int) -> dict[str, float]:
        found, names = {}, {each.names[end] for each in settings.zeniths}
        for place, name, (text,) in given:
            with located(place):
                if not names.issuperset(name) or not names:
                    raise InputError(say("error.no_zenith"))
                found["".join(name)] = lengths.length(text)
        return found

    instruments, targets = heights(settings.hi, 0), heights(settings.ht, 1)
    slopes = {each.names: each for each in settings.slopes}
    for names in slopes.keys() - {each.names for each in settings.zeniths}:
        raise fault(slopes[names].place, say("error.typed_slope", sight=":".join(names)))
    setups = BookBuilder(draft, "--zenith")
    for place, (at, to), (text,) in sorted(settings.zeniths, key=lambda each: each.names[0]):
        with located(place):
            zenith = draft.angle(text, None)
        if not 0 < zenith < pi:
            raise fault(place, say("error.typed_zenith"))
        if at != setups.station:
            setups.open(at, instruments.get(at, instruments.get("")))
        setups.target_height = targets.get(to, targets.get(""))
        readings = {ZENITH: zenith}
        if slope := slopes.get((at, to)):
            with located(slope.place):
                readings[SLOPE] = lengths.distance(slope.values[0])
        setups.sight(0, to, readings)
    setups.finish(states_zeniths=True)
