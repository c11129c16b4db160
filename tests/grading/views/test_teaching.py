from datetime import UTC, datetime

import pytest
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from grading.domain.enrolment import enrol
from grading.models import Group, IssuedAssignment, Student, User
from tests import factories

TERMS = {"slug": "site-survey", "source": "published", "attempts": 3, "pass_mark": 90}


def test_a_deadline_is_typed_and_shown_in_the_courses_time_across_a_clock_change(school, visit):
    group = factories.group_of(school.owner, time_zone="Europe/Berlin")
    for local in ("2030-03-30T23:59", "2030-03-31T23:59"):
        visit(school.owner).post(reverse("issue", args=[group.pk]), TERMS | {"deadline": local})
    assert [issued.deadline for issued in group.issued.all()] == [
        datetime(2030, 3, 30, 22, 59, tzinfo=UTC),
        datetime(2030, 3, 31, 21, 59, tzinfo=UTC),
    ]
    home = visit(group.students.first().user).get("/").text
    assert "30 March 2030, 23:59" in home
    assert "31 March 2030, 23:59" in home


def test_a_deadline_in_the_past_issues_nothing(school, visit):
    page = visit(school.owner).post(reverse("issue", args=[school.group.pk]), TERMS | {"deadline": "2020-01-01T10:00"})
    assert "must come after the opening" in page.text
    assert not IssuedAssignment.objects.exists()


@pytest.mark.parametrize(
    ("form", "message"),
    [({"name": "G-1"}, "already has a group"), ({"name": "G-2", "students": "12345"}, "No students were found")],
)
def test_a_bad_group_is_explained_and_nothing_is_saved(school, visit, form, message):
    page = visit(school.owner).post(reverse("new-group", args=[school.course.pk]), form)
    assert message in page.text
    assert Group.objects.count() == 1


def test_the_teacher_is_told_who_lacks_a_record_book_and_can_mend_it(school, visit):
    client, results = visit(school.owner), school.issued.get_absolute_url()
    client.post(reverse("add-students", args=[school.group.pk]), {"students": "Сидоров Пётр"})
    assert "record-book number, and there is none" in client.get(results).text
    student = Student.objects.get(surname="Сидоров")
    assert "Please tell your teacher" in visit(student.user).get(student.coursework.get().get_absolute_url()).text

    details = {"surname": "Сидоров", "given_name": "Пётр", "record_book": "0042", "place": 3, "active": "on"}
    client.post(reverse("student", args=[student.pk]), details)
    assert student.coursework.get().variant.number == 42


def test_a_teacher_cannot_reset_the_password_of_a_colleague_on_the_list(school, visit):
    [listed] = enrol(school.group, [Student(surname="Colleague", user=school.colleague)])
    assert visit(school.owner).post(reverse("student-password", args=[listed.pk])).status_code == 403


def test_the_results_page_makes_as_many_queries_for_a_large_group_as_for_a_small_one(school, visit):
    client, counts = visit(school.owner), []
    for size in (2, 12):
        issued = factories.issue(factories.group_of(school.owner, size))
        for work in issued.coursework.all()[: size // 4 + 1]:
            factories.hand_in(work)
        with CaptureQueriesContext(connection) as queries:
            assert client.get(issued.get_absolute_url()).text.count(">100<") == size // 4 + 1
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_the_language_switch_outlasts_the_browsers_preference(db):
    client = Client(headers={"accept-language": "de"})
    assert "Войти" in client.get(reverse("sign-in")).text
    assert "Увійти" in client.post(reverse("language"), {"language": "uk", "next": "/"}, follow=True).text


def test_a_changed_password_is_the_one_that_works(school, visit):
    school.student.set_password("old one")
    school.student.save()
    new = {"new_password1": "azimuth of 84", "new_password2": "azimuth of 84"}
    page = visit(school.student).post(reverse("password"), {"old_password": "old one", **new}, follow=True)
    assert "has been changed" in page.text
    assert User.objects.get(pk=school.student.pk).check_password("azimuth of 84")


def test_errors_are_explained_in_the_users_language(school, visit, monkeypatch):
    client = visit(school.student, "ru")
    assert "Такой страницы нет" in client.get("/nowhere/").text
    assert "нет такого права" in client.get(reverse("new-course")).text
    assert "Страница устарела" in Client(enforce_csrf_checks=True).post(reverse("sign-in")).text
    client.raise_request_exception = False
    monkeypatch.setattr("grading.views.access.own_works", None)
    assert "У нас произошёл сбой" in client.get("/").text
