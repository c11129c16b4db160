from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from grading.models.coursework import Coursework
from grading.models.issued import PER_CENT
from grading.models.submissions import Submission, WrittenOnce
from translations import Text
from variants.models import JSONTextField


class KeptDrawing(models.Model):
    """A file that was drawn once for a student's work. Deleting one costs only the time to draw it again."""

    coursework = models.ForeignKey(Coursework, models.CASCADE, related_name="kept_drawings")
    name = models.CharField(max_length=120)
    digest = models.CharField(max_length=64)  # of what it was drawn from
    content = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["coursework", "name"], name="one_kept_drawing_a_name")]

    def __str__(self) -> str:
        return self.name


class Attachment(WrittenOnce):
    """A student's own drawing or explanatory note. Defer `content` in a list."""

    coursework = models.ForeignKey(
        Coursework, models.CASCADE, related_name="attachments", verbose_name=_("Student's work")
    )
    received_at = models.DateTimeField(_("Received at"))
    file_name = models.CharField(_("File name"), max_length=150)
    format = models.CharField(max_length=4, editable=False)  # told by the content
    drawing = models.CharField(max_length=40, blank=True, editable=False)  # the key of a required one
    size = models.PositiveIntegerField(_("Size, bytes"))
    sha256 = models.CharField("SHA-256", max_length=64)
    content = models.BinaryField()

    class Meta:
        ordering = ["received_at", "id"]
        verbose_name = _("Attached file")
        verbose_name_plural = _("Attached files")

    def __str__(self) -> str:
        return self.file_name

    def get_absolute_url(self) -> str:
        return reverse("attachment", args=[self.coursework_id, self.pk])

    @property
    def late(self) -> bool:
        return self.coursework.is_late(self.received_at)

    @property
    def marked(self) -> bool:
        """Whether it was there when the teacher last marked the drawing."""
        work = self.coursework
        marked_at = work.drawing_marked_at
        if self.drawing in work.issued.drawings:
            mark = work.marks_by_drawing.get(self.drawing)
            marked_at = mark.marked_at if mark else None
        return marked_at is not None and self.received_at <= marked_at


class DrawingCheck(models.Model):
    """The findings in a DXF file, and its place in the queue. It only proposes: no result reads it."""

    attachment = models.OneToOneField(Attachment, models.CASCADE, related_name="checked")
    basis = models.JSONField()  # the variant, the report and the terms, to tell when it is out of date
    state = models.CharField(max_length=10, choices=Submission.State, default=Submission.State.WAITING, db_index=True)
    tries = models.PositiveSmallIntegerField(default=0)
    lease_until = models.DateTimeField(null=True)
    refusal_reason = JSONTextField(null=True)
    score = models.FloatField(null=True)
    marks = JSONTextField(null=True)
    picture = models.BinaryField(null=True)

    def __str__(self) -> str:
        return str(self.attachment)

    @property
    def pending(self) -> bool:
        return self.state in Submission.PENDING

    @property
    def refusal(self) -> Text | None:
        return Text.from_json(self.refusal_reason) if self.refusal_reason else None


class DrawingMark(models.Model):
    """The teacher's word on one required drawing."""

    coursework = models.ForeignKey(Coursework, models.CASCADE, related_name="drawing_marks")
    drawing = models.CharField(max_length=40)
    accepted = models.BooleanField()  # or else returned for mending
    mark = models.FloatField(null=True, validators=PER_CENT)
    ticked = models.JSONField(default=list)  # places in the checklist
    comment = models.TextField(blank=True)
    marked_at = models.DateTimeField()  # files received later have not been looked at

    class Meta:
        constraints = [models.UniqueConstraint(fields=["coursework", "drawing"], name="one_mark_a_drawing")]

    def __str__(self) -> str:
        return f"{self.coursework}: {self.drawing}"
