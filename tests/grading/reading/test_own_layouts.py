"""Own layouts as textbooks and students draw them, with drafts, slips and tricks. The figures were worked apart."""

import json
import math
from io import BytesIO
from random import Random

import pytest
from openpyxl import load_workbook

from grading.checking import Verdict
from grading.givens import read_givens
from grading.reading import marked_workbook
from tests.books import book_of, drawn, graded, issued, said, saved
from tests.layouts import Habits, laid_out
from tests.students import Student, ids_marked
from translations import UserError
from variants import catalogue, problems


def described(slug, **givens):
    return read_givens(json.dumps(givens).encode(), catalogue.get(slug)).variants[0].problem


# The open traverse of the site survey's worked example, with its points renamed.
LINE = described(
    "traverse",
    points=list("abcde"),
    closed=False,
    angles_on="right",
    angles=dict(zip("abcde", ["202 48 00", "199 12 30", "70 10 00", "106 46 30", "194 39 00"], strict=True)),
    lengths={"a-b": 68.74, "b-c": 190.36, "c-d": 104.18, "d-e": 110.05},
    start=[607.50, 1062.50],
    end=[699.59, 1192.09],
    start_azimuth="50 21 34",
    end_azimuth="176 43 52",
    angle_resolution="1″",
    resolution=0.01,
)
GALE = """
Stn|Line|Length|WCB|Back bearing|Departure|Latitude|Adj. dep.|Adj. lat.|Easting|Northing
A|||||||||1062.50|607.50
B|AB|68.74|27 33 14|207 33 14|31.80|60.94|31.81|60.92|1094.31|668.42
C|BC|190.36|8 20 23|188 20 23|27.61|188.35|27.64|188.29|1121.95|856.71
D|CD|104.18|118 10 03|298 10 03|91.84|-49.18|91.85|-49.21|1213.80|807.50
E|DE|110.05|191 23 12|11 23 12|-21.73|-107.88|-21.71|-107.91|1192.09|699.59
Total||473.33|||129.52|92.23|129.59|92.09
"""
LEVELS = described(
    "levelling-line",
    points=["BM1", "T1", "T2", "T3", "T4"],
    closed=False,
    hanging=True,
    start=52.314,
    back_black={"BM1-T1": 1427, "T1-T2": 2163, "T2-T3": 684, "T3-T4": 1935},
    fore_black={"BM1-T1": 812, "T1-T2": 2741, "T2-T3": 1906, "T3-T4": 463},
    intermediate={"BM1-T1": {"P1": 1733, "P2": 2056}, "T2-T3": {"P3": 1248}},
)
RISE_AND_FALL = """
Point|BS|FS|Rise|Fall|RL
BM1|1.427||||52.314
T1|2.163|0.812|0.615||52.929
T2|0.684|2.741||0.578|52.351
T3|1.935|1.906||1.222|51.129
T4||0.463|1.472||52.601
"""
# Each station repeats its back point, and lists the intermediate sights after the fore point.
JOURNAL = """
Ст.|Точка|Задній|Передній|Проміжний|Перевищення|ГП|Позначка
1|BM1|1427|||615|53,741|52,314
|T1||812||||52,929
|P1|||1733|||52,008
|P2|||2056|||51,685
2|T1|2163|||-578||52,929
|T2||2741||||52,351
Разом на сторінці||3590|3553||37
Ст.|Точка|Задній|Передній|Проміжний|Перевищення|ГП|Позначка
3|T2|684|||-1222|53,035|52,351
|T3||1906||||51,129
|P3|||1248|||51,787
4|T3|1935|||1472||51,129
|T4||463||||52,601
"""


def read(text, problem=LINE, *others):
    return graded(book_of(*others, drawn(text) if isinstance(text, str) else text), problem)


def places(judgement, *verdicts):
    return sorted(judgement.marks[key].address.partition("!")[2] for key in ids_marked(judgement, *verdicts))


def found(judgement):
    return sum(mark.entered is not None for mark in judgement.marks.values())


def replaced(text, changes):
    for old, new in changes.items():
        assert old in text
        text = text.replace(old, new)
    return text


def with_column(text, column, values, top=2):
    rows = drawn(text)
    for row, value in zip(rows[top:], values, strict=False):
        row[column] = value
    return rows


def test_east_before_north_is_read_and_back_bearings_are_left_alone():
    _work, judgement = read(GALE)
    assert places(judgement, Verdict.WRONG, Verdict.CARRIED, Verdict.UNREADABLE) == []
    assert [judgement.marks[f"traverse.{key}.b-c"].address for key in ("azimuth", "dx", "dy_adj")] == [
        "Лист1!D4",
        "Лист1!G4",
        "Лист1!H4",
    ]
    assert found(judgement) == 7 * 4 + 5


