"""Leaves out the sights that the user names."""

from collections.abc import Sequence

from ..messages.errors import InputError
from ..messages.message import say
from ..model.kinds import DISTANCE, KINDS
from ..model.network import Network
from ..model.observations import Observation


def with_exclusions(network: Network, sights: Sequence[Sequence[str]]) -> Network:
    """Returns the network without these sights, each of which is a station and a target."""
    for at, to in sights:
        network = without_sight(network, at, to)
        if not any(_uses(each, at, to) for each in network.excluded):
            reverse = any(each.at == to and each.to == at for each in network.observations)
            cure = say("option.reverse", at=to, to=at) if reverse else say("option.both_names")
            raise InputError(say("option.no_sight", at=at, to=to, cure=cure))
    ordered = sorted(network.excluded, key=lambda e: (e.file, e.line, e.kind == DISTANCE))
    return network._replace(excluded=ordered)


def without_sight(network: Network, at: str, to: str) -> Network:
    """Returns the network with all observations of one sight among its excluded ones."""
    dropped = [each for each in (*network.observations, *network.vertical) if _uses(each, at, to)]
    expected, expected_heights = dict(network.expected), dict(network.expected_heights)
    for each in dropped:
        for name in each.names:
            own = expected_heights if KINDS[each.kind].vertical else expected
            own.setdefault(name, say("undetermined.excluded"))
    return network._replace(
        observations=[each for each in network.observations if not _uses(each, at, to)],
        vertical=[each for each in network.vertical if not _uses(each, at, to)],
        disagreements=[each for each in network.disagreements if not _uses(each[0], at, to)],
        excluded=[*network.excluded, *dropped],
        expected=expected,
        expected_heights=expected_heights,
    )


def _uses(observation: Observation, at: str, to: str) -> bool:
    return observation.at == at and to in (observation.to, observation.back)
