"""Every page and download of a student's work, searched for the values they have not found themselves."""

import io
import re
from datetime import timedelta

import openpyxl
import pytest
from django.urls import reverse
from django.utils import timezone

from grading.domain import attachments, drawing_checks
from tests.factories import SLIPPED, as_csv, hand_in, solution
from tests.grading.routes.test_permissions import CASES
from tests.pictures import plan_in_cad
from variants import drawing
from variants.sheet.notation import show


def contents(response):
    data = response.getvalue()
    if data.startswith(b"<svg"):  # its attributes are places on the paper
        return re.sub(r"<[^>]+>", " ", data.decode())
    if response["Content-Type"] == "image/vnd.dxf":  # its header is full of figures that mean nothing
        return data.decode().partition("ENTITIES")[2]
    if not data.startswith(b"PK"):
        return data.decode(errors="replace")
    book = openpyxl.load_workbook(io.BytesIO(data))
    cells = [cell for page in book for row in page.iter_rows() for cell in row]
    return " ".join(f"{cell.value} {cell.comment.text if cell.comment else ''}" for cell in cells)


def figures(text):
    return set(re.findall(r"\d+°\d+′\d+″|\d+\.\d+", text))


@pytest.fixture
def secrets(school):
    """Hands in work with wrong, carried, unreadable and blank cells; returns the figures it does not hold."""
    sheet = school.work.variant.problem.sheet
    values = solution(sheet, [SLIPPED])
    # Only the coordinate sheet is filled in, so the cells that it echoes are blank.
    values = {key: value for key, value in values.items() if key.startswith("open.")}
    values["open.y.6"] = "illegible"
    values["open.x.7"] += 3  # wrong where the student's own figures give another value again
    school.submission = hand_in(school.work, as_csv(values))
    marks = school.submission.report.judgement.marks

    def printed(pairs):
        return figures(" ".join(show(value, sheet[key].quantity) for key, value in pairs if value is not None))

    hidden = printed((key, value) for key, mark in marks.items() for value in (mark.expected, mark.follows))
    known = printed((key, mark.entered) for key, mark in marks.items())
    known |= printed((key, cell.value) for key, cell in sheet.cells.items() if cell.given)
    return {figure for figure in hidden - known if len(figure) > 5 and not figure.endswith("0")}


def everything_open_to(school, visit, role):
    client, seen = visit(getattr(school, role)), {}
    for case in CASES:
        if case.method == "get":
            response = client.get(reverse(case.route, args=case.arguments(school)), follow=True)
            seen[case.route] = figures(contents(response)) if response.status_code == 200 else set()
    return seen


def test_no_expected_value_reaches_a_student_before_the_deadline(school, visit, secrets):
    school.set_terms(reveal="deadline", deadline=timezone.now() + timedelta(hours=1))
    assert len(secrets) > 20
    leaks = {route: seen & secrets for route, seen in everything_open_to(school, visit, "student").items()}
    assert {route: leak for route, leak in leaks.items() if leak} == {}


def test_once_revealed_the_same_search_finds_them(school, visit, secrets):
    school.set_terms(reveal="deadline", deadline=timezone.now())
    seen = everything_open_to(school, visit, "student")
    for route in ("attempt", "key", "key-workbook", "marked-workbook"):
        assert len(seen[route] & secrets) > 10, route


@pytest.mark.slow
def test_the_findings_in_a_drawing_give_neither_the_right_height_nor_the_right_place(school, visit):
    school.set_terms(drawings=["plan"])
    problem, client = school.work.variant.problem, visit(school.student)
    station = drawing.site(problem).stations["6"]
    height, wrong = f"{station.height:.2f}", f"{station.height + 0.37:.2f}"
    data = plan_in_cad(problem, moved="6").replace(f"\n{height}\n".encode(), f"\n{wrong}\n".encode())
    file = attachments.attach(school.work, "plan.dxf", data, "plan")
    drawing_checks.check(file.checked.pk)
    page = client.get(reverse("required-drawing", args=[school.work.pk, "plan"]))
    picture = client.get(reverse("findings-picture", args=[school.work.pk, file.pk]))
    assert len(page.context["findings"].faults) == 2
    assert wrong in figures(contents(picture))
    secret = {height, *(f"{value:.2f}" for value in station.at)}
    assert not secret & figures(contents(page) + contents(picture))
    assert "/tracing/" not in page.text
    file.checked.refresh_from_db()
    [circled] = [
        each["place"] for each in file.checked.marks["checks"] if (each["kind"], each["name"]) == ("station", "6")
    ]
    assert circled == pytest.approx([station.at[1] + 3, station.at[0]], abs=0.1)
