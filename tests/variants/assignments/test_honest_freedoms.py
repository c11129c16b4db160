"""Ways of working that the methods allow, each carried on through the rest of the sheet."""

import math

import pytest

from computations.rounding import round_to
from grading.checking import Entry, Reading, Verdict, judge
from tests.samples import example, published
from tests.students import Student, entries, grade, ids_marked, not_right
from variants import catalogue, problems
from variants.assignment import Name


def worked_with(sheet, changes):
    """The student's own choices stand in these cells as written, whatever the sheet's resolution."""
    values, work = dict(sheet.values), {}
    for cell in sheet.computed:
        value = cell.value if cell.share else cell.rules[0].attempt(values)
        change = changes.get(cell.id) or changes.get(f"{cell.table.key}.{cell.column}")
        values[cell.id] = work[cell.id] = change(value) if change else cell.quantity.round(value)
    return work


def to(step):
    return lambda value: round_to(value, step)


def plus(amount):
    return lambda value: value + amount


def negative(value):
    return -value


FREEDOMS = {
    "d = L cos²ν under 3°": ("site-survey", 50, {"tacheo.distance.15": lambda d: 101.57}),
    "the angular limit to hundredths": ("site-survey", 50, {"open.f_angle_limit": lambda limit: 2.24 / 60}),
    "f_rel to hundreds": ("site-survey", 50, {"open.f_rel": to(100)}),
    "f_rel cut down to hundreds": ("site-survey", 50, {"open.f_rel": lambda n: n // 100 * 100}),
    "the grid in whole squares": ("site-survey", 50, {"grid.span.x": math.ceil, "grid.span.y": math.ceil}),
    "the runs' discrepancy with either sign": ("route-levelling", 3, {"reverse.diff": negative}),
    "the cross sums either way round": ("levelling-network", 3, {"cross.diff": negative, "lines.diff": negative}),
    "red less black": ("level-checks", 3, {"station.h_diff": negative, "station.inequality": negative}),
    "a discrepancy with either sign": ("route-survey", 50, {"journal.h_diff": negative}),
    "the horizon from the fore point": ("route-survey", 50, {"journal.horizon.6": lambda h: 146.787}),
    "the level in centimetres": ("site-grading", 5, {"level.design": to(0.01)}),
    "the imbalance as a whole per cent": ("site-grading", 5, {"earth.imbalance": lambda p: -round(p)}),
    "one of a station's own index errors": ("tacheometric-survey", 0, {"tacheo.mo.st3": lambda mo: 0.8 / 60}),
    "the spread between the poles' means": ("land-areas", 0, {"constant.spread": lambda spread: 1}),
    "a whole-millimetre mean": ("level-checks", 2, {"station.h_mean": to(1)}),
    "α_R the other way": ("block-layout", 3, {"station_acc.azimuth_r": lambda a: (a + 180) % 360}),
    "the station in centimetres": ("block-layout", 3, {"station.x": to(0.01), "station.y": to(0.01)}),
    "ρ = 200 000": ("block-layout", 3, {"rect_acc.m_beta": lambda m: m * 200_000 / 206_265}),
    "design heights off the drawing": ("sloped-grading", 3, {"earth.design.b2": plus(0.02)}),
    "the axis at 360°": ("bridge-piers", 3, {"axis.azimuth": plus(360)}),
    "whole millimetres": (
        "crane-rails",
        3,
        {"rail.beta": to(0.01), **{f"rail.{k}": to(1) for k in ("y1", "y2", "v1", "v2")}},
    ),
}


@pytest.mark.parametrize("name", FREEDOMS)
def test_an_honest_freedom_costs_nothing(name):
    slug, number, changes = FREEDOMS[name]
    sheet = published(slug, number).sheet
    work = worked_with(sheet, changes)
    assert work != {cell.id: cell.value for cell in sheet.computed}
    assert not_right(grade(sheet, work)) == {}


@pytest.mark.parametrize("m_beta", ["block.m_beta", "polar_acc.m_beta.5"])
def test_the_error_of_a_corner_may_come_from_the_instrument_or_from_the_required_angle(m_beta):
    sheet = published("block-layout", 13).sheet
    across = 1000 * sheet.values["polar.distance.96-5"] * math.radians(sheet.values[m_beta])
    error = round(math.sqrt(16.7**2 + across**2 + 3 * 4.8**2), 1)
    assert not_right(grade(sheet, {**sheet.values, "polar_acc.m_p.5": error})) == {}


@pytest.mark.parametrize("number", [3, 13, 14])
def test_an_angle_may_be_the_difference_of_ones_own_two_azimuths(number):
    sheet = published("block-layout", number).sheet
    work = Student().work(sheet)
    for corner in ("p-9", "p-10", "p-11", "p-12"):
        work[f"reduction.beta.{corner}"] = (work[f"reduction.azimuth.{corner}"] - work["sight.azimuth.p-96"]) % 360
    assert not_right(grade(sheet, work)) == {}


def test_the_height_sheet_may_be_kept_in_millimetres():
    sheet = published("site-survey", 37).sheet
    exact = Student(rounding=None, in_memory=True).work(sheet)
    work = {
        **Student().work(sheet),
        **{key: round(exact[key], 3) for key in exact if key.startswith(("heights", "tacheo.h", "contour"))},
    }
    assert not_right(grade(sheet, work)) == {}


@pytest.mark.parametrize("slug", ["site-grading", "sloped-grading"])
def test_cut_may_have_either_sign_and_an_absent_figure_may_be_blank(slug):
    sheet = example(slug).sheet
    work = {
        cell.id: -cell.value if cell.column in ("cut", "cut_sum") else cell.value
        for cell in sheet.computed
        if cell.value or cell.column not in ("cut", "fill")
    }
    assert len(work) < len(sheet.computed)
    assert grade(sheet, work).score == 100


@pytest.mark.parametrize("quadrant", ["SE", "SW"])
def test_on_an_axis_both_quadrants_are_right(quadrant):
    sheet = problems.published(catalogue.get("site-survey"), 53, Name("а" * 22, "б" * 12)).sheet
    assert sheet.values["open.azimuth.83-82"] == 180
    assert grade(sheet, {**sheet.values, "open.quadrant.83-82": quadrant}).score == 100


@pytest.mark.parametrize("entry", [Entry(), Entry("∞", (Reading(math.inf),))])
def test_a_traverse_that_closes_exactly_needs_no_relative_misclosure(entry):
    """Variant 12 closes to 0.00 m under some honest roundings, and under others it does not."""
    sheet = published("tacheometric-survey", 12).sheet
    verdicts = {}
    for linear in (0, 0.01):
        work = entries({**sheet.values, "closed.fx": linear, "closed.fy": 0, "closed.f_abs": linear})
        verdicts[linear] = judge(sheet, {**work, "closed.f_rel": entry}).marks["closed.f_rel"].verdict
    assert verdicts[0] is Verdict.RIGHT
    assert verdicts[0.01] is not Verdict.RIGHT


def test_the_relative_misclosure_may_come_from_the_unrounded_root_of_rounded_misclosures():
    sheet = example("site-survey").sheet
    work = {**Student().work(sheet), "open.f_rel": round(473.33 / math.hypot(0.14, 0.07))}
    assert (work["open.f_rel"], sheet.values["open.f_rel"]) == (3024, 2958)
    assert not_right(grade(sheet, work)) == {}


def test_volumes_may_come_from_unrounded_means_of_rounded_marks():
    sheet = published("site-grading", 92).sheet
    marks = [sheet.values[f"earth.working.{node}"] for node in ("12", "13", "22", "23")]
    work = worked_with(sheet, {"earth.cut.12": lambda _volume: 400 * abs(sum(marks)) / 4})
    assert work["earth.cut.12"] != pytest.approx(sheet.values["earth.cut.12"], abs=0.5)
    assert not_right(grade(sheet, work)) == {}


@pytest.mark.parametrize("number", [3, 14])
def test_a_spreadsheet_may_round_the_station_only_on_its_way_to_the_reductions(number):
    sheet = published("block-layout", number).sheet
    student = Student(in_memory=True)
    from_centimetres = student.work(sheet, slips={"station.x": to(0.01), "station.y": to(0.01)})
    work = student.work(sheet) | {key: value for key, value in from_centimetres.items() if key.startswith("reduction.")}
    assert not_right(grade(sheet, work)) == {}


@pytest.mark.parametrize("number", [9, 14])
def test_a_spreadsheet_may_show_the_shifts_and_their_sums_in_whole_millimetres(number):
    sheet = published("crane-rails", number).sheet
    shown = {key: to(1) for key in sheet.values if key.startswith(("rail.y", "rail.v"))}
    assert not_right(grade(sheet, Student(None, in_memory=True).work(sheet, pen=shown))) == {}


def test_the_grid_may_span_to_the_known_end_of_a_traverse_that_missed_it():
    sheet = published("site-survey", 0).sheet
    work = Student().work(sheet, slips={"open.dx_sum_theory": lambda _theory: 0})
    x = [work[f"open.x.{point}"] for point in ("1", "6", "7")] + [work["start.x.84"], work["start.x.83"]]
    work["grid.span.x"] = round((max(x) - min(x)) / 100, 1)
    assert ids_marked(grade(sheet, work), Verdict.WRONG) == ["open.dx_sum_theory"]


@pytest.mark.parametrize("number", [3, 41])
def test_a_spreadsheet_may_show_zero_points_in_decimetres_and_go_on_from_every_digit(number):
    sheet = published("site-grading", number).sheet
    shown = {cell.id: to(0.1) for cell in sheet.computed if cell.column in ("zero", "zero_rest")}
    assert not_right(grade(sheet, Student(in_memory=True, whole_corrections=True).work(sheet, pen=shown))) == {}
