"""Every page and download, with markup and a formula in every name and in the cells of the upload."""

import csv
import io
import re
from xml.etree import ElementTree

import openpyxl
import pytest
from django.contrib import admin
from django.urls import reverse

from grading.models import Course, Coursework, Group, IssuedAssignment, Student, Submission, User
from tests.books import csv_of
from tests.factories import SLIPPED, hand_in, solution
from tests.grading.routes.test_permissions import CASES

HOSTILE = "=cmd|'\"><script>x()</script>"
FIELDS = {
    Course: ["title"],
    Group: ["name"],
    Student: ["surname", "given_name", "patronymic", "record_book", "moodle_username", "moodle_id"],
    User: ["last_name", "first_name"],
    IssuedAssignment: ["own_title", "instructions"],
    Coursework: ["comment", "drawing_comment"],
    Submission: ["file_name"],
}


@pytest.fixture
def hostile(school):
    values = solution(school.work.variant.problem.sheet) | {SLIPPED: HOSTILE, HOSTILE: 1}
    school.submission = hand_in(school.work, csv_of([("id", "value"), *values.items()]))
    for model, fields in FIELDS.items():
        rows = Student.objects.filter(pk=school.work.student_id) if model is Student else model.objects.all()
        rows.update(**dict.fromkeys(fields, HOSTILE))
    Submission.objects.update(file_name=f"{HOSTILE}\r\nSet-Cookie: ї/../.html")
    for loaded in (school.course, school.group, school.issued):
        loaded.refresh_from_db()


def inspect(response):
    """Fails on text that could act. Returns the kind of the response if the text is in it."""
    kind, data = response["Content-Type"].partition(";")[0], response.getvalue()
    if disposition := response.get("Content-Disposition"):
        assert re.fullmatch(
            r"""(attachment|inline)(; filename="[^"\\/\r\n]*"|; filename\*=utf-8''[\w%.~-]+)?""", disposition
        )
    if kind == "text/html":
        assert b"<script>x" not in data and b"'\">" not in data
        texts = [data.decode()]
    elif kind == "image/svg+xml":
        elements = list(ElementTree.fromstring(data).iter())
        assert not [element for element in elements if element.tag.endswith("script")]
        texts = [element.text or "" for element in elements]
    elif kind == "application/json":  # a script puts its names into the page as text
        texts = [anchor["name"] for anchor in response.json()["anchors"]]
    elif kind == "text/csv":
        texts = [field for row in csv.reader(io.StringIO(data.decode("utf-8-sig"))) for field in row]
        assert not [text for text in texts if text.startswith("=")]
    elif kind.endswith("spreadsheetml.sheet"):
        cells = [cell for page in openpyxl.load_workbook(io.BytesIO(data)) for row in page for cell in row]
        assert not [cell.value for cell in cells if cell.data_type == "f" and "cmd" in cell.value]
        texts = [str(cell.value) for cell in cells]
    else:
        assert kind in ("image/png", "image/jpeg", "application/pdf") or disposition.startswith("attachment")
        texts = []
    return kind if any("=cmd|" in text for text in texts) else None


@pytest.mark.parametrize("role", ["owner", pytest.param("student", marks=pytest.mark.slow)])
def test_text_stays_text_in_every_page_and_download(school, visit, hostile, role):
    client, found = visit(getattr(school, role)), set()
    for case in CASES:
        if case.method == "get" and role in case.allowed:
            response = client.get(reverse(case.route, args=case.arguments(school)), follow=True)
            assert response.status_code < 400, case.route
            assert response["X-Content-Type-Options"] == "nosniff"
            found.add(inspect(response))
    assert {"text/html", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"} <= found


def test_text_stays_text_in_the_admin(visit, hostile):
    client = visit(User.objects.create_superuser("admin"))
    reverse("admin:index")  # loads the admin's modules
    for model in FIELDS.keys() & admin.site._registry.keys():
        name = f"admin:grading_{model._meta.model_name}"
        assert inspect(client.get(reverse(f"{name}_changelist")))
        assert inspect(client.get(reverse(f"{name}_change", args=[model.objects.earliest("pk").pk])))
