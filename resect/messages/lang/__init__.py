"""One module per language, each with a dictionary ``TEXTS``. A new file is a new language."""

import os
from importlib import import_module


def languages() -> list[str]:
    """Returns the codes of all languages."""
    files = os.listdir(os.path.dirname(__file__))
    return sorted(name[:-3] for name in files if name.endswith(".py") and name[0] != "_")


def catalogue(language: str) -> dict[str, str]:
    """Returns the texts of one language, by their keys."""
    texts: dict[str, str] = import_module(f".{language}", __name__).TEXTS
    return texts
