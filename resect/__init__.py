"""Resections, networks and heights, with protocols that can be checked by hand.

The names in ``__all__`` and the module ``resect.arrays`` are the public interface.
Every other module is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "1.6.0"
__all__ = [
    "Finding",
    "InputError",
    "Point",
    "Result",
    "area",
    "extended",
    "gegenschnitt",
    "hansen",
    "intersect",
    "inverse",
    "level",
    "marek",
    "offset",
    "plan",
    "snellius",
    "solve",
    "stakeout",
    "transform",
    "traverse",
]

# The commands, by what a person wants to do. Each has its file in commands/.
_COMMANDS = {
    "Work a field book": "solve traverse level convert",
    "Prepare the field work": "plan stakeout",
    "Compute with coordinates": "inverse area intersect offset transform",
    "One figure, by the papers' methods": "snellius hansen extended marek gegenschnitt closure",
}

if TYPE_CHECKING:
    from . import arrays as arrays
    from .commands.area import area
    from .commands.extended import extended
    from .commands.gegenschnitt import gegenschnitt
    from .commands.hansen import hansen
    from .commands.intersect import intersect
    from .commands.inverse import inverse
    from .commands.level import level
    from .commands.marek import marek
    from .commands.offset import offset
    from .commands.plan import plan
    from .commands.snellius import snellius
    from .commands.solve import solve
    from .commands.stakeout import stakeout
    from .commands.transform import transform
    from .commands.traverse import traverse
    from .messages.errors import InputError
    from .model.results import Finding, Point, Result
else:
    # Loaded on first use, so that the command line does not pay for them.
    def __getattr__(name: str) -> object:
        if name == "arrays":
            return import_module(".arrays", __name__)
        if name not in __all__:
            raise AttributeError(f"module 'resect' has no attribute {name!r}")
        home = ".messages.errors" if name == "InputError" else ".model.results"
        return getattr(
            import_module(f".commands.{name}" if name.islower() else home, __name__), name
        )

    def __dir__() -> list[str]:
        return [*__all__, "__version__", "arrays"]
