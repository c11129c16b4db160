"""A sheet as the lines that a person sees in it."""

import re
from contextlib import suppress

from grading.files import Page, Raw, open_text
from translations import UserError

Row = dict[int, Raw]

LONGEST_CELL = 300


def rows_of(page: Page) -> dict[int, Row]:
    """By line and column, in order. A cell merged down several lines is in each of them."""
    rows: dict[int, Row] = {}
    for (line, column), raw in sorted(_split(page).items()):
        rows.setdefault(line, {})[column] = raw._replace(text=raw.text[:LONGEST_CELL])
    ends = {(lines.start, columns.start): lines.stop for lines, columns in page.merged if len(lines) > 1}
    carried: dict[int, tuple[Raw, int]] = {}
    for line, row in rows.items() if ends else ():
        carried = {column: each for column, each in carried.items() if line < each[1]}
        rows[line] = dict(sorted(({column: raw for column, (raw, _end) in carried.items()} | row).items()))
        carried |= {column: (raw, ends[line, column]) for column, raw in row.items() if (line, column) in ends}
    return rows


def text_of(row: Row) -> str:
    return " ".join(" ".join(raw.text for raw in row.values()).split())


def _split(page: Page) -> dict[tuple[int, int], Raw]:
    """A CSV that was opened with another separator, and saved, has each line in one cell."""
    lines = {line: " ".join(raw.text.split("\n")) for (line, _column), raw in page.cells.items()}
    is_one_column = len({column for _line, column in page.cells}) == 1
    if is_one_column and sum(bool(re.search(r"[;\t]|,\S", text)) for text in lines.values()) > len(lines) / 2:
        with suppress(UserError):
            return open_text("\n".join(lines.get(line, "") for line in range(1, max(lines) + 1))).pages[0].cells
    return page.cells
