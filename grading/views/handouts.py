"""Printing and downloading for a whole group."""

from django.db.models import Count
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.translation import gettext_lazy as _

from grading.domain import handouts
from grading.models import Handout
from grading.views import access
from grading.views.access import Request
from grading.views.downloads import download

Kind = Handout.Kind

_ABOUT = {
    Kind.TASKS: _("One PDF to print: the task and the givens of each student, without answers."),
    Kind.KEYS: _("One PDF to print: the whole solution of each student's variant."),
    Kind.WORKBOOKS: _("A zip archive of the workbooks that students fill in, to pass on by mail."),
    Kind.SOLVED: _("A zip archive of the workbooks with every answer filled in."),
}


def page(request: Request, pk: int) -> HttpResponse:
    issued = access.taught_issued(request, pk)
    if request.method == "POST":
        if (kind := request.POST.get("kind", "")) in Kind.values and handouts.recipients(issued).exists():
            handouts.order(issued, kind)
        return redirect("handouts", pk)
    made = {each.kind: each for each in handouts.current(issued).annotate(done=Count("parts"))}
    context = {
        "issued": issued,
        "tab": "handouts",
        "offers": [(kind, about, made.get(kind)) for kind, about in _ABOUT.items()],
        "total": handouts.recipients(issued).count(),
        "lacking": issued.coursework.filter(student__active=True, variant=None).count(),
        "busy": any(not (each.ready or each.failed) for each in made.values()),
    }
    return render(request, "issued/handouts.html", context)


def file(request: Request, pk: int, kind: str) -> HttpResponseBase:
    issued = access.taught_issued(request, pk)
    handout = handouts.current(issued).filter(kind=kind, ready=True).first()
    if handout is None:  # it went out of date while the page was open
        return redirect("handouts", pk)
    ending = "pdf" if kind in handouts.PRINTED else "zip"
    name = f"{issued.group.name} - {str(issued.title)[:60]} - {handout}.{ending}"
    return download(bytes(handout.content or b""), name, f"application/{ending}")


urlpatterns = [
    path("issued/<int:pk>/handouts/", page, name="handouts"),
    path("issued/<int:pk>/handouts/<slug:kind>/", file, name="handout"),
]
