"""The way in. The file is opened only in a contained process."""

from collections.abc import Mapping
from typing import Any

from grading.checking import Policy, Verdict
from grading.drafts import limits
from grading.drafts.honest import right_cells, with_honest_values
from grading.drafts.marks import DrawingMarks, Tolerances
from grading.files import attached, contained
from grading.files.limits import TOO_COMPLEX
from translations import UserError, _
from variants.drafts import Describe, Draft, drafts_of, with_entries
from variants.problems import Problem
from variants.sheet import Value

_USUAL = Tolerances()


def markable(problem: Problem) -> list[str]:
    """The keys of the reference drawings that can be marked from a DXF."""
    return list(drafts_of(problem))


def mark_drawing(
    data: bytes,
    problem: Problem,
    name: str,
    *,
    entered: Mapping[str, Value | None] | None = None,
    tolerances: Tolerances = _USUAL,
    carried_credit: float = Policy.carried_credit,
) -> DrawingMarks:
    """`entered` is the student's own sheet, by cell. Raises UserError for a file that cannot be judged."""

    def judged(every: list[tuple[Verdict, Draft]]) -> DrawingMarks:
        marks = _contained("judging", "guarded", data, every, tolerances, carried_credit)
        if isinstance(marks, str):
            raise RuntimeError(marks)
        return marks

    (verdict, reference), *others = every = versions(problem, name, entered or {})
    marks = judged(every)
    widened = with_honest_values(reference, problem.sheet, marks)
    return marks if widened is reference else judged([(verdict, widened), *others])


def findings_picture(data: bytes, marks: DrawingMarks) -> bytes:
    """SVG without scripts or links. The circles bear the numbers of `marks.findings`, from 1."""
    return _contained("picture", "draw", data, marks)


def template(problem: Problem, name: str) -> bytes:
    """A DXF to start from, in the current language."""
    from grading.drafts.blank import blank

    return blank(_describer(problem, name)(problem.sheet), problem.label)


def versions(problem: Problem, name: str, entered: Mapping[str, Value | None]) -> list[tuple[Verdict, Draft]]:
    """The drawing by the reference solution, by the student's right entries, and by all of them."""
    describe, sheet = _describer(problem, name), problem.sheet
    own = {
        cell.id: value
        for cell in sheet.offered()
        if (value := entered.get(cell.id)) is not None
        and (abs(value) < limits.FARTHEST if isinstance(value, int | float) else not cell.quantity.is_numeric)
    }
    found = [(Verdict.RIGHT, describe(sheet))]
    if all(value == sheet.values[key] for key, value in own.items()):
        return found
    right = {key: own[key] for key in right_cells(sheet, own)}
    for verdict, values in ((Verdict.RIGHT, right), (Verdict.CARRIED, own)):
        draft = describe(with_entries(sheet, values))
        if all(draft != other for _verdict, other in found):
            found.append((verdict, draft))
    return found


def _describer(problem: Problem, name: str) -> Describe:
    drafts = drafts_of(problem)
    if not drafts:
        raise UserError(_("This assignment has no drawing that the program marks."))
    if name not in drafts:
        raise UserError(
            _("The program marks no drawing “{name}”. Choose from: {known}.", name=name, known=", ".join(drafts))
        )
    return drafts[name]


def _contained(module: str, function: str, data: bytes, *arguments: object) -> Any:
    if attached.format_of(data) != "dxf":
        raise UserError(limits.NOT_DXF)
    try:
        return contained.run(f"{__package__}.{module}", function, data, *arguments, seconds=limits.MAX_SECONDS)
    except UserError as refusal:
        raise UserError(limits.TOO_COMPLEX if refusal.text == TOO_COMPLEX else refusal.text) from refusal
