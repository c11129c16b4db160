import re
from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from grading.models import Coursework, Report, Student
from tests.factories import SLIPPED, as_csv, filled_workbook, hand_in, receive, solution, upload
from tests.grading.files.books import zipped
from tests.pages import text


def test_the_report_leads_with_the_wrong_cell_its_address_its_slip_and_what_it_spoiled(school, visit, tasks_at_once):
    sheet = school.work.variant.problem.sheet
    values = solution(sheet) | {SLIPPED: -108.26}  # the sine's increment
    page = upload(visit(school.student), school.work, filled_workbook(school.work, values))
    first = text(page).split("Fix these first")[1].split("The marked sheet")[0]
    assert sheet[SLIPPED].name in first
    assert "sheet “{}”, cell {} ".format(*Report.objects.get().judgement.marks[SLIPPED].address.split("!")) in first
    assert "Sine and cosine are swapped" in first
    assert "Δx = d · cos α" in first


def test_a_carried_cell_names_its_cause_by_sign_and_in_words(school, visit):
    page = visit(school.student).get(school.submission.get_absolute_url())
    spoiled = school.submission.report.judgement.spoiled[SLIPPED]
    cause = school.work.variant.problem.sheet[SLIPPED].name
    assert f"It spoiled {spoiled} later cells" in text(page)
    assert page.text.count(f'aria-label="Follows from a wrong cell: {cause}">↳1<') == spoiled > 5


def test_the_teacher_sees_the_expected_value_the_difference_and_forced_cells(school, visit):
    sheet = school.work.variant.problem.sheet
    values = solution(sheet, [SLIPPED]) | {"open.x.6": sheet["open.x.6"].value}
    url = hand_in(school.work, as_csv(values)).get_absolute_url()
    page = text(visit(school.owner).get(url))
    assert "Expected+156.58" in page
    assert f"Off by+{values[SLIPPED] - 156.58:.2f}" in page
    assert "not from the student's own figures" in page
    school.set_terms(reveal="now")
    assert "forced" not in text(visit(school.student).get(url))


def test_earlier_attempts_stay_readable_in_any_language(school, visit):
    first = school.submission
    hand_in(school.work)
    client = visit(school.student, "uk")
    latest = client.get(school.work.get_absolute_url())
    assert "Усі клітинки заповнено правильно" in text(latest)
    assert first.get_absolute_url() in latest.text
    assert str(school.work.variant.problem.sheet[SLIPPED].label) not in text(client.get(first.get_absolute_url()))
    assert "Що виправити насамперед" in text(client.get(first.get_absolute_url()))


def test_an_old_report_opens_after_the_definition_has_lost_a_cell(school, visit):
    marks = school.submission.report.marks
    Report.objects.update(marks={"gone": {"verdict": "wrong", "expected": 1}} | dict(list(marks.items())[3:]))
    assert "Fix these first" in text(visit(school.student).get(school.submission.get_absolute_url()))


def test_a_page_that_waits_for_its_report_is_left_as_it_is(school, visit):
    submission, client = receive(school.work), visit(school.student)
    assert "Received, and being checked" in text(client.get(school.work.get_absolute_url()))
    assert client.get(reverse("attempt-progress", args=[submission.pk])).status_code == 204


def test_work_is_out_of_sight_until_it_opens(school, visit):
    school.set_terms(opens_at=timezone.now() + timedelta(hours=1))
    client = visit(school.student)
    assert client.get(school.work.get_absolute_url()).status_code == 404
    assert "Nothing has been issued to you yet" in text(client.get("/"))


def test_the_home_page_sorts_work_by_what_is_left_to_do(school, visit):
    client = visit(school.student)
    school.set_terms(pass_mark=100)
    assert re.findall("<h2>(.*)</h2>", client.get("/").text) == ["To hand in"]
    hand_in(school.work, slips=[SLIPPED])
    assert re.findall("<h2>(.*)</h2>", client.get("/").text) == ["To be corrected"]
    hand_in(school.work)
    assert re.findall("<h2>(.*)</h2>", client.get("/").text) == ["Passed"]


JUNK = {
    "empty": b"",
    "pdf": b"%PDF-1.7\n1 0 obj",
    "photo": b"\xff\xd8\xff\xe0\x00\x10JFIF\x00",
    "zip": zipped({"notes.txt": "<not xml"}),
    "broken workbook": zipped({"xl/workbook.xml": "<not xml"}),
    "truncated": zipped({"xl/workbook.xml": "<not xml"})[:40],
    "noise": bytes(range(256)) * 9,
    "prose": "Здравствуйте, высылаю работу.".encode("cp1251"),
    "too large": b"0" * (5 * 1024 * 1024 + 1),
}


@pytest.mark.parametrize("kind", JUNK)
def test_a_file_that_is_no_workbook_gets_a_message_and_costs_nothing(school, visit, tasks_at_once, kind):
    page = upload(visit(school.student), school.work, JUNK[kind])
    assert re.search(r'<p class="notice bad"(?: role="alert" tabindex[^>]*)?>\w.{20,}', page.text)
    assert set(school.work.submissions.values_list("state", flat=True)) <= {"refused"}
    assert Coursework.objects.get(pk=school.work.pk).attempts_used == 0


@pytest.mark.parametrize("typed", ["1e308", "-99999999999999999999999999999999", "∞", "1e-320"])
def test_a_sheet_of_absurd_numbers_gets_a_report_that_opens(school, visit, typed):
    school.set_terms(asked="tables", tables=["open"])
    submission = hand_in(school.work, as_csv({cell.id: typed for cell in school.work.variant.problem.sheet.computed}))
    assert submission.report.score < 5
    assert "The marked sheet" in text(visit(school.owner).get(submission.get_absolute_url()))


def test_a_users_text_stays_text_in_pages_and_headers(school, visit, tasks_at_once):
    markup = '<script>alert("x")</script>'
    Student.objects.filter(pk=school.work.student_id).update(patronymic=markup, surname='Ли"\r\nX: y')
    Coursework.objects.update(comment=markup)
    values = solution(school.work.variant.problem.sheet) | {SLIPPED: "<script>1</script>"}
    upload(visit(school.student), school.work, as_csv(values), name="<script>.csv")
    client = visit(school.owner)
    for url in (school.work.get_absolute_url(), school.issued.get_absolute_url(), school.group.get_absolute_url()):
        page = client.get(url).text
        assert "<script>" not in page
        assert "&lt;script&gt;" in page
    assert client.get(reverse("workbook", args=[school.work.pk]))["Content-Disposition"].startswith("attachment")


def test_the_uploaded_file_comes_back_unchanged_and_cannot_run_in_the_page(school, visit):
    submission = receive(school.work, b"<html><script>alert(1)</script>")
    response = visit(school.owner).get(reverse("uploaded-file", args=[submission.pk]))
    assert response.getvalue() == b"<html><script>alert(1)</script>"
    assert response["Content-Type"] == "application/octet-stream"


def test_right_work_that_waits_for_the_drawings_mark_says_why_it_has_not_passed(school, visit):
    school.set_terms(drawing_weight=20)
    hand_in(school.work)
    page = text(visit(school.student).get(school.work.get_absolute_url()))
    assert "To be corrected" in page
    assert "Until the teacher marks the drawing, it counts as 0" in page
