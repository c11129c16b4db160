"""Runs inside a deployment whose database is an earlier release's."""

import hashlib
from pathlib import Path

from django.test import Client

from grading.domain import checks
from grading.models import Coursework, Submission, User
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
