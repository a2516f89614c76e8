"""What to try where points stay unsolved. Each changes the survey, and says what it did.

None means that there is nothing more to try.
"""

from collections.abc import Sequence

from ..messages.message import Message, say
from ..model.kinds import AZIMUTH, DIRECTION, DISTANCE, PLANE_SIGHTS
from ..model.observations import Observation
from ..model.solution import AMBIGUOUS, SUSPECT, UNSOLVED, Solution
from ..model.survey import Choices, Survey
from ..model.ties import by_setup
from ..reduction.exclusion import drop_sight
from .instrument_control import instrument_control, read_as_bearings

_ON_THE_MARK = 0.05  # metres; no telescope focuses nearer, so a direction to it means nothing
_MOST_TRIED = 12  # sights of one station


def station_records(survey: Survey, solution: Solution, _: Choices) -> list[Message] | None:
    """The coordinates that the instrument held for a station."""
    if not survey.station_records:
        return None
    unsolved = {point.id for point in solution.points if point.status == UNSOLVED}
    if records := {name: at for name, at in survey.station_records.items() if name in unsolved}:
        survey.known.update(records)
        return [say("notice.station_records", names=list(records))]
    return None


def stations_on_marks(survey: Survey, solution: Solution, _: Choices) -> list[Message] | None:
    """A free station may stand over one of its known points, and have a reading for it."""
    own: dict[str, list[Observation]] = {
        point.id: [] for point in solution.points if point.status in (UNSOLVED, SUSPECT)
    }
    own |= {e.at: [] for part in solution.failed_parts for e in part if e.at not in survey.known}
    for each in survey.observations if own else ():
        if (
            each.at in own
            and each.kind in PLANE_SIGHTS
            and all(name in survey.known for name in each.names[1:])
        ):
            own[each.at].append(each)
    notices = []
    for station, observations in own.items():
        if found := _mark_below(survey, station, observations):
            survey.excluded += drop_sight(survey, station, found[0])
            notices.append(say("notice.on_mark", name=station, mark=found[0], gap=found[1]))
    return notices or None


def _mark_below(
    survey: Survey, station: str, observations: Sequence[Observation]
) -> tuple[str, float] | None:
    far = {each.to for each in observations if each.kind == DISTANCE and each.value > _ON_THE_MARK}
    marks = [name for name in dict.fromkeys(each.to for each in observations) if name not in far]
    for mark in marks[:_MOST_TRIED] if len(observations) > 3 else ():
        from ..approximation.graph import Graph
        from ..approximation.start import Hints, find_start

        others = Graph([each for each in observations if mark not in each.names])
        position = find_start(others, survey.known, Hints({}, {})).approximation.positions
        if (
            station in position
            and (gap := abs(position[station] - survey.known[mark])) < _ON_THE_MARK
        ):
            return mark, gap
    return None


def bearings_as_read(survey: Survey, solution: Solution, choices: Choices) -> list[Message] | None:
    """With --oriented, the readings of a setup that nothing orients become bearings."""
    if not choices.oriented and not any(survey.oriented.values()):
        return None
    open_points = {each.id for each in solution.points if each.status in (UNSOLVED, AMBIGUOUS)}
    setups = by_setup(survey.observations)
    chosen, stranded = set(), []
    for setup, own in setups.items():
        station, sighted = own[0].at, {each.to for each in own if each.kind == DIRECTION}
        if not sighted or not survey.oriented.get(own[0].file, choices.oriented):
            continue
        if station in open_points:
            stranded += [setup] * (not sighted <= open_points)
            continue
        if sighted <= open_points and not any(e.kind == AZIMUTH and e.to in sighted for e in own):
            chosen.add(setup)
        # Its polar points will follow, and may orient later setups.
        open_points -= sighted & {each.to for each in own if each.kind == DISTANCE}
    if not (chosen := chosen or set(stranded[:1])):
        return None
    survey.turns |= dict.fromkeys(chosen, 0.0)
    read_as_bearings(survey, dict.fromkeys(chosen, 0.0))
    return []


FALLBACKS = (stations_on_marks, station_records, instrument_control, bearings_as_read)
