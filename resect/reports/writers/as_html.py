"""The protocol as one self-contained web page."""

import re
from collections.abc import Sequence
from html import escape
from importlib.resources import files

from ..document import NUMBER, PROSE, Beside, Block, Heading, Note, Picture, Table, paddings
from ..notation import runs
from ..protocol import compose
from ..report import Output, Report
from ..sketch import Sketcher

_TAGS = {"sub": "sub", "italic": "i", "alarm": "strong"}
_PHONE = 46  # letters that a line of 380 pixels holds


def write(report: Report) -> Output:
    """Returns the page."""
    document, words = compose(report, Sketcher(report)), report.words
    style = files(__package__).joinpath("protocol.css").read_text("utf-8")
    facts = "".join(
        f"<dt>{escape(key)}</dt><dd>{escape(text)}</dd>" for key, text in document.facts
    )
    lines = "".join(f"<p>{escape(words(f'sign.{key}'))}</p>" for key in ("computed", "checked"))
    subtitle = f'<p class="subtitle">{escape(document.subtitle)}</p>' * bool(document.subtitle)
    page = (
        f'<!DOCTYPE html>\n<html lang="{words.language}">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(document.title)}</title>\n<style>\n{style}</style>\n</head>\n<body>\n"
        f"<header><h1>{escape(document.title)}</h1>{subtitle}<dl>{facts}</dl></header>\n"
        f"<main>\n{_blocks(document.blocks)}\n</main>\n<footer>{lines}</footer>\n</body>\n</html>\n"
    )
    return Output(page.encode())


def _blocks(blocks: Sequence[Block]) -> str:
    return "\n".join(map(_block, blocks))


def _block(block: Block) -> str:
    if isinstance(block, Heading):
        tag = "h3" if block.level == 3 else "h2"
        return f'<{tag} class="level{block.level}">{escape(block.text)}</{tag}>'
    if isinstance(block, Note):
        text = re.sub(r"(?<!\S)--[a-z-]+", r'<span class="option">\g<0></span>', escape(block.text))
        return f'<p class="{block.kind}">{text}</p>'
    if isinstance(block, Beside):
        halves = "".join(f"<div>{_blocks(half)}</div>" for half in block)
        return f'<div class="beside">{halves}</div>'
    if isinstance(block, Table):
        return _table(block)
    return f"<figure>{block.svg}</figure>" if isinstance(block, Picture) else ""


def _table(table: Table) -> str:
    heads = "".join(f'<th class="{kind}">{escape(head)}</th>' for head, kind in table.columns)
    columns = []
    for (_, kind), cells in zip(table.columns, zip(*table.rows, strict=True), strict=False):
        pads = paddings(cells) if kind == NUMBER else [0] * len(cells)
        columns.append([_cell(cell, kind, pad) for cell, pad in zip(cells, pads, strict=True)])
    rows = "\n".join(f"<tr>{''.join(row)}</tr>" for row in zip(*columns, strict=True))
    parts = f"<thead><tr>{heads}</tr></thead><tbody>\n{rows}\n</tbody>"
    return f'<div class="table"><table{_on_a_phone(table)}>{parts}</table></div>'


def _on_a_phone(table: Table) -> str:
    """Returns the attributes of a table too wide for a phone, where each cell gets its head."""
    width = 0
    for (head, kind), cells in zip(table.columns, zip(*table.rows, strict=True), strict=False):
        words = [*head.split(), *(" ".join(cells).split() if kind == PROSE else cells)]
        tail = max(paddings(cells)) if kind == NUMBER else 0
        width += max(map(len, words), default=0) + tail + 1
    if width <= _PHONE:
        return ""
    # CSS strings, in which any sign may stand as its code.
    heads = (re.sub(r"[^\w ]", lambda e: f"\\{ord(e[0]):06x} ", head) for head, _ in table.columns)
    style = ";".join(f"--h{number}:'{head}'" for number, head in enumerate(heads, 1))
    return f' class="wide" style="{style}"'


def _cell(cell: str, kind: str, pad: int) -> str:
    text = "".join(
        f"<{_TAGS[style]}>{escape(part)}</{_TAGS[style]}>" if style in _TAGS else escape(part)
        for style, part in runs(cell)
        if part
    )
    padding = f' style="--pad:{pad}ch"' * bool(pad and cell)
    return f'<td class="{kind}"{padding}>{text}</td>'
