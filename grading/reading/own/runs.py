"""A run: a strand read in one part of the file, with all that speaks for it."""

from dataclasses import dataclass, replace
from functools import cached_property

from openpyxl.utils import get_column_letter

from grading.reading.own.headings import heading, likeness_to
from grading.reading.own.lanes import Lane, Spot
from grading.reading.own.ledger import EXPLAINED, RESEMBLES, Read, bits
from grading.reading.own.strands import Strand, may_be_blank
from grading.reading.own.terms import Terms
from translations import Words


@dataclass(eq=False)
class Run:
    strand: Strand
    reads: list[Read]  # with the echoes
    framed: float = 0  # the share of it that stands in the rows where the table's other columns have them
    roughness: float = 0  # how far its steps are from regular, for each cell
    on_grid: bool = False  # laid out as the plan is
    name: list[Terms] | None = None  # a single value's, which need not stand above it
    guessed: bool = False  # placed by its heading or its rows, not by its numbers

    @cached_property
    def own(self) -> list[Read]:
        cells = set(self.strand.own)
        return [read for read in self.reads if read.cell in cells]

    @cached_property
    def spots(self) -> frozenset[Spot]:
        return frozenset(spot for read in self.reads for spot in read.spots)

    @cached_property
    def top(self) -> Read:
        return min(self.reads, key=lambda read: read.row)

    def without(self, part: "Run") -> "Run":
        return replace(self, reads=[read for read in self.reads if read not in part.reads])

    @property
    def lane(self) -> Lane:
        return self.top.lane

    @property
    def words(self) -> Words:
        return self.own[0].cell.words if len(self.strand.own) == 1 else self.own[0].cell.label

    @property
    def place(self) -> str:
        grids, rows, columns, _pieces = zip(*(spot for read in self.own for spot in read.spots), strict=True)
        first = grids[0].address(min(rows), min(columns))
        return first if len(rows) == 1 else f"{first}:{get_column_letter(max(columns))}{max(rows)}"

    @cached_property
    def agreeing(self) -> list[Read]:
        return [read for read in self.reads if read.agrees]

    @property
    def is_flawless(self) -> bool:
        """Nothing in it is wrong, and no cell is absent but a zero or the control at its end."""
        absent = set(self.strand.own) - {read.cell for read in self.own}
        return len(self.agreeing) == len(self.reads) and all(may_be_blank(cell) or cell.control for cell in absent)

    @cached_property
    def explained(self) -> int:
        """How many of its own cells agree, or are what a known slip gives."""
        return sum(read.grade >= EXPLAINED for read in self.own)

    @property
    def resembling(self) -> int:
        """How many are at least of the right order."""
        return sum(read.grade >= RESEMBLES for read in self.own)

    @cached_property
    def evidence(self) -> float:
        """In bits. A value that is repeated tells little the second time, and each uneven step was a choice."""
        told, seen = 0.0, set()
        for read in self.agreeing:
            worth = bits(read.cell, read.value) - 8 * (1.1 - read.grade)
            value = read.cell.quantity.round(read.cell.value if read.value is None else read.value)
            told += max(min(worth / 2, 2) if value in seen else worth, 1)
            seen.add(value)
        against = 2 * (len(self.own) - self.explained) + 4 * self.roughness * (1 - self.framed) * len(self.reads)
        return told - against

    @cached_property
    def called(self) -> list[Terms]:
        return heading(self.lane, self.top.row) if self.name is None else self.name

    @cached_property
    def likeness(self) -> float:
        return likeness_to(self.strand, self.called)

    @cached_property
    def merit(self) -> float:
        """Its place and its heading outweigh one slip, so that a faultless draft does not hide the work itself."""
        sought = sum(not may_be_blank(cell) for cell in self.strand.own)
        filled = sum(read.grade + 0.1 for read in self.own) / max(sought, len(self.own))
        echoes = 0.01 * (len(self.reads) - len(self.own))
        return filled + echoes + 0.4 * self.likeness + 0.4 * self.framed - 0.1 * self.roughness
