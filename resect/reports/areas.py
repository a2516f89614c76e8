"""Areas in words."""

from ..messages.wording import Wording
from ..model.cogo import Parcel
from .document import Block, Note

_ACRE = 43_560  # square feet


def area_notes(words: Wording, parcel: Parcel) -> list[Block]:
    """Returns the lines that give a perimeter and an area, also in hectares or acres."""
    if parcel.area is None:
        return []
    size, unit = parcel.area / words.metres_per_unit**2, words.length_unit
    large = f"{size / 1e4:.4f} ha" if unit == "m" else f"{size / _ACRE:.4f} ac"
    perimeter = f"{words.coordinate(parcel.perimeter)} {unit}"
    return [
        Note(words("area.perimeter", perimeter=perimeter), "result"),
        Note(
            words("area.area", area=f"{area_cell(words, parcel.area)} {unit}²", large=large),
            "result",
        ),
    ]


def area_cell(words: Wording, area: float | None) -> str:
    """Returns an area without its unit."""
    return "" if area is None else f"{area / words.metres_per_unit**2:.{words.decimals}f}"
