"""Makes a command's options and its --help from its description and the table of settings."""

from textwrap import dedent, indent
from typing import Any

import click

from ..commands.command import Command
from ..settings.given import is_given
from ..settings.option import COUNT, FLAG, NAMES, PATH, PATHS, ROWS, VARIABLE
from ..settings.table import OPTIONS
from .session import execute

_PATH = click.Path(readable=False)  # completes file names, and leaves the checks to the readers
_TYPES: dict[str, Any] = {PATH: _PATH, PATHS: _PATH, COUNT: click.IntRange(0, 12)}


class GroupedOption(click.Option):
    """An option under the title of its group. One with no title is hidden."""

    def __init__(self, command: Command, name: str, group: str) -> None:
        option, self.group = OPTIONS[name], group
        text, choices = command.own_help.get(name, option.help), option.choices
        if name == "method":
            text, choices = f"{text} Default {command.methods[0]}.", [*command.methods, "all"]
        kind = _TYPES.get(option.kind)
        super().__init__(
            [*option.flags.split(), name],
            help=text,
            hidden=not group,
            type=click.Choice(choices, case_sensitive=False) if choices else kind,
            metavar="FILE" if kind is _PATH else option.form,
            envvar=option.variable,
            is_flag=option.kind == FLAG or None,
            multiple=option.kind in (PATHS, NAMES, ROWS),
        )


class Subcommand(click.Command):
    """A command that shows its options in groups."""

    def __init__(self, command: Command) -> None:
        self.command = command
        drawing = indent(dedent(command.drawing).strip("\n"), "  ")
        example = f"Example:\n{indent(command.example, '  ')}"
        groups = {**command.options, "": command.hidden}.items()
        options = [GroupedOption(command, n, title) for title, own in groups for n in own.split()]
        super().__init__(
            command.name,
            params=[click.Argument(["files"], nargs=-1, type=_PATH), *options],
            help=f"{command.summary}\n\n\b\n{drawing}\n\n{command.text}\n\n\b\n{example}",
            short_help=command.summary,
            no_args_is_help=True,
        )

    def invoke(self, ctx: click.Context) -> None:
        """Runs the command, and exits with its status."""
        given = {name: value for name, value in ctx.params.items() if is_given(name, value)}
        of_variable = click.core.ParameterSource.ENVIRONMENT
        origins = {
            name: VARIABLE for name in given if ctx.get_parameter_source(name) == of_variable
        }
        raise SystemExit(execute(self.command, given, origins))

    def option_groups(self, context: click.Context) -> dict[str, list[tuple[str, str]]]:
        """Returns the flags and the help of each option, by the title of its group."""
        groups: dict[str, list[tuple[str, str]]] = {}
        for each in self.get_params(context):
            if isinstance(each, click.Option) and (record := each.get_help_record(context)):
                group = each.group if isinstance(each, GroupedOption) else next(iter(groups))
                groups.setdefault(group, []).append(record)
        return groups

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        """Writes each group of options under its title."""
        for title, records in self.option_groups(ctx).items():
            with formatter.section(title):
                formatter.write_dl(records, col_max=26)
