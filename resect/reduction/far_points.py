"""Known points that lie far from the job, or that look as if their axes were swapped."""

from collections.abc import Collection, Container, Sequence
from math import hypot
from statistics import median

from ..messages.message import Message, Place, say
from ..model.fieldbook import FieldBook
from ..model.network import Disagreement, Network
from ..model.observations import NO_SETUP
from ..model.ties import by_setup
from ..settings.table import Settings
from .plausibility import FARTHEST_SIGHT

_ZONE = 1e6j  # what a zone's prefix counts in
_GSI_8 = 100_000.0  # metres at which its eight digits end


def far_from(
    name: str, point: complex, near: complex, place: Place, settings: Settings
) -> Message | None:
    """Returns the complaint about a point that lies farther from ``near`` than any sight."""
    if (gap := abs(point - near)) <= FARTHEST_SIGHT:
        return None
    line, axes = point - near, settings.axes
    cure = say("far.check")
    if abs(axes.to_plane(*axes.from_plane(point)[::-1]) - near) < FARTHEST_SIGHT:
        cure = say("far.axes", axes=axes.name[::-1])
    elif abs(line - round(line.imag / 1e6) * _ZONE) < _GSI_8:
        cure = say("far.zone")
    elif min(max(abs(e.real), abs(e.imag)) for e in (point, near)) < _GSI_8:
        cure = say("far.digits")
    return place.tell(say("far.point", name=name, gap=gap / 1000, cure=cure))


def with_far_sights(network: Network, settings: Settings) -> Network:
    """Returns the network with a doubt about each sight to a known point that is out of reach."""
    known = network.known
    if len(known) < 2 or _extent(known.values()) <= FARTHEST_SIGHT:
        return network
    doubts = []
    for sights in by_setup(network.observations).values():
        names = [n for n in dict.fromkeys(n for e in sights for n in e.names) if n in known]
        if len(names) < 2 or sights[0].setup == NO_SETUP:
            continue
        near = _middle([known[name] for name in names])
        for name in names:
            place = network.listed_at.get(name, sights[0].place)
            if why := far_from(name, known[name], near, place, settings):
                doubts += [Disagreement(each, why) for each in sights if name in each.names]
    return network._replace(disagreements=[*network.disagreements, *doubts])


def far_corners(network: Network, settings: Settings) -> list[Message]:
    """Returns a warning for each point of the route that lies far from most of them."""
    points = {name: network.known[name] for name in network.route}
    if len(points) < 3 or _extent(points.values()) <= FARTHEST_SIGHT:
        return []
    near = _middle(list(points.values()))
    found = (far_from(n, at, near, network.listed_at[n], settings) for n, at in points.items())
    return list(filter(None, found))


def _extent(points: Collection[complex]) -> float:
    norths, easts = [each.real for each in points], [each.imag for each in points]
    return hypot(max(norths) - min(norths), max(easts) - min(easts))


def _middle(points: Sequence[complex]) -> complex:
    """Returns the point that is nearest to the median of all, or of two the first."""
    centre = complex(median(e.real for e in points), median(e.imag for e in points))
    return min(points, key=lambda each: round(abs(each - centre) / FARTHEST_SIGHT))


def likely_swapped(field_book: FieldBook, used: Container[str]) -> list[Message]:
    """Returns a warning if nobody states the axes, and x has the digits of an easting."""
    for name, own in field_book.listed.items() if field_book.axes_assumed else ():
        point = own[0]
        if name in used and point.position and point.place.file in field_book.axes_assumed:
            x, y = point.position.real, point.position.imag
            utm = 1.6e5 < x < 8.4e5 and 1e6 < y < 1e7
            if utm or (2.4e6 < x < 2.9e6 and 1e6 < y < 1.4e6) or (x > 1e7 > y > 1e6):
                return [point.place.tell(say("far.east_first", x=x, y=y))]
    return []
