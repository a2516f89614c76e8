"""Resections, networks and heights, with protocols that can be checked by hand.

The names in ``__all__`` and the module ``resect.arrays`` are the public interface.
Every other module is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "1.1.0"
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

if TYPE_CHECKING:
    from . import arrays as arrays
    from .api.everyday import area, inverse, plan, stakeout, transform
    from .api.points import extended, gegenschnitt, hansen, marek, snellius, solve
    from .messages.errors import InputError
    from .model.results import Finding, Point, Result
else:
    # Loaded on first use, so that the command line does not pay for them.
    def __getattr__(name: str) -> object:
        if name == "arrays":
            return import_module(".arrays", __name__)
        if name not in __all__:
            raise AttributeError(f"module 'resect' has no attribute {name!r}")
        home = {
            "InputError": ".messages.errors",
            "Finding": ".model.results",
            "Point": ".model.results",
            "Result": ".model.results",
            **dict.fromkeys(("area", "inverse", "plan", "stakeout", "transform"), ".api.everyday"),
        }
        return getattr(import_module(home.get(name, ".api.points"), __name__), name)

    def __dir__() -> list[str]:
        return [*__all__, "__version__", "arrays"]
