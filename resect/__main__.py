"""Runs the command line for ``python -m resect``."""

from .cli import main

main()
