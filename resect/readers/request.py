"""One call's files, typed values and options become one survey."""

from collections.abc import Callable, Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple, TypeVar

from ..classical.figures.problems import Problem
from ..messages.errors import InputError, fault, located
from ..messages.message import Place, excerpt
from ..model.survey import (
    ANGLE,
    AZIMUTH,
    DIRECTION,
    DISTANCE,
    Choices,
    Observation,
    Progress,
    Survey,
)
from .arguments import Typed
from .draft import Defaults, Draft, Positional
from .text.angles import axes_named, unit_named
from .text.numbers import Numbers, angle_sigma, distance_sigma, small_length

_Value = TypeVar("_Value")


class Request(NamedTuple):
    files: Sequence[str] = ()
    lists: Sequence[str] = ()
    points: Sequence[Typed] = ()
    angles: Sequence[Typed] = ()
    directions: Sequence[Typed] = ()
    distances: Sequence[Typed] = ()
    azimuths: Sequence[Typed] = ()
    sides: Sequence[Typed] = ()
    exclude: Sequence[Typed] = ()
    near: Sequence[Typed] = ()
    head: Mapping[str, str] = MappingProxyType({})
    unit: str | None = None
    axes: str | None = None
    sigma: str | None = None
    sigma_distance: str | None = None
    centring: str | None = None
    scale: str | None = None
    precision: str = "prior"
    method: str | None = None
    encoding: str | None = None
    decimal_mark: str | None = None


def read_survey(request: Request, problem: Problem | None, progress: Progress) -> Survey:
    """For one of the five problems, or with None for any figures."""
    draft, picks = _read(request, progress)
    survey = draft.survey
    if draft.sides:
        raise fault(draft.sides[0].place, "sides belong to 'resect closure'. Use distances here.")
    if survey.faults and (problem or not survey.observations):
        raise InputError(survey.faults[0])
    if draft.angles and problem is None:
        raise fault(
            draft.angles[0].place,
            "'solve' needs each angle's points. Write -a AT:FROM:TO=VALUE or setups, "
            "or run the problem's own command, such as 'resect snellius'.",
        )
    if draft.angles and problem:
        _cast_angles(draft, problem, picks or list(draft.listed))
    for typed in request.exclude:
        draft.exclude(*typed.names)
    return draft.finish(picks)


def read_triangle(request: Request, progress: Progress) -> Survey:
    draft, _ = _read(request, progress)
    if draft.listed or draft.survey.observations:
        raise InputError(
            "closure takes only three sides and three angles, and no points or setups."
        )
    survey = draft.finish(())
    for index, (value, sigma, place) in enumerate(draft.sides):
        ends = "BCA"[index % 3], "CAB"[index % 3]
        survey.sides.append(Observation(DISTANCE, *ends, value, sigma, 0, *place))
    for index, (value, sigma, place) in enumerate(draft.angles):
        at, back, to = (("ABC" * 2)[index % 3 + step] for step in range(3))
        survey.observations.append(Observation(ANGLE, at, to, value, sigma, 0, *place, back))
    return survey


def read_choices(request: Request, survey: Survey) -> Choices:
    numbers = Numbers.typed_in(request.decimal_mark)
    near = {}
    for place, names, values in request.near:
        with located(place):
            near[names[0] if names else None] = survey.axes.to_plane(*map(numbers.length, values))
    scale = _option("--scale", request.scale, numbers.number, 1.0)
    if not 0.5 <= scale <= 2:
        raise InputError(f"--scale {request.scale}: give a factor near 1, such as 0.9996.")
    if request.precision not in ("prior", "posterior"):
        raise InputError(f"unknown precision '{request.precision}'. Use prior or posterior.")
    centring = _option("--centring", request.centring, small_length, 0.0)
    return Choices(request.method, near, centring, scale, request.precision == "posterior")


def _option(name: str, text: str | None, parse: Callable[[str], _Value], default: _Value) -> _Value:
    if text is None:
        return default
    with located(Place(name)):
        return parse(text)


def _defaults(request: Request) -> Defaults:
    usual = Defaults()
    unit = _option("--unit", request.unit, unit_named, None)
    if request.decimal_mark not in (None, ".", ","):
        raise InputError(f"unknown decimal mark '{request.decimal_mark}'. Use '.' or ','.")
    return Defaults(
        unit,
        _option("--axes", request.axes, axes_named, None),
        _option("--sigma", request.sigma, lambda text: angle_sigma(text, unit), usual.sigma),
        _option("--sigma-distance", request.sigma_distance, distance_sigma, usual.distance_sigma),
        request.decimal_mark,
    )


