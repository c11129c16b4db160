from django.db import models
from django.utils.translation import gettext_lazy as _

from grading.models.courses import Course
from grading.models.coursework import Coursework
from grading.models.issued import IssuedAssignment
from grading.models.users import User
from translations import Text
from variants.models import JSONTextField


class Change(models.Model):
    """Who changed what, and when."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="changes", verbose_name=_("Course"))
    issued = models.ForeignKey(
        IssuedAssignment, models.SET_NULL, null=True, related_name="changes", verbose_name=_("Issued assignment")
    )
    coursework = models.ForeignKey(
        Coursework, models.SET_NULL, null=True, related_name="changes", verbose_name=_("Student's work")
    )
    author = models.ForeignKey(User, models.PROTECT, related_name="+", verbose_name=_("Author"))
    made_at = models.DateTimeField(_("Made at"), auto_now_add=True)
    message = JSONTextField(editable=False)

    class Meta:
        ordering = ["-made_at", "-id"]
        verbose_name = _("Log entry")
        verbose_name_plural = _("Change log")

    def __str__(self) -> str:
        return str(Text.from_json(self.message))

    @classmethod
    def log(cls, author: User, subject: Course | IssuedAssignment | Coursework, text: Text) -> "Change":
        work = subject if isinstance(subject, Coursework) else None
        issued = work.issued if work else subject if isinstance(subject, IssuedAssignment) else None
        course = subject if isinstance(subject, Course) else subject.course
        return cls.objects.create(course=course, issued=issued, coursework=work, author=author, message=text.to_json())
