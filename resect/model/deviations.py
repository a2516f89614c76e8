"""Standard deviations that nobody stated, and how far they are widened to fit ordinary work."""

from typing import NamedTuple

from .observations import OF_CONTROL, Observation

CENTRING = "centring"
LENGTHS = (OF_CONTROL, CENTRING)  # the deviations that are no factors


class Widening(NamedTuple):
    """Factors on the deviations of observations, and metres for the control and the centring."""

    sigma: float = 1.0
    sigma_distance: float = 1.0
    sigma_zenith: float = 1.0
    sigma_levelling: float = 1.0
    sigma_control: float = 0.0
    centring: float = 0.0

    def factor(self, observation: Observation) -> float:
        """Returns the factor on an observation's deviation, which is 1 if that was stated."""
        name = observation.deviation
        return getattr(self, name) if observation.assumed and name != OF_CONTROL else 1.0

    def widened(self) -> list[str]:
        """Returns the names of the deviations that differ from their defaults."""
        return [
            name for name, usual in self._field_defaults.items() if getattr(self, name) != usual
        ]

    def joined(self, other: "Widening") -> "Widening":
        """Returns the wider of both for each deviation."""
        return Widening._make(map(max, self, other))


DEFAULTS = Widening()
ORDINARY = Widening(3.0, 2.0, 3.0, 5.0, 0.020, 0.003)  # the most that good work comes to
TYPICAL = Widening(1.4, 1.0, 1.4, 2.0, 0.007, 0.002)
