"""Each planted fault is found, and nothing else."""

from dataclasses import replace
from itertools import pairwise
from random import Random

import pytest

from grading.drafts import Tolerances
from grading.drafts.judging import judge_file
from grading.drafts.marking import versions
from tests.drafter import ONE_OF_EACH_KIND, draft_of, drawn, findings, marked, problem_of, written
from variants.drafts import with_entries


def slow(*values):
    return pytest.param(*values, marks=pytest.mark.slow)


def verdicts(marks, kind):
    return {str(check.name): check.verdict.value for check in marks.checks if check.kind == kind}


def some(things, kind, seed):
    own = [each for each in things if each.kind == kind and not getattr(each, "optional", False)]
    return own[int(seed) * 7 % len(own)]


def shift(things, by):
    for thing in things:
        thing.at = [at + by for at in thing.at]


@pytest.mark.parametrize(("slug", "name", "kind"), [
    ("traverse", "plan", "station"),
    ("route-levelling", "cross-section", "ground"),
    ("building-setout", "set-out", "corner"),
    slow("site-survey", "plan", "station"),
    slow("site-survey", "plan", "picket"),
    slow("horizontal-survey", "plan", "picket"),
    slow("tacheometric-survey", "plan", "picket"),
    slow("route-survey", "profile", "ground"),
    slow("route-survey", "profile", "design"),
    slow("route-survey", "cross-section-pk7", "ground"),
    slow("site-grading", "earthworks", "zero"),
    slow("levelling-network", "plan", "node"),
    slow("block-layout", "set-out", "corner"),
    slow("bridge-piers", "set-out", "pier"),
    slow("crane-rails", "plan", "rail"),
])  # fmt: skip
def test_a_misplaced_point_is_found_alone(slug, name, kind, seed="1"):
    draft = draft_of(slug, name, seed)
    point = str(some(draft.spots, kind, seed).name)
    by = 2j if draft.section else 1.5 + 1.5j
    assert findings(marked(written(drawn(draft, seed, {(kind, point): by})), draft)) == [(kind, point, "wrong")]


def test_a_station_far_from_its_place_drags_no_other_and_is_circled_where_it_was_drawn():
    draft = draft_of("traverse", "plan")
    sheet = drawn(draft, 1, {("station", "3"): 60 - 45j})
    marks = marked(written(sheet, metres=False, shift=0, space="model"), draft)
    assert findings(marks) == [("station", "3", "wrong")]
    assert complex(*marks.findings[0].place) == pytest.approx(sheet.find("station", "3", "point")[0].at[0], abs=0.01)
    assert verdicts(marks, "side")["2–3"] == "carried"


def test_a_station_within_half_a_millimetre_may_still_spoil_its_sides_and_that_counts_once():
    draft = draft_of("traverse", "plan")
    before, own, after = (draft.on_paper(spot.at) for spot in draft.spots[1:4])
    outwards = (own - before) / abs(own - before) + (own - after) / abs(own - after)
    marks = marked(written(drawn(draft, 2, {("station", "3"): 0.42 * outwards / abs(outwards)})), draft)
    assert [kind for kind, _name, _verdict in findings(marks)] == ["side"]


def test_a_teacher_may_widen_the_tolerance_of_points():
    draft = draft_of("bridge-piers", "plan")
    data = written(drawn(draft, 1, {("control", "Мары"): 0.9, ("pier", "2"): 0.9j}))
    assert ("pier", "2", "wrong") in findings(marked(data, draft))
    assert findings(marked(data, draft, tolerances=Tolerances(point=1.2))) == []


@pytest.mark.parametrize(("slug", "name", "kind"), [
    ("site-grading", "earthworks", "working mark"),
    ("building-setout", "set-out", "distance"),
    slow("site-grading", "earthworks", "fill"),
    slow("site-grading", "plan", "height"),
    slow("route-survey", "profile", "height"),
    slow("route-survey", "profile", "design height"),
    slow("route-survey", "profile", "working mark"),
    slow("route-survey", "profile", "grade"),
    slow("route-survey", "profile", "zero height"),
    slow("block-layout", "set-out", "angle"),
    slow("crane-rails", "plan", "shift"),
])  # fmt: skip
def test_a_wrong_value_and_a_value_left_out_are_each_found_alone(slug, name, kind, seed="1"):
    draft = draft_of(slug, name, seed)
    number = some(draft.numbers, kind, seed)
    spoiled = replace(number, value=abs(number.value) + (0.1 if number.angle else max(0.3, 3 * number.step)))
    for numbers, verdict in (([spoiled], "wrong"), ([], "missing")):
        own = replace(draft, numbers=[*(each for each in draft.numbers if each is not number), *numbers])
        assert findings(marked(written(drawn(own, seed)), draft)) == [(kind, str(number.name), verdict)]


