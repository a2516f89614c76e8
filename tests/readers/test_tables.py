"""CSV and text lists as spreadsheets and people save them."""

import csv
import io
import math

import pytest

from resect import InputError
from tests.conftest import ROOT
from tests.ground import MGON

MORNING = (ROOT / "samples/day/morning.csv").read_text("utf-8")
LIST = "id,east,north\n007,512105.77,5412310.42\n1.10,1234.5,-0.25\nMühle,950,1200\n"
POINTS = {"007": 5412310.42 + 512105.77j, "1.10": -0.25 + 1234.5j, "Mühle": 1200 + 950j}
GERMAN = LIST.replace(",", ";").replace(".", ",").replace("1,10", "1.10")
SAVED = {
    "plain": LIST,
    **{name: LIST.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252")},
    "decomposed umlaut": LIST.replace("ü", "u\u0308"),
    "CRLF": LIST.replace("\n", "\r\n"),
    "CR": LIST.replace("\n", "\r"),
    "tabs": LIST.replace(",", "\t"),
    "blanks": LIST.replace(",", "   "),
    "padded": LIST.replace(",", " , "),
    "quoted": '"' + LIST.strip().replace(",", '","').replace("\n", '"\n"') + '"',
    "decimal commas": GERMAN,
    "German heads": GERMAN.replace("id;east;north", "Punkt-Nr.;Rechtswert Y [m];HOCHWERT (m)"),
    "R and H": GERMAN.replace("id;east;north", "Pkt;R;H"),
    "thousands points": GERMAN.replace("512105", "512.105").replace("1200", "1.200"),
    "thousands commas": LIST.replace("5412310.42", '"5,412,310.42"').replace("1200", '"1,200"'),
    "Swiss thousands": LIST.replace("5412310", "5'412'310"),
    "title rows": "Control points,,\nsurveyed in May,,\n,,\n" + LIST,
    "comments and gaps": "# made up\n" + LIST.replace("\n", ",,\n\n# remark\n"),
    "sep line": "sep=;\n" + GERMAN,
    "other order": "N,code,ID,E\n5412310.42,a,007,512105.77\n-0.25,,1.10,1234.5\n1200,,Mühle,950",
    "no header": "007 5412310.42 512105.77\n1.10 -0.25 1234.5\nMühle 1200 950 411.2\n",
}


@pytest.mark.parametrize("form", SAVED)
def test_every_ordinary_list_gives_the_same_points(form, write, survey_of):
    assert survey_of(lists=[str(write("list", SAVED[form]))]).known == POINTS


def test_x_and_y_follow_the_axes_and_compass_words_do_not(write, survey_of):
    lists = [str(write("a", "id,x,y\nA,1,2")), str(write("b", "id,E,N\nB,1,2"))]
    assert survey_of(lists=lists, axes="sw").known == {"A": -1 - 2j, "B": 2 + 1j}


def test_a_code_page_is_never_guessed_silently(write, survey_of):
    path = write("list.csv", "id,x,y\nKříž,1,2".encode("cp1250"))
    assert [each.values["what"].key for each in survey_of(path).notices] == ["notice.code_page"]
    assert list(survey_of(path, encoding="cp1250").known) == ["Kříž"]


def test_an_ambiguous_number_names_the_option_that_settles_it(write, survey_of):
    path = write("list.txt", "id\tx\ty\nA\t1,234\t5,678")
    with pytest.raises(InputError, match=r"list.txt, line 2: .*'1,234'.*--decimal-mark"):
        survey_of(path)
    assert survey_of(path, decimal_mark=",").known == {"A": 1.234 + 5.678j}
    assert survey_of(path, decimal_mark=".").known == {"A": 1234 + 5678j}


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        (b"PK\x03\x04rest", "not a readable workbook"),
        (b"\xd0\xcf\x11\xe0rest", "not a readable workbook"),
        ("0\nSECTION\n2\n", "DXF"),
        ("", "is empty"),
        ("a,b,c\n1,2,3", "line 1: 'a,b,c' is neither a known header"),
        ("station,target,Hz\nS,A,12.5", "line 2: The angle '12.5' has no unit.*--unit"),
        ("station,target,Hz [grad]\nS,A,12.5", r"line 1: The unit in 'Hz \[grad\]'"),
        ("station,target,Hz,direction\nS,A,1g,2g", "both mean direction"),
    ],
)
def test_refusal(content, complaint, write, survey_of):
    with pytest.raises(InputError, match=complaint):
        survey_of(write("file.csv", content))


