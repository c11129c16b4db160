"""The judging rule, on the traverse of the site survey's worked example."""

import json
from random import Random

import pytest

from grading.checking import Entry, Mark, Policy, Reading, Verdict, judge
from tests.samples import every_assignment, example, published, sample
from tests.students import Student, entries, grade, ids_marked, not_right
from translations import _

SECOND = 1 / 3600


@pytest.fixture(scope="module")
def sheet():
    return example("site-survey").sheet


def slipped(sheet, **policy):
    """Δx of the first side is a metre too large, and the work goes on from it."""
    return grade(sheet, Student().work(sheet, slips={"open.dx.84-1": lambda dx: dx + 1}), Policy(**policy))


@pytest.mark.parametrize(("entry", "verdict"), [(61.00, "wrong"), (60.96, "wrong"), (60.95, "right"), (60.93, "right")])
def test_the_tolerance_is_one_unit(sheet, entry, verdict):
    assert grade(sheet, {**sheet.values, "open.dx.84-1": entry}).marks["open.dx.84-1"].verdict == verdict


def test_a_teacher_can_widen_the_tolerance_of_one_kind(sheet):
    values = {**sheet.values, "open.dx.84-1": 60.97, "tacheo.h.2": -0.77, "contour.level.a-b": 139}
    judgement = grade(sheet, values, Policy(tolerances={"length": 3}))
    assert ids_marked(judgement, Verdict.WRONG) == ["tacheo.h.2", "contour.level.a-b"]


def test_the_next_whole_contour_is_wrong_at_any_tolerance(sheet):
    judgement = grade(sheet, {**sheet.values, "contour.level.a-b": 139}, Policy(tolerances={"height": 5}))
    assert ids_marked(judgement, Verdict.WRONG) == ["contour.level.a-b"]


def test_azimuths_compare_modulo_a_turn(sheet):
    assert grade(sheet, {**sheet.values, "open.azimuth.84-1": sheet.values["open.azimuth.84-1"] + 360}).score == 100


def test_carried_cells_name_the_wrong_cell_behind_them(sheet):
    judgement = slipped(sheet)
    carried = ids_marked(judgement, Verdict.CARRIED)
    assert ids_marked(judgement, Verdict.WRONG) == ["open.dx.84-1"]
    assert {"open.dx_sum", "open.fx", "open.dx_corr.1-6", "open.x.1"} <= set(carried)
    assert judgement.spoiled == {"open.dx.84-1": len(carried)}
    assert judgement.marks["open.y.1"].verdict is judgement.marks["open.x.83"].verdict is Verdict.RIGHT


@pytest.mark.parametrize("credit", [0, 0.5, 1])
def test_a_carried_cell_earns_the_teachers_share(sheet, credit):
    judgement = slipped(sheet, carried_credit=credit)
    carried = judgement.counts[Verdict.CARRIED]
    assert judgement.score == pytest.approx(100 * (255 - carried + credit * carried) / 256, abs=0.005)


def test_with_over_a_tenth_wrong_carried_cells_earn_nothing(sheet):
    spoiled = [cell.id for cell in sheet.computed if cell.id.startswith(("tacheo.h.", "scale.by_grade."))]
    judgement = grade(sheet, Student().work(sheet, slips=dict.fromkeys(spoiled, lambda value: value + 7)))
    assert judgement.counts[Verdict.WRONG] == 31
    assert judgement.counts[Verdict.CARRIED] >= 24
    assert judgement.score == pytest.approx(100 * judgement.counts[Verdict.RIGHT] / 256, abs=0.005)


def test_two_slips_are_both_found_when_one_is_carried_and_the_other_is_not(sheet):
    work = Student().work(sheet, slips={"open.dx.84-1": lambda dx: dx + 1}, pen={"open.dx.6-7": abs})
    judgement = grade(sheet, work)
    assert ids_marked(judgement, Verdict.WRONG) == ["open.dx.84-1", "open.dx.6-7"]
    assert set(judgement.spoiled) == {"open.dx.84-1"}


def test_a_correction_is_held_to_its_exact_share(sheet):
    """The share is 20.4″, and the reference has 21″."""
    verdicts = [
        grade(sheet, {"open.f_angle": -102 * SECOND, "open.angle_corr.84": s * SECOND})
        .marks["open.angle_corr.84"]
        .verdict
        for s in (19, 20, 21, 22)
    ]
    assert verdicts == ["wrong", "right", "right", "wrong"]


