"""Counts what each file has given."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from ..messages.errors import InputError
from ..messages.message import Message, excerpt, say
from ..model.fieldbook import Book, FieldBook
from ..model.inputs import InputFile
from ..model.observations import NO_SETUP, Observation
from ..model.points import ListedPoint
from ..parsing.lengths import mixed_units
from ..settings.table import Settings


def counted(
    inputs: Sequence[InputFile],
    measurements: Sequence[Book | Observation],
    listed: Mapping[str, Sequence[ListedPoint]],
) -> list[InputFile]:
    """Returns the files with their numbers of setups, sights and known points."""
    setups, sights, single = Counter[str](), Counter[str](), dict[str, set[tuple[Any, ...]]]()
    for each in measurements:
        if isinstance(each, Book):
            setups[each.file] += len(set(each.setups))
            sights[each.file] += len(each.lines)
        else:  # the direction and the distance to one target are one sight
            key = each.number if each.setup == NO_SETUP else each.names
            single.setdefault(each.file, set()).add((each.setup, key))
    for file, own in single.items():
        setups[file] += len({setup for setup, _ in own} - {NO_SETUP})
        sights[file] += len(own)
    points = Counter(file for own in listed.values() for file in {e.place.file for e in own})
    return [
        each._replace(
            setups=each.setups or setups[each.file],
            sights=each.sights or sights[each.file],
            points=points[each.file],
        )
        for each in inputs
    ]


def check_stated_columns(settings: Settings, inputs: Sequence[InputFile]) -> None:
    """Refuses an entry of --columns that no table has taken up."""
    heads = [column.head for each in inputs for column in each.columns]
    widest = max((len(each.columns) for each in inputs), default=0)
    for head, _ in settings.columns:
        if head.casefold() not in map(str.casefold, heads) and not (
            head.isdigit() and 0 < int(head) <= widest
        ):
            heads = [f"'{excerpt(each)}'" for each in dict.fromkeys(heads) if each] or ["–"]
            raise InputError(say("option.no_column", head=excerpt(head), heads=heads))


def units_apart(survey: FieldBook, second: FieldBook, settings: Settings) -> list[Message]:
    """Returns a notice if a second list's unit of length is at odds with the survey's."""
    feet = {**survey.in_feet, **second.in_feet}
    if not feet or (survey.in_feet.keys() == second.in_feet.keys()):
        return []
    stated = settings.length_unit if "length_unit" in settings.origins else None
    return mixed_units(stated, [*survey.bare_lengths, *second.bare_lengths], feet)
