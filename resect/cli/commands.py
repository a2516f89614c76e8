"""The commands. They differ only in their manual page and in the options that they take."""

from collections.abc import Sequence
from textwrap import dedent, indent
from typing import Any

import click

from .. import __version__
from ..classical.figures.problems import PROBLEMS, SNELLIUS
from .manual import COMPLETION, EXIT_STATUS, OVERVIEW, PAGES
from .options import parameters

_NOT_FOR_FIGURES = ("sides", "oriented", "constant", "spatial", "free", "sigma_levelling")
_NOT_FOR_CLOSURE = (
    *("points", "lists", "directions", "distances", "azimuths"),
    *("exclude", "near", "protocol", "layout", "oriented", "zeniths", "hi", "ht"),
    *(
        "heights",
        "spatial",
        "free",
        "sigma_zenith",
        "sigma_levelling",
        "sigma_control",
        "refraction",
    ),
)


def _command(name: str, without: Sequence[str], methods: Sequence[str] = ()) -> click.Command:
    def callback(**given: Any) -> None:
        from .session import execute

        raise SystemExit(execute(name, given))

    page = PAGES[name]
    drawing = indent(dedent(page.drawing).strip("\n"), "  ")
    example = f"Example:\n{indent(page.example, '  ')}"
    return click.Command(
        name,
        callback=callback,
        params=parameters([*without, "form" if name == "convert" else "into"], methods),
        help=f"{page.summary}\n\n\b\n{drawing}\n\n{page.text}\n\n\b\n{example}",
        short_help=page.summary,
        no_args_is_help=True,
    )


resect = click.Group(
    "resect",
    [
        *(_command(name, _NOT_FOR_FIGURES, problem.methods) for name, problem in PROBLEMS.items()),
        _command("closure", _NOT_FOR_CLOSURE),
        _command("solve", ["sides"], SNELLIUS.methods),
        _command("convert", ["sides", "protocol", "strict", "observer", "date", "instrument"]),
    ],
    help=OVERVIEW,
    epilog="\b\nExit status:\n"
    + "".join(f"  {code:3}  {meaning}\n" for code, meaning in EXIT_STATUS.items())
    + f"\n\b\nShell completion (or zsh_source, fish_source):\n  {COMPLETION}",
    context_settings={"help_option_names": ["-h", "--help"]},
)
click.version_option(__version__, message="resect %(version)s")(resect)
