from django.db import models
from django.utils.translation import gettext_lazy as _

from grading.models.courses import Course
from grading.models.coursework import Coursework
from grading.models.issued import IssuedAssignment


class Handout(models.Model):
    """One file for a whole group. It is made in the background, a student at a time."""

    class Kind(models.TextChoices):
        TASKS = "tasks", _("Task sheets")
        KEYS = "keys", _("Answer keys")
        WORKBOOKS = "workbooks", _("Blank workbooks")
        SOLVED = "solved", _("Solved workbooks")

    issued = models.ForeignKey(IssuedAssignment, models.CASCADE, related_name="handouts")
    kind = models.CharField(max_length=10, choices=Kind)
    language = models.CharField(max_length=2)
    digest = models.CharField(max_length=64)  # of what it was made from, to tell when it is out of date
    content = models.BinaryField(null=True)
    ready = models.BooleanField(default=False)
    failed = models.BooleanField(default=False)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["issued", "kind", "language"], name="one_handout_of_a_kind")]

    def __str__(self) -> str:
        return str(self.get_kind_display())

    @property
    def course(self) -> Course:
        return self.issued.course


class HandoutPart(models.Model):
    """One student's share, kept until all are joined, so that a restart loses little."""

    handout = models.ForeignKey(Handout, models.CASCADE, related_name="parts")
    coursework = models.ForeignKey(Coursework, models.CASCADE, related_name="+")
    content = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["handout", "coursework"], name="one_part_a_student")]

    def __str__(self) -> str:
        return f"{self.handout}: {self.coursework}"
