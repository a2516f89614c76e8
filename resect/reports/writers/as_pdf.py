"""The protocol as a PDF, set by Typst. The text goes in as JSON data, never as markup."""

import json
import os
import re
from collections.abc import Sequence
from importlib.resources import files
from typing import Any

from ...messages.errors import InputError
from ..document import NUMBER, Beside, Block, Table, paddings
from ..notation import runs
from ..protocol import compose
from ..report import Report
from ..sketch import Sketcher

# Latin, Greek, Cyrillic, punctuation and mathematics, which Typst's own fonts cover.
_BEYOND_OWN_FONTS = "[^\x00-\u052f\u1d00-\u22ff]"


def write(report: Report) -> bytes:
    try:
        import typst
    except ImportError:
        raise InputError(
            'PDF output needs the package typst. Install it with: pip install "typst>=0.15" '
            '(the extra "resect[pdf]"). Or write HTML with -o protocol.html, and print that.'
        ) from None
    document, words = compose(report, Sketcher(report)), report.words
    content = {
        **document._asdict(),
        "blocks": _blocks(document.blocks),
        "short": len(document.blocks) < 25 and len(report.survey.observations) < 50,
        "language": words.language,
        "page": words("sign.page"),
        "signatures": [words("sign.computed"), words("sign.checked")],
    }
    data = json.dumps(content, ensure_ascii=False)
    epoch = os.environ.get("SOURCE_DATE_EPOCH", "")
    if epoch and not re.fullmatch("[0-9]{1,11}", epoch):
        raise InputError(f"SOURCE_DATE_EPOCH is '{epoch}'. Set it to whole seconds since 1970.")
    pdf: bytes = typst.compile(
        files(__package__).joinpath("protocol.typ").read_bytes(),
        sys_inputs={"protocol": data},
        ignore_system_fonts=not re.search(_BEYOND_OWN_FONTS, data),
        timestamp=int(epoch) if epoch else None,
    )
    return pdf


def _blocks(blocks: Sequence[Block]) -> list[dict[str, Any]]:
    return [{"type": type(block).__name__, **_fields(block)} for block in blocks]


def _fields(block: Block) -> dict[str, Any]:
    if isinstance(block, Beside):
        return {"halves": [_blocks(half) for half in block]}
    if isinstance(block, Table):
        columns = [
            list(zip(cells, paddings(cells), strict=True))
            if kind == NUMBER
            else list(map(runs, cells))
            for (_, kind), cells in zip(block.columns, zip(*block.rows, strict=True), strict=False)
        ]
        return {"columns": block.columns, "rows": list(zip(*columns, strict=True))}
    return block._asdict()
