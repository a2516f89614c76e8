"""What someone who signs a survey's protocol reads first: the verdict, findings and misclosures."""

from . import tables, traverses
from .document import NAME, PROSE, Block, Illustrator, Note, Table
from .figure import tested
from .outcomes import FAILED, ORDINARY, PASSED, TOLERATED, Outcomes, outcome_cell
from .remarks import remarks
from .report import NOTICE, Remark, Report
from .sections import notes, section, summary_note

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
        if (letters := letters + len(words.text(each.message))) >= _LONGEST_FINDINGS:
            break
        shown.append(each)
    blocks: list[Block] = notes(words, shown)
    if more := len(grave) - len(shown):
        blocks.append(Note(words("verdict.more", count=more), "warning"))
    blocks += section(words, "closures", _closures(report))
    used = sum(map(_height, [summary_note(report), *blocks]))
    if report.network.observations:
        blocks += pictures.network(min(max(_ROOM - used, 80), 190))
    return blocks, told[len(shown) :]


def _height(block: Block) -> float:
    if isinstance(block, Table):
        return _ROW * (len(block.rows) + 2)
    if isinstance(block, Note):
        return _LINE * (len(block.text) // _LETTERS + 1) + (2 if block.kind == "plain" else 6)
    return 7


def _closures(report: Report) -> Table:
    """Returns the table of all tests and misclosures, the failed ones first."""
    solution, words, outcomes = report.solution, report.words, Outcomes(report)
    rows: list[tuple[str, str, str, str]] = []
    for each in tested(report):
        if each.sigma0 is not None and each.limit is not None:
            name = f"{words('title.global_test')}: {tables.adjustment_title(words, each)}"
            found = f"σ₀ = {words.ratio(each.sigma0)}"
            rows.append((name, found, words.ratio(each.limit), outcomes.of_adjustment(each)))
    for line in solution.traverses:
        name = traverses.title(words, line)
        if line.angular_misclosure is not None and (limit := line.angular_limit):
            outcome = outcomes.of(abs(line.angular_misclosure) <= limit, line.points)
            rows.append((name, words.small(line.angular_misclosure), words.small(limit), outcome))
        if line.misclosure is not None and (limit := line.limit):
            found = f"{words.length(abs(line.misclosure))}, {traverses.ratio(words, line)}"
            outcome = outcomes.of(abs(line.misclosure) <= limit, line.points)
            rows.append((name, found, words.length(limit), outcome))
    for loop in solution.loops:
        name = f"{words('head.loop')}: {words.listing(loop.points)}"
        outcome = outcomes.of(loop.passed, loop.points, "height")
        rows.append((name, words.length(loop.misclosure), words.length(loop.limit), outcome))
    if made := solution.comparisons:
        largest = words.length(max(each.difference for each in made))
        outcome = outcomes.of(all(each.passed for each in made), (), "space")
        rows.append((words("title.own_results"), largest, "", outcome))

    rows.sort(key=lambda row: (FAILED, TOLERATED, ORDINARY, PASSED).index(row[3]))
    if rest := rows[_MOST_CLOSURES:]:
        rows[_MOST_CLOSURES:] = [(words("verdict.others", count=len(rest)), "", "", rest[0][3])]
    cells = [[*row[:3], outcome_cell(words, row[3])] for row in rows]
    kinds = {"control": PROSE, "found": NAME, "limit": NAME, "verdict": NAME}
    return Table([(words(f"head.{key}"), kind) for key, kind in kinds.items()], cells)
