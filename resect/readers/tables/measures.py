"""A field book's columns of readings. One row may hold both faces, and its backsight's too."""

from collections.abc import Callable
from functools import partial
from math import cos, nan, pi, tau
from typing import NamedTuple

from ...messages.errors import InputError
from ...messages.message import excerpt, say
from ...model.fieldbook import (
    BACKSIGHT,
    ELEVATION,
    FACE,
    INSTRUMENT_HEIGHT,
    SIGMA,
    SIGMA_DISTANCE,
    SIGMA_RELATIVE,
    SIGMA_ZENITH,
    TARGET_HEIGHT,
    Book,
    Column,
    Complaints,
)
from ...model.kinds import ANGLE, DIRECTION, DISTANCE, RISE, SLOPE, ZENITH
from ...model.network import DistanceSigma
from ...parsing.deviations import angle_sigma, distance_sigma
from ...values.plane import wrapped
from .columns import Columns, Entry
from .turning import clockwise_angles
from .vocabulary import ANGLES, DISTANCES, TURNED

# Bare deviations above these are in some small unit that the head does not name.
_LARGEST_BARE_SIGMA, _LARGEST_BARE_SIGMA_DISTANCE = 5e-4, 0.2  # radians, metres
_LEVEL = 0.5  # cosine of an elevation angle; most sights are flatter
_MEASURES = {"vertical": ZENITH, **dict.fromkeys(TURNED, ANGLE)}
_PER_ROW = (ZENITH, ELEVATION)  # these serve both faces, where there is only one column


class Slot(NamedTuple):
    """Which reading a column holds: of what, in which face, and whether to the backsight."""

    measure: str
    face: int
    back: bool


def read_measures(columns: Columns, has_backsights: bool) -> dict[Slot, Column]:
    """Returns the columns of readings, in metres and radians."""
    offered: dict[Slot, list[Entry]] = {}
    entries = [e for e in columns.having(*ANGLES, *DISTANCES) if e.filled and not e.head.loose]
    for entry in entries:
        head = entry.head
        measure, face = _MEASURES.get(str(head.field), str(head.field)), head.face
        twin = any(e.head.field == head.field and e.head.face == 3 - face for e in entries)
        if head.by_hand and not twin and (measure == ANGLE or face == 1):
            if face == 1 and (measure != ANGLE or not has_backsights):
                raise columns.refuse(say("header.turned", head=excerpt(entry.text)))
            face = 0
        if head.field in TURNED and not has_backsights:
            raise columns.refuse(say("header.turned", head=excerpt(entry.text)))
        alike = [e.head for e in entries if (e.head.field, e.head.back) == (head.field, head.back)]
        if not head.face and {e.face for e in alike if not e.by_hand} == {0, 2}:  # Hz beside Hz2
            face, twin = 1, True
        # V1 is also the name of a zenith angle, whatever its face.
        face = 0 if face == 1 and not twin and not any(e.head.face == 2 for e in entries) else face
        if not head.back or has_backsights:
            offered.setdefault(Slot(measure, face, head.back), []).append(entry)
        elif measure in (ANGLE, DIRECTION):
            raise columns.refuse(say("header.no_backsight", head=excerpt(entry.text)))

    # A computed angle beside its readings would count them twice, so it is left to be reported.
    if any(slot.measure == DIRECTION and not slot.back for slot in offered):
        offered = {
            slot: each for slot, each in offered.items() if slot.measure != ANGLE or slot.back
        }
    found: dict[Slot, Column] = {}
    for slot, rivals in offered.items():
        if slot.measure == DISTANCE:  # beside one that says "horizontal", a distance may be any
            rivals = [each for each in rivals if "horizontal" in each.head.concepts] or rivals
        if slot.measure == ELEVATION:
            values = _elevations(columns, rivals, {each.measure for each in offered})
        elif chosen := columns.one(*{str(each.head.field) for each in rivals}, among=rivals):
            if slot.measure in DISTANCES:
                values = _distances(columns, chosen)
            elif slot == (ANGLE, 0, False) and has_backsights:
                values = clockwise_angles(columns, chosen)
            else:
                values = columns.angles(chosen)
        if values is not None:
            circle = slot.measure == ANGLE and (slot.back or not has_backsights)
            found[slot._replace(measure=DIRECTION) if circle else slot] = values

    measures = {slot.measure for slot in found}
    if DISTANCE in measures and SLOPE not in measures and measures & {ZENITH, ELEVATION}:
        plain = next(each for each in entries if each.head.field == DISTANCE)
        if not any("horizontal" in e.head.concepts for e in entries if e.head.field == DISTANCE):
            notice = say("notice.horizontal", head=plain.text)
            columns.ledger.tell(columns.table.layout.head_line, notice)
    return found


