from functools import cached_property

from django.db import models
from django.utils.translation import gettext_lazy as _

from grading.checking import Judgement, Mark
from grading.models.submissions import Submission
from translations import Text
from variants.models import JSONTextField


class Report(models.Model):
    """One judging of a submission, in no particular language. Regrading adds another and keeps this."""

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="reports", verbose_name=_("Uploaded file"))
    current = models.BooleanField(_("In force"), default=True)
    score = models.FloatField(_("Score"))  # of the sheet alone, before any penalty
    marks = JSONTextField(editable=False)  # by cell id, in the order of computing
    reader_notes = JSONTextField(default=list, editable=False)
    reader_warnings = JSONTextField(default=list, editable=False)
    definition_version = models.PositiveIntegerField(_("Version of the definition"))
    created_at = models.DateTimeField(_("Created at"), auto_now_add=True)

    class Meta:
        ordering = ["created_at", "id"]
        constraints = [
            models.UniqueConstraint(fields=["submission"], condition=models.Q(current=True), name="one_current_report")
        ]
        verbose_name = _("Report")
        verbose_name_plural = _("Reports")

    def __str__(self) -> str:
        return f"{self.submission}: {self.score:g}"

    @cached_property
    def judgement(self) -> Judgement:
        return Judgement({key: Mark.from_json(mark) for key, mark in self.marks.items()}, self.score)

    @property
    def notes(self) -> list[Text]:
        return [Text.from_json(note) for note in self.reader_notes]

    @property
    def warnings(self) -> list[Text]:
        return [Text.from_json(warning) for warning in self.reader_warnings]
