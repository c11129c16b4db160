from django.db.models import Count, Prefetch, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django_htmx.http import HttpResponseClientRefresh

from grading.models import Coursework, IssuedAssignment


def with_progress() -> Prefetch:
    """A group's issued assignments, counted for `parts/issued_list.html`."""

    def students(**condition: object) -> Count:
        return Count("coursework", filter=Q(coursework__student__active=True, **condition))

    counted = IssuedAssignment.objects.annotate(
        total=students(),
        passed=students(coursework__status=Coursework.Status.PASSED),
        to_fix=students(coursework__status=Coursework.Status.TO_FIX),
        without_variant=students(coursework__variant=None),
    )
    return Prefetch("issued", counted.order_by("opens_at", "pk"))


def meter(request: HttpRequest, left: int, total: int) -> HttpResponse:
    """The answer to the poll of `marking/meter.html`. Once nothing is left, the page loads again."""
    if not left:
        return HttpResponseClientRefresh()
    return render(request, "marking/meter.html", {"done": total - left, "total": total})
