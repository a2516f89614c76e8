"""The tables of points and observations that every kind of protocol shares."""

from collections.abc import Mapping, Sequence

from ..messages.wording import Wording, printable
from ..model.kinds import COORDINATE_KINDS, KINDS
from ..model.network import Correction
from ..model.observations import Observation
from ..model.solution import Adjustment, NewPoint
from ..model.verdict import OK, JudgedPoint
from ..values.angles import format_angle, format_small, small_unit, unit_symbol
from ..values.plane import bearing, ellipse
from .document import NAME, NUMBER, PROSE, Alarm, Table
from .outcomes import Outcomes, outcome_cell
from .report import Report

_NOTABLE_SHIFT, _NOTABLE_RATIO = 0.1, 10.0  # metres, and times the major semi-axis


def angle_head(words: Wording, key: str) -> tuple[str, str]:
    """Returns the head of a column of angles, with their unit."""
    symbol = unit_symbol(words.unit)
    return words(key) + f" [{symbol}]" * bool(symbol), NUMBER


def coordinates(words: Wording, point: complex | None) -> list[str]:
    """Returns the cells x and y, which are empty for a point without a position."""
    return ["", ""] if point is None else list(map(words.coordinate, words.axes.from_plane(point)))


def _point_columns(words: Wording) -> list[tuple[str, str]]:
    return [
        (words("head.point"), NAME),
        (f"x [{words.length_unit}]", NUMBER),
        (f"y [{words.length_unit}]", NUMBER),
    ]


def _deviations(words: Wording, point: NewPoint | JudgedPoint) -> list[str]:
    if point.position is None:
        return ["", ""]
    return list(map(words.fine, words.axes.deviations(point.variance, point.pseudovariance)))


def known_points(words: Wording, points: Mapping[str, complex]) -> Table:
    """Returns the table of these points' coordinates."""
    rows = [[printable(name), *coordinates(words, at)] for name, at in points.items()]
    return Table(_point_columns(words), rows)


def summary(
    words: Wording, points: Sequence[JudgedPoint], codes: Mapping[str, str] | None = None
) -> Table:
    """Returns the table of new points with their deviations, figures and statuses."""
    rows = [
        [
            printable(point.id),
            *coordinates(words, point.position),
            *_deviations(words, point),
            words(f"figure.{point.figure}") if point.figure else "",
            _status(words, point),
        ]
        for point in points
    ]
    columns = [
        (f"sx [{words.fine_unit}]", NUMBER),
        (f"sy [{words.fine_unit}]", NUMBER),
        (words("head.figure"), PROSE),
    ]
    columns.append((words("head.status"), NAME))
    if codes and any(point.id in codes for point in points):
        columns.append((words("head.code"), PROSE))
        for row, point in zip(rows, points, strict=True):
            row.append(printable(codes.get(point.id, "")))
    return Table([*_point_columns(words), *columns], rows)


def _status(words: Wording, point: JudgedPoint) -> str:
    status = words(f"status.{point.status}")
    status += "*" * (point.position is not None and not point.checked)
    return status if point.status == OK else Alarm(status)


def judged_points(words: Wording, points: Sequence[JudgedPoint]) -> Table:
    """Returns the table of new points with their ellipses and statuses."""
    placed = [point for point in points if point.position is not None]
    columns, rows = precise_points(words, placed)
    rows = [[*row, _status(words, point)] for row, point in zip(rows, placed, strict=True)]
    return Table([*columns, (words("head.status"), NAME)], rows)


def precise_points(words: Wording, points: Sequence[NewPoint | JudgedPoint]) -> Table:
    """Returns the table of new points with their error ellipses."""
    rows = []
    for point in points:
        if point.position is not None:
            a, b, heading = ellipse(point.variance, point.pseudovariance)
            shape = words.fine(a), words.fine(b), words.rough_angle(heading)
            place = coordinates(words, point.position)
            rows.append([printable(point.id), *place, *_deviations(words, point), *shape])
    columns = [(f"{head} [{words.fine_unit}]", NUMBER) for head in ("sx", "sy", "a", "b")]
    unit = unit_symbol(words.unit) or "deg"
    return Table([*_point_columns(words), *columns, (f"θ [{unit}]", NUMBER)], rows)


def reliabilities(words: Wording, points: Sequence[JudgedPoint]) -> Table:
    """Returns the table of points that an unseen error could move far beyond their ellipses."""
    rows = [
        [printable(point.id), words.fine(error), words.fine(point.reliability)]
        for point in points
        if point.reliability and point.reliability > _NOTABLE_SHIFT
        if point.reliability
        > _NOTABLE_RATIO * (error := ellipse(point.variance, point.pseudovariance)[0])
    ]
    heads = ("a", words("head.reliability"))
    return Table(
        [(words("head.point"), NAME), *((f"{each} [{words.fine_unit}]", NUMBER) for each in heads)],
        rows,
    )


def ties(words: Wording, points: Sequence[JudgedPoint], known: Mapping[str, complex]) -> Table:
    """Returns the table of bearings and distances from each new point to each known one."""
    rows = [
        [
            printable(f"{point.id} → {name}"),
            format_angle(bearing(target - point.position), words.unit),
            words.coordinate(abs(target - point.position)),
        ]
        for point in points
        if point.position is not None
        for name, target in known.items()
    ]
    columns = [
        angle_head(words, "head.bearing"),
        (f"{words('head.distance')} [{words.length_unit}]", NUMBER),
    ]
    return Table([(words("head.sight"), NAME), *columns], rows)


