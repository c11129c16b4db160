"""The terms of an assignment as forms: at issuing, afterwards, and for one student."""

from copy import copy
from datetime import datetime
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from grading.domain.issuing import SIMULATED, Pick
from grading.domain.stock import stock_of
from grading.domain.terms import EXTRAS_FIXED, KINDS, computed_cells, offered_cells, table_titles
from grading.models import Coursework, IssuedAssignment, User, VariantSet
from grading.views.forms import MomentField
from variants.briefs import briefs
from variants.sheet.notation import show_number
from variants.sheet.quantities import Kind

Source = IssuedAssignment.Source

_MOST_ATTEMPTS = 1000


class TermsForm(forms.ModelForm):
    """All that can be changed after issuing too."""

    opens_at = MomentField(label=_("Opens at"), early=True, help_text=_("Leave empty to open it at once."))
    deadline = MomentField(label=_("Deadline"))
    attempts = forms.IntegerField(
        label=_("Attempts"),
        min_value=1,
        max_value=_MOST_ATTEMPTS,
        required=False,
        help_text=_("Leave empty for no limit."),
    )
    tables = forms.MultipleChoiceField(label=_("Chosen tables"), required=False, widget=forms.CheckboxSelectMultiple)
    drawings = forms.MultipleChoiceField(
        label=_("Required drawings"),
        help_text=_("The task then says what to draw, and the work passes only when you have accepted each drawing."),
        required=False,
        widget=forms.CheckboxSelectMultiple,
    )

    class Meta:
        model = IssuedAssignment
        fields = [
            "opens_at", "deadline", "late_policy", "late_penalty", "attempts", "pass_mark", "pass_rule",
            "carried_credit", "drawing_weight", "asked", "tables", "reveal", "own_title", "instructions",
            "extras", "drawings", "plotting_tolerance", "contour_tolerance",
        ]  # fmt: skip
        widgets = {"asked": forms.RadioSelect, "instructions": forms.Textarea({"rows": 3})}
        help_texts = {
            "asked": _("The results are azimuths, misclosures, coordinates, elevations, volumes and set-out elements."),
            "carried_credit": _("For a cell that is computed rightly from a wrong one."),
            "drawing_weight": _("Above 0, that share of the score is your mark for the student's drawing."),
            "pass_mark": _("Out of 100."),
            "pass_rule": _("If no result is among the chosen tables, the pass mark alone decides."),
        }

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        issued = self.instance
        self.fields["deadline"].help_text = _(
            "In the course's time zone, %(zone)s. Where the clocks go back, a repeated time means the later one."
        ) % {"zone": issued.course.time_zone}
        self.fields["pass_rule"].required = False  # a form sent without it keeps the rule
        self.fields["own_title"].widget.attrs["placeholder"] = str(issued.assignment.title)
        self._offer_extras()
        cells = offered_cells(issued)
        self.fields["tables"].choices = [(key, str(title)) for key, title in table_titles(cells).items()]  # type: ignore[attr-defined]
        self.fields["drawings"].choices = [(brief.key, str(brief.title)) for brief in briefs(issued.slug)]  # type: ignore[attr-defined]
        plotting, contours = IssuedAssignment().drawing_tolerances
        self.fields["plotting_tolerance"].widget.attrs["placeholder"] = show_number(plotting)
        self.fields["contour_tolerance"].widget.attrs["placeholder"] = round(100 * contours)
        self.kinds = [kind for kind in Kind if any(c.quantity.kind is kind and c.quantity.tolerance for c in cells)]
        for kind in self.kinds:
            field = forms.FloatField(label=str(KINDS[kind]), min_value=1, max_value=1000, required=False)
            field.initial, field.widget.attrs["placeholder"] = issued.tolerances.get(kind), "1"
            self.fields[f"tolerance_{kind}"] = field

    def _offer_extras(self) -> None:
        extras = self.instance.assignment.extras
        if extras is None:
            del self.fields["extras"]
            return
        field = self.fields["extras"]
        field.disabled = self.instance.extras_are_fixed
        field.help_text = f"{extras.summary} {EXTRAS_FIXED}" if field.disabled else str(extras.summary)

    @property
    def tolerance_fields(self) -> list[forms.BoundField]:
        return [self[f"tolerance_{kind}"] for kind in self.kinds]

    def clean_opens_at(self) -> datetime:
        stored = self.instance.opens_at if self.instance.pk else None
        return _kept(self.cleaned_data["opens_at"], stored) or min(timezone.now(), stored or timezone.now())

    def clean_deadline(self) -> datetime | None:
        return _kept(self.cleaned_data["deadline"], self.instance.deadline)

    def clean_drawings(self) -> list[str]:
        return [brief.key for brief in briefs(self.instance.slug) if brief.key in self.cleaned_data["drawings"]]

    def clean_pass_rule(self) -> str:
        return self.cleaned_data["pass_rule"] or self.instance.pass_rule

    def clean(self) -> None:
        super().clean()
        typed = {kind.value: self.cleaned_data.get(f"tolerance_{kind}") for kind in self.kinds}
        self.instance.tolerances = {kind: units for kind, units in typed.items() if units and units > 1}
        if self.cleaned_data.get("drawings") == []:  # a model form leaves a field with a default as it was
            self.instance.drawings = []
        if self.cleaned_data.get("asked") != IssuedAssignment.Asked.TABLES:
            self.cleaned_data["tables"] = self.instance.tables = []
        elif self.cleaned_data.get("extras") is False:
            without = copy(self.instance)
            without.extras = False
            if not set(self.cleaned_data.get("tables", ())) <= set(table_titles(computed_cells(without))):
                self.add_error("tables", _("Some of these are extra tables. Switch them on, or choose others."))


