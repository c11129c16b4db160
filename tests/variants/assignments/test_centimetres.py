"""The horizontal survey may be worked to 0.01 m, and work in millimetres is still held to the millimetre."""

from dataclasses import dataclass
from random import Random

import pytest

from computations import rounding
from grading.checking import Policy, Verdict
from tests.samples import published
from tests.students import Student, grade, ids_marked, not_right

NUMBERS = [1, 7, *(pytest.param(number, marks=pytest.mark.slow) for number in range(8, 26))]


@dataclass
class InCentimetres(Student):
    tables: tuple[str, ...] = ("base", "closed", "open", "area")
    keeps: tuple[str, ...] = ()  # columns that hold the millimetres of the control points

    def is_coarse(self, cell):
        return cell.table.key in self.tables and cell.quantity.resolution == 0.001 and cell.column not in self.keeps

    def write(self, cell, value):
        return round(value, 2) if self.is_coarse(cell) else super().write(cell, value)

    def spread(self, column, values):
        cells = list(column.values())
        if not self.is_coarse(cells[0]):
            return super().spread(column, values)
        exact = [cell.rules[0].attempt(values) for cell in cells]
        shares = rounding.spread(sum(exact), [abs(share) or 1 for share in exact], 0.01)
        return {cell.id: share for cell, share in zip(cells, shares, strict=True)}


WAYS = {
    "throughout": InCentimetres(),
    "in a spreadsheet": InCentimetres(in_memory=True),
    "the traverses alone": InCentimetres(tables=("closed", "open")),
    "the open traverse alone": InCentimetres(tables=("open",)),
    "from the start's millimetres": InCentimetres(tables=("closed", "open"), keeps=("x", "y")),
}


@pytest.mark.parametrize("number", NUMBERS)
@pytest.mark.parametrize("way", WAYS)
def test_work_in_centimetres_is_right(way, number):
    sheet = published("horizontal-survey", number).sheet
    work = WAYS[way].work(sheet)
    assert not_right(grade(sheet, work)) == {}
    asked = {cell.id for cell in sheet.computed if cell.result}
    assert not_right(grade(sheet, {key: work[key] for key in asked}, Policy(asked=asked))) == {}


@pytest.mark.parametrize("number", NUMBERS)
def test_the_answers_in_millimetres_may_be_written_down_in_centimetres(number):
    sheet = published("horizontal-survey", number).sheet
    work = {c.id: round(c.value, 2) if c.quantity.unit in ("m", "m²") else c.value for c in sheet.computed}
    assert not_right(grade(sheet, work)) == {}


def test_a_slip_of_a_few_millimetres_is_found_even_if_it_ends_in_a_zero():
    sheet = published("horizontal-survey", 7).sheet
    cells = [c for c in sheet.computed if c.column in ("dx", "dy") and abs(round(c.value, 2) - c.value) > 0.0029]
    for cell in Random(1).sample(cells, 5):
        work = Student().work(sheet, slips={cell.id: lambda value: round(value, 2)})
        assert ids_marked(grade(sheet, work), Verdict.WRONG) == [cell.id]


def test_a_slip_of_a_few_centimetres_is_found_in_work_in_centimetres():
    sheet = published("horizontal-survey", 7).sheet
    work = InCentimetres().work(sheet, slips={"closed.dx.2-3": lambda value: value + 0.03})
    assert ids_marked(grade(sheet, work), Verdict.WRONG) == ["closed.dx.2-3"]
