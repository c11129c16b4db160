"""Slips worked out here by hand on the examples. `test_fairness` plants every slip that a definition knows."""

import math

import pytest

from computations.angles import dms
from grading.checking import Verdict
from tests.samples import example, published
from tests.students import Student, grade, ids_marked
from variants import catalogue, problems
from variants.assignment import Name

SLIPS = [
    ("site-survey", "start.azimuth.85-84", dms(50, 19, 36), "letters in the surname and the given name are swapped"),
    ("site-survey", "start.azimuth.85-84", dms(50, 6, 34), "15′ or the 30″"),
    ("site-survey", "start.height.84", 150.050, "small term"),
    ("site-survey", "open.angle_sum_theory", 540, "closed polygon"),
    ("site-survey", "open.f_angle", dms(0, 1, 42), "theory minus measured"),
    ("site-survey", "open.angle_corr.6", -dms(0, 0, 20), "sign of the misclosure"),
    ("site-survey", "open.azimuth.84-1", dms(73, 9, 55), "left-hand"),
    ("site-survey", "open.azimuth.84-1", dms(27, 33, 34), "measured angle"),
    ("site-survey", "open.dx.84-1", 31.80, "Sine and cosine"),
    ("site-survey", "open.dx.6-7", 49.18, "minus sign is lost"),
    ("site-survey", "open.dy.84-1", 68.74 * math.sin(math.radians(27.3313)), "keyed in as decimals"),
    ("site-survey", "open.dx.84-1", 68.74 * math.cos(dms(27, 33, 13)), "radians"),
    ("site-survey", "heights.h_mean.6-7", -0.02, "averaged with their signs"),
    ("site-survey", "heights.f_h_limit", 0.06, "square root"),
    ("site-survey", "tacheo.slope.21", dms(4, 5), "MO is added"),
    ("site-survey", "tacheo.distance.21", 55.9, "not reduced"),
    ("site-survey", "tacheo.h.15", 3.64, "target are left out"),
    ("site-survey", "contour.distance.a-b", 4.6, "upper end"),
    ("horizontal-survey", "base.azimuth.83-84", dms(38, 36, 11), "bearing is written as the azimuth"),
    ("horizontal-survey", "closed.angle_sum_theory", 1620, "wrong number of times"),
    ("horizontal-survey", "closed.length", 860.46, "base line is added"),
    ("horizontal-survey", "open.dx.a-b", 68.422, "73.05"),
    ("horizontal-survey", "open.dx_sum_theory", 0, "taken as zero"),
    ("route-survey", "curve.tangent.1", 660 * math.tan(math.radians(dms(18, 20))), "whole angle"),
    ("route-survey", "curve.arc.1", math.pi * 660 * 18.20 / 180, "keyed in as decimals"),
    ("route-survey", "sheet.distance.vu1-vu2", 488.07, "domer D is left out"),
    ("route-survey", "journal.h_black.1", 1201, "subtracted from the fore"),
    ("route-survey", "grade.adopted.pk0-pk3+10", -10.26, "not rounded"),
    ("site-grading", "journal.h_mean.1", -2, "Half the difference"),
    ("site-grading", "earth.zero.13-14", 28, "40 m"),
    ("site-grading", "earth.imbalance", 6.2, "divided by one volume"),
    ("building-setout", "design.azimuth.a2-b2", dms(170, 18), "mirrors"),
    ("building-setout", "inverse.bearing.2-3", dms(13, 48, 41), "upside down"),
    ("building-setout", "polar.angle.1-a1", dms(94, 29, 44), "not reversed"),
    ("tacheometric-survey", "closed_journal.angle_left.1", dms(219, 59), "subtracted from the fore"),
    ("tacheometric-survey", "closed.dx.1-2", 278.68 * math.cos(math.radians(79.295)), "keyed in as decimals"),
    ("tacheometric-survey", "trig.h.1-2", 4.62, "target are left out"),
    ("land-areas", "figures.half_perimeter", 225, "whole perimeter"),
    ("land-areas", "squares.cell", 8, "once instead of squared"),
    ("level-checks", "budget.bubble", dms(0, 0, 8), "misprint in the manual"),
    ("level-checks", "peg.x", -2, "sign is reversed"),
    ("route-levelling", "journal.f_h_limit", 35, "one run"),
    ("route-levelling", "curve.domer.1", -6.62, "sign is reversed"),
    ("levelling-network", "squares.f_h_limit", 40, "square root"),
    ("levelling-network", "normal.coef.j1-j2", 1 / 6.2, "minus sign is lost"),
    ("block-layout", "line.f_s_limit", 2262.74, "millimetres on the plan"),
    ("block-layout", "rect.y.1", 10.08, "minus sign is lost"),
    ("block-layout", "station_acc.mx_linear", 3.8, "not its square"),
    ("block-layout", "station.azimuth", dms(260, 8, 37), "other side"),
    ("sloped-grading", "earth.balance", 3609.8, "cut is added"),
    ("least-squares-grading", "fit.x.a2", 20, "x and y are swapped"),
    ("bridge-piers", "accuracy.m_y.4", 7.9, "second term"),
    ("crane-rails", "rail.beta.3", 0.3, "i / n"),
]


@pytest.mark.parametrize(("slug", "cell_id", "value", "words"), SLIPS)
def test_a_typical_slip_is_wrong_and_named(slug, cell_id, value, words):
    sheet = (published(slug, 7) if catalogue.get(slug).example is None else example(slug)).sheet
    mark = grade(sheet, {**sheet.values, cell_id: value}).marks[cell_id]
    assert mark.verdict is Verdict.WRONG
    assert words in str(mark.slip)


def test_a_hyphen_counted_as_a_letter_is_named():
    sheet = problems.published(catalogue.get("site-survey"), 50, Name("Римская-Корсакова", "Анна")).sheet
    marks = grade(sheet, {"start.azimuth.85-84": dms(50, 32, 34)}).marks
    assert sheet.values["start.azimuth.85-84"] == pytest.approx(dms(50, 31, 34))
    assert "hyphen" in str(marks["start.azimuth.85-84"].slip)


def test_a_distance_from_the_middle_hair_is_named_though_it_is_not_quite_half():
    sheet = published("level-checks", 8).sheet
    far, middle, near = (sheet.values[f"station.{hair}.fore"] for hair in ("far_hair", "black", "near_hair"))
    for interval in (far - middle, middle - near):
        marks = grade(sheet, {"station.distance.fore": interval / 10}).marks
        assert "middle hair" in str(marks["station.distance.fore"].slip)


def test_signed_marks_are_named_even_where_they_put_the_zero_point_outside_its_side():
    sheet = example("route-survey").sheet
    a, b = (sheet.values[f"profile.working.{point}"] for point in ("pk0", "pk1"))
    for key, own in (("profile.zero.pk0-pk1", a), ("profile.zero_rest.pk0-pk1", b)):
        assert "with their signs" in str(grade(sheet, {key: 100 * own / (a + b)}).marks[key].slip)


@pytest.mark.parametrize("volume", [-5, 5])
def test_a_cut_in_a_square_that_has_none_is_counted_once(volume):
    sheet = published("sloped-grading", 21).sheet
    assert sheet.values["earth.cut.b1"] == 0
    work = Student().work(sheet, slips={"earth.cut.b1": lambda _none: volume})
    assert ids_marked(grade(sheet, work), Verdict.WRONG) == ["earth.cut.b1"]