@pytest.mark.parametrize(
    "rows",
    [drawn(GALE)[1:], [list(line) for line in zip(*([*row, *[None] * 11][:11] for row in drawn(GALE)), strict=True)]],
    ids=["with no headings", "on its side"],
)
def test_the_same_table_is_read_however_it_lies(rows):
    _work, judgement = read(rows)
    assert (found(judgement), places(judgement, Verdict.WRONG)) == (7 * 4 + 5, [])


def test_results_alone_are_found_with_no_givens_in_the_file():
    _work, judgement = read([row[9:] for row in drawn(GALE)[2:6]])
    assert (found(judgement), places(judgement, Verdict.WRONG)) == (8, [])


def test_adjusted_increments_are_not_taken_for_the_computed_ones():
    _work, judgement = read([row[7:9] for row in drawn(GALE)[2:6]])
    assert {key.split(".")[1] for key, mark in judgement.marks.items() if mark.entered} == {"dx_adj", "dy_adj"}


@pytest.mark.parametrize(
    ("changes", "wrong", "carried"),
    [
        ({"|668.42": "|686.42", "|856.71": "|874.71", "|807.50": "|825.50", "|699.59": "|717.59"}, ["K3"], 3),
        ({"|699.59": "|696.59"}, ["K6"], 0),
        ({"|-49.18|": "|-94.18|"}, ["G5"], 0),
        ({"|856.71": "|807.5", "|807.50": "|856.71"}, ["K4", "K5"], 0),
        ({"|92.23|": "|93.23|"}, ["G7"], 0),
    ],
    ids=["first, and carried on", "last", "in the middle", "rows swapped", "a sum"],
)
def test_a_slip_is_wrong_where_it_stands(changes, wrong, carried):
    _work, judgement = read(replaced(GALE, changes))
    assert (places(judgement, Verdict.WRONG), len(places(judgement, Verdict.CARRIED))) == (wrong, carried)


def test_a_column_worked_in_radians_is_wrong_and_named():
    sides = {68.74: 27.553889, 190.36: 8.339722, 104.18: 118.1675, 110.05: 191.386667}
    rows = with_column(GALE, 6, [round(side * math.cos(azimuth), 2) for side, azimuth in sides.items()])
    _work, judgement = read([row[:7] for row in rows[:-1]])
    assert places(judgement, Verdict.WRONG) == ["G3", "G4", "G5", "G6"]
    assert "radians" in str(judgement.marks["traverse.dx.b-c"].slip)


def test_a_column_that_agrees_with_nothing_is_not_understood_and_earns_nothing():
    work, judgement = read(with_column(GALE, 6, [71.15, 140.62, -31.77, -88.04])[:-1])
    assert places(judgement, Verdict.WRONG) == []
    assert places(judgement, Verdict.UNREADABLE) == ["G3", "G4", "G5", "G6"]
    assert "gives the issued form with all that was read" in said(work.warnings)[0]
    assert "Not understood: Лист1!G3:G6 looks like “Increment of x”" in said(work.warnings)[1]


def test_rises_and_falls_in_metres_are_one_column():
    _work, judgement = read(RISE_AND_FALL, LEVELS)
    assert places(judgement, Verdict.WRONG, Verdict.UNREADABLE) == []
    assert [judgement.marks[f"journal.h_black.{n}"].entered for n in "1234"] == [615, -578, -1222, 1472]


def test_a_level_book_is_read_across_its_page_break_with_intermediate_sights_out_of_order():
    _work, judgement = read(JOURNAL, LEVELS)
    assert (found(judgement), places(judgement, Verdict.WRONG, Verdict.UNREADABLE)) == (4 + 2 + 7, [])


@pytest.mark.parametrize(
    ("changes", "wrong"),
    [
        ({"51,685": "51,865"}, "H5"),
        ({"-1222": "-1122", "51,129": "51,229", "52,601": "52,701"}, "F10"),
        ({"51,129": "51,219", "52,601": "52,691"}, "H13"),
        ({"53,035": "53,305", "51,787": "52,057"}, "G10"),
        ({"52,601": "52,061"}, "H14"),
    ],
)
def test_a_slip_in_a_level_book_is_wrong_once(changes, wrong):
    _work, judgement = read(replaced(JOURNAL, changes), LEVELS)
    assert (found(judgement), places(judgement, Verdict.WRONG)) == (4 + 2 + 7, [wrong])


def test_single_values_are_named_beside_above_or_in_their_cell():
    _work, judgement = read(GALE + "\nfβ = −1′42″; fx = 0,14\nfy||-0.07\n\nRelative misclosure\n1/2958\nf abs = 0.61")
    entered = [judgement.marks[f"traverse.{key}"].entered for key in ("f_angle", "fx", "fy", "f_rel")]
    assert entered == [pytest.approx(-102 / 3600), 0.14, -0.07, 2958]
    assert ids_marked(judgement, Verdict.WRONG) == ["traverse.f_abs"]