def _sight(words: Wording, observation: Observation) -> list[str]:
    target = " → ".join(observation.names[1:]) * (observation.kind not in COORDINATE_KINDS)
    return [words(f"kind.{observation.kind}"), printable(observation.at), printable(target)]


def _sight_columns(words: Wording) -> list[tuple[str, str]]:
    return [(words(f"head.{key}"), NAME) for key in ("kind", "at", "to")]


def value(words: Wording, kind: str, size: float) -> list[str]:
    """Returns a measured value and its unit."""
    if not KINDS[kind].angular:
        return [words.coordinate(size, 4), words.length_unit]
    return [format_angle(size, words.unit), unit_symbol(words.unit)]


def small(words: Wording, kind: str, size: float) -> str:
    """Returns a residual or a deviation in the fine unit of its kind."""
    return format_small(size, words.unit) if KINDS[kind].angular else words.fine(size)


def small_symbol(words: Wording, kind: str) -> str:
    """Returns the fine unit of a kind of observation."""
    return small_unit(words.unit) if KINDS[kind].angular else words.fine_unit


def observations(words: Wording, given: Sequence[Observation]) -> Table:
    """Returns the table of these observations."""
    rows = [[*_sight(words, each), *value(words, each.kind, each.value)] for each in given]
    return Table([*_sight_columns(words), (words("head.value"), NUMBER), ("", NAME)], rows)


def value_head(words: Wording, corrected: bool) -> str:
    """Returns the head for values, which says "reduced" if a constant or scale changed them."""
    return words("head.reduced" if corrected else "head.value")


def residuals(words: Wording, adjustment: Adjustment, corrected: bool) -> Table:
    """Returns the table of an adjustment's observations, residuals and tests."""
    rows = []
    for observation, residual, sigma, redundancy, standardised, suspect in adjustment.residuals:
        kind = observation.kind
        rows.append(
            [
                *_sight(words, observation),
                value(words, kind, observation.value)[0],
                small(words, kind, sigma),
                small(words, kind, residual),
                small_symbol(words, kind),
                f"{redundancy:.2f}",
                "" if standardised is None else f"{standardised:z.1f}",
                Alarm("!") if suspect else "",
            ]
        )
    numbers = [(head, NUMBER) for head in (value_head(words, corrected), "σ", "v")]
    tests = [("", NAME), ("r", NUMBER), ("w", NUMBER), ("", NAME)]
    return Table([*_sight_columns(words), *numbers, *tests], rows)


def orientations(words: Wording, adjustment: Adjustment) -> Table:
    """Returns the table of the bearings of the setups' zeros."""
    rows = [
        [printable(at), format_angle(zero, words.unit), format_small(sigma, words.unit)]
        for at, zero, sigma in adjustment.orientations
    ]
    columns = [angle_head(words, "head.orientation"), (f"σ [{small_unit(words.unit)}]", NUMBER)]
    return Table([(words("head.at"), NAME), *columns], rows)


def global_tests(report: Report, adjustments: Sequence[Adjustment]) -> Table:
    """Returns the table of each adjustment's global test."""
    words, outcomes = report.words, Outcomes(report)
    rows = [
        [
            adjustment_title(words, each),
            str(each.redundancy),
            "" if each.sigma0 is None else words.ratio(each.sigma0),
            "" if each.limit is None else words.ratio(each.limit),
            outcome_cell(words, outcomes.of_adjustment(each)),
        ]
        for each in adjustments
    ]
    numbers = [(head, NUMBER) for head in (words("head.redundancy"), "σ₀", words("head.limit"))]
    return Table([(words("head.points"), PROSE), *numbers, (words("head.verdict"), NAME)], rows)


def adjustment_title(words: Wording, adjustment: Adjustment) -> str:
    """Returns the name of an adjustment: its points, or else the stations that it checks."""
    names = (
        words.listing(adjustment.points) if adjustment.points else check_title(words, adjustment)
    )
    return words("word.heights_of", names=names) if adjustment.dimensions == "height" else names


def check_title(words: Wording, adjustment: Adjustment) -> str:
    """Returns the name of an adjustment that only checks known points."""
    stations = dict.fromkeys(each.observation.at for each in adjustment.residuals)
    return words("title.check_setup", names=list(stations))


def verdict(words: Wording, passed: bool) -> str:
    """Returns the cell that says whether a test is passed."""
    return words("verdict.passed") if passed else Alarm(words("verdict.failed"))


def corrections(words: Wording, made: Sequence[Correction]) -> Table:
    """Returns the table of the distances with their constant and scale."""
    rows = [
        [
            printable(" → ".join(observation.names)),
            *(words.coordinate(each, 4) for each in (measured, constant)),
            f"{scale:.10g}",
            words.coordinate(observation.value, 4),
        ]
        for observation, measured, constant, scale in made
    ]
    unit = f" [{words.length_unit}]"
    heads = [words(f"head.{key}") for key in ("measured", "constant", "scale", "reduced")]
    numbers = [(head + unit * (index != 2), NUMBER) for index, head in enumerate(heads)]
    return Table([(words("head.sight"), NAME), *numbers], rows)
