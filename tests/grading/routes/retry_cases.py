from tests.grading.routes.cases import OWNER, Case

CASES = [Case("retry", OWNER, lambda school: [school.submission.pk], method="post")]