def test_values_are_read_on_the_nodes_of_a_grid():
    problem = problems.simulated(catalogue.get("grid-earthworks"), 1)
    rows = [[None] * 20 for _row in range(30)]
    cells = [cell for cell in problem.sheet.cells.values() if cell.column in ("working", "ground") and cell.row]
    for cell in cells:
        is_slip = cell.id == "earth.working.22"
        rows[int(cell.row[0]) * 3 + (cell.column == "ground")][int(cell.row[1]) * 2] = cell.value + is_slip
    _work, judgement = read(rows, problem)
    assert (found(judgement), ids_marked(judgement, Verdict.WRONG)) == (len(cells) / 2, ["earth.working.22"])


def test_a_faultless_draft_does_not_hide_a_slip_in_the_work():
    draft = [[row[2], row[6], row[5]] for row in drawn(GALE)[2:6]]
    _work, judgement = read(GALE.replace("|-49.18|", "|-94.18|"), LINE, draft)
    assert judgement.marks["traverse.dx.c-d"].address == "Лист2!G5"


def test_a_wrong_draft_does_not_spoil_the_work():
    _work, judgement = read(GALE, LINE, drawn(GALE.replace("|-49.18|", "|-94.18|"))[:-1])
    assert (found(judgement), places(judgement, Verdict.WRONG)) == (7 * 4 + 5, [])


def test_a_visible_column_is_read_though_a_hidden_one_is_right():
    rows = [[*row, *[None] * 11][:11] for row in drawn(GALE.replace("|-49.18|", "|-94.18|"))]
    hidden = [row[6] for row in drawn(GALE)]
    book = load_workbook(BytesIO(book_of([[value, *row] for value, row in zip(hidden, rows, strict=True)])))
    book.active.column_dimensions["A"].hidden = True
    assert places(graded(saved(book), LINE)[1], Verdict.WRONG) == ["H5"]


def test_in_the_issued_form_a_hidden_copy_of_a_column_is_passed_over():
    book = load_workbook(BytesIO(issued(LINE, solved=True)), rich_text=True)
    page, _mark, place = graded(saved(book), LINE)[1].marks["traverse.dx.a-b"].address.partition("!")
    column = book[page][place].column
    book[page].insert_cols(column)
    for row in book[page].iter_rows(min_col=column, max_col=column + 1):
        row[0].value = 1.111 if isinstance(row[1].value, float) else row[1].value
    book[page].column_dimensions[place.rstrip("0123456789")].hidden = True
    assert graded(saved(book), LINE)[1].marks["traverse.dx.a-b"].entered == 60.94


@pytest.mark.parametrize("shifts", [range(-5, 6), range(1, 12)], ids=["one is right", "none is"])
def test_of_many_rival_columns_none_is_read_and_the_right_one_is_not_shown(shifts):
    rows = drawn(GALE)[:-1]
    rows = [[*rows[0][:4], *["Latitude"] * 11]] + [
        [*row[:4], *(round(float(row[6]) + shift * 0.05, 2) for shift in shifts)] for row in rows[2:]
    ]
    work, judgement = read(rows)
    assert not any(mark.address for key, mark in judgement.marks.items() if ".dx" in key)
    assert "several different answers for: Increment of x" in said(work.warnings)[1]


@pytest.mark.slow
def test_right_values_scattered_among_candidates_gain_nothing():
    random = Random(1)
    numbers = [
        round(float(row[k]) + n / 10, 2) for row in drawn(GALE)[2:6] for k in (5, 6, 9, 10) for n in range(-9, 10)
    ]
    random.shuffle(numbers)
    try:
        _work, judgement = read([numbers[start : start + 8] for start in range(0, len(numbers), 8)])
    except UserError:
        return
    assert ids_marked(judgement, Verdict.RIGHT) == []


@pytest.mark.slow
def test_another_variant_is_named_only_by_its_givens():
    mine, theirs = (problems.simulated(catalogue.get("traverse"), seed) for seed in (1, 5))
    written = Student().work(theirs.sheet)
    with pytest.raises(UserError, match="another variant's work"):
        graded(laid_out(theirs.sheet, written, Habits(), Random(1)), mine)
    with pytest.raises(UserError, match="None of this task's tables"):
        graded(laid_out(theirs.sheet, written, Habits(words="none"), Random(1)), mine)


def test_the_marked_workbook_is_the_issued_form_with_what_was_read():
    _work, judgement = read(RISE_AND_FALL, LEVELS)
    _work, again = graded(marked_workbook(LEVELS, judgement), LEVELS)
    assert found(judgement) == 8
    assert ids_marked(again, Verdict.RIGHT) == ids_marked(judgement, Verdict.RIGHT)


def test_sums_are_still_looked_for_when_the_search_goes_on_to_a_sheet_of_drafts():
    book = load_workbook(BytesIO(book_of(drawn(GALE.replace("|92.23|", "|about 92|") + "|||||1|2"), [[17.25]])))
    book.worksheets[1].title = "Draft"
    book.active["G9"] = 5.55
    _work, judgement = graded(saved(book), LINE)
    assert (found(judgement), places(judgement, Verdict.WRONG)) == (7 * 4 + 4, [])
