"""One student's work: the task, the upload and the reports. The teacher sees the same pages with the answers."""

from typing import Any

from django.contrib import messages
from django.db.models import OuterRef, Subquery
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from grading.domain import after_answers, drawing_tasks, drawings, explanations, keys, results, uploads
from grading.files import MAX_BYTES
from grading.models import Coursework, Report, Submission
from grading.presenting import reports, sheets
from grading.views import access
from grading.views.access import Request
from translations import UserError
from variants.audit import correction
from variants.sheet import statements


def work(request: Request, pk: int) -> HttpResponse:
    """Opens on the latest report, or on the task while there is none."""
    found = access.visible_work(request, pk)
    latest = found.submissions.last()
    return _attempt_page(request, latest) if latest else _task_page(request, found)


def task(request: Request, pk: int) -> HttpResponse:
    return _task_page(request, access.visible_work(request, pk))


def attempt(request: Request, pk: int) -> HttpResponse:
    return _attempt_page(request, access.visible_submission(request, pk))


def attempt_progress(request: Request, pk: int) -> HttpResponse:
    """Polled by the page; htmx changes nothing on a 204."""
    submission = access.visible_submission(request, pk)
    return HttpResponse(status=204) if submission.pending else _attempt_page(request, submission)


def old_report(request: Request, pk: int, report_pk: int) -> HttpResponse:
    """One that regrading or an accepted cell has replaced."""
    shown = access.taught_work(request, pk)
    report = get_object_or_404(Report, pk=report_pk, submission__coursework=shown)
    report.submission.coursework = shown
    return _attempt_page(request, report.submission, report)


def key(request: Request, pk: int) -> HttpResponse:
    found = access.visible_work(request, pk)
    if found.variant is None or not access.sees_answers(request, found):
        raise Http404
    context = {**frame(request, found, "key"), "tables": sheets.key(found.problem.sheet)}
    return render(request, "work/key.html", context)


@require_POST
def upload(request: Request, pk: int) -> HttpResponse:
    own = access.own_work(request, pk)
    if file := request.FILES.get("file"):
        try:
            uploads.receive(own, file.name or "", file.read(MAX_BYTES + 1), by=request.user)
        except UserError as error:
            messages.error(request, str(error.text))
    else:
        messages.error(request, _("Choose a file first."))
    return redirect(own)


def frame(request: Request, shown: Coursework, tab: str) -> dict[str, Any]:
    """The context of `work/frame.html`, which every tab of a student's work extends."""
    reveal = access.sees_answers(request, shown)
    return {
        "work": shown,
        "tab": tab,
        "label": shown.variant.problem.label if shown.variant else None,
        "teacher": access.teaches(request, shown.course),
        "reveal": reveal,
        "open_elsewhere": keys.open_elsewhere(shown, shown.variant) if shown.revealed and not reveal else None,
        "closed": uploads.why_closed(shown),
        "drawing_mark": shown.mark_for_drawings,
        "waits_for_drawings": tab != "report" and results.waits_for_drawings(shown),  # a report says why itself
        "latest": shown.submissions.last(),
    }


def _task_page(request: Request, shown: Coursework) -> HttpResponse:
    context = {**frame(request, shown, "task"), "steps": shown.issued.assignment.task}
    if shown.variant:
        problem = shown.problem
        asked = shown.issued.asked_cells(problem.sheet)
        context |= {
            "tables": sheets.blank(problem.sheet, asked),
            "working": statements.of_working(problem.sheet, asked),
            "rule": explanations.rule(shown.issued, problem.sheet),
            "steps": problem.task,
            "has_plan_to_measure": drawings.plan_to_measure(shown) is not None,
            "has_scheme": drawings.scheme(shown) is not None,
            "has_field_sketch": drawings.has_field_sketch(shown),
            "drawing_tasks": drawing_tasks.tasks(shown),
            "misprints": [correction(problem, erratum) for erratum in problem.errata],
            "asked_tables": list(dict.fromkeys(c.table.title for c in problem.sheet.computed if c.id in (asked or ()))),
        }
    return render(request, "work/task.html", context)


def _attempt_page(request: Request, submission: Submission, report: Report | None = None) -> HttpResponse:
    shown = submission.coursework
    former = submission.variant_id != shown.variant_id
    if not former:
        submission.variant = shown.variant  # type: ignore[assignment]  # one sheet serves both
    score = Report.objects.filter(submission=OuterRef("pk"), current=True).values("score")
    context = frame(request, shown, "report")
    context |= {
        "submission": submission,
        "former_label": submission.variant.problem.label if former else None,
        "is_late": shown.is_late(submission.received_at),
        "after_answers": context["teacher"] and submission.pk in after_answers.noted(shown.changes.all()),
        "attempts": shown.submissions.annotate(score=Subquery(score)).reverse(),
    }
    if report := report or submission.report:
        sheet, accepted = submission.problem.sheet, report.terms.get("accepted", ())
        if former:
            context["reveal"] = context["reveal"] and access.sees_answers(request, shown, submission.variant)
        reveal, teacher = context["reveal"], context["teacher"]
        context |= {
            "report": reports.present(sheet, report.judgement, reveal=reveal, teacher=teacher, accepted=accepted),
            "superseded": None if report.current else report.created_at,
            "may_accept": teacher and report.current and not former and not shown.course.archived,
            "notes": report.notes,
            "warnings": report.warnings,
            "sheet_score": report.score,
            "standing": explanations.standing(shown, report, sheet),
        }
    return render(request, "work/attempt.html", context)


urlpatterns = [
    path("work/<int:pk>/", work, name="work"),
    path("work/<int:pk>/task/", task, name="task"),
    path("work/<int:pk>/key/", key, name="key"),
    path("work/<int:pk>/upload/", upload, name="upload"),
    path("work/<int:pk>/reports/<int:report_pk>/", old_report, name="old-report"),
    path("attempts/<int:pk>/", attempt, name="attempt"),
    path("attempts/<int:pk>/progress/", attempt_progress, name="attempt-progress"),
]
