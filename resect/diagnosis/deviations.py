"""Words for widened deviations, and the options that would state them."""

from collections.abc import Sequence
from math import ceil, floor, hypot, log10
from statistics import median

from ..messages.message import Message, say
from ..model.deviations import LENGTHS, Widening
from ..model.network import Network
from ..model.observations import OF_ANGLES, OF_DISTANCES, OF_ZENITHS, Observation
from ..model.solution import Solution
from ..settings.table import OPTIONS, Settings
from ..values.angles import ARC_SECOND, MGON
from .hypothesis import DEVIATIONS

_OF_ANGLE = (OF_ANGLES, OF_ZENITHS)


def described(
    widening: Widening, observations: Sequence[Observation], network: Network, settings: Settings
) -> tuple[list[Message], str]:
    """Returns the words for each widened deviation, and the options that state them all."""
    parts, options = [], []
    for name in widening.widened():
        size: Message | str
        grown = getattr(widening, name)
        own = [each for each in observations if each.deviation == name]
        own = [each for each in own if each.assumed] or own
        if name in _OF_ANGLE:
            angles = [each.sigma * each.rounds**0.5 for each in own if each.angular]
            usual = settings.sigma if name == OF_ANGLES else settings.zenith_sigma
            sigma = grown * (median(angles) if angles and not own[0].assumed else usual)
            size, text = say("size.angle", size=sigma), _angle_option(sigma, settings.unit)
        elif name == OF_DISTANCES:
            stated = max(network.distance_sigmas, default=(median(e.sigma for e in own), 0.0))
            constant, relative = settings.sigma_distance if own[0].assumed else stated
            size = text = f"{_rounded_up(constant * grown * 1e3):g}mm" + (
                f"+{_rounded_up(relative * grown * 1e6):g}ppm" if relative else ""
            )
        else:
            before = getattr(settings, name) if isinstance(getattr(settings, name), float) else 0.0
            metres = hypot(before, grown) if name in LENGTHS else before * grown
            size, text = say("size.length", size=metres), f"{_rounded_up(metres * 1e3):g}mm"
        parts.append(say(f"widened.{name}", size=size))
        options.append(f"{OPTIONS[name].flag} {text}")
    return parts, " ".join(options)


def _angle_option(sigma: float, unit: str) -> str:
    if unit in ("deg", "dms"):
        return f"{_rounded_up(sigma / ARC_SECOND):g}s"
    return f"{_rounded_up(sigma / MGON):g}mgon"


def _rounded_up(value: float) -> float:
    step = 10.0 ** (floor(log10(value or 1)) - 1)
    return ceil(value / step - 1e-6) * step


def widening_notice(solution: Solution, settings: Settings) -> list[Message]:
    """Returns the one notice of what has been widened, unless a finding asks for still more."""
    causes = (cause for each in solution.evidence for cause in each.causes)
    if any(each.kind == DEVIATIONS for each in causes):
        return []
    network = solution.network
    observations = [*network.observations, *network.vertical]
    parts, options = described(solution.widening, observations, network, settings)
    return [say("notice.widened", parts=parts, options=options)]
