"""Who sights whom, and which distances are known: a network as seen from each of its points."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from ..model.kinds import DISTANCE
from ..model.observations import Observation
from ..model.ties import bundles


class Graph:
    """A network's observations, indexed by the points that they name."""

    def __init__(self, observations: Sequence[Observation]) -> None:
        self.observations = observations
        self.bundles = bundles(observations)
        self.own: dict[str, list[int]] = defaultdict(list)  # the bundles measured at a point
        self.seen_in: dict[str, list[int]] = defaultdict(list)
        self.lengths: dict[str, dict[str, Observation]] = defaultdict(dict)
        for number, bundle in enumerate(self.bundles):
            self.own[bundle.at].append(number)
            for target in bundle.sights:
                self.seen_in[target].append(number)
        for observation in observations:
            if observation.kind == DISTANCE:
                self.lengths[observation.at].setdefault(observation.to, observation)
                self.lengths[observation.to].setdefault(observation.at, observation)
        self._touching: dict[str, list[int]] = {}

    def neighbours(self, name: str) -> Iterator[str]:
        """The points at the other end of its sights, some of them more than once."""
        yield from self.lengths[name]
        for number in self.own[name]:
            yield from self.bundles[number].sights
        for number in self.seen_in[name]:
            yield self.bundles[number].at

    def about(self, names: Iterable[str]) -> list[Observation]:
        """The observations that name any of these points, in their own order."""
        if not self._touching:
            for index, observation in enumerate(self.observations):
                for name in observation.names:
                    self._touching.setdefault(name, []).append(index)
        indices = {index for name in names for index in self._touching.get(name, ())}
        return [self.observations[index] for index in sorted(indices)]
