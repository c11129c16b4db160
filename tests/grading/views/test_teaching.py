from django.test import Client
from django.urls import reverse

from grading.domain.enrolment import enrol
from grading.models import Student, User


def test_the_teacher_is_told_who_lacks_a_record_book_and_can_mend_it(school, visit):
    client, results = visit(school.owner), school.issued.get_absolute_url()
    enrol(school.group, [Student(surname="Сидоров", given_name="Пётр")])
    assert "record-book number, and there is none" in client.get(results).text
    student = Student.objects.get(surname="Сидоров")
    assert "Please tell your teacher" in visit(student.user).get(student.coursework.get().get_absolute_url()).text

    details = {"surname": "Сидоров", "given_name": "Пётр", "record_book": "0042", "place": 3, "active": "on"}
    client.post(reverse("student", args=[student.pk]), details)
    assert student.coursework.get().variant.number == 42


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
