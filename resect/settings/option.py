"""Describes how a setting is given: as an option, a keyword, a key of a job or a variable."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from ..messages.errors import InputError
from ..messages.message import excerpt, say
from ..parsing.numbers import Written

# The kinds of value. The last three may be repeated.
FLAG, TEXT, NUMBER, COUNT, PATH = "flag", "text", "number", "count", "path"
PATHS, NAMES, ROWS = "paths", "names", "rows"
# What a job's key holds for: the job's own values, or the whole run.
OF_FILE, OF_RUN = "file", "run"
# Where a value came from.
TYPED, VARIABLE, FILE, JOB, DEFAULT = "typed", "variable", "settings file", "job", "default"


class Option(NamedTuple):
    """One row of the table of settings. Its keyword and its key are the setting's name."""

    flags: str
    help: str
    kind: str = TEXT
    form: str | None = None  # the pattern of its value
    parse: Callable[..., Any] | None = None
    choices: Sequence[str] = ()
    variable: str | None = None
    job: str | None = None
    keyword: bool = True  # whether the Python functions take it

    @property
    def flag(self) -> str:
        """The first of its flags, which messages name."""
        return self.flags.split()[0]

    @property
    def long_name(self) -> str:
        """Its key in a settings file: the long flag without its dashes."""
        return self.flags.split()[-1][2:]

    def read(self, given: Written, unit: str | None) -> Any:
        """Returns the value of one text or number. A bare angle is in ``unit``."""
        if self.parse:
            return self.parse(given, unit) if self.form == "ANGLE" else self.parse(given)
        if self.choices and given not in self.choices:
            names = ", ".join(each if each[0].isalpha() else f"'{each}'" for each in self.choices)
            raise InputError(say("option.choice", text=excerpt(str(given)), names=names))
        if self.kind != FLAG or isinstance(given, bool):
            return given
        if (word := str(given).lower()) not in ("true", "yes", "false", "no"):
            raise InputError(say("yaml.truth", text=excerpt(str(given))))
        return word in ("true", "yes")
