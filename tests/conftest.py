from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import settings

from resect.cli.program import resect
from resect.pipeline import read_survey
from resect.settings.given import settings_of

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

ROOT = Path(__file__).parent.parent


@pytest.fixture(autouse=True)
def clean_environment(monkeypatch):
    for name in ("RESECT_UNIT", "RESECT_AXES", "RESECT_LANG", "SOURCE_DATE_EPOCH", "NO_COLOR"):
        monkeypatch.delenv(name, raising=False)
    for name in ("SETTINGS", "SIGMA", "SIGMA_DISTANCE", "CENTRING", "SIGMA_CONTROL"):
        monkeypatch.delenv(f"RESECT_{name}", raising=False)
    monkeypatch.chdir(ROOT)


@pytest.fixture
def cli():
    """Runs a command in this process. A string is split at blanks."""

    def run(line, *more, stdin=None, env=None):
        arguments = [*line.split(), *map(str, more)]
        return CliRunner().invoke(resect, arguments, stdin, env, catch_exceptions=False)

    return run


@pytest.fixture
def write(tmp_path):
    def to_file(name, content):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return to_file


@pytest.fixture
def survey_of():
    def read(*files, **options):
        given = {name: value for name, value in options.items() if value is not None}
        return read_survey(settings_of({"files": list(map(str, files)), **given})).network

    return read
