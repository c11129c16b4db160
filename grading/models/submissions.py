from typing import TYPE_CHECKING, Any

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from grading.models.courses import Course
from grading.models.coursework import Coursework
from grading.models.users import User
from translations import Text
from variants.models import JSONTextField, Variant
from variants.problems import Problem

if TYPE_CHECKING:
    from grading.models.reports import Report


class WrittenOnce(models.Model):
    class Meta:
        abstract = True

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise ValueError("What was handed in never changes.")
        super().save(*args, **kwargs)


class Submission(WrittenOnce):
    """An upload, and its place in the queue. Its state moves only by conditional `update`s."""

    class State(models.TextChoices):
        WAITING = "waiting", _("Waiting to be checked")
        CHECKING = "checking", _("Being checked")
        CHECKED = "checked", _("Checked")
        REFUSED = "refused", _("File not accepted")
        FAILED = "failed", _("Checking failed")

    PENDING = (State.WAITING, State.CHECKING)
    ATTEMPTS = (*PENDING, State.CHECKED)  # a refused file or a fault of ours costs none

    coursework = models.ForeignKey(
        Coursework, models.CASCADE, related_name="submissions", verbose_name=_("Student's work")
    )
    # The student may be given another variant later; this upload was made for this one.
    variant = models.ForeignKey(Variant, models.PROTECT, related_name="+", verbose_name=_("Variant"))
    uploaded_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+", verbose_name=_("Uploaded by"))
    received_at = models.DateTimeField(_("Received at"))
    file_name = models.CharField(_("File name"), max_length=150)
    size = models.PositiveIntegerField(_("Size, bytes"))
    sha256 = models.CharField("SHA-256", max_length=64)

    state = models.CharField(_("Status"), max_length=10, choices=State, default=State.WAITING, db_index=True)
    tries = models.PositiveSmallIntegerField(_("Tries at checking"), default=0)
    lease_until = models.DateTimeField(_("Claimed until"), null=True, blank=True)
    refusal_reason = JSONTextField(null=True, editable=False)

    class Meta:
        ordering = ["received_at", "id"]
        verbose_name = _("Uploaded file")
        verbose_name_plural = _("Uploaded files")

    def __str__(self) -> str:
        return self.file_name

    def get_absolute_url(self) -> str:
        return reverse("attempt", args=[self.pk])

    @property
    def problem(self) -> Problem:
        """The variant that it answers, as it is set."""
        return self.coursework.issued.as_set(self.variant.problem)

    @property
    def course(self) -> Course:
        return self.coursework.course

    @property
    def data(self) -> bytes:
        return bytes(self.file.content)

    @property
    def pending(self) -> bool:
        return self.state in self.PENDING

    @property
    def refusal(self) -> Text | None:
        return Text.from_json(self.refusal_reason) if self.refusal_reason else None

    @property
    def report(self) -> "Report | None":
        return self.reports.filter(current=True).first()


class SubmissionFile(WrittenOnce):
    """The bytes, in a table of their own so that no list of submissions loads them."""

    submission = models.OneToOneField(Submission, models.CASCADE, primary_key=True, related_name="file")
    content = models.BinaryField()

    def __str__(self) -> str:
        return str(self.submission)
