"""YAML as a tree of text with line numbers. No scalar is ever taken for a number or a truth."""

import re
from collections.abc import Collection, Iterator
from difflib import get_close_matches
from typing import Any, NamedTuple

import yaml

from ..messages.errors import fault
from ..messages.message import Place, excerpt
from .text.source import Source

LARGEST_MEGABYTES = 16
_DEEPEST = 20
_MOST_REPEATED = 100_000  # values that aliases stand for
_QUOTE = "Check the indentation and brackets, and quote text that holds a comma, a colon or a #."


class Node(NamedTuple):
    value: "str | list[Node] | dict[str, Node]"
    place: Place
    size: int = 1

    def text(self, what: str) -> str:
        if not isinstance(self.value, str):
            raise fault(self.place, f"{what} must be a single value, not a list or a mapping.")
        if not self.value.strip():
            raise fault(
                self.place,
                f"{what} has no value. Give one; inside [ ] or {{ }}, quote a decimal comma.",
            )
        return self.value.strip()

    def items(self, what: str) -> "list[Node]":
        if not isinstance(self.value, list) and self.value != "":
            raise fault(
                self.place, f"{what} must be a list. Write [a, b], or a '-' before each item."
            )
        return self.value if isinstance(self.value, list) else []

    def entries(self, what: str, keys: Collection[str] = ()) -> "dict[str, Node]":
        if not isinstance(self.value, dict) and self.value != "":
            raise fault(
                self.place, f"{what} must be a mapping. Write 'name: value' for each entry."
            )
        entries = self.value if isinstance(self.value, dict) else {}
        for key, node in entries.items():
            if keys and key not in keys:
                close = get_close_matches(key.lower()[:40], keys, 1)
                cure = f"Did you mean '{close[0]}'?" if close else f"Use {', '.join(keys)}."
                raise fault(node.place, f"unknown key '{excerpt(key)}' in {what}. {cure}")
        return entries

    def scalars(self) -> Iterator[str]:
        if isinstance(self.value, str):
            yield self.value
        else:
            for child in self.value if isinstance(self.value, list) else self.value.values():
                yield from child.scalars()


def parse_tree(source: Source) -> Node:
    source.limit(LARGEST_MEGABYTES, "YAML")
    try:
        return _Builder(source).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        lines = source.text.split("\n")
        # An open bracket or quote is noticed only at the end, or on a later line.
        if error.context_mark and ("flow" in str(error.context) or "quoted" in str(error.context)):
            mark = error.context_mark
        line = min(mark.line, len(lines) - 1) if mark else 0
        cure = "Indent with blanks, not tabs." if "\t" in lines[line] else _QUOTE
        complaint = f"bad YAML in '{excerpt(lines[line].strip())}': {error.problem}. {cure}"
        raise fault(source.place(line + 1), complaint) from None
    except (yaml.YAMLError, UnicodeError) as error:
        line = source.text.encode(errors="replace").count(b"\n", 0, getattr(error, "position", 0))
        complaint = "holds a control character, which YAML forbids. Remove it."
        raise fault(source.place(line + 1), complaint) from None


class _Builder:
    def __init__(self, source: Source) -> None:
        self.source = source
        loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
        # Text pasted from a web page has no-break spaces where YAML needs blanks.
        text = re.sub(
            r"(?m)(?:^|(?<=[:,-]))[ \xa0]+", lambda found: " " * len(found[0]), source.text
        )
        self.events: Iterator[Any] = yaml.parse(text, loader)
        self.anchors: dict[str, Node] = {}
        self.repeated = 0

    def document(self) -> Node:
        roots = [
            self._node(next(self.events), 0)
            for event in self.events
            if isinstance(event, yaml.DocumentStartEvent)
        ]
        roots = [root for root in roots if root.value != ""] or [Node("", self.source.place(1))]
        if len(roots) > 1:
            raise fault(roots[1].place, "a second YAML document begins. Give each its own file.")
        return roots[0]

    def _node(self, event: Any, depth: int) -> Node:
        place = self.source.place(event.start_mark.line + 1)
        if depth > _DEEPEST:
            raise fault(place, f"is nested deeper than the limit of {_DEEPEST} levels. Flatten it.")
        if isinstance(event, yaml.AliasEvent):
            return self._alias(str(event.anchor), place)
        if isinstance(event, yaml.ScalarEvent):
            node = Node(event.value, place)
        else:
            children = []
            while not isinstance(child := next(self.events), yaml.CollectionEndEvent):
                children.append(self._node(child, depth + 1))
            is_mapping = isinstance(event, yaml.MappingStartEvent)
            size = 1 + sum(each.size for each in children)
            node = Node(_mapping(children) if is_mapping else children, place, size)
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def _alias(self, name: str, place: Place) -> Node:
        if name not in self.anchors:
            raise fault(place, f"the alias *{excerpt(name)} has no anchor above it. {_QUOTE}")
        self.repeated += self.anchors[name].size
        if self.repeated > _MOST_REPEATED:
            limit = f"aliases repeat more than the limit of {_MOST_REPEATED} values"
            raise fault(place, f"{limit}. Write the values out.")
        return self.anchors[name]


def _mapping(children: list[Node]) -> dict[str, Node]:
    entries: dict[str, Node] = {}
    for key, value in zip(children[::2], children[1::2], strict=True):
        name = key.text("a key")
        if name in entries:
            first = entries[name].place.line
            raise fault(
                key.place,
                f"the key '{excerpt(name)}' is repeated from line {first}. Remove or rename one.",
            )
        entries[name] = value._replace(place=key.place)
    return entries
