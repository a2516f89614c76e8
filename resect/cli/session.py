"""One run of a command: from its options to its output and exit status."""

import os
from collections.abc import Mapping
from typing import Any

from ..commands.command import Command
from ..messages.errors import InputError
from ..messages.wording import Wording
from ..parsing.typed import typed_text
from ..settings.given import settings_of
from ..settings.option import ROWS
from ..settings.table import OPTIONS, Settings
from . import INTERRUPTED
from .job import computed, failed, input_files, job_name, planned
from .terminal import progress_line, tell

_USUAL_FILE = "resect-settings.yaml"


def execute(command: Command, given: Mapping[str, Any], origins: Mapping[str, str]) -> int:
    """Runs a command with the options that are given, and returns its exit status."""
    words = Wording(given.get("language", "en"))
    try:
        settings = _settings(command, {n: _split(n, value) for n, value in given.items()}, origins)
        words = Wording(settings.language)
        if settings.each:
            from .batch import run_batch

            return run_batch(command, settings, words)
        name = job_name(settings.files[0]) if settings.files else "{name}"
        job = planned(command, settings, name, input_files(settings))
        with progress_line(
            words, "-" in (*settings.files, *settings.lists, *settings.design)
        ) as shown:
            outcome = computed(command, job, shown)
        for destination, data in zip(job.destinations, outcome.outputs, strict=True):
            destination.write(data)
    except (InputError, MemoryError) as error:
        outcome = failed(error, words)
    except KeyboardInterrupt:
        return INTERRUPTED
    tell(*outcome.messages)
    return outcome.status


def _settings(command: Command, given: Mapping[str, Any], origins: Mapping[str, str]) -> Settings:
    path = given.get("settings") or os.environ.get("RESECT_SETTINGS")
    if not path and not os.path.isfile(path := _USUAL_FILE):
        return settings_of(given, origins)
    from ..commands.settings_file import with_settings_file

    options = " ".join([*command.options.values(), command.hidden]).split()
    return with_settings_file({**given, "settings": path}, origins, options, command.methods)


def _split(name: str, value: Any) -> Any:
    if name not in OPTIONS or (option := OPTIONS[name]).kind != ROWS:
        return value
    return [typed_text(option.flag, text, option.form or "") for text in value]
