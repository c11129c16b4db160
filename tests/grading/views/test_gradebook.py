import csv
import io
import re

import openpyxl
import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from grading.domain.results import settle
from grading.models import Coursework, Student, User
from tests import factories

TITLE = "Topographic survey of a building site"


@pytest.fixture
def get(school, visit):
    client = visit(school.owner, "en")
    return lambda route, *more, **query: client.get(reverse(route, args=[school.course.pk, *more]), query)


def rows_of(response):
    return list(csv.reader(io.StringIO(response.getvalue().decode("utf-8-sig"))))


def book_of(response):
    return openpyxl.load_workbook(io.BytesIO(response.getvalue()))


def add(group, count, **fields):
    """Without variants, which the gradebook never reads."""
    first = User.objects.count()
    users = User.objects.bulk_create(User(username=f"s{first + n}") for n in range(count))
    students = Student.objects.bulk_create(
        Student(group=group, user=user, place=user.pk, **{"surname": "Ли", "email": f"{user}@example.org", **fields})
        for user in users
    )
    result = {"score": 95, "status": "passed", "attempts_used": 2}
    Coursework.objects.bulk_create(
        Coursework(issued=issued, student=student, **result) for issued in group.issued.all() for student in students
    )
    return students


def test_the_page_the_workbook_and_the_csv_show_the_one_stored_score(school, get, visit):
    school.group.students.filter(place=1).update(email="ivanov@example.org")
    school.set_terms(pass_rule="score")
    score = school.submission.report.score
    assert 0 < score < 100
    assert score % 1
    assert f"<strong>{score}</strong>" in get("gradebook").text
    assert "1 of 10" in get("gradebook").text
    sheet = book_of(get("gradebook-workbook"))["G-1"]
    assert [cell.value for cell in sheet[4]][1:] == [
        "Иванов Иван", "2407", int(score >= 90), score, school.work.get_status_display(), 1,
    ]  # fmt: skip
    assert [cell.value for cell in sheet[5]][4:] == [None, "Not handed in", 0]
    in_russian = visit(school.owner, "ru").get(reverse("gradebook-moodle", args=[school.course.pk, "email"]))
    assert rows_of(in_russian)[1:] == [["ivanov@example.org", "Иванов Иван", "G-1", str(score)]]


def test_a_zero_is_a_grade_and_no_work_is_a_blank(school, get):
    for place in (1, 2):
        school.group.students.filter(place=place).update(moodle_id=f"00{place}")
    Coursework.objects.filter(pk=school.work.pk).update(score_override=0)
    settle(school.work.pk)
    assert [(row[0], row[3]) for row in rows_of(get("gradebook-moodle", "idnumber"))] == [
        ("idnumber", TITLE),
        ("001", "0"),
        ("002", ""),
    ]


def test_queries_do_not_grow_from_10_students_to_300(school, get):
    for _ in range(2):
        factories.issue(school.group)
    counts = []
    for newcomers in (8, 290):
        add(school.group, newcomers)
        with CaptureQueriesContext(connection) as queries:
            page = get("gradebook")
            assert len(rows_of(get("gradebook-moodle", "email"))) == school.group.students.count() - 1
            assert get("gradebook-workbook").status_code == 200
        counts.append((page.text.count('<th scope="row">'), len(queries)))
    assert counts == [(10, counts[0][1]), (300, counts[0][1])]
    assert counts[0][1] <= 30


def test_names_and_titles_stay_text(school, get):
    school.group.name = "=A1/[2]"
    school.group.save()
    school.set_terms(own_title="@SUM(1)")
    add(school.group, 1, surname='=HYPERLINK("x","<b>")', record_book="007")
    assert "<b>" not in get("gradebook").text
    sheet = book_of(get("gradebook-workbook")).active
    assert [cell.value for cell in sheet[6]][1:3] == ['=HYPERLINK("x","<b>")', "007"]
    assert "f" not in {cell.data_type for row in sheet.iter_rows() for cell in row}
    heading, line = rows_of(get("gradebook-moodle", "email"))
    assert (heading[3], line[1], line[2]) == ("'@SUM(1)", '\'=HYPERLINK("x","<b>")', "'=A1/[2]")


def test_students_whom_moodle_could_not_find_are_listed_apart(school, get):
    [known] = add(school.group, 1)
    add(school.group, 2, surname="Двойник", email="shared@example.org")
    add(school.group, 1, surname="Выбыл", active=False)
    assert [row[0] for row in rows_of(get("gradebook-moodle", "email"))] == ["email", known.email]
    apart = re.search("missing or shared(.*?)</p>", get("gradebook").text)[1]
    assert re.findall(">([^<>]+)</a>", apart) == ["Иванов Иван"] * 2 + ["Двойник"] * 2


def test_groups_share_a_column_in_the_csv_and_have_a_sheet_each(school, get):
    other = school.course.groups.create(name="G-2")
    for group in (school.group, other, other):
        factories.issue(group)
    add(school.group, 1)
    add(other, 1)
    assert [row[2:] for row in rows_of(get("gradebook-moodle", "email"))] == [
        ["Group", TITLE, f"{TITLE} (2)"],
        ["G-1", "95", ""],
        ["G-2", "95", "95"],
    ]
    assert book_of(get("gradebook-workbook")).sheetnames == ["G-1", "G-2"]
    assert book_of(get("gradebook-workbook", group=other.pk)).sheetnames == ["G-2"]
    assert get("gradebook", group=school.stranger.enrolments.get().group_id).status_code == 404


def test_a_student_who_left_is_shown_only_with_marks(school, get):
    assert school.issued
    add(school.group, 1, surname="Выбыл")
    school.group.students.update(active=False)
    page = get("gradebook").text
    assert "Выбыл" in page
    assert "Иванов" not in page
