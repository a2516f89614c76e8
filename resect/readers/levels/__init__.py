"""Lines of levels, from staff books and digital levels, as height differences and benchmarks."""

from collections.abc import Sequence

from ...messages.message import Place, say
from ...model.levelling import LevelLine
from ...model.network import Disagreement
from ..draft import Draft
from .names import with_own_names
from .own_heights import list_own_heights
from .slips import slips

_SETUP = 250.0  # metres of levelling that a setup without lengths counts as


def add_levelling(draft: Draft, lines: Sequence[LevelLine]) -> None:
    """Adds one file's lines to the draft, once the user's own benchmarks are read."""
    draft.stated["heights"] = True

    def add() -> None:
        named = with_own_names(draft, lines)
        list_own_heights(draft, named)
        for line in named:
            _add_line(draft, line)

    draft.defer(add)


def _add_line(draft: Draft, line: LevelLine) -> None:
    draft.levellings.append(line)
    settings, doubts = draft.settings, slips(draft, line)
    measured = all(back.length is not None and fore.length for back, fore in line.complete)
    if settings.tolerance_levelling and not measured:
        draft.notices.append(Place(line.file).tell(say("level.no_lengths")))
    for setup in line.setups:
        back = setup.back
        for sight in setup.sights:
            if sight.point == back.point:
                continue  # a check on the backsight's own mark
            length = (back.length or 0.0) + (sight.length or back.length or 0.0) if measured else 0
            ends, place = (back.point, sight.point), Place(line.file, sight.line)
            rise = back.reading - sight.reading
            made = draft.add_line(ends, rise, length, settings, place, counts_as=_SETUP)
            own = back.doubt, doubts.get(back[:3]), sight.doubt, doubts.get(sight[:3])
            draft.disagreements += [Disagreement(made, *each) for each in own if each]
