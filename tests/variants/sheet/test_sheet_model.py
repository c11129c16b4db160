import pytest

from computations.angles import dms
from tests.samples import example
from translations import UserError, speaking
from variants.sheet import Sheet, quantities, sqrt
from variants.sheet.forms import forms
from variants.sheet.notation import show, subscripts
from variants.sheet.quantities import CENTIMETRES


@pytest.mark.parametrize(
    ("value", "quantity", "russian"),
    [
        (dms(50, 21, 34), quantities.SECONDS, "50°21′34″"),
        (dms(359, 59, 59.7), quantities.SECONDS.azimuth, "0°00′00″"),
        (dms(79, 29.5), quantities.TENTH_MINUTES, "79°29,5′"),
        (-dms(0, 11), quantities.MINUTES, "−0°11′"),
        (-dms(0, 1, 42), quantities.SECONDS.small.signed, "−1′42″"),
        (dms(0, 0, 20), quantities.SECONDS.small.signed, "+20″"),
        (-0.004, CENTIMETRES.signed, "0,00"),
        (205.6, quantities.CHAINAGE, "ПК2+05,60"),
        (2958, quantities.RELATIVE, "1:2958"),
        ("SW", quantities.QUADRANT, "ЮЗ"),
    ],
)
def test_values_are_printed_as_the_manuals_print_them(value, quantity, russian):
    with speaking("ru"):
        assert show(value, quantity) == russian


@pytest.mark.parametrize(
    ("cell_id", "formula"),
    [
        ("open.dx.84-1", "Δx = d · cos α"),
        ("open.azimuth.1-6", "α = α(84–1) + 180° − β_adj(1)"),
        ("open.dx_corr.84-1", "δ_x = −f_x · d / P"),
        ("heights.h_mean.6-7", "h_mean = (h_fwd − h_back) / 2"),
        ("heights.f_h_limit", "f_h.lim = 0.05 · P / (100 · √n)"),
        ("open.angle_sum", "Σβ = β(84) + … + β(83)"),
        ("heights.known.84", "H_known: copied from “Starting data”"),
    ],
)
def test_a_rule_is_shown_in_symbols(cell_id, formula):
    assert example("site-survey").sheet[cell_id].formula == formula


def test_an_underscore_starts_a_subscript():
    assert subscripts("−f_x · f_h.lim²") == [("−f", False), ("x", True), (" · f", False), ("h.lim", True), ("²", False)]


def test_givens_that_allow_no_solution_name_the_cell():
    table = Sheet({"figure.area": -4}).table("figure", "A square")
    with pytest.raises(UserError, match="Side") as refusal:
        table.value("side", CENTIMETRES, "a", "Side", sqrt(table.given("area", CENTIMETRES, "S", "Area")))
    assert "A square" in str(refusal.value.text)


def test_a_form_of_chosen_cells_keeps_the_givens_and_drops_the_other_answers():
    sheet = example("site-survey").sheet
    laid_out = forms(sheet, {"open.x.1"})
    shown = {box.cell for form in laid_out for line in form.lines for box in line.boxes if box}
    shown |= {cell for form in laid_out for cell in form.singles}
    assert {cell.id for cell in shown} == {"open.x.1", *sheet.givens}