def test_corrections_that_do_not_add_up_cost_one_cell(sheet):
    all_rounded_up = {cell.id: lambda share: 21 * SECOND for cell in sheet.computed if cell.column == "angle_corr"}
    judgement = grade(sheet, Student().work(sheet, slips=all_rounded_up))
    assert ids_marked(judgement, Verdict.WRONG) == ["open.angle_corr_sum"]
    assert "control is not met" in str(judgement.marks["open.angle_corr_sum"].slip)
    assert judgement.marks["open.azimuth.83-82"].causes == ("open.angle_corr_sum",)


def test_a_forced_control_stays_right_and_is_pointed_out(sheet):
    work = Student().work(sheet, slips={"open.x.6": lambda x: x + 1})
    mark = grade(sheet, {**work, "open.x.83": 699.59}).marks["open.x.83"]
    assert (mark.verdict, mark.forced, mark.follows) == (Verdict.RIGHT, True, 700.59)


def test_blank_and_unreadable_cells_are_stepped_over(sheet):
    work = entries(Student().work(sheet))
    work |= {"open.dx.84-1": Entry(address="A!B2"), "open.fx": Entry("?", problem=_("Not a number."))}
    judgement = judge(sheet, work)
    assert not_right(judgement) == {"open.dx.84-1": Verdict.MISSING, "open.fx": Verdict.UNREADABLE}
    assert judgement.marks["open.dx.84-1"].address == "A!B2"
    assert str(judgement.marks["open.fx"].note) == "Not a number."


def test_a_blank_cell_does_not_excuse_a_blunder_after_it(sheet):
    work = {key: value for key, value in sheet.values.items() if "_corr" not in key}
    assert ids_marked(grade(sheet, {**work, "open.dx_adj.1-6": 188.39}), Verdict.WRONG) == ["open.dx_adj.1-6"]


def test_of_two_readings_the_one_that_agrees_is_taken_and_noted(sheet):
    packed = Reading(sheet.values["open.azimuth.84-1"], _("Read as DD.MMSS."))
    mark = judge(sheet, {"open.azimuth.84-1": Entry("27.3313", (Reading(27.3313), packed))}).marks["open.azimuth.84-1"]
    assert (mark.verdict, mark.entered, mark.note) == (Verdict.RIGHT, packed.value, packed.note)


def test_an_accepted_cell_makes_what_follows_from_it_right(sheet):
    work = Student().work(sheet, slips={"open.x.6": lambda x: x + 1})
    assert grade(sheet, work).score < 100
    assert grade(sheet, work, Policy(accepted={"open.x.6"})).score == 100


def test_only_the_asked_cells_are_marked_and_counted(sheet):
    judgement = grade(sheet, {"open.x.1": 668.42, "open.dx.84-1": 0}, Policy(asked={"open.x.1", "open.y.1"}))
    assert {key: mark.verdict for key, mark in judgement.marks.items()} == {"open.x.1": "right", "open.y.1": "missing"}
    assert judgement.score == 50


def test_marks_survive_being_stored_as_json(sheet):
    marks = grade(sheet, Student().work(sheet, slips={"open.dx.6-7": abs, "open.fy": lambda f: 0})).marks
    assert {key: Mark.from_json(json.loads(json.dumps(mark.to_json()))) for key, mark in marks.items()} == marks


@every_assignment
def test_no_numbers_at_all_make_the_checker_fail(slug):
    junk = [0, -0.0, 1, -1, 360, 1e-300, 1e17, -1e17, 1e308, float("inf"), float("nan"), None]
    for seed, problem in enumerate(sample(slug, 1)):
        random, sheet = Random(seed), problem.sheet
        values = {c.id: random.choice(junk) if c.quantity.is_numeric else "NW" for c in sheet.computed}
        judgement = grade(sheet, {key: value for key, value in values.items() if value is not None})
        assert judgement.score < 30
        json.dumps([mark.to_json() for mark in judgement.marks.values()], allow_nan=False)


@pytest.mark.parametrize(
    ("slug", "column"),
    [
        ("building-setout", "design.dx"),
        ("block-layout", "station.k"),
        ("horizontal-survey", "closed.f_abs"),
        ("route-survey", "profile.ground"),
        ("site-grading", "earth.fill_mean"),
        ("site-grading", "earth.zero"),
        ("sloped-grading", "earth.ground"),
        ("least-squares-grading", "earth.design"),
    ],
)
def test_one_column_may_be_kept_in_memory_while_the_rest_are_rounded(slug, column):
    for problem in sample(slug, 2):
        assert not_right(grade(problem.sheet, Student(remembers=column).work(problem.sheet))) == {}


def test_a_wrong_cut_may_be_carried_on_with_the_sign_it_was_typed_with():
    sheet = published("sloped-grading", 30).sheet
    judgement = grade(sheet, Student().work(sheet, slips={"earth.cut.b2": lambda cut: 3.4}))
    assert ids_marked(judgement, Verdict.WRONG) == ["earth.cut.b2"]
