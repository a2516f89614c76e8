"""What standard error tells, and in what order."""

import os
import re
from pathlib import Path

import pytest

from resect.messages.lang import catalogue, languages
from resect.messages.wording import Wording

KNOWN = "-p A=0,0 -p B=100,0 --format csv"
HEAD = "station,target,Hz [gon],HD\n"


def test_a_path_stands_once_and_the_worst_file_comes_first(cli, write):
    noted = write("noted.csv", "station,target,Hz [gon],distance,Wind\nA,B,0,,3\nA,P,50,10,3\n")
    spoilt = write("spoilt.csv", HEAD + "B,A,0,\nB,Q,5O,10\n")
    lines = cli(f"solve {KNOWN}", noted, spoilt).stderr.splitlines()
    assert [each.split(":")[0] for each in lines if not each.startswith("Note")] == [
        f"In {spoilt}",
        *("Error", "Error"),
        f"In {noted}",
    ]
    assert all("\n".join(lines).count(each.name) == 1 for each in (noted, spoilt))
    assert lines[1].startswith("Error: line 3: Cannot read '5O'")


def test_a_lone_message_needs_no_heading(cli, write):
    book = write("a.csv", "station,target,Hz [gon],HD,Wind\nA,B,0,,3\nA,P,50,10,3\n")
    assert re.fullmatch(rf"Note: {book}, line 1: .*Wind.*\n", cli(f"solve {KNOWN}", book).stderr)


@pytest.mark.parametrize("form", ["csv", "text", "html"])
def test_a_finding_is_told_once_with_all_its_points(cli, write, form):
    book = write("a.csv", HEAD + "A,B,0,\nA,P,50,100\nA,P,50.03,100\nP,A,0,\nP,Q,100,50\n")
    run = cli(f"solve {KNOWN} --format {form}", book)
    shown = " ".join((run.stderr if form == "csv" else run.stdout.partition("Calcul")[0]).split())
    assert shown.count("differs from the one in") == 1
    assert "P, Q (suspect)" in shown


def test_one_error_on_many_lines_is_one_message(cli, write):
    rows = "".join(f"S{n},A,?,10\n" for n in range(12))
    run = cli(f"solve {KNOWN} --format text", write("a.csv", HEAD + rows + "A,B,0,\n"))
    assert run.stderr.count("Cannot read") == 1
    assert "The same goes for lines 3, 4, 5, 6, 7, 8, 9, 10 and 3 more." in run.stderr
    assert "lines 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13." in " ".join(run.stdout.split())


@pytest.mark.parametrize(
    ("options", "told"), [("", 1), ("--length-unit m", 0), ("--length-unit ft", 0)]
)
def test_a_file_in_feet_is_printed_in_metres_with_a_notice(cli, write, options, told):
    book = write("a.csv", "station,target,azimuth,HD [ft]\nA,P,0d,100\n")
    control = write("b.csv", "id,north [ft],east [ft]\nA,0,0\n")
    run = cli(f"solve --format csv {options}", book, "--points", control)
    assert run.stderr.count("Add --length-unit ft") == told
    assert f"P,{'100.0000' if 'ft' in options else '30.4800'}," in run.stdout


def test_the_help_says_what_a_failed_check_exits_with(cli):
    line = "solve -p A=0,0 -p B=100,0 --distance A:B=101"
    assert (cli(line).exit_code, cli(line, "--strict").exit_code) == (0, 1)
    assert re.search(r"0 Every .* a check may have failed", " ".join(cli("--help").stdout.split()))


@pytest.mark.parametrize(
    ("names", "text"),
    [(["0"], "The backsight '0' has no"), (["0", "9"], "The backsights '0, 9' have no")],
)
def test_words_follow_the_number_of_names(names, text):
    assert Wording()("log.dummy", names=names).startswith(text)


@pytest.mark.parametrize("language", languages())
def test_every_choice_of_number_has_two_forms_and_a_list(language):
    for key, text in catalogue(language).items():
        for name, forms in re.findall(r"\{(\w+):([^}]*\|[^}]*)\}", text):
            assert forms.count("|") == 1, key
            assert re.search(rf"\{{{name}:(listing|every|numbers)\}}", text), key


@pytest.mark.skipif("RESECT_CASES" not in os.environ, reason="needs other people's files")
def test_a_warning_that_comes_with_its_points_is_not_repeated(cli):
    run = cli("solve --format csv", Path(os.environ["RESECT_CASES"], "instruments/civil3d.xml"))
    assert [run.stderr.count(each) for each in ("civil3d", "line 1438", "line 1702")] == [1, 1, 1]


def test_each_row_of_a_list_has_its_own_message(cli, write):
    rows = "A,P,0d,50\nB,P,180d,51\nA,Q,0d,20\nB,Q,180d,79.5\n"
    run = cli(f"solve {KNOWN}", write("a.csv", "station,target,azimuth,HD\n" + rows))
    _, first, second = run.stdout.splitlines()
    assert ("→ P" in first, "→ Q" in first, "→ Q" in second) == (True, False, True)
    run = cli(f"solve {KNOWN} --azimuth A:R=0d --distance A:S=5")
    assert ["one direction" in row for row in run.stdout.splitlines()[1:]].count(True) == 1
