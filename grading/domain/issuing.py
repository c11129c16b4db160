"""Giving each student of a group a variant."""

from django.db import transaction

from grading import background
from grading.models import Change, Coursework, Group, IssuedAssignment, Student, User
from translations import UserError, _
from variants import problems
from variants.assignment import Name
from variants.models import Variant


@transaction.atomic
def issue(issued: IssuedAssignment, teacher: User) -> IssuedAssignment:
    """Saves a new issued assignment and hands it out."""
    issued.created_by = teacher
    issued.save()
    Change.log(teacher, issued, _("“{title}” was issued to {group}.", title=issued.title, group=issued.group.name))
    hand_out(issued)
    return issued


@transaction.atomic
def hand_out(issued: IssuedAssignment) -> None:
    """Safe to repeat. A variant that has been given is never changed here."""
    Group.objects.select_for_update().get(pk=issued.group_id)
    students = issued.group.students.filter(active=True)
    newcomers = students.exclude(coursework__issued=issued)
    Coursework.objects.bulk_create(Coursework(issued=issued, student=student) for student in newcomers)

    waiting = list(issued.coursework.filter(variant=None, student__in=students).select_related("student"))
    for work in waiting:
        try:
            work.variant, work.no_variant_reason = variant_for(issued, work.student), None
        except UserError as error:
            work.no_variant_reason = error.text.to_json()
    variants = Variant.objects.bulk_create(work.variant for work in waiting if work.variant)
    Coursework.objects.bulk_update(waiting, ["variant", "no_variant_reason"], batch_size=100)
    background.send(background.SOLVE_VARIANT, *(variant.pk for variant in variants))


def variant_for(issued: IssuedAssignment, student: Student) -> Variant:
    """Unsaved."""
    assignment = issued.assignment
    if issued.source == IssuedAssignment.Source.SIMULATED:
        return Variant.simulated(assignment)
    if issued.source == IssuedAssignment.Source.PUBLISHED:
        number = problems.student_number(problems.manual_of(assignment), student.place, student.record_book)
        return Variant.of(problems.published(assignment, number, Name(student.surname, student.given_name)))
    raise UserError(_("No set of variants has been chosen for this assignment."))
