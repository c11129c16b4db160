from io import BytesIO

from openpyxl import load_workbook
from PIL import Image

from grading.reading import read_work
from tests.books import issued, rows_of
from tests.samples import every_sheet, example, sample
from translations import _, speaking
from variants import problems
from variants.assignment import Erratum
from variants.problems import Problem
from variants.sheet.notation import show
from variants.workbook import build_workbook
from variants.workbook.stamp import read_outlines

SITE = example("site-survey")


def cell_of(book, entries, cell_id):
    page, _mark, place = entries[cell_id].address.partition("!")
    return book[page][place]


@every_sheet
def test_the_blank_form_has_a_place_for_every_answer_and_holds_none(slug):
    problem = sample(slug, 1)[0]
    data = issued(problem)
    entries = read_work(data, problem).entries
    assert set(entries) == {cell.id for cell in problem.sheet.offered()}
    assert not any(entry.typed for entry in entries.values())

    def spellings(cell):
        with speaking("ru"):
            return {show(cell.value, cell.quantity), f"{cell.value:.15g}" if cell.quantity.is_numeric else ""}

    texts = {text for rows in list(rows_of(data).values())[1:] for row in rows for text in row[1:]}
    givens = set().union(*(spellings(cell) for cell in problem.sheet.cells.values() if cell.given))
    assert not any((texts - givens) & spellings(cell) for cell in problem.sheet.computed)


def test_angles_are_text_cells_and_numbers_general_and_both_are_shaded():
    data = issued(SITE)
    book, entries = load_workbook(BytesIO(data)), read_work(data, SITE).entries
    cells = [cell_of(book, entries, key) for key in ("open.azimuth.1-6", "open.f_rel", "open.dx.1-6")]
    assert [cell.number_format for cell in cells] == ["@", "@", "General"]
    assert all(cell.fill.fill_type == "solid" for cell in cells)


def test_a_coordinate_sheet_has_points_and_sides_on_alternating_rows_and_sums_beneath():
    rows = rows_of(issued(SITE))["3 Ведомость координат"]
    assert [row[0] for row in rows[6:10]] == ["84", "84–1", "1", "1–6"]
    assert rows[6][1] == "202°48′00″"
    assert rows[16][0] == "Сумма"


def test_a_value_that_is_computed_in_another_table_is_only_pointed_to():
    blank, key = (rows_of(issued(SITE, solved=solved))["3 Ведомость координат"][6][14] for solved in (False, True))
    assert (blank, key) == ("табл. 2", "607.5")


def test_headings_have_real_subscripts_and_every_sheet_fits_the_width_of_a4():
    book = load_workbook(BytesIO(issued(SITE)), rich_text=True)
    heading = book["3 Ведомость координат"]["D5"].value
    assert [run.text for run in heading if run.font.vertAlign == "subscript"] == ["испр"]
    for page in book.worksheets[:-1]:
        assert (page.page_setup.paperSize, page.sheet_properties.pageSetUpPr.fitToPage) == (9, True)
    assert book["3 Ведомость координат"].page_setup.orientation == "landscape"


def test_a_name_like_a_formula_stays_text():
    name = "=cmd|' /C calc'!A0"
    book = load_workbook(BytesIO(build_workbook(SITE, student=name + "\x07", group="=1+1")))
    cells = [cell for page in book for row in page for cell in row]
    assert name in [cell.value for cell in cells]
    assert not any(cell.data_type == "f" for cell in cells)


def test_the_first_sheet_has_the_task_the_mended_misprints_and_the_scheme():
    erratum = Erratum("open.distance.84-1", 68.47, 68.74, _("Sum"))
    picture = BytesIO()
    Image.new("RGB", (900, 600)).save(picture, "PNG")
    data = build_workbook(Problem(SITE.assignment, SITE.givens, 50, errata=(erratum,)), scheme=picture.getvalue())
    text = " ".join(filter(None, (cell for row in rows_of(data)["Task"] for cell in row)))
    assert "Variant 50" in text
    assert "Reduce the tacheometric journal" in text
    assert "is 68.74; the manual misprints it as 68.47" in text
    assert len(load_workbook(BytesIO(data))["Task"]._images) == 1


def test_the_stamp_is_the_same_whatever_the_answers():
    def stamp(number):
        rows = rows_of(issued(problems.published(SITE.assignment, number, problems.EXAMPLE_NAME)), hidden=True)
        return read_outlines(text for [text] in rows["misclosure"])

    assert stamp(7) == stamp(8) != []
