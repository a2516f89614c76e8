"""The units of angles, and how each is printed. Radians inside."""

import math

UNITS = ("gon", "deg", "dms", "rad", "mil")
CIRCLE = {"gon": 400.0, "deg": 360.0, "dms": 360.0, "rad": math.tau, "mil": 6400.0}
ARC_SECOND = math.tau / 1_296_000
MGON = math.tau / 400_000


def radians_per(unit: str) -> float:
    """Returns the radians in one gon, degree or other unit."""
    return math.tau / CIRCLE[unit]


# One step of the last digit moves a point at most 0.5 mm at a kilometre.
_PLACES = {"gon": 5, "deg": 5, "dms": 1, "rad": 7, "mil": 4}
_SMALL = {
    "gon": ("mgon", MGON, 2),
    "deg": ("″", ARC_SECOND, 2),
    "dms": ("″", ARC_SECOND, 2),
    "rad": ("mrad", 1e-3, 4),
    "mil": ("mil", math.tau / 6400, 4),
}


def format_angle(radians: float, unit: str, more_places: int = 0) -> str:
    """Returns an angle as text.

    It is rounded once, so that 60″, a full circle and −0 never appear.
    """
    places = _PLACES[unit] + more_places
    per_unit = 10**places * (3600 if unit == "dms" else 1)
    steps = round(math.fmod(abs(radians), math.tau) / radians_per(unit) * per_unit)
    steps %= round(CIRCLE[unit] * per_unit)
    sign = "-" if radians < 0 and steps else ""
    whole, fraction = divmod(steps, 10**places)
    if unit != "dms":
        return f"{sign}{whole}.{fraction:0{places}d}"
    minutes, seconds = divmod(whole, 60)
    return f"{sign}{minutes // 60}°{minutes % 60:02d}′{seconds:02d}.{fraction:0{places}d}″"


def unit_symbol(unit: str) -> str:
    """Returns what follows a printed angle. Sexagesimal ones carry their marks."""
    return "" if unit == "dms" else unit


def small_unit(unit: str) -> str:
    """Returns the unit of residuals and deviations that goes with ``unit``."""
    return _SMALL[unit][0]


def format_small(radians: float, unit: str, more_places: int = 0) -> str:
    """Returns a residual or a deviation as text, in the small unit that goes with ``unit``."""
    _, size, places = _SMALL[unit]
    return f"{radians / size:z.{places + more_places}f}"
