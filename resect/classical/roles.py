"""Gives angles and sides without names the roles that their order means."""

from collections.abc import Sequence
from itertools import count, cycle, pairwise

from ..messages.errors import InputError, fault
from ..messages.message import excerpt
from ..model.fieldbook import Book, FieldBook, free_name
from ..model.kinds import ANGLE, DISTANCE, KINDS, PLANE_SIGHTS, SLOPE
from ..model.observations import Observation
from ..values.plane import wrapped
from .figures.problems import SNELLIUS, Problem

_ROUND_THE_HORIZON = 0.02  # radians by which angles that close it may miss


def cast_figure(field_book: FieldBook, problem: Problem | None) -> FieldBook:
    """Returns the field book with names for a problem's angles. None stands for any figures."""
    if field_book.sides:
        complaint = "sides belong to 'resect closure'. Use distances here."
        raise fault(field_book.sides[0].place, complaint)
    if not field_book.angles:
        return field_book
    if problem is None:
        raise fault(
            field_book.angles[0].place,
            "'solve' needs each angle's points. Write -a AT:FROM:TO=VALUE or setups, "
            "or run the problem's own command, such as 'resect snellius'.",
        )
    setups = count(field_book.last_setup + 1)
    corners = zip(field_book.angles, _corners(field_book, problem), strict=False)
    return _with(field_book, [angle.named(ANGLE, names, next(setups)) for angle, names in corners])


def cast_triangle(field_book: FieldBook) -> FieldBook:
    """Returns the field book with its sides and angles as those of a triangle A, B, C."""
    if field_book.listed or field_book.measurements:
        raise InputError(
            "closure takes only three sides and three angles, and no points or setups."
        )
    setup = field_book.last_setup + 1
    sides = zip(field_book.sides, cycle(("BC", "CA", "AB")), strict=False)
    angles = zip(field_book.angles, cycle(("ABC", "BCA", "CAB")), strict=False)
    named = [side.named(DISTANCE, ends, setup) for side, ends in sides]
    return _with(field_book, named + [angle.named(ANGLE, names, setup) for angle, names in angles])


def _with(field_book: FieldBook, named: Sequence[Observation]) -> FieldBook:
    last_setup = max((each.setup for each in named), default=field_book.last_setup)
    measurements = [*field_book.measurements, *named]
    return field_book._replace(
        measurements=measurements, angles=(), sides=(), last_setup=last_setup
    )


def _is_plane(entry: Book | Observation) -> bool:
    if isinstance(entry, Observation):
        return KINDS[entry.kind].plane
    return any(
        v is not None for kind in (*PLANE_SIGHTS, SLOPE) for v in entry.measures.get(kind, ())
    )


def _corners(field_book: FieldBook, problem: Problem) -> list[tuple[str, ...]]:
    """Returns the station, backsight and target of each angle, in their order."""
    name, needed = problem.name, len(problem.angles)
    known = field_book.picks or list(field_book.listed)
    known = [name for name in known if field_book.position(name) is not None]
    given, named = len(field_book.angles), any(map(_is_plane, field_book.measurements))
    if problem is SNELLIUS and given > needed and _go_round(field_book, known, named):
        station = free_name("P", field_book.listed)
        return [(station, *pair) for pair in pairwise([*known, known[0]])]
    if given != needed:
        surplus = " Give further ones with their points, as -a AT:FROM:TO=VALUE."
        raise InputError(
            f"{name} needs {needed} angles ({problem.angle_order}), but got {given}."
            + (surplus if given > needed else " Give each with -a.")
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
    new = [free_name(letter, field_book.listed) for letter in problem.new]
    name_of = dict(zip(problem.letters, known + new, strict=True))
    return [tuple(name_of[letter] for letter in letters) for letters in problem.angles]


def _go_round(field_book: FieldBook, known: list[str], named: bool) -> bool:
    """Whether the angles lead from point to point, and perhaps back to the first."""
    given, total = len(field_book.angles), sum(each.value for each in field_book.angles)
    if len(set(known)) < len(known):
        return False
    closes = given == len(known) and abs(wrapped(total)) < _ROUND_THE_HORIZON
    return closes or given == len(known) - 1 or (given < len(known) and named)
