"""Known points that were allowed to move: how far they did, and whether that is too far."""

from collections.abc import Mapping, Sequence

from ..adjustment.gross_errors import GROSS
from ..adjustment.least_squares import Fit
from ..adjustment.snooping import Outlier, local_limit
from ..messages.message import say
from ..model.kinds import COORDINATE_KINDS
from ..model.network import Network
from ..model.solution import Shift
from ..settings.table import Settings
from .results import Results

_STANDS_OUT = 5.0  # times the scatter of the other datum points


def record_shifts(
    results: Results, fit: Fit, outliers: Sequence[Outlier], misfits: Sequence[str]
) -> None:
    """Adds how far the fit moved each known point, and marks those that it accuses."""
    network = results.network
    if not network.roles or not fit.converged:
        return
    suspects = set(misfits)
    limit, shares = local_limit(fit), fit.shares()
    for index, each in enumerate(fit.task.observations) if outliers else ():
        if each.kind in COORDINATE_KINDS and (shares[index] > limit or index in fit.task.excluded):
            named = [outlier.culprit for outlier in outliers if outlier.culprit is not None]
            suspects |= {each.at} if index in named or not named else set()
    for name in fit.names:
        shift = results.shifts.get(name, Shift(name))
        if name in fit.points and name in network.known:
            shift = shift._replace(plane=fit.points[name].position - network.known[name])
        if name in fit.heights and name in network.levels:
            shift = shift._replace(height=fit.heights[name].height - network.levels[name])
        if shift != Shift(name):
            results.shifts[name] = shift._replace(suspect=shift.suspect or name in suspects)


def datum_misfit(network: Network, settings: Settings, fit: Fit) -> tuple[list[str], list[Outlier]]:
    """Returns the known points that a free network misses, and the outliers that say so.

    With --free, a wrong known point bends nothing, but it drags the whole network along.
    """
    if not settings.free or not fit.converged:
        return [], []
    allowed = settings.sigma_control if isinstance(settings.sigma_control, float) else 0.0
    plane = {n: p for n, p in fit.points.items() if n in network.known}
    levels = {n: h for n, h in fit.heights.items() if n in network.levels}
    places = [network.known[name] for name in plane]
    shifts = {name: point.position - network.known[name] for name, point in plane.items()}
    errors = {name: point.variance + 2 * allowed**2 for name, point in plane.items()}
    names = _standing_out(shifts, errors, dict(zip(plane, places, strict=True)))
    extent = max((abs(at - places[0]) for at in places), default=0.0)
    if not names and any(
        abs(s) > GROSS * extent + _STANDS_OUT * errors[n] ** 0.5 for n, s in shifts.items()
    ):
        names = list(plane)
    rises = {name: complex(each.height - network.levels[name]) for name, each in levels.items()}
    errors = {name: each.variance + allowed**2 for name, each in levels.items()}
    names += _standing_out(rises, errors, None)
    if not names:
        return [], []
    size = max(abs(each.get(name, 0)) for name in names for each in (shifts, rises))
    return names, [Outlier(say("blunder.datum", names=names, size=size), None, fit.names)]


def _standing_out(
    shifts: Mapping[str, complex],
    variances: Mapping[str, float],
    places: Mapping[str, complex] | None,
) -> list[str]:
    """The point without which the others would fit far better. Heights have no ``places``."""
    if len(shifts) < 3:
        return []
    leverage = dict.fromkeys(shifts, 1 / len(shifts))
    if places:
        centre = sum(places.values()) / len(places)
        spread = sum(abs(at - centre) ** 2 for at in places.values())
        leverage = {n: leverage[n] + abs(at - centre) ** 2 / spread / 2 for n, at in places.items()}
    explained = {name: abs(shift) ** 2 / (1 - leverage[name]) for name, shift in shifts.items()}
    worst = max(explained, key=explained.__getitem__)
    rest = max(sum(abs(shift) ** 2 for shift in shifts.values()) - explained[worst], 0.0)
    usual = max(rest / (len(shifts) - 2), max(variances.values()))
    return [worst] if explained[worst] > (_STANDS_OUT + 10 / (len(shifts) - 2)) ** 2 * usual else []
