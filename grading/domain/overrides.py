"""A teacher's own word on a student's work. Every change is logged."""

from copy import copy

from django.db import transaction

from grading.domain import attachments, checks
from grading.domain.results import in_words, settle
from grading.models import Change, Coursework, Report, User
from grading.models.coursework import JUDGING_TERMS
from translations import Text, UserError, _
from variants.sheet import Cell


def accept(work: Coursework, cell_id: str, teacher: User, *, accepted: bool = True) -> None:
    """Declares a cell right in all attempts at the student's variant, or takes that back, and judges them again."""
    with transaction.atomic():
        work = _locked(work)
        if (cell_id in work.accepted) != accepted:
            cell = work.problem.sheet.cells.get(cell_id) if work.variant else None
            if accepted and (cell is None or cell.given):
                raise UserError(_("This student's sheet has no such cell to fill in."))
            work.accepted = sorted(set(work.accepted) ^ {cell_id})
            work.save(update_fields=["accepted"])
            Change.log(teacher, work, _acceptance(cell_name(cell) if cell else cell_id, accepted))
    reports = Report.objects.filter(submission__coursework=work, submission__variant=work.variant_id, current=True)
    for report in list(reports.select_related("submission__variant").defer("marks")):
        if report.terms.get("accepted") != work.accepted:
            _judge_again(report, work)


def cell_name(cell: Cell) -> Text:
    return _("{cell} ({table})", cell=cell.words, table=cell.table.title)


@transaction.atomic
def set_score(work: Coursework, teacher: User, score: float | None, comment: str) -> None:
    """A score of None gives the say back to the checker."""
    work = _locked(work)
    if score != work.score_override:
        removed = _("The teacher's score was removed.")
        Change.log(
            teacher, work, removed if score is None else _("The score was set to {score}.", score=in_words(score))
        )
    if comment != work.comment:
        Change.log(teacher, work, _("Comment: {text}", text=comment) if comment else _("The comment was removed."))
    work.score_override, work.comment = score, comment
    work.save(update_fields=["score_override", "comment"])
    settle(work.pk)


@transaction.atomic
def mark_drawing(work: Coursework, teacher: User, mark: float | None, comment: str, seen: int | None = None) -> None:
    """Saving the same mark again says that the files attached since have been looked at, up to the id `seen`."""
    work = _locked(work)
    if mark != work.drawing_mark:
        removed = _("The mark for the drawing was removed.")
        Change.log(teacher, work, removed if mark is None else _("The drawing was marked {mark}.", mark=in_words(mark)))
    if comment != work.drawing_comment:
        removed = _("The comment on the drawing was removed.")
        Change.log(teacher, work, _("Comment on the drawing: {text}", text=comment) if comment else removed)
    work.drawing_mark, work.drawing_comment = mark, comment
    looked = mark is not None or comment or work.issued.drawings  # required drawings have marks of their own
    work.drawing_marked_at = attachments.seen_until(attachments.of_drawing(work, ""), seen) if looked else None
    work.save(update_fields=["drawing_mark", "drawing_comment", "drawing_marked_at"])
    settle(work.pk)


def _acceptance(cell: Text | str, accepted: bool) -> Text:
    return _("Accepted as right: {cell}.", cell=cell) if accepted else _("No longer accepted: {cell}.", cell=cell)


def _judge_again(report: Report, work: Coursework) -> None:
    """By the report's own terms: a change of those moves no score until regrading is confirmed."""
    submission = report.submission
    submission.coursework = as_then = copy(work)
    as_then.issued = copy(work.issued)
    for name in report.terms.keys() & JUDGING_TERMS:
        setattr(as_then.issued, name, report.terms[name])
    as_then.issued.revised_results = report.terms.get("revised_results", False)
    try:
        fresh = checks.assess(submission)
    except UserError:
        return  # the report stays, and the regrading page says why
    with transaction.atomic():
        if _locked(work).accepted == work.accepted and submission.reports.filter(pk=report.pk, current=True).exists():
            checks.adopt(fresh)


def _locked(work: Coursework) -> Coursework:
    return Coursework.objects.select_for_update().get(pk=work.pk)
