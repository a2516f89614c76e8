"""Lines of levels, as a staff book or a digital level records them. Lengths are metres."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..messages.message import Message


class StaffSight(NamedTuple):
    """One reading of the staff, or the mean of several, and what its file has made of it."""

    point: str
    reading: float
    line: int
    length: float | None = None
    level: float | None = None  # as it is printed
    rise: float | None = None  # likewise, from the sight before
    collimation: float | None = None  # likewise, of a backsight
    doubt: tuple[Message, float] | None = None  # and by how much the reading may be wrong


class LevelSetup(NamedTuple):
    """One stand of the level."""

    back: StaffSight
    intermediates: Sequence[StaffSight] = ()
    fore: StaffSight | None = None

    @property
    def sights(self) -> list[StaffSight]:
        """The intermediate sights and the foresight."""
        return [*self.intermediates, *filter(None, [self.fore])]


class LevelLine(NamedTuple):
    """Setups of which each starts where the one before ends."""

    file: str
    setups: Sequence[LevelSetup]
    step: float  # the last digit of its readings
    start: float | None = None  # the height that was keyed in or printed for its first point
    closing: float | None = None  # likewise keyed in for its last
    digital: bool = False  # its levels are an instrument's, and its change points have numbers

    @property
    def complete(self) -> list[tuple[StaffSight, StaffSight]]:
        """The backsight and the foresight of each setup that has both."""
        return [(each.back, each.fore) for each in self.setups if each.fore]

    @property
    def ends(self) -> tuple[StaffSight, StaffSight]:
        """Its first backsight, and its last foresight."""
        first = self.setups[0].back
        return first, self.complete[-1][1] if self.complete else first

    def levels(self, start: float) -> Iterator[tuple[LevelSetup, float]]:
        """Yields each setup with its height of collimation, for this level of the first point."""
        for each in self.setups:
            yield each, start + each.back.reading
            start += each.back.reading - (each.fore.reading if each.fore else 0.0)
