"""Spells the papers' notation in letters that a legacy console has."""

from functools import cache
from unicodedata import name, normalize

_PLAIN = {
    **dict(zip("−–′″·─═’‘„“”°×", '--\'"*-=\'\'"""dx', strict=True)),
    "√": "sqrt",
    "∠": "<",
    "→": "->",
    "…": "...",
    "²": "^2",
    "₋": "_m",
    "₊": "_p",
    "±": "+-",
    "ä": "ae",
    "ö": "oe",
    "ü": "ue",
    "Ä": "Ae",
    "Ö": "Oe",
    "Ü": "Ue",
    "ß": "ss",
}


def fit_encoding(text: str, encoding: str) -> str:
    """Returns the text with each letter that the encoding lacks spelled out."""
    if text.isascii() or encoding.startswith("utf"):
        return text
    return "".join(_spelled(character, encoding) for character in text)


@cache
def _spelled(character: str, encoding: str) -> str:
    greek = name(character, "").split()
    letter = greek[-1].lower() if greek[:1] == ["GREEK"] else ""
    letter = letter.title() if character.isupper() else letter
    for spelling in (character, _PLAIN.get(character), letter, normalize("NFKC", character)):
        if spelling and spelling.encode(encoding, "ignore").decode(encoding) == spelling:
            return spelling
    return ascii(character)[1:-1]
