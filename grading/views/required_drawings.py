"""One required drawing of a student's work: its files and findings, and the teacher's word on it."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import Http404, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path, reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRefresh

from grading.domain import attachments, drawing_checks, drawing_marks, drawing_queue, drawing_tasks, drawings
from grading.models import Attachment, Coursework, DrawingCheck
from grading.views import access
from grading.views.access import Request
from grading.views.downloads import download, file_name, picture
from grading.views.drawings import SVG, DrawingMarkForm, drawings_frame, page_of
from variants.briefs import Brief
from variants.drawing import MEDIA_TYPES


class DecisionForm(DrawingMarkForm):
    """Sent by the button `mend`, it returns the drawing. Otherwise it accepts it."""

    ticked = forms.TypedMultipleChoiceField(coerce=int, required=False, widget=forms.CheckboxSelectMultiple)

    def __init__(self, work: Coursework, brief: Brief, data: dict | None = None) -> None:
        super().__init__(work, data)
        self.brief, self.accepted = brief, "mend" not in self.data
        self.fields["ticked"].label = _("Tick what is right")
        self.fields["ticked"].choices = list(enumerate(map(str, brief.contents)))  # type: ignore[attr-defined]

    def clean(self) -> None:
        found = self.cleaned_data
        if "ticked" in found:
            found["ticked"] = set(found["ticked"])
        if self.errors:
            return
        if found["mark"] is None and found["ticked"]:
            found["mark"] = drawing_marks.by_checklist(self.brief, found["ticked"])
        if self.accepted and found["mark"] is None:
            self.add_error("mark", _("Give a mark to accept the drawing."))
        if not self.accepted and not found["comment"]:
            self.add_error("comment", _("Tell the student what to mend."))


def required_drawing(request: Request, pk: int, key: str) -> HttpResponse:
    work = access.visible_work(request, pk)
    brief = _brief(work, key)
    if request.htmx:  # polled while a file is being checked
        pending = drawing_queue.pending().filter(attachment__coursework=work, attachment__drawing=key).exists()
        return HttpResponse(status=204) if pending else HttpResponseClientRefresh()
    return _page(request, work, brief, DecisionForm(work, brief))


@require_POST
def decide(request: Request, pk: int, key: str) -> HttpResponse:
    work = access.taught_work(request, pk)
    brief = _brief(work, key)
    form = DecisionForm(work, brief, request.POST)
    if not form.is_valid():
        return _page(request, work, brief, form)
    drawing_marks.decide(work, brief, request.user, accepted=form.accepted, **form.cleaned_data)
    done = _("Drawing accepted") if form.accepted else _("Returned for mending")
    messages.success(request, f"{done}: {work.student} · {brief.title}.")
    if (following := drawing_marks.next_to_mark(work)) is None:
        return redirect(work.issued)
    if following == (work, key):
        messages.warning(request, _("Another file came while you were marking. It is not marked yet."))
    return redirect("required-drawing", following[0].pk, following[1])


def template(request: Request, pk: int, key: str) -> HttpResponseBase:
    work = access.visible_work(request, pk)
    brief = _brief(work, key)
    if (data := drawing_tasks.template(work, brief)) is None:
        raise Http404
    return download(data, file_name(work, str(brief.title)[:60], ending="dxf"), MEDIA_TYPES["dxf"])


def tracing(request: Request, pk: int, key: str) -> HttpResponse:
    work = access.taught_work(request, pk)
    if (data := drawings.tracing(work, _brief(work, key).key)) is None:
        raise Http404
    return HttpResponse(data, "application/json")


def findings_picture(request: Request, pk: int, file_pk: int) -> HttpResponse:
    checked = DrawingCheck.objects.filter(attachment__coursework=access.visible_work(request, pk)).exclude(picture=None)
    return picture(bytes(get_object_or_404(checked, attachment=file_pk).picture or b""), SVG)


@require_POST
def check_again(request: Request, pk: int, file_pk: int) -> HttpResponse:
    work = access.taught_work(request, pk)
    file = get_object_or_404(work.attachments.defer("content"), pk=file_pk, drawing__in=work.issued.drawings)
    drawing_queue.retry(file)
    return redirect("required-drawing", pk, file.drawing)


def _page(request: Request, work: Coursework, brief: Brief, form: DecisionForm) -> HttpResponse:
    files = list(attachments.of_drawing(work, brief.key))
    file = next((each for each in files if str(each.pk) == request.GET.get("file")), files[-1] if files else None)
    check = DrawingCheck.objects.filter(attachment=file).first() if file else None
    mark = work.marks_by_drawing.get(brief.key)
    form.initial = {"seen": files[-1].pk if files else 0}
    if mark:
        form.initial |= {"mark": mark.mark, "comment": mark.comment, "ticked": mark.ticked}
    if file and not file.marked:  # what was said of an earlier file is not said of this one
        form.initial |= {"mark": check.score if check else None, "comment": ""}
    context = drawings_frame(request, work, brief.key) | {
        "task": drawing_tasks.task(work, brief),
        "mark": mark,
        "form": form,
        "files": files[::-1],
        "file": file,
        "check": check,
        "findings": drawing_checks.findings(check) if check else None,
    }
    return render(request, "work/required_drawing.html", context | (_pages(request, file) if file else {}))


def _pages(request: Request, file: Attachment) -> dict[str, Any]:
    page = page_of(request, file)
    source = reverse("attachment-picture", args=[file.coursework_id, file.pk])
    return {"pages": drawings.pages(file), "page": page, "picture": f"{source}?page={page}"}


def _brief(work: Coursework, key: str) -> Brief:
    found = [brief for brief in work.issued.required_drawings if brief.key == key]
    if not found or work.variant_id is None:
        raise Http404
    return found[0]


urlpatterns = [
    path("work/<int:pk>/drawing/<slug:key>/", required_drawing, name="required-drawing"),
    path("work/<int:pk>/drawing/<slug:key>/mark/", decide, name="decide-drawing"),
    path("work/<int:pk>/drawing/<slug:key>/template/", template, name="drawing-template"),
    path("work/<int:pk>/drawing/<slug:key>/tracing/", tracing, name="drawing-tracing"),
    path("work/<int:pk>/attached/<int:file_pk>/findings/", findings_picture, name="findings-picture"),
    path("work/<int:pk>/attached/<int:file_pk>/retry/", check_again, name="retry-drawing"),
]
