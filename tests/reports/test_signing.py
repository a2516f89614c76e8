"""The protocol of a survey, as the person who signs it reads it."""

import io
import re

import pytest
from pypdf import PdfReader

from resect.reports.writers import as_pdf

DAY = "solve samples/day/morning.csv --points samples/day/control.csv --axes en"
POINTS = "-p A=0,0 -p B=100,0 -p C=0,100"


def pages(run):
    return [page.extract_text() for page in PdfReader(io.BytesIO(run.stdout_bytes)).pages]


def test_the_first_page_says_what_matters(cli):
    first, *rest = pages(cli(f"{DAY} --format pdf"))
    order = [
        first.index(part) for part in ("morning.csv", "Nothing calls", "misclosures", "Sketch")
    ]
    assert order == sorted(order) and "Traverse" in first and "samples/" not in first
    whole = first + "".join(rest)
    assert whole.index("Sketch") < whole.index("Coordinates") < whole.index("Calculations")


def test_a_failed_survey_is_not_called_sound(cli):
    first = pages(cli(f"{DAY} --scale 1.001 --format pdf"))[0]
    assert "suspect" in first and "Look first at the scale" in first


def test_the_set_table(cli, write):
    # C lies 100.0010, 100.0030 and 100.0020 gon from B. By hand, the sets' own turns leave
    # 0.5 mgon four times, over two degrees of freedom: s = 0.71 mgon.
    book = "station,target,hz [gon]\n"
    for b, c in ((0.0, 100.001), (0.0004, 100.0034), (0.0002, 100.0022)):
        book += f"A,B,{b:.4f}\nA,C,{c:.4f}\nA,C,{c + 200:.4f}\nA,B,{b + 200:.4f}\n"
    text = cli(f"solve {POINTS} --protocol", write("book.csv", book)).stdout
    rows = [line.split() for line in text.splitlines()]
    assert ["7", "100.00340", "300.00340", "100.00340", "100.00300", "-1.00"] in rows
    assert ["mean", "100.00220", "100.00200"] in rows and ["s", "0.71"] in rows


def test_a_character_without_a_font_is_told(cli):
    run = cli("snellius samples/snellius.yaml --format pdf --title", "Lot \U0010fffd\u0378")
    assert "U+0378" in run.stderr and "<U+0378>" in pages(run)[0]
    assert not cli("snellius samples/snellius.yaml --format pdf --title Größe").stderr


def test_a_pdf_has_a_size_limit(cli, monkeypatch):
    monkeypatch.setattr(as_pdf, "MOST_ROWS", 60)
    run = cli(f"{DAY} --format pdf")
    assert run.exit_code == 2 and "limit of 60" in run.stderr


@pytest.mark.parametrize(
    ("name", "content", "told"),
    [
        ("none.csv", None, "die Datei oder der Ordner fehlt"),
        ("a.csv", "", "ist leer"),
        ("a.csv", "%PDF-1.7", "ist ein PDF-Dokument"),
        ("a.yaml", "pionts: {}\nunit: gon\n", "Meinten Sie 'points'"),
        ("a.yaml", "points:\n  A: [1]\n", "Zeile 2: Punkt 'A' braucht zwei Koordinaten"),
        ("a.yaml", "setups:\n  - hi: 1\n", "fehlt der Standpunkt"),
        ("a.yaml", "unit: grads\n", "Unbekannte Einheit"),
        ("a.gkf", "<gama-local><obs/></gama-local>", "gehört nicht in"),
    ],
)
def test_errors_about_files_are_german_too(cli, write, tmp_path, name, content, told):
    path = tmp_path / name if content is None else write(name, content)
    run = cli("solve --lang de", path)
    assert run.exit_code == 2 and told in run.stderr
    assert not re.search(r"\b(the|is|line|Give|Check)\b", run.stderr.replace(str(path), ""))


def test_a_long_table_keeps_every_point_and_its_status(cli, write):
    book = "station,target,hz [gon],distance\nB,A,0,\nB,Süd,399.5,\nA,B,0,\nA,Süd,0.5,\n"
    book += "".join(f"A,N{number},0,{number}\n" for number in range(1, 321))
    text = "\n".join(pages(cli(f"solve {POINTS} --format pdf", write("book.csv", book))))
    rows = [line.split() for line in text.splitlines()]
    assert all([f"N{n}", f"{n}.000", "0.000"] in [row[:3] for row in rows] for n in (1, 160, 320))
    assert any(row[:1] == ["Süd"] and row[-1].startswith("weak") for row in rows)
