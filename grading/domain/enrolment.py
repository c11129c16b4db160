"""Putting students on a group's list."""

from collections.abc import Iterable

from django.db import transaction
from django.db.models import Max

from grading import roster
from grading.domain import issuing
from grading.domain.accounts import create_account, resettable
from grading.models import Group, Student


def listed_student(line: roster.Student) -> Student:
    """Unsaved."""
    return Student(
        surname=line.surname,
        given_name=line.given_name,
        patronymic=line.patronymic,
        record_book=line.record_book,
        email=line.email,
        moodle_username=line.username,
        moodle_id=line.id_number,
    )


@transaction.atomic
def enrol(group: Group, students: Iterable[Student]) -> list[Student]:
    """Saves students, giving each what they lack: an account, a place at the end, the work issued so far."""
    Group.objects.select_for_update().get(pk=group.pk)
    last = group.students.aggregate(last=Max("place"))["last"] or 0
    enrolled = list(students)
    for student in enrolled:
        student.group = group
        student.place = student.place or last + 1
        last = max(last, student.place)
        if student.user_id is None:
            student.user = create_account(student.surname, student.given_name, student.email)
        else:
            _update_account(student)
        student.save()
    for issued in group.issued.all():
        issuing.hand_out(issued)
    return enrolled


def _update_account(student: Student) -> None:
    """Slips and password resets go to the account's email, so it follows the list's."""
    if student.active:
        account = resettable().filter(pk=student.user_id)
        account.update(last_name=student.surname, first_name=student.given_name, email=student.email)
