"""The judging rule, cell by cell in the order of computing. docs/judging.md explains it."""

from collections.abc import Mapping
from dataclasses import replace

from grading.checking.agreement import agrees_with_reference, closest, tolerance
from grading.checking.bias import is_bias, leaning_cells, named_bias
from grading.checking.envelope import Envelope, is_chained
from grading.checking.marks import Entry, Judgement, Mark, Policy, Reading, Verdict, is_junk, score
from grading.checking.naming import name_slips
from grading.checking.optional import counted, excuse, stays_absent
from grading.checking.outcomes import Causes, Outcome, joined, loose_outcomes, outcomes, stand_ins
from grading.checking.trail import Trail
from translations import _
from variants.sheet import Cell, Sheet, Value
from variants.sheet.precision import as_worked
from variants.sheet.rules import LARGEST

CONTROL_MISSED = _("The control is not met: the values before it do not add up as they must")
DRIFTED = _("Small errors have built up to more than any rounding gives: check the corrections, their sign and sum")
_TOO_LARGE = _("This number is too large.")
_BLANK = Entry()


def judge(sheet: Sheet, entries: Mapping[str, Entry], policy: Policy | None = None) -> Judgement:
    policy = policy or Policy()
    sheet = as_worked(sheet, {k: e.readings[0].value for k, e in entries.items() if e.readings})
    judgement = _judged(sheet, entries, policy)
    if leaning := leaning_cells(sheet, judgement.marks, policy):
        strictly = _judged(sheet, entries, replace(policy, strict=leaning))
        if is_bias(leaning, strictly.marks):
            marks = {key: named_bias(mark) if key in leaning else mark for key, mark in strictly.marks.items()}
            return Judgement(marks, strictly.score)
    return judgement


def _judged(sheet: Sheet, entries: Mapping[str, Entry], policy: Policy) -> Judgement:
    asked = {cell.id for cell in sheet.offered(policy.asked)}
    marker = _Marker(sheet, {k: v for k, v in entries.items() if k in asked}, policy)
    every_mark = {cell.id: marker.mark(cell) for cell in sheet.offered()}
    # A wrong formula may use any cell of the sheet, so slips are named once all are judged.
    marks = marker.explained({key: mark for key, mark in every_mark.items() if key in asked})
    marks = counted(sheet, marks, policy.accepted)
    if is_junk(marks.values()):
        marks = {key: marker.without_benefit_of_doubt(key, mark) for key, mark in marks.items()}
    return Judgement(marks, score(marks.values(), policy.carried_credit))


