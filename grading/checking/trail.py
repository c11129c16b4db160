"""What each cell judged so far passes on to the cells after it."""

from collections.abc import Mapping, Sequence
from functools import cached_property

from grading.checking.agreement import closest, tolerance
from grading.checking.habits import corrections_as_written
from grading.checking.marks import Policy
from grading.checking.outcomes import Causes, Outcome, outcomes, passed_on
from variants.sheet import Cell, Sheet, Value


class Trail(dict[str, list[Outcome]]):
    """By cell id. The digits hidden behind a plainly right entry are worked out only if a later cell needs them."""

    def __init__(self, sheet: Sheet, entered: Mapping[str, Value], policy: Policy) -> None:
        self.sheet = sheet
        self.entered = entered
        self.policy = policy
        self.written = dict(sheet.values)  # the entry, or what stands in for it
        self._put_off: dict[str, int] = {}  # with its turn

    def __setitem__(self, cell_id: str, passed: list[Outcome]) -> None:
        super().__setitem__(cell_id, passed)
        self.written[cell_id] = passed[0].written

    def __missing__(self, cell_id: str) -> list[Outcome]:
        if cell_id not in self._put_off:
            return [Outcome(self.written[cell_id], self.written[cell_id])]  # a given
        # Earliest first and without recursion, since a chain may be hundreds of cells long.
        for cell in sorted(self._awaited(cell_id), key=lambda cell: self._put_off[cell.id]):
            value, found = self.written[cell.id], self.of_rules(cell)
            allowed = tolerance(cell, value, self.policy)
            self.pass_on(cell, value, closest(cell, value, found, allowed), Causes(), found)
        return self[cell_id]

    def pass_on(self, cell: Cell, value: Value, own: Outcome | None, causes: Causes, found: Sequence[Outcome]) -> None:
        """Records an entry that agrees."""
        passed = passed_on(cell, value, own, causes, found, tolerance(cell, value, self.policy))
        if cell.share and cell in self._as_written:
            passed = [Outcome(value, value, causes=outcome.causes) for outcome in passed]
        self[cell.id] = passed

    def put_off(self, cell: Cell, value: Value) -> None:
        self.written[cell.id] = value
        self._put_off[cell.id] = len(self._put_off)

    def of_rules(self, cell: Cell) -> list[Outcome]:
        """Every outcome of every right formula of the cell."""
        return [outcome for rule in cell.rules for outcome in outcomes(rule, cell.quantity, self)]

    @cached_property
    def _as_written(self) -> frozenset[Cell]:
        return corrections_as_written(self.sheet, self.entered)

    def _awaited(self, cell_id: str) -> set[Cell]:
        """This cell and those behind it, as far as they were put off."""
        awaited, queue = set(), [self.sheet[cell_id]]
        while queue:
            cell = queue.pop()
            if cell.id in self._put_off and cell.id not in self and cell not in awaited:
                awaited.add(cell)
                queue += [source for rule in cell.rules for source in rule.inputs]
        return awaited
