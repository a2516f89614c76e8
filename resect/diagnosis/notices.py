"""What is worth telling of a solution, though it casts no doubt on it."""

from math import hypot

from ..messages.message import Message, say
from ..model.deviations import DEFAULTS
from ..model.solution import Solution
from ..settings.table import Settings
from .similar_names import similar_names

_UNMOVED = 5e-5  # metres


def notices_of(solution: Solution, settings: Settings) -> list[Message]:
    """Returns the notices of moved control, similar names, widening, and idle options."""
    notices = _moved_control(solution) + similar_names(solution)
    if solution.widening != DEFAULTS:
        from .deviations import widening_notice

        notices += widening_notice(solution, settings)
    hinted = [name for name in solution.network.hints.near if name is not None]
    new = {point.id for point in solution.points} if hinted else ()
    if strays := [name for name in hinted if name not in new]:
        notices.append(say("notice.near_unused", names=strays))
    if settings.posterior and not any(each.sigma0 is not None for each in solution.adjustments):
        notices.append(say("notice.no_posterior"))
    return notices


def _moved_control(solution: Solution) -> list[Message]:
    sizes = {
        name: hypot(abs(shift.plane or 0), shift.height or 0)
        for name, shift in solution.shifts.items()
        if not solution.network.role(name).reported
    }
    if not sizes or sizes[farthest := max(sizes, key=sizes.__getitem__)] < _UNMOVED:
        return []
    return [say("notice.control_moved", name=farthest, size=sizes[farthest])]