@pytest.mark.parametrize(("slug", "name", "line"), [
    ("bridge-piers", "plan", "Axis of the bridge"),
    slow("site-survey", "plan", "Building"),
    slow("site-survey", "plan", "Road 16–14"),
    slow("crane-rails", "plan", "Fitted line, Right rail"),
    slow("block-layout", "set-out", "96–10"),
])  # fmt: skip
def test_a_line_astray_and_a_line_left_out_are_each_found_alone(slug, name, line, seed="1"):
    draft = draft_of(slug, name, seed)
    [kind] = [run.kind for run in draft.runs if str(run.name) == line]
    sheet = drawn(draft, seed)
    start, end = sheet.find(kind, line)[0].at[:2]
    shift(sheet.find(kind, line, "line"), 1.3j * (end - start) / abs(end - start))
    assert findings(marked(written(sheet), draft)) == [(kind, line, "wrong")]
    sheet.drop(sheet.find(kind, line, "line"))
    assert [each[:2] for each in findings(marked(written(sheet), draft))] == [(kind, line)]


@pytest.mark.parametrize(("slug", "name", "warp", "kind"), [
    ("traverse", "plan", lambda at: at * 4, "scale"),
    ("traverse", "plan", lambda at: complex(at.imag, at.real), "axes"),
    ("route-levelling", "cross-section", lambda at: -at.conjugate(), "axes"),
    slow("site-survey", "plan", lambda at: at / 2, "scale"),
    slow("site-survey", "plan", lambda at: complex(at.imag, at.real), "axes"),
    slow("route-survey", "profile", lambda at: complex(at.real, at.imag * 2.5), "scale"),
    slow("route-survey", "profile", lambda at: complex(at.real * 2.5, at.imag), "scale"),
    slow("site-grading", "earthworks", lambda at: at.conjugate(), "axes"),
    slow("building-setout", "set-out", lambda at: at * 1.25, "scale"),
    slow("crane-rails", "plan", lambda at: complex(at.real, at.imag * 2), "scale"),
])  # fmt: skip
def test_a_wrong_scale_or_swapped_axes_is_reported_once(slug, name, warp, kind, seed="1"):
    draft = draft_of(slug, name, seed)
    marks = marked(written(drawn(draft, seed), warp=warp, metres=False), draft)
    assert findings(marks) == [(kind, kind.title(), "wrong")]


def test_millimetres_at_1_to_1000_are_told_from_ground_metres_by_the_written_scale():
    draft = draft_of("traverse", "plan")
    sheet = drawn(draft, 1)
    sheet.find("title")[0].text = "Масштаб 1:1000"
    assert findings(marked(written(sheet, metres=True), draft)) == [("scale", "Scale", "wrong")]


@pytest.mark.parametrize("slug", ["site-survey", slow("horizontal-survey"), slow("tacheometric-survey")])
def test_a_plan_with_nothing_but_its_stations_is_still_judged(slug, seed="1"):
    draft = draft_of(slug, "plan", seed)
    sheet = drawn(replace(draft, relief=None), seed, {("station", "6"): 3})
    sheet.things = sheet.find("station")
    marks = marked(written(sheet), draft)
    assert {name: verdict for name, verdict in verdicts(marks, "station").items() if verdict != "right"} == {
        "6": "wrong"
    }
    assert set(verdicts(marks, "picket").values()) == {"missing"}


@pytest.mark.slow
def test_the_plan_of_another_variant_earns_little_and_is_not_blamed_for_its_scale():
    marks = marked(written(drawn(draft_of("site-survey", "plan", "2"), 1)), draft_of("site-survey", "plan"))
    assert marks.score < 25
    assert verdicts(marks, "scale") == {}
    assert "another variant" in str(marks.left_to_teacher[0])


