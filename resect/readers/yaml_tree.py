"""YAML as a tree of text with line numbers. No scalar is ever taken for a number or a truth."""

import re
from collections.abc import Collection, Iterator
from difflib import get_close_matches
from itertools import pairwise
from typing import Any, NamedTuple

import yaml

from ..messages.errors import fault, located
from ..messages.message import Message, Place, excerpt, say
from ..parsing.typed import with_decimal_commas
from .source import Source

LARGEST_MEGABYTES = 16
_DEEPEST = 20
_MOST_REPEATED = 100_000  # values that aliases stand for
_QUOTE = say("yaml.quote")


class YamlNode(NamedTuple):
    """A scalar, list or mapping, and where it stands."""

    value: "str | list[YamlNode] | dict[str, YamlNode]"
    place: Place
    size: int = 1
    tight: bool = False  # it follows its comma with no blank

    def text(self, what: Message | str) -> str:
        if not isinstance(self.value, str):
            raise fault(self.place, say("yaml.single", what=what))
        if not self.value.strip():
            raise fault(
                self.place,
                say("yaml.no_value", what=what),
            )
        return self.value.strip()

    def items(self, what: Message | str) -> "list[YamlNode]":
        if not isinstance(self.value, list) and self.value != "":
            raise fault(self.place, say("yaml.list", what=what))
        return self.value if isinstance(self.value, list) else []

    def numbers(self, most: int, names: int = 0) -> "list[YamlNode]":
        """Returns the items of a list, with those joined that a decimal comma has parted."""
        items = self.value if isinstance(self.value, list) else []
        texts = [each.value for each in items[names:] if isinstance(each.value, str)]
        if len(texts) < len(items) - names or not texts:
            return items
        tight = [each.tight for each in items]
        if names and not any(tight[: names + 1]):  # the names show that blanks follow commas
            texts, tight, most = ["-", *texts], [False, *tight[names:]], most - names + 1
        else:
            tight, most = tight[names:], most - names
        with located(self.place):
            values = with_decimal_commas(texts, tight, most)
        if len(values) == len(texts):
            return items
        values = values[len(texts) - len(items) + names :]
        return [*items[:names], *(YamlNode(each, self.place) for each in values)]

    def entries(self, what: Message | str, keys: Collection[str] = ()) -> "dict[str, YamlNode]":
        if not isinstance(self.value, dict) and self.value != "":
            raise fault(self.place, say("yaml.mapping", what=what))
        entries = self.value if isinstance(self.value, dict) else {}
        for key, node in entries.items():
            if keys and key not in keys:
                close = get_close_matches(key.lower()[:40], keys, 1)
                cure = (
                    say("yaml.close", name=close[0])
                    if close
                    else say("yaml.use", names=", ".join(keys))
                )
                raise fault(
                    node.place, say("yaml.unknown", name=excerpt(key), what=what, cure=cure)
                )
        return entries

    def scalars(self) -> Iterator[str]:
        if isinstance(self.value, str):
            yield self.value
        else:
            for child in self.value if isinstance(self.value, list) else self.value.values():
                yield from child.scalars()


def parse_tree(source: Source) -> YamlNode:
    """Returns the root of the document."""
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
        cure = say("yaml.tabs") if "\t" in lines[line] else _QUOTE
        complaint = say(
            "yaml.bad", text=excerpt(lines[line].strip()), cause=error.problem, cure=cure
        )
        raise fault(source.place(line + 1), complaint) from None
    except (yaml.YAMLError, UnicodeError) as error:
        line = source.text.encode(errors="replace").count(b"\n", 0, getattr(error, "position", 0))
        complaint = say("yaml.control")
        raise fault(source.place(line + 1), complaint) from None


def documents(source: Source) -> list[Source]:
    """Returns each document of a YAML text as a source of its own, with its lines' numbers."""
    lines = source.text.split("\n")
    cuts = [0, *(n for n, line in enumerate(lines) if re.match(r"---(\s|$)", line)), len(lines)]
    parts = [(start, "\n".join(lines[start:end])) for start, end in pairwise(cuts)]
    return [
        source._replace(text="\n" * start + text + "\n")
        for start, text in parts
        if re.search(r"(?m)^(?:--- )?[ \t]*[^\s#%.-]", text)
    ]


class _Builder:
    def __init__(self, source: Source) -> None:
        self.source = source
        loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
        # Text pasted from a web page has no-break spaces where YAML needs blanks.
        text = re.sub(
            r"(?m)(?:^|(?<=[:,-]))[ \xa0]+", lambda found: " " * len(found[0]), source.text
        )
        self.events: Iterator[Any] = yaml.parse(text, loader)
        self.anchors: dict[str, YamlNode] = {}
        self.repeated = 0

    def document(self) -> YamlNode:
        roots = [
            self._node(next(self.events), 0)
            for event in self.events
            if isinstance(event, yaml.DocumentStartEvent)
        ]
        roots = [root for root in roots if root.value != ""] or [YamlNode("", self.source.place(1))]
        if len(roots) > 1:
            raise fault(roots[1].place, say("yaml.second"))
        return roots[0]

    def _node(self, event: Any, depth: int) -> YamlNode:
        place = self.source.place(event.start_mark.line + 1)
        if depth > _DEEPEST:
            raise fault(place, say("yaml.deep", limit=_DEEPEST))
        if isinstance(event, yaml.AliasEvent):
            return self._alias(str(event.anchor), place)
        if isinstance(event, yaml.ScalarEvent):
            node = YamlNode(event.value, place)
        else:
            children, end = [], -2
            while not isinstance(child := next(self.events), yaml.CollectionEndEvent):
                tight, end = child.start_mark.index == end + 1, child.end_mark.index
                children.append(self._node(child, depth + 1)._replace(tight=tight))
            is_mapping = isinstance(event, yaml.MappingStartEvent)
            size = 1 + sum(each.size for each in children)
            node = YamlNode(_mapping(children) if is_mapping else children, place, size)
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def _alias(self, name: str, place: Place) -> YamlNode:
        if name not in self.anchors:
            raise fault(place, say("yaml.anchor", name=excerpt(name), cure=_QUOTE))
        self.repeated += self.anchors[name].size
        if self.repeated > _MOST_REPEATED:
            raise fault(place, say("yaml.aliases", limit=_MOST_REPEATED))
        return self.anchors[name]


def _mapping(children: list[YamlNode]) -> dict[str, YamlNode]:
    entries: dict[str, YamlNode] = {}
    for key, value in zip(children[::2], children[1::2], strict=True):
        name = key.text(say("yaml.key"))
        if name in entries:
            first = entries[name].place.line
            raise fault(
                key.place,
                say("yaml.repeated", name=excerpt(name), line=first),
            )
        entries[name] = value._replace(place=key.place)
    return entries
