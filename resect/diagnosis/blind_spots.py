"""What no test can see, however well the observations agree."""

from collections import defaultdict

from ..messages.message import Message, say
from ..model.kinds import DIRECTION
from ..model.solution import Solution


def blind_spots(solution: Solution) -> list[Message]:
    """Returns notes on shots after a setup's last check, and on stations that may be mirrored."""
    if not solution.adjustments:
        return []
    free = {point.id for point in solution.points if point.figure == "free-station"}
    late: dict[int, list[str]] = {}  # by setup
    anchors: dict[str, set[str]] = defaultdict(set)
    for row in (row for each in solution.adjustments for row in each.residuals):
        sight = row.observation
        if sight.kind != DIRECTION:
            continue
        is_known = sight.to in solution.network.known
        if is_known or row.standardised is not None:
            late.pop(sight.setup, None)
            if sight.at in free:
                anchors[sight.at].add(sight.to)
        else:
            late.setdefault(sight.setup, []).append(sight.to)
    polar = {point.id for point in solution.points if point.figure == "polar"}
    shots = [name for names in late.values() for name in names if name in polar]
    mirrored = [name for name, targets in anchors.items() if len(targets) == 2]
    spots = {"blind.late_shots": shots, "blind.mirror": mirrored}
    return [say(key, names=names) for key, names in spots.items() if names]
