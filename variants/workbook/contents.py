"""What stands in a cell of the form."""

from dataclasses import dataclass

from variants.sheet import Cell, Quantity
from variants.sheet.notation import decimals
from variants.sheet.quantities import Notation
from variants.workbook.pen import ANSWER, GIVEN, TEXT_FORMAT, Look


@dataclass(frozen=True)
class Content:
    value: str | float | None = None
    look: Look = ANSWER
    number_format: str = "General"
    comment: str = ""


def blank(cell: Cell) -> Content:
    return Content(number_format=typing_format(cell.quantity))


def typing_format(quantity: Quantity) -> str:
    """Only a text cell keeps `12 30 15` or `1:2000` as typed, and only a General one runs a formula."""
    return "General" if quantity.notation is Notation.NUMBER else TEXT_FORMAT


def printed(cell: Cell, look: Look | None = None) -> Content:
    """A given, or the reference solution."""
    quantity = cell.quantity
    look = look or (GIVEN if cell.given else ANSWER)
    if quantity.notation is not Notation.NUMBER or cell.absent:
        return Content(cell.text, look, typing_format(quantity))
    digits = "0" * (quantity.digits - 1) + f"{0:.{decimals(quantity.resolution)}f}"
    return Content(cell.value, look, f"+{digits};-{digits};{digits}" if quantity.plus else digits)
