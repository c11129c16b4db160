from grading.domain.accounts import create_account
from tests.grading.routes.cases import OWNER, TEACHERS, Case


def course(school):
    return [school.course.pk]


def group(school):
    return [school.group.pk]


def new_colleague(school):
    school.course.teachers.add(colleague := create_account("Новиков", "Олег"))
    return [school.course.pk, colleague.pk]


CASES = [
    Case("new-course", TEACHERS),
    Case("course", OWNER, course),
    Case("edit-course", OWNER, course),
    Case("copy-course", OWNER, course),
    Case("archive-course", OWNER, course, method="post"),
    Case("teachers", OWNER, course),
    Case("teacher-slip", OWNER, new_colleague, method="post"),
    Case("remove-teacher", OWNER, new_colleague, method="post"),
    Case("new-group", OWNER, course),
    Case("import-roster", OWNER, course),
    Case("confirm-roster", OWNER, course, method="post"),
    Case("group", OWNER, group),
    Case("rename-group", OWNER, group),
    Case("slips", OWNER, group),
    Case("student", OWNER, lambda school: [school.work.student_id]),
    Case("gradebook", OWNER, lambda school: [school.submission.course.pk]),
    Case("gradebook-workbook", OWNER, course),
    Case("gradebook-moodle", OWNER, lambda school: [school.course.pk, "email"]),
    Case("heat-map", OWNER, lambda school: [school.submission.coursework.issued_id]),
    Case("issue", OWNER, lambda school: [school.group.pk]),
    Case("results", OWNER, lambda school: [school.issued.pk]),
]
