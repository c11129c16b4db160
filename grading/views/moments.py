"""A date and time typed in the course's time zone, where a clock change skips or repeats an hour."""

from datetime import UTC, datetime
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext as _

from grading.views.forms import MomentInput

_YEARS = range(2000, 2101)


class MomentField(forms.DateTimeField):
    """Gives UTC. A time that comes twice is read in the students' favour: an `opening` early, a deadline late."""

    widget = MomentInput

    def __init__(self, *, opening: bool = False, **options: Any) -> None:
        super().__init__(required=False, **options)
        self.opening = opening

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
        return first if self.opening else second
