"""The issued workbook, after what students do to it."""

from dataclasses import replace
from io import BytesIO
from random import Random

import pytest
from openpyxl import load_workbook

from grading.checking import Verdict
from tests.books import book_of, csv_of, filled, graded, issued, rows_of, said, saved, some_assignments
from tests.samples import example, sample
from tests.students import ids_marked
from translations import LANGUAGES, Text, UserError, speaking
from variants.problems import Problem

SITE = example("site-survey")
COORDINATES = "3 Coordinate sheet"


def key_book():
    return load_workbook(BytesIO(issued(SITE, "en", solved=True)))


@some_assignments("route-survey", "grid-earthworks")
def test_the_key_scores_100_without_a_warning(slug):
    problem = sample(slug, 1)[0]
    work, judgement = graded(issued(problem, solved=True), problem)
    assert (judgement.score, said(work.warnings)) == (100, [])


@some_assignments("route-survey", "grid-earthworks")
def test_tables_pasted_into_a_new_book_with_rows_and_columns_inserted_score_100(slug):
    problem, random = sample(slug, 1)[0], Random(slug)
    pages = list(rows_of(issued(problem, solved=True)).values())
    for rows in pages:
        for _insertion in range(4):
            column = random.randrange(len(rows[0]))
            rows[:] = [[*row[:column], None, *row[column:]] for row in rows]
            rows.insert(random.randrange(len(rows)), [None] * len(rows[0]))
    work, judgement = graded(book_of(*reversed(pages)), problem)
    assert (judgement.score, said(work.warnings)) == (100, [])


@pytest.mark.parametrize(
    "language", [pytest.param(name, marks=() if name == "ru" else pytest.mark.slow) for name in LANGUAGES]
)
def test_all_tables_pasted_on_one_sheet_are_read_whatever_their_language(language):
    rows = [row for page in rows_of(issued(SITE, language, solved=True)).values() for row in page]
    with speaking("uk"):
        assert graded(book_of(rows), SITE)[1].score == 100


@pytest.mark.parametrize(("separator", "encoding"), [(";", "utf-8-sig"), ("\t", "utf-16"), (",", "utf-8")])
def test_a_csv_of_one_sheet_gives_its_table_and_names_the_others_as_not_found(separator, encoding):
    rows = rows_of(issued(SITE, "en", solved=True))[COORDINATES]
    work, judgement = graded(csv_of(rows, separator, encoding), SITE)
    assert ids_marked(judgement, Verdict.RIGHT) == [c.id for c in SITE.sheet.computed if c.table.key == "open"]
    assert said(work.notes) == ["Table 3, “Coordinate sheet”: A4:P23."]
    assert "Table 2, “Starting data”, was not found." in said(work.warnings)


def test_a_csv_whose_code_page_lost_the_greek_letters_is_read():
    rows = rows_of(issued(SITE, solved=True))["3 Ведомость координат"]
    rows = [[cell and cell.translate(str.maketrans("′″−", "'\"-")) for cell in row] for row in rows]
    text = csv_of(rows).decode()
    _work, judgement = graded(text.encode("cp1251", "replace"), SITE)
    assert ids_marked(judgement, Verdict.RIGHT) == [c.id for c in SITE.sheet.computed if c.table.key == "open"]


def test_a_blank_form_gives_every_cell_its_address():
    work, judgement = graded(issued(SITE, "en"), SITE)
    assert judgement.counts == {Verdict.MISSING: len(SITE.sheet.computed)}
    assert work.entries["open.dx.84-1"].address == f"{COORDINATES}!I8"
    assert len({entry.address for entry in work.entries.values()}) == len(SITE.sheet.computed)


def test_scratch_work_in_inserted_rows_columns_and_sheets_is_left_alone():
    book = key_book()
    page = book[COORDINATES]
    for merged in list(page.merged_cells.ranges):
        page.unmerge_cells(str(merged))
    page.insert_cols(6)
    page.insert_rows(9, 2)
    for row in range(6, 20):
        page.cell(row, 6, 12.3456)
    page["J9"] = 999
    page.title = "Моя ведомость"
    book.create_sheet("Черновик", 0).append(["sin", 0.5, "cos", 0.87])
    work, judgement = graded(saved(book), SITE)
    assert (judgement.score, work.warnings) == (100, [])
    assert work.entries["open.dx.1-6"].address == "Моя ведомость!J12"