class _Marker:
    def __init__(self, sheet: Sheet, entries: Mapping[str, Entry], policy: Policy) -> None:
        self.sheet = sheet
        self.entries = entries
        self.policy = policy
        self.ids = list(sheet.cells)
        self.order = {cell_id: index for index, cell_id in enumerate(sheet.cells)}
        self.accepted = {self.order[cell_id] for cell_id in policy.accepted if cell_id in self.order}
        entered = {key: read[0].value for key, entry in entries.items() if (read := _readings(sheet[key], entry, None))}
        self.work = Trail(sheet, entered, policy)
        # Every wrong or accepted cell upstream, whether or not it moved this one.
        self.behind = dict.fromkeys(sheet.cells, Causes())
        self.right_by_own_work: set[str] = set()
        filled = [sheet[cell_id] for cell_id in entered]
        self.begun = {(cell.table, cell.column) for cell in filled}
        self.blank = set(sheet.computed).difference(filled)
        self.lacks_a_control = any(cell.control for cell in self.blank)
        self.envelope = Envelope(self.work)

    def mark(self, cell: Cell) -> Mark:
        entry = self.entries.get(cell.id, _BLANK)
        if not (entry.readings or entry.problem or cell.id in self.policy.accepted) and stays_absent(cell, self.work):
            self.work[cell.id] = [Outcome(0.0, 0.0)]
            return Mark(Verdict.RIGHT, cell.value)
        terms = [*cell.rules, cell.control] if cell.control else cell.rules
        sources = [behind for term in terms for source in term.inputs if (behind := self.behind[source.id])]
        if sources:
            self.behind[cell.id] = joined(sources)
        elif plain := self._plainly_right(cell, entry):
            return plain
        found = self.work.of_rules(cell)
        follows = cell.quantity.round(found[0].written) if found else None
        mark = Mark(Verdict.MISSING, cell.value, follows, entry.typed, address=entry.address)
        readings = _readings(cell, entry, follows)
        if cell.id in self.policy.accepted:
            return self._accepted(cell, mark, readings, found)
        if excused := self._excused(cell, mark, entry):
            return excused
        if not readings:
            return self._stepped_over(cell, mark, entry, found)
        for reading in readings:
            if judged := self._agreeing(cell, mark, reading, found):
                return judged
        return self._wrong(cell, mark, readings[0], found)

    def explained(self, marks: Mapping[str, Mark]) -> dict[str, Mark]:
        unexplained = {
            self.sheet[key]: [reading.value for reading in _readings(self.sheet[key], self.entries[key], mark.follows)]
            for key, mark in marks.items()
            if mark.verdict is Verdict.WRONG and not mark.slip
        }
        names = name_slips(unexplained, self.work)
        return {key: replace(mark, slip=names[key]) if key in names else mark for key, mark in marks.items()}

    def without_benefit_of_doubt(self, cell_id: str, mark: Mark) -> Mark:
        """Among many wrong cells, an entry that only fits what one of them may have meant is a coincidence."""
        wrong_behind = self.behind[cell_id] - self.accepted
        if cell_id not in self.right_by_own_work or not wrong_behind:
            return mark
        return replace(mark, verdict=Verdict.CARRIED, causes=self._in_order(wrong_behind))

    def _in_order(self, causes: Causes) -> tuple[str, ...]:
        return tuple(self.ids[place] for place in sorted(causes))

    def _plainly_right(self, cell: Cell, entry: Entry) -> Mark | None:
        """The usual case, at the cost of one evaluation: no slip behind it, and it follows from the entries."""
        if not entry.readings or not _is_usable(entry.readings[0]) or cell.id in self.policy.accepted:
            return None
        reading, quantity = entry.readings[0], cell.quantity
        allowed, follows = tolerance(cell, reading.value, self.policy), cell.rules[0].attempt(self.work.written)
        for due in (follows, cell.control.attempt(self.work.written)) if cell.control else (follows,):
            if due is None or Outcome(due, due).miss(reading.value, quantity) > allowed:
                return None
        if self._has_drifted(cell, reading.value, allowed):
            return None
        self.work.put_off(cell, reading.value)
        follows = quantity.round(follows or 0.0)
        return Mark(Verdict.RIGHT, cell.value, follows, entry.typed, reading.value, reading.note, entry.address)

    def _agreeing(self, cell: Cell, mark: Mark, reading: Reading, found: list[Outcome]) -> Mark | None:
        value = reading.value
        allowed = tolerance(cell, value, self.policy)
        own = closest(cell, value, found, allowed)
        if cell.quantity.is_numeric and (not own or any(other.causes < own.causes for other in found)):
            loose = [o for rule in cell.rules for o in loose_outcomes(rule, cell.quantity, self.work)]
            # The entry's own rounding is all that is left to allow for.
            nearest = closest(cell, value, loose, allowed - _one_unit(cell) / 2)
            if nearest and (not own or nearest.causes < own.causes):
                own, found = nearest, loose
        is_reference = agrees_with_reference(cell, value, allowed)
        met = None
        if cell.control:
            targets = list(outcomes(cell.control, cell.quantity, self.work))
            met = closest(cell, value, targets, allowed + (cell.control_within if own else 0))
        basis = own or met
        if not (basis or is_reference):
            return None
        causes = basis.causes if basis else frozenset()
        if cell.control and not (met or is_reference):
            if not self.behind[cell.id]:
                return self._missed_control(cell, mark, reading, found)
            causes = causes or self.behind[cell.id] - self.accepted
        if not causes and self._has_drifted(cell, value, allowed):
            if not self.behind[cell.id]:
                return replace(self._wrong(cell, mark, reading, found), slip=DRIFTED)
            causes = self.behind[cell.id]
        self.work.pass_on(cell, value, own, causes, found)
        carried = bool(causes) and not is_reference
        if not (carried or is_reference):
            self.right_by_own_work.add(cell.id)
        return replace(
            mark,
            verdict=Verdict.CARRIED if carried else Verdict.RIGHT,
            entered=value,
            note=reading.note,
            causes=self._in_order(causes) if carried else (),
            forced=bool(found) and not own,
        )

    def _has_drifted(self, cell: Cell, value: Value, allowed: float) -> bool:
        """Whether the entry is beyond any honest solution, where blank cells keep the work from showing it."""
        if not self.blank or isinstance(value, str) or self.behind[cell.id] & self.accepted:
            return False
        over_blanks = any(source in self.blank for rule in cell.rules for source in rule.inputs)
        if not (over_blanks or (self.lacks_a_control and is_chained(cell))):
            return False
        return not agrees_with_reference(cell, value, allowed) and self.envelope.miss(cell, value) > allowed

    def _wrong(self, cell: Cell, mark: Mark, reading: Reading, found: list[Outcome]) -> Mark:
        """Later cells may go on from the entry, or from the value that the pen failed to write."""
        value = reading.value
        causes = (found[0].causes if found else frozenset()) | {self.order[cell.id]}
        hidden_digits = _one_unit(cell) / 2
        signs = (value, -float(value)) if cell.either_sign else (value,)
        as_written = [Outcome(written, written, hidden_digits, hidden_digits, causes) for written in signs]
        self.work[cell.id] = [*as_written, *stand_ins(cell, found)]
        self.behind[cell.id] |= {self.order[cell.id]}
        return replace(mark, verdict=Verdict.WRONG, entered=value, note=reading.note)

    def _missed_control(self, cell: Cell, mark: Mark, reading: Reading, found: list[Outcome]) -> Mark:
        """No one cell before it is wrong, so the control answers for them all, and only once."""
        for source in cell.rules[0].inputs:
            if not source.given:
                self.behind[source.id] |= {self.order[cell.id]}
                self.work[source.id] = [
                    outcome._replace(causes=outcome.causes | {self.order[cell.id]}) for outcome in self.work[source.id]
                ]
        return replace(self._wrong(cell, mark, reading, found), slip=CONTROL_MISSED)

    def _excused(self, cell: Cell, mark: Mark, entry: Entry) -> Mark | None:
        """A blank or a zero, where the student's own work leaves nothing to write."""
        is_empty = not entry.problem and not any(reading.value for reading in entry.readings)
        causes = excuse(cell, self.work) if is_empty and (cell.table, cell.column) in self.begun else None
        if causes is None:
            return None
        self.work[cell.id] = [Outcome(0.0, 0.0, causes=causes)]
        verdict, entered = Verdict.CARRIED if causes else Verdict.RIGHT, 0.0 if entry.readings else None
        return replace(mark, verdict=verdict, follows=0.0, entered=entered, causes=self._in_order(causes))

    def _stepped_over(self, cell: Cell, mark: Mark, entry: Entry, found: list[Outcome]) -> Mark:
        self._stand_in(cell, found)
        if entry.problem:
            return replace(mark, verdict=Verdict.UNREADABLE, note=entry.problem)
        if self._rightly_blank(cell):
            return replace(mark, verdict=Verdict.RIGHT)
        if entry.readings:
            return replace(mark, verdict=Verdict.UNREADABLE, note=_TOO_LARGE)
        return mark

    def _accepted(self, cell: Cell, mark: Mark, readings: list[Reading], found: list[Outcome]) -> Mark:
        self._stand_in(cell, found)
        if not readings:
            return replace(mark, verdict=Verdict.RIGHT)
        value = readings[0].value
        self.work[cell.id] = [Outcome(value, value), *self.work[cell.id]]
        self.behind[cell.id] |= {self.order[cell.id]}
        return replace(mark, verdict=Verdict.RIGHT, entered=value, note=readings[0].note)

    def _stand_in(self, cell: Cell, found: list[Outcome]) -> None:
        self.work[cell.id] = stand_ins(cell, found or [Outcome(cell.value, cell.value)])

    def _rightly_blank(self, cell: Cell) -> bool:
        """A zero may be left blank, but only by someone who has worked on the cells around it."""
        zero = cell.blank_if_zero
        if zero is None:
            return False
        neighbours = zero.inputs if cell.row is None else (cell,)
        if not any((other.table, other.column) in self.begun for other in neighbours):
            return False
        quantity = zero.quantity if isinstance(zero, Cell) else cell.quantity
        # A share under one unit may be given as nothing; any other value must round to zero.
        bound = quantity.resolution * (0.999 if cell.share else 0.501)
        return any(o.distance(0, quantity) < bound for o in outcomes(zero, quantity, self.work))


def _readings(cell: Cell, entry: Entry, follows: Value | None) -> list[Reading]:
    readings = list(filter(_is_usable, entry.readings))
    if not cell.either_sign:
        return readings
    # Turned to the sheet's own sign, so that sums and later cells need not know the habit.
    sign = -1 if float(follows or cell.value) < 0 else 1
    return [replace(r, value=turned * abs(float(r.value))) for turned in (sign, -sign) for r in readings]


def _is_usable(reading: Reading) -> bool:
    return isinstance(reading.value, str) or abs(reading.value) < LARGEST


def _one_unit(cell: Cell) -> float:
    return cell.quantity.resolution * cell.quantity.tolerance
