"""A settings file: defaults for the options, as a YAML mapping of their long names."""

from collections.abc import Collection, Mapping, Sequence
from difflib import get_close_matches
from os.path import dirname, join
from typing import Any

from ..messages.errors import fault, located
from ..messages.message import excerpt, say
from ..parsing.typed import typed_text
from ..readers.source import load
from ..readers.yaml_tree import YamlNode, parse_tree
from ..settings.given import is_given, settings_of
from ..settings.option import COUNT, FILE, FLAG, NAMES, PATHS, ROWS
from ..settings.table import OPTIONS, Settings

_KEYS = sorted({option.long_name for option in OPTIONS.values()} - {"settings"})


def with_settings_file(
    given: Mapping[str, Any],
    origins: Mapping[str, str],
    options: Collection[str],
    methods: Sequence[str],
) -> Settings:
    """Returns the settings of a call, with its file's value for each of the ``options`` left open.

    One file serves all commands, so a key of another command is no error.
    """
    source = load(given["settings"], None)
    entries = parse_tree(source).entries(say("settings.file"))
    own = {OPTIONS[name].long_name: name for name in options}
    values, places, written = {}, {}, {}
    for key, node in entries.items():
        if (long := key.lstrip("-").replace("_", "-")) not in _KEYS:
            nearest = get_close_matches(long[:40].lower(), _KEYS, 1, 0)[0]
            raise fault(node.place, say("settings.unknown", name=excerpt(key), nearest=nearest))
        if (name := own.get(long)) and name not in given:
            value, text = _value(name, node, dirname(source.name))
            if name == "method":
                with located(node.place):
                    OPTIONS[name]._replace(choices=[*methods, "all"]).read(value, None)
            if is_given(name, value):
                values[name], places[name], written[long] = value, node.place, text
    settings = settings_of(
        values | dict(given), dict.fromkeys(values, FILE) | dict(origins), places
    )
    return settings._replace(from_file=written)


def _value(name: str, node: YamlNode, folder: str) -> tuple[Any, str]:
    """Returns a value as the command line would give it, and as it is written."""
    option, long = OPTIONS[name], OPTIONS[name].long_name
    repeated = option.kind in (PATHS, NAMES, ROWS)
    nodes = node.value if repeated and isinstance(node.value, list) else [node]
    texts = [each.text(long) for each in nodes]
    value: Any = texts if repeated else texts[0]
    with located(node.place):
        if option.kind == ROWS:
            value = [typed_text(option.flag, text, option.form or "") for text in texts]
        elif option.kind == PATHS and name != "output":  # inputs lie beside the file
            value = [join(folder, text) for text in texts]
        elif option.kind == COUNT:
            value = int(option._replace(choices=list(map(str, range(13)))).read(value, None))
        elif option.kind == FLAG:
            value = option.read(value, None)
    return value, " ".join(texts)
