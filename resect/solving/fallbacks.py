"""What to try where points stay unsolved.

Each fallback returns another network to solve, with a notice of what stands in there, or None if it
has nothing more to try.
"""

from collections.abc import Sequence

from ..messages.message import say
from ..model.kinds import AZIMUTH, DIRECTION, DISTANCE, PLANE_SIGHTS
from ..model.network import Network
from ..model.observations import Observation
from ..model.solution import Solution
from ..model.ties import by_setup
from ..reduction.exclusion import without_sight
from ..reduction.known import with_stand_ins
from ..settings.table import Settings
from .instrument_control import instrument_control, with_bearings

_ON_THE_MARK = 0.05  # metres; no telescope focuses nearer, so a direction to it means nothing
_MOST_TRIED = 12  # sights of one station


def station_records(solution: Solution, settings: Settings) -> Network | None:
    """Returns the network with the coordinates that the instrument held for unsolved stations."""
    network = solution.network
    unsolved = {p.id for p in solution.points if p.undetermined} if network.hints.stations else ()
    if not (records := {n: at for n, at in network.hints.stations.items() if n in unsolved}):
        return None
    notice = say("notice.station_records", names=list(records))
    return with_stand_ins(network, records, settings).telling(notice)


def stations_on_marks(solution: Solution, _: Settings) -> Network | None:
    """Returns the network without the readings of free stations to the marks that they stand on."""
    network = solution.network
    doubted = {name for each in solution.adjustments if not each.fits for name in each.points}
    own: dict[str, list[Observation]] = {
        point.id: [] for point in solution.points if point.undetermined or point.id in doubted
    }
    own |= {e.at: [] for part in solution.failed_parts for e in part if e.at not in network.known}
    for each in network.observations if own else ():
        if (
            each.at in own
            and each.kind in PLANE_SIGHTS
            and all(name in network.known for name in each.names[1:])
        ):
            own[each.at].append(each)
    notices = []
    for station, observations in own.items():
        if found := _mark_below(network, station, observations):
            network = without_sight(network, station, found[0])
            notices.append(say("notice.on_mark", name=station, mark=found[0], gap=found[1]))
    return network.telling(*notices) if notices else None


def _mark_below(
    network: Network, station: str, observations: Sequence[Observation]
) -> tuple[str, float] | None:
    far = {each.to for each in observations if each.kind == DISTANCE and each.value > _ON_THE_MARK}
    marks = [name for name in dict.fromkeys(each.to for each in observations) if name not in far]
    for mark in marks[:_MOST_TRIED] if len(observations) > 3 else ():
        from ..approximation.graph import Graph
        from ..approximation.start import find_start
        from ..model.points import Hints

        others = Graph([each for each in observations if mark not in each.names])
        position = find_start(others, network.known, Hints()).approximation.positions
        if (
            station in position
            and (gap := abs(position[station] - network.known[mark])) < _ON_THE_MARK
        ):
            return mark, gap
    return None


def bearings_as_read(solution: Solution, settings: Settings) -> Network | None:
    """Returns, with --oriented, the network in which unoriented setups read bearings."""
    network = solution.network
    if not settings.oriented and not any(network.hints.oriented.values()):
        return None
    open_points = {each.id for each in solution.points if each.position is None}
    setups = by_setup(network.observations)
    chosen, stranded = set(), []
    for setup, own in setups.items():
        station, sighted = own[0].at, {each.to for each in own if each.kind == DIRECTION}
        if not sighted or not network.hints.oriented.get(own[0].file, settings.oriented):
            continue
        if station in open_points:
            stranded += [setup] * (not sighted <= open_points)
            continue
        if sighted <= open_points and not any(e.kind == AZIMUTH and e.to in sighted for e in own):
            chosen.add(setup)
        # Its polar points will follow, and may orient later setups.
        open_points -= sighted & {each.to for each in own if each.kind == DISTANCE}
    if not (chosen := chosen or set(stranded[:1])):
        return None
    return with_bearings(network, dict.fromkeys(chosen, 0.0))


FALLBACKS = (stations_on_marks, station_records, instrument_control, bearings_as_read)