def test_faults_of_the_grid_are_found_alone():
    draft = draft_of("traverse", "plan")
    for spoil, name in (
        (lambda sheet: shift(sheet.find("grid", sheet.find("grid label")[1].name), 0.4), "Coordinate grid"),
        (lambda sheet: shift(sheet.find("grid") + sheet.find("grid label"), 2), "Coordinate grid"),
        (lambda sheet: setattr(sheet.find("grid label")[1], "text", "7700"), "Labels of the grid"),
    ):
        spoil(sheet := drawn(draft, 1))
        assert findings(marked(written(sheet), draft)) == [("grid", name, "wrong")]


def test_the_right_sight_line_drawn_without_the_difference_of_the_spans_is_one_finding():
    draft = draft_of("crane-rails", "plan")
    sheet = drawn(draft, 1)
    start, end = sheet.find("line", "Sight line, Right rail")[0].at
    for thing in sheet.things:
        if thing.name.startswith("Right") or thing.name.endswith("Right rail"):
            thing.at = [at - 1j * (end - start).imag * ((at - start).real / (end - start).real) for at in thing.at]
    assert findings(marked(written(sheet), draft)) == [("widening", "ΔL", "wrong")]


@pytest.mark.parametrize(("slug", "name", "cell", "by", "kind"), [
    ("traverse", "plan", "traverse.x.3", 9, "station"),
    ("site-grading", "earthworks", "level.design", 0.2, "working mark"),
    slow("site-survey", "plan", "open.y.6", 4, "picket"),
    slow("site-survey", "plan", "heights.height.6", 0.9, "height"),
    slow("route-survey", "profile", "profile.ground.pk2", 1.5, "ground"),
    slow("building-setout", "set-out", "design.x.a1", 3, "corner"),
    slow("crane-rails", "plan", "rail.c1", 0.5, "shift"),
])  # fmt: skip
def test_what_agrees_with_the_students_own_wrong_sheet_is_carried(slug, name, cell, by, kind, seed="1"):
    problem = problem_of(slug, seed)
    entered = with_entries(problem.sheet, {cell: problem.sheet[cell].number + by}).values
    every = versions(problem, name, entered)
    data = written(drawn(every[-1][1], seed))
    marks = judge_file(data, every, Tolerances(), 0.5)
    assert findings(marks) == []
    assert "carried" in verdicts(marks, kind).values()
    assert marked(data, every[0][1]).findings


@pytest.mark.slow
@pytest.mark.parametrize(("slug", "name"), [*ONE_OF_EACH_KIND, ("sloped-grading", "working")])
def test_junk_in_the_students_sheet_takes_nothing_from_a_right_drawing(slug, name):
    problem, random = problem_of(slug), Random(slug)
    junk = (0, -1, 1e9, -3e5, float("inf"), float("nan"), "abc", None)
    entered = {cell.id: random.choice(junk) for cell in problem.sheet.computed if cell.quantity.is_numeric}
    every = versions(problem, name, entered)
    assert judge_file(written(drawn(every[0][1], 1)), every, Tolerances(), 0.5).score == 100


def test_a_crowd_of_lines_stands_in_for_none():
    draft = draft_of("bridge-piers", "plan")
    sheet = drawn(draft, 1)
    [axis] = sheet.find("line")
    across = 1j * (axis.at[1] - axis.at[0]) / abs(axis.at[1] - axis.at[0])
    sheet.things += [replace(axis, at=[at + across * step * 0.9 for at in axis.at]) for step in range(-6, 7) if step]
    assert verdicts(marked(written(sheet), draft), "line") == {"Axis of the bridge": "unreadable"}


@pytest.mark.parametrize("point", ["POINT", "CIRCLE"])
def test_a_drawing_crowded_with_candidate_points_gains_nothing(point):
    draft = draft_of("traverse", "plan")
    sheet = drawn(draft, 1, {("station", "2"): 2, ("station", "4"): 2j})
    plain = marked(written(sheet, point=point), draft)
    for name in "24":
        [own] = sheet.find("station", name, "point")
        for step in (complex(x, y) for x in range(-2, 3) for y in range(-2, 3) if x or y):
            sheet.add("point", "station", name, [own.at[0] + step])
    crowded = marked(written(sheet, point=point), draft)
    assert [verdicts(crowded, "station")[name] for name in "24"] == ["unreadable"] * 2
    assert crowded.score <= plain.score


