"""One issued assignment at a glance. Its other pages are tabs of this one."""

from collections import Counter
from itertools import groupby

from django.http import HttpResponse
from django.shortcuts import render
from django.urls import path

from grading.domain import after_answers, attachments, checks, regrading
from grading.domain.review import twins
from grading.models import BatchFile, Coursework
from grading.views import access
from grading.views.access import Request


def results(request: Request, pk: int) -> HttpResponse:
    issued = access.taught_issued(request, pk)
    works = list(
        issued.coursework.select_related("student", "variant", "best_report__submission")
        .defer("variant__givens", "variant__solution", "best_report__marks")
        .order_by("student__place", "student_id")
    )
    listed = [work for work in works if work.student.active]
    variants = {work: work.variant for work in listed if work.variant}
    same, statuses = twins(variants), Counter(work.status for work in listed)
    status = request.GET.get("status") if request.GET.get("status") in Coursework.Status.values else None
    flagged = after_answers.noted(issued.changes.all())
    context = {
        "issued": issued,
        "tab": "results",
        "status": status,
        "outdated": regrading.outdated(issued),
        "failed": checks.failed().filter(coursework__issued=issued).select_related("coursework__student"),
        "unplaced": issued.batch_files.exclude(state=BatchFile.State.PLACED).count(),
        "unmarked": _first_of_each(attachments.unmarked(issued)),
        "after_answers": flagged,
        "with_work_after_answers": set(flagged.values()),
        "total": len(listed),
        "statuses": [(each, statuses[each]) for each in Coursework.Status],
        "rows": [(work, same.get(work, ())) for work in (listed if status else works) if status in (None, work.status)],
        "variants": len(variants),
        "solved": sum(variant.solved_at is not None for variant in variants.values()),
    }
    return render(request, "issued/results.html", context)


def _first_of_each(unmarked: list[tuple[Coursework, str]]) -> list[tuple[Coursework, str]]:
    return [next(same) for _work, same in groupby(unmarked, key=lambda each: each[0])]


urlpatterns = [path("issued/<int:pk>/", results, name="results")]
