"""What the forms of all areas share."""

from datetime import UTC, datetime
from typing import Any, TypeVar

from django import forms
from django.core.exceptions import ValidationError
from django.http import HttpRequest
from django.utils import timezone
from django.utils.translation import gettext as _

AnyForm = TypeVar("AnyForm", bound=forms.BaseForm)
_YEARS = range(2000, 2101)


def bound(form: type[AnyForm], request: HttpRequest, **options: Any) -> AnyForm:
    """Filled from a POST, and blank (so never valid) otherwise."""
    return form(request.POST, request.FILES, **options) if request.method == "POST" else form(**options)


class MomentInput(forms.DateTimeInput):
    """The browser's own picker, in the course's time zone."""

    input_type = "datetime-local"

    def __init__(self, attrs: dict[str, Any] | None = None) -> None:
        super().__init__(attrs, format="%Y-%m-%dT%H:%M")


class MomentField(forms.DateTimeField):
    """Gives UTC. A time that comes twice is read in the students' favour: a deadline late, the rest `early`."""

    widget = MomentInput

    def __init__(self, *, early: bool = False, **options: Any) -> None:
        super().__init__(required=False, **options)
        self.early = early

    def to_python(self, value: Any) -> datetime | None:
        if value in self.empty_values:
            return None
        with timezone.override(UTC):  # the clock's reading as typed, which Django refuses at a change
            typed = super().to_python(value)
        assert typed
        if typed.year not in _YEARS:
            raise ValidationError(_("Check the year."))
        zone = timezone.get_current_timezone()
        first, second = (typed.replace(tzinfo=zone, fold=fold).astimezone(UTC) for fold in (0, 1))
        if first > second:
            message = _("There is no %(time)s on that day: the clocks go forward. Choose another time.")
            raise ValidationError(message, params={"time": f"{typed:%H:%M}"})
        return first if self.early else second
