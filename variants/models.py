"""A variant as it was issued: its givens never change, whatever happens to the manual's data."""

import json
import secrets
from functools import cached_property
from typing import Any

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from translations import Text
from variants import catalogue, problems
from variants.assignment import Assignment, Erratum
from variants.audit import audit
from variants.problems import Problem


class JSONTextField(models.Field):
    """JSON kept as text. PostgreSQL's jsonb forgets the order of keys and refuses a NUL in a string."""

    def get_internal_type(self) -> str:
        return "TextField"

    def from_db_value(self, value: str | None, *context: Any) -> Any:
        return None if value is None else json.loads(value)

    def get_prep_value(self, value: Any) -> str | None:
        return None if value is None else json.dumps(value, separators=(",", ":"))

    def value_to_string(self, obj: models.Model) -> Any:
        return self.get_prep_value(self.value_from_object(obj))

    def to_python(self, value: Any) -> Any:
        return json.loads(value) if isinstance(value, str) else value


class Variant(models.Model):
    slug = models.CharField(_("Assignment"), max_length=60)
    number = models.PositiveIntegerField(_("Variant number"), null=True, blank=True)
    seed = models.CharField(_("Seed"), max_length=64, blank=True)
    givens = JSONTextField(_("Givens"), null=True, editable=False)  # None until the seed is drawn
    errata = JSONTextField(_("Mended misprints"), default=list, editable=False)
    fingerprint = models.CharField(_("Fingerprint"), max_length=16, blank=True, db_index=True)

    solution = JSONTextField(_("Reference solution"), null=True, editable=False)
    breaches = JSONTextField(_("Broken limits"), default=list, editable=False)
    definition_version = models.PositiveIntegerField(_("Version of the definition"), null=True, blank=True)
    solved_at = models.DateTimeField(_("Solved at"), null=True, blank=True)

    class Meta:
        verbose_name = _("Variant")
        verbose_name_plural = _("Variants")

    def __str__(self) -> str:
        return f"{self.slug}: {self.code}"

    @classmethod
    def of(cls, problem: Problem) -> "Variant":
        """Unsaved, so that a group's variants can be inserted at once."""
        return cls(
            slug=problem.assignment.slug,
            number=problem.number,
            seed=problem.seed or "",
            givens=dict(problem.givens),
            errata=[[e.cell, e.printed, e.corrected, e.evidence.to_json()] for e in problem.errata],
            fingerprint=problem.fingerprint,
        )

    @classmethod
    def simulated(cls, assignment: Assignment) -> "Variant":
        """Unsaved and not drawn yet: a draw is too slow to make for a whole group within a request."""
        return cls(slug=assignment.slug, seed=secrets.token_hex(16))

    @cached_property
    def problem(self) -> Problem:
        """Whoever needs a simulated variant first draws it, so a student never waits for a worker."""
        assignment = catalogue.get(self.slug)
        if self.givens is None:
            drawn = problems.simulated(assignment, self.seed)
            undrawn = Variant.objects.filter(pk=self.pk, fingerprint="")
            undrawn.update(givens=dict(drawn.givens), fingerprint=drawn.fingerprint)
            self.refresh_from_db(fields=["givens", "fingerprint"])
        errata = tuple(Erratum(*values, Text.from_json(evidence)) for *values, evidence in self.errata)  # type: ignore[call-arg]
        return Problem(assignment, self.givens, self.number, self.seed or None, errata)

    @property
    def code(self) -> str:
        """For a list of variants, without loading the givens."""
        return self.fingerprint[:6].upper() if self.number is None else str(self.number)

    @property
    def warnings(self) -> list[Text]:
        return [Text.from_json(text) for text in self.breaches]

    def solve(self) -> None:
        """Stores the reference solution and the audit, by today's definition. Safe to repeat."""
        problem = self.problem
        self.solution = {cell.id: cell.value for cell in problem.sheet.computed}
        self.breaches = [text.to_json() for text in audit(problem).warnings]
        self.definition_version = problem.assignment.version
        self.solved_at = timezone.now()
        self.save(update_fields=["solution", "breaches", "definition_version", "solved_at"])
