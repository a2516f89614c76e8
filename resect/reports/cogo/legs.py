"""``inverse`` and ``area``."""

from ...messages.wording import Wording, printable
from ...model.cogo import Leg, Parcel
from ...values.angles import format_angle
from .. import tables
from ..document import NAME, NUMBER, Beside, Block, Heading, Note, Table, without_empty
from ..report import Report
from ..sections import Illustrator, section, told, worked

_ACRE = 43_560  # square feet


def length_head(words: Wording, key: str) -> tuple[str, str]:
    return f"{words(f'head.{key}')} [{words.length_unit}]", NUMBER


def optional(words: Wording, length: float | None) -> str:
    return "" if length is None else words.coordinate(length)


def _legs(words: Wording, legs: list[Leg]) -> Table:
    rows = [
        [
            *map(printable, (leg.start, leg.end)),
            "" if leg.bearing is None else format_angle(leg.bearing, words.unit),
            *(optional(words, each) for each in (leg.distance, leg.ground, leg.rise)),
        ]
        for leg in legs
    ]
    names = [(words(f"head.{key}"), NAME) for key in ("from", "to")]
    lengths = [length_head(words, key) for key in ("distance", "ground", "rise")]
    return without_empty(Table([*names, tables.angle_head(words, "head.bearing"), *lengths], rows))


def _area(words: Wording, parcel: Parcel) -> list[Block]:
    if parcel.area is None:
        return []
    size, unit = parcel.area / words.metres_per_unit**2, words.length_unit
    large = f"{size / 1e4:.4f} ha" if unit == "m" else f"{size / _ACRE:.4f} ac"
    perimeter = f"{words.coordinate(parcel.perimeter)} {unit}"
    return [
        Note(words(f"area.{'clockwise' if parcel.clockwise else 'anticlockwise'}")),
        Note(words("area.perimeter", perimeter=perimeter), "result"),
        Note(words("area.area", area=f"{size:.{words.decimals}f} {unit}²", large=large), "result"),
    ]


def blocks_of(report: Report, pictures: Illustrator | None) -> list[Block]:
    survey, solution, words = report.survey, report.solution, report.words
    used = {name: survey.known[name] for name in survey.route}
    given = section(words, "known", tables.known_points(words, used))
    found: list[Block] = [Beside(given, pictures.overview() if pictures else [])]
    found += [
        *worked(report, pictures),
        Heading(words("title.result")),
        _legs(words, solution.legs),
    ]
    found += told(report)
    if solution.parcel:
        return found + _area(words, solution.parcel)
    total = words.coordinate(sum(leg.distance for leg in solution.legs))
    return found + [Note(words("inverse.total", total=total, unit=words.length_unit))] * (
        len(solution.legs) > 1
    )
