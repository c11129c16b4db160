"""The extra tables: what they leave alone, and their answers against figures worked out apart from the sheet."""

import hashlib
import io
import json
import math
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command
from openpyxl import load_workbook
from pypdf import PdfReader

from grading.checking import Verdict, judge
from grading.checking.naming import DOES_NOT_FOLLOW
from grading.reading import read_work
from grading.values import read_value
from tests.books import book_of, issued, rows_of
from tests.samples import WITH_EXTRAS, example, published
from tests.students import Student, grade, not_right
from variants import drawing
from variants.tables.conclusions import VERDICT

RELEASE = Path(__file__).parents[2] / "releases" / "1.0"


def extra(slug, number):
    return published(slug, number).with_extras.sheet


def test_extras_leave_the_variant_and_its_own_cells_alone_and_draw_the_same_givens_for_ever():
    drawn = {}
    for slug in WITH_EXTRAS:
        plain = published(slug, 7)
        more, own = plain.with_extras, plain.sheet.values
        assert (more.fingerprint, more.givens) == (plain.fingerprint, published(slug, 7).givens)
        assert list(more.sheet.values.items())[: len(own)] == list(own.items())
        assert {table.key for table in plain.sheet.tables}.isdisjoint(
            table.key for table in more.sheet.tables[len(plain.sheet.tables) :]
        )
        drawn[slug] = {key: f"{value:.5f}" for key, value in more.sheet.givens.items() if key not in plain.givens}
    assert hashlib.sha256(json.dumps(drawn).encode()).hexdigest()[:12] == "e3f3b1ceb17e"


def test_a_key_of_the_first_release_is_whole_without_extras_and_lacks_only_them_with():
    data, plain = (RELEASE / "site-survey-7-key.xlsx").read_bytes(), published("site-survey", 7)
    judgement = judge(plain.sheet, read_work(data, plain).entries)
    assert (judgement.score, len(judgement.marks)) == (100, 256)
    more = plain.with_extras
    lacking = not_right(judge(more.sheet, read_work(data, more).entries))
    assert set(lacking.values()) == {Verdict.MISSING}
    assert {key.split(".")[0] for key in lacking} == {"conclusion"}


@pytest.mark.parametrize("language", ["ru", "uk", "en"])
def test_a_key_with_extras_reads_back_whole_with_or_without_them(language):
    plain = published("level-checks", 4)
    data = issued(plain.with_extras, language, solved=True)
    for problem in (plain, plain.with_extras):
        assert judge(problem.sheet, read_work(data, problem).entries).score == 100


def test_the_words_are_read_from_a_form_that_has_lost_its_stamp():
    problem = published("crane-rails", 3).with_extras
    pages = rows_of(issued(problem, solved=True)).values()
    assert judge(problem.sheet, read_work(book_of(*pages), problem).entries).score == 100


def test_a_choice_has_a_drop_down_of_its_words():
    problem = published("crane-rails", 3).with_extras
    data = issued(problem)
    page, place = read_work(data, problem).entries["plan.gauge.4"].address.split("!")
    lists = load_workbook(io.BytesIO(data))[page].data_validations.dataValidation
    assert [each.formula1 for each in lists if place in each] == ['"в допуске,вне допуска"']


@pytest.mark.parametrize(
    ("key", "spellings"),
    [
        ("within", ["в допуске", "В  допуске.", "у допуску", "допустимо", "Within the limit", "within", "в дoпуcке"]),
        ("over", ["вне допуска", "не в допуске", "Поза допуском", "не допустимо", "over"]),
        (None, ["да", "в допуске / вне допуска", "not within", "допуск", 1]),
    ],
)
def test_a_conclusion_is_read_in_three_languages_and_never_guessed(key, spellings):
    for typed in spellings:
        entry = read_value(typed, VERDICT)
        assert [reading.value for reading in entry.readings] == ([key] if key else []), typed
        assert key or "within; over" in str(entry.problem)


def test_an_instrument_is_named_by_its_number():
    quantity = extra("bridge-piers", 1)["instrument.chosen.piers"].quantity
    assert {read_value(typed, quantity).readings[0].value for typed in ("№ 2", "№2", "No. 2", "No.2", 2, "2")} == {"2"}
    assert all(read_value(typed, quantity).problem for typed in ("5", "0.2", "-2", "2″"))


def test_a_conclusion_from_a_wrong_figure_is_carried_and_one_against_the_figures_is_wrong():
    sheet = extra("site-survey", 7)
    judgement = grade(sheet, Student().work(sheet, slips={"heights.f_h": lambda value: value + 3}))
    mark = judgement.marks["conclusion.own.heights_f_h"]
    assert (mark.entered, mark.verdict, mark.causes) == ("over", Verdict.CARRIED, ("heights.f_h",))
    mark = grade(sheet, {**sheet.values, "conclusion.own.heights_f_h": "over"}).marks["conclusion.own.heights_f_h"]
    assert (mark.verdict, mark.slip) == (Verdict.WRONG, DOES_NOT_FOLLOW)


