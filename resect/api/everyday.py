"""The functions of the everyday computations."""

from collections.abc import Iterable, Mapping, Sequence
from numbers import Real
from typing import Any, Unpack

from ..messages.errors import InputError
from ..messages.message import Place
from ..model.results import Result, _from_record
from ..readers.arguments import Request, Typed
from ..reports.writers.as_json import record
from ..running import run
from .keywords import (
    Known,
    ListOptions,
    Path,
    Points,
    SurveyOptions,
    build_request,
    paths,
    typed_points,
    with_known,
)


def _result(command: str, request: Request, protocol: bool) -> Result:
    return _from_record(record(run(command, request, protocol)))


def _along(command: str, points: Known, names: Iterable[str], options: ListOptions) -> Request:
    request = with_known(build_request(command, options, ListOptions), points)
    picks = [Typed(Place(f"names[{at}]"), (str(name),), ()) for at, name in enumerate(names)]
    if picks and request.points:
        given = {each.names: each for each in request.points}
        picks = [given.pop(each.names, each) for each in picks]
    return request._replace(points=picks or request.points)


def inverse(
    points: Known,
    names: Iterable[str] = (),
    *,
    protocol: bool = False,
    **options: Unpack[ListOptions],
) -> Result:
    """The ``legs`` along the points, or along those of them that are named."""
    return _result("inverse", _along("inverse", points, names, options), protocol)


def area(
    points: Known,
    names: Iterable[str] = (),
    *,
    protocol: bool = False,
    **options: Unpack[ListOptions],
) -> Result:
    """``area``, ``perimeter`` and ``legs``. A boundary that crosses itself has only an error."""
    return _result("area", _along("area", points, names, options), protocol)


def stakeout(
    *files: Path,
    design: Path | Sequence[Path],
    points: Known = (),
    at: str | Iterable[str] = (),
    protocol: bool = False,
    **options: Unpack[SurveyOptions],
) -> Result:
    """What ``solve`` gives, and the ``stakeout`` of the design list from each station."""
    request = with_known(build_request("stakeout", options, SurveyOptions), points)
    stations = [at] if isinstance(at, str) else list(map(str, at))
    request = request._replace(files=paths(files), design=paths(design), stations=stations)
    return _result("stakeout", request, protocol)


def transform(
    *files: Path,
    points: Known,
    model: str = "similarity",
    protocol: bool = False,
    **options: Unpack[ListOptions],
) -> Result:
    """The lists' other ``points`` in the frame of ``points``, and the ``transformation``."""
    if model not in ("similarity", "rigid", "affine"):
        raise InputError(f"unknown model '{model}'. Use similarity, rigid or affine.")
    request = with_known(build_request("transform", options, ListOptions), points)
    return _result("transform", request._replace(files=paths(files), model=model), protocol)


def plan(
    points: Known,
    names: Iterable[str] = (),
    *,
    at: Points | Sequence[float] = (),
    distances: bool = False,
    protocol: bool = False,
    **options: Unpack[ListOptions],
) -> Result:
    """The predicted precision of ``points`` at the places ``at``, or else at the best ones."""
    places: Any = at if isinstance(at, Mapping) else list(at)
    if places and not isinstance(places, Mapping) and isinstance(places[0], Real | str):
        places = [places]
    request = _along("plan", points, names, options)
    request = request._replace(places=typed_points("at", places), with_distances=bool(distances))
    return _result("plan", request, protocol)
