"""One call's files, typed values and options become one field book."""

from collections.abc import Callable, Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple, TypeVar

from ..messages.errors import InputError, fault, located
from ..messages.message import Place, excerpt, say
from ..model.fieldbook import FieldBook, ListedPoint, Positional, free_name
from ..model.survey import ANGLE, AZIMUTH, DIRECTION, DISTANCE, Choices, Progress, Survey
from .arguments import Typed
from .draft import Defaults, Draft
from .text.angles import axes_named, unit_named
from .text.deviations import angle_sigma, distance_sigma, signed_length, small_length
from .text.lengths import Lengths, LengthUnits, length_unit_named, split_unit
from .text.numbers import Numbers, Written

TYPED = "-p/--distance"  # as the source of typed lengths
_Given = TypeVar("_Given")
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
    length_unit: str | None = None
    layout: str | None = None
    sigma: Written | None = None
    sigma_distance: Written | None = None
    centring: Written | None = None
    scale: Written | None = None
    constant: Written | None = None
    oriented: bool = False
    precision: str = "prior"
    method: str | None = None
    encoding: str | None = None
    decimal_mark: str | None = None


def read_field_book(request: Request, progress: Progress) -> FieldBook:
    draft = Draft(_defaults(request))
    draft.survey.head.update(request.head)
    typed = draft.lengths(Numbers.typed_in(), TYPED)
    _typed_points(draft, request.points, typed)
    if request.files or request.lists:
        _read_files(draft, request, progress)
    _typed_sights(draft, request, typed)
    field_book = draft.finish()
    for point, name in zip(request.points, draft.picks, strict=True):
        if name in draft.spoilt:
            raise InputError(draft.spoilt[name])
        if name not in draft.listed:
            raise fault(
                point.place,
                f"no coordinate list has the point '{excerpt(name)}'. "
                "Write NAME=X,Y, or give its list with --points.",
            )
    return field_book


def read_choices(request: Request, survey: Survey) -> Choices:
    numbers = Numbers.typed_in()
    lengths = Lengths(numbers, LengthUnits(survey.length_unit), None)
    near = {}
    for place, names, values in request.near:
        with located(place):
            near[names[0] if names else None] = survey.axes.to_plane(*map(lengths.length, values))
    scale = _option("--scale", request.scale, numbers.number, 1.0)
    if not 0.5 <= scale <= 2:
        raise InputError(f"--scale {request.scale}: give a factor near 1, such as 0.9996.")
    if request.precision not in ("prior", "posterior"):
        raise InputError(f"unknown precision '{request.precision}'. Use prior or posterior.")
    return Choices(
        method=request.method,
        near=near,
        centring=_option("--centring", request.centring, small_length, 0.0),
        scale=scale,
        constant=_option("--constant", request.constant, signed_length, 0.0),
        oriented=request.oriented,
        posterior=request.precision == "posterior",
    )


def _option(
    name: str, given: _Given | None, parse: Callable[[_Given], _Value], default: _Value
) -> _Value:
    if given is None:
        return default
    with located(Place(name)):
        return parse(given)


def _defaults(request: Request) -> Defaults:
    usual = Defaults()
    unit = _option("--unit", request.unit, unit_named, None)
    if request.decimal_mark not in (None, ".", ","):
        raise InputError(f"unknown decimal mark '{request.decimal_mark}'. Use '.' or ','.")
    return Defaults(
        unit=unit,
        axes=_option("--axes", request.axes, axes_named, None),
        sigma=_option("--sigma", request.sigma, lambda text: angle_sigma(text, unit), usual.sigma),
        distance_sigma=_option(
            "--sigma-distance", request.sigma_distance, distance_sigma, usual.distance_sigma
        ),
        decimal_mark=request.decimal_mark,
        length_unit=_option("--length-unit", request.length_unit, length_unit_named, None),
        layout=_option("--layout", request.layout, _layout_named, None),
    )


def _layout_named(text: str) -> str:
    letters = text.strip().upper()
    named = letters.replace("-", "")
    plane = set(named) - set("PZD")
    if len(set(named)) < len(named) or "P" not in named or plane not in ({"N", "E"}, {"X", "Y"}):
        raise InputError(say("error.layout", text=excerpt(text)))
    return letters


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

    def points() -> int:
        return sum(map(len, draft.listed.values())) + len(draft.commented)

    names, axes_of_lists = [], 0
    for index, path in enumerate(paths):
        progress("reading", index, len(paths))
        source, as_list = load(path, request.encoding), index < len(request.lists)
        before = points() if as_list else 0
        read_source(draft, source, as_list)
        if as_list:
            axes_of_lists = len(draft.stated_axes)
            if points() == before:
                complaint = source.place().tell("has no coordinates. Give a list of id, x and y.")
                raise InputError(next(iter(draft.spoilt.values()), complaint))
        names.append(source.name)
    draft.survey.files = names[len(request.lists) :] + names[: len(request.lists)]
    draft.stated_axes = draft.stated_axes[axes_of_lists:] + draft.stated_axes[:axes_of_lists]


def _typed_points(draft: Draft, points: Sequence[Typed], lengths: Lengths) -> None:
    taken = {typed.names[0] for typed in points if typed.names}
    bare = []
    for index, (place, names, values) in enumerate(points):
        name = names[0] if names else free_name(chr(ord("A") + index % 15), taken)
        taken.add(name)
        draft.picks.append(name)
        if values:
            with located(place):
                position = draft.default_axes("-p").to_plane(*map(lengths.length, values))
            draft.list_point(name, point := ListedPoint(position, place))
            bare += [point] * (not split_unit(str(values[0]))[1])
    draft.refuse_degrees(bare, typed=True)


def _typed_sights(draft: Draft, request: Request, lengths: Lengths) -> None:
    defaults = draft.defaults
    setups: dict[str, int] = {}
    groups = request.angles, request.directions, request.azimuths, request.distances
    for kind, group in zip((ANGLE, DIRECTION, AZIMUTH, DISTANCE), groups, strict=True):
        for place, names, (text,) in group:
            with located(place):
                if kind == DISTANCE:
                    value = lengths.distance(text)
                else:
                    value = draft.angle(text, None, bearing=kind == AZIMUTH)
            if not names:
                draft.angles.append(Positional(value, defaults.sigma, place))
                continue
            if names[0] not in setups:
                setups[names[0]] = draft.new_setups()
            sigma = defaults.distance_sigma if kind == DISTANCE else defaults.sigma
            draft.observe(kind, names, value, sigma, setups[names[0]], place)
    for place, _, (text,) in request.sides:
        with located(place):
            side = lengths.distance(text)
        draft.add_side(side, defaults.distance_sigma, place)
