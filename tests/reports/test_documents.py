"""Reads the numbers back out of the text, PDF, HTML and SVG."""

import hashlib
import io
import json
import math
import re
import sys
from html.parser import HTMLParser
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

from resect.messages.lang import catalogue, languages
from resect.reports.writers import as_text
from tests.conftest import ROOT

DAY = "solve samples/day/morning.csv samples/day/afternoon.gsi --points samples/day/control.csv"
JOBS = [
    f"{n} samples/{n}.yaml" for n in ("snellius", "hansen", "extended", "marek", "gegenschnitt")
]
RUNS = [*JOBS, f"{DAY} --protocol", "solve samples/network.gkf --protocol"]
CLOSURE = "closure samples/closure.yaml"
ON_THE_CIRCLE = "snellius -p 0,0 -p 0,100 -p 100,100 -a 315d -a 315d"
SVG = "{http://www.w3.org/2000/svg}"


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.text = set(), ""
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)
        self.text += " " * (tag not in ("i", "sub", "sup"))

    def handle_data(self, data):
        self.text += data


def pages(run):
    return PdfReader(io.BytesIO(run.stdout_bytes)).pages


def text_of(cli, line, form, *more):
    run = cli(f"{line} --format {form}", *more)
    if form == "pdf":
        return " ".join(" ".join(page.extract_text() for page in pages(run)).split())
    return " ".join((run.stdout if form == "text" else Page(run.stdout).text).split())


@pytest.mark.parametrize("form", ["text", "html", "pdf"])
@pytest.mark.parametrize("line", RUNS)
def test_every_output_holds_the_same_numbers(cli, line, form):
    record, text = json.loads(cli(f"{line} --format json").stdout), text_of(cli, line, form)
    assert record["points"]
    for point in record["points"]:
        assert f"{point['x']:.3f} {point['y']:.3f} {point['sx'] * 1000:.1f}" in text
    for step in (step for protocol in record["protocols"] for step in protocol["steps"]):
        assert step["kind"] != "ratio" or f"{step['value']:z.8f}" in text


@pytest.mark.parametrize("form", ["text", "html", "pdf", "svg"])
def test_closure_in_every_output(cli, form):
    assert ("1199.985 m" if form == "svg" else "1499.9806") in text_of(cli, CLOSURE, form)


@pytest.mark.parametrize("options", ["--lang en --unit gon", "--lang de --unit dms"])
@pytest.mark.parametrize("line", [*(f"{job} --method all" for job in JOBS), *RUNS[5:], CLOSURE])
def test_text_fits_80_columns(cli, line, options):
    assert max(map(len, cli(f"{line} {options}").stdout.splitlines())) <= 80


def test_grid_coordinates_are_never_cut_short(cli):
    run = cli(
        "snellius --axes en --method all -a 45d -a 30d --lang de"
        " -p Kirchturmspitze=32512006,5412011 -p 2=32512003,5412005 -p 3=32512002,5412003"
    )
    assert max(map(len, run.stdout.splitlines())) <= 80
    decimals = set(re.findall(r"32511998\.?(\d*)", run.stdout))
    assert decimals == {"68589", "6859", "686"}


def test_long_tables_look_like_short_ones(cli, monkeypatch):
    by_hand = cli(f"{DAY} --protocol").stdout
    monkeypatch.setattr(as_text, "_fits", lambda *_: False)
    assert cli(f"{DAY} --protocol").stdout == by_hand


@pytest.mark.parametrize("method", ["walek", "walek-algebraic", "gabrielli", "starkl"])
@pytest.mark.parametrize("language", languages())
def test_a_resection_fits_one_a4_page(cli, method, language):
    (page,) = pages(cli(f"{JOBS[0]} --method {method} --lang {language} --format pdf"))
    assert (round(page.mediabox.width), round(page.mediabox.height)) == (595, 842)


@pytest.mark.parametrize("form", ["html", "pdf"])
def test_head_and_signatures(cli, form):
    text = text_of(cli, f"{JOBS[0]} --observer crew-2 --instrument T2", form)
    for part in ("Station on the common", "crew-2", "T2", "2026-05-12"):
        assert part in text
    checksum = hashlib.sha256(Path("samples/snellius.yaml").read_bytes()).hexdigest()[:8]
    assert re.search(rf"snellius.yaml \(.*{checksum}\)", text) and "samples/" not in text
    for part in ("resect 1.", "x north, y east", "1.00 mgon", "Computed by", "Checked by"):
        assert part in text


def test_long_tables_repeat_their_heads_on_numbered_pages(cli, write):
    rows = "".join(f"A,D{i},{i},{i + 1}\n" for i in range(150))
    book = write("book.csv", "station,target,hz [gon],distance\nA,B,0,\n" + rows)
    texts = [page.extract_text() for page in pages(cli("solve -p 0,0 -p 9,9 --format pdf", book))]
    assert all("Figure Status" in text for text in texts[:2])
    assert f"Page 2 / {len(texts)}" in texts[1]


def test_the_same_input_gives_the_same_bytes(cli):
    def pdf(epoch):
        return cli(f"{JOBS[0]} --format pdf", env={"SOURCE_DATE_EPOCH": epoch}).stdout_bytes

    assert pdf("86400") == pdf("86400") != pdf("0")
    assert PdfReader(io.BytesIO(pdf("86400"))).metadata.creation_date.day == 2


