"""The words around a value: the heading over it, the name beside it, and the labels of rows."""

import re
from collections import Counter
from collections.abc import Iterator

from grading.files import Raw
from grading.reading.grid import LONGEST_HEADING, is_sign, key
from grading.reading.own.lanes import Lane
from grading.reading.own.planes import Plane, is_statement, is_value, is_word, remembered
from grading.reading.own.strands import Strand
from grading.reading.own.terms import Terms, likeness, terms
from translations import LANGUAGES, Text, speaking
from variants.sheet import Table
from variants.sheet.tables import FOOTER_LINES

LIKE = 0.45  # the least likeness at which a heading speaks for a column

_DEEPEST = 5  # rows of headings
_HIGHEST = 40  # rows from a value up to its heading
_WIDEST = 8  # columns that one heading may span
_PREFIX = re.compile(r"(^|-)(?:п[/.]?п\.?|т\.|точка|ст\.?|станция|станція|no|st\.|station|point)(?=\w)")
_TWINS = str.maketrans("асеорхукмт", "aceopxykmt")
_ROMAN = {name: str(number) for number, name in enumerate(["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"], 1)}


def heading(lane: Lane, row: int) -> list[Terms]:
    """What the lane is called above `row`: by all its headings, and by the lower ones alone."""
    return _heading(lane.plane, min(lane.column, lane.minus or lane.column), row)


def likeness_to(strand: Strand, called: list[Terms]) -> float:
    """A lower heading counts for less, since the upper one may say “adjusted”."""
    fits = (likeness(part, name) * (0.8 if depth else 1) for depth, part in enumerate(called) for name in strand.names)
    return max(fits, default=0)


@remembered
def footer_line(plane: Plane, row: int, column: int) -> Text | None:
    """The line of sums or controls that a value stands on, by the nearest words before it."""
    words = [raw for place, raw in plane.rows.get(row, {}).items() if place < column and is_word(raw)]
    named = [terms(raw.text[:60]) for raw in reversed(words) if not is_statement(raw)]
    # “Theoretical sum” has the terms of two lines, and the later one is meant.
    kinds = list(zip(("sum", "theory", "misclosure", "limit", "control"), FOOTER_LINES, strict=True))[::-1]
    return next((line for found in named[:2] for term, line in kinds if term in found), None)


def label_key(text: str) -> str:
    text = _PREFIX.sub(r"\1", key(re.sub(r"\s+to\s+|→", "-", text[:40])))
    text = re.sub(r"^[лп](?=\d)", lambda side: "l" if side[0] == "л" else "r", text)  # of a cross-section
    return re.sub("репер|реп\\.?|рп|bm", "rp", text.replace("пк", "pk")).translate(_TWINS)


def row_names(table: Table) -> dict[str, str]:
    """The rows by every name they go by. The ends of a side are rows too, as a form may list only points."""
    ends = [end for row in table.rows if row not in table.labels for end in row.split("-")]
    rows = list(dict.fromkeys([*ends, *table.rows]))
    names = {roman: number for roman, number in _ROMAN.items() if number in rows}
    # A journal writes +22 for PK0+22, and x for its only turning point.
    for pattern in (r"\+\d+$", r"^x(?=\d)"):
        short = [(found[0], row) for row in rows if (found := re.search(pattern, row))]
        counts = Counter(name for name, _row in short)
        names |= {name: row for name, row in short if counts[name] == 1}
    names |= {label_key(row): row for row in rows}
    for language in LANGUAGES:
        with speaking(language):
            names |= {label_key(table.row_label(row)): row for row in rows}
    return {name.replace("-", ""): row for name, row in names.items() if not name[:1].isdecimal()} | names


@remembered
def _heading(plane: Plane, column: int, row: int) -> list[Terms]:
    texts, left = [], column - _WIDEST
    for depth, cells in enumerate(reversed(list(_heading_rows(plane, row, column)))):
        # A heading spans to the right until another begins on its row or above it.
        over = [place for place, raw in cells.items() if left <= place <= column and _is_heading(raw)]
        is_title = len(cells) == 1 and not depth and (not over or len(cells[over[-1]].text) > 24 or over[-1] < column)
        if over and not is_title:
            left = over[-1]
            texts.append(cells[left].text[:LONGEST_HEADING])
    found = (terms("\n".join(texts[depth:])) for depth in range(len(texts)))
    return list(dict.fromkeys(filter(None, found)))


def _heading_rows(plane: Plane, row: int, column: int) -> Iterator[dict[int, Raw]]:
    """From the lowest up. Only the neighbourhood counts, as another table may stand alongside."""
    found = 0
    for above in range(row - 1, max(row - _HIGHEST, 0), -1):
        line = plane.rows.get(above, {})
        cells = {place: line[place] for place in range(column - _WIDEST, column + _WIDEST) if place in line}
        words = [place for place, raw in cells.items() if _is_heading(raw)]
        is_over = column in words or (len(words) > 1 and words[0] < column)
        has_values = sum(is_value(raw) and len(raw.text) > 2 for raw in cells.values()) >= max(len(words), 1)
        if column in words or ((is_over or (found and cells)) and not has_values):
            yield cells
            found += 1
        elif found:
            return
        if found == _DEEPEST:
            return


def _is_heading(raw: Raw) -> bool:
    return not is_value(raw) and not is_sign(raw) and bool(terms(raw.text[:LONGEST_HEADING]))
