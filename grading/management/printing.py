"""Tables for a terminal."""

from collections.abc import Iterator, Sequence

from variants.sheet import Sheet
from variants.sheet.forms import forms
from variants.sheet.notation import show, show_unit


def aligned(rows: Sequence[Sequence[str]], left: int = 1) -> str:
    """The first `left` columns are flush left, and the rest flush right like numbers."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join(
        "  ".join(
            text.ljust(width) if index < left else text.rjust(width)
            for index, (text, width) in enumerate(zip(row, widths, strict=True))
        ).rstrip()
        for row in rows
    )


def solved_tables(sheet: Sheet) -> Iterator[str]:
    for form in forms(sheet):
        yield f"\n{form.table.number}. {form.table.title} [{form.table.key}]"
        if form.lines:
            heading = [str(form.table.row_heading), *(str(c.symbol or c.label) for c in form.columns)]
            units = ["", *(show_unit(column.quantity) for column in form.columns)]
            body = [[str(line.label), *(b.cell.text if b else "" for b in line.boxes)] for line in form.lines]
            yield aligned([heading, units, *body])
        if form.singles:
            singles = [
                [str(c.label), str(c.symbol), show(c.value, c.quantity), show_unit(c.quantity)] for c in form.singles
            ]
            yield aligned(singles, left=2)
