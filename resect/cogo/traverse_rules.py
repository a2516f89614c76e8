"""Shares a traverse's misclosure out by the compass rule or the transit rule."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from math import cos, fsum, inf, pi, sin, sqrt
from typing import Any

from ..classical.methods.sheet import Sheet, summed
from ..diagnosis.tolerances import USUAL_TOLERANCE
from ..messages.errors import InputError
from ..messages.message import Message, say
from ..model import EMPTY
from ..model.cogo import Traverse
from ..model.evidence import CONTRADICTION, Evidence, contradicted
from ..model.network import Network
from ..model.observations import Observation
from ..model.solution import Solution
from ..settings.table import Settings
from ..solving.parts import Solver
from ..values.plane import wrapped
from .lines import index, protocol

COMPASS, TRANSIT, LEAST_SQUARES = "compass", "transit", "least-squares"


def by_rule(solution: Solution, settings: Settings, solve: Solver) -> Solution:
    """Returns the solution with the coordinates of the rule, and with each traverse's steps.

    Precision and evidence remain those of least squares, which has judged the same readings.
    """
    network, rule = solution.network, settings.rule
    closed = [each for each in solution.traverses if each.misclosure is not None]
    if rule == LEAST_SQUARES or not closed:
        return solution
    new = Counter(name for e in closed for name in set(e.points) if name not in network.known)
    if shared := [name for name, times in new.items() if times > 1]:
        raise InputError(say("traverse.network", names=shared))
    ruled, worked, evidence = dict[str, complex](), [], []
    for each in closed:
        sheet, places = _sheet(each, rule)
        own = {name: at for name, at in zip(each.points, places, strict=True) if name in new}
        ruled |= own
        worked.append(protocol(f"traverse.{rule}", sheet, settings.protocol))
        # The rule keeps a blunder that the adjustment may have left out.
        limit, adjusted = settings.tolerance or USUAL_TOLERANCE, solution.places()
        if not each.passed and (far := [n for n in own if abs(own[n] - adjusted[n]) > limit]):
            evidence.append(Evidence(CONTRADICTION, say("traverse.apart"), far, secondary=True))
    if ruled.keys() < solution.positions().keys():  # side shots follow their stations
        fixed = network._replace(known={**network.known, **ruled}, vertical=(), disagreements=())
        plain = settings._replace(heights=False, protocol=False)
        ruled = solve(_side_shots(fixed), plain).positions() | ruled
    points = [each._replace(position=ruled.get(each.id, each.position)) for each in solution.points]
    kept = [
        each._replace(
            message=_with_all_readings(each.message),
            causes=[e._replace(message=_with_all_readings(e.message)) for e in each.causes],
        )
        if not new.keys().isdisjoint(each.points)
        else each
        for each in solution.evidence
    ]
    return solution._replace(points=points, worked=worked, evidence=[*kept, *evidence])


def _with_all_readings(told: Any) -> Any:
    """Returns a message that no longer says that the coordinates leave a reading out."""
    if not isinstance(told, Message):
        return list(map(_with_all_readings, told)) if isinstance(told, list) else told
    if told.key in ("cause.applied", "cause.released", "blunder.left_out"):
        return say("traverse.kept")
    return Message(told.key, {key: _with_all_readings(own) for key, own in told.values.items()})


def within_contract(solution: Solution, settings: Settings) -> Network | None:
    """Returns the network with the deviations that a stated limit implies, if it needs them.

    That is so where every traverse meets the limit, and is too coarse for the default deviations.
    """
    closed = [each for each in solution.traverses if each.misclosure is not None]
    ratio, network = settings.tolerance_traverse, solution.network
    if not ratio or not closed or not contradicted(solution.evidence):
        return None
    if any(abs(each.misclosure or 0) > (each.limit or 0) for each in closed):
        return None
    share = sqrt(max(len(each.legs) for each in closed)) / ratio / 2
    sides = {frozenset(pair) for each in closed for pair in pairwise(each.points)}

    def coarser(each: Observation) -> Observation:
        if not each.assumed or sides.isdisjoint(frozenset((each.at, e)) for e in each.names[1:]):
            return each
        sigma = share if each.angular else share * each.value
        return each._replace(sigma=max(each.sigma, sigma), assumed=False)

    if (observations := list(map(coarser, network.observations))) == list(network.observations):
        return None
    told = say("traverse.contract", ratio=ratio, angle=share, length=share * 100)
    return network._replace(observations=observations, distance_sigmas=()).telling(told)


def in_route_order(solution: Solution) -> Solution:
    """Returns the solution with the traverses' points first, in their order."""
    names = dict.fromkeys(name for each in solution.traverses for name in each.points)
    ranks = {name: rank for rank, name in enumerate(names)}
    return solution._replace(points=sorted(solution.points, key=lambda e: ranks.get(e.id, inf)))


