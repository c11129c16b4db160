from grading.domain import handouts
from tests.factories import SLUG
from tests.grading.routes.cases import OWNER, Case


def assignment(school):
    return [school.group.pk, SLUG]


def issued(school):
    return [school.issued.pk]


def work(school):
    return [school.work.pk]


def handout(school):
    handouts.order(school.issued, "solved")
    school.issued.handouts.update(ready=True, content=b"keys")
    return [school.issued.pk, "solved"]


CASES = [
    Case("issue-terms", OWNER, assignment),
    Case("assignment-preview", OWNER, assignment),
    Case("assignment-scheme", OWNER, assignment),
    Case("terms", OWNER, issued),
    Case("withdraw", OWNER, issued, method="post"),
    Case("work-terms", OWNER, work),
    Case("give-variant", OWNER, work, method="post", data=lambda school: {"variant": 12}),
    Case("handouts", OWNER, issued),
    Case("handout", OWNER, handout),
    Case("own-data", OWNER, assignment),
    Case("givens-pattern", OWNER, assignment),
    Case("keep-variant-set", OWNER, assignment, method="post"),
    Case("delete-variant-set", OWNER, lambda school: [*assignment(school), school.variant_set.pk], method="post"),
    Case("variant-set-workbook", OWNER, lambda school: [school.variant_set.pk]),
]
