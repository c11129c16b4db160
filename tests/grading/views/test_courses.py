import re
from datetime import UTC, datetime, timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from grading.models import Course, Coursework, User
from tests import factories
from tests.grading.routes.cases import OWNER_AND_STUDENT
from tests.grading.routes.test_permissions import CASES


@pytest.fixture
def post(school, visit):
    client = visit(school.owner)
    return lambda route, *more, **data: client.post(reverse(route, args=[school.course.pk, *more]), data, follow=True)


def test_a_students_home_shows_what_to_fix_what_is_due_and_what_passed(school, visit):
    now = timezone.now()
    terms = {
        "Extended": {"deadline": now + timedelta(days=1)},
        "Undated": {},
        "Soon": {"deadline": now + timedelta(days=2)},
        "Missed": {"deadline": now - timedelta(days=1)},
        "Unopened": {"opens_at": now + timedelta(days=1)},
        "Slipped": {"pass_mark": 100},
        "Done": {},
    }
    works = {
        title: factories.issue(school.group, own_title=title, **own).coursework.get(student__place=1)
        for title, own in terms.items()
    }
    Coursework.objects.filter(pk=works["Extended"].pk).update(extended_to=now + timedelta(days=3))
    factories.hand_in(works["Slipped"], slips=[factories.SLIPPED])
    factories.hand_in(works["Done"])
    page = visit(works["Done"].student.user).get("/").text
    assert re.findall(r'(?:<h2>|class="cover"[^>]*>)([^<]+)', page) == [
        *("To be corrected", "Slipped"),
        *("To hand in", "Missed", "Soon", "Extended", "Undated"),
        *("Passed", "Done"),
    ]
    assert page.count("Overdue") == 1


def test_no_page_changes_an_archived_course_and_its_marks_can_still_be_read(school, visit, post):
    cases = [c for c in CASES if c.allowed <= OWNER_AND_STUDENT and c.route not in ("archive-course", "copy-course")]
    requests = [(case, reverse(case.route, args=case.arguments(school)), case.data(school)) for case in cases]
    assert "This course is archived" in post("archive-course").text
    clients, refused = {role: visit(getattr(school, role)) for role in OWNER_AND_STUDENT}, set()
    for case, url, data in requests:
        for role in case.allowed:
            with CaptureQueriesContext(connection) as queries:
                response = clients[role].post(url, data)
            assert not [q for q in queries if q["sql"].startswith(("INSERT", "UPDATE", "DELETE"))], case.route
            if response.status_code == 403 and "This course is archived" in response.text:
                refused.add(case.route)
    assert refused >= {"upload", "slips", "confirm-roster", "student", "edit-course", "remove-teacher"}
    assert "Иванов" in clients["owner"].get(reverse("gradebook", args=[school.course.pk])).text
    assert "Past courses" in clients["student"].get("/").text

    post("archive-course", reopen="")
    post("edit-course", title="Surveying", time_zone="Europe/Berlin")
    assert Course.objects.filter(pk=school.course.pk, title="Surveying", time_zone="Europe/Berlin").exists()


def test_a_copy_has_the_terms_a_year_on_by_the_wall_clock_with_answers_hidden_and_no_students(school, post):
    Course.objects.filter(pk=school.course.pk).update(time_zone="Europe/Berlin", archived=True)
    left_out = school.course.groups.create(name="G-2")
    school.set_terms(deadline=datetime(2030, 3, 28, 22, 59, tzinfo=UTC), reveal="now", pass_mark=75)
    names = {f"group{school.group.pk}": "G-31", f"group{left_out.pk}": ""}
    post("copy-course", title="Geodesy 2031", weeks=53, **names)

    copy = school.owner.courses.get(title="Geodesy 2031", archived=False, time_zone="Europe/Berlin")
    group = copy.groups.get()
    issued = group.issued.get()
    assert (group.name, group.students.count(), issued.pass_mark, issued.reveal) == ("G-31", 0, 75, "hidden")
    assert issued.deadline == datetime(2031, 4, 3, 21, 59, tzinfo=UTC)  # 23:59 again, now in summer time
    assert school.group.issued.get().coursework.count() == 2


def test_a_copy_with_two_groups_of_one_name_is_refused(school, post):
    names = {f"group{group.pk}": "G" for group in (school.group, school.course.groups.create(name="G-2"))}
    assert "the same name" in post("copy-course", title="Next", weeks=52, **names).text
    assert Course.objects.count() == 1


def test_a_colleague_is_added_by_sign_in_name_and_a_student_is_not(school, visit, post):
    assert "No teacher signs in" in post("teachers", colleague=school.stranger.username).text
    post("teachers", colleague=school.colleague.username)
    assert set(school.course.teachers.all()) == {school.owner, school.colleague}
    post("remove-teacher", school.colleague.pk)
    assert visit(school.colleague).get(school.course.get_absolute_url()).status_code == 404
    assert "at least one teacher" in post("remove-teacher", school.owner.pk).text


def test_a_new_colleague_gets_in_with_a_slip_and_then_nobody_can_make_them_another(school, visit, post):
    post("teachers", surname="Новиков", given_name="Олег")
    assert "already has a teacher" in post("teachers", surname="Новиков", given_name="Олег").text
    colleague = User.objects.get(username="novikov.o")
    code = post("teacher-slip", colleague.pk).context["slips"][0].code
    slip = {"username": "novikov.o", "code": code, "new_password1": "azimuth of 84", "new_password2": "azimuth of 84"}
    assert "Geodesy" in visit(None).post(reverse("slip"), slip, follow=True).text
    assert post("teacher-slip", colleague.pk).status_code == 403


def test_adding_a_colleague_who_has_no_password_yet_gives_no_way_into_their_courses(school, post):
    post("teachers", colleague=school.colleague.username)
    assert not school.colleague.has_usable_password()
    assert post("teacher-slip", school.colleague.pk).status_code == 403
