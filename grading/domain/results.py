"""The one result of a student's work, from their reports and the teacher's terms."""

from collections.abc import Iterable
from dataclasses import dataclass

from django.db import transaction

from computations.rounding import round_to
from grading.models import Coursework, IssuedAssignment, Report, Submission
from translations import Words
from variants.sheet.notation import worded
from variants.sheet.quantities import NUMBER


@dataclass(frozen=True)
class Result:
    status: Coursework.Status
    score: float | None
    best_report: Report | None
    late: bool


def result(work: Coursework, reports: Iterable[Report]) -> Result:
    """The best attempt counts, and the earliest among equals, so late work never displaces work on time."""
    in_order = sorted(reports, key=lambda report: report.submission.received_at)
    best = max(in_order, key=lambda report: earned(work, report), default=None)
    score = work.score_override
    if score is None and best:
        weight = work.issued.drawing_weight / 100
        score = round_to((1 - weight) * earned(work, best) + weight * (work.drawing_mark or 0), 0.01)
    if score is None:
        return Result(Coursework.Status.NEW, None, None, late=False)
    status = Coursework.Status.PASSED if score >= work.issued.pass_mark else Coursework.Status.TO_FIX
    return Result(status, score, best, late=best is not None and work.is_late(best.submission.received_at))


def earned(work: Coursework, report: Report) -> float:
    """A report's score after any penalty for lateness."""
    issued = work.issued
    if issued.late_policy == IssuedAssignment.Late.PENALTY and work.is_late(report.submission.received_at):
        return round_to(report.score * (100 - issued.late_penalty) / 100, 0.01)
    return report.score


def in_words(score: float) -> Words:
    """For the log, which is read in any language."""
    decimals = f"{score:.2f}".rstrip("0").partition(".")[2]
    return worded(score, NUMBER.to(10 ** -len(decimals)))


@transaction.atomic
def settle(coursework_id: int) -> None:
    """Call it after anything that the result depends on has changed. Safe to repeat."""
    work = Coursework.objects.select_for_update().get(pk=coursework_id)
    reports = Report.objects.filter(submission__coursework=work, current=True).select_related("submission")
    found = result(work, reports.defer("marks", "reader_notes"))
    attempts = work.submissions.filter(state__in=Submission.ATTEMPTS).count()
    Coursework.objects.filter(pk=work.pk).update(attempts_used=attempts, **vars(found))


def settle_all(issued: IssuedAssignment) -> None:
    for coursework_id in issued.coursework.order_by("pk").values_list("pk", flat=True):
        settle(coursework_id)
