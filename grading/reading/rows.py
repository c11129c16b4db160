"""The rows of a student's own table: which point or side each one is."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from statistics import median_low

from grading.files import Holds, Raw
from grading.reading.bands import Field
from grading.reading.grid import Grid, key
from grading.reading.terms import PICKET, POINT, terms
from translations import LANGUAGES, Text, speaking
from variants.sheet import Table
from variants.sheet.tables import FOOTER_LINES

_PREFIX = re.compile(r"(^|-)(?:п[/.]?п\.?|т\.|точка|ст\.?|станция|станція|no|st\.|station|point)(?=\w)")
_TWINS = str.maketrans("асеорхукмт", "aceopxykmt")
_ROMAN = {name: str(number) for number, name in enumerate(["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"], 1)}

_LABEL_TERMS = {POINT, PICKET} | terms("сторона сторони side линия лінія line станция станції станція station ст п")


@dataclass(frozen=True)
class Window:
    """The rows where a value may stand: its labelled row, and the unlabelled ones beside it."""

    own: int | None
    rows: list[int]


Windows = dict[str, list[Window]]  # by the name of the row


def label_key(text: str) -> str:
    text = _PREFIX.sub(r"\1", key(text))
    text = re.sub(r"^[лп](?=\d)", lambda side: "l" if side[0] == "л" else "r", text)  # of a cross-section
    return re.sub("рп|реп\\.?|репер|bm", "rp", text.replace("пк", "pk")).translate(_TWINS)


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
    return names


def footer_line(text: str) -> Text | None:
    """“Theoretical sum” has the terms of two lines, and the later one is meant. `Σβ = 720°` names no line."""
    found = frozenset() if re.search(r"=.*\d", text[:60]) else terms(text[:60])
    kinds = zip(("sum", "theory", "misclosure", "limit", "control"), FOOTER_LINES, strict=True)
    return next((line for term, line in reversed(list(kinds)) if term in found), None)


class Rows:
    """The labelled rows of a body, as rows of one table. Points, sides and stations may each have a column."""

    def __init__(self, grid: Grid, body: list[int], labels: dict[Field, dict[int, str]], names: dict[str, str]) -> None:
        matches = {field: _named(field, body, column, names) for field, column in labels.items()}
        self.tracks: dict[Field, _Track] = {}
        self.names: set[str] = set()
        # A column that only repeats names, as that of stations does in a journal of points, is no label.
        for field in sorted(matches, key=lambda field: -len(set(matches[field].values()))):
            named = matches[field]
            if named and self.names.isdisjoint(named.values()):
                foreign = [r for r in body if r not in named and _is_label(grid.rows[r].get(field.columns[0]))]
                self.tracks[field] = _Track(named, foreign, body[0] - 1, body[-1] + 1)
                self.names.update(named.values())
        self.footer: dict[Text, int] = {}
        for field, track in self.tracks.items():
            for row in track.foreign:
                if line := footer_line(grid.rows[row][field.columns[0]].text):
                    self.footer.setdefault(line, row)

    @property
    def are_mostly_known(self) -> bool:
        main = next(iter(self.tracks.values()))
        return len(main.named) >= len(main.foreign) - len(self.footer)

    def windows(self, downward: bool) -> Windows:
        """Where each name's values may be, if unlabelled rows go with the label above them, or else below."""
        found: Windows = {}
        for track in self.tracks.values():
            for name, window in track.labelled(downward):
                found.setdefault(name, []).append(window)
        for track in self.tracks.values():
            for name, window in track.sides(downward):
                found.setdefault(name, [window])
        return found


class _Track:
    """One column of labels. A `foreign` label is none of the table's, and its row belongs to no other."""

    def __init__(self, named: dict[int, str], foreign: list[int], above: int, beneath: int) -> None:
        self.named, self.foreign = named, foreign
        stops = sorted([*named, *foreign])
        self.step = median_low([after - before for before, after in pairwise(named)] or [1])
        self.before = dict(zip(stops, [above, *stops], strict=False))
        self.after = dict(zip(stops, [*stops[1:], beneath], strict=False))
        self.outside = {above, *foreign}

    def labelled(self, downward: bool) -> Iterator[tuple[str, Window]]:
        for row, name in self.named.items():
            before, after = self.before[row], self.after[row]
            end = after if after in self.named else min(after, row + self.step)
            start = before if before in self.named else max(before, row - max(self.step, 2))
            yield name, Window(row, list(range(row, end) if downward else range(start + 1, row + 1)))

    def sides(self, downward: bool) -> Iterator[tuple[str, Window]]:
        """A side with no label lies between its points. An asterisk is an outer point that is not listed."""
        points = [(row, name) for row, name in self.named.items() if "-" not in name]
        gaps = [(f"{back}-{fore}", start, end) for (start, back), (end, fore) in pairwise(points)]
        if points:
            (top, first), (bottom, last) = points[0], points[-1]
            gaps.append((f"*-{first}", max(top - self.step, self.before[top]), top))
            gaps.append((f"{last}-*", bottom, min(bottom + self.step, self.after[bottom])))
        for name, start, end in gaps:
            rows = range(start, end) if downward else range(start + 1, end + 1)
            yield name, Window(None, [row for row in rows if row not in self.outside])


def windows_of(windows: Windows, name: str) -> list[Window]:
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


def _named(field: Field, body: list[int], labels: dict[int, str], names: dict[str, str]) -> dict[int, str]:
    """Under “Picket”, 3 is PK3, although the table has a station 3 too."""
    prefix = "pk" if PICKET in field.own else ""
    found = ((row, names.get(prefix + labels[row]) or names.get(labels[row])) for row in body if row in labels)
    return {row: name for row, name in found if name}


def _is_label(raw: Raw | None) -> bool:
    """A spreadsheet turns the side 1-6 into a date; it is then found between its points."""
    return raw is not None and raw.holds is not Holds.DATE
