"""The program ``resect``: its own help, and the way to each command."""

from textwrap import fill
from typing import ClassVar

import click

from .. import _COMMANDS, __version__

OVERVIEW = """Compute new points from known points and measured angles, and show the work.

Angles run clockwise. x points north and y east, unless --axes says otherwise. Every command
also reads files (YAML, CSV, workbooks, instruments' own files, GNU Gama XML),
with - for standard input."""


EXIT_STATUS = {
    "0": "Every new point has coordinates. Some may be weak or suspect, and a check may have "
    "failed: read the warnings, or give --strict.",
    "1": "A point is unsolved, a row is unreadable, or a control of the arithmetic failed. With "
    "--strict, any warning counts too. The rest is written.",
    "2": "The call or the input is unusable, or the output cannot be written.",
    "3": "A point is ambiguous, and nothing worse happened.",
    "130": "Interrupted.",
}


COMPLETION = 'eval "$(_RESECT_COMPLETE=bash_source resect)"'
# Words of the trade, and the commands that do that job.
_SYNONYMS = {
    "resection": ("snellius", "solve"),
    "resect": ("snellius", "solve"),
    "rueckwaertsschnitt": ("snellius", "solve"),
    **dict.fromkeys(("adjust", "network", "polar"), ("solve",)),
    "intersection": ("intersect", "solve"),
    **dict.fromkeys(("bowditch", "polygonzug"), ("traverse",)),
    "nivellement": ("level",),
    "chainage": ("offset",),
    **dict.fromkeys(("free-station", "freestation", "compute"), ("solve",)),
    **dict.fromkeys(("join", "distance", "bearing"), ("inverse",)),
    **dict.fromkeys(("setout", "layout", "stake"), ("stakeout",)),
    **dict.fromkeys(("export", "import"), ("convert",)),
    "helmert": ("transform",),
    "pothenot": ("snellius",),
}


class _Subcommands(dict[str, click.Command]):
    """Makes each command when it is first asked for, since making all would slow each start."""

    def __missing__(self, name: str) -> click.Command:
        from ..commands import command_named
        from .subcommand import Subcommand

        return self.setdefault(name, Subcommand(command_named(name)))


class Program(click.Group):
    """Lists its commands by what a person wants to do."""

    jobs: ClassVar = {job: names.split() for job, names in _COMMANDS.items()}
    subcommands = _Subcommands()

    def list_commands(self, ctx: click.Context | None = None) -> list[str]:
        """Returns the names of all commands."""
        return [name for names in self.jobs.values() for name in names]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        """Returns the command of that name, if there is one."""
        return self.subcommands[cmd_name] if cmd_name in self.list_commands() else None

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        """Writes each command's summary under the title of its job."""
        width = max(map(len, self.list_commands()))
        for job, names in self.jobs.items():
            with formatter.section(job):
                formatter.write_dl(
                    [(name.ljust(width), self.subcommands[name].short_help or "") for name in names]
                )

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        """Returns the command that is typed, or fails with the one that is probably meant."""
        if (
            (typed := args[0]) not in self.list_commands()
            and not ctx.resilient_parsing
            and typed[:1] != "-"
        ):
            from difflib import get_close_matches
            from os.path import isfile

            close = get_close_matches(typed.lower(), [*self.list_commands(), *_SYNONYMS], 1)
            meant = _SYNONYMS.get(close[0], close) if close else []
            meant = [f"solve {typed}"] if isfile(typed) else meant
            if meant:
                names = " or ".join(f"'resect {name}'" for name in meant)
                ctx.fail(f"No such command {typed!r}. Did you mean {names}?")
        return super().resolve_command(ctx, args)


resect = Program(
    "resect",
    help=OVERVIEW,
    epilog="\b\nExit status:\n"
    + "".join(
        fill(meaning, 76, initial_indent=f"  {code:3}  ", subsequent_indent=" " * 7) + "\n"
        for code, meaning in EXIT_STATUS.items()
    )
    + f"\n\b\nShell completion (or zsh_source, fish_source):\n  {COMPLETION}",
    context_settings={"help_option_names": ["-h", "--help"]},
)
click.version_option(__version__, message="resect %(version)s")(resect)