def test_without_typst_the_message_offers_html(cli, monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "typst", None)
    run = cli(JOBS[0], "-o", tmp_path / "a.pdf")
    assert run.exit_code == 2
    assert re.search("pip install.*protocol.html", run.stderr)
    assert cli(JOBS[0], "-o", tmp_path / "a.html").exit_code == 0
    assert [path.name for path in tmp_path.iterdir()] == ["a.html"]


@pytest.mark.parametrize("form", ["text", "html", "pdf", "svg"])
def test_users_text_stays_text(cli, form):
    name, title = "[red]<b>&lt;#x$y_1", "<script>#panic()[/]{a}*b*\x1b[2J"
    line, more = "snellius -p 5,3 -p 3,2 -d P:A=45d -d P:B=75d", [f"--title={title}"]
    more += [f"-p{name}=11,6", f"-dP:{name}=0d"]
    text = text_of(cli, line, form, *more)
    assert name in text
    assert title.replace("\x1b", "\\x1b") in text
    assert "\x1b" not in text


def test_html_is_self_contained(cli):
    html = cli(f"{DAY} --format html").stdout
    assert Page(html).tags.isdisjoint({"script", "link", "img", "iframe"})
    assert not re.search(r"src=|href=|url\(|@import", html)


def drawing(cli, line):
    return ElementTree.fromstring(cli(f"{line} --format svg").stdout_bytes)


def labels(svg):
    return [text.text for text in svg.iter(f"{SVG}text")]


@pytest.mark.parametrize("axes", ["ne", "sw", "en"])
def test_the_sketch_is_to_scale_and_north_up(cli, axes):
    svg = drawing(cli, f"{JOBS[1]} --axes {axes}")
    P, Q = (complex(-float(c.get("cy")), float(c.get("cx"))) for c in svg.iter(f"{SVG}circle"))
    metres = next(float(text[:-2]) for text in labels(svg) if re.fullmatch(r"\d+ m", text))
    bar = list(svg.iter(f"{SVG}path"))[-1].get("d")
    start, end = map(float, re.match(r"M(\S+) \S+L(\S+) ", bar).groups())
    true = (5295.640 - 5210.350) + (2790.270 - 2230.820) * 1j
    assert (Q - P) * metres / (end - start) == pytest.approx(true, abs=0.5)
    assert {"A", "B", "P", "Q", "N", "49.83560 gon"} <= set(labels(svg))

    (factor,) = re.findall(r"enlarged (\d+) times", " ".join(labels(svg)))
    major = float(next(svg.iter(f"{SVG}ellipse")).get("ry")) * metres / (end - start) / int(factor)
    point = json.loads(cli(f"{JOBS[1]} --format json").stdout)["points"][0]
    assert math.isclose(major, point["ellipse"]["a"], rel_tol=0.01)


@pytest.mark.parametrize("line", RUNS)
def test_every_sample_point_finds_room_for_its_name(cli, line):
    points = json.loads(cli(f"{line} --format json").stdout)["points"]
    assert {point["id"] for point in points} <= set(labels(drawing(cli, line)))


def test_refused_figures_and_both_roots_are_drawn(cli):
    assert "dashed: danger circle" in labels(drawing(cli, ON_THE_CIRCLE))
    two_roots = drawing(cli, "gegenschnitt -p 400,0 -p 300,300 -p 400,600 -a 45d -a 315d")
    assert {"P (1)", "P (2)"} <= set(labels(two_roots))


def test_german_uses_the_trades_terms(cli):
    text = cli(JOBS[0], env={"RESECT_LANG": "de"}).stdout
    for term in ("Rückwärtseinschneiden", "Festpunkt", "Neupunkt", "Richtungswinkel", "Gegenpunkt"):
        assert term in text
    assert "gefährlichen Kreis" in cli(f"{ON_THE_CIRCLE} --lang de").stderr


@pytest.mark.parametrize("language", languages())
def test_every_language_has_every_entry_with_the_same_blanks(language):
    def blanks(texts):
        parse = Formatter().parse
        return {  # but for the choice between singular and plural
            key: {part[1:3] for part in parse(text) if part[1] and "|" not in part[2]}
            for key, text in texts.items()
        }

    assert blanks(catalogue(language)) == blanks(catalogue("en"))


def test_every_key_in_the_source_has_an_entry():
    source = "".join(path.read_text("utf-8") for path in (ROOT / "resect").rglob("*.py"))
    keys = set(re.findall(r'\b(?:say|words)\(\s*"([\w.-]+)"', source))
    assert len(keys) > 100
    assert keys <= catalogue("en").keys()


def test_on_a_phone_each_cell_of_a_wide_table_gets_its_head(cli):
    page = cli(f"{DAY} --format html").stdout
    heads = re.search(r'<table class="wide" style="([^"]*)"', page[page.index("Coordinates") :])[1]
    assert heads.startswith(r"--h1:'Point';--h2:'x \00005b m\00005d '")
    most = max(int(each) for each in re.findall(r"--h(\d+):", page))
    assert f"content: var(--h{most})" in page
