"""Causes that concern a whole file or survey: axes, units, slopes, scale and constant."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from math import degrees, pi, radians

from ..messages.message import Message, say
from ..model.kinds import AZIMUTH, DISTANCE
from ..model.observations import Observation
from ..settings.table import Settings
from ..values.axes import Axes
from ..values.lengths import METRES_PER
from .hypothesis import (
    ANGLE_UNIT,
    AXES,
    CONSTANT,
    LENGTH_UNIT,
    SCALE,
    SLOPE,
    Claim,
    Hypothesis,
    TrialResult,
)
from .trials import Piece, Trial, TrialAdjuster

LARGEST_BIAS = {CONSTANT: 0.12, SCALE: 0.002}  # metres, and a share of a distance
_USUAL_EXCESS = 0.02  # of a slope distance over the horizontal one
_TRIPODS = 1.0  # metres by which instrument and target may differ in height
_MOST_FILES = 4


def _reread(
    cause: str,
    observations: Sequence[Observation],
    value: Callable[[Observation], float],
    claim: Claim,
) -> Hypothesis:
    changed = {each: each._replace(value=value(each)) for each in observations}
    return Hypothesis(cause, [], lambda _: claim, changed=changed)


def gon_for_degrees(angles: Sequence[Observation], where: Message) -> Hypothesis:
    """Returns the hypothesis that angles which were read as degrees are gon."""
    return _in_unit(angles, "deg", "gon", where, lambda each: each.value * 0.9)


def _in_unit(
    angles: Sequence[Observation],
    read: str,
    meant: str,
    where: Message,
    value: Callable[[Observation], float],
) -> Hypothesis:
    what = say(
        "cause.angle_unit",
        where=where,
        read=say(f"cause.unit.{read}"),
        meant=say(f"cause.unit.{meant}"),
    )
    return _reread(ANGLE_UNIT, angles, value, Claim(what, say("advice.angle_unit", unit=meant)))


def _packed(angle: Observation) -> tuple[float, float, float]:
    whole, rest = divmod(round(abs(degrees(angle.value)) * 1e8), 10**8)
    return whole, rest // 10**6, rest % 10**6 / 1e4


def _unpacked(angle: Observation) -> float:
    whole, minutes, seconds = _packed(angle)
    return radians(whole + minutes / 60 + seconds / 3600) * (1 if angle.value > 0 else -1)


def wrong_conventions(observations: Sequence[Observation], axes: Axes) -> Iterator[Hypothesis]:
    """Yields the hypotheses of swapped axes, and of wrong units of angles and lengths."""
    if angles := [each for each in observations if each.angular]:
        # The mirror image of the angles fits where that of the list would.
        claim = Claim(say("cause.axes"), say("advice.axes", axes=axes.name[::-1]))
        yield _reread(AXES, angles, lambda e: (e.kind == AZIMUTH) * pi / 2 - e.value, claim)
    files = list(dict.fromkeys(each.file for each in observations if each.line))
    for file in [None, *files] if 1 < len(files) <= _MOST_FILES else [None]:
        own = [each for each in observations if file in (None, each.file)]
        where = say("word.names", names=[file] if file else files) if files else say("cause.typed")
        if angles := [each for each in own if each.angular]:
            yield gon_for_degrees(angles, where)
            yield _in_unit(angles, "gon", "deg", where, lambda each: each.value / 0.9)
            if all(max(_packed(each)[1:]) < 60 for each in angles):
                yield _in_unit(angles, "deg", "dms", where, _unpacked)
        if distances := [each for each in own if each.kind == DISTANCE]:
            yield _in_length_unit(distances, "ft", METRES_PER["ft"], where)
            yield _in_length_unit(distances, "m", 1 / METRES_PER["ft"], where)


def _in_length_unit(
    distances: Sequence[Observation], unit: str, factor: float, where: Message
) -> Hypothesis:
    claim = Claim(
        say(f"cause.length_unit.{unit}", where=where), say("advice.length_unit", unit=unit), factor
    )
    return _reread(LENGTH_UNIT, distances, lambda each: each.value * factor, claim)


def biased_distances(
    adjuster: TrialAdjuster, pieces: Sequence[Piece], settings: Settings
) -> Iterator[Trial]:
    """Yields the trials of the best scale and the best constant.

    χ² is a parabola in each of them, so that one probe finds its vertex.
    """
    fits = [each.fit for each in pieces if each.fit and each.fit.converged]
    pulls = {
        each: pull
        for fit in fits
        for each, pull in zip(
            fit.task.observations, (fit.residuals / fit.sigmas**2).tolist(), strict=True
        )
        if each.kind == DISTANCE
    }
    if len(fits) < len(pieces) or not pulls:
        return
    for cause, step in ((SCALE, 1e-4), (CONSTANT, 0.01)):
        descent = step * sum(
            pull * (each.value if cause == SCALE else 1) for each, pull in pulls.items()
        )
        (probe,) = adjuster.run(
            [(_biased(cause, list(pulls), step, settings), pieces)], nearby=True
        )
        rise = sum(each.omega for each in probe.after) - sum(each.omega for each in pieces)
        if (curvature := rise + 2 * descent) > 1e-6:
            size = step * descent / curvature
            if abs(size) < LARGEST_BIAS[cause]:
                yield from adjuster.run(
                    [(_biased(cause, list(pulls), size, settings), pieces)], nearby=True
                )


def _biased(
    cause: str, distances: Sequence[Observation], size: float, settings: Settings
) -> Hypothesis:
    def corrected(each: Observation) -> float:
        return each.value + size if cause == CONSTANT else each.value * (1 + size)

    claim = bias_claim(cause, -size, settings)
    return _reread(cause, distances, corrected, claim)._replace(freedom=1)


def bias_claim(cause: str, excess: float, settings: Settings) -> Claim:
    """Returns the claim that all distances are too long by a constant, or by a share of them."""
    way = "long" if excess > 0 else "short"
    if cause == CONSTANT:
        what = say(f"cause.constant.{way}", size=abs(excess))
        option = f"--constant={(settings.constant - excess) * 1000:.1f}mm"
        return Claim(what, say("advice.constant", option=option), excess)
    what = say(f"cause.scale.{way}", ppm=abs(excess) * 1e6)
    option = f"--scale {settings.scale * (1 - excess):.6f}"
    advice = say("advice.scale_on_grid" if settings.crs else "advice.scale", option=option)
    return Claim(what, advice, excess)


def slope_distances(distances: Sequence[Observation], known: Mapping[str, complex]) -> Hypothesis:
    """Returns the hypothesis that the horizontal distances are slope distances.

    Each is then too long by its own slope, and can only lend the angles a rough shape.
    """

    def claim(result: TrialResult) -> Claim | None:
        places = {**known, **result.positions}
        excesses = {
            each: each.value - abs(places[each.to] - places[each.at])
            for each in distances
            if each.to in places and each.at in places
        }
        shares = [
            excess / each.value for each, excess in excesses.items() if excess > 4 * each.sigma
        ]
        short = [each for each, excess in excesses.items() if excess < -6 * each.sigma]
        if len(shares) < max(3, len(distances) / 2) or len(short) > len(distances) / 4:
            return None
        # Both ways of a slope are alike, but for the heights of the tripods.
        lengths = {each.names: each for each in excesses}
        for (at, to), each in lengths.items():
            gap = abs(each.value - lengths.get((to, at), each).value)
            if gap > 10 * each.sigma + _TRIPODS * (2 * max(shares)) ** 0.5:
                return None
        return Claim(say("cause.slope", share=100 * max(shares)), say("advice.slope"), max(shares))

    changed = {each: each._replace(sigma=_USUAL_EXCESS * each.value) for each in distances}
    # Loosening a distance gains as much χ² as leaving it out, and must cost accordingly.
    return Hypothesis(SLOPE, [], claim, rarity=30.0 + 2 * len(distances), changed=changed)