class SourceForm(forms.Form):
    """Where the variants come from: `published`, `simulated`, or `own:ID` and `shifted:ID` for a teacher's set."""

    source = forms.ChoiceField(label=_("Variants"), widget=forms.RadioSelect)

    def __init__(self, issued: IssuedAssignment, teacher: User, wanted: str | None) -> None:
        assignment, self.issued = issued.assignment, issued
        choices: list[tuple[str, Any]] = [(Source.PUBLISHED, Source.PUBLISHED.label)] if assignment.manual else []
        choices.append((Source.SIMULATED, Source.SIMULATED.label))
        for kept in VariantSet.usable_by(teacher).filter(slug=issued.slug).defer("givens"):
            choices.append((f"{Source.OWN}:{kept.pk}", _("The set “%(title)s”") % {"title": kept.title}))
            if assignment.shift:
                label = _("The set “%(title)s”, shifted for each student") % {"title": kept.title}
                choices.append((f"{Source.SHIFTED}:{kept.pk}", label))
        usual = Source.PUBLISHED if assignment.manual and assignment.manual.lifelike else Source.SIMULATED
        super().__init__({"source": wanted or usual})
        self.fields["source"].choices = choices  # type: ignore[attr-defined]

    def apply(self) -> None:
        """A choice that is not on offer leaves simulated variants, which every assignment has."""
        source, _colon, kept = (self.cleaned_data["source"] if self.is_valid() else Source.SIMULATED).partition(":")
        self.issued.source = source
        self.issued.variant_set = VariantSet.objects.get(pk=kept) if kept else None


class AllowanceForm(forms.Form):
    extended_to = MomentField(
        label=_("Deadline extended to"), help_text=_("Work handed in by then is on time, and loses no points.")
    )
    extra_attempts = forms.IntegerField(
        label=_("Extra attempts"), min_value=0, max_value=_MOST_ATTEMPTS, required=False
    )

    def __init__(self, *args: Any, work: Coursework, **options: Any) -> None:
        super().__init__(*args, **options)
        self.initial = {"extended_to": work.extended_to, "extra_attempts": work.extra_attempts}
        self.work = work
        if work.issued.deadline is None:
            self.fields["extended_to"].widget.attrs["readonly"] = True
            self.fields["extended_to"].help_text = _("This assignment has no deadline to extend.")

    def clean_extended_to(self) -> datetime | None:
        moment, common = _kept(self.cleaned_data["extended_to"], self.work.extended_to), self.work.issued.deadline
        if moment and moment != self.work.extended_to:
            if common is None:
                raise ValidationError(_("This assignment has no deadline to extend."))
            if moment <= common:
                raise ValidationError(_("An extension must end after the group's deadline."))
        return moment

    def clean_extra_attempts(self) -> int:
        return self.cleaned_data["extra_attempts"] or 0


class OtherVariantForm(forms.Form):
    variant = forms.ChoiceField(label=_("Another variant"))

    def __init__(self, *args: Any, work: Coursework, **options: Any) -> None:
        super().__init__(*args, **options)
        stock = stock_of(work.issued)
        taken = set(work.issued.coursework.filter(student__active=True).values_list("variant__number", flat=True))
        own = work.variant.number if work.variant else None
        numbers = [number for number in stock.numbers if number != own] if stock else []
        shelves = [
            (_("Nobody in the group has these"), [(n, n) for n in numbers if n not in taken]),
            (_("Already given to someone"), [(n, n) for n in numbers if n in taken]),
        ]
        choices = [(SIMULATED, _("A new individual variant")), *(shelf for shelf in shelves if shelf[1])]
        self.fields["variant"].choices = choices  # type: ignore[attr-defined]

    def clean_variant(self) -> Pick:
        chosen = self.cleaned_data["variant"]
        return SIMULATED if chosen == SIMULATED else int(chosen)


def _kept(typed: datetime | None, stored: datetime | None) -> datetime | None:
    """The field shows neither seconds nor which of a repeated hour is meant, so one left alone keeps its value."""
    if typed and stored and len({f"{timezone.localtime(each):%F %R}" for each in (typed, stored)}) == 1:
        return stored
    return typed
