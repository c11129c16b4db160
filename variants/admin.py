from collections.abc import Iterator
from typing import Any

from django.contrib import admin
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from variants import catalogue
from variants.models import Variant


def _title(slug: str) -> str:
    return str(catalogue.get(slug).title) if slug in catalogue.slugs() else slug


@admin.display(description=_("Assignment"), ordering="slug")
def assignment_title(row: Any) -> str:
    return _title(row.slug)


class AssignmentFilter(admin.AllValuesFieldListFilter):
    """Offers titles in place of slugs."""

    def choices(self, changelist: Any) -> Iterator[Any]:
        for choice in super().choices(changelist):
            slug, gap, count = str(choice["display"]).partition(" ")
            yield {**choice, "display": _title(slug) + gap + count}


@admin.register(Variant)
class VariantAdmin(admin.ModelAdmin):
    """A variant is made by issuing an assignment and is frozen from then on."""

    list_display = ["id", assignment_title, "number", "fingerprint", "definition_version", "solved_at"]
    list_filter = [("slug", AssignmentFilter), "definition_version"]
    search_fields = ["slug", "fingerprint", "=number"]
    readonly_fields = ["givens", "solution"]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Variant | None = None) -> bool:
        return False
