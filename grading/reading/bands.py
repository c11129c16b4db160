"""The headings of a student's own tables: where they stand, and which columns each one covers."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field

from grading.files import Raw
from grading.reading.grid import LONGEST_HEADING, Grid, is_numeric, is_sign
from grading.reading.terms import POINT, QUADRANT, Terms, terms

_DEEPEST = 5  # rows of headings
_LONGEST_LONE_HEADING = 20  # alone in its row, a longer text is a subtitle
_WIDEST = 4  # cells to a value: a sign, degrees, minutes and seconds
_STATEMENT = re.compile(r"=\s*[-+−–±]?\s*\d[^a-z]*$|^Σ.*=")  # such as fx = 0,12 м, which heads nothing
_MARK = re.compile(
    r"""([-−–+±/\s]+|зн(ак)?|sign|[°º˚0'′’"″”\s,]+|гр(ад\w*)?|мин(ут\w*)?|хв(ил\w*)?|сек(унд\w*)?"""
    r"""|deg(rees)?|min(utes)?|sec(onds)?)\.?""",
    re.IGNORECASE,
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
            yield Band(rows[first], terms(title or grid.name), fields, body)


def _words(cells: dict[int, Raw]) -> list[str]:
    return [raw.text[:LONGEST_HEADING] for raw in cells.values() if not is_numeric(raw) and not is_sign(raw)]


def _has_values(cells: dict[int, Raw]) -> bool:
    """A heading such as `2S` or `0°` among many is no value."""
    return sum(map(is_numeric, cells.values())) * 5 > len(cells)


def _opens_band(cells: dict[int, Raw], vocabulary: Collection[str]) -> bool:
    if len(cells) < 2 or _has_values(cells):
        return False
    words = [text for text in _words(cells) if not _STATEMENT.search(text)]
    known = sum(any(term == POINT or term in vocabulary for term in terms(text)) for text in words)
    unrelated = sum(len(text) > 3 and not re.search(r"\d", text) for text in set(words))
    return known >= 2 or unrelated >= 3


def _goes_on(cells: dict[int, Raw], left: int) -> bool:
    """The lower rows of a heading leave the column of row labels empty, or have a word in it."""
    label = cells.get(left)
    if len(cells) == 1 and len(next(iter(cells.values())).text) > _LONGEST_LONE_HEADING:
        return False
    if label and (len(cells) == 1 or is_numeric(label) or POINT not in terms(label.text[:LONGEST_HEADING])):
        return False
    return not any(is_numeric(raw) and not _MARK.fullmatch(raw.text) for raw in cells.values())


def _numbers_the_columns(cells: dict[int, Raw]) -> bool:
    texts = [raw.text for raw in cells.values()]
    if len(texts) < 3 or not all(text.isdecimal() and len(text) < 3 for text in texts):
        return False
    return list(map(int, texts)) == list(range(int(texts[0]), int(texts[0]) + len(texts)))


@dataclass
class _Strip:
    """One column of the page, from its headings down."""

    column: int
    words: list[str]  # by row of the headings
    marks: list[str]  # headings such as ± and °
    values: list[Raw]

    @property
    def level(self) -> int:
        """The row of its topmost word; past the last row if it has none."""
        return next((level for level, text in enumerate(self.words) if text), len(self.words))

    @property
    def holds_signs(self) -> bool:
        signs = sum(map(is_sign, self.values))
        return signs > sum(map(is_numeric, self.values)) and not {"+", "-", "−", "–"} & set(self.marks)


def _fields(headings: list[dict[int, Raw]], body: list[dict[int, Raw]]) -> list[Field]:
    strips = _strips(headings, body)
    fields: list[Field] = []
    stack = [""] * len(headings)
    sign: _Strip | None = None
    for before, strip, following in zip([strips[0], *strips], strips, strips[1:], strict=False):
        own = strip.words
        if any(own):
            # A heading spans to the right until another begins on its row or above it.
            stack = stack[: strip.level] + own[strip.level :]
        elif strip.marks and QUADRANT in terms("\n".join(before.words[1:])):
            # Under “Bearing”, the column “name” does not span the degrees beside it.
            own = stack = [stack[0], *[""] * (len(stack) - 1)]
        if strip.holds_signs and (following.level > strip.level or not any(own)):
            sign = strip
            continue
        columns = [sign.column, strip.column] if sign else [strip.column]
        own = own if any(own) or not sign else sign.words
        if any(own) or not fields:
            fields.append(Field(columns, terms("\n".join(stack)), terms("\n".join(own))))
        elif before.marks[-1:] == ["+"] and strip.marks and strip.marks[-1] in "-−–":
            fields[-1].minus = strip.column
        elif columns[0] == fields[-1].columns[-1] + 1 and (strip.marks or any(map(is_numeric, strip.values))):
            fields[-1].columns = [*fields[-1].columns, *columns][:_WIDEST]
        sign = None
    return fields


def _strips(headings: list[dict[int, Raw]], body: list[dict[int, Raw]]) -> list[_Strip]:
    headed = {column for cells in headings for column in cells}
    strips = {}
    # The row labels may stand under an empty corner.
    first = min(min(headed), max(min(headed) - 1, min(min(cells) for cells in body)))
    for column in range(first, max(headed) + _WIDEST + 1):
        texts = [cells[column].text[:LONGEST_HEADING] if column in cells else "" for cells in headings]
        marks = [text for text in texts if _MARK.fullmatch(text)]
        strips[column] = _Strip(column, ["" if text in marks else text for text in texts], marks, [])
    for cells in body:
        for column in cells.keys() & strips.keys():
            strips[column].values.append(cells[column])
    return list(strips.values())
