"""Warns of a new point whose name differs from a known one's only in case, zeros or blanks."""

import re
from operator import attrgetter

from ..messages.message import Message, say
from ..model.solution import Solution

# Spreadsheets turn 1.10 into 1.1, and people write TP 1 for TP-1.
_LOOSE = re.compile(
    r"(?<=\d)[.,]0+$|(?<=[.,]\d)0+$|(?<=[.,]\d\d)0+$|(?<=[^\W\d])[\s_.-]+0*|(?<=[^\W\d])0+(?=\d)"
)


def similar_names(solution: Solution) -> list[Message]:
    """Returns a notice for each new point that may be a known one, spelt another way."""
    network = solution.network
    known = {name.casefold().lstrip("0"): name for name in network.known}
    pairs = {
        point.id: known[key]
        for point in solution.points
        if (key := point.id.casefold().lstrip("0")) in known and point.id not in network.known
    }
    # 1.1 and 1.10 may well be two points, so the known one must also have gone unused.
    idle = set(network.known).difference(map(attrgetter("to"), network.observations))
    if idle:
        idle.difference_update(map(attrgetter("at"), network.observations))
    if unused := {_plain(name): name for name in network.known if name in idle}:
        likely = {p.id: unused[key] for p in solution.points if (key := _plain(p.id)) in unused}
        used = {name for each in network.observations for name in each.names} if likely else ()
        pairs |= {name: other for name, other in likely.items() if other not in used}
    return [say("notice.namesake", name=name, known=other) for name, other in pairs.items()]


def _plain(name: str) -> str:
    return _LOOSE.sub("", name.casefold().lstrip("0")).replace(",", ".")
