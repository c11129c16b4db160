"""Slips that can befall any cell, worked out by hand on the site survey's example."""

import math
from random import Random

import pytest

from computations.angles import dms
from grading.checking import Verdict
from grading.presenting.reports import present
from tests.samples import every_assignment, example, sample
from tests.students import Student, grade, ids_marked

SITE, ROUTE = "site-survey", "route-survey"


def instead(slug, changes):
    sheet = example(slug).sheet
    return grade(sheet, sheet.values | changes)


@pytest.mark.parametrize(
    ("slug", "changes", "words"),
    [
        (SITE, {"open.dx.84-1": 60.9}, "too coarsely"),
        (SITE, {"open.azimuth.84-1": dms(27, 33)}, "too coarsely"),
        (SITE, {"open.x.1": 686.42}, "digits are swapped"),
        (SITE, {"open.azimuth.84-1": dms(72, 33, 13)}, "digits are swapped"),
        (SITE, {"open.quadrant.84-1": "NW"}, "quadrant is misnamed"),
        (SITE, {"open.azimuth.84-1": dms(28, 13, 13)}, "100 minutes"),
        (SITE, {"open.azimuth.84-1": dms(207, 33, 13)}, "180° is forgotten"),
        (SITE, {"open.dx.84-1": -49.18, "open.dx.6-7": 60.94}, "rows are swapped"),
        (SITE, {"open.length": 473.33 - 68.74}, "left out of the sum"),
        (SITE, {"open.dx.84-1": 6.09}, "decimal separator"),
        (ROUTE, {"curve.arc.1": 3.14 * 660 * dms(18, 20) / 180}, "3.14"),
        (ROUTE, {"journal.h_black.1": -1.201}, "Millimetres"),
    ],
)
def test_a_general_slip_is_named(slug, changes, words):
    judgement = instead(slug, changes)
    assert ids_marked(judgement, Verdict.WRONG) == list(changes)
    for key in changes:
        assert words in str(judgement.marks[key].slip)


def test_columns_of_x_and_y_that_changed_places_are_one_mistake():
    sheet = example(SITE).sheet
    swapped = {f"open.{a}.{p}": sheet.values[f"open.{b}.{p}"] for p in "167" for a, b in ("xy", "yx")}
    cards = present(sheet, instead(SITE, swapped), reveal=False, teacher=False).cards
    assert [(str(card.slip), len(card.items)) for card in cards] == [("x and y are swapped", 6)]


def test_a_column_copied_from_its_neighbour_is_named():
    sheet = example(SITE).sheet
    copied = {f"open.y.{point}": sheet.values[f"open.x.{point}"] for point in "167"}
    marks = instead(SITE, copied).marks
    assert {str(marks[key].slip) for key in copied} == {"The value is copied from a neighbouring column"}


def test_degrees_turned_into_radians_with_3_14_are_named():
    length, azimuth = (source.value for source in example(SITE).sheet["open.dy.7-83"].rules[0].inputs)
    mark = instead(SITE, {"open.dy.7-83": round(length * math.sin(azimuth * 3.14 / 180), 2)}).marks["open.dy.7-83"]
    assert "3.14" in str(mark.slip)


def test_millimetres_added_to_metres_are_named():
    sheet = example(ROUTE).sheet
    height = next(cell for cell in sheet.computed if cell.column == "height")
    before, rise = height.rules[0].inputs
    assert "Millimetres" in str(instead(ROUTE, {height.id: before.value + rise.value}).marks[height.id].slip)


def test_the_whole_misclosure_on_one_station_is_one_mistake():
    sheet = example(SITE).sheet
    corrections = {cell.id: lambda _share: 0 for cell in sheet.computed if cell.column == "angle_corr"}
    work = Student().work(sheet, slips=corrections | {"open.angle_corr.6": lambda _share: dms(0, 1, 42)})
    (card,) = present(sheet, grade(sheet, work), reveal=False, teacher=False).cards
    assert "whole misclosure" in str(card.slip)
    assert [item.id for item in card.items] == list(corrections)


def test_radians_in_every_increment_are_one_card_and_do_not_crowd_out_another_slip():
    sheet = example(SITE).sheet
    slips = {"tacheo.h.2": lambda h: h + 0.37}
    for cell in sheet.computed:
        if cell.table.key == "open" and cell.column in ("dx", "dy"):
            length, azimuth = (source.value for source in cell.rules[0].inputs)
            value = length * (math.cos if cell.column == "dx" else math.sin)(azimuth)
            slips[cell.id] = lambda _right, value=value: value
    radians, other = present(sheet, grade(sheet, Student().work(sheet, slips)), reveal=False, teacher=False).cards
    assert "radians" in str(radians.slip)
    assert [len(column) for column in radians.columns] == [4, 4]
    assert len(radians.spoiled) == len(set(radians.spoiled)) > 20
    assert (other.number, other.slip, [item.id for item in other.items]) == (2, None, ["tacheo.h.2"])


@pytest.mark.slow
@every_assignment
def test_an_error_of_random_size_is_seldom_given_a_name(slug):
    sheet, random = sample(slug, 1)[-1].sheet, Random(slug)
    numeric = [cell for cell in sheet.computed if cell.quantity.is_numeric and not cell.control]
    marks = []
    for cell in random.choices(numeric, k=60):
        units = random.choice((1, -1)) * round(10 ** random.uniform(0.5, 3.5))
        marks.append(
            grade(sheet, sheet.values | {cell.id: cell.value + units * cell.quantity.resolution}).marks[cell.id]
        )
    assert sum(bool(mark.slip) for mark in marks) <= len(marks) / 15


def test_corrections_of_zero_are_a_misclosure_left_unspread_and_no_coarse_rounding():
    sheet = example(SITE).sheet
    zeros = {cell.id: lambda _share: 0 for cell in sheet.computed if cell.column == "dx_corr"}
    (card,) = present(sheet, grade(sheet, Student().work(sheet, zeros)), reveal=False, teacher=False).cards
    assert str(card.slip) == "The misclosure is not spread"


def test_a_wrong_value_that_ends_in_zero_among_other_wrong_ones_is_not_called_coarse():
    sheet = example(SITE).sheet
    marks = instead(SITE, {"open.dx.84-1": 60.9, "open.dx.1-6": sheet.values["open.dx.1-6"] - 0.17}).marks
    assert (marks["open.dx.84-1"].verdict, marks["open.dx.84-1"].slip) == (Verdict.WRONG, None)
