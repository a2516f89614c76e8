"""Each option once. A command lists the names of those that it takes."""

from collections.abc import Mapping, Sequence
from typing import Any

import click

from ..messages.lang import languages
from ..reports.writers import FORMATS
from ..values.angles import UNITS
from ..values.axes import AXES
from ..values.lengths import LENGTH_UNITS
from .help import GroupedOption

_FILE = click.Path(readable=False)  # completes file names, and leaves the checks to the readers


def _choice(values: Sequence[str]) -> click.Choice[str]:
    return click.Choice(values, case_sensitive=False)


def _many(metavar: str, **more: Any) -> dict[str, Any]:
    return {"multiple": True, "metavar": metavar, **more}


# Name: flags, help, and click's settings.
_OPTIONS: dict[str, tuple[str, str, dict[str, Any]]] = {
    "points": (
        "-p --point",
        "A known point. With decimal commas: 'A=11,5;6,25'. A bare NAME picks one from --points.",
        _many("[NAME=]X,Y[,Z]"),
    ),
    "lists": ("--points", "A coordinate list. May be repeated.", _many("FILE", type=_FILE)),
    "angles": (
        "-a --angle",
        "A clockwise angle, such as 50.1234g, 45.5d or 45-30-15.",
        _many("[AT:FROM:TO=]VALUE"),
    ),
    "directions": ("-d --direction", "A circle reading.", _many("AT:TO=VALUE")),
    "distances": ("--distance", "A horizontal distance.", _many("AT:TO=LENGTH")),
    "azimuths": ("--azimuth", "A bearing from north.", _many("AT:TO=VALUE")),
    "zeniths": ("--zenith", "A zenith angle. It implies --heights.", _many("AT:TO=VALUE")),
    "hi": ("--hi", "The instrument's height for --zenith.", _many("[AT=]LENGTH")),
    "ht": ("--ht", "The target's height for --zenith.", _many("[TO=]LENGTH")),
    "heights": ("--heights", "Also compute heights, apart from the plane.", {"is_flag": True}),
    "spatial": ("--spatial", "Adjust plane and heights together.", {"is_flag": True}),
    "free": (
        "--free",
        "Keep the network's own shape, and fit it on the known points, if there are any.",
        {"is_flag": True},
    ),
    "method": ("--method", "The paper's method that the protocol shows. Default {}.", {}),
    "design": ("--design", "The list of the points to set out.", _many("FILE", type=_FILE)),
    "stations": ("--at", "Only from this station. A known point needs no setup.", _many("NAME")),
    "places": ("--at", "Predict the ellipse at this place.", _many("[NAME=]X,Y")),
    "with_distances": ("--distances", "Distances will be measured too.", {"is_flag": True}),
    "model": (
        "--model",
        "Default similarity.",
        {"type": _choice(("similarity", "rigid", "affine")), "default": "similarity"},
    ),
    "sides": ("--side", "A side of the triangle.", _many("LENGTH")),
    "exclude": ("--exclude", "Drop a sight. The report lists it.", _many("AT:TO")),
    "near": ("--near", "Pick the nearer of two solutions.", _many("[NAME=]X,Y")),
    "protocol": ("--protocol", "Add each point's calculation.", {"is_flag": True}),
    "unit": (
        "--unit",
        "Unit of bare numbers and of printed angles. dms is packed: 133.48 is 133-48-00.",
        {"type": _choice(UNITS), "envvar": "RESECT_UNIT"},
    ),
    "length_unit": (
        "--length-unit",
        "Unit of bare lengths and coordinates, and of printed ones. Default m.",
        {"type": _choice(LENGTH_UNITS)},
    ),
    "layout": (
        "--layout",
        "Columns of a list without a header: P name, N north, E east, X, Y, Z height, D code, "
        "- skip. Such as PENZD.",
        {"metavar": "LETTERS"},
    ),
    "axes": (
        "--axes",
        "Where x and y point. Default ne; en for GIS and CAD.",
        {"type": _choice(list(AXES)), "envvar": "RESECT_AXES"},
    ),
    "sigma": (
        "--sigma",
        "Standard deviation of one direction or angle. Default 1mgon.",
        {"metavar": "ANGLE", "envvar": "RESECT_SIGMA"},
    ),
    "sigma_distance": (
        "--sigma-distance",
        "Standard deviation of a distance. Default 3mm+2ppm.",
        {"metavar": "RULE", "envvar": "RESECT_SIGMA_DISTANCE"},
    ),
    "sigma_zenith": (
        "--sigma-zenith",
        "Standard deviation of a zenith angle. Default as --sigma.",
        {"metavar": "ANGLE"},
    ),
    "sigma_levelling": (
        "--sigma-levelling",
        "Standard deviation of 1 km of levelling. Default 1mm.",
        {"metavar": "LENGTH"},
    ),
    "sigma_control": (
        "--sigma-control",
        "Standard deviation of the known points' coordinates; 'listed' takes their list's sx, sy "
        "and sz. Default 0.",
        {"metavar": "LENGTH", "envvar": "RESECT_SIGMA_CONTROL"},
    ),
    "refraction": ("--refraction", "Coefficient of refraction. Default 0.13.", {"metavar": "K"}),
    "centring": (
        "--centring",
        "Centring error, such as 2mm. Default 0.",
        {"metavar": "LENGTH", "envvar": "RESECT_CENTRING"},
    ),
    "scale": ("--scale", "From ground to grid distances. Default 1.", {"metavar": "FACTOR"}),
    "crs": (
        "--crs",
        "The projection of the coordinates, such as EPSG:25832. It does not set --axes.",
        {"metavar": "CODE"},
    ),
    "mean_height": (
        "--mean-height",
        "Above the ellipsoid, for --crs where points have no heights.",
        {"metavar": "METRES"},
    ),
    "fields": (
        "--fields",
        "The columns of CSV output, such as id,north,east,z,code.",
        {"metavar": "LIST"},
    ),
    "constant": ("--constant", "Added to every measured distance: -30mm.", {"metavar": "LENGTH"}),
    "oriented": (
        "--oriented",
        "A setup that nothing orients has bearings for readings.",
        {"is_flag": True},
    ),
    "precision": (
        "--precision",
        "From the stated deviations (default), or scaled by the residuals.",
        {"type": _choice(("prior", "posterior")), "default": "prior"},
    ),
    "form": (
        "--format",
        f"One of {', '.join(FORMATS)}. Default text, or by the ending of -o.",
        {"type": _choice(FORMATS), "metavar": "NAME"},
    ),
    "into": (
        "--format",
        "Default by the ending of -o: .csv a book, .txt a list, .gkf or .xml Gama XML.",
        {"type": _choice(("book", "list", "gama"))},
    ),
    "output": (
        "-o --output",
        "Written whole or not at all, and never over an input.",
        {"metavar": "FILE", "type": _FILE},
    ),
    "language": (
        "--lang",
        "Language of protocols and messages. Default en.",
        {"type": _choice(languages()), "envvar": "RESECT_LANG", "default": "en"},
    ),
    "decimals": (
        "--decimals",
        "Decimals of coordinates. Default 3, and 4 in CSV.",
        {"type": click.IntRange(0, 12), "metavar": "N"},
    ),
    "encoding": ("--encoding", "Encoding of files that state none.", {"metavar": "NAME"}),
    "decimal_mark": (
        "--decimal-mark",
        "For files that leave open what 1,234 or 1.234 means.",
        {"type": _choice((".", ","))},
    ),
    "strict": ("--strict", "Exit with 1 on weak or suspect results too.", {"is_flag": True}),
    "title": ("--title", "For the protocol's head.", {}),
    "observer": ("--observer", "For the protocol's head.", {}),
    "date": ("--date", "For the protocol's head.", {}),
    "instrument": ("--instrument", "For the protocol's head.", {}),
}


def spelling(name: str) -> tuple[str, str]:
    """An option's first flag, and the pattern of its value."""
    flags, _, settings = _OPTIONS[name]
    return flags.split()[0], settings["metavar"]


def parameters(
    groups: Mapping[str, str], unlisted: str, methods: Sequence[str], own_help: Mapping[str, str]
) -> list[click.Parameter]:
    """The input files, and the options that each group names."""
    chosen: list[click.Parameter] = [click.Argument(["files"], nargs=-1, type=_FILE)]
    for group, names in {**groups, "": unlisted}.items():
        for name in names.split():
            flags, text, settings = _OPTIONS[name]
            if name == "method":
                text, settings = text.format(methods[0]), {"type": _choice([*methods, "all"])}
            chosen.append(
                GroupedOption(
                    [*flags.split(), name],
                    group=group,
                    help=own_help.get(name, text),
                    hidden=not group,
                    **settings,
                )
            )
    return chosen
