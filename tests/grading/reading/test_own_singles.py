"""Single values and look-alike columns in own layouts: what is found, and what must not be called wrong."""

from io import BytesIO

import pytest
from openpyxl import Workbook

from grading.checking import Verdict, judge
from grading.reading import read_work
from grading.reading.own.terms import terms
from tests.books import drawn
from tests.grading.reading.test_own_layouts import GALE, described, found, places, read
from tests.own_data import HEIGHTS, own
from tests.samples import example, published, sample
from tests.students import ids_marked


def entered(judgement, key):
    return judgement.marks[key].entered


@pytest.mark.parametrize(
    "line", ["доп.|2,24'", "Allowable|2,24'", "fβ доп = 1,0'·√5 =|2,24'", "|2,24'|← max", "доп. ±2,24'"]
)
def test_a_limit_is_known_by_one_word_and_a_slip_in_it_is_caught(line):
    assert ids_marked(read(f"{GALE}\n{line}")[1], Verdict.RIGHT).count("traverse.f_angle_limit") == 1
    assert ids_marked(read(f"{GALE}\n{line.replace('2,24', '3,35')}")[1], Verdict.WRONG) == ["traverse.f_angle_limit"]


def test_a_small_value_under_an_unknown_name_is_found_when_little_else_is_left():
    assert entered(read(GALE + "how far out|0.16")[1], "traverse.f_abs") == 0.16


def test_a_small_value_among_candidates_is_not_found():
    assert entered(read(GALE + "0.12|0.13|0.14|0.15|0.16|0.17|0.18|0.19")[1], "traverse.f_abs") is None


def test_a_formula_spread_over_a_row_names_its_result():
    _work, judgement = read(GALE + "\nfx =|92.23|−|92.09|=|0.41")
    assert places(judgement, Verdict.WRONG) == ["F9"]


def test_one_sum_less_another_is_not_taken_for_either():
    _work, judgement = read(GALE.replace("|92.23|", "||") + "\n\n\nΣΔx − ΣΔy|37.29")
    assert places(judgement, Verdict.WRONG) == []


@pytest.mark.parametrize(
    ("written", "meant"),
    [("corr. E", "δy"), ("dN", "Δx"), ("err_N", "fx"), ("dL", "ΔL"), ("Ухили", "Ухил"), ("ΔY ув.", "adj dE")],
)
def test_headings_that_mean_the_same(written, meant):
    assert terms(written) == terms(meant)


def test_a_column_is_not_read_as_zeros_in_too_small_a_unit():
    sheet = (problem := example("site-survey")).sheet
    rows = [
        [sheet[f"open.{key}.{side}"].value for key in ("dx", "dy")]
        for side in sheet["open.dx.6-7"].table.columns["dx"].cells
    ]
    _work, judgement = read([["Δx", "Δy", "δy"], *([*row, 0.0004] for row in rows)], problem)
    assert places(judgement, Verdict.WRONG, Verdict.RIGHT) == [
        f"{column}{row}" for column in "AB" for row in range(2, 6)
    ]


def test_distances_copied_to_another_table_are_not_taken_for_lengths_that_nearly_equal_them():
    problem = sample("tacheometric-survey", 2)[-1]
    cells = problem.sheet["closed_journal.distance.1-2"].table.columns["distance"].cells
    rows = [["Side", "d"], *([side, cell.value] for side, cell in cells.items())]
    _work, judgement = read([*rows, [], [], *rows], problem)
    assert places(judgement, Verdict.WRONG, Verdict.UNREADABLE) == []
    assert not any(".length." in key for key in ids_marked(judgement, Verdict.RIGHT))


def test_a_copy_of_the_ground_is_no_rival_of_the_design_heights():
    problem = sample("route-levelling", 2)[-1]
    design = problem.sheet["profile.design.pk1"].table.columns["design"].cells
    ground = [problem.sheet[f"journal.height.{row}"].value for row in design]
    rows = [["Design", *(cell.value for cell in design.values())], *[["Ground", *(round(h, 2) for h in ground)]] * 2]
    _work, judgement = read(rows, problem)
    assert entered(judgement, "profile.design.pk1") == design["pk1"].value


def test_small_corrections_with_the_wrong_sign_are_caught_though_they_come_near_another_column():
    line = described(
        "height-line",
        points=list("abcde"),
        closed=False,
        lengths={"a-b": 210, "b-c": 140, "c-d": 205, "d-e": 150},
        forward={"a-b": 1.52, "b-c": 2.41, "c-d": -0.77, "d-e": 1.12},
        back={"a-b": -1.50, "b-c": -2.39, "c-d": 0.81, "d-e": -1.12},
        start=100.0,
        end=104.34,
    )
    rows = [[210, 1.51, -0.03], [140, 2.40, -0.02], [205, -0.79, -0.03], [150, 1.12, -0.02]]
    assert places(read(rows, line)[1], Verdict.WRONG) == ["C1", "C2", "C3", "C4"]


def test_a_long_list_under_the_work_is_searched_after_it():
    listed = [[round(row * 0.37 + column * 11.03, 2) for column in range(10)] for row in range(120)]
    _work, judgement = read([*drawn(GALE + "how far out|0.16"), [], *listed])
    assert (found(judgement), entered(judgement, "traverse.f_abs")) == (7 * 4 + 6, 0.16)


def test_the_sum_round_a_closed_line_is_its_misclosure_if_that_is_not_written_again():
    problem = own("height-line", HEIGHTS)
    table = "Side|Mean|Adjusted|H\n1-2|-1.54|-1.56|148.69\n2-3|2.42|2.39|151.08\n3-1|-0.82|-0.83|150.25\nSum|0.06"
    book, file = Workbook(), BytesIO()
    for line in table.split("\n"):
        book.active.append(line.split("|"))
    book.save(file)
    entries = read_work(file.getvalue(), problem).entries
    assert (entries["heights.f_h"].typed, "heights.h_sum" in entries) == ("0.06", False)


def test_another_exercise_under_the_same_headings_is_not_understood_and_not_called_wrong():
    theirs, problem = published("site-survey", 7).sheet.values, published("horizontal-survey", 1)
    book, file = Workbook(), BytesIO()
    book.active.append(["Сторона", "Дир. угол", "Длина", "Δx", "Δy", "X", "Y"])
    for side in ("84-1", "1-6", "6-7", "7-83"):
        along = [theirs[f"open.{key}.{side}"] for key in ("azimuth", "distance", "dx", "dy")]
        book.active.append([side, *along, *(theirs[f"open.{axis}.{side.partition('-')[2]}"] for axis in "xy")])
    book.save(file)
    judgement = judge(problem.sheet, read_work(file.getvalue(), problem).entries)
    assert ids_marked(judgement, Verdict.WRONG, Verdict.CARRIED) == []
    assert ids_marked(judgement, Verdict.UNREADABLE)
