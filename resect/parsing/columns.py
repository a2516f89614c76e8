"""The text of --columns, which says what a table's columns hold."""

import re
from unicodedata import normalize

from ..messages.errors import InputError
from ..messages.message import excerpt, say


def columns_named(text: str) -> list[tuple[str, str]]:
    """Returns each head, or number of a column, with its meaning. A head may hold commas."""
    pairs = re.findall(r"(.+?)=([^=,]*)(?:,|$)", text.strip())
    if not pairs or ",".join(map("=".join, pairs)) != text.strip().removesuffix(","):
        raise InputError(say("option.columns", text=excerpt(text)))
    return [(normalize("NFC", head.strip()), meaning.strip()) for head, meaning in pairs]
