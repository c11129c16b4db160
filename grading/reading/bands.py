"""The headings of a student's own tables: where they stand, and which columns each one covers."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from grading.files import Raw
from grading.reading.grid import LONGEST_HEADING, Grid, is_numeric, is_sign
from grading.reading.terms import POINT, Terms, terms

_DEEPEST = 5  # rows of headings
_WIDEST = 4  # cells to a value: a sign, degrees, minutes and seconds
_SIGN_HEADING = re.compile(r"[-−–+±/\s]+|зн(ак|\.)?|sign", re.IGNORECASE)
_PART_HEADING = re.compile(
    r"""([°º˚0oо'′’"″”\s,]+|гр(ад\w*)?|мин\w*|хв\w*|сек\w*|deg\w*|min\w*|sec\w*)\.?""", re.IGNORECASE
)


@dataclass(eq=False)
class Field:
    """The columns that hold one value."""

    columns: list[int]
    heading: Terms  # with the headings that span it from the left
    own: Terms
    minus: int | None = None  # in a journal with a “+” and a “−” column, the second


@dataclass(eq=False)
class Band:
    top: int
    end: int  # the row after the headings
    title: Terms
    fields: list[Field] = field(default_factory=list)
    body: list[int] = field(default_factory=list)


def find_bands(grid: Grid, rows: list[int], vocabulary: Collection[str]) -> Iterator[Band]:
    """`vocabulary` is the terms of the assignment's columns."""
    starts, index = [], 0
    while index < len(rows):
        first = index
        index += 1
        if _opens_band(grid.rows[rows[first]], vocabulary):
            left = min(grid.rows[rows[first]])
            while index < min(len(rows), first + _DEEPEST) and _goes_on(grid.rows[rows[index]], left):
                index += 1
            starts.append((first, index))
    for (first, after), (following, _after) in zip(starts, [*starts[1:], (len(rows), 0)], strict=False):
        body = [row for row in rows[after:following] if not _numbers_the_columns(grid.rows[row])]
        above = [grid.rows[row] for row in rows[max(first - 2, 0) : first]]
        title = " ".join(text for cells in above if len(texts := _words(cells)) == len(cells) for text in texts)
        if body:
            headings = [grid.rows[row] for row in rows[first:after]]
            fields = _fields(headings, [grid.rows[row] for row in body])
            yield Band(rows[first], rows[after - 1] + 1, terms(title or grid.name), fields, body)


def _words(cells: dict[int, Raw]) -> list[str]:
    return [raw.text[:LONGEST_HEADING] for raw in cells.values() if not is_numeric(raw) and not is_sign(raw)]


def _has_values(cells: dict[int, Raw]) -> bool:
    """A heading such as `2S` or `0°` among many is no value."""
    return sum(map(is_numeric, cells.values())) * 5 > len(cells)


def _opens_band(cells: dict[int, Raw], vocabulary: Collection[str]) -> bool:
    if len(cells) < 2 or _has_values(cells):
        return False
    words = [text for text in _words(cells) if not re.search(r"=\s*[-+−–]?\s*\d[^a-z]*$", text)]
    known = sum(any(term == POINT or term in vocabulary for term in terms(text)) for text in words)
    unrelated = sum(len(text) > 3 and not re.search(r"\d", text) for text in words)
    return known >= 2 or unrelated >= 3


def _goes_on(cells: dict[int, Raw], left: int) -> bool:
    """The lower rows of a heading leave the column of row labels empty, or have a word in it."""
    label = cells.get(left)
    if label and (len(cells) == 1 or is_numeric(label) or POINT not in terms(label.text[:LONGEST_HEADING])):
        return False
    return not any(is_numeric(raw) and not _PART_HEADING.fullmatch(raw.text) for raw in cells.values())


def _numbers_the_columns(cells: dict[int, Raw]) -> bool:
    texts = [raw.text for raw in cells.values()]
    if len(texts) < 3 or not all(text.isdecimal() and len(text) < 3 for text in texts):
        return False
    return list(map(int, texts)) == list(range(int(texts[0]), int(texts[0]) + len(texts)))


def _fields(headings: list[dict[int, Raw]], body: list[dict[int, Raw]]) -> list[Field]:
    values: dict[int, list[Raw]] = {}
    for cells in body:
        for column, raw in cells.items():
            values.setdefault(column, []).append(raw)
    headed = {column for cells in headings for column in cells}
    fields: list[Field] = []
    stack = [""] * len(headings)
    sign, plus = None, False
    for column in range(min(headed), max(headed) + _WIDEST):
        texts = [cells[column].text[:LONGEST_HEADING] if column in cells else "" for cells in headings]
        marks = [text for text in texts if _SIGN_HEADING.fullmatch(text) or _PART_HEADING.fullmatch(text)]
        words = ["" if text in marks else text for text in texts]
        if any(words):
            # A heading spans to the right until another begins on its row or above it.
            level = next(level for level, text in enumerate(words) if text)
            stack = stack[:level] + words[level:]
        elif marks and fields and fields[-1].own != fields[-1].heading and _begins_angle(marks) and not sign:
            # Under “Bearing”, the column “name” does not span the degrees beside it.
            deepest = max(level for level, text in enumerate(stack) if text)
            if texts[deepest]:
                stack[deepest] = ""
                words = stack
        here = values.get(column, [])
        only_signs = sum(map(is_sign, here)) * 2 > len(here) and not any(map(is_numeric, here[:3]))
        is_sign_headed = any(_SIGN_HEADING.fullmatch(mark) for mark in marks)
        begins = any(words) or not fields
        if not begins and plus and marks and marks[-1] in "-−–":
            fields[-1].minus = column
        elif not any(words) and (only_signs or (is_sign_headed and not here)):
            sign = column
            continue
        elif begins:
            fields.append(Field([sign, column] if sign else [column], terms("\n".join(stack)), terms("\n".join(words))))
        elif _takes_more(fields[-1], column, marks, here):
            fields[-1].columns += [sign, column] if sign else [column]
        sign, plus = None, "+" in marks
    return fields


def _begins_angle(marks: list[str]) -> bool:
    return marks[-1][0].lower() in "°º˚0oогd"


def _takes_more(last: Field, column: int, marks: list[str], here: list[Raw]) -> bool:
    adjacent = column - last.columns[-1] <= (2 if marks else 1)
    return adjacent and len(last.columns) <= _WIDEST and bool(marks or any(map(is_numeric, here)))