def _distances(columns: Columns, entry: Entry) -> Column:
    """Instruments write a zero where they measured none."""
    values = columns.lengths(entry)
    for row, value in enumerate(values):
        if value and value < 1e-6:
            columns.table.faults.setdefault(
                row, say("number.distance", text=excerpt(entry.cells[row]))
            )
    return [value or None for value in values]


def _elevations(columns: Columns, rivals: list[Entry], measures: set[str]) -> Column | None:
    """None where "elevation" heads the targets' heights, as in a controller's export."""
    entry = max(rivals, key=lambda each: ANGLE in each.head.concepts)
    if ANGLE in entry.head.concepts or entry.head.unit in ("gon", "deg", "dms", "rad", "mil"):
        return columns.angles(columns.take(entry))
    if entry.head.unit or ZENITH in measures or columns.having("north", "x"):
        return None
    faults: Complaints = {}
    try:
        values = columns.angles(entry, faults)
    except InputError:
        if SLOPE in measures:
            raise
        return None
    cosines = sorted(cos(each) for each in values if each is not None)
    flat = sum(abs(each) > _LEVEL for each in cosines)
    if (
        not cosines
        or 2 * flat <= len(cosines)
        or cosines[-1] < 0
        or (faults and SLOPE not in measures)
    ):
        return None
    columns.take(entry)
    columns.table.faults.update(faults)
    return values


def with_tripod_heights(book: Book, columns: Columns) -> Book:
    """Returns the book with hi and ht on every row that they hold for, and with its dh."""
    measures, complaints = dict(book.measures), Complaints()
    for name in (INSTRUMENT_HEIGHT, TARGET_HEIGHT):
        if entry := columns.one(name) if any(e.filled for e in columns.having(name)) else None:
            measures[name] = _held(book, columns.tripod_heights(entry, complaints))
    if entry := columns.first("dh"):
        measures[RISE] = columns.heights(entry)
    elif entry := columns.first("vd"):  # it runs from the instrument to the prism
        measures[RISE] = rises = list(columns.heights(entry))
        ends = [
            measures.get(name, [None] * len(rises)) for name in (INSTRUMENT_HEIGHT, TARGET_HEIGHT)
        ]
        lifted = not measures.keys().isdisjoint((INSTRUMENT_HEIGHT, TARGET_HEIGHT))
        for row, (rise, hi, ht) in enumerate(zip(rises, *ends, strict=True)) if lifted else ():
            if rise is not None and (hi is None or ht is None):
                rises[row], complaints[book.lines[row]] = nan, say("row.vertical_distance")
            elif rise is not None:
                rises[row] = rise + (hi or 0.0) - (ht or 0.0)
    return book._replace(measures=measures, bad_heights=complaints)


def row_deviations(columns: Columns) -> dict[str, Column]:
    """Returns the deviations that hold for all readings of a row."""
    measures: dict[str, Column] = {}
    for measure in (SIGMA, SIGMA_ZENITH):
        if entry := columns.first(measure):
            circle = next((e.head.unit for e in columns.having(*ANGLES) if e.head.unit), None)
            unit, bare = entry.head.unit, circle or columns.draft.defaults.unit

            measures |= _deviations(columns, entry, measure, partial(_of_angle, unit, bare))
    if sigmas := columns.first(SIGMA_DISTANCE):
        rules: dict[str, DistanceSigma] = {}

        def of_distance(cell: str) -> float:
            if cell[-1].isdigit() and (value := columns.length_of(sigmas, cell)) > 0:
                return value if sigmas.head.unit or value < _LARGEST_BARE_SIGMA_DISTANCE else -1.0
            return rules.setdefault(cell, distance_sigma(cell)).constant

        if constants := _deviations(columns, sigmas, SIGMA_DISTANCE, of_distance):
            shares = [rules[cell].relative if cell in rules else None for cell in sigmas.cells]
            measures |= constants | {SIGMA_RELATIVE: shares}
    return measures


def _of_angle(unit: str, bare: str | None, cell: str) -> float:
    own = not cell[-1].isdigit() or "-" in cell[1:]
    value = angle_sigma(cell if own or unit == "dms" else cell + unit, unit or bare)
    return value if own or unit or value < _LARGEST_BARE_SIGMA else -1.0