def test_an_angle_may_be_spread_over_inserted_columns():
    rows = rows_of(issued(SITE, "en", solved=True))[COORDINATES]
    rows = [[*row[:5], None, None, *row[5:]] for row in rows]
    rows[7][4:7] = [27, 33, 13]
    assert graded(book_of(rows), SITE)[1].marks["open.azimuth.84-1"].verdict is Verdict.RIGHT


def test_a_heading_or_a_label_that_was_typed_over_is_placed_by_its_neighbours():
    book = key_book()
    book[COORDINATES]["I5"], book[COORDINATES]["A10"] = "my dx", None
    assert graded(saved(book), SITE)[1].score == 100


def test_a_deleted_row_is_named_and_moves_nothing():
    rows = rows_of(issued(SITE, "en", solved=True))[COORDINATES]
    work, judgement = graded(book_of([row for row in rows if row[0] != "1–6"]), SITE)
    assert ids_marked(judgement, Verdict.WRONG, Verdict.CARRIED) == []
    assert "Not found in table 3, “Coordinate sheet”: row 1–6." in said(work.warnings)


def test_of_two_copies_of_a_table_the_fuller_is_read_and_the_other_named():
    book = key_book()
    book.copy_worksheet(book[COORDINATES]).title = "Clean copy"
    book[COORDINATES]["I8"] = None
    work, judgement = graded(saved(book), SITE)
    assert judgement.score == 100
    [warning] = said(work.warnings)
    assert f"is filled in at {COORDINATES}!A4:P23 too" in warning


def test_a_changed_given_is_reported_and_the_work_is_checked_against_the_true_one():
    book = key_book()
    book[COORDINATES]["H8"] = 68.47
    work, judgement = graded(saved(book), SITE)
    assert judgement.score == 100
    [warning] = said(work.warnings)
    assert warning.startswith(f"{COORDINATES}!H8: the given “Length of the side, 84–1” reads 68.47, but yours is 68.74")


def test_notes_can_be_stored_and_read_in_another_language():
    work, _judgement = graded(csv_of(rows_of(issued(SITE, "en"))[COORDINATES][:12]), SITE)
    with speaking("ru"):
        stored = said(Text.from_json(text.to_json()) for text in work.notes + work.warnings)
    assert stored[0].startswith("Таблица 3 «Ведомость координат»")
    assert not any(word in " ".join(stored) for word in ("row", "angle", "Table"))


def test_only_the_asked_cells_are_looked_for():
    asked = frozenset(cell.id for cell in SITE.sheet.computed if cell.result)
    for data in (blank := issued(SITE, asked=asked), book_of(*rows_of(blank).values())):
        work, _judgement = graded(data, SITE, asked=asked)
        assert (set(work.entries), work.warnings) == (asked, [])


def test_a_workbook_is_read_after_a_release_that_renames_and_reorders_everything():
    def define(sheet):
        SITE.assignment.define(sheet)
        for table in sheet.tables:
            table.number, table.title = table.number + 1, f"New {table.key}"
            table.arrange(*reversed(table.columns))
            for column in table.columns.values():
                column.label = column.symbol = "new"

    later = Problem(replace(SITE.assignment, define=define), SITE.givens, SITE.number)
    assert graded(issued(SITE, solved=True), later)[1].score == 100


def test_formulas_typed_into_the_form_are_evaluated():
    _work, judgement = graded(filled(SITE, {"open.length": "=SUM(H6:H16)"}), SITE)
    assert judgement.marks["open.length"].entered == pytest.approx(473.33)


def test_a_csv_of_the_first_sheet_is_refused_with_the_reason():
    with pytest.raises(UserError, match="holds only one sheet"):
        graded(csv_of(rows_of(issued(SITE, "en"))["Task"]), SITE)


@pytest.mark.slow
def test_shuffled_cells_never_raise():
    random = Random(1)
    pages = list(rows_of(issued(SITE, solved=True)).values())
    words = [cell for rows in pages for row in rows for cell in row]
    for _attempt in range(12):
        share = random.choice([0.05, 0.3, 0.9])
        rows = [[random.choice(words) if random.random() < share else c for c in row] for row in random.choice(pages)]
        try:
            _work, judgement = graded(csv_of(rows), SITE)
        except UserError as refusal:
            assert "table" in str(refusal.text) or "variant" in str(refusal.text)
        else:
            assert judgement.score < 100
