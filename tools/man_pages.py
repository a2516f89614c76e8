"""Writes the man pages from the commands' own help. Run ``python -m tools.man_pages``."""

import re
from pathlib import Path
from textwrap import dedent

import click

from resect import __version__
from resect.cli.program import COMPLETION, EXIT_STATUS, OVERVIEW, resect
from resect.cli.subcommand import Subcommand
from resect.settings.table import OPTIONS

_ENVIRONMENT = {
    **{each.variable: f"Stands in for {each.flag}." for each in OPTIONS.values() if each.variable},
    "NO_COLOR": "Turns colour off.",
    "SOURCE_DATE_EPOCH": "Dates PDF and LandXML, so that the same input gives the same bytes.",
}
_ESCAPES = str.maketrans({"\\": r"\e", "-": r"\-", "'": r"\(aq"})


def _text(text: str) -> str:
    return re.sub(r"(?m)^\.", r"\\&.", text.translate(_ESCAPES))


def _paragraphs(text: str) -> str:
    return _text(text).replace("\n\n", "\n.PP\n")


def _verbatim(text: str) -> str:
    return f".PP\n.EX\n{_text(text)}\n.EE"


def _entries(entries: dict[str, str]) -> str:
    return "\n".join(f".TP\n\\fB{_text(key)}\\fR\n{_text(text)}" for key, text in entries.items())


def _page(name: str, summary: str, usage: str, sections: dict[str, str]) -> str:
    opening = {
        "NAME": _text(f"{name} - {summary.rstrip('.')}"),
        "SYNOPSIS": _text(usage),
    }
    lines = [
        r".\" Written by tools/man_pages.py. Do not edit.",
        f'.TH {name.upper()} 1 "" "resect {__version__}" "User Commands"',
        ".nh\n.ad l",
        *(f".SH {title}\n{body}" for title, body in (opening | sections).items()),
    ]
    return "\n".join(lines) + "\n"


def _command_page(name: str, command: Subcommand) -> str:
    page, context = command.command, click.Context(command, help_option_names=["-h", "--help"])
    groups = command.option_groups(context).items()
    drawing = _verbatim(dedent(page.drawing).strip("\n"))
    sections = {
        "DESCRIPTION": f"{_text(page.summary)}\n{drawing}\n.PP\n{_paragraphs(page.text)}",
        "OPTIONS": "\n".join(f".SS {_text(title)}\n{_entries(dict(own))}" for title, own in groups),
        "EXAMPLE": _verbatim(page.example),
        "EXIT STATUS": _entries(EXIT_STATUS),
        "SEE ALSO": ".BR resect (1)",
    }
    return _page(f"resect-{name}", page.summary, f"resect {name} [OPTIONS] [FILES]...", sections)


def pages() -> dict[str, str]:
    commands = {name: resect.subcommands[name] for name in resect.list_commands()}
    summary, _, description = OVERVIEW.partition("\n\n")
    sections = {
        "DESCRIPTION": _paragraphs(description),
        "COMMANDS": "\n".join(
            f".SS {_text(job)}\n{_entries({name: commands[name].short_help for name in own})}"
            for job, own in resect.jobs.items()
        ),
        "OPTIONS": _entries({"--version": "Show the version.", "-h, --help": "Show the help."}),
        "EXAMPLE": _verbatim(commands["snellius"].command.example),
        "EXIT STATUS": _entries(EXIT_STATUS),
        "ENVIRONMENT": _entries(_ENVIRONMENT),
        "SHELL COMPLETION": _text("For zsh or fish, write zsh_source or fish_source.\n")
        + _verbatim(COMPLETION),
        "SEE ALSO": ",\n".join(f".BR \\%resect\\-{name} (1)" for name in commands),
    }
    return {
        "resect.1": _page("resect", summary, "resect COMMAND [OPTIONS] [FILES]...", sections),
        **{f"resect-{n}.1": _command_page(n, command) for n, command in commands.items()},
    }


if __name__ == "__main__":
    for file, text in pages().items():
        (Path(__file__).parent.parent / "man" / file).write_text(text, "ascii")
