from django.db import models
from django.utils.translation import gettext_lazy as _

from grading.models.issued import IssuedAssignment
from grading.models.submissions import Submission
from grading.models.users import User
from translations import Text
from variants.models import JSONTextField


class BatchFile(models.Model):
    """One of the files that a teacher uploaded for a group, on its way to a student. Defer `content` in a list."""

    class State(models.TextChoices):
        WAITING = "waiting"
        PLACED = "placed"
        UNPLACED = "unplaced"  # a teacher can say whose it is
        UNREADABLE = "unreadable"

    issued = models.ForeignKey(
        IssuedAssignment, models.CASCADE, related_name="batch_files", verbose_name=_("Issued assignment")
    )
    uploaded_by = models.ForeignKey(User, models.CASCADE, related_name="+", verbose_name=_("Uploaded by"))
    received_at = models.DateTimeField(_("Received at"))  # lateness goes by it
    name = models.CharField(_("File name"), max_length=300)  # with its folders in the archive
    content = models.BinaryField()  # emptied once the submission holds it
    state = models.CharField(_("Status"), max_length=10, choices=State, default=State.WAITING)
    reason = JSONTextField(null=True, editable=False)
    submission = models.ForeignKey(Submission, models.CASCADE, null=True, related_name="+")

    def __str__(self) -> str:
        return self.name

    @property
    def why(self) -> Text | None:
        """How it found its student, or why it did not."""
        return Text.from_json(self.reason) if self.reason else None
