"""What someone who signs a survey's protocol reads first: the verdict, findings and misclosures."""

from collections import Counter

from ..model.verdict import OK
from . import tables, traverses
from .document import NAME, PROSE, Block, Illustrator, Note, Table
from .figure import tested
from .remarks import remarks
from .report import NOTICE, Remark, Report
from .sections import notes, section

_MOST_FINDINGS, _MOST_CLOSURES = 3, 8
_LONGEST_FINDINGS = 1300  # letters
# Millimetres: what a page leaves below its head, a line of text and a table's row; letters a line.
_ROOM, _LINE, _ROW, _LETTERS = 222, 3.9, 3.9, 112


def first_page(report: Report, pictures: Illustrator) -> tuple[list[Block], list[Remark]]:
    """Returns the first page, and the remarks that it has no room for."""
    words, told = report.words, remarks(report)
    grave = [each for each in told if each.level != NOTICE]
    shown, letters = [], 0
    for each in grave[:_MOST_FINDINGS]:
        if (letters := letters + len(words.text(each.message))) < _LONGEST_FINDINGS:
            shown.append(each)
    verdict = _verdict(report, bool(grave))
    blocks: list[Block] = [*verdict, *notes(words, shown)]
    if more := len(grave) - len(shown):
        blocks.append(Note(words("verdict.more", count=more), "warning"))
    blocks += section(words, "closures", _closures(report))
    used = sum(map(_height, blocks))
    if report.network.observations:
        blocks += pictures.network(min(max(_ROOM - used, 80), 190))
    return blocks, told[len(shown) :]


def _height(block: Block) -> float:
    if isinstance(block, Table):
        return _ROW * (len(block.rows) + 2)
    if isinstance(block, Note):
        return _LINE * (len(block.text) // _LETTERS + 1) + (2 if block.kind == "plain" else 6)
    return 7


def _verdict(report: Report, doubted: bool) -> list[Block]:
    solution, words = report.solution, report.words
    counts = Counter(point.status for point in report.points)
    parts = [f"{count} {words(f'status.{status}')}" for status, count in counts.items()]
    tally = words("word.tally", count=len(report.points), parts=parts) + ". " if parts else ""
    checked = any(each.redundancy > 0 for each in solution.adjustments)
    failed = False in [e.passed for e in solution.adjustments] + [
        e.passed for e in solution.traverses
    ]
    key = (
        "doubted"
        if doubted or failed or counts.keys() - {OK}
        else "sound"
        if checked
        else "untested"
    )
    blocks: list[Block] = [Note(tally + words(f"verdict.{key}"), "result")]
    if checked and (count := sum(p.position is not None and not p.checked for p in report.points)):
        blocks.append(Note(words("verdict.unchecked", count=count)))
    return blocks


def _closures(report: Report) -> Table:
    """The failed ones first."""
    solution, words = report.solution, report.words
    rows: list[tuple[str, str, str, bool]] = []
    for each in tested(report):
        if each.sigma0 is not None and each.limit is not None:
            name = f"{words('title.global_test')}: {tables.adjustment_title(words, each)}"
            rows.append(
                (
                    name,
                    f"σ₀ = {words.ratio(each.sigma0)}",
                    words.ratio(each.limit),
                    bool(each.passed),
                )
            )
    for line in solution.traverses:
        name = traverses.title(words, line)
        if line.angular_misclosure is not None and (limit := line.angular_limit):
            size = line.angular_misclosure
            rows.append((name, words.small(size), words.small(limit), abs(size) <= limit))
        if line.misclosure is not None and (limit := line.limit):
            found = f"{words.length(abs(line.misclosure))}, {traverses.ratio(words, line)}"
            rows.append((name, found, words.length(limit), abs(line.misclosure) <= limit))
    for loop in solution.loops:
        name, passed = (
            f"{words('head.loop')}: {words.listing(loop.points)}",
            abs(loop.misclosure) <= loop.limit,
        )
        rows.append((name, words.length(loop.misclosure), words.length(loop.limit), passed))
    if made := solution.comparisons:
        largest = words.length(max(each.difference for each in made))
        rows.append((words("title.own_results"), largest, "", all(each.passed for each in made)))
    rows.sort(key=lambda row: row[3])
    cells = [[*row[:3], tables.verdict(words, row[3])] for row in rows[:_MOST_CLOSURES]]
    if rest := rows[_MOST_CLOSURES:]:
        passed = all(row[3] for row in rest)
        cells.append(
            [words("verdict.others", count=len(rest)), "", "", tables.verdict(words, passed)]
        )
    kinds = {"control": PROSE, "found": NAME, "limit": NAME, "verdict": NAME}
    return Table([(words(f"head.{key}"), kind) for key, kind in kinds.items()], cells)
