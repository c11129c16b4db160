from django.db import models
from django.db.models import Q, QuerySet
from django.utils.translation import gettext_lazy as _

from grading.models.users import User
from variants import catalogue
from variants.assignment import Assignment
from variants.models import JSONTextField
from variants.problems import Problem


class VariantSet(models.Model):
    """A teacher's own variants of an assignment. Its givens never change: a mended table is a new set."""

    owner = models.ForeignKey(User, models.PROTECT, related_name="variant_sets", verbose_name=_("Author"))
    slug = models.CharField(_("Assignment"), max_length=60)
    title = models.CharField(_("Name of the set"), max_length=200)
    numbers = models.JSONField(_("Variant numbers"), editable=False)
    givens = JSONTextField(_("Givens"), editable=False)  # of each of `numbers`
    created_at = models.DateTimeField(_("Created at"), auto_now_add=True)

    class Meta:
        ordering = ["-created_at", "-id"]
        verbose_name = _("Set of variants")
        verbose_name_plural = _("Sets of variants")

    def __str__(self) -> str:
        return self.title

    @classmethod
    def usable_by(cls, teacher: User) -> "QuerySet[VariantSet]":
        """Their own, those of anyone they share a course with, and those already issued in their courses."""
        colleagues = User.objects.filter(courses__teachers=teacher)
        in_use = cls.objects.filter(issued__group__course__teachers=teacher).values("pk")
        return cls.objects.filter(Q(owner=teacher) | Q(owner__in=colleagues) | Q(pk__in=in_use))

    @property
    def assignment(self) -> Assignment:
        return catalogue.get(self.slug)

    @property
    def usual_source(self) -> str:
        """As the issuing form names it. One set of measurements is shifted, or everybody would get the same."""
        return f"{'shifted' if len(self.numbers) == 1 and self.assignment.shift else 'own'}:{self.pk}"

    def problem(self, number: int) -> Problem:
        return Problem(self.assignment, self.givens[self.numbers.index(number)], number)
