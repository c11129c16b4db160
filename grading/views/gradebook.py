"""A course's gradebook and its exports. `?group=ID` narrows each to one group."""

from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.utils.translation import gettext as _

from grading.domain import exports
from grading.domain.gradebook import Page, pages
from grading.models import Course, Group, Student
from grading.views import access
from grading.views.access import Request
from grading.views.downloads import XLSX, download


def gradebook(request: Request, pk: int) -> HttpResponse:
    course, group, shown = _chosen(request, pk)
    moodle = [
        (key, Student._meta.get_field(field).verbose_name, *exports.for_moodle(shown, field))  # type: ignore[union-attr]
        for field, key in exports.MOODLE_KEYS.items()
    ]
    context = {"course": course, "chosen": group, "pages": shown, "moodle": [way for way in moodle if way[2]]}
    return render(request, "gradebook/gradebook.html", {**context, "withheld": exports.withheld(shown)})


def gradebook_workbook(request: Request, pk: int) -> FileResponse:
    course, group, shown = _chosen(request, pk)
    return download(exports.workbook(shown), _name(course, group, _("Gradebook")) + ".xlsx", XLSX)


def gradebook_moodle(request: Request, pk: int, key: str) -> FileResponse:
    course, group, shown = _chosen(request, pk)
    fields = {known: field for field, known in exports.MOODLE_KEYS.items()}
    if key not in fields:
        raise Http404
    name = _name(course, group, f"Moodle {key}") + ".csv"
    return download(exports.moodle_csv(shown, fields[key]), name, "text/csv; charset=utf-8")


def _chosen(request: Request, pk: int) -> tuple[Course, Group | None, list[Page]]:
    course = access.taught_course(request, pk)
    groups, wanted = list(course.groups.all()), request.GET.get("group")
    group = next((each for each in groups if str(each.pk) == wanted), None)
    if wanted and not group:
        raise Http404
    return course, group, pages([group] if group else groups)


def _name(course: Course, group: Group | None, kind: str) -> str:
    return " - ".join([course.title[:50], *([group.name[:30]] if group else []), kind])


urlpatterns = [
    path("courses/<int:pk>/gradebook/", gradebook, name="gradebook"),
    path("courses/<int:pk>/gradebook/workbook/", gradebook_workbook, name="gradebook-workbook"),
    path("courses/<int:pk>/gradebook/moodle/<slug:key>/", gradebook_moodle, name="gradebook-moodle"),
]
