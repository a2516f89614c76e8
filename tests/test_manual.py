"""Runs the examples in the README, docs/ and --help, and holds generated files to their sources."""

import doctest
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from resect.cli.program import resect as program
from tests.conftest import ROOT
from tests.terminal import shown
from tools.man_pages import pages

DOCUMENTS = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
posix = pytest.mark.skipif(os.name != "posix", reason="needs a shell")


def blocks(document):
    """Language, file name and text of each fenced block."""
    return re.findall(r"(?ms)^```(\w+) ?(\S*)\n(.*?)^```", document.read_text("utf-8"))


def with_examples(language):
    chosen = [each for each in DOCUMENTS if any(block[0] == language for block in blocks(each))]
    return pytest.mark.parametrize("document", chosen, ids=lambda path: path.name)


@pytest.fixture(scope="session")
def installed(tmp_path_factory):
    """The folder into which the package is built and installed."""
    target = tmp_path_factory.mktemp("installed")
    pip = [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--no-build-isolation"]
    subprocess.run([*pip, "--no-index", "--target", target, ROOT], check=True)
    return target


@pytest.fixture
def shell(installed, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "samples", tmp_path / "samples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", str(installed / "bin"), prepend=os.pathsep)
    monkeypatch.setenv("PYTHONPATH", str(installed))

    def run(command):
        status, text = shown(command)
        assert status == 0, text
        return text

    assert run(f"{sys.executable} -c 'import resect; print(resect.__file__)'").startswith(
        str(installed)
    )
    return run


def examples(document):
    """Writes the page's files, and yields each command with the lines that it shows."""
    for language, file, text in blocks(document):
        if file:
            Path(file).write_text(text, "utf-8")
        for example in re.split(r"(?m)^\$ ", text)[1:] if language == "console" else ():
            command, *lines = example.splitlines()
            yield command, lines


@posix
@with_examples("console")
def test_commands_print_what_the_page_shows(document, shell):
    """A page shows whole lines, with … for those that it leaves out, or no output at all."""
    for command, lines in examples(document):
        pattern = "".join("(?:.*\n)+?" if e == "…" else re.escape(e) + "\n" for e in lines)
        printed = shell(command)
        assert not lines or re.fullmatch(pattern, printed + "\n"), f"{command}\n{printed}"


@posix
def test_the_guide_runs_in_german_within_80_columns(shell, monkeypatch):
    monkeypatch.setenv("RESECT_LANG", "de")
    runs = {command: shell(command) for command, _ in examples(ROOT / "docs/guide.md")}
    own = [text for command, text in runs.items() if command.startswith("resect")]
    assert len(own) == 8
    for text in own:
        assert max(map(len, text.splitlines())) <= 80
        assert re.search("Punkt|Höhen|Auftrag", text)
        assert not re.search(r"\b(the|and|Point)\b", text)


@with_examples("pycon")
def test_python_examples(document):
    text = "\n".join(text for language, _, text in blocks(document) if language == "pycon")
    examples = doctest.DocTestParser().get_doctest(text, {}, document.name, None, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert (failed, attempted > 0) == (0, True)


@posix
def test_the_readmes_first_commands(shell):
    run, test = blocks(DOCUMENTS[0])[0][2].splitlines()
    assert shell(run.rpartition(".venv/bin/")[2]).endswith("x = 5204.118, y = 2561.432")
    assert test in map(str.strip, (ROOT / ".ci/run").read_text().splitlines())


@pytest.mark.parametrize("command", program.list_commands())
def test_the_example_in_the_help_runs(command, cli):
    example = re.search(r"(?s)Example:\n +resect (.*?)\n\n", cli(f"{command} --help").stdout)[1]
    run = cli(example.replace("\\\n", ""))
    assert run.exit_code == 0
    assert "Warning" not in run.output


def test_man_pages_match_the_commands():
    written = {path.name: path.read_text() for path in (ROOT / "man").glob("*.1")}
    assert written == pages(), "run python -m tools.man_pages"


def test_the_readmes_sketch_is_a_real_one(cli):
    drawn = cli("snellius samples/snellius.yaml --format svg").stdout
    assert (ROOT / "docs/sketch.svg").read_text("utf-8") == drawn


@pytest.mark.parametrize("document", DOCUMENTS, ids=lambda path: path.name)
def test_links_lead_somewhere(document):
    for file, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", document.read_text("utf-8")):
        target = document.parent / file
        assert target.exists()
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8"))
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]
