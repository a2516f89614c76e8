"""The rules of docs/architecture.md that neither mypy nor import-linter can check."""

import ast
import re
from collections import Counter

import pytest

from resect import pipeline
from resect.reduction import arranged
from resect.settings.given import settings_of
from resect.verdict.judge import judge
from tests.conftest import ROOT

SOURCES = {
    path.relative_to(ROOT / "resect").as_posix(): ast.parse(path.read_text("utf-8"))
    for path in sorted((ROOT / "resect").rglob("*.py"))
}
STATUSES = {"OK", "WEAK", "SUSPECT", "AMBIGUOUS", "UNSOLVED"}


def public(*kinds):
    return [
        (file, node)
        for file, tree in SOURCES.items()
        for node in tree.body
        if isinstance(node, kinds) and not node.name.startswith("_")
    ]


def test_modules_and_classes_say_what_they_hold():
    assert [file for file, tree in SOURCES.items() if not ast.get_docstring(tree)] == []
    assert [each.name for _, each in public(ast.ClassDef) if not ast.get_docstring(each)] == []


def test_functions_first_say_what_they_return_or_do():
    verb = re.compile("(Returns|Yields|Adds|Moves|Reads|Refuses|Runs|Shows|Writes)[ ,]")
    functions = public(ast.FunctionDef)
    assert [e.name for _, e in functions if not verb.match(ast.get_docstring(e) or "")] == []


def test_no_two_classes_share_a_name():
    names = Counter(each.name for _, each in public(ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []


def test_nothing_is_known_by_its_address():
    nodes = ((file, node) for file, tree in SOURCES.items() for node in ast.walk(tree))
    used = [f for f, e in nodes if isinstance(e, ast.Name) and e.id == "id" and e.col_offset > 4]
    assert used == []


def test_only_the_verdict_gives_statuses_and_only_outputs_read_them():
    for file, tree in SOURCES.items():
        names = {node.id for node in ast.walk(tree) if isinstance(node, ast.Name)}
        calls = {ast.unparse(node.func) for node in ast.walk(tree) if isinstance(node, ast.Call)}
        # A list that resect wrote is read with its statuses.
        if not re.match("verdict|model|reports|commands|cli|readers/tables/lists", file):
            assert not names & STATUSES, file
        if file != "verdict/judge.py":
            assert not calls & {"JudgedPoint", "JudgedHeight", "Verdict"}, file


@pytest.mark.parametrize(
    "given",
    [
        {"files": ["samples/day/morning.csv", "samples/day/afternoon.gsi"], "scale": "0.9996"},
        {"files": ["samples/day/morning.csv"], "constant": "500mm", "sigma_control": "10mm"},
        {"files": ["samples/heights/book.csv"], "lists": ["samples/heights/control.csv"]},
        *({"files": [str(e)], "lists": []} for e in sorted(ROOT.glob("samples/*/*.rw5"))),
    ],
)
@pytest.mark.parametrize("mode", ["heights", "spatial"])
def test_no_stage_changes_what_it_is_given(given, mode):
    def unchanged(stage, record, *more):
        before = repr(record)
        result = stage(record, *more)
        assert repr(record) == before
        return result

    settings = settings_of({"lists": ["samples/day/control.csv"], mode: True, **given})
    field_book, settings = unchanged(pipeline.read, settings)
    survey = unchanged(pipeline.reduce, unchanged(arranged, field_book), settings)
    assert unchanged(judge, unchanged(pipeline.solve, survey.network, settings)).points


def test_all_that_is_made_of_a_reading_keeps_its_number(write):
    rows = "A,B,0,100,50,1.5,1.5\nA,P,100,99,20,1.5,1.5\nA,P,300,301,20,1.5,1.5\n"
    book = write("book.csv", "station,target,hz [gon],zenith [gon],slope,hi,ht\n" + rows)
    listed = write("list.csv", "id,north,east,height\nA,0,0,9\nB,50,0,9\n")
    given = {"files": [str(book)], "lists": [str(listed)], "heights": True, "scale": "0.9996"}
    survey = pipeline.read_survey(settings_of(given))
    solution = pipeline.solve(survey.network, survey.settings)
    made = [row.observation for each in solution.adjustments for row in each.residuals]
    assert {each.kind for each in made} == {"direction", "distance", "height-difference"}
    assert {(each.to, each.number) for each in made} == {("B", 1), ("P", 2)}
    assert [each.number for each in survey.network.reductions[-1].readings] == [2, 3]
