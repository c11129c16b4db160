"""What a value that stands alone is called: in its own cell, before it in the row, over it or after it."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from grading.reading.grid import LONGEST_HEADING, is_sign
from grading.reading.own.planes import Place, Plane, is_statement, is_value, is_word, pieces
from grading.reading.own.terms import Terms, terms

_REACH = 7  # columns from a name to its value
_OPERATOR = re.compile(r"[-−–+×·*/:)=]")


class Named(NamedTuple):
    plane: Plane
    row: int
    column: int
    piece: int
    called: tuple[Terms, ...]


def named_values(plane: Plane) -> Iterator[Named]:
    for row, line in plane.rows.items():
        before: list[str] = []
        since = 0
        for column, raw in line.items():
            if is_statement(raw):
                for piece, part in enumerate(pieces(raw)):
                    name = re.split("[=≈]" if re.search("[=≈]", part.text) else ":", part.text)[0]
                    names = _names([*before[-1:], name] if column - since < 3 else [name])
                    yield Named(plane, row, column, piece, names)
                before = []
            elif is_value(raw):
                if before and "=" in before[0] and _is_an_operand(plane, row, column):
                    since = column
                    continue
                names = _names(before[-2:]) if before and column - since <= _REACH else _after(plane, row, column)
                if names := names + _above(plane, row, column):
                    yield Named(plane, row, column, 0, names)
                # “fx, fy =” names two values.
                listed = before[-1].rstrip("= ").split(", ") if before else []
                before, since = (
                    (listed[1:2], column) if len(listed) == 2 and len(listed[0]) < 5 and terms(listed[1]) else ([], 0)
                )
            elif not is_sign(raw) and terms(text := raw.text[:LONGEST_HEADING]):
                before, since = [*before, text] if column - since <= _REACH else [text], column


def _is_an_operand(plane: Plane, row: int, column: int) -> bool:
    """A formula may be spread over the row, and its name is then that of the result at the end."""
    after = plane.cells.get((row, column + 1))
    return bool(after and (row, column + 2) in plane.cells and not is_value(after) and _OPERATOR.match(after.text))


def _above(plane: Plane, row: int, column: int) -> tuple[Terms, ...]:
    """Unless it heads a column of values."""
    return _beside(plane, (row - 1, column), unless=(row + 1, column))


def _after(plane: Plane, row: int, column: int) -> tuple[Terms, ...]:
    """Unless it names the next value."""
    return _beside(plane, (row, column + 1), unless=(row, column + 2))


def _beside(plane: Plane, place: Place, unless: Place) -> tuple[Terms, ...]:
    word, other = plane.cells.get(place), plane.cells.get(unless)
    is_name = word and is_word(word) and not is_statement(word) and not (other and is_value(other))
    return _names([word.text[:LONGEST_HEADING]]) if word and is_name else ()


def _names(texts: list[str]) -> tuple[Terms, ...]:
    """A name and a symbol may be given together, and each may do alone."""
    parts = [
        part
        for text in texts
        for part in (text, *re.split(r", ", text)[:1], *text.split()[-1:])
        if part == text or len(part) < 6
    ]
    names = [terms("\n".join(texts)), *map(terms, parts if len(texts) > 1 or "," in "".join(texts) else texts)]
    return tuple(dict.fromkeys(filter(None, names)))
