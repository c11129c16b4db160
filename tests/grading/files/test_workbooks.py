import re
import struct
from datetime import time
from io import BytesIO, StringIO

import olefile
import pytest
import xlrd

from grading.files import Holds, open_book
from tests.grading.files.books import SHEET, edited, parts, refusal, saved, texts, with_rows, written, zipped

every_format = pytest.mark.parametrize("extension", ["xlsx", "xls", "ods"])


@every_format
def test_every_kind_of_cell_reads_the_same_in_every_format(extension):
    book = open_book(saved(f"cells.{extension}"))
    cells = book.pages[0].cells
    found = {cells[row, 1].text: cells.get((row, 2)) for row in range(1, 18)}
    assert {name: raw and (raw.text, raw.holds) for name, raw in found.items()} == {
        "text": ("50°21′34″", Holds.TEXT),
        "number": ("-12.35", Holds.NUMBER),
        "duration": ("123:45:30", Holds.TIME),
        "time past a day": ("123:45:30", Holds.TIME),
        "negative time": ("-0:30:00", Holds.TIME),
        "date": ("01.05.2026", Holds.DATE),
        "number as date": ("01.09.1900", Holds.DATE),
        "per cent": ("2.5%", Holds.NUMBER),
        "zeros": ("0701", Holds.NUMBER),
        "marked digits": ("50°21′34″", Holds.TEXT),
        "formula": ("-24.7", Holds.NUMBER),
        "error": ("#DIV/0!", Holds.ERROR),
        "empty formula": None,
        "two lines": ("+0,03\n+51,92", Holds.TEXT),
        "rich": ("fβ", Holds.TEXT),
        "comment": ("7", Holds.NUMBER),
        "unit format": ("12.5", Holds.NUMBER),
    }
    assert found["number as date"].number == pytest.approx(245.37)
    assert len(cells) == 33  # the values at IV60000 and CQ1048576 are not among them
    assert (book.format, book.properties["token"]) == (extension, "Пётр " + "t" * 300)
    assert [(page.name, page.hidden) for page in book.pages] == [("Нев'язки", False), ("Data", True)]
    assert book.pages[1].cells[2, 1].text == "x" * 270


def test_an_xlsx_with_prefixes_no_addresses_and_a_false_dimension_is_read():
    members = parts(with_rows('<row><c><v>1</v></c><c/><c t="inlineStr"><is><t>a_x000A_b</t></is></c></row>'))
    members[SHEET] = re.sub(rb"<(/?)", rb"<\1x:", members[SHEET]).replace(b"xmlns=", b"xmlns:x=")
    assert texts(zipped(members)) == {(1, 1): "1", (1, 3): "a\nb"}


def test_dates_count_from_1904_where_the_workbook_says_so():
    data = edited(saved("cells.xlsx"), "xl/workbook.xml", 'date1904="false"', 'date1904="1"')
    assert (texts(data)[6, 2], texts(data)[4, 2]) == ("02.05.2030", "123:45:30")


def test_whole_merged_columns_change_nothing_in_xlsx():
    rows = '<row r="1"><c r="A1"><v>5</v></c></row>' + '<row><c s="0"/><c s="0"/></row>' * 1_048_575
    merged = '</sheetData><mergeCells><mergeCell ref="E1:F1048576"/></mergeCells>'
    assert texts(edited(with_rows(rows), SHEET, "</sheetData>", merged)) == {(1, 1): "5"}


def test_whole_merged_columns_change_nothing_in_ods():
    """LibreOffice writes each of their rows out, and the next sheet comes after them."""
    row = '<table:table-row><table:covered-table-cell table:number-columns-repeated="2"/></table:table-row>'
    plain = saved("cells.ods")
    merged = edited(plain, "content.xml", "</table:table>", row * 600_000 + "</table:table>")
    assert open_book(merged) == open_book(plain)


def test_formulas_with_no_saved_result_are_evaluated():
    cells = {
        "A1": 30,
        "B1": "=ROUND(100*SIN(RADIANS(A1)),2)",
        "C1": "=B1+D1",
        "D1": "1,500",
        "E1": "=1/0",
        "F1": "=NOSUCH(1)",
    }
    found = open_book(written(cells)).pages[0].cells
    assert [found[1, column].text for column in (2, 3, 5, 6)] == ["50", "51.5", "#DIV/0!", "=NOSUCH(1)"]
    assert (found[1, 5].holds, found[1, 6].holds) == (Holds.ERROR, Holds.FORMULA)


def test_zeros_saved_by_a_writer_are_evaluated_and_shared_formulas_move():
    first = '<row><c><v>2</v></c><c><f t="shared" si="0" ref="B1:B2">A1*10</f><v>0</v></c></row>'
    found = texts(with_rows(first + '<row><c><v>3</v></c><c><f t="shared" si="0"/><v>0</v></c></row>'))
    assert (found[1, 2], found[2, 2]) == ("20", "30")


def test_zeros_that_survived_a_conversion_to_ods_are_evaluated():
    formula = "of:=ROUND(SUM([$Data.A1:.A1];1)/7;2)"
    cell = f'<table:table-cell table:formula="{formula}" office:value-type="float" office:value="0"/>'
    page = f'<table:table table:name="New"><table:table-row>{cell * 4}</table:table-row></table:table>'
    assert texts(edited(saved("cells.ods"), "content.xml", "<table:table ", page + "<table:table "))[1, 1] == "0.43"