def _deviations(
    columns: Columns, entry: Entry, measure: str, parse: Callable[[str], float]
) -> dict[str, Column]:
    """Deviations that cannot be read are reported, and the usual ones stand in for them."""
    faults: Complaints = {}
    try:
        values = columns.each(entry, parse, faults)
    except InputError:
        values = [-1.0]
    if -1.0 in values:
        notice = say("notice.sigma_unit", head=excerpt(entry.text))
        columns.ledger.tell(columns.table.layout.head_line, notice)
        return {}
    for row in faults:
        columns.ledger.skip("cell", entry.cells[row], columns.table.lines[row])
    return {measure: values}


def with_each_reading(book: Book, readings: dict[Slot, Column]) -> Book:
    """Returns the book with one row for each face of each sight."""
    readings = _with_true_faces(_as_angles(book, readings))
    if not any(slot.face or slot.back for slot in readings):
        plain = {slot.measure: column for slot, column in readings.items()}
        return book._replace(measures=book.measures | plain)

    sights = sorted({(not slot.back, slot.face) for slot in readings if slot.face or slot.back})
    sights = sights if sights[-1][0] else [*sights, (True, 0)]
    measures: dict[str, list[float | None]] = {slot.measure: [] for slot in readings}
    origins: list[int] = []
    targets, faces = [], []
    backsight, said = "", None
    for row in range(len(book.lines)):
        backsight = book.labels[BACKSIGHT][row] or backsight if BACKSIGHT in book.labels else ""
        spare = {s: c[row] for s, c in readings.items() if not s.face and not s.back}
        start = len(origins)
        for forward, face in sights:
            own = {
                s.measure: c[row]
                for s, c in readings.items()
                if (s.back, s.face) == (not forward, face) and c[row] is not None
            }
            # What is known of a backsight is often repeated on every row.
            repeated = not forward and said == (said := (book.setups[row], backsight, own))
            if (not own or repeated) and ((forward, face) != sights[-1] or len(origins) > start):
                continue
            if forward:
                own = {slot.measure: value for slot, value in spare.items()} | own
                spare = {slot: value for slot, value in spare.items() if slot.measure in _PER_ROW}
            else:
                start += 1
            origins.append(row)
            targets.append(book.targets[row] if forward else backsight)
            faces.append(float(face) or book.value(FACE, row))
            for name, column in measures.items():
                column.append(own.get(name))
    last = {row: index for index, row in enumerate(origins)}
    return book._replace(
        lines=[book.lines[row] for row in origins],
        setups=[book.setups[row] for row in origins],
        stations=[book.stations[row] for row in origins],
        targets=targets,
        measures={name: [column[row] for row in origins] for name, column in book.measures.items()}
        | {**measures, FACE: faces},
        labels={name: [cells[row] for row in origins] for name, cells in book.labels.items()},
        faults={last[row]: complaint for row, complaint in book.faults.items()},
        refusals={i: book.refusals[row] for i, row in enumerate(origins) if row in book.refusals},
    )


def _held(book: Book, column: Column) -> Column:
    """Within a setup, a height holds until another is written."""
    held = list(column)
    for row in range(1, len(held)):
        if held[row] is None and book.setups[row] == book.setups[row - 1]:
            held[row] = held[row - 1]
    return held


def _as_angles(book: Book, readings: dict[Slot, Column]) -> dict[Slot, Column]:
    """A reading to the backsight on the same row makes an angle of the one to the target."""
    backs = {
        s.face: _held(book, c) for s, c in readings.items() if s.back and s.measure == DIRECTION
    }
    if not backs:
        return readings
    found = {}
    for slot, column in readings.items():
        if slot.measure not in (DIRECTION, ANGLE):
            found[slot] = column
        elif not slot.back:
            back = backs.get(slot.face) or next(iter(backs.values()))
            for row in (r for r, fore in enumerate(column) if fore is not None and back[r] is None):
                book.faults.setdefault(row, say("row.no_back_reading"))
            found[slot._replace(measure=ANGLE)] = [
                None if fore is None or zero is None else (fore - zero) % tau
                for fore, zero in zip(column, back, strict=True)
            ]
    return found


def _with_true_faces(readings: dict[Slot, Column]) -> dict[Slot, Column]:
    """Some books give face II already reduced. Then it lies beside face I, not opposite."""
    for slot, second in readings.items():
        if (
            slot.face == 2
            and slot.measure == DIRECTION
            and (first := readings.get(slot._replace(face=1)))
        ):
            pairs = zip(first, second, strict=True)
            gaps = [abs(wrapped(a - b)) for a, b in pairs if a is not None and b is not None]
            if 2 * sum(gap < 0.01 for gap in gaps) > len(gaps):
                readings[slot] = [None if each is None else (each + pi) % tau for each in second]
    return readings
