"""What a teacher should know about a variant before a student spends days on it."""

from dataclasses import dataclass

from translations import Text, _
from variants import problems
from variants.assignment import Assignment, Erratum
from variants.blunders import Finding, likely_blunder, traced
from variants.fieldbook.settings import hides_digits
from variants.fieldbook.transcript import rounded_to
from variants.limits import Breach, breaches
from variants.problems import Problem
from variants.sheet.notation import worded


@dataclass(frozen=True)
class Audit:
    problem: Problem
    broken: list[Breach]

    @property
    def blunder(self) -> Finding | None:
        """The angle or the side that is likely to be wrong, if a traverse does not close."""
        return likely_blunder(self.broken)

    @property
    def findings(self) -> list[Finding]:
        """One for each breach, in their order, then the blunder, and then the roundings."""
        return [*traced(self.problem.sheet, self.broken), *filter(None, [self.blunder]), *self.roundings]

    @property
    def roundings(self) -> list[Finding]:
        """The givens that a student does not get as the teacher gave them."""
        sheet = self.problem.sheet
        changed = dict(self.problem.roundings)
        for cell in sheet.cells.values():
            if cell.given and hides_digits(cell):
                changed[cell.id] = rounded_to(cell.words, cell.value, cell.quantity)
        return [Finding(text, (sheet[key],)) for key, text in changed.items() if key in sheet.cells]

    @property
    def warnings(self) -> list[Text]:
        return [finding.text for finding in self.findings]

    @property
    def corrections(self) -> list[Text]:
        return [correction(self.problem, erratum) for erratum in self.problem.errata]


def audit(problem: Problem) -> Audit:
    return Audit(problem, breaches(problem.sheet))


def audit_manual(assignment: Assignment, *, mended: bool = True) -> list[Audit]:
    """Every published variant. Where the name matters, it is that of the worked example."""
    return [
        audit(problems.published(assignment, number, problems.EXAMPLE_NAME, mended=mended))
        for number in problems.manual_of(assignment).numbers
    ]


def correction(problem: Problem, erratum: Erratum) -> Text:
    """Tells a student which figure differs from the printed manual, and why."""
    cell = problem.sheet[erratum.cell]
    return _(
        "{table}: “{cell}” is {corrected}; the manual misprints it as {printed}. {evidence}",
        table=cell.table.title,
        cell=cell.words,
        corrected=worded(erratum.corrected, cell.quantity),
        printed=worded(erratum.printed, cell.quantity),
        evidence=erratum.evidence,
    )
