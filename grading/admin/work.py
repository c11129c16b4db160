import json
from copy import copy
from typing import Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from grading.admin.records import ReadOnly, SubmissionInline
from grading.domain import issuing, keys, overrides, terms
from grading.models import Coursework, IssuedAssignment
from grading.views.issuing import assignment_choices
from variants.admin import AssignmentFilter, assignment_title
from variants.briefs import briefs


class CourseworkInline(ReadOnly, admin.TabularInline):
    model = Coursework
    readonly_fields = ["student", "variant", "status", "score", "attempts_used"]
    fields = [*readonly_fields]
    show_change_link = True
    can_delete = False
    view_on_site = False


class _AsksBeforeReopening(forms.ModelForm):
    confirmed = forms.BooleanField(label=_("Reopen uploads even where the answers have been shown"), required=False)

    def _reopened(self) -> list[Coursework]:
        raise NotImplementedError

    def full_clean(self) -> None:
        super().full_clean()
        if self.is_valid() and self.instance.pk and not self.cleaned_data["confirmed"] and (works := self._reopened()):
            question = _("Nothing is saved yet. These students have been shown the answers, and could upload again")
            self.add_error("confirmed", f"{question}: {', '.join(str(work.student) for work in works)}.")


class _CourseworkForm(_AsksBeforeReopening):
    def _reopened(self) -> list[Coursework]:
        work = self.instance
        return keys.reopened_by_allowance(work, extended_to=work.extended_to, extra_attempts=work.extra_attempts)


class IssuedForm(_AsksBeforeReopening):
    slug = forms.ChoiceField(label=_("Assignment"), choices=assignment_choices)

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.fields["pass_rule"].required = False  # a form sent without it keeps the rule

    def _reopened(self) -> list[Coursework]:
        return keys.reopened_by_terms(self.instance)

    def clean_pass_rule(self) -> str:
        return self.cleaned_data["pass_rule"] or self.instance.pass_rule

    def clean_tolerances(self) -> object:
        return self.cleaned_data["tolerances"] or {}

    def clean_drawings(self) -> object:
        """A key that names no drawing could never be accepted."""
        known = [brief.key for brief in briefs(self.cleaned_data.get("slug", ""))]
        return _some_of(known, self.cleaned_data["drawings"] or [])

    def clean_tables(self) -> object:
        """A key that names no table would ask students for nothing."""
        keys, slug = self.cleaned_data["tables"] or [], self.cleaned_data.get("slug")
        if keys and slug:
            issued = self.instance if self.instance.pk else IssuedAssignment(slug=slug)
            return _some_of(list(terms.table_titles(terms.computed_cells(issued))), keys)
        return keys


def _some_of(known: list[str], keys: object) -> list[str]:
    if not isinstance(keys, list) or any(key not in known for key in keys):
        raise forms.ValidationError(_("Give a list of some of these: %(keys)s."), params={"keys": json.dumps(known)})
    return list(dict.fromkeys(keys))


@admin.register(IssuedAssignment)
class IssuedAssignmentAdmin(admin.ModelAdmin):
    form = IssuedForm
    exclude = ["extras"]
    list_display = [assignment_title, "own_title", "group", "source", "opens_at", "deadline"]
    list_filter = ["source", ("slug", AssignmentFilter), "group__course"]
    search_fields = ["slug", "own_title", "group__name", "group__course__title"]
    autocomplete_fields = ["group"]
    inlines = [CourseworkInline]
    view_on_site = False

    def get_form(self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any) -> Any:
        """Variants that have been handed out tie it to its group and its assignment."""
        form = super().get_form(request, obj, change, **kwargs)
        for name in {"group", "slug", "source", "variant_set"}.intersection(form.base_fields):
            form.base_fields[name] = copy(form.base_fields[name])
            form.base_fields[name].disabled = obj is not None
        return form

    def save_model(self, request: Any, obj: IssuedAssignment, form: Any, change: bool) -> None:
        if change:
            terms.change(obj, request.user)
        else:
            issuing.issue(obj, request.user)

    def delete_model(self, request: HttpRequest, obj: IssuedAssignment) -> None:
        self.delete_queryset(request, IssuedAssignment.objects.filter(pk=obj.pk))

    def delete_queryset(self, request: HttpRequest, queryset: Any) -> None:
        keys.remember(Coursework.objects.filter(issued__in=queryset))
        queryset.delete()


@admin.register(Coursework)
class CourseworkAdmin(admin.ModelAdmin):
    form = _CourseworkForm
    list_display = ["student", "issued", "status", "score", "attempts_used", "late"]
    list_filter = ["status", "late", ("issued__slug", AssignmentFilter), "issued__group__course"]
    search_fields = ["student__surname", "student__record_book", "student__group__name"]
    readonly_fields = ["student", "issued", "variant", "accepted", "status", "score", "late", "attempts_used"]
    inlines = [SubmissionInline]
    view_on_site = False

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def save_model(self, request: Any, obj: Coursework, form: Any, change: bool) -> None:
        changed, author = set(form.changed_data), request.user
        if changed & {"extended_to", "extra_attempts"}:
            terms.allow(obj, author, extended_to=obj.extended_to, extra_attempts=obj.extra_attempts)
        if changed & {"score_override", "comment"}:
            overrides.set_score(obj, author, obj.score_override, obj.comment)
        if changed & {"drawing_mark", "drawing_comment"}:
            overrides.mark_drawing(obj, author, obj.drawing_mark, obj.drawing_comment)
