"""A small course to look around in. Its people are made up, and all of it is marked as demo data."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import timedelta

from django.utils import timezone

from grading.domain import checks, issuing, uploads, workbooks
from grading.domain.enrolment import enrol, listed_student
from grading.models import Course, Coursework, IssuedAssignment, User
from grading.roster import read_roster_text
from translations import _
from variants import catalogue
from variants.assignment import Subject
from variants.sheet import Cell, Sheet, Slip
from variants.sheet.slips import SINE_FOR_COSINE
from variants.workbook.contents import Content, blank, printed

_NAMES = _("Ivanov Ivan; Petrova Anna; Sidorov Pyotr; Kovalenko Maria; Shevchenko Taras; Bondar Olga")


def create() -> tuple[User, User]:
    """Returns the teacher, and the student whose report shows a carried slip."""
    teacher = User.objects.create_user("teacher", last_name=str(_("Demo teacher")), is_teacher=True, is_demo=True)
    course = Course.objects.create(title=str(_("Engineering surveying (demo)")), is_demo=True)
    course.teachers.add(teacher)
    group = course.groups.create(name=str(_("Demo-1")))
    lines = (f"{name} {2407 + 11 * index}" for index, name in enumerate(str(_NAMES).split("; ")))
    students = enrol(group, map(listed_student, read_roster_text("\n".join(lines)).students))
    User.objects.filter(enrolments__group=group).update(is_demo=True)

    evening = timezone.localtime().replace(hour=23, minute=59, second=0, microsecond=0)
    for subject, weeks in ((Subject.THEODOLITE, 2), (Subject.CONSTRUCTION, 4)):
        slug = next(found.slug for found in catalogue.everything() if found.subject is subject)
        issuing.issue(IssuedAssignment(group=group, slug=slug, deadline=evening + timedelta(weeks=weeks)), teacher)
    works = [student.coursework.earliest("pk") for student in students]
    _hand_in(works[0], SINE_FOR_COSINE)
    _hand_in(works[1], SINE_FOR_COSINE, done=0.4)
    _hand_in(works[1])
    _hand_in(works[2])
    _hand_in(works[3], done=0.6)
    _hand_in(works[4], copied_from=works[2])
    return teacher, students[0].user


def _hand_in(
    work: Coursework, slip: Slip | None = None, done: float = 1, copied_from: Coursework | None = None
) -> None:
    source = (copied_from or work).variant
    assert work.variant and source
    sheet = work.variant.problem.sheet
    values = {**sheet.values, **_worked(source.problem.sheet, slip)}
    filled = set(sheet.computed[: round(done * len(sheet.computed))])

    def answer(cell: Cell) -> Content:
        return printed(replace(cell, value=values[cell.id])) if cell in filled else blank(cell)

    data = workbooks.workbook(work, work.variant.problem, answer=answer)
    checks.check(uploads.receive(work, f"{work.student.surname}.xlsx", data, by=work.student.user).pk)


def _worked(sheet: Sheet, slip: Slip | None) -> Mapping:
    """The sheet with `slip` made in the middle one of the first column it can befall, and carried on."""
    prone = [cell for cell in sheet.computed if slip in cell.slips]
    column = [cell for cell in prone if (cell.table, cell.column) == (prone[0].table, prone[0].column)]
    values = dict(sheet.values)
    for cell in sheet.computed:
        rule = cell.rules[0]
        if slip and column and cell is column[len(column) // 2]:
            values[cell.id] = cell.quantity.round(next(slip.formulas(cell)).on(values))
        elif any(values[source.id] != source.value for source in rule.inputs):
            values[cell.id] = cell.quantity.round(rule.on(values))
            if cell.share:
                _spread(cell, values)
    return values


def _spread(cell: Cell, values: dict) -> None:
    """Rounds the running sum of the shares, so that the corrections add up to the misclosure."""
    column = list(cell.table.columns[cell.column].values())
    before = column[: column.index(cell)]
    exact = sum(share.rules[0].on(values) for share in [*before, cell])
    values[cell.id] = cell.quantity.round(exact - sum(values[share.id] for share in before))
