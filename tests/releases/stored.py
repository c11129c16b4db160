"""Runs inside a deployment whose database is an earlier release's."""

import hashlib
from pathlib import Path

from django.test import Client

from grading.domain import checks, regrading, results, terms
from grading.models import Coursework, IssuedAssignment, Submission, User
from tests import factories
from variants.models import Variant


def contents(workbook):
    teacher = Client()
    teacher.force_login(User.objects.get(username="teacher"))
    uploads = list(Submission.objects.order_by("pk"))
    found = {
        "scores": list(Coursework.objects.exclude(score=None).order_by("pk").values_list("score", flat=True)),
        "intact": [hashlib.sha256(upload.data).hexdigest() == upload.sha256 for upload in uploads],
        "reports": [teacher.get(upload.get_absolute_url(), SERVER_NAME="localhost").text for upload in uploads],
        "regraded": [checks.assess(upload).score - upload.report.score for upload in uploads],
        "assignments": sorted(set(Variant.objects.values_list("slug", flat=True))),
        "lost_cells": [key for v in Variant.objects.all() for key in v.solution if key not in v.problem.sheet.cells],
    }
    first = Coursework.objects.earliest("pk")
    factories.hand_in(first, Path(workbook).read_bytes())
    return found | {"mended": Coursework.objects.get(pk=first.pk).score}


def results_settled_again():
    """Before and after, with what the teacher's pages say of the assignment that has a slip, a blank and a key."""
    columns = ("score", "status", "attempts_used", "best_report")
    before = list(Coursework.objects.order_by("pk").values_list(*columns))
    for issued in IssuedAssignment.objects.all():
        results.settle_all(issued)
    after = list(Coursework.objects.order_by("pk").values_list(*columns))
    issued = IssuedAssignment.objects.get(pk=3)
    for work in issued.coursework.all():
        regrading.propose(work.pk)
    regraded = [line.after.status for line in regrading.preview(issued)]
    issued.pass_rule = "results"
    return {
        "before": before,
        "after": after,
        "regraded": regraded,
        "switched": [(work.score, new.status) for work, new in terms.moves(issued)],
        "rules": [*set(IssuedAssignment.objects.values_list("pass_rule", flat=True))],
        "new_rule": factories.issue(issued.group).pass_rule,
    }
