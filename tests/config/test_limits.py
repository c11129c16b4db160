"""How often, and how much."""

from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils import timezone

from grading.domain import slips, uploads
from grading.models import Submission, User
from tests.factories import receive, upload

PASSWORD, WRONG = "azimuth of 84", "azimuth of 48"


@pytest.fixture
def sign_in(visit, settings):
    """Returns the status: 302 let in, 200 asked again, 429 locked out."""
    settings.AXES_FAILURE_LIMIT = 3
    for name in ("ivanov", "petrova"):
        User.objects.create_user(name, password=PASSWORD)

    def post(name, password, route="sign-in", **request):
        return visit(None).post(reverse(route), {"username": name, "password": password}, **request).status_code

    return post


def lock_out(sign_in, **request):
    assert [sign_in("ivanov", WRONG, **request) for _ in range(3)] == [200, 200, 429]


@pytest.mark.parametrize("route", ["sign-in", "admin:login"])
def test_wrong_passwords_lock_one_name_at_one_address_for_a_while(sign_in, route, caplog):
    lock_out(sign_in, route=route)
    assert sign_in("ivanov", PASSWORD) == 429
    assert sign_in("petrova", PASSWORD) == 302
    assert sign_in("ivanov", PASSWORD, REMOTE_ADDR="127.0.0.2") == 302
    assert "azimuth" not in caplog.text + str(list(AccessAttempt.objects.values()))
    AccessAttempt.objects.update(attempt_time=timezone.now() - timedelta(minutes=16))
    assert sign_in("ivanov", PASSWORD) == 302


def test_a_new_password_lifts_the_lock(sign_in):
    lock_out(sign_in)
    user = User.objects.get(username="ivanov")
    user.set_password("another one")
    user.save()
    assert sign_in("ivanov", "another one") == 302


def test_behind_a_proxy_only_the_address_that_it_appended_counts(sign_in, settings):
    settings.PROXIES = 1
    lock_out(sign_in, HTTP_X_FORWARDED_FOR="127.0.0.5")
    assert sign_in("ivanov", PASSWORD, HTTP_X_FORWARDED_FOR="127.0.0.9, 127.0.0.5") == 429
    assert sign_in("ivanov", PASSWORD, HTTP_X_FORWARDED_FOR="127.0.0.5, 127.0.0.9") == 302
    assert sign_in("ivanov", PASSWORD, HTTP_X_FORWARDED_FOR="unknown") == 302


def test_without_a_proxy_the_header_is_ignored(sign_in):
    lock_out(sign_in)
    assert sign_in("ivanov", PASSWORD, HTTP_X_FORWARDED_FOR="127.0.0.9") == 429


def test_wrong_codes_lock_one_slip_until_a_new_one_is_made(sign_in, visit):
    def use(name, code):
        form = {"username": name, "code": code, "new_password1": WRONG, "new_password2": WRONG}
        return visit(None).post(reverse("slip"), form).status_code

    first, second = slips.make(User.objects.order_by("username"))
    assert [use("ivanov", "1111 2222 3333") for _ in range(3)] == [200, 200, 429]
    assert use("ivanov", first.code) == 429
    assert use("petrova", second.code) == 302
    stored = str(list(AccessAttempt.objects.values()))
    assert "azimuth" not in stored and "1111 2222" not in stored
    assert use("ivanov", slips.make([first.user])[0].code) == 302


def test_a_flood_of_uploads_stops_that_student_alone(school, visit, monkeypatch):
    monkeypatch.setattr(uploads, "MOST_UPLOADS", 2)
    receive(school.work, b"first"), receive(school.work, b"second")
    assert "Too many uploads in a row" in upload(visit(school.student), school.work, b"third").text
    receive(school.issued.coursework.get(student__user=school.classmate), b"first")
    uploads.receive(school.work, "mailed.xlsx", b"third", by=school.owner)
    assert Submission.objects.count() == 4


def files(*sizes):
    return {"file": [SimpleUploadedFile("work.xlsx", b"x" * size) for size in sizes]}


def test_a_request_that_is_too_large_goes_back_to_its_form_with_the_reason(school, visit, settings):
    settings.REQUEST_MEGABYTES, settings.TEACHER_REQUEST_MEGABYTES = 1, 2
    url, form_page = reverse("upload", args=[school.work.pk]), f"http://testserver{school.work.get_absolute_url()}"
    page = visit(school.student).post(url, files(1_100_000), headers={"referer": form_page}, follow=True)
    assert page.redirect_chain == [(form_page, 302)]
    assert "more than 1 MB was sent at once" in page.text
    assert not Submission.objects.exists()


def test_a_teacher_may_send_more_than_others(school, visit, settings):
    settings.REQUEST_MEGABYTES, settings.TEACHER_REQUEST_MEGABYTES = 1, 2
    for user, size, status in ((None, 1.1, 413), (school.owner, 1.1, 302), (school.owner, 2.1, 413)):
        page = visit(user).post(reverse("language"), files(int(size * 1e6)), headers={"referer": "http://other.test/"})
        assert page.status_code == status
    assert "more than 2 MB" in page.text


@pytest.mark.parametrize(
    ("form", "words"), [(lambda: files(1, 1, 1), "more than 2 files"), (lambda: {"list": "x" * 3_000_000}, "much text")]
)
def test_too_many_files_and_too_much_text_are_named(visit, settings, form, words):
    settings.DATA_UPLOAD_MAX_NUMBER_FILES = 2
    page = visit(None).post(reverse("sign-in"), form())
    assert page.status_code == 413
    assert words in page.text
