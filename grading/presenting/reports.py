"""A report as a person reads it: what to fix first, then the marked sheet."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from itertools import groupby

from grading.checking import Judgement, Mark, Verdict, mistakes, undisclosed
from grading.presenting.sheets import Paint, ShownTable, lay_out
from translations import Text, Words, in_context
from variants.sheet import Cell, Sheet, Table, Value
from variants.sheet.cells import NOTHING
from variants.sheet.forms import Box
from variants.sheet.notation import show, show_number
from variants.sheet.quantities import Notation

SIGNS = {
    Verdict.RIGHT: ("✓", in_context("cell", "Right")),
    Verdict.WRONG: ("✗", in_context("cell", "Wrong")),
    Verdict.CARRIED: ("↳", in_context("cell", "Follows from a wrong cell")),
    Verdict.UNREADABLE: ("?", in_context("cell", "Unreadable")),
    Verdict.MISSING: ("○", in_context("cell", "Blank")),
}


@dataclass(frozen=True)
class Item:
    """One cell that the report speaks of."""

    id: str
    name: str
    table: Words
    address: str | None
    typed: str
    read_as: str  # empty where it is just what was typed
    note: Text | None
    slip: Text | None
    formula: str
    number: int | None  # of its card
    spoiled: list[str]
    # Empty unless revealed.
    expected: str = ""
    difference: str = ""
    follows: str = ""


@dataclass(frozen=True)
class Card:
    """One mistake, with every cell that it was made in."""

    number: int
    slip: Text | None
    columns: list[list[Item]]
    spoiled: list[str]

    @property
    def items(self) -> list[Item]:
        return [item for column in self.columns for item in column]


@dataclass(frozen=True)
class Count:
    verdict: Verdict
    sign: str
    meaning: Text
    cells: int


@dataclass(frozen=True)
class ShownReport:
    counts: list[Count]
    wrong: list[Item]
    unreadable: list[Item]
    missing: list[tuple[Words, list[Item]]]  # by table
    interpreted: list[Item]  # not wrong, but read in a way worth saying
    forced: list[Item]
    accepted: list[Item]  # by the teacher
    tables: list[ShownTable]
    unlisted: bool = False  # some blank cells are not named, as that would give an answer away
    cards: list[Card] = field(default_factory=list)  # the wrong cells again, by mistake

    @property
    def flawless(self) -> bool:
        return all(count.verdict is Verdict.RIGHT for count in self.counts)


def present(
    sheet: Sheet, judgement: Judgement, *, reveal: bool, teacher: bool, accepted: Collection[str] = ()
) -> ShownReport:
    marked = _Marked(sheet, judgement, reveal)
    missing = sorted(marked.having(Verdict.MISSING), key=lambda cell: cell.table.number)
    counts = judgement.counts
    return ShownReport(
        counts=[Count(verdict, *SIGNS[verdict], counts[verdict]) for verdict in SIGNS if counts[verdict]],
        wrong=[marked.item(cell) for cell in marked.having(Verdict.WRONG)],
        unreadable=[marked.item(cell) for cell in marked.having(Verdict.UNREADABLE)],
        missing=[(t.title, list(map(marked.item, cells))) for t, cells in groupby(missing, lambda cell: cell.table)],
        interpreted=[marked.item(c) for c in marked.having(Verdict.RIGHT, Verdict.CARRIED) if marked.marks[c.id].note],
        forced=[marked.item(sheet[key]) for key, mark in marked.marks.items() if teacher and mark.forced],
        accepted=[marked.item(sheet[key]) for key in marked.marks if key in accepted],
        tables=lay_out(sheet, judgement.marks, marked.paint),
        unlisted=any(judgement.marks[key].verdict is Verdict.MISSING for key in marked.withheld),
        cards=[marked.card(number, cells) for number, cells in enumerate(marked.mistakes, 1)],
    )


class _Marked:
    def __init__(self, sheet: Sheet, judgement: Judgement, reveal: bool) -> None:
        self.sheet = sheet
        self.reveal = reveal
        self.withheld = set() if reveal else undisclosed(sheet, judgement.marks)
        # An old report may speak of cells that the definition has since dropped.
        self.marks = {
            key: mark for key, mark in judgement.marks.items() if key in sheet.cells and key not in self.withheld
        }
        self.mistakes = mistakes(sheet, self.marks)
        self.numbers = {cell.id: number for number, cells in enumerate(self.mistakes, 1) for cell in cells}
        self.spoiled: dict[str, list[str]] = {}
        for key, mark in self.marks.items():
            for cause in mark.causes:
                self.spoiled.setdefault(cause, []).append(sheet[key].name)

    def having(self, *verdicts: Verdict) -> list[Cell]:
        return [self.sheet[key] for key, mark in self.marks.items() if mark.verdict in verdicts]

    def card(self, number: int, cells: list[Cell]) -> Card:
        columns: dict[tuple[Table, str], list[Item]] = {}
        for cell in cells:
            columns.setdefault((cell.table, cell.column), []).append(self.item(cell))
        ids = {cell.id for cell in cells}
        spoiled = [self.sheet[key].name for key, mark in self.marks.items() if ids.intersection(mark.causes)]
        return Card(number, self.marks[cells[0].id].slip, list(columns.values()), spoiled)

    def item(self, cell: Cell) -> Item:
        mark = self.marks[cell.id]
        read_as = _shown(mark.entered, cell)
        return Item(
            id=cell.id,
            name=cell.name,
            table=cell.table.title,
            address=mark.address,
            typed=_as_seen(mark.typed),
            read_as="" if _plain(read_as) == _plain(mark.typed) else read_as,
            note=mark.note,
            slip=mark.slip,
            formula=cell.formula,
            number=self.numbers.get(cell.id),
            spoiled=self.spoiled.get(cell.id, []),
            **(_answers(cell, mark) if self.reveal else {}),
        )

    def paint(self, box: Box) -> Paint:
        cell, mark = box.cell, self.marks.get(box.cell.id)
        if mark is None:
            return Paint()
        text = _shown(mark.entered, cell) or mark.typed[:24]
        if box.echo:  # the student's own entry again, never the reference
            return Paint(text, "echo")
        sign, verdict = SIGNS[mark.verdict]
        blamed = [key for key in mark.causes or [cell.id] if key in self.numbers]
        causes = "; ".join(self.sheet[key].name for key in blamed if key != cell.id)
        numbers = list(map(str, sorted({self.numbers[key] for key in blamed})))
        return Paint(
            text,
            mark.verdict,
            sign + ",".join(numbers if len(numbers) <= 3 else [*numbers[:2], "…"]),
            f"{verdict}: {causes}" if causes else verdict,
            under=_expected(cell, mark) if self.reveal and mark.verdict is not Verdict.RIGHT else "",
            anchor=f"cell-{cell.id}",
            link=f"#fix-{cell.id}" if mark.verdict in (Verdict.WRONG, Verdict.UNREADABLE) else "",
        )


def _answers(cell: Cell, mark: Mark) -> dict[str, str]:
    expected, follows = _expected(cell, mark), _shown(mark.follows, cell)
    answers = {"expected": expected, "follows": "" if follows == expected else follows}
    if isinstance(mark.entered, float | int) and isinstance(mark.expected, float | int):
        quantity = cell.quantity
        notation = Notation.SMALL_ANGLE if quantity.is_angle else Notation.NUMBER
        gap = quantity.difference(mark.entered, mark.expected)
        answers["difference"] = show(gap, replace(quantity, notation=notation, plus=True, circular=False))
    return answers


def _expected(cell: Cell, mark: Mark) -> str:
    return NOTHING if cell.absent else _shown(mark.expected, cell)


def _shown(value: Value | None, cell: Cell) -> str:
    return "" if value is None else show(value, cell.quantity)


def _as_seen(typed: str) -> str:
    """A cell that holds a number is stored with a point, whatever the student's spreadsheet shows."""
    return show_number(float(typed)) if re.fullmatch(r"-?(0|[1-9]\d{0,5})\.\d{0,3}[1-9]", typed) else typed


def _plain(text: str) -> str:
    text = text.strip().replace(",", ".").replace("−", "-").lstrip("+")
    return re.sub(r"(\.\d*?)0+$", r"\1", text).removesuffix(".")
