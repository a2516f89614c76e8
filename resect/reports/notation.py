"""Cuts a formula into the runs that a typesetter needs: upright, italic and subscript."""

import re

from .document import Alarm, Formula, Strong

_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉₋₊", "0123456789−+")
_RUN = r"((?:_\w|[₀-₉₋₊])+)|(atan2|[A-Za-zäöü]{3,}|\b(?:so|of)\b)|([A-Za-zα-ω]+)|(.)"

Run = tuple[str, str]  # style and text


def runs(cell: str) -> list[Run]:
    """Returns a cell as runs of text, each with its style."""
    if not isinstance(cell, Formula):
        return [("alarm" if isinstance(cell, Alarm | Strong) else "plain", str(cell))]
    found: list[Run] = []
    for index, word, variable, other in re.findall(_RUN, cell):
        if index:
            found.append(("sub", index.removeprefix("_").translate(_DIGITS)))
        elif variable:
            found.append(("italic", variable))
        elif found and found[-1][0] == "plain":
            found[-1] = "plain", found[-1][1] + word + other
        else:
            found.append(("plain", word + other))
    return found
