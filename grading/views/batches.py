"""A teacher uploads many students' files at once."""

from datetime import datetime
from typing import Any

from django import forms
from django.contrib import messages
from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_POST

from grading.domain import after_answers, batches
from grading.files import archives
from grading.models import BatchFile, Submission
from grading.views import access
from grading.views.access import Request
from grading.views.downloads import download
from grading.views.forms import MomentField, bound
from grading.views.progress import meter
from translations import UserError

State = BatchFile.State


class BatchForm(forms.Form):
    received_at = MomentField(
        label=gettext_lazy("Count as received at"),
        help_text=gettext_lazy("Lateness goes by this time. Empty means now."),
        early=True,
    )

    def clean_received_at(self) -> datetime | None:
        moment = self.cleaned_data["received_at"]
        if moment and moment > timezone.now():
            raise forms.ValidationError(_("This time has not come yet."))
        return moment

    def clean(self) -> dict[str, Any] | None:
        files = self.files.getlist("files")
        if not files:
            raise forms.ValidationError(_("Choose a file first."))
        if sum(file.size or 0 for file in files) > archives.MOST_BYTES:
            raise forms.ValidationError(str(archives.TOO_MUCH))
        return super().clean()


def batch(request: Request, pk: int) -> HttpResponse:
    issued = access.taught_issued(request, pk)
    form = bound(BatchForm, request)
    if form.is_valid():
        uploaded = ((file.name or "", file.read()) for file in request.FILES.getlist("files"))
        try:
            batches.store(issued, uploaded, request.user, form.cleaned_data["received_at"])
            return redirect("batch", pk)
        except UserError as error:
            form.add_error(None, str(error.text))
    files = list(issued.batch_files.defer("content").select_related("submission__coursework__student").order_by("name"))
    left = sum(file.submission.pending if file.submission else file.state == State.WAITING for file in files)
    if request.htmx:
        return meter(request, left, len(files))
    placed = [file for file in files if file.submission]
    scores = Submission.objects.filter(pk__in=[file.submission_id for file in placed], reports__current=True)
    score_of = dict(scores.values_list("pk", "reports__score"))
    context = {
        "issued": issued,
        "tab": "batch",
        "form": form,
        "left": left,
        "done": len(files) - left,
        "total": len(files),
        "placed": [(file, score_of.get(file.submission_id or 0)) for file in placed],
        "after_answers": after_answers.noted(issued.changes.all()),
        "unplaced": [file for file in files if file.state in (State.UNPLACED, State.UNREADABLE)],
        "works": issued.coursework.exclude(variant=None).select_related("student").order_by("student__place"),
        "most": {"files": archives.MOST_FILES, "megabytes": archives.MOST_BYTES >> 20},
    }
    return render(request, "marking/batch.html", context)


def batch_file(request: Request, pk: int, file_pk: int) -> FileResponse:
    file = _unplaced(request, pk, file_pk)
    return download(bytes(file.content), file.name.rpartition("/")[2])


@require_POST
def assign_file(request: Request, pk: int, file_pk: int) -> HttpResponse:
    file, chosen = _unplaced(request, pk, file_pk), request.POST.get("work", "")
    if "discard" in request.POST:
        file.delete()
    elif work := next((work for work in file.issued.coursework.all() if str(work.pk) == chosen), None):
        try:
            batches.assign(file, work, request.user)
        except UserError as error:
            messages.error(request, f"{file.name} → {work.student}: {error.text}")
    else:
        messages.error(request, _("Choose a student first."))
    return redirect("batch", pk)


def _unplaced(request: Request, pk: int, file_pk: int) -> BatchFile:
    return get_object_or_404(access.taught_issued(request, pk).batch_files.exclude(state=State.PLACED), pk=file_pk)


urlpatterns = [
    path("issued/<int:pk>/batch/", batch, name="batch"),
    path("issued/<int:pk>/batch/<int:file_pk>/", batch_file, name="batch-file"),
    path("issued/<int:pk>/batch/<int:file_pk>/assign/", assign_file, name="assign-file"),
]
