"""Courses, people and uploads, made the way the service makes them."""

from dataclasses import replace
from functools import cached_property
from itertools import count

from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from grading.domain import checks, issuing, uploads, workbooks
from grading.domain.enrolment import enrol
from grading.models import Course, IssuedAssignment, Student, Submission, User
from tests import samples, students
from variants.workbook.contents import blank, printed

SLUG = "site-survey"
SLIPPED = "open.dx.1-6"  # many cells follow from it
_numbers = count(1)


def teacher():
    return User.objects.create_user(f"teacher{next(_numbers)}", is_teacher=True)


def group_of(owner, size=2, **course_fields):
    course = Course.objects.create(**{"title": "Geodesy", **course_fields})
    course.teachers.add(owner)
    group = course.groups.create(name="G-1")
    enrol(group, [Student(surname="Иванов", given_name="Иван", record_book=f"24{n + 7:02}") for n in range(size)])
    return group


def issue(group, slug=SLUG, **terms):
    return issuing.issue(IssuedAssignment(group=group, slug=slug, **terms), group.course.teachers.first())


def solution(sheet, slips=()):
    """Values by id, with a blunder made in each of `slips` and carried on."""
    return students.Student().work(sheet, slips={key: students.blunder(sheet[key]) for key in slips})


def solution_with_a_slip(sheet):
    """In a cell a third of the way down, so that there is something to carry and to diagnose."""
    return solution(sheet, [sheet.computed[len(sheet.computed) // 3].id])


def filled_workbook(work, values):
    def answer(cell):
        return printed(replace(cell, value=values[cell.id])) if cell.id in values else blank(cell)

    return workbooks.workbook(work, work.problem, answer=answer)


def as_csv(values):
    """The quickest file to make and to read. No two are alike, so none is taken for a double click."""
    return "\n".join(["id,value", *(f"{key},{value}" for key, value in values.items()), "\n" * next(_numbers)]).encode()


def receive(work, data=None, *, slips=(), at=None):
    """Stored, not checked."""
    data = as_csv(solution(work.problem.sheet, slips)) if data is None else data
    return uploads.receive(work, "work.csv", data, by=work.student.user, at=at)


def hand_in(work, data=None, *, slips=(), at=None):
    """Stored and checked; `work` is refreshed."""
    submission = receive(work, data, slips=slips, at=at)
    checks.check(submission.pk)
    work.refresh_from_db()
    return Submission.objects.get(pk=submission.pk)


def upload(client, work, data, name="work.xlsx"):
    """Through the page, following the redirect."""
    return client.post(reverse("upload", args=[work.pk]), {"file": SimpleUploadedFile(name, data)}, follow=True)


class School:
    """The fixed cast of the service's tests. Each part is made when it is first asked for."""

    @cached_property
    def owner(self):
        return teacher()

    @cached_property
    def colleague(self):
        """Teaches another course."""
        return group_of(teacher(), size=0).course.teachers.get()

    @cached_property
    def stranger(self):
        """Studies in another course."""
        return group_of(teacher(), size=1).students.get().user

    @cached_property
    def group(self):
        return group_of(self.owner)

    @property
    def course(self):
        return self.group.course

    @cached_property
    def student(self):
        return self.work.student.user

    @cached_property
    def classmate(self):
        return self.group.students.get(place=2).user

    @cached_property
    def issued(self):
        return issue(self.group)

    @cached_property
    def variant_set(self):
        givens = [dict(samples.published(SLUG, 7).givens)]
        return self.owner.variant_sets.create(slug=SLUG, title="Practice", numbers=[1], givens=givens)

    @cached_property
    def work(self):
        return self.issued.coursework.get(student__place=1)

    @cached_property
    def submission(self):
        """Checked, with one slip carried on."""
        return hand_in(self.work, slips=[SLIPPED])

    def set_terms(self, **terms):
        IssuedAssignment.objects.filter(pk=self.issued.pk).update(**terms)
        self.issued.refresh_from_db()
        self.work.refresh_from_db()