def _side_shots(network: Network) -> Network:
    """Returns the network without the sights between fixed points that orient nothing."""
    setups = {e.setup for e in network.observations if not network.known.keys() >= set(e.names)}
    observations = [each for each in network.observations if each.setup in setups]
    return network._replace(observations=observations, occupations=EMPTY)


def angle_corrections(traverse: Traverse) -> list[float | None]:
    """Returns what has been added to the angle at each point, to close the bearings."""
    first, last = (each.bearing if each else None for each in traverse.ends)
    bearings = [each.bearing or 0.0 for each in traverse.legs]
    if last is None and traverse.points[0] == traverse.points[-1]:
        last = bearings[0]
    backs = [first, *(each + pi for each in bearings)]
    return [
        None if angle is None or back is None or fore is None else wrapped(fore - back - angle)
        for angle, back, fore in zip(traverse.angles, backs, [*bearings, last], strict=True)
    ]


def _bearings(sheet: Sheet, traverse: Traverse, marks: Sequence[str]) -> list[float]:
    bearings: list[float] = []
    rows = zip(marks, traverse.legs, traverse.angles, angle_corrections(traverse), strict=False)
    for before, (n, leg, angle, correction) in zip(["", *marks], rows, strict=False):
        if angle is None or correction is None or not before:
            bearings.append(sheet.given("angle", f"t{n}", leg.bearing or 0.0))
            continue
        turned = sheet.given("angle", f"β{n}", angle) + sheet.given("angle", f"v{n}", correction)
        formula = f"t{before} + β{n} + v{n} − 180°"
        bearings.append(sheet.angle(f"t{n}", formula, bearings[-1] + turned - pi))
    return bearings


def _sheet(traverse: Traverse, rule: str) -> tuple[Sheet, list[complex]]:
    """Returns the steps of one traverse, and its points. Leg n runs from point n to the next."""
    sheet, places = Sheet(traverse.points), traverse.adjusted
    sheet.remarks.append(say("method.frame.ne"))
    sheet.cast(*map(str, range(1, len(places) + 1)))
    *marks, end = (index(number) for number in range(1, len(places) + 1))
    sheet.known([marks[0], end], [places[0], places[-1]])
    bearings = _bearings(sheet, traverse, marks)
    lengths = [
        sheet.given("length", f"s{n}", e.distance)
        for n, e in zip(marks, traverse.legs, strict=True)
    ]
    if rule == COMPASS:
        sheet.length("L", summed(*((1, f"s{n}") for n in marks)), fsum(lengths))
    found = []
    for axis, name, wave, part in (("x", "cos", cos, "real"), ("y", "sin", sin, "imag")):
        first, last = (getattr(places[at], part) for at in (0, -1))
        steps = {
            n: sheet.length(f"Δ{axis}{n}", f"s{n} {name} t{n}", s * wave(t))
            for n, s, t in zip(marks, lengths, bearings, strict=True)
        }
        total = summed(*((1, f"Δ{axis}{n}") for n in marks))
        formula = f"{total} − ({axis}{end} − {axis}{marks[0]})"
        miss = sheet.length(f"w_{axis}", formula, fsum(steps.values()) - (last - first))
        shares = {
            n: (f"w_{axis} s{n} / L", s / sum(lengths)) for n, s in zip(marks, lengths, strict=True)
        }
        if rule == TRANSIT and (whole := sum(map(abs, steps.values()))) > 1e-6:
            signs = {n: 1 if step >= 0 else -1 for n, step in steps.items()}
            sheet.length(f"L_{axis}", summed(*((signs[n], f"Δ{axis}{n}") for n in marks)), whole)
            shares = {
                n: (f"w_{axis} ({'−' * (step < 0)}Δ{axis}{n}) / L_{axis}", abs(step) / whole)
                for n, step in steps.items()
            }
        elif rule == TRANSIT:  # a line due north has no departures to share by
            shares = {n: (f"w_{axis} / {len(marks)}", 1 / len(marks)) for n in marks}
        values = [first]
        for n, after in zip(marks, [*marks[1:], end], strict=True):
            formula = f"{axis}{n} + Δ{axis}{n} − {shares[n][0]}"
            values.append(values[-1] + steps[n] - miss * shares[n][1])
            if after != end:
                sheet.length(f"{axis}{after}", formula, values[-1])
            else:
                sheet.equal((f"{axis}{end}", formula), "length", last, values[-1])
        found.append(values)
    return sheet, list(map(complex, *found))
