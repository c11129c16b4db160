import re
from itertools import pairwise, product
from random import Random

import pytest

from grading.checking import judge
from grading.reading import read_work
from tests.own_data import HEIGHTS, JOURNAL, SITE, TRIANGLE, own
from translations import speaking
from variants import catalogue, problems
from variants.assignments.traverse.simulated import survey
from variants.audit import audit
from variants.fieldbook import name_of, row_id
from variants.problems import Problem
from variants.sheet.forms import forms
from variants.sheet.notation import show, subscripts
from variants.workbook import build_workbook

NAMES = ["Рп 1", "=1+1", "{0}", "a-b", "A", "a", "rp_1", "_41_", "pk1", "<b>п.2</b>", "Ї’’%s"]


def values(problem, prefix):
    return [cell.value for cell in problem.sheet.computed if cell.id.startswith(f"{prefix}.")]


def test_a_closed_traverse_gives_its_leftovers_to_the_first_points_and_returns_to_its_start():
    sheet = own("traverse", TRIANGLE).sheet
    assert [round(sheet[f"traverse.angle_corr.{point}"].value * 3600) for point in "a23"] == [-7, -7, -6]
    shown = {key: show(cell.value, cell.quantity) for key, cell in sheet.cells.items()}
    assert shown["traverse.azimuth.2-3"] == "312°15′33″"  # 72°15′00″ − 180° + 60°00′33″
    assert shown["traverse.azimuth_check"] == shown["traverse.bearing.a-2"] == "72°15′00″"
    assert (sheet["traverse.x.a"].value, sheet["traverse.y.a"].value) == (500, 800)


def test_a_height_line_is_spread_by_length():
    problem = own("height-line", HEIGHTS)
    assert values(problem, "heights.h_corr") == [-0.02, -0.03, -0.01]
    assert values(problem, "heights.height") == [148.69, 151.08, 150.25]


@pytest.mark.parametrize(
    ("options", "limit"),
    [({}, 14), ({"length": 4}, 100), ({"class": "IV", "length": 4}, 40), ({"class": "III", "length": 4}, 20)],
)
def test_the_limit_of_a_levelling_line_goes_by_its_class(options, limit):
    assert own("levelling-line", JOURNAL | options).sheet["journal.f_h_limit"].value == limit


def test_stations_keep_apart_from_numbered_points():
    sheet = own("levelling-line", JOURNAL).sheet
    assert (sheet["journal.h_mean.st1"].value, sheet["journal.height.1"].value) == (-1202, 98.796)
    assert sheet["journal.height.+40"].value == 99.855  # 98.796 + 2.569 − 1.510


def test_a_pair_of_staves_with_different_heels_gives_the_same_heights():
    paired = {"back_red": {"Рп1-1": 5720, "1-Рп2": 7256}, "fore_red": {"Рп1-1": 6823, "1-Рп2": 6201}}
    problem = own("levelling-line", JOURNAL | paired | {"heel_difference": 100})
    assert values(problem, "journal.height") == values(own("levelling-line", JOURNAL), "journal.height")
    assert audit(problem).broken == []


def test_measurements_finer_than_the_resolution_are_printed_in_full():
    data = TRIANGLE | {
        "angle_resolution": "1′",
        "start": [500.125, 800],
        "lengths": TRIANGLE["lengths"] | {"2-3": 120.384},
    }
    sheet = own("traverse", data).sheet
    keys = ("traverse.distance.2-3", "start.x", "traverse.angle.a", "method.angle_resolution")
    assert [show(sheet[key].value, sheet[key].quantity) for key in keys] == ["120.384", "500.125", "60°00′10″", "1″"]


