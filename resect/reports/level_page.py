"""The page of a level book: readings, rises and falls, levels, corrections and the checks."""

from math import fsum, log10

from ..messages.wording import printable
from ..model.levelling import LevelLine, StaffSight
from .document import NAME, NUMBER, Block, Heading, Note, Strong, Table, without_empty
from .report import Report


def first_level(report: Report, line: LevelLine) -> float:
    """Returns the level from which a line's page is reduced."""
    name = line.ends[0].point
    return {**report.solution.levels(), **report.network.levels}.get(name, line.start or 0.0)


def level_page(report: Report, line: LevelLine) -> list[Block]:
    """Returns one line's heading, table and arithmetic checks."""
    words, start = report.words, first_level(report, line)
    final = {**report.network.levels, **report.solution.levels()}
    places = max(round(-log10(line.step / words.metres_per_unit)), 2)

    def cells(*values: float | None, more: int = 0) -> list[str]:
        per_unit, digits = words.metres_per_unit, places + more
        return ["" if each is None else f"{each / per_unit:z.{digits}f}" for each in values]

    def row(sight: StaffSight, kind: int, level: float, rise: float | None) -> list[str]:
        readings = cells(*(sight.reading if at == kind else None for at in range(3)))
        change = (None, None) if rise is None else (rise, None) if rise >= 0 else (None, -rise)
        own = final.get(sight.point)
        end = cells(None if own is None else own - level, own, more=places == 2)
        return [printable(sight.point), *readings, "", *cells(*change, level), *end]

    rows, rises = [row(line.ends[0], 0, start, None)], []
    for setup, collimation in line.levels(start):
        rows[-1][1], before = cells(setup.back.reading)[0], setup.back
        if line.setups[0].back.collimation is not None:
            (rows[-1][4],) = cells(collimation)
        for sight in setup.sights:
            rise, before = before.reading - sight.reading, sight
            rows.append(row(sight, 1 + (sight is setup.fore), collimation - sight.reading, rise))
            rises += [rise] * bool(setup.fore)
    back, fore = (fsum(pair[at].reading for pair in line.complete) for at in (0, 1))
    up, down = fsum(max(e, 0) for e in rises), fsum(max(-e, 0) for e in rises)
    rows.append(
        list(map(Strong, ["Σ", *cells(back, None, fore, None, up, down, None, None, None)]))
    )
    if not any(each[8].strip("0.") for each in rows):  # nothing closes the line
        rows = [[*each[:8], "", ""] for each in rows]
    keys = ("bs", "is", "fs", "collimation", "up", "down", "reduced_level", "correction", "final")
    heads = [(words("head.point"), NAME), *((words(f"head.{key}"), NUMBER) for key in keys)]
    *_, (last, collimation) = (
        (e.fore, own) for e, own in line.levels(start) if e.fore or not rises
    )
    checks = cells(back - fore, up - down, collimation - last.reading - start if last else 0.0)
    ends = {"start": line.ends[0].point, "end": line.ends[1].point}
    return [
        Heading(words("level.line", **ends, unit=words.length_unit), 3),
        without_empty(Table(heads, rows)),
        *[Note(words("level.checks", sights=checks[0], rises=checks[1], levels=checks[2]))]
        * bool(last),
    ]
