"""A teacher's own variants: the pattern, the upload with its audit, and the sets that are kept."""

from pathlib import PurePath
from typing import Any

from django import forms
from django.contrib import messages
from django.core import signing
from django.db.models import ProtectedError
from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path, reverse
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from grading.domain.stock import sample
from grading.files import MAX_BYTES
from grading.givens import audit_set, build_givens_workbook, read_givens
from grading.models import Group, VariantSet
from grading.views.access import Request
from grading.views.downloads import XLSX, download
from grading.views.forms import bound
from grading.views.issuing import chosen
from translations import UserError
from variants.assignment import Assignment

_SALT = "variant set"


class UploadForm(forms.Form):
    file = forms.FileField(label=_("Your table of variants"))
    title = forms.CharField(
        label=_("Name of the set"), max_length=200, required=False, help_text=_("If empty, the name of the file.")
    )


def own_data(request: Request, pk: int, slug: str) -> HttpResponse:
    group, assignment = chosen(request, pk, slug)
    form = bound(UploadForm, request)
    context: dict[str, Any] = {"group": group, "assignment": assignment, "tab": "own-data", "form": form}
    if form.is_valid():
        file = form.cleaned_data["file"]
        try:
            read = read_givens(file.read(MAX_BYTES + 1), assignment)
        except UserError as error:
            form.add_error("file", str(error.text))
        else:
            draft = {
                "title": form.cleaned_data["title"] or PurePath(file.name).stem[:200],
                "numbers": [variant.problem.number for variant in read.variants],
                "givens": [dict(variant.problem.givens) for variant in read.variants],
            }
            if read.faults:
                context |= {"remarks": read.faults, "unreadable": True}
            elif remarks := audit_set(read.variants):
                # The page carries the set, so that nothing is stored until the teacher has decided.
                context |= {"remarks": remarks, "draft": signing.dumps(draft, salt=_SALT + slug, compress=True)}
            else:
                return _keep(request, group, assignment, draft)
    context["sets"] = VariantSet.usable_by(request.user).filter(slug=slug).select_related("owner").defer("givens")
    return render(request, "issued/own_data.html", context)


@require_POST
def keep_anyway(request: Request, pk: int, slug: str) -> HttpResponse:
    group, assignment = chosen(request, pk, slug)
    try:
        draft = signing.loads(request.POST.get("draft", ""), salt=_SALT + slug)
    except signing.BadSignature:
        messages.error(request, _("The page was out of date. Upload the table again."))
        return redirect("own-data", pk, slug)
    return _keep(request, group, assignment, draft)


def pattern(request: Request, pk: int, slug: str) -> FileResponse:
    _group, assignment = chosen(request, pk, slug)
    name = " - ".join([str(assignment.title)[:60], str(_("Givens"))])
    return download(build_givens_workbook([sample(slug)]), f"{name}.xlsx", XLSX)


def workbook(request: Request, pk: int) -> FileResponse:
    kept = get_object_or_404(VariantSet.usable_by(request.user), pk=pk)
    return download(build_givens_workbook(list(map(kept.problem, kept.numbers))), f"{kept.title[:100]}.xlsx", XLSX)


@require_POST
def delete(request: Request, pk: int, slug: str, set_pk: int) -> HttpResponse:
    chosen(request, pk, slug)
    try:
        get_object_or_404(request.user.variant_sets, pk=set_pk).delete()
    except ProtectedError:
        messages.error(request, _("This set has been issued, and students who join later need it. It stays."))
    else:
        messages.success(request, _("The set is deleted."))
    return redirect("own-data", pk, slug)


def _keep(request: Request, group: Group, assignment: Assignment, draft: dict[str, Any]) -> HttpResponse:
    """The same table sent twice is kept once."""
    namesakes = request.user.variant_sets.filter(slug=assignment.slug, title=draft["title"])
    kept = next((s for s in namesakes if (s.numbers, s.givens) == (draft["numbers"], draft["givens"])), None)
    kept = kept or request.user.variant_sets.create(slug=assignment.slug, **draft)
    message = _("The set “%(title)s” is kept. Variants in it: %(number)s.")
    messages.success(request, message % {"title": kept, "number": len(kept.numbers)})
    return redirect(reverse("issue-terms", args=[group.pk, assignment.slug], query={"source": kept.usual_source}))


urlpatterns = [
    path("groups/<int:pk>/issue/<slug:slug>/own/", own_data, name="own-data"),
    path("groups/<int:pk>/issue/<slug:slug>/own/pattern/", pattern, name="givens-pattern"),
    path("groups/<int:pk>/issue/<slug:slug>/own/keep/", keep_anyway, name="keep-variant-set"),
    path("groups/<int:pk>/issue/<slug:slug>/own/<int:set_pk>/delete/", delete, name="delete-variant-set"),
    path("variant-sets/<int:pk>/workbook/", workbook, name="variant-set-workbook"),
]
