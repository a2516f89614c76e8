"""Makes one independent part of a survey ready for adjustment: its datum and its start values."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..approximation.frames import free_frame
from ..approximation.graph import Graph
from ..approximation.levels import in_plane, spread_heights
from ..approximation.reference_targets import task_for
from ..approximation.space import PlaceInSpace, places_in_space
from ..approximation.start import Start, find_start
from ..messages.message import Message, say
from ..model.kinds import AZIMUTH, DISTANCE, EAST, KINDS, NORTH, PLANE_SIGHTS, TO_NORTH
from ..model.network import Network
from ..model.observations import Observation
from ..model.points import DATUM, FIXED, NEW
from ..model.task import Task
from ..settings.table import Settings

# Points whose error came out as long as their sights: a name, or for a height a tuple of it.
Refused = frozenset[str | tuple[str]]


class Part(NamedTuple):
    """One independent part, ready for its adjustment."""

    observations: Sequence[Observation]
    graph: Graph
    start: Start
    task: Task
    refused: Refused
    names: list[str]  # whose positions are to be reported
    notices: list[Message]
    twofold: dict[str, list[PlaceInSpace]]


class HeightDatum(NamedTuple):
    """What the heights of one part rest on."""

    levels: dict[str, float]  # from which the other heights follow
    datum: dict[tuple[str, int], float]
    notices: list[Message]


def vertical_names(observations: Sequence[Observation]) -> list[str]:
    """Returns the points on whose heights the observations depend."""
    return list({n: None for each in observations if KINDS[each.kind].vertical for n in each.names})


def is_plane(observations: Sequence[Observation], network: Network, settings: Settings) -> bool:
    """Returns whether these are uncorrelated plane sights, on known points that are no results."""
    if (
        settings.free
        or settings.spatial
        or any(
            each.reported
            for each in network.roles.values()
            if each.plane != FIXED and each.plane != NEW
        )
    ):
        return False
    kinds = (*PLANE_SIGHTS, NORTH, EAST)
    return all(each.kind in kinds and not each.cluster for each in observations)


def height_datum(network: Network, settings: Settings, names: Sequence[str]) -> HeightDatum:
    """Returns the known heights among these points, or for a free network a local origin."""
    levels = {name: network.levels[name] for name in names if name in network.levels}
    roles = {name: network.role(name).height for name in names} if network.roles else {}
    datum = {(name, 2): z for name, z in levels.items() if roles.get(name) == DATUM}
    if levels or not names or not (settings.free or DATUM in roles.values()):
        return HeightDatum(levels, datum, [])
    origin = next((name for name in names if name in network.hints.start_heights), names[0])
    z = network.hints.start_heights.get(origin, 0.0)
    return HeightDatum(
        {origin: z}, {(origin, 2): z}, [say("notice.local_height", name=origin, z=z)]
    )


class Preparer:
    """Finds each part's datum and provisional coordinates."""

    def __init__(self, network: Network, settings: Settings) -> None:
        self.network, self.settings = network, settings
        self.hints = network.hints
        self.fixed, self.fixed_levels = network.fixed(), network.fixed_levels()

    def prepare(self, observations: Sequence[Observation], refused: Refused = frozenset()) -> Part:
        network = self.network
        vectors = any(each.kind == TO_NORTH for each in observations)
        if not (network.roles or self.settings.free or self.settings.spatial or vectors):
            graph = Graph(observations)
            start = find_start(graph, network.known, self.hints, refused)
            task = self._task(observations, graph, start.positions(), {}, len(start.names))
            return Part(observations, graph, start, task, refused, start.names, start.notices, {})

        names = list(
            {n: None for each in observations if KINDS[each.kind].plane for n in each.names}
        )
        vertical = [name for name in vertical_names(observations) if (name,) not in refused]
        levels, datum, notices = height_datum(network, self.settings, vertical)
        heights = spread_heights(observations, levels, {})
        graph = Graph(in_plane(observations, {**network.hints.start_heights, **heights}))
        anchors = {n: network.known[n] for n in names if n in network.known and n not in refused}
        anchors, outside = self._anchored(graph, names, anchors, datum, notices)

        twofold: dict[str, list[PlaceInSpace]] = {}
        while True:
            start = find_start(graph, anchors, self.hints, refused | outside)
            positions = anchors | start.positions()
            heights = spread_heights(observations, heights, positions)
            open_names = [n for n in vertical if n in names and n not in refused | outside]
            if not (found := self._in_space(observations, open_names, positions, heights, twofold)):
                break
            anchors = anchors | {name: at for name, (at, _) in found.items()}
            heights |= {name: z for name, (_, z) in found.items()}
            graph = Graph(in_plane(observations, heights))

        heights = {name: heights[name] for name in vertical if name in heights}
        free = {name: at for name, at in positions.items() if name not in self.fixed}
        task = self._task(observations, graph, free, heights, None)
        # As in Gama, a datum point without coordinates stays near where it started.
        for name in (name for name in names + vertical if name in network.roles):
            plane, height, _ = network.roles[name]
            if plane == DATUM and name in task.start and not self.settings.free:
                at = network.known.get(name, task.start[name])
                datum |= {(name, 0): at.real, (name, 1): at.imag}
            if height == DATUM and name in task.heights:
                datum.setdefault((name, 2), task.heights[name])
        reported = [n for n in names if n not in network.known or network.role(n).reported]
        reported = [name for name in reported if name not in self.fixed]
        task, notices = task._replace(datum=datum), notices + start.notices
        return Part(observations, graph, start, task, refused, reported, notices, twofold)

    def with_version(self, part: Part, version: int) -> Task:
        """The part's task for another of its two-valued points' solutions."""
        positions = {
            n: at for n, at in part.task.start.items() if n in part.start.approximation.fixed
        }
        positions |= part.start.positions(version)
        heights = {**self.fixed_levels, **part.task.heights}
        task = self._task(part.observations, part.graph, positions, heights, None)
        return task._replace(datum=part.task.datum)

    def _task(
        self,
        observations: Sequence[Observation],
        graph: Graph,
        positions: dict[str, complex],
        heights: Mapping[str, float],
        wanted: int | None,
    ) -> Task:
        if wanted == len(positions):
            return Task(observations, positions)
        usable = [
            each
            for each in observations
            if not KINDS[each.kind].vertical or (each.at in heights and each.to in heights)
        ]
        task = task_for(usable, graph, positions, self.fixed)
        measured = vertical_names(task.observations)
        return task._replace(
            heights={n: heights[n] for n in measured if n not in self.fixed_levels}
        )

    def _anchored(
        self,
        graph: Graph,
        names: list[str],
        known: dict[str, complex],
        datum: dict[tuple[str, int], float],
        notices: list[Message],
    ) -> tuple[dict[str, complex], frozenset[str]]:
        """The points to start from, and those that a free network's own shape does not hold."""
        roles = {name: self.network.role(name).plane for name in names}
        held = {name: at for name, at in known.items() if roles[name] != DATUM}
        kinds = {each.kind for each in graph.observations}
        settled = len(held) + bool(held and {AZIMUTH, DISTANCE} <= kinds) >= 2
        if settled or not (self.settings.free or DATUM in roles.values()) or not graph.observations:
            return (held if settled else known), frozenset()
        frame = free_frame(graph, known, self.hints)
        # Slope distances alone have no shape in the plane, and then the given points must do.
        if not frame.body or (self.settings.spatial and not self.settings.free):
            return known | frame.anchors, frozenset()
        anchors = frame.anchors | {name: at for name, at in held.items() if roles[name] == FIXED}
        if frame.notice:
            notices.append(frame.notice)
        if self.settings.free:
            inside = {name: at for name, at in known.items() if name in frame.body}
            datum |= frame.local or {
                (n, a): (z.real, z.imag)[a] for n, z in inside.items() for a in (0, 1)
            }
            if loose := [name for name in known if name not in inside]:
                notices.append(say("notice.outside_shape", names=loose))
        return anchors, frozenset(names) - frame.body - anchors.keys()

    def _in_space(
        self,
        observations: Sequence[Observation],
        names: Sequence[str],
        positions: Mapping[str, complex],
        heights: Mapping[str, float],
        twofold: dict[str, list[PlaceInSpace]],
    ) -> dict[str, PlaceInSpace]:
        """The next points that lack a position or a height, by their given starts or by trial."""
        network, found = self.network, {}
        open_names = [name for name in names if name not in positions or name not in heights]
        for name in open_names if heights else ():
            solutions = places_in_space(name, observations, positions, heights)
            rough, level = self.hints.of(name), network.hints.start_heights.get(name)
            if len(solutions) > 1 and (rough is not None or level is not None):
                misses = [
                    abs(at - (at if rough is None else rough))
                    + abs(z - (z if level is None else level))
                    for at, z in solutions
                ]
                solutions = [
                    s
                    for s, miss in zip(solutions, misses, strict=True)
                    if miss < min(misses) + 1e-3
                ]
            twofold.pop(name, None)
            if len(solutions) == 1:
                found[name] = solutions[0]
            elif solutions:
                twofold[name] = solutions
        starts = {**network.hints.starts, **positions}
        return found or {
            name: (starts[name], heights.get(name, network.hints.start_heights[name]))
            for name in open_names
            if heights
            and name in starts
            and name in network.hints.start_heights
            and name not in twofold
        }
