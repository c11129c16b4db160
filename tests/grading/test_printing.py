"""The printed task and key, and the words by which a page names a cell and its place."""

import io

from openpyxl import load_workbook
from pypdf import PdfReader

from grading.presenting import printing
from grading.templatetags.pages import place
from tests.books import issued
from tests.samples import published
from translations import speaking

SITE = published("site-survey", 7)


def test_a_wide_table_of_the_key_goes_on_below_in_type_of_8_points():
    sizes = {}
    with speaking("ru"):
        key = printing.key(SITE, "Съёмка", [])
        figures = {cell.text for cell in SITE.sheet.computed}
    for page in PdfReader(io.BytesIO(key)).pages:
        page.extract_text(visitor_text=lambda text, _m, _t, _f, size: sizes.update(dict.fromkeys(text.split(), size)))
    assert figures <= set(sizes)
    assert min(sizes[word] for word in ("Приращение", "Дирекционный", *figures)) >= 8


def test_a_cell_is_named_by_its_side_or_point_and_cited_by_its_sheet():
    with speaking("ru"):
        assert SITE.sheet["open.dx.1-6"].name == "Приращение координат Δx, сторона 1–6"
        assert SITE.sheet["open.x.1"].name == "Координата x точки 1"
        assert str(place("Ход! 1!B11")) == "лист «Ход! 1», ячейка B11"
        assert str(place("Ход!B11:D11")) == "лист «Ход», ячейки B11:D11"
        assert place("B11") == "B11"


def test_a_staff_reading_keeps_its_leading_zero():
    problem = published("route-survey", 7)
    low = next(c for c in problem.sheet.cells.values() if c.column == "back_black" and c.value < 1000)
    assert low.text == f"0{low.value:.0f}"
    book = load_workbook(io.BytesIO(issued(problem)))
    assert (low.value, "0000") in {(c.value, c.number_format) for page in book for row in page for c in row}
