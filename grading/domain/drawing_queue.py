"""Which DXF files wait to be checked. It is apart from `drawing_checks`, so that settling loads no drawing library."""

from typing import Any

from django.db import transaction
from django.db.models import QuerySet

from grading import background
from grading.domain import leases
from grading.models import Attachment, Coursework, DrawingCheck, Report, Submission

CHECK_DRAWING = "grading.tasks.check_drawing"

State = Submission.State


def refresh(work: Coursework) -> None:
    """Queues each unmarked file that was not checked on today's basis. Hold the work's lock."""
    if not work.issued.drawings or work.variant_id is None:
        return
    files = work.attachments.filter(format="dxf", drawing__in=work.issued.drawings).defer("content")
    if unmarked := [file for file in files if not file.marked]:
        basis = _basis(work)
        known = dict(DrawingCheck.objects.filter(attachment__in=unmarked).values_list("attachment", "basis"))
        for file in unmarked:
            if known.get(file.pk) != basis:
                _queue(file.pk, basis)


@transaction.atomic
def retry(file: Attachment) -> None:
    """After a fault of ours."""
    work = Coursework.objects.select_for_update().get(pk=file.coursework_id)
    if DrawingCheck.objects.filter(attachment=file, state=State.FAILED).exists():
        _queue(file.pk, _basis(work))


def pending() -> QuerySet[DrawingCheck]:
    return DrawingCheck.objects.filter(state__in=Submission.PENDING)


def claimable() -> QuerySet[DrawingCheck]:
    return leases.claimable(DrawingCheck)


def _queue(attachment_id: int, basis: dict[str, Any]) -> None:
    """As a new row, so that a worker still busy with the old one writes nothing."""
    DrawingCheck.objects.filter(attachment=attachment_id).delete()
    background.send(CHECK_DRAWING, DrawingCheck.objects.create(attachment_id=attachment_id, basis=basis).pk)


def _basis(work: Coursework) -> dict[str, Any]:
    """The sheet to carry from is the one that counts, or the best for this variant if that one is for a former."""
    reports = Report.objects.filter(submission__coursework=work, submission__variant=work.variant_id, current=True)
    best_first = list(reports.order_by("-score", "pk").values_list("pk", flat=True))
    return {
        "variant": work.variant_id,
        "report": work.best_report_id if work.best_report_id in best_first else next(iter(best_first), None),
        "tolerances": list(work.issued.drawing_tolerances),
        "carried_credit": work.issued.carried_credit,
    }
