"""Spreadsheets that students lay out for themselves, made at random from any sheet."""

import math
from dataclasses import dataclass
from io import BytesIO

from openpyxl import Workbook

from computations import angles
from translations import speaking
from variants.sheet.notation import show
from variants.sheet.quantities import Notation
from variants.sheet.tables import FOOTER_LINES


@dataclass
class Habits:
    """How one student writes."""

    language: str = "ru"
    words: str = "both"  # headings and names: label, symbol, both or none
    angles: str = "text"  # text, cells, degrees, radians or packed
    signs_apart: bool = False
    corrections: str = "column"  # column, above or inside
    last_digits: bool = False  # of corrections
    metres: bool = False  # for millimetres
    compact: bool = False  # a side on the row of its first point
    turned: bool = False
    shuffled: bool = False
    givens: bool = True
    labels: bool = True
    page_break: bool = False
    names: str = "beside"  # of single values: beside, above or inside

    @classmethod
    def drawn(cls, random, **fixed):
        choices = {
            "language": ["ru", "uk", "en"],
            "words": ["label", "symbol", "both"],
            "angles": ["text", "text", "cells", "cells", "degrees", "radians", "packed"],
            "corrections": ["column", "column", "above", "inside"],
            "names": ["beside", "above", "inside"],
        }
        chances = {"signs_apart": 0.2, "last_digits": 0.4, "metres": 0.3, "compact": 0.5, "turned": 0.2}
        chances |= {"shuffled": 0.3, "givens": 0.8, "labels": 0.8, "page_break": 0.2}
        habits = {name: random.choice(options) for name, options in choices.items()}
        return cls(**habits | {name: random.random() < chance for name, chance in chances.items()} | fixed)


def laid_out(sheet, written, habits, random):
    """The tables in any order, under and beside one another, on up to three sheets."""
    values = {key: value for key, value in sheet.values.items() if sheet[key].given and habits.givens} | written
    pages = [{} for _page in range(random.randint(1, 3))]
    with speaking(habits.language):
        blocks = [_block(table, values, habits, random) for table in sheet.tables]
    for block in random.sample(blocks, len(blocks)):
        page = random.choice(pages)
        top, left = random.randint(1, 3), random.randint(1, 3)
        if random.random() < 0.3 and max((column for _row, column in page), default=0) < 60:
            left += max((column for _row, column in page), default=0) + 1
        else:
            top += max((row for row, _column in page), default=0) + 1
        page |= {(top + row, left + column): value for (row, column), value in block.items()}
    return book_with(*pages)


def book_with(*pages):
    book, file = Workbook(), BytesIO()
    for number, cells in enumerate(pages):
        page = book.create_sheet() if number else book.active
        for (row, column), value in cells.items():
            page.cell(row, column, value)
    book.save(file)
    return file.getvalue()


def _block(table, values, habits, random):
    columns = [column for column in table.columns.values() if any(cell.id in values for cell in column.values())]
    mended = {} if habits.corrections == "column" else {c: mend for c, mend in _mended(table).items() if c in columns}
    columns = [column for column in columns if column not in mended.values()]
    if habits.shuffled:
        random.shuffle(columns)
    rows, bottom = _rows(table, habits, spacing=2 if mended and habits.corrections == "above" else 1)
    cells, left = {}, 1
    for column in columns:
        own = {(0, 0): _name(column, habits)}
        for name, cell in (column.echoes | column.cells).items():
            parts = _parts(cell, values, habits)
            own |= {(rows[name], part): value for part, value in enumerate(parts)}
            if column in mended and name in mended[column].cells and parts:
                last, [mend] = len(parts) - 1, _parts(mended[column][name], values, habits, whole=True)
                if habits.corrections == "above":
                    own[rows[name] - 1, last] = mend
                else:
                    own[rows[name], last] = f"{mend}\n{parts[last]}"
        for (line, key), cell in table.footer.items():
            if key == column.key:
                row = bottom + FOOTER_LINES.index(line)
                own |= {(row, part): value for part, value in enumerate(_parts(cell, values, habits))}
                cells[row, 0] = str(line) if habits.words != "none" else None
        if habits.page_break and bottom > 12:
            own[bottom // 2, 0] = own[0, 0]
        cells |= {(row, left + part): value for (row, part), value in own.items()}
        left += max(part for _row, part in own) + 1
    if habits.labels and columns:
        cells |= {(row, 0): table.row_label(name) for name, row in reversed(rows.items())}
    if habits.turned:
        cells = {(column, row): value for (row, column), value in cells.items()}
    row = max((row for row, _column in cells), default=0) + 2
    keys = {column.key for column in columns}
    for cell in [*table.singles, *(cell for (_line, key), cell in table.footer.items() if key not in keys)]:
        name, parts = _name(cell, habits), _parts(cell, values, habits, whole=habits.names == "inside")
        if name and parts and habits.names == "inside":
            cells[row, 0] = f"{name} = {parts[0]}"
        elif parts:
            cells[row, 0] = name
            row += habits.names == "above"
            cells |= {(row, part + (habits.names != "above")): value for part, value in enumerate(parts)}
        row += 1
    return {place: value for place, value in cells.items() if value is not None}


def _rows(table, habits, spacing):
    """Where each row of the table stands, and the first line under them."""
    rows, row, filled = {}, 1, set()
    for name in table.rows:
        keys = {column.key for column in table.columns.values() if column.get(name)}
        if not (habits.compact and rows and filled.isdisjoint(keys)):
            row, filled = row + spacing, set()
        rows[name] = row
        filled |= keys
    if habits.page_break and row > 9:
        middle = (row + 4) // 2
        return {name: place + 3 * (place >= middle - 1) for name, place in rows.items()}, row + 4
    return rows, row + 1


def _mended(table):
    """The column that each column of corrections is added to."""
    found = {}
    for cell in (cell for column in table.columns.values() for cell in column.values() if cell.rules):
        inputs = cell.rules[0].inputs
        if len(inputs) == 2 and inputs[1].share and inputs[0].table is table and table.columns[inputs[0].column]:
            found[table.columns[inputs[0].column]] = table.columns[inputs[1].column]
    return found


def _name(named, habits):
    label, symbol = str(named.label), str(named.symbol).replace("_", "")
    return {"label": label, "symbol": symbol or label, "both": f"{label} {symbol}", "none": None}[habits.words]


def _parts(cell, values, habits, whole=False):
    """A value as the cells that it is written in."""
    if cell.id not in values:
        return []
    value, quantity = values[cell.id], cell.quantity
    if cell.share and habits.last_digits:
        return [round(value / quantity.resolution, 6)]
    if quantity.notation is Notation.ANGLE and habits.angles != "text" and not whole:
        if habits.angles == "cells":
            degrees, minutes, seconds = angles.split(abs(value), quantity.resolution)
            parts = (
                [degrees, minutes, round(seconds, 3)]
                if quantity.has_seconds
                else [degrees, round(minutes + seconds / 60, 3)]
            )
            return ["−" if value < 0 else "+", *parts] if quantity.plus else parts
        return [{"degrees": float, "radians": math.radians, "packed": angles.packed}[habits.angles](value)]
    if quantity.notation is not Notation.NUMBER:
        return [show(value, quantity)]
    value = round(value / 1000 if habits.metres and quantity.unit == "mm" else value, 9)
    if habits.signs_apart and quantity.plus and not (whole or cell.share):
        return ["−" if value < 0 else "+", abs(value)]
    return [value]
