"""How far a mistake may move a result before it is in doubt, and the limits that a client sets."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from math import inf
from typing import TYPE_CHECKING, NamedTuple

from ..messages.message import Message, say
from ..model.deviations import CENTRING, DEFAULTS, ORDINARY, Widening
from ..model.evidence import CONTRADICTION, WEAKNESS, Evidence
from ..model.kinds import DISTANCE, KINDS
from ..model.observations import OF_CONTROL, OF_SIGHTS, Observation
from ..model.solution import Height, Solution
from ..model.ties import independent_parts, new_names
from ..settings.table import Settings
from ..values.plane import major_axis

if TYPE_CHECKING:  # one resection starts without NumPy
    from ..adjustment.influence import Moves

USUAL_TOLERANCE = 0.020  # metres
_CONFIDENCE = 1.96  # standard deviations that must lie within a tolerance


class Tolerance(NamedTuple):
    """In metres. None is strict: whatever a cause moves by half its own error is in doubt."""

    plane: float | None
    height: float | None


def widest_ordinary(observations: Iterable[Observation], settings: Settings) -> Widening:
    """Returns how far these observations' deviations may be widened: stated ones not at all."""
    names = {OF_CONTROL} if settings.assumes(OF_CONTROL) else set()
    for each in observations:
        if each.assumed:
            names.add(each.deviation)
        if each.deviation in OF_SIGHTS and settings.assumes(CENTRING):
            names.add(CENTRING)
    return DEFAULTS._replace(**{name: getattr(ORDINARY, name) for name in names})


def tolerance_for(widest: Widening, settings: Settings) -> Tolerance:
    """Returns the stated tolerances, or else the usual ones unless all deviations are stated."""
    usual = None if widest == DEFAULTS else USUAL_TOLERANCE
    return Tolerance(settings.tolerance or usual, settings.tolerance_height or usual)


def too_imprecise(solution: Solution, settings: Settings) -> Iterator[Evidence]:
    """Yields the weakness of each result whose own precision cannot meet a stated tolerance."""
    for point in solution.points if settings.tolerance or settings.tolerance_height else ():
        error = major_axis(point.variance, point.pseudovariance)
        if (limit := settings.tolerance) and _CONFIDENCE * error > limit:
            yield Evidence(WEAKNESS, say("weak.tolerance", error=error, limit=limit), [point.id])
        error = point.height.variance**0.5 if point.height else 0.0
        if (limit := settings.tolerance_height) and _CONFIDENCE * error > limit:
            yield Evidence(
                WEAKNESS, say("weak.tolerance", error=error, limit=limit), (), [point.id]
            )


def beyond_limits(solution: Solution, settings: Settings) -> Iterator[Evidence]:
    """Yields the evidence against each traverse and loop that misses the limit that is stated."""
    network = solution.network
    for line in solution.traverses if settings.tolerance_traverse else ():
        if (size := abs(line.misclosure or 0)) > (limit := line.limit or inf):
            message = say("limit.traverse", names=line.points, size=size, limit=limit)
            names = _hanging(line.points, network.observations, network.known)
            yield Evidence(CONTRADICTION, message, names)
    for loop in solution.loops if settings.tolerance_levelling else ():
        if loop.length and not loop.passed:
            size, lines = abs(loop.misclosure), (*network.vertical, *network.observations)
            message = say("limit.loop", names=loop.points, size=size, limit=loop.limit)
            names = _hanging(
                loop.points, [e for e in lines if KINDS[e.kind].vertical], network.levels
            )
            yield Evidence(CONTRADICTION, message, (), names, warning=None if names else message)


def _hanging(
    route: Sequence[str], observations: Sequence[Observation], known: Collection[str]
) -> set[str]:
    """Returns the route's new points, and those that are tied to nothing else."""
    own = set(route).difference(known)
    held, names = {*known, *own}, set(own)
    lines = [each._replace(kind=DISTANCE) for each in observations]
    for part in independent_parts(lines, held):
        if (
            anchors := held.intersection(n for each in part for n in each.names)
        ) and anchors <= own:
            names.update(new_names(part, held))
    return names


def beyond_tolerance(
    solution: Solution, moves: "Moves", tolerance: Tolerance
) -> tuple[set[str], set[str]]:
    """Returns the points, and the heights, that these moves take farther than the tolerance."""
    own = {} if tolerance.plane else {p.id: p for p in solution.points if p.id in moves.plane}

    def in_plane(name: str) -> float:
        point = own.get(name)
        return tolerance.plane or (
            major_axis(point.variance, point.pseudovariance) / 2 if point else inf
        )

    def in_height(name: str) -> float:
        return tolerance.height or solution.heights.get(name, Height()).variance ** 0.5 / 2

    return (
        {name for name, size in moves.plane.items() if size > in_plane(name)},
        {name for name, size in moves.height.items() if size > in_height(name)},
    )


def harmless(message: Message, tolerance: Tolerance) -> Message:
    """Returns the warning of a finding that casts doubt on no new point."""
    if tolerance.plane is None:
        return say("check.failed", what=message)
    return say("check.harmless", what=message)
