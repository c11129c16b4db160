import pytest
from django.contrib import admin
from django.urls import reverse

from grading.models import Change, Course, Coursework, User
from tests.pages import submit, text


@pytest.fixture
def client(visit):
    return visit(User.objects.create_superuser("admin"), "ru")


def inline(name, *rows):
    data = {f"{name}-{index}-{key}": value for index, row in enumerate(rows) for key, value in row.items()}
    return data | {f"{name}-TOTAL_FORMS": len(rows), f"{name}-INITIAL_FORMS": 0}


def test_every_model_can_be_listed_searched_and_opened(client, school):
    assert school.submission.report
    assert school.variant_set
    reverse("admin:index")  # loads the admin's modules
    assert admin.site.check(None) == []
    for model in admin.site._registry:
        name = f"admin:{model._meta.app_label}_{model._meta.model_name}"
        for query in ("", "Иванов"):
            assert "site-survey" not in text(client.get(reverse(f"{name}_changelist"), {"q": query}))
        page = client.get(reverse(f"{name}_change", args=[model.objects.first().pk]))
        assert page.context["original"] == model.objects.first()
        assert client.get(reverse(f"{name}_add")).status_code in (200, 403)


def test_an_admin_sets_up_a_course_with_its_teacher_a_group_students_and_an_assignment(client, visit):
    password = {"password1": "azimuth of 84", "password2": "azimuth of 84"}
    client.post(reverse("admin:grading_user_add"), {"username": "lecturer", "is_teacher": "on", **password})
    teacher = User.objects.get(username="lecturer")
    course = {"title": "Геодезия", "teachers": teacher.pk, "time_zone": "Europe/Berlin"}
    client.post(reverse("admin:grading_course_add"), course | inline("groups", {"name": "ПГС-1"}))
    group = Course.objects.get().groups.get()
    students = inline("students", {"surname": "Ли", "given_name": "Ян", "record_book": "07", "active": "on"})
    client.post(
        reverse("admin:grading_group_change", args=[group.pk]), {"course": group.course_id, "name": "ПГС-1"} | students
    )
    blank = client.get(reverse("admin:grading_issuedassignment_add")).context["adminform"].form
    terms = {field.name: field.value() for field in blank if field.value() is not None}
    terms |= {"group": group.pk, "slug": "site-survey", "opens_at_0": "01.09.2020", "opens_at_1": "09:00"}
    client.post(reverse("admin:grading_issuedassignment_add"), terms | inline("coursework"))

    work = Coursework.objects.get()
    assert (work.student.user.username, work.student.place, work.variant.number) == ("li.ya", 1, 7)
    assert "Ли Ян" in visit(teacher).get(work.issued.get_absolute_url()).text


def test_a_score_set_in_the_admin_is_settled_and_logged(client, school):
    form = {"score_override": 95, "extra_attempts": 0} | inline("submissions")
    client.post(reverse("admin:grading_coursework_change", args=[school.work.pk]), form)
    school.work.refresh_from_db()
    assert (school.work.score, school.work.status) == (95, "passed")
    assert str(Change.objects.get(coursework=school.work, author__username="admin")) == "The score was set to 95."


def test_terms_changed_in_the_admin_are_checked_and_logged_as_on_the_teachers_page(client, school):
    page = client.get(reverse("admin:grading_issuedassignment_change", args=[school.issued.pk]))
    terms = {"late_policy": "refuse", "tolerances": "", "asked": "all", "reveal": "hidden"} | inline("coursework")
    assert "Укажите список" in submit(page, tables='["opne"]', **terms).text
    submit(page, tables="", **terms)
    [change] = Change.objects.filter(author__username="admin")
    assert str(change) == "Late work: “Accepted and marked as late” was changed to “Not accepted”."


def test_deleting_an_upload_takes_its_score_and_its_attempt_with_it(client, school):
    client.post(reverse("admin:grading_submission_delete", args=[school.submission.pk]), {"post": "yes"})
    school.work.refresh_from_db()
    assert (school.work.score, school.work.attempts_used) == (None, 0)
