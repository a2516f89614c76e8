"""Levelling books: from, to, the height difference, and the length of the line."""

import re

from ...messages.message import say
from ...model.fieldbook import Column, Complaints
from .columns import Columns
from .damage import cut_short, spilt_rows
from .vocabulary import ANGLES

_IN_KILOMETRES = 10.0  # bare lengths that all lie below this are hardly metres


def is_levelling(columns: Columns) -> bool:
    """Returns whether a table holds levelled lines, and not sights with height differences."""
    others = [each for each in columns.having(*ANGLES, "slope") if each.filled]
    if others or not any(each.filled for each in columns.having("dh", "vd", "rise", "fall")):
        return False
    lengths = [each for each in columns.having("distance") if each.filled]
    if (
        not lengths
        or lengths[0].head.unit == "km"
        or re.search("(?i)len|l(ä|ae)nge", lengths[0].text)
    ):
        return True
    names = {name for each in columns.having("station", "target") for name in each.cells}
    known = [point for name in names for point in columns.draft.listed.get(name, ())]
    return bool(known) and all(point.position is None for point in known)


def read_levelling(columns: Columns) -> None:
    """Adds a table of levelled lines to the draft."""
    draft, table = columns.draft, columns.table
    start, end = columns.one("station"), columns.one("target", "id")
    rise, fall = columns.one("dh", "vd", "rise"), columns.one("fall")
    rise, fall = (
        (rise, fall) if rise or not fall else (fall._replace(cells=[""] * len(fall.cells)), fall)
    )
    if start is None or end is None or rise is None:
        raise columns.refuse(say("header.levelling"))
    length, deviation = columns.first("distance"), columns.first("sigma", "sz")
    numeric = [rise, length] if length else [rise]
    table.faults.update(spilt_rows(table, numeric))
    if cut := cut_short(table, numeric):
        if cut[1]:
            table.faults[len(table.lines) - 1] = cut[0]
        else:
            columns.ledger.tell(table.lines[-1], cut[0])
    rises, sigmas = columns.lengths(rise), columns.heights(deviation)
    if fall:
        rises = _less(rises, columns.lengths(fall), table.faults)
    lengths = columns.heights(length)
    if length and not length.head.unit and all(e is None or e < _IN_KILOMETRES for e in lengths):
        columns.ledger.tell(table.layout.head_line, say("notice.kilometres", head=length.text))
    if deviation and not deviation.head.unit and any(each and each > 0.2 for each in sigmas):
        columns.ledger.tell(table.layout.head_line, say("notice.sigma_unit", head=deviation.text))
        sigmas = columns.heights(None)

    draft.stated["heights"], unweighted = True, []
    for row, (at, to, value) in enumerate(zip(start.cells, end.cells, rises, strict=True)):
        place, metres = table.source.place(table.lines[row]), lengths[row]
        if not (at and to) or at == to or value is None or (metres or 0) < 0:
            table.faults.setdefault(row, say("row.levelling"))
        if row in table.faults or value is None:
            draft.faults.append(place.tell(table.faults[row]))
            for name in filter(None, (at, to)):
                cause = say("undetermined.refused", place=place.message())
                draft.expected_heights.setdefault(name, cause)
            continue
        unweighted += [place.line] * (not metres and not sigmas[row])
        draft.add_line((at, to), value, metres, draft.settings, place, sigmas[row])
    if unweighted:
        columns.ledger.tell(0, say("notice.no_length", lines=unweighted))


def _less(rises: Column, falls: Column, faults: Complaints) -> Column:
    """Returns each rise, or else its fall as a negative one, however that is signed."""
    pairs = list(zip(rises, falls, strict=True))
    faults |= {row: say("row.rise_and_fall") for row, pair in enumerate(pairs) if all(pair)}
    return [rise if fall is None or rise else -abs(fall) for rise, fall in pairs]
