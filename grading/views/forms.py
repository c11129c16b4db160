"""What the forms of all areas share."""

from typing import Any, TypeVar

from django import forms
from django.http import HttpRequest

AnyForm = TypeVar("AnyForm", bound=forms.BaseForm)


def bound(form: type[AnyForm], request: HttpRequest, **options: Any) -> AnyForm:
    """Filled from a POST, and blank (so never valid) otherwise."""
    return form(request.POST, request.FILES, **options) if request.method == "POST" else form(**options)


class MomentInput(forms.DateTimeInput):
    """The browser's own picker, in the course's time zone."""

    input_type = "datetime-local"

    def __init__(self, attrs: dict[str, Any] | None = None) -> None:
        super().__init__(attrs, format="%Y-%m-%dT%H:%M")
