"""A at 0/0, B 50 m north of it, and the point 100 lies 10 m from A at 45°30′15″."""

import cmath
import math
import zipfile

import pytest
import xlsxwriter
import xlwt
from odf import opendocument, table, text

import resect

TRUE = cmath.rect(10, math.radians(45 + 30 / 60 + 15 / 3600))
CONTROL = [["id", "north", "east"], ["A", 0, 0], ["B", 50.0, 0]]
HOURS = (45 + 30 / 60 + 15 / 3600) / 24


def sheets(direction="45-30-15"):
    book = [
        ["station", "target", "direction [dms]", "distance"],
        ["A", "B", 0],
        ["A", 100, direction, 10],
    ]
    return {"Cover": [["Made-up job"]], "Book": [[], *book], "Control": CONTROL, "Empty": []}


def xlsx(path, content, style=None):
    with xlsxwriter.Workbook(path) as book:
        for name, rows in content.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
        if style:
            form = book.add_format({"num_format": style})
            book.get_worksheet_by_name("Book").write(3, 2, content["Book"][3][2], form)
    return path


def xls(path, content):
    book = xlwt.Workbook()
    for name, rows in content.items():
        sheet = book.add_sheet(name)
        for number, row in enumerate(rows):
            for column, value in enumerate(row):
                sheet.write(number, column, value)
    book.save(path)
    return path


def ods(path, content):
    document = opendocument.OpenDocumentSpreadsheet()
    for name, rows in content.items():
        document.spreadsheet.addElement(sheet := table.Table(name=name))
        for row in rows:
            sheet.addElement(line := table.TableRow())
            for value in row or [""]:
                kind = (
                    {"valuetype": "string"}
                    if isinstance(value, str)
                    else {"valuetype": "float", "value": value}
                )
                line.addElement(cell := table.TableCell(**kind))
                cell.addElement(text.P(text=str(value)))
    document.save(str(path))
    return path


def assert_found(result):
    assert complex(result["100"].x, result["100"].y) == pytest.approx(TRUE)


@pytest.mark.parametrize("direction", ["45-30-15", 45.3015])
@pytest.mark.parametrize("save", [xlsx, xls, ods])
def test_each_sheet_is_used_or_named(save, direction, tmp_path):
    result = resect.solve(save(tmp_path / "job.any", sheets(direction)))
    assert_found(result)
    assert [each.partition(": ")[2] for each in result.notices] == [
        "These sheets are not used: Cover."
    ]


@pytest.mark.parametrize("style", ["[h]:mm:ss", "h:mm:ss"])
def test_an_angle_that_became_a_time(style, tmp_path):
    assert_found(resect.solve(xlsx(tmp_path / "job.xlsx", sheets(HOURS), style)))


def test_an_angle_that_became_a_date(tmp_path):
    with pytest.raises(resect.InputError, match=r"job.xlsx \[Book\], line 4: .* into the date"):
        resect.solve(xlsx(tmp_path / "job.xlsx", sheets(45_000), "yy-mm-dd"))


def test_as_a_list_its_books_are_left(tmp_path):
    path = xlsx(tmp_path / "job.xlsx", sheets())
    result = resect.solve(points=path, azimuths=[("B", "P", "0g")], distances=[("B", "P", 1)])
    assert [(each.id, round(each.x, 6)) for each in result.points] == [("P", 51)]


def test_what_cannot_be_held_is_refused(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "wide.xlsx") as book:
        book.add_worksheet().write(1_000_000, 16_000, 1)
    with zipfile.ZipFile(
        tmp_path / "bomb.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1
    ) as bomb:
        bomb.writestr("xl/sharedStrings.xml", bytes(257 << 20))
    (tmp_path / "cut.xlsx").write_bytes(xlsx(tmp_path / "job.xlsx", sheets()).read_bytes()[:900])
    for name, told in (
        ("wide", "spans more"),
        ("bomb", "256 MB"),
        ("cut", "not a readable workbook"),
    ):
        with pytest.raises(resect.InputError, match=told):
            resect.solve(tmp_path / f"{name}.xlsx")


def test_a_failed_formula_is_told(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "job.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(CONTROL):
            sheet.write_row(number, 0, row)
        sheet.write_formula(2, 3, "=1/0", None, "#DIV/0!")
    result = resect.solve(points=tmp_path / "job.xlsx", distances=[("A", "B", 50)])
    assert any("formulas in D3 have failed" in each for each in result.notices)
