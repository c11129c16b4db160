"""The one result of a student's work, from their reports and the teacher's terms."""

from collections.abc import Iterable
from dataclasses import dataclass

from django.db import transaction

from computations.rounding import round_to
from grading.checking.passing import passes
from grading.domain import drawing_queue
from grading.models import Coursework, IssuedAssignment, Report, Submission
from translations import Words
from variants.briefs import Brief
from variants.sheet.notation import worded
from variants.sheet.quantities import NUMBER


@dataclass(frozen=True)
class Result:
    status: Coursework.Status
    score: float | None
    best_report: Report | None
    late: bool


def result(work: Coursework, reports: Iterable[Report]) -> Result:
    """The best attempt counts: one that passes before any that does not, and then by the score.

    Among equals it is the earliest, so late work never displaces work on time. A score that the teacher has set
    is their word on the whole work, and passes by the pass mark alone. Other work also waits for its drawings.
    """
    in_order = sorted(reports, key=lambda report: report.submission.received_at)
    best = max(in_order, key=lambda report: (_passes(work, report), earned(work, report)), default=None)
    if work.score_override is not None:
        score, passed = work.score_override, work.score_override >= work.issued.pass_mark
    elif best:
        score, passed = with_drawing(work, best), _passes(work, best) and not unaccepted(work)
    else:
        return Result(Coursework.Status.NEW, None, None, late=False)
    status = Coursework.Status.PASSED if passed else Coursework.Status.TO_FIX
    return Result(status, score, best, late=best is not None and work.is_late(best.submission.received_at))


def earned(work: Coursework, report: Report) -> float:
    """A report's score after any penalty for lateness."""
    issued = work.issued
    if issued.late_policy == IssuedAssignment.Late.PENALTY and work.is_late(report.submission.received_at):
        return round_to(report.score * (100 - issued.late_penalty) / 100, 0.01)
    return report.score


def with_drawing(work: Coursework, report: Report) -> float:
    """What the work scores if this attempt counts."""
    weight = work.issued.drawing_weight / 100
    return round_to((1 - weight) * earned(work, report) + weight * (work.mark_for_drawings or 0), 0.01)


def in_the_way(work: Coursework, report: Report) -> list[str]:
    """The results that keep an attempt from passing under the teacher's rule."""
    return report.unmet if work.issued.needs_results else []


def unaccepted(work: Coursework) -> list[Brief]:
    """The required drawings that keep the work from passing."""
    accepted = {key for key, mark in work.marks_by_drawing.items() if mark.accepted}
    return [brief for brief in work.issued.required_drawings if brief.key not in accepted]


def waits_for_drawings(work: Coursework) -> bool:
    """Whether they alone keep it from passing."""
    if work.score_override is not None or not unaccepted(work):
        return False
    return work.best_report is not None and _passes(work, work.best_report)


def _passes(work: Coursework, report: Report) -> bool:
    return passes(with_drawing(work, report), in_the_way(work, report), work.issued.pass_mark)


def in_words(score: float) -> Words:
    """For the log, which is read in any language."""
    decimals = f"{score:.2f}".rstrip("0").partition(".")[2]
    return worded(score, NUMBER.to(10 ** -len(decimals)))


@transaction.atomic
def settle(coursework_id: int) -> None:
    """Call it after anything that the result depends on has changed. Safe to repeat."""
    work = Coursework.objects.select_for_update().get(pk=coursework_id)
    reports = Report.objects.filter(submission__coursework=work, current=True).select_related("submission")
    if work.issued.needs_results:
        for report in reports.filter(unmet_results=None):  # once, when an assignment of the first release is switched
            Report.objects.filter(pk=report.pk).update(unmet_results=report.unmet)
    found = result(work, reports.defer("marks", "reader_notes"))
    attempts = work.submissions.filter(state__in=Submission.ATTEMPTS).count()
    Coursework.objects.filter(pk=work.pk).update(attempts_used=attempts, **vars(found))
    work.best_report = found.best_report
    drawing_queue.refresh(work)


def settle_all(issued: IssuedAssignment) -> None:
    for coursework_id in issued.coursework.order_by("pk").values_list("pk", flat=True):
        settle(coursework_id)
