from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from grading.models.coursework import Coursework
from grading.models.submissions import WrittenOnce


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
        marked_at = self.coursework.drawing_marked_at
        return marked_at is not None and self.received_at <= marked_at
