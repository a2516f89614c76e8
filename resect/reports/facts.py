"""The head of a protocol: who, when, from what, and on which assumptions."""

from collections import Counter
from collections.abc import Sequence
from os.path import basename, dirname, join

from .. import __version__
from ..messages.message import Message, say
from ..messages.wording import Wording, printable
from ..model.deviations import DEFAULTS
from ..model.inputs import InputFile
from ..model.kinds import (
    CIRCLE_KINDS,
    COORDINATE_KINDS,
    DIRECTION,
    DISTANCE,
    KINDS,
    RISE,
    SLOPE,
    TO_EAST,
    TO_NORTH,
    ZENITH,
)
from ..model.network import EARTH_RADIUS
from ..settings.option import JOB
from ..settings.table import HEAD_FIELDS, OPTIONS, Settings
from . import instrument
from .report import Report

_TOLERANCES = ("tolerance", "tolerance_height", "tolerance_traverse", "tolerance_levelling")
_OTHER_DEVIATIONS = {
    "zeniths": (ZENITH,),
    "differences": (TO_NORTH, TO_EAST, RISE),
    "control": COORDINATE_KINDS,
}


def facts_of(report: Report, on_paper: bool) -> list[tuple[str, str]]:
    """Returns the label and the text of each fact in a protocol's head."""
    network, settings, words = report.network, report.settings, report.words
    recorded = _recorded(words, network.inputs)
    head = {key: printable(getattr(settings, key)) or recorded.get(key) for key in HEAD_FIELDS[1:]}
    facts = [(key, text or "–") for key, text in head.items() if on_paper or text]
    if on_paper:
        facts.append(("program", f"resect {__version__}"))
    if on_paper or report.files:
        facts.append(("input", ", ".join(_files(report)) or words("fact.typed")))
    facts += [("columns", _columns(words, each)) for each in network.inputs if each.columns]
    if settings.from_file:
        facts.append(("settings", words.text(from_settings_file(settings))))
    if report.presentation.has_axes:
        x, y = (words(f"compass.{letter}") for letter in words.axes.name)
        facts.append(("axes", words("fact.axes.are", x=x, y=y)))
    length, unit = (words(f"unit.{each}") for each in (words.length_unit, words.unit))
    units = words("fact.units.are", length=length, unit=unit)
    facts.append(("units", length if report.command == "level" else units))
    facts.append(("deviations", _deviations(report)))
    limits = {name: size for name in _TOLERANCES if (size := getattr(settings, name))}
    facts.append(("tolerances", "; ".join(words(f"fact.{n}", size=s) for n, s in limits.items())))
    if settings.crs:
        facts.append(("grid", printable(settings.crs.name)))
    if settings.mean_height is not None:
        facts.append(("mean_height", f"{settings.mean_height:g} m"))
    if settings.scale != 1:
        facts.append(("scale", f"{settings.scale:.10g}"))
    if any(
        each.sighting and each.sighting.curvature
        for each in (*network.vertical, *network.observations[-1:])
    ):
        facts.append(("refraction", f"k = {settings.refraction:g}, R = {EARTH_RADIUS / 1000:g} km"))
    if settings.constant:
        facts.append(("constant", words.length(settings.constant)))
    facts.append(("applied", instrument.applied(words, network)))
    return [(words(f"fact.{key}"), text) for key, text in facts if text]


def _recorded(words: Wording, inputs: Sequence[InputFile]) -> dict[str, str]:
    """Returns the date and the instrument that the files name. A controller's clock may be off."""
    days = sorted({day for each in inputs for day in each.days})
    found = {
        "date": " – ".join(dict.fromkeys([*days[:1], *days[-1:]])),
        "instrument": words.listing([*dict.fromkeys(n for e in inputs for n in e.instruments)]),
    }
    return {key: words("fact.recorded", what=text) for key, text in found.items() if text}


def from_settings_file(settings: Settings) -> Message:
    """Returns the name of the settings file, with the values that it gave and that hold."""
    overridden = {e.long_name for n, e in OPTIONS.items() if settings.origin(n) == JOB}
    values = [
        f"{key} = {text}" for key, text in settings.from_file.items() if key not in overridden
    ]
    return say("settings.values", file=settings.settings, values=values or ["–"])


def _files(report: Report) -> list[str]:
    names = short_names(list(report.files))
    return [f"{printable(names[file])} ({checksum})" for file, checksum in report.files.items()]


def _columns(words: Wording, table: InputFile) -> str:
    """Returns what each column was taken for. A head that says just that stands alone."""
    parts = []
    for number, (head, meaning, unit) in enumerate(table.columns, 1):
        taken = f"{meaning} [{unit}]" if unit else meaning or words("fact.columns.unused")
        plain = meaning and head.lower().replace(" ", "") in (meaning, taken.replace(" ", ""))
        if head or meaning:
            parts.append(taken if plain else f"{printable(head) or number} = {taken}")
    return f"{printable(basename(table.file))}: {', '.join(parts)}"


def short_names(files: Sequence[str]) -> dict[str, str]:
    """Returns each file's name, with its folder only where another has that name too."""
    names = Counter(map(basename, set(files)))
    return {
        file: basename(file)
        if names[basename(file)] == 1
        else join(basename(dirname(file)), basename(file))
        for file in files
    }


def _deviations(report: Report) -> str:
    network, settings, words = report.network, report.settings, report.words
    sigmas: dict[str, set[float]] = {kind: set() for kind in KINDS}
    for each in (*network.observations, *network.vertical):
        sigmas[each.kind].add(each.sigma)
    if report.presentation.plans_sights:
        sigmas[DIRECTION].add(settings.sigma)
    angular = set().union(*map(sigmas.__getitem__, CIRCLE_KINDS))
    linear = sigmas[DISTANCE] | sigmas[SLOPE]
    parts = []
    if angular:
        span = dict.fromkeys(words.small(limit(angular)) for limit in (min, max))
        parts.append(words("fact.sigma.angles", sigma=" … ".join(span)))
    if linear or (network.distance_sigmas and report.presentation.plans_sights):
        rules = [f"{c * 1000:g} mm + {r * 1e6:g} ppm" for c, r in sorted(network.distance_sigmas)]
        span = dict.fromkeys(words.length(limit(linear)) for limit in (min, max) if linear)
        parts.append(words("fact.sigma.distances", sigma=", ".join(rules) or " … ".join(span)))
    for key, kinds in _OTHER_DEVIATIONS.items():
        if own := set().union(*map(sigmas.__getitem__, kinds)):
            size = words.small if key == "zeniths" else words.length
            span = dict.fromkeys(size(limit(own)) for limit in (min, max))
            parts.append(words(f"fact.sigma.{key}", sigma=" … ".join(span)))
    if settings.centring:
        parts.append(words("fact.sigma.centring", sigma=settings.centring))
    if (widening := report.solution.widening) != DEFAULTS:
        from ..diagnosis.deviations import described

        sights = [*network.observations, *network.vertical]
        widened = described(widening, sights, network, settings)[0]
        parts.append(words("fact.sigma.widened", parts=widened))
    if settings.posterior:
        parts.append(words("fact.sigma.posterior"))
    return "; ".join(parts)
