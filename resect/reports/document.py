"""What a protocol says, apart from how a terminal, a browser or a printer sets it."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol, TypeAlias

from ..model.solution import Calculation
from ..model.verdict import JudgedPoint

NAME, PROSE, NUMBER = "name", "prose", "number"  # kinds of column; only prose is wrapped


class Formula(str):
    """The papers' notation, to be typeset. Users' text never has this type."""


class Alarm(str):
    """A cell that must catch the eye."""


class Strong(str):
    """A cell of a mean or a sum."""


class Heading(NamedTuple):
    """A title within a protocol."""

    text: str
    level: int = 2


class Note(NamedTuple):
    """A paragraph."""

    text: str
    kind: str = "plain"  # or warning, or result


class Table(NamedTuple):
    """Cells of text under their heads."""

    columns: Sequence[tuple[str, str]]  # head and kind
    rows: Sequence[Sequence[str]]


class Beside(NamedTuple):
    """Side by side on paper, and one below the other on a terminal."""

    left: "list[Block]"
    right: "list[Block]"


class Picture(NamedTuple):
    """A sketch."""

    svg: str


LINE, LABEL = -1, -2  # in a chart, beside the numbers of its shades


class Chart(NamedTuple):
    """A map in letters, for a terminal. Each piece of text has its shade."""

    rows: Sequence[Sequence[tuple[str, int]]]
    legend: Sequence[tuple[str, int]]


Block: TypeAlias = Heading | Note | Table | Beside | Picture | Chart


class Document(NamedTuple):
    """A whole protocol."""

    title: str
    subtitle: str
    facts: list[tuple[str, str]]
    blocks: list[Block]
    summary: Note | None  # it opens a page, and ends the text on a terminal


def without_empty(table: Table) -> Table:
    """Returns the table without the columns in which no row has anything."""
    kept = [at for at in range(len(table.columns)) if any(row[at] for row in table.rows)]
    return Table(
        [table.columns[at] for at in kept], [[row[at] for at in kept] for row in table.rows]
    )


def paddings(cells: Sequence[str]) -> list[int]:
    """Returns how many blanks after each number bring a column's decimal points into line."""
    tails = [len(cell) - cell.find(".") if "." in cell else 0 for cell in cells]
    longest = max(tails, default=0)
    return [longest - tail for tail in tails]


class Illustrator(Protocol):
    """Draws the sketches of a protocol for paper."""

    def figure(self, calculation: Calculation, points: Sequence[JudgedPoint]) -> list[Block]:
        """Returns the sketch of a classical figure."""

    def overview(self, large: bool = False) -> list[Block]:
        """Returns the command's own sketch."""

    def network(self, height: float) -> list[Block]:
        """Returns the network's overview, at most this many millimetres high."""

    def details(self) -> list[Block]:
        """Returns the detail sheets of that overview."""
