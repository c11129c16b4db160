from django.contrib import admin
from django.http import HttpRequest

from grading.models import VariantSet
from variants.admin import AssignmentFilter, assignment_title


@admin.register(VariantSet)
class VariantSetAdmin(admin.ModelAdmin):
    """A set is made by an upload, which audits it. Here it can be renamed or passed to another teacher."""

    list_display = ["title", assignment_title, "owner", "created_at"]
    list_filter = [("slug", AssignmentFilter)]
    search_fields = ["title", "slug", "owner__last_name", "owner__username"]
    autocomplete_fields = ["owner"]
    readonly_fields = ["slug", "numbers", "givens", "created_at"]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False
