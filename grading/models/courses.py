from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from grading.models.users import User


@cache
def time_zones() -> list[tuple[str, str]]:
    names = [name for name in sorted(available_timezones()) if "/" in name and not name.startswith("Etc/")]
    return [(name, name.replace("_", " ")) for name in dict.fromkeys(["UTC", *names, settings.TIME_ZONE])]


def default_time_zone() -> str:
    return settings.TIME_ZONE


class Course(models.Model):
    title = models.CharField(_("Course title"), max_length=200)
    teachers = models.ManyToManyField(User, related_name="courses", verbose_name=_("Teachers"))
    time_zone = models.CharField(
        _("Time zone"),
        max_length=64,
        choices=time_zones,
        default=default_time_zone,
        help_text=_("Deadlines are set and shown in this time zone."),
    )
    archived = models.BooleanField(_("Archived"), default=False)
    is_demo = models.BooleanField(_("Demo data"), default=False)
    created_at = models.DateTimeField(_("Created at"), auto_now_add=True)

    class Meta:
        ordering = ["archived", "title", "id"]
        verbose_name = _("Course")
        verbose_name_plural = _("Courses")

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("course", args=[self.pk])

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)


class Group(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="groups", verbose_name=_("Course"))
    name = models.CharField(_("Group name"), max_length=100)

    class Meta:
        ordering = ["name", "id"]
        constraints = [models.UniqueConstraint(fields=["course", "name"], name="group_name_once_in_a_course")]
        verbose_name = _("Group")
        verbose_name_plural = _("Groups")

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("group", args=[self.pk])