def test_the_figures_of_a_square_cover_it_for_any_signs_of_the_marks():
    for a, b, c, d in product((-0.6, 0, 0.3), repeat=4):
        sheet = own("grid-earthworks", {"side": 30, "design": 0, "heights": [[-a, -b], [-d, -c]]}).sheet
        area = sum(sheet.values.get(f"earth.{kind}_area.11", 0) for kind in ("cut", "fill"))
        ring = [a, b, c, d, a]
        # Between two neighbouring zeros and the zero point on the far side there is no work at all.
        idle = 450 if any(p == q == 0 for p, q in pairwise(ring)) and min(ring) < 0 < max(ring) else 0
        assert area == (900 - idle if any(ring) else 0), ring


def test_a_zero_mark_counts_as_a_vertex_only_of_the_figure_that_reaches_it():
    sheet = own("grid-earthworks", {"side": 20, "design": 0, "heights": [[-0.6, 0], [0.6, -0.6]]}).sheet
    assert [sheet[f"earth.{key}.11"].value for key in ("cut_area", "cut_mean", "fill_mean")] == [50, -0.2, 0.24]


def test_a_site_all_in_fill_has_the_volume_of_its_prisms():
    sheet = own("grid-earthworks", SITE | {"design": 11}).sheet
    assert (sheet["earth.cut_sum"].value, sheet["earth.fill_sum"].value) == (0, 400 * 0.85 + 400 * 1.15)


def test_nodes_that_would_share_a_name_get_a_slash():
    sheet = own("grid-earthworks", {"side": 5, "heights": [[1] * 11] * 11}).sheet
    assert {"1/11", "11/1"} <= set(sheet.labels.values())


def test_row_ids_are_plain_distinct_and_hold_the_name():
    ids = list(map(row_id, NAMES))
    assert all(re.fullmatch("[a-z0-9_+]+", each) for each in ids)
    assert list(map(name_of, ids)) == NAMES
    assert [each for each in ids if each in NAMES] == ["_41_", "a", "rp_1", "pk1"]
    assert len(set(ids)) == len(ids)


def test_names_are_shown_as_typed_and_the_workbook_reads_back():
    data, ring = survey(Random(1), len(NAMES), True, "left"), [*NAMES, NAMES[0]]
    data["points"], data["angles"] = NAMES, dict(zip(NAMES, data["angles"].values(), strict=True))
    data["lengths"] = {f"{ring[index]}-{ring[index + 1]}": d for index, d in enumerate(data["lengths"].values())}
    problem = own("traverse", data)
    with speaking("ru"):
        labels = [str(line.label) for line in forms(problem.sheet)[-1].lines if line.row]
        work = read_work(build_workbook(problem, solved=True), problem)
        assert "({0}–a-b)" in problem.sheet[f"traverse.x.{row_id('a-b')}"].formula
    assert [label.replace("\u2060", "") for label in labels[1::2]] == ring[1:]
    assert not any(low for label in labels for _run, low in subscripts(label))
    assert judge(problem.sheet, work.entries).score == 100


def test_options_stand_on_the_form_in_the_students_language():
    conditions = forms(own("traverse", TRIANGLE).sheet)[0].singles
    with speaking("uk"):
        text = " ".join(f"{cell.label} {show(cell.value, cell.quantity)}" for cell in conditions)
    assert "Виміряно ліві за ходом кути ✓" in text
    assert not re.search("[a-z]{2}", text)


@pytest.mark.parametrize("slug", ["traverse", "height-line", "levelling-line", "grid-earthworks"])
def test_shifted_variants_differ_and_close_as_the_original_does(slug):
    assignment = catalogue.get(slug)
    closing = {"f_angle": 0, "f_abs": 0.025, "f_h": 0, "imbalance": 0}
    for seed in range(4):
        original = problems.simulated(assignment, seed)
        shifted = [Problem(assignment, assignment.shift(original.givens, number)) for number in (0, 1, 2, 17, 99)]
        assert shifted[0].fingerprint == original.fingerprint
        assert len({tuple(c.value for c in each.sheet.computed if c.result) for each in shifted}) == len(shifted)
        for cell, each in product([c for c in original.sheet.computed if c.column in closing], shifted):
            assert each.sheet[cell.id].value == pytest.approx(cell.value, abs=closing[cell.column] + 1e-9)
