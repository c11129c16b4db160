"""A course from year to year: its teachers, and its copy."""

from collections.abc import Mapping
from datetime import datetime, timedelta

from django.db import transaction

from grading.domain import issuing
from grading.models import Change, Course, Group, IssuedAssignment, User
from translations import UserError, _


@transaction.atomic
def copy_course(course: Course, title: str, groups: Mapping[Group, str], later: timedelta, teacher: User) -> Course:
    """The teachers, and `groups` under their new names with what was issued to them. No students."""

    def shifted(moment: datetime) -> datetime:
        return moment.astimezone(course.zone) + later  # by the wall clock, whatever daylight saving does

    new = Course.objects.create(title=title, time_zone=course.time_zone, is_demo=course.is_demo)
    new.teachers.set(course.teachers.all())
    Change.log(teacher, new, _("The course was copied from “{title}”.", title=course.title))
    for group, name in groups.items():
        new_group = new.groups.create(name=name)
        for issued in group.issued.all():
            issued.pk, issued._state.adding = None, True
            issued.group = new_group
            issued.opens_at = shifted(issued.opens_at)
            issued.deadline = shifted(issued.deadline) if issued.deadline else None
            if issued.reveal == IssuedAssignment.Reveal.NOW:
                issued.reveal = IssuedAssignment.Reveal.HIDDEN
            if issued.pass_rule_inherited:
                issued.pass_rule, issued.pass_rule_inherited = IssuedAssignment.PassRule.RESULTS, False
            issuing.issue(issued, teacher)
    return new


@transaction.atomic
def set_archived(course: Course, archived: bool, teacher: User) -> None:
    if Course.objects.filter(pk=course.pk, archived=not archived).update(archived=archived):
        Change.log(teacher, course, _("The course was archived.") if archived else _("The course was reopened."))


@transaction.atomic
def add_teacher(course: Course, colleague: User, teacher: User) -> None:
    course.teachers.add(colleague)
    Change.log(teacher, course, _("{name} now teaches this course.", name=str(colleague)))


@transaction.atomic
def remove_teacher(course: Course, colleague: User, teacher: User) -> None:
    Course.objects.select_for_update().get(pk=course.pk)
    if not course.teachers.exclude(pk=colleague.pk).exists():
        raise UserError(_("A course needs at least one teacher."))
    course.teachers.remove(colleague)
    Change.log(teacher, course, _("{name} no longer teaches this course.", name=str(colleague)))


def may_renew_slip(teacher: User, colleague: User) -> bool:
    """Only for an account that was never used, and that opens nothing the teacher cannot open already."""
    return not (
        colleague.has_usable_password()
        or colleague.is_staff
        or colleague.is_superuser
        or colleague.enrolments.exists()
        or not set(colleague.courses.all()) <= set(teacher.courses.all())
    )
