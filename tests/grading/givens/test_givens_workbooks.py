import csv
import subprocess
from dataclasses import replace
from datetime import date
from io import StringIO

import pytest

from grading.files import open_book
from grading.givens import audit_set, build_givens_workbook, pattern, read_givens
from tests.own_data import HEIGHTS, JOURNAL, SITE, TRIANGLE, edited, own, said, typed
from tests.samples import every_assignment, example, published
from tests.services import program
from translations import LANGUAGES, UserError, speaking
from variants import catalogue
from variants.workbook import build_workbook


class Set:
    def __init__(self, *problems, language="en"):
        self.assignment = problems[0].assignment
        with speaking(language):
            self.data = build_givens_workbook(problems)
        self.at = self.read(self.data).variants[0].addresses

    def read(self, data):
        return read_givens(data, self.assignment)

    def with_typed(self, values):
        return self.read(typed(self.data, {self.at.get(key, key): value for key, value in values.items()}))


def solutions(problems):
    return [(problem.fingerprint, [(cell.id, cell.value) for cell in problem.sheet.computed]) for problem in problems]


def read_back(found):
    assert said(found.faults) == []
    return solutions(variant.problem for variant in found.variants)


@every_assignment
def test_the_pattern_reads_back_whatever_its_language(slug):
    problem = pattern(catalogue.get(slug))
    with speaking(LANGUAGES[len(slug) % 3]):
        data = build_givens_workbook([problem])
    assert read_back(read_givens(data, problem.assignment)) == solutions([problem])


@pytest.mark.slow
@pytest.mark.parametrize("extension", ["xlsx", "xls", "ods"])
def test_every_pattern_reads_back_after_libreoffice_has_saved_it(extension, tmp_path):
    problems = {slug: pattern(catalogue.get(slug)) for slug in catalogue.slugs()}
    for slug, problem in problems.items():
        (tmp_path / f"{slug}.xlsx").write_bytes(Set(problem, language="ru").data)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [program("soffice"), profile, "--headless", "--convert-to", extension, "--outdir", tmp_path / "saved"]
    subprocess.run([*command, *tmp_path.glob("*.xlsx")], check=True, timeout=600)
    for slug, problem in problems.items():
        data = (tmp_path / "saved" / f"{slug}.{extension}").read_bytes()
        assert read_back(read_givens(data, problem.assignment)) == solutions([problem]), slug


def test_variants_of_different_shapes_share_one_table():
    problems = [published("sloped-grading", number) for number in range(1, 9)]
    assert len({len(problem.givens) for problem in problems}) > 1
    book = Set(*problems)
    assert read_back(book.read(book.data)) == solutions(problems)


@pytest.mark.parametrize(
    ("slug", "data"),
    [("height-line", HEIGHTS), ("levelling-line", JOURNAL), ("grid-earthworks", SITE), ("bridge-piers", None)],
)
def test_inserted_rows_and_columns_and_a_csv_with_decimal_commas_change_nothing(slug, data):
    problem = own(slug, data) if data else example(slug)
    book = Set(problem, language="uk")

    def insert(page):
        for merged in list(page.merged_cells.ranges):
            page.unmerge_cells(str(merged))
        page.insert_rows(9, 2)
        page["A9"] = "бригада 4"
        page.insert_cols(2)
        page.insert_cols(1)

    changed = edited(book.data, insert)
    cells, text = open_book(changed).pages[0].cells, StringIO()
    rows = [[cells.get((row, column)) for column in range(1, 12)] for row in range(1, 60)]
    csv.writer(text, delimiter=";").writerows(
        [raw and (raw.text.replace(".", ",") if raw.number else raw.text) for raw in row] for row in rows
    )
    assert read_back(book.read(changed)) == read_back(book.read(text.getvalue().encode())) == solutions([problem])


def test_a_teacher_adds_a_point_and_a_copy_of_the_sheet():
    book = Set(own("traverse", TRIANGLE), language="ru")
    first = int(book.at["traverse.angle.a"].rpartition("B")[2])

    def add(page):
        copy = page.parent.copy_worksheet(page)
        copy["B7"] = 12
        for row, name in enumerate(["ПП-1", "=A1", 3, "ІV"], first):
            for column, value in enumerate([name, "90 00 10", "100,5"], 1):
                copy.cell(row, column, value).data_type = "n" if value == 3 else "s"

    found = book.read(edited(book.data, add))
    assert [variant.problem.number for variant in found.variants] == [1, 12]
    sheet = found.variants[1].problem.sheet
    assert sheet["traverse.length"].value == 402
    assert list(sheet.labels.values()) == ["ПП-1", "=A1", "3", "ІV"]


@pytest.mark.parametrize(
    ("key", "value", "words"),
    [
        ("traverse.angle.2", 60.3, "may be 60°18′ or 60°30′"),
        ("traverse.distance.2-3", date(2026, 5, 12), "into a date"),
        ("traverse.distance.2-3", "сто", "not a number"),
        ("traverse.distance.2-3", None, "missing"),
        ("traverse.distance.2-3", 0, "greater than zero"),
        ("method.angles_on", "верхние", "right; left"),
        ("Variant 1!B7", None, "needs its number"),
    ],
)
def test_a_doubtful_cell_is_pointed_at_and_nothing_is_accepted(key, value, words):
    book = Set(own("traverse", TRIANGLE))
    found = book.with_typed({key: value})
    [fault] = found.faults
    assert (found.variants, fault.addresses) == ([], (book.at.get(key, key),))
    assert words in str(fault.text)


def test_the_patterns_limit_follows_a_change_of_class():
    [variant] = Set(own("levelling-line", JOURNAL)).with_typed({"method.class": "IV класс"}).variants
    assert variant.problem.sheet["journal.f_h_limit"].value == 7  # 5√2


def test_a_coordinate_that_is_also_the_serial_of_a_date_is_a_coordinate():
    [variant] = Set(own("traverse", TRIANGLE)).with_typed({"start.x": 46000}).variants
    assert variant.problem.givens["start.x"] == 46000


@pytest.mark.parametrize(
    ("value", "words"),
    [(None, "missing"), ("-", "no value for"), ("1,234", "1.234 or 1234"), (1234.5, "print this as 1235")],
)
def test_one_bad_reading_in_a_built_in_set_stops_every_variant(value, words):
    book = Set(*(replace(example("level-checks"), number=number) for number in (7, 8)))
    found = book.with_typed({"middle.a": value})
    [fault] = found.faults
    assert (found.variants, fault.variant, fault.addresses) == ([], 7, (book.at["middle.a"],))
    assert words in str(fault.text)


def test_a_repeated_number_is_a_fault():
    book = Set(published("bridge-piers", 1), published("bridge-piers", 2))
    assert said(book.with_typed({"Givens!E6": 1}).faults) == [
        "Variant 1. This number is already used in Givens!D6. See Givens!E6."
    ]


def test_the_audit_of_a_set_gives_the_address_of_a_blunder():
    book = Set(own("traverse", TRIANGLE))
    assert audit_set(book.read(book.data).variants) == []
    remark = audit_set(book.with_typed({"traverse.angle.2": "61 00 40"}).variants)[-1]
    assert (remark.variant, remark.addresses) == (1, (book.at["traverse.angle.2"],))


def test_another_assignments_givens_and_a_students_form_are_refused():
    problem = own("traverse", TRIANGLE)
    for data, words in (
        (Set(own("height-line", HEIGHTS)).data, "“height-line”"),
        (build_workbook(problem), "No variant"),
    ):
        with pytest.raises(UserError) as error:
            read_givens(data, problem.assignment)
        assert words in str(error.value.text)
