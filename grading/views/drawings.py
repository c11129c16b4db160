"""The drawings of a student's work: ours, and those that the student attaches."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import Http404, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.template.loader import render_to_string
from django.urls import path, re_path
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_POST

from grading.domain import attachments, drawing_marks, drawings, overrides
from grading.files import attached
from grading.models import Attachment, Coursework, Submission
from grading.views import access
from grading.views.access import Request
from grading.views.downloads import download, file_name, picture
from grading.views.marking import MarkForm
from grading.views.work import frame
from translations import UserError
from variants.drawing import MEDIA_TYPES, Drawing

SVG = MEDIA_TYPES["svg"]


class DrawingMarkForm(MarkForm):
    seen = forms.IntegerField(required=False, min_value=0, widget=forms.HiddenInput)  # the id of the last file shown

    def __init__(self, work: Coursework, data: dict | None = None) -> None:
        super().__init__(data, initial={"mark": work.drawing_mark, "comment": work.drawing_comment})
        self.fields["mark"].label = gettext_lazy("Mark for the drawing")
        self.fields["mark"].help_text = gettext_lazy("0 to 100.")


def drawings_tab(request: Request, pk: int) -> HttpResponse:
    work = access.visible_work(request, pk)
    return _tab(request, work, DrawingMarkForm(work))


@require_POST
def mark_drawing(request: Request, pk: int) -> HttpResponse:
    work = access.taught_work(request, pk)
    form = DrawingMarkForm(work, request.POST)
    if not form.is_valid():
        return _tab(request, work, form)
    overrides.mark_drawing(work, request.user, **form.cleaned_data)
    messages.success(request, _("Saved."))
    return redirect("drawings", pk)


def scheme(request: Request, pk: int) -> HttpResponse:
    work = access.visible_work(request, pk)
    return picture(drawings.file(work, _there(drawings.scheme(work)), "svg", of="task"), SVG)


def field_sketch(request: Request, pk: int) -> HttpResponse:
    work = access.visible_work(request, pk)
    return picture(drawings.file(work, _there(drawings.field_sketch(work)), "svg", of="task"), SVG)


def plan_to_measure(request: Request, pk: int) -> HttpResponseBase:
    work = access.visible_work(request, pk)
    plan = _there(drawings.plan_to_measure(work))
    data = drawings.file(work, plan, "pdf", of="task")
    return download(data, file_name(work, str(plan.title), ending="pdf"), MEDIA_TYPES["pdf"])


def reference(request: Request, pk: int, key: str, format: str) -> HttpResponseBase:
    work = access.visible_work(request, pk)
    offered = drawings.reference(work) if access.sees_answers(request, work) else []
    described = _there(next((drawing for drawing in offered if drawing.key == key), None))
    data = drawings.file(work, described, format, of="reference")
    if format == "svg":
        return picture(data, SVG)
    return download(data, file_name(work, str(described.title)[:60], ending=format), MEDIA_TYPES[format])


def sketch_panel(request: Request, pk: int) -> HttpResponse:
    """Fetched by the report once that is shown, so that a report never waits for the drawing libraries."""
    submission = access.visible_submission(request, pk)
    if not request.htmx:
        return redirect(submission)
    teacher = access.teaches(request, submission.course)
    described = _sketch(submission, teacher=False)
    context = {"submission": submission, "title": described and described.title, "teacher": teacher}
    return render(request, "work/sketch.html", context)


def sketch(request: Request, pk: int) -> HttpResponse:
    submission = access.visible_submission(request, pk)
    teacher = access.teaches(request, submission.course)
    of = f"{'teacher' if teacher else 'student'}/{pk}"
    return picture(drawings.file(submission.coursework, _there(_sketch(submission, teacher)), "svg", of), SVG)


@require_POST
def attach(request: Request, pk: int) -> HttpResponse:
    own = access.own_work(request, pk)
    files, drawing = request.FILES.getlist("file"), request.POST.get("drawing", "")
    for file in files:
        try:
            attachments.attach(own, file.name or "", file.read(attached.MAX_BYTES + 1), drawing)
        except UserError as error:
            messages.error(request, f"{file.name}: {error.text}")
    if not files:
        messages.error(request, _("Choose a file first."))
    return _back_to(own, drawing)


def attachment(request: Request, pk: int, file_pk: int) -> HttpResponseBase:
    found = _attachment(request, pk, file_pk)
    return download(bytes(found.content), found.file_name, attached.MEDIA_TYPES[found.format])


def attachment_picture(request: Request, pk: int, file_pk: int) -> HttpResponse:
    found = _attachment(request, pk, file_pk)
    if found.format in attached.PICTURES:
        return picture(bytes(found.content), attached.MEDIA_TYPES[found.format])
    if drawn := drawings.preview(found, page_of(request, found)):
        return picture(drawn, MEDIA_TYPES["png"] if found.format == "pdf" else SVG)
    words = _("This file cannot be shown here. Download it.")
    return picture(render_to_string("work/no_preview.svg", {"words": words}).encode(), SVG)


@require_POST
def remove_attachment(request: Request, pk: int, file_pk: int) -> HttpResponse:
    work = access.visible_work(request, pk)
    found = work.attachments.filter(pk=file_pk).defer("content").first()
    try:
        if found:
            attachments.remove(found, request.user)
    except UserError as error:
        messages.error(request, str(error.text))
    return _back_to(work, found.drawing if found else "")


def drawings_frame(request: Request, work: Coursework, drawing: str = "") -> dict[str, Any]:
    """What the pages under the tab share. `drawing` is the key of a required one."""
    return frame(request, work, "drawings") | {
        "drawing": drawing,
        "standings": drawing_marks.standings(work),
        "attaching_closed": attachments.why_closed(work),
        "most": {"files": attachments.MOST_FILES, "megabytes": attached.MAX_BYTES >> 20},
    }


def page_of(request: Request, file: Attachment) -> int:
    asked = request.GET.get("page", "1")
    return 1 if asked == "1" else next((number for number in drawings.pages(file) if str(number) == asked), 1)


def _back_to(work: Coursework, drawing: str) -> HttpResponse:
    if drawing in work.issued.drawings:
        return redirect("required-drawing", work.pk, drawing)
    return redirect("drawings", work.pk)


def _tab(request: Request, work: Coursework, form: DrawingMarkForm) -> HttpResponse:
    context, files = drawings_frame(request, work), list(attachments.of_drawing(work, ""))
    form.initial["seen"] = files[-1].pk if files else 0
    if work.issued.drawings:  # each has a mark of its own
        form.fields["mark"].widget = forms.HiddenInput()
    offered = drawings.reference(work) if context["reveal"] else []
    context |= {"form": form, "references": [(drawing.key, drawing.title) for drawing in offered], "attachments": files}
    return render(request, "work/drawings.html", context)


def _sketch(submission: Submission, teacher: bool) -> Drawing | None:
    report = submission.report
    return drawings.sketch(report, with_reference=teacher) if report else None


def _attachment(request: Request, pk: int, file_pk: int) -> Attachment:
    return get_object_or_404(access.visible_work(request, pk).attachments.defer("content"), pk=file_pk)


def _there(drawing: Drawing | None) -> Drawing:
    if drawing is None:
        raise Http404
    return drawing


urlpatterns = [
    path("work/<int:pk>/scheme.svg", scheme, name="scheme"),
    path("work/<int:pk>/field-sketch.svg", field_sketch, name="field-sketch"),
    path("work/<int:pk>/plan-to-measure.pdf", plan_to_measure, name="plan-to-measure"),
    path("work/<int:pk>/drawings/", drawings_tab, name="drawings"),
    path("work/<int:pk>/drawings/mark/", mark_drawing, name="mark-drawing"),
    re_path(r"^work/(?P<pk>\d+)/drawings/(?P<key>[a-z0-9-]+)\.(?P<format>svg|pdf|dxf)$", reference, name="drawing"),
    path("work/<int:pk>/attach/", attach, name="attach"),
    path("work/<int:pk>/attached/<int:file_pk>/", attachment, name="attachment"),
    path("work/<int:pk>/attached/<int:file_pk>/picture/", attachment_picture, name="attachment-picture"),
    path("work/<int:pk>/attached/<int:file_pk>/remove/", remove_attachment, name="remove-attachment"),
    path("attempts/<int:pk>/sketch/", sketch_panel, name="sketch-panel"),
    path("attempts/<int:pk>/sketch.svg", sketch, name="sketch"),
]