def _read(request: Request, progress: Progress) -> tuple[Draft, list[str]]:
    """The draft, and the names of the typed points in their order."""
    draft = Draft(_defaults(request))
    draft.survey.head.update(request.head)
    numbers = Numbers.typed_in(request.decimal_mark)
    picks = _typed_points(draft, request.points, numbers)
    if request.files or request.lists:
        _read_files(draft, request, progress)
    for typed, name in zip(request.points, picks, strict=True):
        if name in draft.spoilt:
            raise InputError(draft.spoilt[name])
        if name not in draft.listed:
            raise fault(
                typed.place,
                f"no coordinate list has the point '{excerpt(name)}'. "
                "Write NAME=X,Y, or give its list with --points.",
            )
    _typed_sights(draft, request, numbers)
    return draft, picks


def _read_files(draft: Draft, request: Request, progress: Progress) -> None:
    from os.path import realpath

    from .formats import read_source
    from .text.source import load

    # Lists come first: a GSI book's names, and a network's datum, depend on them.
    paths = [*request.lists, *request.files]
    if paths.count("-") > 1:
        raise InputError("standard input can be read only once. Give '-' once.")
    books = [realpath(path) for path in request.files]
    for path, real in zip(request.files, books, strict=True):
        if books.count(real) > 1:
            raise fault(Place(path), "is given twice, which would double its weight. Give it once.")
    names, axes_of_lists = [], 0
    for index, path in enumerate(paths):
        progress("reading", index, len(paths))
        source, as_list = load(path, request.encoding), index < len(request.lists)
        before = sum(map(len, draft.listed.values())) if as_list else 0
        read_source(draft, source, as_list)
        if as_list:
            axes_of_lists = len(draft.stated_axes)
            if sum(map(len, draft.listed.values())) == before:
                complaint = source.place().tell("has no coordinates. Give a list of id, x and y.")
                raise InputError(next(iter(draft.spoilt.values()), complaint))
        names.append(source.name)
    draft.survey.files = names[len(request.lists) :] + names[: len(request.lists)]
    draft.stated_axes = draft.stated_axes[axes_of_lists:] + draft.stated_axes[:axes_of_lists]


def _typed_points(draft: Draft, points: Sequence[Typed], numbers: Numbers) -> list[str]:
    taken = {typed.names[0] for typed in points if typed.names}
    picks = []
    for index, (place, names, values) in enumerate(points):
        name = names[0] if names else _free_name(chr(ord("A") + index % 15), taken)
        taken.add(name)
        picks.append(name)
        if values:
            with located(place):
                position = draft.default_axes("-p").to_plane(*map(numbers.length, values))
            draft.list_point(name, position, place)
    return picks


def _free_name(letter: str, taken: set[str]) -> str:
    names = (f"{letter}{number or ''}" for number in range(len(taken) + 1))
    return next(name for name in names if name not in taken)


def _typed_sights(draft: Draft, request: Request, numbers: Numbers) -> None:
    defaults = draft.defaults
    setups: dict[str, int] = {}
    groups = request.angles, request.directions, request.azimuths, request.distances
    for kind, group in zip((ANGLE, DIRECTION, AZIMUTH, DISTANCE), groups, strict=True):
        for place, names, (text,) in group:
            with located(place):
                value = numbers.distance(text) if kind == DISTANCE else draft.angle(text, None)
            if not names:
                draft.angles.append(Positional(value, defaults.sigma, place))
                continue
            if names[0] not in setups:
                setups[names[0]] = draft.new_setups()
            sigma = defaults.distance_sigma if kind == DISTANCE else defaults.sigma
            draft.observe(kind, names, value, sigma, setups[names[0]], place)
    for place, _, (text,) in request.sides:
        with located(place):
            side = numbers.distance(text)
        draft.add_side(side, defaults.distance_sigma, place)


def _cast_angles(draft: Draft, problem: Problem, known: list[str]) -> None:
    """Gives angles without names the roles that their order means."""
    name, count = problem.name, len(problem.angles)
    if draft.survey.observations:
        raise fault(
            draft.angles[0].place,
            "angles without names cannot be mixed with named observations. Write AT:FROM:TO=VALUE; "
            "'resect solve' takes more observations than one figure needs.",
        )
    surplus = (
        " For more, name them (-a AT:FROM:TO=VALUE) and run 'resect solve', which uses them all."
    )
    if len(draft.angles) != count:
        raise InputError(
            f"{name} needs {count} angles ({problem.angle_order}), but got {len(draft.angles)}."
            + (surplus if len(draft.angles) > count else " Give each with -a.")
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
    new = [_free_name(letter, set(draft.listed)) for letter in problem.new]
    name_of = dict(zip(problem.letters, known + new, strict=True))
    for letters, (value, sigma, place) in zip(problem.angles, draft.angles, strict=True):
        names = tuple(name_of[letter] for letter in letters)
        draft.observe(ANGLE, names, value, sigma, draft.new_setups(), place)
