"""From lines on the grid back to what an instrument measures on the ground."""

from collections.abc import Mapping, Sequence
from statistics import fmean
from typing import NamedTuple

from ..messages.message import Message
from ..model.network import Network
from ..settings.table import Settings


class End(NamedTuple):
    """One end of a line."""

    name: str
    position: complex
    height: float | None


class OnTheGround(NamedTuple):
    """A line of the grid as an instrument would measure it."""

    distance: float | None  # None where it is the grid's
    arc_to_chord: float = 0.0


def on_the_ground(
    network: Network,
    settings: Settings,
    lines: Sequence[tuple[End, End]],
    setups: Sequence[int] = (),
) -> tuple[list[OnTheGround], list[Message]]:
    """Returns each line as it is measured, and notices. Its setup may have a scale of its own."""
    lengths = [abs(end.position - start.position) for start, end in lines]
    if not settings.crs:
        own: Mapping[int, float] = {
            n: e.scale for n, e in network.occupations.items() if settings.scale == 1
        }
        scales = [own.get(setup, settings.scale) for setup in setups] or [settings.scale] * len(
            lines
        )
        return [
            OnTheGround(None if k == 1 else s / k) for s, k in zip(lengths, scales, strict=True)
        ], []
    from .grid import assumed_height, usual_height

    ends = [end for line in lines for end in line]
    known = [end.height for end in ends if end.height is not None]
    usual = (
        fmean(known)
        if known and settings.mean_height is None
        else usual_height(network, settings, ())
    )
    lacking = list({e.name: None for e in ends if e.height is None})
    found = settings.crs.lines([e.position for e in ends[::2]], [e.position for e in ends[1::2]])
    heights = [fmean(usual if end.height is None else end.height for end in line) for line in lines]
    return [
        OnTheGround(length / line.scale * (1 + height / line.radius), line.arc_to_chord)
        for length, line, height in zip(lengths, found, heights, strict=True)
    ], assumed_height(network, settings, lacking, usual)
