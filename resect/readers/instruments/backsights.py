"""Compares what a file says twice of a setup: its backsight's azimuth, and its station's height."""

from math import pi

from ...model.instrument import WrongBacksight
from ...values.angles import ARC_SECOND
from ...values.plane import bearing, wrapped
from ..draft import Draft
from .log import Log, Setup

_SAME_AZIMUTH = 15 * ARC_SECOND
_TRIPOD = 0.3, 2.5  # metres between a mark and the telescope above it


def wrong_backsight(draft: Draft, log: Log, setup: Setup) -> WrongBacksight | None:
    """Returns the backsight if its stated azimuth contradicts the file's own coordinates."""
    keyed = log.keyed_azimuths.get((setup.station, setup.backsight))
    stated = keyed if setup.azimuth is None else setup.azimuth
    if stated is None or not setup.held_line or setup.measured_azimuth:
        return None
    line, slack = setup.held_line

    def fits(line: complex) -> bool:
        limit = max(_SAME_AZIMUTH, 2 * slack / abs(line)) if line else pi
        return bool(abs(wrapped(stated - bearing(line))) <= limit)

    # Where every azimuth is zero, they only fill the form.
    if fits(line) or not (stated or any(each.azimuth for each in log.setups)):
        return None
    start, end = draft.position(setup.station), draft.position(setup.backsight)
    start = setup.stood.position if start is None and setup.stood else start
    if start is not None and end is not None and fits(end - start):
        return None  # the user's list has mended it
    return WrongBacksight(setup.backsight, stated, bearing(line))


def telescope_above_mark(draft: Draft, setup: Setup) -> float | None:
    """Returns the true hi of a setup that has 0 for it, and its telescope's height as its own."""
    marks = (each.height for each in draft.listed.get(setup.station, ()))
    mark = next((each for each in marks if each is not None), None)
    if mark is None or not setup.stood or setup.stood.height is None:
        return None
    above = setup.stood.height - mark
    floats = _TRIPOD[0] < above < _TRIPOD[1] and all(shot.hi == 0 for shot in setup.shots)
    return above if floats else None