def test_one_name_at_two_points_gains_nothing():
    draft = draft_of("traverse", "plan")
    sheet = drawn(draft, 1)
    for thing in sheet.find("station", "2"):
        sheet.things.append(replace(thing, at=[thing.at[0] + 15]))
    assert verdicts(marked(written(sheet), draft), "station")["2"] == "unreadable"


def test_a_choice_of_values_gains_nothing():
    draft = draft_of("site-grading", "plan")
    sheet = drawn(draft, 1)
    [own] = sheet.find("height", "22")
    for step in (-6, -3, 3, 6):
        sheet.add("text", "height", "22", [own.at[0] + step * 1j], f"{float(own.text) + step / 100:.2f}")
    assert findings(marked(written(sheet), draft)) == [("height", "22", "unreadable")]


@pytest.mark.parametrize("slug", ["site-survey", slow("horizontal-survey"), slow("tacheometric-survey")])
def test_bars_leaders_sides_and_contours_stand_in_for_no_line_of_the_situation(slug):
    draft = draft_of(slug, "plan")
    sheet = drawn(draft, 1, bars="at the point")
    sheet.drop(sheet.find("situation"))
    for run in (run for run in draft.runs if run.curved):
        for start, end in (map(draft.on_paper, ends) for piece in run.pieces for ends in pairwise(piece)):
            sheet.add("line", "leader", "", [start, start + (end - start) / 5])
            sheet.add("line", "leader", "", [end, end - (end - start) / 5])
    found = verdicts(marked(written(sheet, layers="none"), draft), "situation")
    found.pop("Boundary of the holding", None)  # it is the traverse itself
    assert "right" not in found.values()
    assert found["Building"] == "missing"


@pytest.mark.slow
def test_a_line_of_separate_dashes_that_stops_short_of_its_points_is_drawn():
    draft = draft_of("site-survey", "plan")
    sheet = drawn(draft, 1)
    for thing in [each for each in sheet.find("situation") if each.name != "Building"]:
        sheet.drop([thing])
        for start, end in pairwise(thing.at):
            way = (end - start) / abs(end - start)
            for along in range(2, int(abs(end - start)) - 1, 4):
                sheet.add("line", "situation", thing.name, [start + way * along, start + way * (along + 2)])
    assert findings(marked(written(sheet), draft)) == []


def test_a_ground_line_that_misses_the_top_of_one_ordinate_names_the_picket_and_costs_little():
    draft = draft_of("route-survey", "profile")
    sheet = drawn(draft, 1)
    sheet.drop(sheet.find("ground"))
    sheet.find("line", "Ground line")[0].at[1] += 2j
    marks = marked(written(sheet), draft)
    assert findings(marks) == [("ground", "PK1", "wrong")]
    assert 97 < marks.score < 100


@pytest.mark.parametrize("seed", ["1", slow("2"), slow("3")])
def test_a_grade_line_left_out_is_one_finding(seed):
    draft = draft_of("route-survey", "profile", seed)
    sheet = drawn(draft, seed)
    sheet.drop(sheet.find("line", "Grade line") + sheet.find("design"))
    assert findings(marked(written(sheet), draft)) == [("line", "Grade line", "missing")]


def test_a_zero_point_astray_and_one_left_out_are_each_one_finding():
    draft = draft_of("route-survey", "profile")
    sheet, zero = drawn(draft, 1), draft.zeros[1]
    sheet.drop(sheet.find("zero"))
    for each in draft.zeros:
        (low, start), (high, end) = each.between
        share = (end - each.at[1] if each is zero else each.at[1] - start) / (end - start)
        top = draft.on_paper((low + share * (high - low), start + share * (end - start)))
        sheet.add("line", "zero", str(each.name), [top - 30j, top])
    assert findings(marked(written(sheet), draft)) == [("zero", str(zero.name), "wrong")]
    sheet.drop([thing for thing in sheet.things if thing.name == str(zero.name)])
    assert findings(marked(written(sheet), draft)) == [("zero", str(zero.name), "missing")]


@pytest.mark.parametrize("seed", ["3", slow("2")])
def test_the_profile_of_another_variant_earns_nothing_for_having_the_same_shape(seed):
    marks = marked(written(drawn(draft_of("route-survey", "profile", seed), 1)), draft_of("route-survey", "profile"))
    assert marks.score < 30
    assert "another variant" in str(marks.left_to_teacher[0])
