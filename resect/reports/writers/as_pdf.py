"""The protocol as a PDF, set by Typst. The text goes in as JSON data, never as markup."""

import json
import re
from collections.abc import Sequence
from importlib.resources import files
from typing import Any

from ...messages.errors import InputError
from ...messages.message import say
from ..document import NUMBER, Beside, Block, Strong, Table, paddings
from ..notation import runs
from ..protocol import compose
from ..report import WARNING, Output, Remark, Report
from ..sketch import Sketcher
from .epoch import stated_epoch

# Latin, Greek, Cyrillic, punctuation and mathematics, which Typst's own fonts mostly cover.
_BEYOND_OWN_FONTS = "[^\x00-\u052f\u1d00-\u22ff]"
_UNEQUAL_LETTERS = "[^\x00-\u02af\u0370-\u0482\u2010-\u22ff]"  # or not in the font for digits
_LONG_TABLE, _LINE = 300, 103  # rows; letters
MOST_ROWS = 20_000  # of all tables
_PROBE = b"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#sys.inputs.letters"


def write(report: Report) -> Output:
    """Returns the PDF."""
    try:
        import typst
    except ImportError:
        raise InputError(say("extra.pdf")) from None
    if len(report.network.observations) > MOST_ROWS:
        raise InputError(say("output.pdf_rows", limit=MOST_ROWS))
    data, warnings = _data(report), []
    own_fonts = not re.search(_BEYOND_OWN_FONTS, data)
    if missing := _without_glyph(typst, data, own_fonts):
        letters = [f"U+{ord(letter):04X} {letter}" for letter in missing]
        warnings.append(Remark(WARNING, say("output.no_glyph", letters=letters)))
        # A box would make two names look alike.
        data = data.translate({ord(letter): f"<U+{ord(letter):04X}>" for letter in missing})
    pdf: bytes = typst.compile(
        files(__package__).joinpath("protocol.typ").read_bytes(),
        sys_inputs={"protocol": data},
        ignore_system_fonts=own_fonts,
        timestamp=stated_epoch(),
    )
    return Output(pdf, warnings)


def _data(report: Report) -> str:
    document, words = compose(report, Sketcher(report)), report.words
    if _rows(document.blocks) > MOST_ROWS:
        raise InputError(say("output.pdf_rows", limit=MOST_ROWS))
    content = {
        **document._replace(summary=None)._asdict(),
        "blocks": _blocks(document.blocks),
        "short": len(document.blocks) < 25 and len(report.network.observations) < 50,
        "language": words.language,
        "page": words("sign.page"),
        "signatures": [words("sign.computed"), words("sign.checked")],
    }
    return json.dumps(content, ensure_ascii=False)


def _rows(blocks: Sequence[Block]) -> int:
    own = sum(len(block.rows) for block in blocks if isinstance(block, Table))
    return own + sum(_rows(e.left + e.right) for e in blocks if isinstance(e, Beside))


def _without_glyph(typst: Any, text: str, own_fonts: bool) -> list[str]:
    """Typst sets a box in silence, but names each such letter when it is to write PDF/A."""
    letters = sorted(letter for letter in set(text) if letter > "\xff")
    try:
        inputs = {"letters": " ".join(letters)}
        typst.compile(
            _PROBE, sys_inputs=inputs, ignore_system_fonts=own_fonts, pdf_standards=["a-2b"]
        )
    except typst.TypstError as error:
        named = "".join(
            re.findall(
                r'the text `"(.*?)"` could not', getattr(error, "diagnostic", "") or str(error)
            )
        )
        named = re.sub(r"\\u\{(\w+)\}", lambda found: chr(int(found[1], 16)), named)
        return [letter for letter in letters if letter in named]
    return []


def _blocks(blocks: Sequence[Block], wide: bool = True) -> list[dict[str, Any]]:
    return [
        (wide and _typed(each)) or {"type": type(each).__name__, **_fields(each)} for each in blocks
    ]


def _typed(block: Block) -> dict[str, Any] | None:
    """A long table as lines of equal letters. Typst needs 12 kB for each cell that it sets."""
    if not isinstance(block, Table) or len(block.rows) < _LONG_TABLE:
        return None
    columns = []
    for (head, kind), cells in zip(block.columns, zip(*block.rows, strict=True), strict=True):
        texts = [head, *(_numbers(cells) if kind == NUMBER else cells)]
        width = max(map(len, texts))
        columns.append(
            [each.rjust(width) if kind == NUMBER else each.ljust(width) for each in texts]
        )
    letters = sum(len(column[0]) for column in columns)
    gap = " " * max((_LINE - letters) // max(len(columns) - 1, 1), 1)
    head, *lines = (gap.join(row).replace(" ", "\xa0") for row in zip(*columns, strict=True))
    if len(head) > 1.4 * _LINE or re.search(_UNEQUAL_LETTERS, "".join(lines)):
        return None
    strong = [at for at, row in enumerate(block.rows) if any(type(e) is not str for e in row)]
    return {"type": "Lines", "head": head, "lines": lines, "strong": strong, "letters": len(head)}


def _fields(block: Block) -> dict[str, Any]:
    if isinstance(block, Beside):
        return {"halves": [_blocks(half, wide=False) for half in block]}
    if isinstance(block, Table):
        columns, widths = [], []
        for (head, kind), cells in zip(block.columns, zip(*block.rows, strict=True), strict=False):
            columns.append(_numbers(cells) if kind == NUMBER else list(map(_words, cells)))
            longest = max(map(len, columns[-1] if kind == NUMBER else cells))
            widths.append(max(longest, len(head) * 1.1, 1) + 2)
        strong = [at for at, row in enumerate(block.rows) if any(type(e) is Strong for e in row)]
        flat = [cell for row in zip(*columns, strict=True) for cell in row]
        return {"columns": block.columns, "cells": flat, "widths": widths, "strong": strong}
    return block._asdict()


def _numbers(cells: Sequence[str]) -> list[Any]:
    """No-break spaces line up the decimal points. A box a cell would take far more memory."""
    return [
        cell + "\xa0" * pad * bool(cell) for cell, pad in zip(cells, paddings(cells), strict=True)
    ]


def _words(cell: str) -> Any:
    return cell if type(cell) is str else runs(cell)
