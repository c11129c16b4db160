import re
from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from grading.domain import slips
from grading.domain.enrolment import enrol
from grading.models import Student, User
from tests.services import free_port

PASSWORD = "azimuth of 84"
TWICE = {"new_password1": PASSWORD, "new_password2": PASSWORD}
CODE = r"\d{4} \d{4} \d{4}"


@pytest.fixture
def make(school, visit):
    def post(*students, **more):
        chosen = [student.pk for student in students or school.group.students.all()]
        data = {"students": chosen, "shown_at": timezone.now().isoformat(), **more}
        return visit(school.owner).post(reverse("slips", args=[school.group.pk]), data, follow=True)

    return post


@pytest.fixture
def use(visit):
    def post(code, name="ivanov.i", **more):
        return visit(None).post(reverse("slip"), {"username": name, "code": code, **TWICE, **more}, follow=True)

    return post


def codes(page):
    return re.findall(CODE, page.text)


def let_in(page):
    return page.wsgi_request.user.is_authenticated


def test_a_slip_sets_the_password_once_and_is_not_stored(make, use, visit):
    code = codes(make())[0]
    assert code.replace(" ", "") not in str(list(User.objects.values())).replace(" ", "")
    assert "sign in with it and the name ivanov.i" in use(code.replace(" ", "-"), "Ivanov.I").text
    assert "has been used" in use(code, new_password1="another one", new_password2="another one").text
    assert let_in(visit(None).post(reverse("sign-in"), {"username": "ivanov.i", "password": PASSWORD}))


def test_a_weak_password_does_not_spend_the_slip(make, use):
    code = codes(make())[0]
    assert "too short" in use(code, new_password1="1", new_password2="1").text
    assert let_in(use(code))


def test_a_classmates_code_a_replaced_one_and_an_expired_one_let_nobody_in(make, use):
    replaced = codes(make())[0]
    own, classmates = codes(make())
    assert not let_in(use(replaced))
    assert not let_in(use(classmates))
    User.objects.filter(username="ivanov.i").update(slip_expires_at=timezone.now() - timedelta(seconds=1))
    assert not let_in(use(own))


def test_of_two_requests_with_one_slip_only_one_sets_the_password(make):
    make()
    first, second = (User.objects.get(username="ivanov.i") for _ in range(2))
    assert (slips.use(first, PASSWORD), slips.use(second, "another one")) == (True, False)


def test_the_old_password_works_until_a_new_slip_is_used_and_changing_it_voids_the_slip(make, use):
    use(codes(make())[0])
    code = codes(make())[0]
    user = User.objects.get(username="ivanov.i")
    assert user.check_password(PASSWORD)
    user.set_password("another one")
    user.save()
    assert not let_in(use(code))


def test_guessing_is_locked_out_and_a_new_slip_lifts_that(make, use, settings):
    code = codes(make())[0]
    for guess in range(settings.AXES_FAILURE_LIMIT):
        use(f"{guess:012}", "Ivanov.i" if guess % 2 else "ivanov.i")
    assert use(code).status_code == 429
    assert let_in(use(codes(make())[0]))


def test_reloading_the_printed_page_leaves_the_slips_working(make, use):
    shown_at = timezone.now().isoformat()
    code = codes(make(shown_at=shown_at))[0]
    assert "were made already" in make(shown_at=shown_at).text
    assert let_in(use(code))


@pytest.mark.parametrize(("host", "warned"), [("127.0.0.1:8000", True), ("testserver", False)])
def test_the_teacher_is_warned_of_an_address_that_students_cannot_reach(school, visit, host, warned):
    data = {"students": school.group.students.first().pk, "shown_at": timezone.now().isoformat()}
    page = visit(school.owner).post(reverse("slips", args=[school.group.pk]), data, headers={"host": host})
    assert f"http://{host}/slip/" in page.text
    assert ("only on this computer" in page.text) == warned


def test_only_those_who_cannot_sign_in_are_ticked_at_first(make, school, visit):
    make(school.group.students.first())
    rows = visit(school.owner).get(reverse("slips", args=[school.group.pk])).context["rows"]
    assert [ticked for _student, ticked in rows] == [False, True]


def test_no_slip_is_made_for_a_colleague_on_the_list_or_for_another_courses_student(make, school):
    [listed] = enrol(school.group, [Student(surname="Colleague", email="mine@example.org", user=school.colleague)])
    for student in (listed, school.stranger.enrolments.get()):
        assert codes(make(student)) == []
    assert not User.objects.exclude(slip_digest="", email="").exists()


@pytest.fixture
def with_mail(settings, school):
    """The first student has an address."""
    settings.MAIL_CONFIGURED = True
    student = school.group.students.first()
    student.email = "ivanov@example.org"
    enrol(school.group, [student])


def test_slips_are_mailed_where_there_is_an_address_and_shown_where_there_is_none(with_mail, make, use, mailoutbox):
    [shown] = codes(make(mail=""))
    [letter] = mailoutbox
    assert letter.to == ["ivanov@example.org"]
    assert "http://testserver/slip/" in letter.body
    assert let_in(use(re.search(CODE, letter.body)[0]))
    assert let_in(use(shown, "ivanov.i2"))


def test_when_the_mail_server_is_down_every_slip_is_shown(with_mail, make, settings):
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT = "127.0.0.1", free_port()
    page = make(mail="")
    assert "Sent by mail: 0." in page.text
    assert len(codes(page)) == 2


def test_a_forgotten_password_is_reset_by_a_link_that_works_once(with_mail, make, use, visit, mailoutbox):
    use(codes(make())[0], new_password1="soon forgotten", new_password2="soon forgotten")
    client = visit(None, "ru")
    for address in ["nobody@example.org", *["Ivanov@example.org"] * 5]:
        assert "письмо" in client.post(reverse("forgot-password"), {"email": address}, follow=True).text
    assert len(mailoutbox) == 3
    assert "Логин: ivanov.i" in mailoutbox[0].body
    link = re.search(r"http://\S+", mailoutbox[0].body)[0]
    client.post(client.get(link)["Location"], TWICE)
    assert User.objects.get(username="ivanov.i").check_password(PASSWORD)
    assert "has been used" in visit(None).get(link, follow=True).text


def test_without_a_mail_server_no_letter_is_offered_or_sent(with_mail, settings, make, visit, mailoutbox):
    settings.MAIL_CONFIGURED = False
    assert len(codes(make(mail=""))) == 2
    page = visit(None).post(reverse("forgot-password"), {"email": "ivanov@example.org"}, follow=True)
    assert "Forgotten password" not in page.text
    assert "a letter" not in page.text
    assert mailoutbox == []
