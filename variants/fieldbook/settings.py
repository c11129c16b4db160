"""A field book's values as the given cells of a sheet."""

from collections.abc import Iterable, Sequence

from computations.angles import MINUTE, SECOND
from computations.rounding import round_to
from translations import _
from variants.fieldbook.fields import Field
from variants.sheet import Cell, Column, Quantity, Sheet, Table, Value

ANGLE_STEPS = (MINUTE, MINUTE / 2, MINUTE / 10, SECOND, SECOND / 10, SECOND / 20)
_DECIMAL_STEPS = (1, 0.1, 0.01, 0.001, 0.0001)
_TITLES = {"method": _("Conditions of the task"), "start": _("Starting data")}
_TICK = "✓"


def fitted(quantity: Quantity, values: Iterable[Value]) -> Quantity:
    """The quantity, made as much finer as it takes to print every digit of these values."""
    numbers = [value for value in values if not isinstance(value, str)]
    steps = [s for s in (ANGLE_STEPS if quantity.is_angle else _DECIMAL_STEPS) if s <= quantity.resolution * 1.001]
    holding = (s for s in steps if all(abs(round_to(number, s) - number) < steps[-1] / 100 for number in numbers))
    return quantity.to(next(holding, steps[-1]))


def hides_digits(cell: Cell) -> bool:
    """Whether a given has more digits than its form prints."""
    step = cell.quantity.resolution
    return not isinstance(cell.value, str) and abs(round_to(cell.value, step) - cell.value) > step / 100


def add_settings(sheet: Sheet, fields: Sequence[Field]) -> dict[str, Cell]:
    """The cells of those settings that the givens have, by key. A choice is a ticked statement."""
    tables: dict[str, Table] = {}
    cells = {}
    for field in fields:
        if field.id not in sheet.givens:
            continue
        key, _dot, name = field.id.partition(".")
        if key not in tables:
            tables[key] = sheet.table(key, _TITLES.get(key, field.label))
        value = sheet.givens[field.id]
        label = field.choices[str(value)].statement if field.choices else field.label
        cell = cells[field.key] = tables[key].given(name, fitted(field.quantity, [value]), field.symbol, label)
        if field.choices:
            cell.value = sheet.values[cell.id] = _TICK
    return cells


def given_column(table: Table, field: Field, step: float | None = None) -> Column:
    """The field's measurements, printed to `step` or to the last digit that any of them has."""
    sheet = table.sheet
    values = (sheet.givens[f"{field.id}.{row}"] for row in sheet.rows(field.id))
    quantity = fitted(field.quantity.to(step or field.quantity.resolution), values)
    return table.givens(field.id.partition(".")[2], quantity, field.symbol, field.label)
