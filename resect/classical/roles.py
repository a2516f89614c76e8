"""Gives angles and sides without names the roles that their order means."""

from itertools import pairwise

from ..messages.errors import InputError, fault
from ..messages.message import excerpt
from ..model.fieldbook import Book, FieldBook, free_name
from ..model.kinds import ANGLE, DISTANCE, KINDS, PLANE_SIGHTS, SLOPE
from ..model.observations import Observation
from ..values.plane import wrapped
from .figures.problems import SNELLIUS, Problem

_ROUND_THE_HORIZON = 0.02  # radians by which angles that close it may miss


def cast_figure(field_book: FieldBook, problem: Problem | None) -> None:
    """For one of the five problems, or with None for any figures."""
    if field_book.sides:
        complaint = "sides belong to 'resect closure'. Use distances here."
        raise fault(field_book.sides[0].place, complaint)
    if field_book.angles and problem is None:
        raise fault(
            field_book.angles[0].place,
            "'solve' needs each angle's points. Write -a AT:FROM:TO=VALUE or setups, "
            "or run the problem's own command, such as 'resect snellius'.",
        )
    if field_book.angles and problem:
        _cast(field_book, problem)


def cast_triangle(field_book: FieldBook) -> None:
    if field_book.listed or field_book.measurements:
        raise InputError(
            "closure takes only three sides and three angles, and no points or setups."
        )
    setup = field_book.new_setups()
    for index, side in enumerate(field_book.sides):
        ends = "BCA"[index % 3], "CAB"[index % 3]
        field_book.survey.sides.append(side.named(DISTANCE, ends, setup))
    for index, angle in enumerate(field_book.angles):
        corner = ("ABC" * 2)[index % 3 :][:3]
        field_book.measurements.append(angle.named(ANGLE, corner, setup))


def _is_plane(entry: Book | Observation) -> bool:
    if isinstance(entry, Observation):
        return KINDS[entry.kind].plane
    return any(
        v is not None for kind in (*PLANE_SIGHTS, SLOPE) for v in entry.measures.get(kind, ())
    )


def _cast(field_book: FieldBook, problem: Problem) -> None:
    name, count = problem.name, len(problem.angles)
    known = field_book.picks or list(field_book.listed)
    known = [name for name in known if field_book.position(name) is not None]
    given, named = len(field_book.angles), any(map(_is_plane, field_book.measurements))
    if problem is SNELLIUS and given > count and _go_round(field_book, known, named):
        return _cast_round(field_book, known)
    if given != count:
        surplus = " Give further ones with their points, as -a AT:FROM:TO=VALUE."
        raise InputError(
            f"{name} needs {count} angles ({problem.angle_order}), but got {given}."
            + (surplus if given > count else " Give each with -a.")
        )
    if named and field_book.picks:  # the further points are those of the named observations
        known = known[: len(problem.known)]
    if len(known) != len(problem.known):
        raise InputError(
            f"{name} needs {len(problem.known)} known points ({' '.join(problem.known)}), but got "
            f"{len(known)}. Give them in order, with -p NAME=X,Y or, from a list, -p NAME."
        )
    if len(set(known)) < len(known):
        twice = max(known, key=known.count)
        raise InputError(
            f"the point '{excerpt(twice)}' is given twice. Give {len(known)} different ones."
        )
    new = [free_name(letter, set(field_book.listed)) for letter in problem.new]
    name_of = dict(zip(problem.letters, known + new, strict=True))
    for letters, angle in zip(problem.angles, field_book.angles, strict=True):
        names = tuple(name_of[letter] for letter in letters)
        field_book.measurements.append(angle.named(ANGLE, names, field_book.new_setups()))
    return None


def _go_round(field_book: FieldBook, known: list[str], named: bool) -> bool:
    """Whether the angles lead from point to point, and perhaps back to the first."""
    count, total = len(field_book.angles), sum(each.value for each in field_book.angles)
    if len(set(known)) < len(known):
        return False
    closes = count == len(known) and abs(wrapped(total)) < _ROUND_THE_HORIZON
    return closes or count == len(known) - 1 or (count < len(known) and named)


def _cast_round(field_book: FieldBook, known: list[str]) -> None:
    station = free_name("P", set(field_book.listed))
    for pair, angle in zip(pairwise([*known, known[0]]), field_book.angles, strict=False):
        field_book.measurements.append(
            angle.named(ANGLE, (station, *pair), field_book.new_setups())
        )
