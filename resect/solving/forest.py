"""Points that lines join one by one, to find the loop that each further line closes."""

from collections import defaultdict

GROUND = ""  # the node that all known points are tied to


class Forest:
    """Points and the lines between them so far."""

    def __init__(self) -> None:
        self.steps: dict[str, list[str]] = defaultdict(list)
        self._leader: dict[str, str] = {}

    def find(self, name: str) -> str:
        """Returns the point that stands for all that are joined to this one."""
        leader = self._leader
        while (above := leader.setdefault(name, name)) != name:
            leader[name] = name = leader[above]
        return name

    def join(self, one: str, other: str) -> None:
        """Adds a line."""
        self._leader[self.find(other)] = self.find(one)
        self.steps[one].append(other)
        self.steps[other].append(one)

    def way(self, start: str, end: str) -> list[str]:
        """Returns the points along the way with the fewest lines, with both its ends."""
        came, queue = {start: start}, [start]
        for name in queue:
            if end in came:
                break
            fresh = [each for each in self.steps[name] if each not in came]
            came |= dict.fromkeys(fresh, name)
            queue += fresh
        way = [end]
        while way[-1] != start:
            way.append(came[way[-1]])
        return way[::-1]
