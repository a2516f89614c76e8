"""Resections, networks and heights, with protocols that can be checked by hand.

The names in ``__all__`` and the module ``resect.arrays`` are the public interface.
Every other module is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "1.3.0"
__all__ = [
    "Finding",
    "InputError",
    "Point",
    "Result",
    "area",
    "extended",
    "gegenschnitt",
    "hansen",
    "inverse",
    "marek",
    "plan",
    "snellius",
    "solve",
    "stakeout",
    "transform",
]

# The commands, by what a person wants to do. Each has its file in commands/.
_COMMANDS = {
    "One figure, by the papers' methods": "snellius hansen extended marek gegenschnitt closure",
    "A day's field work": "plan solve stakeout convert",
    "Coordinates": "inverse area transform",
}

if TYPE_CHECKING:
    from . import arrays as arrays
    from .commands.area import area
    from .commands.extended import extended
    from .commands.gegenschnitt import gegenschnitt
    from .commands.hansen import hansen
    from .commands.inverse import inverse
    from .commands.marek import marek
    from .commands.plan import plan
    from .commands.snellius import snellius
    from .commands.solve import solve
    from .commands.stakeout import stakeout
    from .commands.transform import transform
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
