"""Importing a list. Between the preview and the confirmation it travels in the form, so nothing is stored."""

import re
from base64 import b64decode, b64encode
from dataclasses import asdict
from typing import Any

from django import forms
from django.contrib import messages
from django.core import signing
from django.core.exceptions import ValidationError
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from grading import roster
from grading.domain import rosters
from grading.files import MAX_BYTES, open_book, open_text
from grading.models import Course, Student
from grading.views import access
from grading.views.access import Request
from grading.views.forms import bound
from translations import UserError

MOST_STUDENTS = 600  # matching compares each line with each student
_MOST_KEPT = 1024 * 1024  # bytes of a file that travel with the form, to be read again
_MOST_COLUMNS = 40  # that are offered for choosing


class RosterForm(forms.Form):
    file = forms.FileField(
        label=_("File with the list"),
        required=False,
        allow_empty_file=True,
        help_text=_("xlsx, xls, ods or CSV, as the dean's office or Moodle gives it."),
    )
    text = forms.CharField(
        label=_("Or paste the list"),
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 9}),
        help_text=_("One to a line, in the order of the list: surname, given name, patronymic, record-book number."),
    )
    group = forms.CharField(
        label=_("Group"),
        required=False,
        max_length=100,
        widget=forms.TextInput({"list": "groups", "autocomplete": "off"}),
        help_text=_("Leave it empty if the list names the groups. A new name makes a new group."),
    )

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.kept = ""  # the file in base64, since a browser does not send it twice
        self.chosen: dict[int, str] = {}
        self.columns: list[roster.Column] = []

    def clean(self) -> dict[str, Any]:
        file, text = self.cleaned_data.get("file"), self.cleaned_data.get("text", "")
        data = file.read(MAX_BYTES + 1) if file else b"" if text.strip() else _decoded(self.data.get("kept", ""))
        if bool(file or data) == bool(text.strip()):
            raise ValidationError(_("Choose a file or paste a list, one of the two."))
        for name, field in () if file else self.data.items():  # another file has other columns
            if (column := re.fullmatch("column-([1-9][0-9]{0,2})", name)) and field in roster.FIELDS:
                self.chosen[int(column[1])] = field
        try:
            found = roster.roster_in(open_text(text) if text.strip() else open_book(data), self.chosen)
        except UserError as error:
            raise ValidationError(str(error.text)) from error
        if len(data) <= _MOST_KEPT:
            self.kept, self.columns = b64encode(data).decode(), found.columns[:_MOST_COLUMNS]
        if not found.students:
            raise ValidationError(str(roster.NOBODY))
        if len(found.students) > MOST_STUDENTS:
            message = _("The list has more than %(most)s students. Import it in parts.")
            raise ValidationError(message, params={"most": MOST_STUDENTS})
        return {**self.cleaned_data, "roster": found}


def import_roster(request: Request, pk: int) -> HttpResponse:
    course = access.taught_course(request, pk)
    form = bound(RosterForm, request, initial={"group": request.GET.get("group", "")})
    if form.is_valid():
        found, group = form.cleaned_data["roster"], form.cleaned_data["group"]
        plan = rosters.plan(course, found.students, group)
        if plan.groups:
            context = {
                **_with_columns(course, form),
                "skipped": [line.text for line in found.skipped],
                "problems": [*(problem.text for problem in found.problems), *plan.left_out],
                "parts": [_shown(part) for part in plan.groups],
                "roster": signing.dumps([group, list(map(asdict, found.students))], salt=_salt(course), compress=True),
            }
            return render(request, "groups/preview.html", context)
        form.add_error("group", _("The list names no group. Type its name here."))
    return render(request, "groups/import.html", _with_columns(course, form))


@require_POST
def confirm_roster(request: Request, pk: int) -> HttpResponse:
    course = access.taught_course(request, pk)
    try:
        group, lines = signing.loads(request.POST.get("roster", ""), salt=_salt(course))
    except signing.BadSignature:
        messages.error(request, _("The page was out of date"))
        return redirect("import-roster", course.pk)

    def ticked(name: str) -> set[int]:
        return {int(n) for value in request.POST.getlist(name) for n in value.split() if n.isdecimal() and len(n) < 20}

    choices = rosters.Choices(ticked("skipped"), ticked("different"), ticked("leaving"))
    students = [roster.Student(**line) for line in lines]
    groups, summary = rosters.carry_out(course, students, group, choices, request.user)
    messages.success(request, str(summary))
    return redirect(groups[0] if len(groups) == 1 else course)


def _with_columns(course: Course, form: RosterForm) -> dict[str, Any]:
    return {
        "course": course,
        "form": form,
        "columns": [(each, roster.FIELDS[each.field], form.chosen.get(each.number)) for each in form.columns],
        "column_fields": roster.FIELDS.items(),
    }


def _decoded(kept: str) -> bytes:
    try:
        return b64decode(kept)
    except ValueError:
        return b""


def _shown(part: rosters.GroupPlan) -> dict[str, Any]:
    def changes(step: rosters.Step) -> list[tuple[Any, str, str]]:
        return [(Student._meta.get_field(name).verbose_name, *values) for name, values in step.changes.items()]  # type: ignore[union-attr]

    by_action = {str(a): [(step, changes(step)) for step in part.steps if step.action is a] for a in rosters.Action}
    numbers = " ".join(str(step.number) for step in part.steps)
    return {"group": part.group, "absent": part.absent, "numbers": numbers, **by_action}


def _salt(course: Course) -> str:
    return f"{__name__}:{course.pk}"


urlpatterns = [
    path("courses/<int:pk>/roster/", import_roster, name="import-roster"),
    path("courses/<int:pk>/roster/confirm/", confirm_roster, name="confirm-roster"),
]
