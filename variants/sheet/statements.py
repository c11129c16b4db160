"""What a form says about the values it asks for: the unit, the precision, the sign and which value to use."""

from collections.abc import Collection, Iterable, Iterator

from translations import _
from variants.sheet.cells import Cell
from variants.sheet.forms import Form
from variants.sheet.notation import QUADRANT_NAMES, show_options, show_step, show_unit
from variants.sheet.quantities import COUNT, Notation
from variants.sheet.sheets import Sheet
from variants.sheet.tables import Column

NOTE_MARK = "*"
WORKING = _("For the working that is not on the form")


def of_single(cell: Cell) -> str:
    """Such as “m, to 0.001”. A given has its unit alone."""
    return _marked(_terms(cell), bool(cell.remark))


def of_column(form: Form, column: Column) -> str:
    """Goes by the first cell that is asked; those that differ from it have a note."""
    cells = _cells(form, column)
    terms = _column_terms(column, cells)
    return _marked(terms, any(cell.remark or _differs(cell, terms) for cell in cells))


def symbol_of(named: Column | Cell) -> str:
    """Empty where it would only repeat the label, as in “Coordinate x”."""
    label, symbol = str(named.label), str(named.symbol)
    return "" if f" {label}".endswith(f" {symbol}") or named.quantity.notation is Notation.QUADRANT else symbol


def notes(form: Form) -> list[str]:
    """The lines under a table, for every heading with a `NOTE_MARK`."""
    lines = [f"{NOTE_MARK} {line}" for line in _listed(_noted(form))]
    coarse = (box.cell.quantity for line in form.lines for box in line.boxes if box and not box.cell.given)
    if quantity := next((each for each in coarse if each.coarser), None):
        step = show_step(quantity.coarser, quantity)
        lines.append(str(_("If you round to {step}, do so throughout the table.", step=step)))
    return lines


def of_working(sheet: Sheet, asked: Collection[str] | None) -> list[str]:
    """The remarks of the cells that the form leaves out, where an asked value is computed from them."""
    if asked is None:
        return []
    needed = {cell for cell in sheet.computed if cell.id in asked}
    for cell in reversed(sheet.computed):
        if cell in needed:
            needed.update(cell.rules[0].inputs)
    working = [cell for cell in sheet.computed if cell in needed and cell.id not in asked]
    return [
        f"{table.title}. {line}"
        for table in sheet.tables
        for line in _listed((cell, str(cell.remark)) for cell in working if cell.table is table)
    ]


def _listed(noted: Iterable[tuple[Cell, str]]) -> list[str]:
    """One line for all the cells of which the same is said."""
    names: dict[str, dict[str, None]] = {}
    for cell, words in noted:
        names.setdefault(words, {})[_named(cell)] = None
    return [f"{'; '.join(named)}: {words}." for words, named in names.items() if words]


def _noted(form: Form) -> Iterator[tuple[Cell, str]]:
    for column in form.columns:
        cells = _cells(form, column)
        terms = _column_terms(column, cells)
        for cell in cells:
            yield cell, "; ".join(filter(None, (_terms(cell) if _differs(cell, terms) else "", str(cell.remark))))
    yield from ((cell, str(cell.remark)) for cell in form.singles)


def _cells(form: Form, column: Column) -> list[Cell]:
    boxes = (line.boxes[form.columns.index(column)] for line in form.lines)
    return [box.cell for box in boxes if box and not box.echo]


def _column_terms(column: Column, cells: list[Cell]) -> str:
    unit = show_unit(column.quantity)
    return next((_terms(cell) for cell in cells if not cell.given and show_unit(cell.quantity) == unit), unit)


def _differs(cell: Cell, terms: str) -> bool:
    return not cell.given and _terms(cell) != terms


def _terms(cell: Cell) -> str:
    quantity = cell.quantity
    if cell.given:
        return show_unit(quantity)
    if quantity.notation is Notation.QUADRANT:
        return ", ".join(map(str, QUADRANT_NAMES.values()))
    if quantity.options:
        return " / ".join(show_options(quantity))
    if quantity == COUNT:
        return str(_("a whole number"))
    precision = _("to {step}", step=show_step(quantity.resolution, quantity))
    if coarsest := max([*cell.coarse, quantity.coarser]):
        precision = _("{precision} (or to {step})", precision=precision, step=show_step(coarsest, quantity))
    unit = show_unit(quantity)
    if quantity.notation is Notation.SMALL_ANGLE:  # its mark alone is too small to notice
        unit = str(_("in seconds") if quantity.has_seconds else _("in minutes"))
    return ", ".join(filter(None, (unit, str(precision), str(_("either sign")) if cell.either_sign else "")))


def _named(cell: Cell) -> str:
    return f"{cell.label} ({symbol})" if (symbol := symbol_of(cell)) else str(cell.label)


def _marked(terms: str, has_note: bool) -> str:
    return f"{terms}{NOTE_MARK}" if has_note else terms
