"""XML as elements, a tree or records, with their lines. Entities are refused."""

import re
from collections.abc import Callable
from typing import NamedTuple, NoReturn
from xml.parsers import expat

from ..messages.errors import fault
from ..messages.message import excerpt, say
from .source import Source

LARGEST_MEGABYTES = 64
_DEEPEST = 100  # levels
Fields = dict[str, str]


class Element(NamedTuple):
    """One XML element in a flat list."""

    tag: str  # without its namespace
    parent: str
    attributes: dict[str, str]
    line: int
    texts: list[tuple[int, str]]  # each line of text directly inside it, with its number


def parse_elements(source: Source, check: Callable[[Element], None]) -> list[Element]:
    """Returns all elements in their order. ``check`` may refuse one before a later fault is met."""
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

    parser.StartElementHandler, parser.EndElementHandler = start, lambda _: path.pop()
    parser.CharacterDataHandler = characters
    _parse(source, parser)
    return elements


class XmlNode:
    """One XML element with its children."""

    __slots__ = ("attributes", "children", "line", "tag", "text")

    def __init__(self, tag: str, attributes: dict[str, str], line: int) -> None:
        self.tag, self.attributes, self.line, self.text = tag, attributes, line, ""
        self.children: list[XmlNode] = []

    def child(self, tag: str) -> "XmlNode | None":
        return next((each for each in self.children if each.tag == tag), None)


def parse_tree(source: Source) -> XmlNode:
    """Returns the document as a tree."""
    source.limit(LARGEST_MEGABYTES, "XML")
    parser, path = expat.ParserCreate(), [XmlNode("", {}, 0)]

    def start(name: str, attributes: dict[str, str]) -> None:
        path[-1].children.append(
            XmlNode(name.rpartition(":")[2], attributes, parser.CurrentLineNumber)
        )
        path.append(path[-1].children[-1])
        if len(path) > _DEEPEST:
            raise fault(source.place(parser.CurrentLineNumber), say("xml.deep", limit=_DEEPEST))

    def characters(text: str) -> None:
        if not path[-1].children:
            path[-1].text += text

    parser.StartElementHandler, parser.EndElementHandler = start, lambda _: path.pop()
    parser.CharacterDataHandler, parser.buffer_text = characters, True
    _parse(source, parser)
    return path[0].children[0]


def parse_records(source: Source, take: Callable[[str, str, int, Fields], None]) -> None:
    """Reads the document, and gives each element of the third level to ``take`` as it ends.

    A large file then needs no tree.
    """
    parser, fields, line = expat.ParserCreate(), Fields(), 0
    path: list[str] = []
    texts: list[str] = []

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal fields, line
        path.append(name)
        texts.clear()
        if len(path) == 3:
            fields, line = attributes, parser.CurrentLineNumber

    def end(name: str) -> None:
        if (depth := len(path)) == 4:
            fields[name] = "".join(texts).strip()
        elif depth == 5:
            fields[f"{path[3]}/{name}"] = "".join(texts).strip()
        elif depth == 3:
            take(path[1], name, line, fields)
        path.pop()
        texts.clear()

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.buffer_text = texts.append, True
    _parse(source, parser)


def _parse(source: Source, parser: expat.XMLParserType) -> None:
    def entity(*_: object) -> NoReturn:
        complaint = say("xml.entities")
        raise fault(source.place(parser.CurrentLineNumber), complaint)

    parser.EntityDeclHandler = parser.SkippedEntityHandler = parser.AttlistDeclHandler = entity
    # The text is decoded already, and blank lines before the declaration are harmless.
    text = re.sub(r"\A\s*<\?xml[^>]*>", lambda found: "\n" * found[0].count("\n"), source.text)
    try:
        parser.Parse(text.encode(errors="replace"), True)
    except expat.ExpatError as error:
        line = excerpt(text.split("\n")[error.lineno - 1].strip())
        complaint = say("xml.bad", text=line, cause=expat.ErrorString(error.code))
        raise fault(source.place(error.lineno), complaint) from None
