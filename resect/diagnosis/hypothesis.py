"""A possible cause of a contradiction, which may or may not fit.

It is a second reading of the input, or the errors that it would put into the observations, or both.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from math import inf
from types import MappingProxyType
from typing import NamedTuple

from ..messages.message import Message
from ..model.kinds import COORDINATE_KINDS
from ..model.observations import Observation

SIGHT, CONTROL, NAMES, SAME_NAME = "sight", "control", "names", "same-name"
ORIENTATION, FACE, DEVIATIONS = "orientation", "face", "deviations"
AXES, ANGLE_UNIT, LENGTH_UNIT = "axes", "angle-unit", "length-unit"
SLOPE, SCALE, CONSTANT = "slope", "scale", "constant"
WRONG_HI, WRONG_HT, INDEX = "instrument-height", "target-height", "index"
WHOLE_SURVEY = (AXES, ANGLE_UNIT, LENGTH_UNIT, SLOPE, SCALE, CONSTANT)


class TrialResult(NamedTuple):
    """The adjustment under a hypothesis."""

    positions: Mapping[str, complex]
    errors: Mapping[Observation, float]  # by how much each observation left out is too large
    zeros: Mapping[int, float]  # of the setups' circles
    sizes: Sequence[float] = ()  # of the hypothesis's columns, where it was fitted by them


class Claim(NamedTuple):
    """What a hypothesis says is wrong, by how much, and what to do about it."""

    what: Message  # a noun phrase
    advice: Message
    size: float | None = None
    angular: bool = False


class Hypothesis(NamedTuple):
    """One possible cause, as a change of the observations or of the known points."""

    cause: str
    points: Sequence[str]
    claim: Callable[[TrialResult], Claim | None]  # None where the fit belies it
    freedom: int = 0  # the most redundancy that it may use up
    rarity: float = 0.0  # as an amount of χ², against the commonest cause
    left_out: frozenset[Observation] = frozenset()
    changed: Mapping[Observation, Observation] = MappingProxyType({})
    released: str | None = None  # a known point that counts as new
    doubted: Sequence[str] = ()  # points that stay in doubt however well it fits
    between_checks: Sequence[str] = ()  # those of them that may lie on either side of a turn
    twin: str | None = None  # the name that it gives to a second point
    # For each of its unknown sizes, by how much a size of 1 makes each observation too large.
    columns: Sequence[Mapping[Observation, float]] = ()
    largest: float = inf  # the size of a single column beyond which it is far-fetched

    def concerns(self, observation: Observation) -> bool:
        """Returns whether it drops or changes an observation, or moves one of its ends."""
        changes = observation in self.left_out or observation in self.changed
        return changes or self.released in observation.names

    def applied(self, observations: Iterable[Observation]) -> list[Observation]:
        """Returns the observations as it would have them."""
        if self.released:
            observations = (
                each
                for each in observations
                if each.kind not in COORDINATE_KINDS or each.at != self.released
            )
        return (
            [self.changed.get(each, each) for each in observations]
            if self.changed
            else list(observations)
        )
