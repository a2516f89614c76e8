"""The commands, one file each, with its help, options, computation, tables and Python function.

``resect/__init__.py`` lists them. The other files here hold what they share.
"""

from importlib import import_module

from .command import Command


def command_named(name: str) -> Command:
    """Returns a command. Only its own file is loaded, so that no start pays for all of them."""
    command: Command = import_module(f".{name}", __name__).COMMAND
    return command
