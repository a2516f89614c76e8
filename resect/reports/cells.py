"""Users' text as a cell of CSV."""

import re

from ..messages.wording import printable

_FORMULA = re.compile(r"'*(?:[=+@#-]|//)")  # or a comment, to a reader of lists
_QUOTED = re.compile('[",;]')


def cell(text: str) -> str:
    """Returns the text, quoted if need be. An apostrophe keeps it from running as a formula."""
    text = "'" * bool(_FORMULA.match(text)) + printable(text)
    return '"' + text.replace('"', '""') + '"' if _QUOTED.search(text) else text
