"""Files leave the service only from here: as attachments, or as pictures that can run nothing."""

import io
import re

from django.http import FileResponse, Http404, HttpResponse
from django.urls import path
from django.utils.translation import gettext as _

from grading.domain import workbooks
from grading.models import Coursework
from grading.views import access
from grading.views.access import Request

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_INERT = {"Content-Security-Policy": "sandbox; default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'"}


def download(data: bytes, name: str, content_type: str = "application/octet-stream") -> FileResponse:
    name = re.sub(r'[\x00-\x1f\\/:*?"<>|]+', " ", name).strip()
    return FileResponse(io.BytesIO(data), as_attachment=True, filename=name, content_type=content_type)


def picture(data: bytes, content_type: str) -> HttpResponse:
    """For an `<img>`. Opened on its own, it has no script and no origin."""
    return HttpResponse(data, content_type, headers=_INERT)


def file_name(work: Coursework, *kind: str, ending: str = "xlsx") -> str:
    return " - ".join([work.student.surname, str(work.issued.title)[:60], *kind]) + f".{ending}"


def workbook(request: Request, pk: int) -> FileResponse:
    work = access.visible_work(request, pk)
    if work.variant is None:
        raise Http404
    return download(workbooks.with_scheme(work), file_name(work), XLSX)


def key_workbook(request: Request, pk: int) -> FileResponse:
    work = access.visible_work(request, pk)
    if work.variant is None or not access.sees_answers(request, work):
        raise Http404
    return download(workbooks.workbook(work, work.problem, solved=True), file_name(work, _("answers")), XLSX)


def uploaded_file(request: Request, pk: int) -> FileResponse:
    submission = access.visible_submission(request, pk)
    return download(submission.data, submission.file_name)


def marked_workbook(request: Request, pk: int) -> FileResponse:
    submission = access.visible_submission(request, pk)
    work, report = submission.coursework, submission.report
    if report is None:
        raise Http404
    data = workbooks.marked(report, reveal=access.sees_answers(request, work, submission.variant))
    return download(data, file_name(work, _("marked")), XLSX)


urlpatterns = [
    path("work/<int:pk>/workbook/", workbook, name="workbook"),
    path("work/<int:pk>/key/workbook/", key_workbook, name="key-workbook"),
    path("attempts/<int:pk>/file/", uploaded_file, name="uploaded-file"),
    path("attempts/<int:pk>/marked/", marked_workbook, name="marked-workbook"),
]
