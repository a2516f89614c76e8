"""Compares the levels, rises and falls that a file prints with those that its readings give."""

from ...messages.message import Message, Place, say
from ...model.levelling import LevelLine, StaffSight
from ..draft import Draft

_OWN_ROUNDING = 2e-4  # metres by which an instrument's levels may miss its readings


def slips(draft: Draft, line: LevelLine) -> dict[tuple[str, float, int], tuple[Message, float]]:
    """Returns, by point, reading and line, the slips that may lie in a reading. Others are told."""
    first, last = line.ends
    limit, doubts = max(1.6 * line.step, _OWN_ROUNDING * line.digital), {}
    closes = last.point == first.point or all(e.point in draft.listed for e in (first, last))
    base = before = None if first.level is None else 0.0  # printed less computed
    for setup, collimation in line.levels(first.level or 0.0):
        previous = setup.back
        for sight in (setup.back, *setup.sights):
            is_back = sight is setup.back
            printed = sight.collimation if is_back else sight.level
            own = collimation - (0.0 if is_back else sight.reading)
            rise, previous = previous.reading - sight.reading, sight
            misses = sight.rise is not None and not is_back and abs(sight.rise - rise) > limit
            told, gap = None, 0.0
            if printed is not None and not _is_benchmark(draft, sight, printed):
                offset = printed - own
                gap = min((abs(offset - e) for e in (base, before) if e is not None), default=0.0)
                if gap > limit:
                    key = "level.own_height" if line.digital else "level.slip"
                    told = say(key, name=sight.point, gap=gap, printed=printed)
                before, base = offset, offset if is_back or sight is setup.fore else base
            confirmed = sight.rise is not None and printed is not None and not (misses and told)
            if misses and not told:
                gap = abs((sight.rise or 0.0) - rise)
                told = say("level.rise", name=sight.point, gap=gap)
            if not told:
                continue
            told = Place(line.file, sight.line).tell(told)
            # One of the printed values agrees with the readings, or the misclosure will judge them.
            if not line.digital and (confirmed or closes):
                draft.warnings.append(told)
            else:
                doubts[sight.point, sight.reading, sight.line] = told, gap
    return doubts


def _is_benchmark(draft: Draft, sight: StaffSight, printed: float) -> bool:
    """A book may print a benchmark's true level, in place of the one that it has reached."""
    return any(each.height == printed for each in draft.listed.get(sight.point, ()))
