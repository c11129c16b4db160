"""From the catalogue to an issued assignment."""

from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.translation import gettext as _

from grading.domain import issuing
from grading.domain.review import Review, review
from grading.domain.stock import sample
from grading.models import Group, IssuedAssignment
from grading.presenting import sheets
from grading.views import access
from grading.views.access import Request
from grading.views.downloads import picture
from grading.views.forms import bound
from grading.views.terms_forms import SourceForm, TermsForm
from variants import catalogue, drawing
from variants.assignment import Assignment, Subject


def shelves() -> dict[Subject, list[Assignment]]:
    found: dict[Subject, list[Assignment]] = {}
    for assignment in catalogue.everything():
        found.setdefault(assignment.subject, []).append(assignment)
    return found


def assignment_choices() -> list[tuple[str, list[tuple[str, str]]]]:
    return [(str(subject.value), [(a.slug, str(a.title)) for a in shelf]) for subject, shelf in shelves().items()]


def chosen(request: Request, pk: int, slug: str) -> tuple[Group, Assignment]:
    group = access.taught_group(request, pk)
    if slug not in catalogue.slugs():
        raise Http404
    return group, catalogue.get(slug)


def choose(request: Request, pk: int) -> HttpResponse:
    group = access.taught_group(request, pk)
    given = set(group.issued.values_list("slug", flat=True))
    return render(request, "issued/catalogue.html", {"group": group, "shelves": shelves(), "given": given})


def preview(request: Request, pk: int, slug: str) -> HttpResponse:
    group, assignment = chosen(request, pk, slug)
    problem = sample(slug)
    whole = problem.with_extras if assignment.extras else problem
    tables = sheets.lay_out(whole.sheet, None, lambda box: sheets.Paint("", "echo" if box.echo else "answer"))
    extra_tables = [table for table in tables if (table.number or 0) > len(problem.sheet.tables)]
    context = {
        "group": group,
        "assignment": assignment,
        "tab": "assignment-preview",
        "scheme": drawing.scheme(problem),
        "cells": len(problem.sheet.computed),
        "results": sum(cell.result for cell in problem.sheet.computed),
        "tables": tables[: len(tables) - len(extra_tables)],
        "extra_tables": extra_tables,
    }
    return render(request, "issued/preview.html", context)


def scheme(request: Request, pk: int, slug: str) -> HttpResponse:
    chosen(request, pk, slug)
    figure = drawing.scheme(sample(slug))
    if figure is None:
        raise Http404
    return picture(drawing.render(figure, "svg"), drawing.MEDIA_TYPES["svg"])


def issue(request: Request, pk: int, slug: str) -> HttpResponse:
    """Every POST but that of the Issue button only shows the review again."""
    group, assignment = chosen(request, pk, slug)
    issued = IssuedAssignment(group=group, slug=slug)
    source = SourceForm(issued, request.user, (request.POST or request.GET).get("source"))
    source.apply()
    form = bound(TermsForm, request, instance=issued, initial={"opens_at": None})
    wishes = {pk: request.POST.get(f"wish-{pk}", "") for pk in group.students.values_list("pk", flat=True)}
    found = review(issued, wishes)
    if "issue" in request.POST and source.is_valid() and form.is_valid():
        if request.POST.get("seen") == found.digest or not found.troubled:
            return _issue_once(request, issued, found)
        messages.warning(request, _("Nothing has been issued yet. Look at the notes on these variants, then issue."))
    context: dict[str, Any] = {"group": group, "assignment": assignment, "tab": "issue-terms", "issued": issued}
    context |= {"source": source, "form": form, "review": found, "earlier": group.issued.filter(slug=slug).count()}
    return render(request, "issued/new.html", context)


@transaction.atomic
def _issue_once(request: Request, issued: IssuedAssignment, found: Review) -> HttpResponse:
    """The form tells how many times the group had this assignment, so a double click issues it once."""
    same = Group.objects.select_for_update().get(pk=issued.group_id).issued.filter(slug=issued.slug)
    if same and request.POST.get("earlier") != str(len(same)):
        messages.info(request, _("This assignment has just been issued to the group, so it was not issued again."))
        return redirect(same.latest("pk"))
    issuing.issue(issued, request.user, found.variants)
    messages.success(request, _("The assignment is issued."))
    return redirect(issued)


urlpatterns = [
    path("groups/<int:pk>/issue/", choose, name="issue"),
    path("groups/<int:pk>/issue/<slug:slug>/", issue, name="issue-terms"),
    path("groups/<int:pk>/issue/<slug:slug>/preview/", preview, name="assignment-preview"),
    path("groups/<int:pk>/issue/<slug:slug>/scheme.svg", scheme, name="assignment-scheme"),
]
