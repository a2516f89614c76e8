"""How each file was read."""

from collections.abc import Sequence
from typing import NamedTuple


class ColumnUse(NamedTuple):
    """What one column of a table was taken for."""

    head: str
    meaning: str | None  # None if it is not used
    unit: str | None


class InputFile(NamedTuple):
    """One file, or one sheet of a workbook."""

    file: str
    format: str
    setups: int = 0
    sights: int = 0
    points: int = 0
    columns: Sequence[ColumnUse] = ()
    days: Sequence[str] = ()  # of the work, as an instrument's file states them
    instruments: Sequence[str] = ()
