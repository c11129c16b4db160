from functools import cached_property

from django.db import models
from django.utils.translation import gettext_lazy as _

from grading.checking import Judgement, Mark
from grading.checking.passing import unmet_results
from grading.models.submissions import Submission
from translations import Text
from variants.models import JSONTextField


class Report(models.Model):
    """One judging of a submission, in no particular language. Regrading adds another and keeps this."""

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="reports", verbose_name=_("Uploaded file"))
    current = models.BooleanField(_("In force"), default=True)
    score = models.FloatField(_("Score"))  # of the sheet alone, before any penalty
    marks = JSONTextField(editable=False)  # by cell id, in the order of computing
    # The ids of the results that are not right, so that settling needs no marks. None in the first release's reports.
    unmet_results = JSONTextField(null=True, editable=False)
    reader_notes = JSONTextField(default=list, editable=False)
    reader_warnings = JSONTextField(default=list, editable=False)
    definition_version = models.PositiveIntegerField(_("Version of the definition"))
    terms = JSONTextField(default=dict, editable=False)  # `Coursework.terms` as they were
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

    @cached_property
    def unmet(self) -> list[str]:
        if self.unmet_results is None:
            return unmet_results(self.submission.problem.sheet, self.judgement)
        return self.unmet_results

    @property
    def notes(self) -> list[Text]:
        return [Text.from_json(note) for note in self.reader_notes]

    @property
    def warnings(self) -> list[Text]:
        return [Text.from_json(warning) for warning in self.reader_warnings]


class Proposal(models.Model):
    """What regrading would make of a submission. It counts for nothing until a teacher confirms it."""

    REPORT_FIELDS = ("marks", "reader_notes", "reader_warnings")

    submission = models.OneToOneField(Submission, models.CASCADE, related_name="proposal")
    terms = JSONTextField()
    definition_version = models.PositiveIntegerField()
    score = models.FloatField(null=True)  # None where the file can no longer be read
    unmet_results = JSONTextField(null=True)
    details = JSONTextField()  # the rest of the report, or the reason why there is none

    def __str__(self) -> str:
        return f"{self.submission}: {self.score}"

    @classmethod
    def of(cls, report: Report) -> "Proposal":
        return cls(
            submission=report.submission,
            terms=report.terms,
            definition_version=report.definition_version,
            score=report.score,
            unmet_results=report.unmet_results,
            details={name: getattr(report, name) for name in cls.REPORT_FIELDS},
        )

    def as_report(self) -> Report:
        judged = {"terms": self.terms, "definition_version": self.definition_version, "score": self.score}
        return Report(submission=self.submission, unmet_results=self.unmet_results, **judged, **self.details)
