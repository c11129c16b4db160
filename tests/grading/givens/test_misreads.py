"""What a teacher's file might be silently misread as is a fault instead."""

import pytest

from grading.givens import build_givens_workbook, pattern, read_givens
from grading.givens.drafts import from_ids
from grading.givens.units import unit_faults
from tests.own_data import HEIGHTS, JOURNAL, TRIANGLE, edited, own, read_json, said
from tests.samples import every_assignment
from variants import catalogue, problems
from variants.fieldbook import Noted


def faults_after(problem, change):
    """`change` gets the worksheet, and a function that finds a cell by how its text begins."""

    def edit(page):
        cells = [cell for row in page.iter_rows() for cell in row]
        change(page, lambda start: next(cell for cell in cells if str(cell.value).startswith(start)))

    return " ".join(said(read_givens(edited(build_givens_workbook([problem]), edit), problem.assignment).faults))


@pytest.mark.parametrize(
    ("slug", "data", "label", "changed", "fault"),
    [
        ("traverse", TRIANGLE, "Measured angles", "Angles as measured", "“Angles as measured” is not recognised"),
        ("traverse", TRIANGLE, "Measured angles", None, "no label"),
        ("traverse", TRIANGLE, "Variant number", "Team", "“Variant number” is missing"),
        ("height-line", HEIGHTS, "Back", "Return run", "“Return run” is not recognised"),
        ("levelling-line", JOURNAL, "Intermediate", None, "no label"),
    ],
)
def test_a_changed_label_does_not_silently_drop_its_value(slug, data, label, changed, fault):
    assert fault in faults_after(own(slug, data), lambda page, at: setattr(at(label), "value", changed))


def test_a_misspelt_code_does_not_silently_drop_its_row():
    problem = pattern(catalogue.get("route-levelling"))
    found = faults_after(problem, lambda page, at: setattr(at("journal.side."), "value", "journal side"))
    assert "“journal side” is not the code" in found


def test_a_hidden_point_and_a_formula_left_as_text_are_faults():
    def change(page, at):
        page.row_dimensions[at("60°00′40″").row].hidden = True
        at("72°15′").value = " =180-107"

    found = faults_after(own("traverse", TRIANGLE), change)
    assert "row is hidden" in found
    assert "left as text" in found


def scaled(data, factor, *keys):
    return data | {key: {row: round(value * factor, 4) for row, value in data[key].items()} for key in keys}


@pytest.mark.parametrize(
    ("slug", "data"),
    [
        (
            "levelling-line",
            scaled(JOURNAL, 0.1, "back_black", "back_red", "fore_black", "fore_red") | {"intermediate": {}},
        ),
        ("levelling-line", JOURNAL | {"intermediate": {"1-Рп2": {"+40": 1.5}}}),
        ("height-line", scaled(HEIGHTS, 1000, "forward", "back")),
        ("height-line", scaled(HEIGHTS, 0.001, "lengths")),
        ("traverse", scaled(TRIANGLE, 0.001, "lengths")),
        ("traverse", TRIANGLE | {"angles": {"a": 1.0472, "2": 1.0474, "3": 1.0471}}),
    ],
)
def test_measurements_plainly_in_another_unit_are_faults(slug, data):
    assert "seems to be in another unit" in said(read_json(slug, data).faults)[0]


def test_a_built_in_journal_in_metres_is_not_told_to_round():
    problem = pattern(catalogue.get("route-levelling"))
    found = faults_after(problem, lambda page, at: setattr(at("journal.back_black.").offset(0, 1), "value", 1.234))
    assert "1.234 seems to be in another unit" in found


def test_a_line_that_runs_steeply_uphill_is_in_millimetres():
    steep = {"fore_black": {"Рп1-1": 135, "1-Рп2": 214}, "fore_red": {"Рп1-1": 4823, "1-Рп2": 4901}}
    assert said(read_json("levelling-line", JOURNAL | steep).faults) == []


@pytest.mark.slow
@every_assignment
def test_no_simulated_variant_is_taken_for_another_unit(slug):
    for seed in range(10):
        assert list(unit_faults(slug, problems.simulated(catalogue.get(slug), str(seed)).givens, {})) == []


@pytest.mark.parametrize(
    ("label", "typed", "fault"),
    [
        ("Starting azimuth", "ЮВ 47°15′30″", "is a bearing"),
        ("Starting azimuth", "S 47 15 30 W", "is a bearing"),
        ("Starting azimuth", "СВ 47°15′30″", ""),
        ("Angular misclosure allowed", 1, "1 may be 1′ or 1″"),
        ("Angular misclosure allowed", "1,5", "1,5 may be 1,5′ or 1,5″"),
        ("Angular misclosure allowed", 60, ""),
    ],
)
def test_an_angle_that_may_mean_another_is_a_fault(label, typed, fault):
    found = faults_after(own("traverse", TRIANGLE), lambda page, at: setattr(at(label).offset(0, 1), "value", typed))
    assert fault in found if fault else not found


@pytest.mark.parametrize(("quadrant", "is_fault"), [("NE", False), ("SW", True)])
def test_a_given_bearing_must_not_name_another_quadrant(quadrant, is_fault):
    noted = {"route.quadrant": Noted("NE", "B1"), "route.bearing": Noted(f"{quadrant} 34°50′", "B2")}
    assert bool(from_ids(catalogue.get("route-survey"), noted, 1, "").faults) is is_fault
