"""The protocol for a terminal or a text file."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import takewhile
from textwrap import wrap
from typing import TYPE_CHECKING

from rich.cells import cell_len

from ..document import (
    NAME,
    NUMBER,
    PROSE,
    Alarm,
    Beside,
    Block,
    Chart,
    Heading,
    Note,
    Table,
    paddings,
)
from ..protocol import compose
from ..report import Output, Report, Screen
from ..transliteration import fit_encoding

if TYPE_CHECKING:
    from .rich_text import RichSetter

_GAP = 2
_NARROWEST = 12  # of a column that wraps
_MOST_RICH_ROWS = 2000  # in all. Rich sets 2,000 rows a second; the same layout by hand, 200,000.

_STYLES = {"plain": "", "warning": "bold yellow", "result": "bold green"}


def write(report: Report, screen: Screen) -> Output:
    """Returns the protocol, set for this screen."""
    document = compose(report)
    head: list[Block] = [
        Heading(document.title, 1),
        *[Note(document.subtitle)] * bool(document.subtitle),
    ]
    facts = Table(
        [("", NAME), ("", PROSE)], [(f"{label}:", text) for label, text in document.facts]
    )
    summary = list(filter(None, [document.summary]))
    if report.presentation.results_first:
        body = [*document.blocks, facts, *summary]
    else:  # scripts read the answers from the last lines
        end = len(document.blocks) - len(list(takewhile(_is_answer, reversed(document.blocks))))
        body = [facts, *document.blocks[:end], *summary, *document.blocks[end:]]
    page = _Page(screen)
    for block in _flat([*head, *body]):
        page.add(block)
    return Output(("\n".join(page.lines) + "\n").encode(screen.encoding, "backslashreplace"))


def table_lines(table: Table, screen: Screen) -> list[str]:
    """Returns one table, set for this screen."""
    page = _Page(screen)
    page.add(table)
    return page.lines


def _is_answer(block: Block) -> bool:
    return isinstance(block, Note) and block.kind == "result"


def _flat(blocks: Sequence[Block]) -> Iterator[Block]:
    for block in blocks:
        if isinstance(block, Beside):
            yield from _flat(block.left + block.right)
        else:
            yield block


class _Page:
    def __init__(self, screen: Screen) -> None:
        self.screen = screen
        self.lines: list[str] = []
        self.previous: Block | None = None
        self.rich_rows = 0

    @cached_property
    def rich(self) -> "RichSetter":
        """Plain text that fits its lines needs no Rich, which is slow to load."""
        from .rich_text import RichSetter

        return RichSetter(self.screen)

    def add(self, block: Block) -> None:
        previous, self.previous = self.previous, block
        alike = (
            isinstance(previous, Note)
            and isinstance(block, Note)
            and previous.kind == block.kind == "result"
        )
        if (
            previous
            and not alike
            and not (isinstance(previous, Heading) and not isinstance(block, Heading))
        ):
            self.lines.append("")
        if isinstance(block, Heading):
            self._paragraph(block.text, "bold cyan" if block.level < 3 else "bold")
            if block.level == 1:
                self.lines.append(
                    self._fit("═") * min(cell_len(self._fit(block.text)), self.screen.width)
                )
        elif isinstance(block, Note):
            self._paragraph(block.text, _STYLES[block.kind])
        elif isinstance(block, Table):
            self._table(block)
        elif isinstance(block, Chart):
            self.lines += self.rich.chart(block)

    def _fit(self, text: str) -> str:
        return fit_encoding(text, self.screen.encoding)

    def _paragraph(self, text: str, style: str) -> None:
        text, width = self._fit(text), max(self.screen.width, 30)
        if self.screen.colour:
            self.lines += self.rich.paragraph(text, style, width)
        elif (cells := cell_len(text)) <= self.screen.width:
            self.lines.append(text)
        elif cells == len(text) and max(map(len, text.split())) < width:
            self.lines += wrap(text, width, break_on_hyphens=False)
        else:
            self.lines += self.rich.paragraph(text, style, width)

    def _table(self, table: Table) -> None:
        heads, kinds, columns = [], [], []
        for (head, kind), given in zip(table.columns, zip(*table.rows, strict=True), strict=False):
            if head or any(given):
                cells = [Alarm(self._fit(c)) if type(c) is Alarm else self._fit(c) for c in given]
                if kind == NUMBER:
                    cells = [
                        cell + " " * pad for cell, pad in zip(cells, paddings(cells), strict=True)
                    ]
                heads.append(self._fit(head))
                kinds.append(kind)
                columns.append(cells)
        widths, gap = _layout(heads, kinds, columns, self.screen.width)
        if PROSE in kinds and widths[kinds.index(PROSE)] == _NARROWEST:
            # Too tight to line up the decimal points of angles and small numbers in one column.
            columns = [
                list(map(str.rstrip, cells)) if kind == NUMBER else cells
                for kind, cells in zip(kinds, columns, strict=True)
            ]
            widths, gap = _layout(heads, kinds, columns, self.screen.width)
        self.rich_rows += len(table.rows)
        plain = not self.screen.colour or self.rich_rows > _MOST_RICH_ROWS
        if plain and _fits(heads, columns, widths):
            self._plain_table(heads, kinds, columns, widths, gap)
        else:
            self.lines += self.rich.table(heads, kinds, columns, widths, gap)

    def _plain_table(
        self,
        heads: list[str],
        kinds: list[str],
        columns: list[list[str]],
        widths: list[int],
        gap: int,
    ) -> None:
        filled = []
        for head, kind, cells, width in zip(heads, kinds, columns, widths, strict=True):
            fill = str.rjust if kind == NUMBER else str.ljust
            cells = [head, *cells] if any(heads) else cells
            filled.append(
                [fill(c, width if c.isascii() else width + len(c) - cell_len(c)) for c in cells]
            )
        lines = [(" " * gap).join(row).rstrip() for row in zip(*filled, strict=True)]
        if any(heads):
            lines.insert(1, self._fit("─") * (sum(widths) + gap * (len(widths) - 1)))
        self.lines += lines


def _widest(cells: Sequence[str]) -> int:
    return max(map(len if "".join(cells).isascii() else cell_len, cells), default=0)


def _fits(heads: list[str], columns: list[list[str]], widths: list[int]) -> bool:
    return all(_widest([h, *c]) <= w for h, c, w in zip(heads, columns, widths, strict=True))


def _layout(
    heads: list[str], kinds: list[str], columns: list[list[str]], room: int
) -> tuple[list[int], int]:
    """Widths and gap. Heads, prose and names give way in turn; numbers never do."""
    needed = [
        max(_widest([*cells, *head.split()]), 1) for head, cells in zip(heads, columns, strict=True)
    ]
    widths = [max(width, cell_len(head)) for width, head in zip(needed, heads, strict=True)]
    gap = _GAP

    def excess() -> int:
        return max(sum(widths) + gap * (len(widths) - 1) - room, 0)

    def shrink(kind: str | None, floor: int) -> None:
        for index in sorted(range(len(widths)), key=lambda index: -widths[index]):
            if kind in (None, kinds[index]):
                least = needed[index] if kind is None else min(floor, widths[index])
                widths[index] = max(widths[index] - excess(), min(least, widths[index]))

    shrink(PROSE, 3 * _NARROWEST)
    shrink(None, 0)
    if excess() >= len(widths):  # otherwise narrower gaps do, and nothing need wrap
        shrink(PROSE, 2 * _NARROWEST - 4)
    gap -= bool(excess())
    shrink(PROSE, _NARROWEST)
    shrink(NAME, _NARROWEST)
    return widths, gap
