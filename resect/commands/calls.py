"""Runs a command for its Python function, whose keywords come from the table of settings."""

import os
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from inspect import Parameter, signature
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar

from ..messages.errors import InputError
from ..messages.message import Place
from ..messages.wording import Wording
from ..parsing.typed import Typed, typed_argument, typed_points, written
from ..settings.given import is_given, settings_of
from ..settings.option import FLAG, NAMES, NUMBER, ROWS
from ..settings.table import OPTIONS
from .command import Command

if TYPE_CHECKING:  # the command line starts without it
    from ..model.results import Result

Value: TypeAlias = str | float
Pair: TypeAlias = Sequence[Value]
Points: TypeAlias = Mapping[str, Pair] | Iterable[Pair]
Path: TypeAlias = str | os.PathLike[str]
Known: TypeAlias = Points | Path | Sequence[Path]
_Function = TypeVar("_Function", bound=Callable[..., Any])


_SINGULARS = ("benchmark", "slope", "stake", "arc", "line", "circle")


def _keywords(command: Command) -> list[str]:
    names, refused = " ".join(command.options.values()).split(), command.no_keywords.split()
    return [name for name in names if OPTIONS[name].keyword and name not in refused]


def with_keywords(command: Command) -> Callable[[_Function], _Function]:
    """Returns a decorator that shows the command's options in a function's signature."""

    def decorate(function: _Function) -> _Function:
        own = signature(function)
        *named, _ = own.parameters.values()
        names = (name for name in _keywords(command) if name not in own.parameters)
        more = [Parameter(name, Parameter.KEYWORD_ONLY, default=None) for name in names]
        vars(function)["__signature__"] = own.replace(parameters=[*named, *more])
        return function

    return decorate


def call(command: Command, keywords: Mapping[str, Any], **arguments: Any) -> "Result":
    """Returns a command's result. ``arguments`` are settings that its function has made itself."""
    from ..model.results import _from_record
    from ..reports.writers.as_json import record

    own = _keywords(command)
    if isinstance(turning := keywords.get("angles"), str):  # --angles, and not -a
        keywords, arguments["turning"] = {**keywords, "angles": None}, turning
    # An option that may be repeated has its keyword in the plural, or as it is spelled.
    keywords = {f"{k}s" if k in _SINGULARS else k: value for k, value in keywords.items()}
    if unknown := keywords.keys() - {*own, *command.idle_keywords.split()}:
        raise TypeError(f"{command.name}() got an unexpected keyword argument {min(unknown)!r}")
    given = {k: _written(k, value) for k, value in keywords.items() if value is not None}
    given = {name: value for name, value in (given | arguments).items() if is_given(name, value)}
    if given.get("method") not in (None, *(methods := (*command.methods, "all"))):
        raise InputError(f"unknown method '{given['method']}'. Use one of {', '.join(methods)}.")

    if "settings" in given:
        from .settings_file import with_settings_file

        settings = with_settings_file(given, {}, [*own, "lists", "turning"], command.methods)
    else:
        settings = settings_of(given)
    result = record(command.compute(settings))
    for name in (name for name in keywords if name in given and name not in own):
        text = Wording()("option.idle", command=command.name, keyword=name)
        warnings.warn(text, stacklevel=3)
        result["warnings"].append(text)
    return _from_record(result)


def _written(name: str, value: Any) -> Any:
    option = OPTIONS[name]
    if name == "columns" and isinstance(value, Mapping):
        return ",".join(f"{head}={meaning}" for head, meaning in value.items())
    if option.kind == NAMES:
        return [value] if isinstance(value, str) else list(map(str, value))
    if option.kind == ROWS:
        return typed_argument(name, value, option.form or "")
    return (
        bool(value)
        if option.kind == FLAG
        else written(value)
        if option.kind == NUMBER
        else str(value)
    )


def paths(given: Path | Sequence[Path]) -> list[str]:
    """Returns one path or several as a list of text."""
    return [os.fspath(e) for e in ([given] if isinstance(given, str | os.PathLike) else given)]


def known_points(points: Known, names: Iterable[str] = ()) -> dict[str, Any]:
    """Returns the settings for points that are given, or listed in files. ``names`` pick some."""
    given: Any = points if isinstance(points, Mapping | str | os.PathLike) else list(points)
    picks = [Typed(Place(f"names[{at}]"), (str(name),), ()) for at, name in enumerate(names)]
    files = given if isinstance(given, list) else [given]
    if files and all(isinstance(each, str | os.PathLike) for each in files):
        return {"lists": paths(files), "points": picks}
    typed = typed_points("points", given, with_heights=True)
    named = {each.names: each for each in typed}
    return {"points": [named.pop(each.names, each) for each in picks] or typed}
