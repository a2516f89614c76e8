"""One call's files, typed values and options become one field book."""

from collections.abc import Callable
from typing import TypeVar

from ..messages.errors import InputError, fault, located
from ..messages.message import Place, excerpt, say
from ..model.fieldbook import FieldBook, free_name
from ..model.survey import REFRACTION, Choices, Progress, Survey
from ..parsing.angles import axes_named, unit_named
from ..parsing.deviations import (
    angle_sigma,
    control_sigma,
    distance_sigma,
    mean_height,
    positive_length,
    refraction,
    signed_length,
    small_length,
)
from ..parsing.lengths import Lengths, LengthUnits, length_unit_named
from ..parsing.numbers import Numbers
from .arguments import Request
from .draft import Defaults, Draft
from .typed import typed_points, typed_sights, typed_zeniths

TYPED = "-p/--distance"  # as the source of typed lengths
_Given = TypeVar("_Given")
_Value = TypeVar("_Value")


def read_field_book(request: Request, progress: Progress) -> FieldBook:
    draft = Draft(_defaults(request))
    draft.survey.head.update(request.head)
    draft.settings = {key: True for key in ("heights", "spatial", "free") if getattr(request, key)}
    if request.zeniths:
        draft.settings["heights"] = True
    typed = draft.lengths(Numbers.typed_in(), TYPED)
    typed_points(draft, request.points, typed)
    if request.files or request.lists:
        _read_files(draft, request, progress)
    typed_sights(draft, request, typed)
    if request.zeniths or request.hi or request.ht:
        typed_zeniths(draft, request, typed)
    field_book = draft.finish()
    for point, name in zip(request.points, draft.picks, strict=True):
        if name in draft.spoilt:
            raise InputError(draft.spoilt[name])
        if name not in draft.listed:
            raise fault(
                point.place,
                say("option.unlisted", name=excerpt(name)),
            )
    return field_book


def read_choices(request: Request, field_book: FieldBook) -> Choices:
    survey, settings = field_book.survey, field_book.settings
    numbers = Numbers.typed_in()
    lengths = Lengths(numbers, LengthUnits(survey.length_unit), None)
    near = {}
    for place, names, values in request.near:
        with located(place):
            near[names[0] if names else None] = survey.axes.to_plane(*map(lengths.length, values))
    scale = _option("--scale", request.scale, numbers.number, 1.0)
    if not 0.5 <= scale <= 2:
        raise InputError(say("option.scale", value=request.scale))
    if request.precision not in ("prior", "posterior"):
        raise InputError(say("option.precision", text=request.precision))
    projection = None
    if code := request.crs or settings.get("crs"):
        from ..model.projection import Projection

        if scale != 1:
            raise InputError(say("crs.scale"))
        projection = Projection(code)
    height = _option("--mean-height", request.mean_height, mean_height, settings.get("mean_height"))
    if height is not None and not projection:
        raise InputError(say("crs.height_alone"))
    return Choices(
        projection=projection,
        mean_height=height,
        method=request.method,
        near=near,
        centring=_option("--centring", request.centring, small_length, 0.0),
        scale=scale,
        constant=_option("--constant", request.constant, signed_length, 0.0),
        oriented=request.oriented,
        heights=bool(settings.get("heights") or settings.get("spatial")),
        spatial=bool(settings.get("spatial")),
        free=bool(settings.get("free")),
        sigma_control=_option(
            "--sigma-control", request.sigma_control, control_sigma, settings.get("sigma_control")
        ),
        refraction=_option(
            "--refraction", request.refraction, refraction, settings.get("refraction", REFRACTION)
        ),
        posterior=request.precision == "posterior",
    )


def read_places(request: Request, survey: Survey) -> dict[str, complex]:
    lengths = Lengths(Numbers.typed_in(), LengthUnits(survey.length_unit), None)
    places: dict[str, complex] = {}
    taken = {*survey.known, *(name for each in request.places for name in each.names)}
    for place, names, values in request.places:
        name = names[0] if names else free_name("P", taken | places.keys())
        if name in places or name in survey.known:
            raise fault(place, say("plan.name_taken", name=name))
        with located(place):
            places[name] = survey.axes.to_plane(*map(lengths.length, values))
    return places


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
        raise InputError(say("option.decimal_mark", text=request.decimal_mark))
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
        zenith_sigma=_option(
            "--sigma-zenith", request.sigma_zenith, lambda text: angle_sigma(text, unit), None
        ),
        levelling_sigma=_option(
            "--sigma-levelling", request.sigma_levelling, positive_length, usual.levelling_sigma
        ),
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
    from .source import load

    # Lists come first: a GSI book's names, and a network's datum, depend on them.
    paths = [*request.lists, *request.files]
    if paths.count("-") > 1:
        raise InputError(say("file.input_twice"))
    books = [realpath(path) for path in request.files]
    for path, real in zip(request.files, books, strict=True):
        if books.count(real) > 1:
            raise fault(Place(path), say("file.twice"))

    def points() -> int:
        return sum(map(len, draft.listed.values())) + len(draft.commented)

    names, axes_of_lists = [], 0
    for index, path in enumerate(paths):
        progress("reading", index, len(paths))
        source, as_list = load(path, request.encoding), index < len(request.lists)
        if index == len(request.lists):
            draft.governing = set(draft.listed)
        before = points() if as_list else 0
        read_source(draft, source, as_list)
        if as_list:
            axes_of_lists = len(draft.stated_axes)
            if points() == before:
                complaint = source.place().tell(say("file.no_coordinates"))
                raise InputError(next(iter(draft.spoilt.values()), complaint))
        names.append(source.name)
        draft.survey.checksums[source.name] = source.checksum
    draft.survey.files = names[len(request.lists) :] + names[: len(request.lists)]
    draft.stated_axes = draft.stated_axes[axes_of_lists:] + draft.stated_axes[:axes_of_lists]
