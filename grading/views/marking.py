"""The teacher's word on one student's work, and the log of it."""

from django import forms
from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import path, reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_POST

from grading.domain import overrides
from grading.models import Proposal, Report
from grading.templatetags.pages import score
from grading.views import access
from grading.views.access import Request
from grading.views.forms import bound
from grading.views.work import frame
from translations import UserError


class MarkForm(forms.Form):
    mark = forms.FloatField(
        label=gettext_lazy("Score set by the teacher"),
        help_text=gettext_lazy(
            "0 to 100. It replaces the computed score, and passes if it reaches the pass mark, whatever the results. "
            "Leave it empty to keep the computed score."
        ),
        min_value=0,
        max_value=100,
        step_size=0.01,
        required=False,
    )
    comment = forms.CharField(
        label=gettext_lazy("Comment for the student"),
        max_length=5000,
        required=False,
        widget=forms.Textarea({"rows": 3}),
    )


def marking(request: Request, pk: int) -> HttpResponse:
    work = access.taught_work(request, pk)
    form = bound(MarkForm, request, initial={"mark": work.score_override, "comment": work.comment})
    if form.is_valid():
        overrides.set_score(work, request.user, form.cleaned_data["mark"], form.cleaned_data["comment"])
        messages.success(request, _("Saved."))
        return redirect("marking", pk)
    cells = work.problem.sheet.cells if work.variant else {}
    superseded = Report.objects.filter(submission__coursework=work, current=False).select_related("submission")
    context = frame(request, work, "marking") | {
        "form": form,
        "accepted": [(key, overrides.cell_name(cells[key]) if key in cells else key) for key in work.accepted],
        "superseded": superseded.defer(*Proposal.REPORT_FIELDS).reverse(),
        "changes": work.changes.select_related("author"),
    }
    return render(request, "work/marking.html", context)


@require_POST
def accept_cell(request: Request, pk: int) -> HttpResponse:
    """The button's name says which way: `accept` or `undo`."""
    work = access.taught_work(request, pk)
    accepted = "undo" not in request.POST
    try:
        overrides.accept(work, request.POST.get("accept" if accepted else "undo", ""), request.user, accepted=accepted)
    except UserError as error:
        messages.error(request, str(error.text))
    else:
        work.refresh_from_db(fields=["score"])
        done = _("The cell is accepted.") if accepted else _("The cell is no longer accepted.")
        label = _("Score that counts")
        messages.success(request, f"{done} {label}: {score(work.score)}.")
    back = {reverse("attempt", args=[attempt]) for attempt in work.submissions.values_list("pk", flat=True)}
    return redirect(request.POST["back"]) if request.POST.get("back") in back else redirect("marking", pk)


def changes(request: Request, pk: int) -> HttpResponse:
    issued = access.taught_issued(request, pk)
    log = Paginator(issued.changes.select_related("author", "coursework__student"), 100)
    context = {"issued": issued, "tab": "changes", "changes": log.get_page(request.GET.get("page"))}
    return render(request, "marking/changes.html", context)


urlpatterns = [
    path("work/<int:pk>/marking/", marking, name="marking"),
    path("work/<int:pk>/accept/", accept_cell, name="accept-cell"),
    path("issued/<int:pk>/changes/", changes, name="changes"),
]
