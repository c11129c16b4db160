from tests.grading.routes.cases import OWNER, TEACHERS, Case

CASES = [
    Case("new-course", TEACHERS),
    Case("course", OWNER, lambda school: [school.course.pk]),
    Case("new-group", OWNER, lambda school: [school.course.pk]),
    Case("group", OWNER, lambda school: [school.group.pk]),
    Case("add-students", OWNER, lambda school: [school.group.pk]),
    Case("student", OWNER, lambda school: [school.work.student_id]),
    Case("student-password", OWNER, lambda school: [school.work.student_id], method="post"),
    Case("issue", OWNER, lambda school: [school.group.pk]),
    Case("results", OWNER, lambda school: [school.issued.pk]),
]
