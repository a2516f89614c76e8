"""Commands that show their options in groups, and a program that groups its commands by job."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import click

# Words of the trade, and the commands that do that job.
_SYNONYMS = {
    "resection": ("snellius", "solve"),
    "resect": ("snellius", "solve"),
    "rueckwaertsschnitt": ("snellius", "solve"),
    **dict.fromkeys(
        ("traverse", "adjust", "network", "intersection", "polar", "level"), ("solve",)
    ),
    **dict.fromkeys(("free-station", "freestation", "compute"), ("solve",)),
    **dict.fromkeys(("join", "distance", "bearing"), ("inverse",)),
    **dict.fromkeys(("setout", "layout", "stake"), ("stakeout",)),
    **dict.fromkeys(("export", "import"), ("convert",)),
    "helmert": ("transform",),
    "pothenot": ("snellius",),
}


class GroupedOption(click.Option):
    def __init__(self, *arguments: Any, group: str, **settings: Any) -> None:
        super().__init__(*arguments, **settings)
        self.group = group


class Command(click.Command):
    """Its options are made when they are first needed: all commands' would slow each start."""

    def __init__(self, name: str, parameters: Callable[[], list[click.Parameter]], **settings: Any):
        super().__init__(name, **settings)
        self._parameters = parameters
        del self.params

    def __getattr__(self, name: str) -> list[click.Parameter]:
        if name != "params":
            raise AttributeError(name)
        self.params = self._parameters()
        return self.params

    def option_groups(self, context: click.Context) -> dict[str, list[tuple[str, str]]]:
        groups: dict[str, list[tuple[str, str]]] = {}
        for each in self.get_params(context):
            if isinstance(each, click.Option) and (record := each.get_help_record(context)):
                group = each.group if isinstance(each, GroupedOption) else next(iter(groups))
                groups.setdefault(group, []).append(record)
        return groups

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        for title, records in self.option_groups(ctx).items():
            with formatter.section(title):
                formatter.write_dl(records, col_max=26)


class Program(click.Group):
    def __init__(self, name: str, jobs: Mapping[str, Sequence[Command]], **settings: Any) -> None:
        super().__init__(name, [each for own in jobs.values() for each in own], **settings)
        self.jobs = jobs

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        width = max(map(len, self.commands))
        for job, commands in self.jobs.items():
            with formatter.section(job):
                formatter.write_dl(
                    [(str(e.name).ljust(width), e.short_help or "") for e in commands]
                )

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if (
            (typed := args[0]) not in self.commands
            and not ctx.resilient_parsing
            and typed[:1] != "-"
        ):
            from difflib import get_close_matches
            from os.path import isfile

            close = get_close_matches(typed.lower(), [*self.commands, *_SYNONYMS], 1)
            meant = _SYNONYMS.get(close[0], close) if close else []
            meant = [f"solve {typed}"] if isfile(typed) else meant
            if meant:
                names = " or ".join(f"'resect {name}'" for name in meant)
                ctx.fail(f"No such command {typed!r}. Did you mean {names}?")
        return super().resolve_command(ctx, args)
