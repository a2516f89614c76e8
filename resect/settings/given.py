"""Makes settings of what a call gives, and completes them with what its files state."""

from collections.abc import Mapping
from typing import Any

from ..messages.errors import InputError, located
from ..messages.message import Place, say
from ..model import EMPTY
from ..parsing.deviations import unlikely_sigma
from .option import FLAG, JOB, NAMES, PATHS, ROWS, TYPED
from .table import HEAD_FIELDS, OPTIONS, Settings


def settings_of(
    given: Mapping[str, Any],
    origins: Mapping[str, str] = EMPTY,
    places: Mapping[str, Place] = EMPTY,
) -> Settings:
    """Returns the settings for values as they were written. Rows and paths are already split.

    ``places`` are those of the values that a file gave.
    """
    files = given.get("files", ())
    settings = Settings(
        files=files, numbered=files or given.get("design") or given.get("lists", ())
    )
    for name, option in OPTIONS.items():
        if name in given:
            unit = settings.unit if "unit" in given else None
            with located(place := places.get(name, Place(option.flag))):
                value = option.read(given[name], unit)
            settings = settings.stating(origins.get(name, TYPED), {name: value})
            if option.form == "ANGLE" and (doubt := unlikely_sigma(given[name], value)):
                told = [*settings.warnings, place.tell(doubt)]
                settings = settings._replace(warnings=told)
    return settings


def with_stated(settings: Settings, stated: Mapping[str, Any]) -> Settings:
    """Returns the settings with what the files state, where the call itself states nothing."""
    settings = settings.stating(JOB, {k: v for k, v in stated.items() if settings.leaves_open(k)})
    if settings.crs and settings.scale != 1:
        raise InputError(say("crs.scale"))
    if settings.mean_height is not None and not settings.crs:
        raise InputError(say("crs.height_alone"))
    return settings._replace(heights=settings.heights or settings.spatial)


def is_given(name: str, value: Any) -> bool:
    """Returns False for what states nothing: None, a flag that is off, no rows, or no title."""
    if name not in OPTIONS or OPTIONS[name].kind in (FLAG, ROWS, PATHS, NAMES):
        return bool(value)
    return value is not None and not (value == "" and name in (*HEAD_FIELDS, "crs"))
