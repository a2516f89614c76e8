"""Sets the parts of a text protocol that need Rich: colour, and tables whose cells wrap."""

import io
from itertools import groupby
from operator import itemgetter

from rich import box
from rich.console import Console
from rich.table import Table as RichTable
from rich.text import Text

from ..document import NUMBER, Alarm, Chart
from ..report import Screen
from ..transliteration import fit_encoding

_RULED = box.Box("    \n    \n ── \n    \n    \n    \n    \n    \n")
# From the best class to the worst, and from the end for labels and lines.
_SHADES = ("bright_green", "green", "yellow", "red", "red", "", "bold", "magenta")


class RichSetter:
    """Turns blocks into the lines of one screen."""

    def __init__(self, screen: Screen) -> None:
        self.encoding = screen.encoding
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

    def paragraph(self, text: str, style: str, width: int) -> list[str]:
        """Returns the lines of a paragraph."""
        return self._lines(Text(text, style), width)

    def chart(self, chart: Chart) -> list[str]:
        """Returns the lines of a map in letters, and of its legend."""
        lines = []
        for row in (*chart.rows, [], chart.legend):
            runs = groupby(row, itemgetter(1))
            pieces = (("".join(text for text, _ in run), _SHADES[shade]) for shade, run in runs)
            lines += self._lines(Text.assemble(*pieces), 200)
        return lines

    def table(
        self,
        heads: list[str],
        kinds: list[str],
        columns: list[list[str]],
        widths: list[int],
        gap: int,
    ) -> list[str]:
        """Returns the lines of a table with columns of these widths."""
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
            cells = (
                Text(
                    cell.rjust(width) if kind == NUMBER else cell,
                    "bold red" * (type(cell) is Alarm),
                )
                for cell, kind, width in zip(row, kinds, widths, strict=True)
            )
            grid.add_row(*cells)
        return self._lines(grid, sum(widths) + gap * len(widths) + 2)

    def _lines(self, renderable: Text | RichTable, width: int) -> list[str]:
        self.console.width = width
        with self.console.capture() as capture:
            self.console.print(renderable)
        text = fit_encoding(capture.get(), self.encoding)
        return [line.rstrip() for line in text.rstrip("\n").split("\n")]
