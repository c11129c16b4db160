import secrets
from datetime import datetime
from typing import TYPE_CHECKING, Any

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from computations.rounding import round_to
from grading.checking import Policy
from grading.models.courses import Course
from grading.models.issued import PER_CENT, IssuedAssignment
from grading.models.students import Student
from translations import Text
from variants.models import JSONTextField, Variant
from variants.problems import Problem
from variants.sheet import Sheet

if TYPE_CHECKING:
    from grading.models.drawings import DrawingMark

JUDGING_TERMS = ("carried_credit", "tolerances", "asked", "tables")


def new_token() -> str:
    return secrets.token_hex(12)


class Coursework(models.Model):
    """One student's piece of work on one issued assignment."""

    class Status(models.TextChoices):
        NEW = "new", _("Not handed in")
        TO_FIX = "fix", _("To be corrected")
        PASSED = "passed", _("Passed")

    issued = models.ForeignKey(
        IssuedAssignment, models.CASCADE, related_name="coursework", verbose_name=_("Issued assignment")
    )
    student = models.ForeignKey(Student, models.CASCADE, related_name="coursework", verbose_name=_("Student"))
    variant = models.ForeignKey(
        Variant, models.PROTECT, null=True, editable=False, related_name="coursework", verbose_name=_("Variant")
    )
    no_variant_reason = JSONTextField(null=True, editable=False)
    # Hidden in the workbook, to say whose it is.
    token = models.CharField(max_length=24, unique=True, default=new_token, editable=False)

    extended_to = models.DateTimeField(_("Deadline extended to"), null=True, blank=True)
    extra_attempts = models.PositiveSmallIntegerField(_("Extra attempts"), default=0)
    accepted = models.JSONField(_("Accepted cells"), default=list, editable=False)  # their ids
    score_override = models.FloatField(_("Score set by the teacher"), null=True, blank=True, validators=PER_CENT)
    comment = models.TextField(_("Teacher's comment"), blank=True)
    drawing_mark = models.FloatField(_("Mark for the drawing"), null=True, blank=True, validators=PER_CENT)
    drawing_comment = models.TextField(_("Comment on the drawing"), blank=True)
    drawing_marked_at = models.DateTimeField(null=True, editable=False)

    # The result that every page and export shows. Only `domain.results.settle` writes it.
    status = models.CharField(_("Status"), max_length=10, choices=Status, default=Status.NEW, editable=False)
    score = models.FloatField(_("Score"), null=True, editable=False)
    best_report = models.ForeignKey("Report", models.SET_NULL, null=True, editable=False, related_name="+")
    late = models.BooleanField(_("Late"), default=False, editable=False)
    attempts_used = models.PositiveIntegerField(_("Attempts used"), default=0, editable=False)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["issued", "student"], name="one_coursework_a_student")]
        verbose_name = _("Student's work")
        verbose_name_plural = _("Students' work")

    def __str__(self) -> str:
        return f"{self.student}: {self.issued}"

    def get_absolute_url(self) -> str:
        return reverse("work", args=[self.pk])

    @property
    def course(self) -> Course:
        return self.issued.course

    @property
    def problem(self) -> Problem:
        """The variant as it is set. Only for work that has one."""
        assert self.variant
        return self.issued.as_set(self.variant.problem)

    @property
    def obstacle(self) -> Text | None:
        """Why the student has no variant."""
        return Text.from_json(self.no_variant_reason) if self.no_variant_reason else None

    @property
    def deadline(self) -> datetime | None:
        """An extension only ever adds time, even if the group's deadline is later moved past it."""
        common = self.issued.deadline
        return max(common, self.extended_to or common) if common else None

    def is_late(self, moment: datetime) -> bool:
        return self.deadline is not None and moment > self.deadline

    @property
    def overdue(self) -> bool:
        return self.status != self.Status.PASSED and self.is_late(timezone.now())

    @property
    def attempts_allowed(self) -> int | None:
        return None if self.issued.attempts is None else self.issued.attempts + self.extra_attempts

    @property
    def revealed(self) -> bool:
        """Whether the student may see expected values."""
        rule, rules = self.issued.reveal, IssuedAssignment.Reveal
        return rule == rules.NOW or (rule == rules.DEADLINE and self.is_late(timezone.now()))

    @property
    def terms(self) -> dict[str, Any]:
        """All that `policy` depends on. A report keeps a copy, to tell when it is out of date."""
        terms = {name: getattr(self.issued, name) for name in JUDGING_TERMS} | {"accepted": sorted(self.accepted)}
        # Left out unless it is set, so that the reports of release 1.0 stay up to date.
        return terms | ({"revised_results": True} if self.issued.revised_results else {})

    @property
    def marks_by_drawing(self) -> dict[str, "DrawingMark"]:
        """Of the required drawings that the teacher has looked at."""
        keys = self.issued.drawings
        return {mark.drawing: mark for mark in self.drawing_marks.all() if mark.drawing in keys} if keys else {}

    @property
    def mark_for_drawings(self) -> float | None:
        """The mean over the required drawings. One with no mark of its own takes the mark for all, or else 0."""
        own = [each.mark for each in self.marks_by_drawing.values() if each.mark is not None]
        if not own:
            return self.drawing_mark
        count = len(self.issued.drawings)
        return round_to((sum(own) + (count - len(own)) * (self.drawing_mark or 0)) / count, 0.01)

    def policy(self, sheet: Sheet) -> Policy:
        issued = self.issued
        return Policy(issued.carried_credit / 100, issued.tolerances, issued.asked_cells(sheet), set(self.accepted))
