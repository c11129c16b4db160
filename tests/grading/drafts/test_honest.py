import pytest

from grading.drafts import mark_drawing, markable
from tests.drafter import ONE_OF_EACH_KIND, draft_of, drawn, findings, marked, problem_of, written
from translations import speaking
from variants import catalogue, drawing, problems

EVERY = [(slug, name) for slug in catalogue.slugs() for name in markable(problem_of(slug))]


def assert_faultless(marks):
    assert [check for check in marks.checks if check.verdict != "right"] == []
    assert marks.score == 100


@pytest.mark.parametrize(("slug", "name"), ONE_OF_EACH_KIND)
def test_an_honest_drawing_has_no_finding(slug, name):
    draft = draft_of(slug, name)
    assert_faultless(marked(written(drawn(draft, slug)), draft))


@pytest.mark.slow
@pytest.mark.parametrize(("slug", "name"), EVERY)
def test_honest_drawings_of_every_kind_have_no_finding_whatever_the_habits(slug, name):
    for seed in "123":
        draft = draft_of(slug, name, seed)
        assert_faultless(marked(written(drawn(draft, f"{slug}{name}{seed}")), draft))


@pytest.mark.slow
@pytest.mark.parametrize(("slug", "name"), EVERY)
def test_our_own_reference_drawing_scores_100(slug, name):
    with speaking("uk"):
        [reference] = [each for each in drawing.reference_drawings(problem_of(slug)) if each.key == name]
        data = drawing.render(reference, "dxf")
    assert_faultless(marked(data, draft_of(slug, name)))


@pytest.mark.slow
def test_a_table_of_the_same_figures_is_not_taken_for_the_drawing():
    problem = problems.published(catalogue.get("crane-rails"), 3)
    data = drawing.render(drawing.reference_drawings(problem)[0], "dxf")
    assert_faultless(mark_drawing(data, problem, "plan"))


@pytest.mark.parametrize(
    "habit",
    [
        {"point": "vertex", "line": "LWPOLYLINE"},
        {"point": "triangle", "text": "ATTRIB", "space": "block"},
        {"point": "POINT", "text": "stacked", "space": "paper"},
        {"file": "R2000", "text": "TEXT", "metres": True, "shift": 0},
        {"file": "binary", "text": "MTEXT", "comma": True},
    ],
    ids=str,
)
def test_what_cad_programs_write_is_read(habit):
    draft = draft_of("traverse", "plan")
    assert_faultless(marked(written(drawn(draft, 1), **habit), draft))


def test_a_plan_turned_on_the_sheet_is_accepted_and_the_teacher_is_told():
    draft = draft_of("bridge-piers", "plan")
    marks = marked(written(drawn(draft, 1), warp=lambda at: at * (0.6 + 0.8j)), draft)
    assert_faultless(marks)
    assert "turned" in str(marks.left_to_teacher[0])


@pytest.mark.parametrize(("slug", "name", "warp"), [
    ("bridge-piers", "set-out", lambda at: at * 0.8),
    ("crane-rails", "plan", lambda at: complex(at.real * 0.7, at.imag) * 1j),
])  # fmt: skip
def test_a_scale_that_the_task_leaves_free_is_the_students_choice(slug, name, warp):
    draft = draft_of(slug, name)
    assert findings(marked(written(drawn(draft, 1), warp=warp, metres=False), draft)) == []


@pytest.mark.parametrize(("by", "is_right"), [(0.01, True), pytest.param(0.1, False, marks=pytest.mark.slow)])
def test_without_a_sheet_a_zero_distance_may_follow_from_a_working_mark_rounded_the_other_way(by, is_right):
    problem, draft = problem_of("route-survey"), draft_of("route-survey", "profile")
    before, after = (abs(problem.sheet[f"profile.working.{point}"].number) for point in ("pk2", "pk3"))
    sheet = drawn(draft, 1)
    sheet.find("zero distance", "PK2–PK3")[0].text = f"{100 * before / (before + after + by):.2f}"
    data = written(sheet)
    refused = [("zero distance", "PK2–PK3", "wrong")]
    assert findings(marked(data, draft)) == refused
    assert findings(mark_drawing(data, problem, "profile")) == ([] if is_right else refused)
