"""The letters that say what the columns of a list without a header hold."""

from ..messages.errors import InputError
from ..messages.message import excerpt, say


def layout_named(text: str) -> str:
    """Returns the letters in capitals, if they name a point's two coordinates."""
    letters = text.strip().upper()
    named = letters.replace("-", "")
    plane = set(named) - set("PZD")
    if len(set(named)) < len(named) or plane not in ({"N", "E"}, {"X", "Y"}):
        raise InputError(say("error.layout", text=excerpt(text)))
    return letters
