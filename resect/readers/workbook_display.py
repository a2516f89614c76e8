"""What a sheet shows besides its values: hidden rows, the formats of cells, and broken formulas."""

import re
from collections.abc import Mapping
from html import unescape
from typing import NamedTuple
from zipfile import ZipFile

Cell = tuple[int, int]  # row and column, from 0
_TOKEN = r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]|([0#?.,]+)|(.)'


class Display(NamedTuple):
    """How one sheet is shown."""

    hidden_rows: set[int]
    hidden_columns: set[int]
    formats: dict[Cell, str]  # those that add text or leading zeros
    broken: dict[Cell, str]  # formulas that have failed or have no value, with their addresses


def displays(archive: ZipFile) -> dict[str, Display]:
    """Returns the display of each sheet of an xlsx or ods file, by the sheet's name."""

    def text(name: str) -> str:
        data = archive.read(name).decode(errors="replace") if name in archive.namelist() else ""
        return re.sub(r"(</?)x:", r"\1", data)

    if content := text("content.xml"):
        return dict(map(_of_ods, re.split(r"<table:table\s", content)[1:]))
    links = _tags("Relationship", text("xl/_rels/workbook.xml.rels"))
    paths = {each.get("Id"): "xl/" + each.get("Target", "").split("xl/")[-1] for each in links}
    styles = text("xl/styles.xml")
    codes = {each.get("numFmtId"): each.get("formatCode", "") for each in _tags("numFmt", styles)}
    used = _tags("xf", "".join(re.findall(r"(?s)<cellXfs.*?</cellXfs>", styles)))
    formats = [codes.get(each.get("numFmtId"), "") for each in used]
    telling = {str(at): code for at, code in enumerate(formats) if shown(7.0, code) is not None}
    return {
        each.get("name", ""): _of_xlsx(text(paths.get(each.get("r:id"), "")), telling)
        for each in _tags("sheet", text("xl/workbook.xml"))
    }


def _attributes(tag: str) -> dict[str, str]:
    return {key: unescape(value) for key, value in re.findall(r'([\w:-]+)="([^"]*)"', tag)}


def _tags(name: str, text: str) -> list[dict[str, str]]:
    return list(map(_attributes, re.findall(rf'<{name}\s((?:"[^"]*"|[^>"])*)>', text)))


def _of_xlsx(sheet: str, formats: Mapping[str, str]) -> Display:
    rows = map(_attributes, re.findall(r'<row\s[^>]*hidden="(?:1|true)"[^>]*>', sheet))
    columns = [each for each in _tags("col", sheet) if each.get("hidden") in ("1", "true")]
    found = Display(
        {int(each["r"]) - 1 for each in rows if "r" in each},
        {at for e in columns for at in range(int(e["min"]) - 1, min(int(e["max"]), 1000))},
        {},
        {},
    )
    cells = r'(?s)<c r="([A-Z]+)(\d+)"([^>]*)(?<!/)>(.*?)</c>'
    for letters, row, tag, body in (
        re.findall(cells, sheet) if formats or "<f" in sheet or 't="e"' in sheet else ()
    ):
        cell = int(row) - 1, column_number(letters) - 1
        unsaved = "<f" in body and not re.search("<v>[^<]", body) and 't="str"' not in tag
        if unsaved or 't="e"' in tag:
            found.broken[cell] = letters + row
        elif code := formats.get(_attributes(tag).get("s", "")):
            found.formats[cell] = code
    return found


def column_number(letters: str) -> int:
    """Returns 1 for the column A, and 27 for AA."""
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters)))


def _of_ods(sheet: str) -> tuple[str, Display]:
    hidden, row = set[int](), 0
    for each in _tags("table:table-row", sheet.replace("<table:table-row>", "<table:table-row >")):
        count = int(each.get("table:number-rows-repeated", 1))
        if each.get("table:visibility") in ("collapse", "filter"):
            hidden.update(range(row, row + min(count, 10_000)))
        row += count
    return _attributes(sheet[: sheet.find(">")]).get("table:name", ""), Display(
        hidden, set(), {}, {}
    )


def shown(value: float, code: str) -> str | None:
    """Returns a number with the text and the leading zeros of its format, or None if it has none.

    No decimal is lost, however few the format shows.
    """
    parts = [
        ("", digits) if digits else (a + b + c, "")
        for a, b, digits, c in re.findall(_TOKEN, code.split(";")[0])
    ]
    bare = "".join(each[3] for each in re.findall(_TOKEN, code.split(";")[0]))
    places = [at for at, (_, digits) in enumerate(parts) if digits]
    if not places or re.search(r"(?i)[a-z%/@]", bare):  # a date, a share, or an exponent
        return None
    widths = [parts[at][1].partition(".")[0].count("0") for at in places]
    if widths[0] < 2 and not any(text.strip(" ()-+$€£") for text, _ in parts):
        return None
    whole, point, decimals = f"{abs(value):.15g}".partition(".")
    texts = [text for text, _ in parts]
    for at, width in zip(
        places[:0:-1], widths[:0:-1], strict=True
    ):  # from the right, as in 0°00'00"
        texts[at], whole = whole[-width:].zfill(width), whole[:-width]
    texts[places[0]] = whole.zfill(max(widths[0], 1))
    texts[places[-1]] += point + decimals
    return "-" * (value < 0) + "".join(texts).strip()
