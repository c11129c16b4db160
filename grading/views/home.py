from django.db.models import Count, F, Q
from django.http import HttpResponse
from django.shortcuts import render
from django.urls import path
from django.utils.translation import gettext as _

from grading.models import Coursework
from grading.views import access
from grading.views.access import Request


def home(request: Request) -> HttpResponse:
    """A teacher's courses, and a student's work. One person may have both."""
    works = access.own_works(request.user).order_by(F("issued__deadline").asc(nulls_last=True), "pk")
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
    context = {
        "courses": courses.order_by("archived", "title").prefetch_related("groups"),
        "sections": [section for section in sections if section[1]],
    }
    return render(request, "home.html", context)


urlpatterns = [path("", home, name="home")]
