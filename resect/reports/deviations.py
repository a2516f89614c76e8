"""The standard deviations behind a result, and where each came from."""

from collections.abc import Sequence
from math import degrees, hypot
from statistics import median

from ..model.deviations import CENTRING, LENGTHS, Widening
from ..model.network import DistanceSigma, Network
from ..model.observations import (
    OF_ANGLES,
    OF_CONTROL,
    OF_DISTANCES,
    OF_SIGHTS,
    OF_ZENITHS,
    Observation,
)
from ..settings.table import Settings
from .report import JsonRecord, Report


def deviations_record(report: Report) -> JsonRecord:
    """Returns the value and the source of each deviation that was used, in metres and degrees."""
    network, settings, widening = report.network, report.settings, report.solution.widening
    stated: dict[str, list[Observation]] = {}
    assumed = set()
    for each in (*network.observations, *network.vertical):
        if each.assumed:
            assumed.add(each.deviation)
        else:
            stated.setdefault(each.deviation, []).append(each)
    used = {*assumed, *stated}
    used |= {CENTRING} if not used.isdisjoint(OF_SIGHTS) else set()
    used |= {OF_CONTROL} if used and (network.known or network.levels) else set()

    record = {}
    for name in filter(used.__contains__, Widening._fields):
        is_default = name in assumed or (name not in stated and settings.assumes(name))
        own = () if is_default or not settings.assumes(name) else stated[name]
        value, more = _value(name, settings, network, own)
        source = "default" if is_default else "stated"
        if name in widening.widened():
            source, grown = "widened", getattr(widening, name)
            value = hypot(value, grown) if name in LENGTHS else value * grown
            more = {key: size * grown for key, size in more.items()}
        record[name] = {"value": value, **more, "source": source}
    return record


def _value(
    name: str, settings: Settings, network: Network, in_files: Sequence[Observation]
) -> tuple[float, dict[str, float]]:
    """Returns a setting's value, or the median of those that the files state in its place."""
    if name == OF_DISTANCES:
        rule = max(network.distance_sigmas, default=None) if in_files else settings.sigma_distance
        rule = rule or DistanceSigma(median(each.sigma for each in in_files), 0.0)
        return rule.constant, {"ppm": rule.relative * 1e6}
    if name in (OF_ANGLES, OF_ZENITHS):
        usual = settings.sigma if name == OF_ANGLES else settings.zenith_sigma
        angles = [each.sigma * each.rounds**0.5 for each in in_files if each.angular]
        return degrees(median(angles) if angles else usual), {}
    if in_files or isinstance(getattr(settings, name), str):
        listed = in_files or [
            e for e in (*network.observations, *network.vertical) if e.deviation == name
        ]
        kilometres = [((e.sighting and e.sighting.length) or 1e3) / 1e3 for e in listed]
        sigmas = [e.sigma / km**0.5 for e, km in zip(listed, kilometres, strict=True)]
        return median(sigmas or [0.0]), {}
    return getattr(settings, name) or 0.0, {}