@pytest.mark.slow
@pytest.mark.parametrize("slug", WITH_EXTRAS)
def test_no_column_of_choices_among_the_results_is_the_same_for_a_whole_group(slug):
    columns = {}
    for number in range(1, 26):
        for cell in extra(slug, number).computed:
            if cell.quantity.options and cell.result:
                columns.setdefault((cell.table.key, cell.column), {}).setdefault(number, []).append(cell.value)
    assert columns
    assert [key for key, answers in columns.items() if len(set(map(tuple, answers.values()))) == 1] == []


def test_the_datum_follows_the_manuals_rule_and_names_the_rounding_of_its_example():
    sheet = example("route-survey").with_extras.sheet
    lowest, datum = sheet["plotting.lowest"].number, sheet["plotting.datum"].number
    assert datum % 5 == 0
    assert 20 <= lowest - datum < 25
    assert sheet["plotting.ordinate.pk0"].value == pytest.approx(
        2 * (sheet["profile.ground.pk0"].value - datum), abs=0.051
    )
    mark = grade(sheet, {**sheet.values, "plotting.datum": datum + 5}).marks["plotting.datum"]
    assert "rounded up" in str(mark.slip)


def test_the_setback_is_that_of_the_manual_for_the_students_number():
    sheets = [extra("block-layout", number) for number in (1, 16, 30)]
    assert [sheet["setback.design"].value for sheet in sheets] == [30.5, 38, 45]
    assert all(abs(sheet["setback.diff"].value) < 0.2 for sheet in sheets)


def test_the_rails_of_variant_3_are_judged_as_by_hand():
    sheet = extra("crane-rails", 3)  # a₁ = −14, −16 and a₂ = 16, 3 at points 4 and 5; L − L₀ runs from 1 to 6 mm
    assert [point for point in range(1, 11) if sheet[f"plan.straight.{point}"].value == "over"] == [4, 5]
    assert [sheet[f"plan.gauge_diff.{point}"].value for point in (1, 4, 9, 10)] == [1, 32.7, 7.4, 6]
    assert [sheet[f"plan.gauge.{point}"].value for point in (4, 9)] == ["over", "within"]


def test_a_slope_is_laid_off_so_that_its_horizontal_distance_is_a_picket():
    sheet = extra("route-levelling", 5)
    for side in sheet.rows("chaining.slope"):
        slope, length = (sheet[f"chaining.{key}.{side}"].value for key in ("slope", "length"))
        assert length == (pytest.approx(100 / math.cos(math.radians(slope)), abs=0.005) if abs(slope) > 3 else 100)


def outlines_on_paper(page):
    """The closed paths of a PDF page, in millimetres."""
    paths = []

    def visit(operator, operands, matrix, _text):
        if operator in (b"m", b"l"):
            x, y = map(float, operands)
            paths.extend([[]] if operator == b"m" else [])
            paths[-1].append(complex(x * matrix[0] + y * matrix[2], x * matrix[1] + y * matrix[3]) * 25.4 / 72)

    page.extract_text(visitor_operand_before=visit)
    return paths


def test_areas_measured_on_the_printed_plan_are_right_within_2_per_cent():
    problem = published("land-areas", 13).with_extras
    [page] = PdfReader(io.BytesIO(drawing.render(drawing.plan_to_measure(problem), "pdf"))).pages
    assert round(float(page.mediabox.width) * 25.4 / 72) == 210
    rings = [path for path in outlines_on_paper(page) if len(path) > 5]
    areas = [abs(sum((a.conjugate() * b).imag for a, b in zip(p, [*p[1:], p[0]], strict=True))) / 2 for p in rings]
    hectares = [area * 4 / 10_000 for area in areas if area > 1000]
    assert len(hectares) == 3
    for factor, verdict in (
        (0.981, Verdict.RIGHT),
        (1.019, Verdict.RIGHT),
        (0.978, Verdict.WRONG),
        (1.022, Verdict.WRONG),
    ):
        work = {f"parcels.area.{number}": round(area * factor, 3) for number, area in enumerate(hectares, 1)}
        marks = grade(problem.sheet, work).marks
        assert {marks[key].verdict for key in work} == {verdict}
    assert not any(problem.sheet[key].text in page.extract_text() for key in work)
    assert drawing.plan_to_measure(published("land-areas", 13)) is None


def test_the_commands_take_extras_where_there_are_any():
    def solved(*arguments):
        out = io.StringIO()
        call_command("solve", *arguments, "--seed", "1", "--json", "--lang", "en", stdout=out)
        return json.loads(out.getvalue())

    plain, more = solved("crane-rails"), solved("crane-rails", "--extras")
    assert list(plain) == ["givens", "cells"]
    assert more["givens"] == plain["givens"]
    assert "heads.left.1" in more["extra_givens"]
    assert more["cells"]["plan.straight.1"]["value"] == "within"
    with pytest.raises(CommandError, match="no extra tables"):
        solved("traverse", "--extras")
