from dataclasses import replace

import pytest

from grading.drafts import Tolerances
from tests.drafter import draft_of, drawn, findings, marked, written

PLANS = [
    "levelling-network",
    *(pytest.param(slug, marks=pytest.mark.slow) for slug in ("site-survey", "tacheometric-survey", "site-grading")),
]


def longest(sheet):
    names = [thing.name for thing in sheet.find("contour") for _at in thing.at]
    return max(sorted(set(names)), key=names.count)


def with_contour_off(draft, seed, share):
    """One contour is interpolated for a height that is out by a share of the interval."""
    sheet, relief = drawn(draft, seed), draft.relief
    name = longest(sheet)
    lowered = {at: height - share * relief.interval for at, height in relief.heights.items()}
    other = drawn(replace(draft, relief=replace(relief, heights=lowered)), seed)
    sheet.drop(sheet.find("contour", name) + sheet.find("contour label", name))
    sheet.things += other.find("contour", name) + other.find("contour label", name)
    return sheet, name


@pytest.mark.parametrize("slug", PLANS)
def test_a_contour_off_its_interpolated_points_is_found_alone(slug, seed="1"):
    draft = draft_of(slug, "plan", seed)
    sheet, name = with_contour_off(draft, seed, 0.5)
    assert findings(marked(written(sheet, layers="own"), draft)) == [("contour", name, "wrong")]


EXPLODED = {"line": "LINE", "curve": "LINE", "layers": "none"}


@pytest.mark.parametrize(
    "seed",
    [
        "4",
        *(
            pytest.param(seed, marks=pytest.mark.slow)
            for seed in ("101", "103", "104", "107", "109", "116", "119", "121", "205", "214", "227")
        ),
    ],
)
def test_exploded_contours_on_one_layer_are_told_from_other_lines_and_from_each_other(seed):
    draft = draft_of("tacheometric-survey", "plan", seed)
    marks = marked(written(drawn(draft, f"{seed}x"), **EXPLODED), draft)
    assert findings(marks) == []
    assert marks.score == 100


@pytest.mark.slow
def test_a_contour_astray_and_one_left_out_are_found_among_exploded_lines_on_one_layer():
    draft = draft_of("tacheometric-survey", "plan", "4")
    sheet, name = with_contour_off(draft, "4x", 0.5)
    assert [each[:2] for each in findings(marked(written(sheet, **EXPLODED), draft))] == [("contour", name)]
    sheet.drop(sheet.find("contour", name) + sheet.find("contour label", name))
    assert findings(marked(written(sheet, **EXPLODED), draft)) == [("contour", name, "missing")]


def test_the_tolerance_of_contours_is_the_teachers():
    draft = draft_of("levelling-network", "plan")
    sheet, name = with_contour_off(draft, 1, 0.2)
    data = written(sheet)
    assert findings(marked(data, draft)) == []
    assert findings(marked(data, draft, tolerances=Tolerances(contour=0.15))) == [("contour", name, "wrong")]


@pytest.mark.parametrize("slug", PLANS)
def test_a_contour_left_out_is_found_alone(slug, seed="1"):
    draft = draft_of(slug, "plan", seed)
    sheet = drawn(draft, seed)
    name = longest(sheet)
    sheet.drop(sheet.find("contour", name) + sheet.find("contour label", name))
    assert findings(marked(written(sheet), draft)) == [("contour", name, "missing")]


@pytest.mark.parametrize("slug", PLANS)
def test_a_wrong_label_is_found_alone(slug, seed="1"):
    draft = draft_of(slug, "plan", seed)
    sheet = drawn(draft, seed)
    label = sheet.find("contour label")[len(sheet.find("contour label")) // 2]
    label.text = f"{float(label.text) + 5:g}"
    assert findings(marked(written(sheet), draft)) == [("contours", "Labels of contours", "wrong")]


def test_contours_that_cross_inside_a_square_are_found_alone():
    draft = draft_of("levelling-network", "plan")
    sheet = drawn(draft, 1)
    middles = [
        (thing, index, (thing.at[index] + thing.at[index + 1]) / 2)
        for thing in sheet.find("contour")
        for index in range(len(thing.at) - 1)
        if abs(thing.at[index] - thing.at[index + 1]) > 25
    ]
    (thing, index, own), (_other, _index, theirs) = min(
        ((one, other) for one in middles for other in middles if one[0].name != other[0].name),
        key=lambda pair: abs(pair[0][2] - pair[1][2]),
    )
    thing.at.insert(index + 1, own + 1.3 * (theirs - own))
    assert findings(marked(written(sheet, curve="LWPOLYLINE"), draft)) == [("contours", "Contours apart", "wrong")]


def test_a_plan_without_contours_earns_nothing_for_them():
    draft = draft_of("levelling-network", "plan")
    sheet = drawn(draft, 1)
    sheet.drop(sheet.find("contour") + sheet.find("contour label"))
    marks = marked(written(sheet), draft)
    assert findings(marks) == [("contours", "Contours", "missing")]
    assert marks.score == pytest.approx(100 * 85 / 115, abs=0.01)


@pytest.mark.slow
def test_contours_drawn_five_times_as_thickly_gain_nothing():
    draft = draft_of("site-grading", "plan")
    sheet = drawn(replace(draft, relief=replace(draft.relief, interval=0.1)), 1)
    marks = marked(written(sheet, layers="own"), draft)
    assert not [check for check in marks.checks if check.kind == "contour" and check.verdict == "right"]


def test_river_banks_and_the_bars_of_labels_are_not_taken_for_misplaced_contours():
    draft = draft_of("site-survey", "plan")
    sheet = drawn(draft, 1, bars="at the point")
    # A stray line of the situation that keeps to one height for a while, and a wrong one.
    stray = max(with_contour_off(draft, 1, 0.45)[0].find("contour", longest(sheet)), key=lambda each: len(each.at))
    sheet.drop(sheet.find("contour") + sheet.find("contour label"))
    sheet.add("line", "situation", "", stray.at[:5])
    assert findings(marked(written(sheet, layers="own"), draft)) == [("contours", "Contours", "missing")]
