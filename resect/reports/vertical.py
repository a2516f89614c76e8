"""The tables of heights and of the datum."""

from collections.abc import Mapping, Sequence

from ..messages.wording import Wording, printable
from ..model.solution import Rise, Shift
from ..model.verdict import OK, JudgedPoint
from ..values.angles import format_angle
from .document import NAME, NUMBER, PROSE, Alarm, Table
from .outcomes import Outcomes, outcome_cell
from .report import Report


def _lengths(words: Wording, *heads: str) -> list[tuple[str, str]]:
    return [(f"{head} [{words.length_unit}]", NUMBER) for head in heads]


def _fine(words: Wording, *heads: str) -> list[tuple[str, str]]:
    return [(f"{head} [{words.fine_unit}]", NUMBER) for head in heads]


def heights(words: Wording, points: Sequence[JudgedPoint]) -> Table:
    """Returns the table of the new heights with their statuses."""
    rows = []
    for name, height in ((p.id, p.height) for p in points if p.height and p.height.measured):
        status, numbers = words(f"status.{height.status}"), ["", ""]
        if height.value is not None:
            numbers = [words.coordinate(height.value), words.fine(height.variance**0.5)]
            status += "*" * (not height.checked)
        rows.append([printable(name), *numbers, status if height.status == OK else Alarm(status)])
    columns = [*_lengths(words, "z"), *_fine(words, "sz"), (words("head.status"), NAME)]
    return Table([(words("head.point"), NAME), *columns], rows)


def rises(words: Wording, made: Sequence[Rise]) -> Table:
    """Returns the table of how each zenith angle gave its height difference."""
    rows = [
        [
            printable(" → ".join(each.observation.names)),
            format_angle(each.zenith, words.unit),
            words.coordinate(each.distance if each.slope is None else each.slope),
            "D" if each.slope is None else "S",
            words.coordinate(each.vertical, 4),
            "" if each.instrument is None else words.coordinate(each.instrument),
            words.coordinate(each.target),
            words.coordinate(each.curvature, 4),
            words.coordinate(each.observation.value, 4),
        ]
        for each in made
    ]
    numbers = [(head, NUMBER) for head in ("V", "hi", "ht", "c", "Δh")]
    start = [
        (words("head.sight"), NAME),
        ("ζ", NUMBER),
        (words("head.distance"), NUMBER),
        ("", NAME),
    ]
    return Table([*start, *numbers], rows)


def from_known(
    words: Wording, made: Sequence[Rise], levels: Mapping[str, float], points: Sequence[JudgedPoint]
) -> Table:
    """Returns the table of each height that several known heights give, from each of them."""
    adjusted = {p.id: p.height.value for p in points if p.height and p.height.value is not None}
    found: dict[str, list[tuple[str, float]]] = {}
    for sight in (each.observation for each in made):
        for name, other, rise in (
            (sight.at, sight.to, -sight.value),
            (sight.to, sight.at, sight.value),
        ):
            if name in adjusted and other in levels:
                found.setdefault(name, []).append((other, rise))
    rows = [
        [
            printable(name),
            printable(other),
            *(words.coordinate(each, 4) for each in (levels[other], rise, levels[other] + rise)),
            words.fine(adjusted[name] - levels[other] - rise),
        ]
        for name, sights in found.items()
        for other, rise in sights * (len(sights) > 1)
    ]
    names = [(words("head.point"), NAME), (words("head.from"), NAME)]
    return Table(
        [*names, *_lengths(words, words("head.known"), "Δh", "z"), *_fine(words, "v")], rows
    )


def loops(report: Report) -> Table:
    """Returns the table of the levelled loops with their misclosures."""
    words, outcomes = report.words, Outcomes(report)
    rows = [
        [
            printable(" – ".join(loop.points)),
            "" if loop.length is None else f"{loop.length / words.metres_per_unit:.0f}",
            words.fine(loop.misclosure),
            words.fine(loop.limit),
            outcome_cell(words, outcomes.of(loop.passed, loop.points, "height")),
        ]
        for loop in report.solution.loops
    ]
    numbers = [*_lengths(words, words("head.length")), *_fine(words, "w", words("head.limit"))]
    return Table([(words("head.loop"), PROSE), *numbers, (words("head.verdict"), NAME)], rows)


def shifts(words: Wording, moved: Sequence[Shift]) -> Table:
    """Returns the table of how far the known points have moved."""
    upright = any(each.height is not None for each in moved)
    rows = [
        [
            printable(each.id),
            *(
                ["", ""]
                if each.plane is None
                else map(words.fine, words.axes.from_plane(each.plane))
            ),
            *["" if each.height is None else words.fine(each.height)] * upright,
            Alarm(words("status.suspect")) if each.suspect else "",
        ]
        for each in moved
    ]
    return Table(
        [
            (words("head.point"), NAME),
            *_fine(words, *["dx", "dy", "dz"][: 2 + upright]),
            ("", NAME),
        ],
        rows,
    )


def known_heights(words: Wording, levels: Mapping[str, float]) -> Table:
    """Returns the table of these heights."""
    rows = [[printable(name), words.coordinate(z)] for name, z in levels.items()]
    return Table([(words("head.point"), NAME), *_lengths(words, "z")], rows)
