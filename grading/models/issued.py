from datetime import datetime
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from grading.checking.passing import PASS_MARK
from grading.models.courses import Course, Group
from grading.models.users import User
from grading.models.variant_sets import VariantSet
from translations import Words
from variants import catalogue
from variants.assignment import Assignment
from variants.briefs import Brief, briefs
from variants.problems import Problem
from variants.sheet import Sheet
from variants.sheet.quantities import Kind

PER_CENT = [MinValueValidator(0), MaxValueValidator(100)]


def validate_tolerances(tolerances: object) -> None:
    if not isinstance(tolerances, dict) or not all(
        kind in list(Kind) and isinstance(units, int | float) and units >= 1 for kind, units in tolerances.items()
    ):
        raise ValidationError(
            _("Give each of these kinds a number from 1 up: %(kinds)s."), params={"kinds": ", ".join(Kind)}
        )


class IssuedAssignment(models.Model):
    """An assignment given to a group, with the teacher's terms."""

    class Source(models.TextChoices):
        PUBLISHED = "published", _("The manual's variants")
        SIMULATED = "simulated", _("An individual variant for each student")
        OWN = "own", _("The teacher's own data")
        SHIFTED = "shifted", _("One set of measurements, shifted for each student")

    class Late(models.TextChoices):
        ACCEPT = "accept", _("Accepted and marked as late")
        PENALTY = "penalty", _("Accepted with a penalty")
        REFUSE = "refuse", _("Not accepted")

    class Reveal(models.TextChoices):
        HIDDEN = "hidden", _("Answers stay hidden")
        DEADLINE = "deadline", _("After the student's deadline")
        NOW = "now", _("Answers are shown now")

    class Asked(models.TextChoices):
        ALL = "all", _("The whole sheet")
        RESULTS = "results", _("Results only")
        TABLES = "tables", _("Chosen tables")

    class PassRule(models.TextChoices):
        RESULTS = "results", _("The pass mark, and every result right")
        SCORE = "score", _("The pass mark alone")

    group = models.ForeignKey(Group, models.CASCADE, related_name="issued", verbose_name=_("Group"))
    slug = models.CharField(_("Assignment"), max_length=60)
    own_title = models.CharField(_("Title for students"), max_length=200, blank=True)
    instructions = models.TextField(_("Note to students"), blank=True)
    source = models.CharField(_("Variants"), max_length=12, choices=Source, default=Source.PUBLISHED)
    variant_set = models.ForeignKey(
        VariantSet, models.PROTECT, null=True, blank=True, related_name="issued", verbose_name=_("Set of variants")
    )

    opens_at = models.DateTimeField(_("Opens at"), default=timezone.now)
    deadline = models.DateTimeField(_("Deadline"), null=True, blank=True)
    late_policy = models.CharField(_("Late work"), max_length=10, choices=Late, default=Late.ACCEPT)
    late_penalty = models.PositiveSmallIntegerField(_("Penalty, % of the score"), default=20, validators=PER_CENT)
    attempts = models.PositiveSmallIntegerField(
        _("Attempts"), null=True, blank=True, default=10, validators=[MinValueValidator(1)],
        help_text=_("Leave empty for no limit."),
    )  # fmt: skip

    pass_mark = models.PositiveSmallIntegerField(_("Pass mark"), default=PASS_MARK, validators=PER_CENT)
    pass_rule = models.CharField(_("Needed to pass"), max_length=10, choices=PassRule, default=PassRule.RESULTS)
    # It was issued when the score alone decided, so nobody chose that rule, and a copy does not take it.
    pass_rule_inherited = models.BooleanField(default=False, editable=False)
    carried_credit = models.PositiveSmallIntegerField(
        _("Credit for a carried cell, %"), default=50, validators=PER_CENT
    )
    tolerances = models.JSONField(
        _("Tolerances, in units of the last digit"), default=dict, blank=True, validators=[validate_tolerances]
    )
    drawing_weight = models.PositiveSmallIntegerField(_("Weight of the drawing, %"), default=0, validators=PER_CENT)
    asked = models.CharField(_("What is asked"), max_length=10, choices=Asked, default=Asked.ALL)
    tables = models.JSONField(_("Chosen tables"), default=list, blank=True)  # their keys
    # For results only. Release 1.0 asked other cells as results, and its blanks are in use.
    revised_results = models.BooleanField(default=False, editable=False)
    extras = models.BooleanField(_("Extra tables"), default=False)
    drawings = models.JSONField(_("Required drawings"), default=list, blank=True)  # their keys
    plotting_tolerance = models.FloatField(
        _("Points and lines, mm on paper"), null=True, blank=True,
        validators=[MinValueValidator(0.1), MaxValueValidator(5)],
    )  # fmt: skip
    contour_tolerance = models.PositiveSmallIntegerField(
        _("Contours, % of the interval"), null=True, blank=True,
        validators=[MinValueValidator(5), MaxValueValidator(100)],
    )  # fmt: skip
    reveal = models.CharField(
        _("Showing the answers"), max_length=10, choices=Reveal, default=Reveal.HIDDEN,
        help_text=_("A student who can see the answers can no longer upload."),
    )  # fmt: skip

    created_by = models.ForeignKey(User, models.SET_NULL, null=True, editable=False, related_name="+")
    created_at = models.DateTimeField(_("Created at"), auto_now_add=True)

    class Meta:
        ordering = ["opens_at", "id"]
        verbose_name = _("Issued assignment")
        verbose_name_plural = _("Issued assignments")

    def __str__(self) -> str:
        return str(self.title)

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.pin_results()
        super().save(*args, **kwargs)

    def get_absolute_url(self) -> str:
        return reverse("results", args=[self.pk])

    def clean(self) -> None:
        if self.deadline and self.opens_at and self.deadline <= self.opens_at:
            raise ValidationError(_("The deadline must come after the opening."))
        if self.asked == self.Asked.TABLES and not self.tables:
            raise ValidationError(_("Choose at least one table."))
        if self.source == self.Source.PUBLISHED and self.slug in catalogue.slugs() and not self.assignment.manual:
            raise ValidationError(_("This assignment has no manual. Choose individual variants."))
        own_data = self.source in (self.Source.OWN, self.Source.SHIFTED)
        if own_data and not (self.variant_set and self.variant_set.slug == self.slug):
            raise ValidationError(_("No set of variants has been chosen for this assignment."))
        if self.source == self.Source.SHIFTED and not self.assignment.shift:
            raise ValidationError(_("This assignment's data cannot be shifted."))
        if self.reveal == self.Reveal.DEADLINE and not self.deadline:
            raise ValidationError(_("Answers can be shown after the deadline only if there is one."))

    @property
    def course(self) -> Course:
        return self.group.course

    @property
    def assignment(self) -> Assignment:
        return catalogue.get(self.slug)

    @property
    def title(self) -> Words:
        return self.own_title or self.assignment.title

    @property
    def needs_results(self) -> bool:
        return self.pass_rule == self.PassRule.RESULTS

    @property
    def required_drawings(self) -> list[Brief]:
        return [brief for brief in briefs(self.slug) if brief.key in self.drawings] if self.drawings else []

    @property
    def drawing_tolerances(self) -> tuple[float, float]:
        """For points and lines, in mm on paper, and for contours, as a share of the interval."""
        return self.plotting_tolerance or 0.5, self.contour_tolerance / 100 if self.contour_tolerance else 1 / 3

    @property
    def extras_are_fixed(self) -> bool:
        """Reports name their cells, so the sheet that they were made on must stay."""
        return bool(self.pk) and self.coursework.filter(submissions__isnull=False).exists()

    @property
    def upcoming(self) -> bool:
        return self.opens_at > timezone.now()

    def local_time(self, moment: datetime) -> str:
        """In figures, which read the same in every language."""
        return f"{timezone.localtime(moment, self.course.zone):%d.%m.%Y %H:%M}"

    def pin_results(self) -> None:
        """An issue goes on asking the results that it asked when it was first saved as results only."""
        self.revised_results = False
        if self.asked == self.Asked.RESULTS:
            stored = IssuedAssignment.objects.filter(pk=self.pk, asked=self.Asked.RESULTS).first()
            self.revised_results = stored.revised_results if stored else True

    def as_set(self, problem: Problem) -> Problem:
        """With the extra tables, if they are asked."""
        return problem.with_extras if self.extras and problem.assignment.extras else problem

    def asked_cells(self, sheet: Sheet) -> frozenset[str] | None:
        """The ids that a student must fill in; None for the whole sheet."""
        if self.asked == self.Asked.RESULTS:
            revised = self.revised_results
            return frozenset(cell.id for cell in sheet.computed if (cell.result if revised else cell.was_result))
        if self.asked == self.Asked.TABLES:
            return frozenset(cell.id for cell in sheet.computed if cell.table.key in self.tables)
        return None