@pytest.mark.parametrize(
    "book",
    [
        "station,target,Hz [gon],distance\nS,A,50,\nS,B,100.5,25.5",
        "Zielpunkt;Standpunkt;Strecke [mm];Richtung (gon)\nA;S;0;50\nB;;25500;100,5",
        "Station,Target,HA,HD\nS,A,45°00'00\",-\nS,B,90°27'00\",25.5",
        'station,target,dir,dist\nS,,,\n,A,"45°00\'00""",\n,B,"90° 27\' 00""",25.5 m',
        "station  target  Hz [dms]  distance\nS        A       45.0000\n"
        "         B       90.27     25.5",
    ],
)
def test_every_ordinary_book_gives_the_same_sights(book, write, survey_of):
    found = survey_of(write("book", book)).observations
    sights = [("direction", "S", "A"), ("direction", "S", "B"), ("distance", "S", "B")]
    assert [each[:3] for each in found] == sights
    assert [each.value for each in found] == pytest.approx([math.pi / 4, 100_500 * MGON, 25.5])


def test_a_change_of_set_or_station_starts_a_setup(write, survey_of):
    book = "station,set,target,hz\nS,1,A,1g\nS,,B,2g\nS,2,A,3g\nT,2,A,4g\nS,2,A,5g"
    assert [each.setup for each in survey_of(write("b", book)).observations] == [1, 1, 2, 3, 4]


def test_an_unreadable_row_spoils_only_its_setup(cli, write):
    book = write("book.csv", MORNING.replace("350.3102", "35O.3102"))
    run = cli("solve --points samples/day/control.csv --format csv", book)
    statuses = {row["id"]: row["status"] for row in csv.DictReader(io.StringIO(run.stdout))}
    assert statuses == dict.fromkeys(["S1", "Chimney", "S2", "S3", "F1"], "ok") | {"R1": "unsolved"}
    assert run.exit_code == 1
    assert "book.csv:\nError: line 24: Cannot read '35O.3102'" in run.stderr


def test_many_messages_are_summarised(cli, write):
    book = write("book.csv", MORNING + "".join(f"X{i},TP1,?,,\n" for i in range(200)))
    run = cli("solve --points samples/day/control.csv --format csv", book)
    assert len(run.stderr.splitlines()) < 15
    assert "200 unsolved. Look first at" in run.stderr.splitlines()[-1]


def test_a_point_listed_twice(cli, write):
    sights = "-p B=0,100 -p C=100,100 -d P:A=0d -d P:B=90d -d P:C=135d --points"
    near = cli(f"solve {sights}", write("near.csv", "A,100,-0.004\nA,100,0.004\nZ,1,1\nZ,9,9"))
    assert "averaged" in near.stderr
    far = cli(f"solve {sights}", write("far.csv", "A,100,0\nZ,1,1\nA,100,0.02"))
    assert far.exit_code == 2
    assert "far.csv, line 1 and " in far.stderr
    assert "far.csv, line 3" in far.stderr


@pytest.mark.parametrize("name", ["=1+1", "+7", "-x", "@a", "'=b", "#5", "007", 'a,"b";c', "Mühle"])
def test_the_csv_result_feeds_the_next_run(name, cli, write, survey_of):
    sights = (f"--direction={name}:{to}" for to in ("1=0d", "2=45d", "3=75d"))
    run = cli("solve -p 1=11,6 -p 2=5,3 -p 3=3,2 --distance lost:1=5 --format csv", *sights)
    assert list(csv.reader(io.StringIO(run.stdout)))[1][0][0] not in "=+-@"
    assert survey_of(lists=[str(write("new.csv", run.stdout))]).known == {name: 5.6815 - 1.3141j}


@pytest.mark.parametrize(
    "row", ["A,11,5,6,25", "A 5 012.31 2 210.07", "id,x,y\nA,11,5,6,25", "id,x,y\nA,11.5,"]
)
def test_a_point_that_may_be_misread_is_not_used(row, cli, write):
    other = "\nB 0 0" if " " in row else "\nB,0,0"
    run = cli("solve --distance P:A=9 --distance P:B=9 --points", write("list", row + other))
    assert run.exit_code == 2
    assert "list, line" in run.stderr


def test_a_stray_quote_swallows_no_rows(write, survey_of):
    rows = 'id,x,y,remark\nA,1,2,"pipe\nB,3,4,nail\nC,5,6,2"\nD,7,8,"two\nlines"'
    assert list(survey_of(write("list", rows)).known) == ["A", "B", "C", "D"]


def test_a_cell_may_span_lines(write, survey_of):
    survey = survey_of(write("book", 'station,target,hz,remark\nS,A,1g,"two\nlines"\nS,B,2g,'))
    assert [each.line for each in survey.observations] == [2, 4]


def test_the_same_book_twice_is_refused(cli):
    run = cli("solve samples/marek.yaml samples/../samples/marek.yaml")
    assert "is given twice" in run.stderr


def test_a_weak_point_from_an_earlier_run_is_pointed_out(cli, write):
    points = write("old.csv", "id,x,y,status\nA,0,0,weak\nB,60,0,ok")
    run = cli("solve --distance P:A=50 --distance P:B=50 --near 30,40 --points", points)
    assert "A is used as a known point, but its list marks it as weak" in run.stderr
