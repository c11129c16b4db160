"""Runs inside a deployment, through `tests.visitors.in_database`. Results are JSON."""

import hashlib
from pathlib import Path
from unittest import mock

from django.apps import apps
from django.contrib.auth.models import Permission
from django.core.management import call_command
from django.db import transaction
from django.db.models import Count
from django.test import Client

from config import home
from grading.domain import checks, uploads
from grading.models import Coursework, Submission
from tests import factories
from tests.grading.routes.test_permissions import CASES
from variants.models import Variant


def enrolled(size, slug, slips, folder):
    """A group with an assignment issued, a session for each student, and their filled workbooks in `folder`."""
    home.create()
    call_command("migrate", verbosity=0)
    students = []
    with mock.patch("grading.background.send"), transaction.atomic():
        issued = factories.issue(factories.group_of(factories.teacher(), size), slug, source="simulated")
        for work in issued.coursework.order_by("pk"):
            work.variant.solve()
            file = Path(folder, f"work{work.pk}.xlsx")
            sheet = work.variant.problem.sheet
            values = factories.solution_with_a_slip(sheet) if slips else sheet.values
            file.write_bytes(factories.filled_workbook(work, values))
            (client := Client()).force_login(work.student.user)
            students.append({"session": client.session.session_key, "work": work.pk, "file": str(file)})
    return students


def queued(files, times):
    """Uploads `files`, a list of (work, path), that many times for their students, and sends nothing to a worker."""
    with mock.patch("grading.background.send"), transaction.atomic():
        ids = []
        for number, (work_id, path) in enumerate(files * times):
            work = Coursework.objects.get(pk=work_id)
            data = Path(path).read_bytes() + str(number).encode()  # after a zip's end, so that no two are alike
            ids.append(uploads.receive(work, "work.xlsx", data, by=work.issued.created_by).pk)
    return ids


def submissions():
    """State, tries, reports and the attempts used, of each."""
    counted = Submission.objects.annotate(count=Count("reports")).order_by("pk")
    return list(counted.values_list("state", "tries", "count", "coursework__attempts_used"))


def unsolved(forget=False):
    if forget:
        Variant.objects.update(solved_at=None)
    return Variant.objects.filter(solved_at=None).count()


def contents():
    """For every table of ours, the number of rows and a digest of all their values."""
    found = {}
    for model in apps.get_models(include_auto_created=True):
        if model._meta.app_label in ("grading", "variants") and model.__name__ not in ("Reminder", "Tally"):
            fields = [field.attname for field in model._meta.concrete_fields]
            rows = model.objects.values_list(*fields[1 if model._meta.auto_created else 0 :])
            found[model._meta.label] = [len(rows), hashlib.sha256(repr(sorted(map(repr, rows))).encode()).hexdigest()]
    return found


def add_awkward_data():
    """Rows that the demo lacks, and bytes and characters that a backup could spoil."""
    school = factories.School()
    with mock.patch("grading.background.send"):
        for case in CASES:
            case.arguments(school)  # makes what its page shows, so rows of most kinds
        for variant in Variant.objects.filter(solved_at=None):
            variant.solve()
    work = Coursework.objects.earliest("pk")
    text = "id,value\nopen.dx.1-6,a\u2028b\\u0000\r\n".encode()
    for data in (text, bytes(range(256)) * 99):
        checks.check(uploads.receive(work, "ї'\".csv", data, by=work.issued.created_by).pk)
    work.issued.created_by.user_permissions.add(Permission.objects.get(codename="view_course"))
    Coursework.objects.filter(pk=work.pk).update(comment="one\r\ntwo\u2028three")


def permissions():
    return list(Permission.objects.filter(user__isnull=False).values_list("codename", flat=True))
