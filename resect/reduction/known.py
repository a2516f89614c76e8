"""Settles the known points: one position a name, and a word on those that are in doubt."""

from ..messages.errors import InputError
from ..messages.message import say
from ..model.fieldbook import FieldBook, ListedPoint
from ..model.survey import Survey

_SAME_POINT = 0.01 + 1e-6  # metres
_MOST_COMPARED = 100  # entries of one name


def settle_known(field_book: FieldBook) -> None:
    survey, listed = field_book.survey, field_book.listed
    survey.known = {name: listed[name][0].position for name in (*field_book.picks, *listed)}
    repeated = [name for name, entries in listed.items() if len(entries) > 1]
    if not (repeated or field_book.spoilt or field_book.cautions):
        return
    used = {name for each in survey.observations for name in each.names}
    for name in repeated:
        _merge(survey, name, listed[name], name in used)
    for name, complaint in field_book.spoilt.items():
        if name in used:
            raise InputError(complaint)
        survey.notices.append(say("notice.row_skipped", what=complaint))
    survey.notices += [text for name, text in field_book.cautions.items() if name in used]


def _merge(survey: Survey, name: str, entries: list[ListedPoint], used: bool) -> None:
    distinct = {entry.position: entry.place for entry in reversed(entries)}
    positions = list(distinct)[:_MOST_COMPARED]
    gap, one, other = max(
        ((abs(a - b), a, b) for a in positions for b in positions), key=lambda pair: pair[0]
    )
    if gap <= _SAME_POINT:
        survey.known[name] = sum(entry.position for entry in entries) / len(entries)
        if gap or used:
            places = [entry.place.message() for entry in entries]
            survey.notices.append(say("notice.averaged", name=name, gap=gap, places=places))
    elif used:
        first, second = (place.message() for place in sorted([distinct[one], distinct[other]]))
        raise InputError(say("error.listed_twice", name=name, gap=gap, one=first, other=second))
