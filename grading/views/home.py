from django.db.models import Count, Q
from django.http import HttpResponse
from django.shortcuts import render
from django.urls import path
from django.utils.translation import gettext as _

from grading.domain import checks
from grading.models import Coursework
from grading.views import access
from grading.views.access import Request


def home(request: Request) -> HttpResponse:
    """A teacher's courses, and a student's work. One person may have both."""
    # By the student's own deadline, which an extension may have moved.
    works = sorted(access.own_works(request.user), key=lambda work: (work.deadline is None, work.deadline, work.pk))
    current = [work for work in works if work.student.active and not work.course.archived]
    sections = [
        (title, [work for work in current if work.status == status])
        for status, title in (
            (Coursework.Status.TO_FIX, _("To be corrected")),
            (Coursework.Status.NEW, _("To hand in")),
            (Coursework.Status.PASSED, _("Passed")),
        )
    ]
    sections.append((_("Past courses"), [work for work in works if work not in current]))
    courses = request.user.courses.annotate(
        student_count=Count("groups__students", filter=Q(groups__students__active=True))
    )
    failed = checks.failed().filter(coursework__issued__group__course__in=request.user.courses.filter(archived=False))
    context = {
        "failed": failed.select_related("coursework__student", "coursework__issued"),
        "courses": courses.order_by("archived", "title").prefetch_related("groups"),
        "sections": [section for section in sections if section[1]],
    }
    return render(request, "home.html", context)


urlpatterns = [path("", home, name="home")]
