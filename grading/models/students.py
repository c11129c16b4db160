from django.core.validators import MinValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from grading.models.courses import Course, Group
from grading.models.users import User


class Student(models.Model):
    """A line of a group's list. A person who takes two courses has two, and one `User`."""

    group = models.ForeignKey(Group, models.CASCADE, related_name="students", verbose_name=_("Group"))
    user = models.ForeignKey(User, models.PROTECT, related_name="enrolments", verbose_name=_("Account"))
    place = models.PositiveIntegerField(_("Place in the list"), validators=[MinValueValidator(1)])
    surname = models.CharField(_("Surname"), max_length=100)
    given_name = models.CharField(_("Given name"), max_length=100, blank=True)
    patronymic = models.CharField(_("Patronymic"), max_length=100, blank=True)
    record_book = models.CharField(_("Record book"), max_length=100, blank=True)
    email = models.EmailField(_("Email"), blank=True)
    moodle_username = models.CharField(_("Moodle username"), max_length=100, blank=True)
    moodle_id = models.CharField(_("Moodle ID number"), max_length=100, blank=True)
    active = models.BooleanField(
        _("Still in the group"), default=True, help_text=_("A student who has left keeps their marks but gets no work.")
    )

    class Meta:
        ordering = ["place", "id"]
        constraints = [models.UniqueConstraint(fields=["group", "user"], name="student_once_in_a_group")]
        verbose_name = _("Student")
        verbose_name_plural = _("Students")

    def __str__(self) -> str:
        return " ".join(filter(None, (self.surname, self.given_name, self.patronymic)))

    @property
    def course(self) -> Course:
        return self.group.course
