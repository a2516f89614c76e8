"""XML as a list of elements with their lines. Entities are refused."""

import re
from collections.abc import Callable
from typing import NamedTuple, NoReturn
from xml.parsers import expat

from ..messages.errors import fault
from ..messages.message import excerpt
from .text.source import Source

LARGEST_MEGABYTES = 64


class Element(NamedTuple):
    tag: str  # without its namespace
    parent: str
    attributes: dict[str, str]
    line: int
    texts: list[tuple[int, str]]  # each line of text directly inside it, with its number


def parse_elements(source: Source, check: Callable[[Element], None]) -> list[Element]:
    """All elements in their order. ``check`` may refuse one before a later fault is met."""
    source.limit(LARGEST_MEGABYTES, "XML")
    parser = expat.ParserCreate()
    elements: list[Element] = []
    path: list[Element] = []

    def start(name: str, attributes: dict[str, str]) -> None:
        values = {key: value.strip() for key, value in attributes.items()}
        parent = path[-1].tag if path else ""
        element = Element(name.rpartition(":")[2], parent, values, parser.CurrentLineNumber, [])
        check(element)
        elements.append(element)
        path.append(element)

    def characters(text: str) -> None:
        texts, line = path[-1].texts, parser.CurrentLineNumber
        if texts and texts[-1][0] == line:
            texts[-1] = line, texts[-1][1] + text
        elif not text.isspace():
            texts.append((line, text))

    def entity(*_: object) -> NoReturn:
        complaint = "XML entities are refused. Write their text out, and remove the declarations."
        raise fault(source.place(parser.CurrentLineNumber), complaint)

    parser.StartElementHandler, parser.EndElementHandler = start, lambda _: path.pop()
    parser.CharacterDataHandler = characters
    parser.EntityDeclHandler = parser.SkippedEntityHandler = parser.AttlistDeclHandler = entity
    # The text is decoded already, and blank lines before the declaration are harmless.
    text = re.sub(r"\A\s*<\?xml[^>]*>", lambda found: "\n" * found[0].count("\n"), source.text)
    try:
        parser.Parse(text.encode(errors="replace"), True)
    except expat.ExpatError as error:
        line = excerpt(text.split("\n")[error.lineno - 1].strip())
        complaint = (
            f"bad XML in '{line}': {expat.ErrorString(error.code)}. Check its tags and quotes."
        )
        raise fault(source.place(error.lineno), complaint) from None
    return elements
