"""The rows of a student's own table: which point or side each one is."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from statistics import median_low

from grading.files import Holds, Raw
from grading.reading.bands import Field
from grading.reading.grid import Grid, key
from grading.reading.terms import POINT, terms
from translations import LANGUAGES, Text, speaking
from variants.sheet import Table
from variants.sheet.tables import FOOTER_LINES

_PREFIX = re.compile(r"(^|-)(?:п[/.]?п\.?|т\.|точка|ст\.?|станция|станція|no|st\.|station|point)(?=\w)")
_TWINS = str.maketrans("асеорхукмт", "aceopxykmt")
_ROMAN = {name: str(number) for number, name in enumerate(["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"], 1)}


@dataclass(frozen=True)
class Window:
    """The rows where a value may stand: its labelled row, and the unlabelled ones beside it."""

    own: int | None
    rows: list[int]


def label_key(text: str) -> str:
    text = _PREFIX.sub(r"\1", key(text))
    return re.sub("рп|реп\\.?|репер|bm", "rp", text.replace("пк", "pk")).translate(_TWINS)


def row_names(table: Table) -> dict[str, str]:
    """The rows by every name they go by. The ends of a side are rows too, as a form may list only points."""
    ends = [end for row in table.rows if row not in table.labels for end in row.split("-")]
    rows = list(dict.fromkeys([*ends, *table.rows]))
    names = {roman: number for roman, number in _ROMAN.items() if number in rows}
    names |= {label_key(row): row for row in rows}
    for language in LANGUAGES:
        with speaking(language):
            names |= {label_key(table.row_label(row)): row for row in rows}
    return names


def footer_line(text: str) -> Text | None:
    """“Theoretical sum” has the terms of two lines, and the later one is meant."""
    found = terms(text[:60])
    kinds = zip(("sum", "theory", "misclosure", "limit", "control"), FOOTER_LINES, strict=True)
    return next((line for term, line in reversed(list(kinds)) if term in found), None)


class Rows:
    """The labelled rows of a body, as rows of one table."""

    def __init__(self, grid: Grid, body: list[int], labels: dict[Field, dict[int, str]], names: dict[str, str]) -> None:
        self.body = body
        self.fields: list[Field] = []
        self.named: dict[int, str] = {}
        matches = {
            field: {row: names[label] for row in body if (label := column.get(row, "")) in names}
            for field, column in labels.items()
        }
        # Points and sides may each have a column. One that repeats names, such as the station, is no label.
        for field in sorted(matches, key=lambda field: -len(set(matches[field].values()))):
            found = matches[field]
            if found and set(found.values()).isdisjoint(self.named.values()):
                self.fields.append(field)
                self.named = found | self.named
        self.named = dict(sorted(self.named.items()))
        first = self.fields[0].columns[0] if self.fields else 0
        self.foreign = [r for r in body if r not in self.named and _is_label(grid.rows[r].get(first))]
        self.footer: dict[Text, int] = {}
        for row in self.foreign:
            if line := footer_line(grid.rows[row][first].text):
                self.footer.setdefault(line, row)
        self._points = [(row, name) for row, name in self.named.items() if "-" not in name]

    def windows(self, downward: bool) -> dict[str, list[Window]]:
        """For each name, where its values may be, if unlabelled rows go with the label above them or else below."""
        stops = sorted([*self.named, *self.foreign])
        step = median_low([after - before for before, after in pairwise(self.named)] or [1])
        first, last = self.body[0] - 1, self.body[-1] + 1
        before = dict(zip(stops, [first, *stops], strict=False))
        after = dict(zip(stops, [*stops[1:], last], strict=False))
        found: dict[str, list[Window]] = {}
        for row, name in self.named.items():
            below = after[row] if after[row] in self.named else min(after[row], row + step)
            above = before[row] if before[row] in self.named else max(before[row], row - max(step, 2))
            rows = range(row, below) if downward else range(above + 1, row + 1)
            found.setdefault(name, []).append(Window(row, list(rows)))
        foreign = set(self.foreign)
        for name, start, end in self._gaps(step, before, after):
            rows = range(start, end) if downward else range(start + 1, end + 1)
            found.setdefault(name, [Window(None, [r for r in rows if first < r and r not in foreign])])
        return found

    def _gaps(self, step: int, before: dict[int, int], after: dict[int, int]) -> Iterator[tuple[str, int, int]]:
        """A side with no label lies between its points. An asterisk is an outer point that is not listed."""
        for (start, back), (end, fore) in pairwise(self._points):
            yield f"{back}-{fore}", start, end
        if self._points:
            (top, first), (bottom, last) = self._points[0], self._points[-1]
            yield f"*-{first}", max(top - step, before[top]), top
            yield f"{last}-*", bottom, min(bottom + step, after[bottom])


def windows_of(windows: dict[str, list[Window]], name: str) -> list[Window]:
    back, dash, fore = name.partition("-")
    outer = (windows.get(f"{back}-*") or windows.get(f"*-{fore}")) if dash else None
    return windows.get(name) or outer or []


def label_columns(grid: Grid, body: list[int], fields: list[Field]) -> dict[Field, dict[int, str]]:
    """The first column, and any other that is headed as a list of points, sides or stations."""
    return {
        field: {row: label_key(raw.text) for row in body if (raw := grid.rows[row].get(field.columns[0]))}
        for index, field in enumerate(fields)
        if not index or (field.own and field.own <= _LABEL_TERMS)
    }


def _is_label(raw: Raw | None) -> bool:
    """A spreadsheet turns the side 1-6 into a date; it is then found between its points."""
    return raw is not None and raw.holds is not Holds.DATE


_LABEL_TERMS = {POINT} | terms("сторона сторони side линия линии лінія line станция станции станція station ст п")
