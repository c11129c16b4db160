from tests.grading.routes.cases import OWNER, OWNER_AND_STUDENT, STUDENT, Case


def work(school):
    return [school.work.pk]


def submission(school):
    return [school.submission.pk]


CASES = [
    Case("work", OWNER_AND_STUDENT, work),
    Case("task", OWNER_AND_STUDENT, work),
    Case("workbook", OWNER_AND_STUDENT, work),
    Case("key", OWNER, work),
    Case("key-workbook", OWNER, work),
    Case("upload", STUDENT, work, method="post"),
    Case("attempt", OWNER_AND_STUDENT, submission),
    Case("attempt-progress", OWNER_AND_STUDENT, submission),
    Case("uploaded-file", OWNER_AND_STUDENT, submission),
    Case("marked-workbook", OWNER_AND_STUDENT, submission),
]
