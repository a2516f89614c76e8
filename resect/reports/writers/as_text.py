"""The protocol for a terminal or a text file."""

import io
from collections.abc import Iterator, Sequence
from itertools import groupby
from operator import itemgetter

from rich import box
from rich.cells import cell_len
from rich.console import Console
from rich.table import Table as RichTable
from rich.text import Text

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

_GAP = 2
_NARROWEST = 12  # of a column that wraps
_MOST_RICH_ROWS = 2000  # in all. Rich sets 2,000 rows a second; the same layout by hand, 200,000.
_RULED = box.Box("    \n    \n ── \n    \n    \n    \n    \n    \n")
_STYLES = {"plain": "", "warning": "bold yellow", "result": "bold green"}
# From the best class to the worst, and from the end for labels and lines.
_SHADES = ("bright_green", "green", "yellow", "red", "red", "", "bold", "magenta")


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
    body = (
        [*document.blocks, facts]
        if report.presentation.results_first
        else [facts, *document.blocks]
    )
    page = _Page(screen)
    for block in _flat([*head, *body]):
        page.add(block)
    return Output(("\n".join(page.lines) + "\n").encode(screen.encoding, "backslashreplace"))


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
        self.console = Console(
            file=io.StringIO(),
            width=screen.width,
            height=25,
            color_system="standard" if screen.colour else None,
            force_terminal=screen.colour,
            force_jupyter=False,
            legacy_windows=False,
            markup=False,
            emoji=False,
            highlight=False,
        )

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
            for row in (*block.rows, [], block.legend):
                pieces = (
                    ("".join(text for text, _ in run), shade)
                    for shade, run in groupby(row, itemgetter(1))
                )
                self._print(Text.assemble(*((text, _SHADES[shade]) for text, shade in pieces)), 200)

    def _fit(self, text: str) -> str:
        return fit_encoding(text, self.screen.encoding)

    def _paragraph(self, text: str, style: str) -> None:
        text = self._fit(text)
        if cell_len(text) <= self.screen.width and not self.screen.colour:
            self.lines.append(text)
        else:
            self._print(Text(text, style), max(self.screen.width, 30))

    def _print(self, renderable: Text | RichTable, width: int) -> None:
        self.console.width = width
        with self.console.capture() as capture:
            self.console.print(renderable)
        self.lines += [line.rstrip() for line in self._fit(capture.get()).rstrip("\n").split("\n")]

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
            return
        grid = RichTable(
            box=_RULED,
            show_header=any(heads),
            show_edge=False,
            pad_edge=False,
            padding=(0, gap - 1, 0, 0),
        )
        for head, kind, width in zip(heads, kinds, widths, strict=True):
            # Numbers come aligned: Rich would strip the blanks that line up their points.
            title = Text(head, justify="right" if kind == NUMBER else "left")
            grid.add_column(title, width=width, overflow="fold")
        for row in zip(*columns, strict=True):
            grid.add_row(
                *(
                    Text(
                        cell.rjust(width) if kind == NUMBER else cell,
                        "bold red" * (type(cell) is Alarm),
                    )
                    for cell, kind, width in zip(row, kinds, widths, strict=True)
                )
            )
        self._print(grid, sum(widths) + gap * len(widths) + 2)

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
