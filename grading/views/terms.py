"""What a teacher can change once an assignment is out."""

import hashlib

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from grading.domain import issuing, keys, regrading, terms
from grading.models import Coursework
from grading.views import access
from grading.views.access import Request
from grading.views.forms import bound
from grading.views.terms_forms import AllowanceForm, OtherVariantForm, TermsForm
from translations import UserError
from variants.audit import audit

_LOG_LINES = 30


def edit(request: Request, pk: int) -> HttpResponse:
    issued = access.taught_issued(request, pk)
    # Another copy, or the page's frame would show terms that were refused.
    form = bound(TermsForm, request, instance=access.taught_issued(request, pk))
    moves = terms.moves(form.instance) if form.is_valid() else []
    reopened = keys.reopened_by_terms(form.instance) if form.is_valid() else []
    effects = [(work.pk, new.score, new.status) for work, new in moves] + [work.pk for work in reopened]
    shown = hashlib.sha256(repr(effects).encode()).hexdigest()
    if form.is_valid() and (not effects or request.POST.get("confirmed") == shown):
        try:
            terms.change(form.instance, request.user)
        except UserError as error:
            messages.error(request, str(error.text))
            return redirect("terms", pk)
        if regrading.outdated(form.instance):
            messages.warning(request, _("The terms are saved. Checked work keeps its scores until you confirm here."))
            return redirect("regrade", pk)
        messages.success(request, _("The terms are saved."))
        return redirect(issued)
    context = {"issued": issued, "tab": "terms", "form": form, "moves": moves, "shown": shown}
    context |= {"reopened": reopened, "may_withdraw": issuing.may_withdraw(issued)}
    return render(request, "issued/terms.html", context)


@require_POST
def withdraw(request: Request, pk: int) -> HttpResponse:
    issued = access.taught_issued(request, pk)
    try:
        issuing.withdraw(issued, request.user)
    except UserError as error:
        messages.error(request, str(error.text))
        return redirect("terms", pk)
    messages.success(request, _("The assignment is withdrawn."))
    return redirect(issued.group)


def allow(request: Request, pk: int) -> HttpResponse:
    work = access.taught_work(request, pk)
    form = bound(AllowanceForm, request, work=work)
    reopened = keys.reopened_by_allowance(work, **form.cleaned_data) if form.is_valid() else []
    if form.is_valid() and (not reopened or "confirmed" in request.POST):
        terms.allow(work, request.user, **form.cleaned_data)
        messages.success(request, _("The terms are saved."))
        return redirect(work.issued)
    return _student_page(request, work, form, OtherVariantForm(work=work), reopens=bool(reopened))


@require_POST
def give_variant(request: Request, pk: int) -> HttpResponse:
    work = access.taught_work(request, pk)
    form = OtherVariantForm(request.POST, work=work)
    if form.is_valid():
        try:
            issuing.give_variant(work, form.cleaned_data["variant"], request.user)
        except UserError as error:
            form.add_error("variant", str(error.text))
        else:
            messages.success(request, _("The variant is changed. The student must download the workbook again."))
            return redirect("work-terms", pk)
    return _student_page(request, work, AllowanceForm(work=work), form)


def _student_page(
    request: Request, work: Coursework, form: AllowanceForm, other: OtherVariantForm, reopens: bool = False
) -> HttpResponse:
    context: dict[str, object] = {"work": work, "form": form, "other": other, "reopens": reopens}
    context["changes"] = work.changes.select_related("author")[:_LOG_LINES]
    if work.variant:
        found = audit(work.variant.problem)
        context |= {"label": work.variant.problem.label, "remarks": found.warnings + found.corrections}
    return render(request, "issued/student.html", context)


urlpatterns = [
    path("issued/<int:pk>/terms/", edit, name="terms"),
    path("issued/<int:pk>/withdraw/", withdraw, name="withdraw"),
    path("work/<int:pk>/terms/", allow, name="work-terms"),
    path("work/<int:pk>/variant/", give_variant, name="give-variant"),
]
