"""Compares the units that a file's titles and comments name with those that it was read in."""

import re

from ..messages.message import say
from .draft import Draft
from .ledger import Ledger

_WORD = r"(?i)(?<![^\W\d_])(?:{})(?![^\W\d_])"
_FEET = _WORD.format("feet|ft|usft|ftus|survey foot")
_METRES = _WORD.format("in met(?:re|er)[sn]?")
_ANGLES = {
    "gon": _WORD.format("gons?|neugrad"),
    "deg": _WORD.format("decimal degrees|dezimalgrad"),
    "dms": _WORD.format(r"dms|d+\.mm\.?ss|degrees,? minutes"),
}
_DEGREES = _WORD.format("in degrees|altgrad")


def close(draft: Draft, ledger: Ledger) -> None:
    """Adds what a file's ledger has left to tell, and a warning if a title names another unit."""
    draft.notices += ledger.close()
    source, units = ledger.source, draft.length_units
    if source.name in units.bare:
        feet, metres = (_first(ledger, pattern) for pattern in (_FEET, _METRES))
        if feet and not units.stated:
            draft.notices.append(source.place(feet).tell(say("notice.title_feet")))
        elif metres and not feet and units.stated not in (None, "m"):
            told = say("title.other_length", unit=units.stated)
            draft.warnings.append(source.place(metres).tell(told))

    lines = {unit: line for unit, form in _ANGLES.items() if (line := _first(ledger, form))}
    if not lines.keys() - {"gon"} and (line := _first(ledger, _DEGREES)):
        lines |= {"deg": line, "dms": line}
    if lines and ledger.bare_angles and (read := draft.defaults.unit) and read not in lines:
        unit, line = next(iter(lines.items()))
        told = say("title.other_angle", unit=unit, read=read)
        draft.warnings.append(source.place(line).tell(told))


def _first(ledger: Ledger, pattern: str) -> int | None:
    return next((line for line, text in ledger.remarks.items() if re.search(pattern, text)), None)