def test_saved_results_are_trusted():
    assert texts(with_rows("<row><c><f>1+1</f><v>7</v></c><c><f>1+1</f><v>0</v></c></row>")) == {
        (1, 1): "7",
        (1, 2): "0",
    }


def test_formulas_too_heavy_to_evaluate_refuse_the_file():
    assert "too heavy" in refusal(with_rows(f"<row>{'<c><f>1</f></c>' * 21}</row>" * 1000))


@every_format
def test_hidden_rows_and_columns_and_merged_cells_are_told(extension):
    page = open_book(saved(f"looks.{extension}")).pages[0]
    assert (page.hidden_rows, page.hidden_columns) == ({3, 4}, {4, 5})
    assert page.merged == [(range(1, 3), range(2, 4))]
    assert [page.hides(*place) for place in [(1, 1), (3, 1), (1, 4)]] == [False, True, True]


@every_format
def test_a_superscript_is_kept_apart_from_the_digits_beside_it(extension):
    found = texts(saved(f"looks.{extension}"))
    assert [found[row, 1] for row in range(1, 6)] == ["27⁰1'23\"", "50⁰21′34′′", "329,50⁺¹⁰", "12 м²", "+0,03"]


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        ('t="d"><v>2026-05-01</v>', "01.05.2026"),
        ('t="d"><v>2026-05-01T10:00:00Z</v>', "01.05.2026"),
        ('t="d"><v>PT162H9M56.000S</v>', "162:09:56"),
        ('t="d"><v>-P1DT0H30M</v>', "-24:30:00"),
        ('t="d"><v>12:30:15.500</v>', "12:30:15.5"),
        ('t="d"><v>2026-13-45</v>', "2026-13-45"),
        ('t="inlineStr"><v>120</v><is><t>120</t></is>', "120"),
        ("><v>7</v><is><t>7,0</t></is>", "7"),
        ('t="inlineStr"><is><r><t>27</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>o</t></r></is>', "27⁰"),
    ],
)
def test_cells_of_strict_and_unusual_writers_are_read(cell, text):
    assert texts(with_rows(f"<row><c {cell}</c></row>")) == {(1, 1): text}


@pytest.mark.parametrize(("settings", "day"), [("", 5), ('dateCompatibility="0"', 4)])
def test_an_angle_that_strict_xlsx_holds_as_a_day_of_1900_keeps_its_hours(settings, day):
    data = written({"A1": time(3, 45, 30)}, iso_dates=True)
    data = edited(data, SHEET, "03:45:30", f"1900-01-0{day}T03:45:30")
    assert texts(edited(data, "xl/workbook.xml", "<workbookPr", f"<workbookPr {settings}")) == {(1, 1): "123:45:30"}


@pytest.mark.parametrize("link", ["", 'r:id=""', 'r:id="rId9"', 'r:id="lost"'])
def test_a_sheet_with_no_part_does_not_cost_the_others(link):
    data = edited(written({"A1": 5}), "xl/workbook.xml", "<sheets>", f'<sheets><sheet name="Module1" {link}/>')
    lost = '<Relationship Id="lost" Type="x/worksheet" Target="absent.xml"/></Relationships>'
    assert texts(edited(data, "xl/_rels/workbook.xml.rels", "</Relationships>", lost)) == {(1, 1): "5"}


@pytest.mark.parametrize(
    "formula", ["[1]Sheet1!A1", "NOSUCH(A1)", "SUM(ROUND(A1:B1,3))", "SUM([1]Sheet1!A1:A5)", "A1+B1", "0.3-0.1-0.2"]
)
def test_a_zero_that_was_truly_calculated_is_kept(formula):
    cells = f"<c><v>2</v></c><c><v>-2</v></c><c><f>{formula}</f><v>0</v></c><c><f>C1+1</f></c>"
    found = texts(with_rows(f"<row>{cells}</row>"))
    assert (found[1, 3], found[1, 4]) == ("0", "1")


def test_among_zeros_that_were_never_calculated_an_unknown_function_is_not_zero():
    cells = open_book(with_rows("<row><c><f>1+1</f><v>0</v></c><c><f>NOSUCH(1)</f><v>0</v></c></row>")).pages[0].cells
    assert (cells[1, 1].text, cells[1, 2].holds) == ("2", Holds.FORMULA)


def test_an_xls_that_lists_a_sector_twice_is_read():
    """The chain of the small streams runs on into the workbook's, as some exporters leave it."""
    data = bytearray(saved("cells.xls"))
    container = olefile.OleFileIO(BytesIO(data))
    workbook = next(entry for entry in container.direntries if entry and entry.name == "Workbook")
    sector = container.root.isectStart
    while container.fat[sector] != olefile.ENDOFCHAIN:
        sector = container.fat[sector]
    table = 512 * (1 + struct.unpack_from("<I", data, 76)[0])
    struct.pack_into("<I", data, table + 4 * sector, workbook.isectStart)
    with pytest.raises(xlrd.compdoc.CompDocError, match="corruption"):
        xlrd.open_workbook(file_contents=bytes(data), logfile=StringIO())
    assert texts(bytes(data))[2, 2] == "-12.35"


def test_a_hidden_row_numbered_zero_is_outside_the_window():
    data = with_rows('<row r="0" hidden="1"/><row><c><v>1</v></c></row>')
    assert open_book(data).pages[0].hidden_rows == set()


def test_a_row_that_opens_inside_a_cell_makes_no_column_zero():
    assert texts(with_rows("<row><c><v>1</v></c><c><row/><v>2</v></c></row>")) == {(1, 1): "1"}
