"""The commands. They differ only in their manual page and in the options that they take."""

from collections.abc import Sequence
from functools import partial
from textwrap import dedent, indent
from typing import Any

import click

from .. import __version__
from ..classical.figures.problems import PROBLEMS, SNELLIUS
from .help import Command, Program
from .manual import COMPLETION, EXIT_STATUS, OVERVIEW, PAGES
from .options import parameters

# Options by their names in options.py. A command's first group holds the common ones.
_SIGHTS = "angles directions distances azimuths exclude near"
_HEIGHTS = "heights zeniths hi ht refraction"
_NETWORK = "oriented constant scale crs mean_height free spatial"
_SIGMAS = "sigma sigma_distance centring sigma_control sigma_zenith precision"
_READING = "length_unit layout encoding decimal_mark"
_WRITING = {
    "Output": "form fields language decimals strict",
    "The protocol's head": "title observer date instrument",
}
_OF_SURVEY = {
    "Typed observations": _SIGHTS,
    "Reduction and datum": _NETWORK,
    "Heights": _HEIGHTS,
    "Standard deviations": f"{_SIGMAS} sigma_levelling",
    "Reading": _READING,
}
_OF_FIGURE = {
    "Common": "points angles directions lists unit axes method output",
    "Check sights": "distances azimuths exclude near",
    "Reduction": "scale crs mean_height",
    "Heights": _HEIGHTS,
    "Standard deviations": _SIGMAS,
    "Reading": _READING,
    **_WRITING,
}
_OF_LIST = {"Reading": _READING, **_WRITING}
_GROUPS = {
    "closure": {
        "Common": "sides angles unit output",
        "Standard deviations": "sigma sigma_distance centring",
        "Reduction": "constant scale",
        "Reading": "length_unit encoding decimal_mark",
        **_WRITING,
    },
    "solve": {"Common": "lists points axes unit output protocol method", **_OF_SURVEY, **_WRITING},
    "stakeout": {
        "Common": "design stations lists points axes unit output protocol",
        **_OF_SURVEY,
        **_WRITING,
    },
    "convert": {
        "Common": "output into lists points axes unit",
        **_OF_SURVEY,
        "Output": "language decimals title",
    },
    "inverse": {
        "Common": "points lists axes unit output protocol",
        "Reduction": "scale crs mean_height",
        **_OF_LIST,
    },
    "area": {
        "Common": "points lists axes unit output protocol",
        "Reduction": "crs mean_height",
        **_OF_LIST,
    },
    "transform": {
        "Common": "lists points model axes unit crs output protocol",
        "Standard deviations": "sigma_control precision",
        **_OF_LIST,
    },
    "plan": {
        "Common": "points lists places with_distances axes unit crs output protocol",
        "Standard deviations": "sigma sigma_distance centring sigma_control",
        **_OF_LIST,
    },
}
# Released, but they change nothing there.
_UNLISTED = {**dict.fromkeys(PROBLEMS, "protocol"), "closure": "axes precision"}


def _command(name: str, methods: Sequence[str] = ()) -> Command:
    def callback(**given: Any) -> None:
        from .session import execute

        raise SystemExit(execute(name, given))

    page = PAGES[name]
    drawing = indent(dedent(page.drawing).strip("\n"), "  ")
    example = f"Example:\n{indent(page.example, '  ')}"
    return Command(
        name,
        partial(
            parameters,
            _GROUPS.get(name, _OF_FIGURE),
            _UNLISTED.get(name, ""),
            methods,
            page.options,
        ),
        callback=callback,
        help=f"{page.summary}\n\n\b\n{drawing}\n\n{page.text}\n\n\b\n{example}",
        short_help=page.summary,
        no_args_is_help=True,
    )


resect = Program(
    "resect",
    {
        "One figure, by the papers' methods": [
            *(_command(name, problem.methods) for name, problem in PROBLEMS.items()),
            _command("closure"),
        ],
        "A day's field work": [
            _command("plan"),
            _command("solve", SNELLIUS.methods),
            _command("stakeout"),
            _command("convert"),
        ],
        "Coordinates": list(map(_command, ("inverse", "area", "transform"))),
    },
    help=OVERVIEW,
    epilog="\b\nExit status:\n"
    + "".join(f"  {code:3}  {meaning}\n" for code, meaning in EXIT_STATUS.items())
    + f"\n\b\nShell completion (or zsh_source, fish_source):\n  {COMPLETION}",
    context_settings={"help_option_names": ["-h", "--help"]},
)
click.version_option(__version__, message="resect %(version)s")(resect)
