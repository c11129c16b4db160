"""What happened: it can be read here, and deleted with its student, but not rewritten."""

from typing import Any

from django.contrib import admin
from django.http import HttpRequest
from django.utils.translation import gettext_lazy

from grading.domain import checks
from grading.domain.results import settle
from grading.models import Change, Report, Submission
from translations import _
from variants.admin import AssignmentFilter


class ReadOnly:
    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


class SubmissionInline(ReadOnly, admin.TabularInline):
    model = Submission
    fields = ["received_at", "file_name", "state", "tries"]
    show_change_link = True
    can_delete = False
    view_on_site = False


class ReportInline(ReadOnly, admin.TabularInline):
    model = Report
    fields = ["score", "current", "definition_version"]
    show_change_link = True
    can_delete = False


class WorkRecordAdmin(ReadOnly, admin.ModelAdmin):
    """Deleting one of these moves a result, which is then settled again."""

    view_on_site = False
    path_to_work: str

    def delete_model(self, request: HttpRequest, obj: Any) -> None:
        self.delete_queryset(request, self.model.objects.filter(pk=obj.pk))

    def delete_queryset(self, request: HttpRequest, queryset: Any) -> None:
        touched = set(queryset.values_list(self.path_to_work, flat=True))
        queryset.delete()
        for coursework_id in touched:
            settle(coursework_id)


@admin.register(Submission)
class SubmissionAdmin(WorkRecordAdmin):
    path_to_work = "coursework"
    list_display = ["id", "coursework", "file_name", "received_at", "state", "tries"]
    list_filter = ["state", "received_at", "coursework__issued__group__course"]
    list_select_related = ["coursework__student", "coursework__issued"]
    search_fields = ["=id", "file_name", "sha256", "coursework__student__surname"]
    ordering = ["-id"]
    readonly_fields = ["refusal"]
    inlines = [ReportInline]
    actions = ["retry"]

    @admin.action(description=gettext_lazy("Check the failed ones again"), permissions=["delete"])
    def retry(self, request: Any, chosen: Any) -> None:
        count = sum(checks.retry(submission, request.user) for submission in chosen)
        self.message_user(request, str(_("Sent to be checked again: {count}.", count=count)))

    @admin.display(description=gettext_lazy("File not accepted"))
    def refusal(self, submission: Submission) -> str:
        return str(submission.refusal or "—")


@admin.register(Report)
class ReportAdmin(WorkRecordAdmin):
    path_to_work = "submission__coursework"
    list_display = ["id", "submission", "score", "current", "definition_version", "created_at"]
    list_filter = ["current", ("submission__variant__slug", AssignmentFilter), "definition_version"]
    search_fields = ["submission__file_name", "submission__coursework__student__surname"]
    ordering = ["-id"]


@admin.register(Change)
class ChangeAdmin(ReadOnly, admin.ModelAdmin):
    list_display = ["made_at", "author", "course", "coursework", "__str__"]
    list_filter = ["made_at", "course"]
    list_select_related = ["author", "course", "coursework__student", "coursework__issued"]
    search_fields = ["author__last_name", "author__username", "coursework__student__surname"]
    readonly_fields = ["__str__"]
