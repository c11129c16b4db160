from django.contrib import admin
from django.http import HttpRequest

from variants.models import Variant


@admin.register(Variant)
class VariantAdmin(admin.ModelAdmin):
    """A variant is made by issuing an assignment and is frozen from then on."""

    list_display = ["id", "slug", "number", "fingerprint", "definition_version", "solved_at"]
    list_filter = ["slug", "definition_version"]
    search_fields = ["slug", "fingerprint", "=number"]
    readonly_fields = ["givens", "solution"]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Variant | None = None) -> bool:
        return False
