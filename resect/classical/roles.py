"""Gives angles and sides without names the roles that their order means."""

from ..messages.errors import InputError, fault
from ..messages.message import excerpt
from ..model.fieldbook import Book, FieldBook, free_name
from ..model.kinds import ANGLE, DISTANCE, KINDS, PLANE_SIGHTS, SLOPE
from ..model.observations import Observation
from .figures.problems import Problem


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
    for index, (value, sigma, place) in enumerate(field_book.sides):
        ends = "BCA"[index % 3], "CAB"[index % 3]
        field_book.survey.sides.append(Observation.between(DISTANCE, ends, value, sigma, 0, place))
    for index, (value, sigma, place) in enumerate(field_book.angles):
        corner = ("ABC" * 2)[index % 3 :][:3]
        field_book.measurements.append(Observation.between(ANGLE, corner, value, sigma, 0, place))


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
    if any(map(_is_plane, field_book.measurements)):
        raise fault(
            field_book.angles[0].place,
            "angles without names cannot be mixed with named observations. Write "
            "AT:FROM:TO=VALUE; 'resect solve' takes more observations than one figure needs.",
        )
    surplus = (
        " For more, name them (-a AT:FROM:TO=VALUE) and run 'resect solve', which uses them all."
    )
    if (given := len(field_book.angles)) != count:
        raise InputError(
            f"{name} needs {count} angles ({problem.angle_order}), but got {given}."
            + (surplus if given > count else " Give each with -a.")
        )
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
    for letters, (value, sigma, place) in zip(problem.angles, field_book.angles, strict=True):
        names = tuple(name_of[letter] for letter in letters)
        angle = Observation.between(ANGLE, names, value, sigma, field_book.new_setups(), place)
        field_book.measurements.append(angle)
