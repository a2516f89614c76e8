"""No blunder: the work or the control is less precise than assumed."""

from collections.abc import Sequence
from math import ceil, floor, log10
from typing import NamedTuple

import numpy as np

from ..adjustment.least_squares import Fit
from ..adjustment.snooping import passes
from ..adjustment.unknowns import Task
from ..messages.message import say
from ..model.kinds import COORDINATE_KINDS, EAST, NORTH
from ..model.network import Network
from ..model.observations import NO_SETUP, Observation
from ..model.ties import independent_parts
from .hypothesis import Claim
from .trials import Piece, TrialAdjuster


class Deviations(NamedTuple):
    """Standard deviations that are wider than the stated ones."""

    angles: float  # times the stated ones
    distances: float  # likewise
    control: float  # metres


ORDINARY = Deviations(3.0, 2.0, 0.02)  # what good work on a public network may come to
_NEGLIGIBLE_CONTROL = 0.002  # metres
_RESERVE = 1.15  # on an estimate


def _adjusted(adjuster: TrialAdjuster, pieces: Sequence[Piece], assumed: Deviations) -> list[Fit]:
    observations, start = [], dict[str, complex]()
    for piece in pieces:
        if fit := piece.fit:
            idle = set(fit.task.excluded)
            observations += [
                each._replace(sigma=each.sigma * assumed[0 if each.angular else 1])
                for at, each in enumerate(fit.task.observations)
                if at not in idle and each.kind not in COORDINATE_KINDS
            ]
            start |= fit.positions
    released = {name for each in pieces for name in each.released}
    names = {name: None for each in observations for name in each.names}
    listed = {n: adjuster.known[n] for n in names if n in adjuster.known and n not in released}
    for name, at in listed.items() if assumed.control else ():
        start[name] = at
        observations += [
            Observation(kind, name, name, value, assumed.control, NO_SETUP, "", 0)
            for kind, value in ((NORTH, at.real), (EAST, at.imag))
        ]
    adjuster.spent += len(observations)
    held = () if assumed.control else listed
    return adjuster.adjust(
        [
            Task(part, {n: start[n] for each in part for n in each.names if n not in held})
            for part in independent_parts(observations, held)
        ]
    )


def is_ordinary(adjuster: TrialAdjuster, piece: Piece) -> bool:
    """Returns whether a piece passes its tests with the deviations of ordinary work."""
    if not piece.fit or not piece.fit.converged:
        return False
    stated = [each.sigma for each in piece.observations if each.kind in COORDINATE_KINDS]
    lenient = ORDINARY._replace(control=max(ORDINARY.control, 2 * max(stated, default=0.0)))
    return all(map(passes, _adjusted(adjuster, [piece], lenient)))


def estimated(adjuster: TrialAdjuster, pieces: Sequence[Piece], rounds: int) -> Deviations | None:
    """Returns Förstner's estimate of the variance components, raised until the tests pass."""
    assumed = Deviations(1.0, 1.0, 0.005)
    for _ in range(rounds):
        squares, spare = np.full(3, 0.5), np.full(3, 0.5)  # half a redundancy for what is assumed
        for fit in _adjusted(adjuster, pieces, assumed):
            groups = [
                2 if e.kind in COORDINATE_KINDS else not e.angular for e in fit.task.observations
            ]
            squares += np.bincount(groups, (fit.residuals / fit.sigmas) ** 2, 3)
            spare += np.bincount(groups, fit.redundancies, 3)
        found = np.nan_to_num(np.array(assumed) * (squares / spare) ** 0.5)
        assumed = Deviations(*np.maximum(found, (1, 1, 1e-4)).tolist())
    for again in range(rounds):
        raised = [_rounded_up(each * _RESERVE) if again or each != 1 else each for each in assumed]
        assumed = Deviations(raised[0], raised[1], raised[2] * (raised[2] > _NEGLIGIBLE_CONTROL))
        if all(map(passes, _adjusted(adjuster, pieces, assumed))):
            return assumed
        assumed = assumed._replace(control=raised[2])
    return None


def _rounded_up(value: float) -> float:
    step = 10.0 ** (floor(log10(value or 1)) - 1)
    return ceil(value / step - 1e-6) * step


def claim_of(found: Deviations, pieces: Sequence[Piece], network: Network, unit: str) -> Claim:
    """Returns the words for these deviations, and the options that would state them."""
    sights = [e for piece in pieces for e in piece.observations if e.kind not in COORDINATE_KINDS]
    parts, options = [], []
    if angles := [each.sigma * each.rounds**0.5 for each in sights if each.angular]:
        sigma = max(angles) * found.angles
        parts.append(say("fact.sigma.angles", sigma=say("size.angle", size=sigma)))
        mgon, seconds = _rounded_up(sigma * 2e5 / np.pi), _rounded_up(sigma * 648e3 / np.pi)
        options.append(f"--sigma {mgon:g}mgon" if unit == "gon" else f"--sigma '{seconds:g}\"'")
    if lengths := [each.sigma for each in sights if not each.angular]:
        constant, relative = max(network.distance_sigmas, default=(max(lengths), 0.0))
        rule = f"{_rounded_up(constant * found.distances * 1e3):g}mm"
        rule += f"+{_rounded_up(relative * found.distances * 1e6):g}ppm" if relative else ""
        parts.append(say("fact.sigma.distances", sigma=rule))
        options.append(f"--sigma-distance {rule}")
    if found.control:
        parts.append(say("fact.sigma.control", sigma=say("size.length", size=found.control)))
        options.append(f"--sigma-control {found.control * 1e3:g}mm")
    sigma0 = (sum(e.omega for e in pieces) / max(sum(e.redundancy for e in pieces), 1)) ** 0.5
    what = say("cause.deviations", sigma0=sigma0, parts=parts)
    return Claim(what, say("advice.deviations", options=" ".join(options)), sigma0)
