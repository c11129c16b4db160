import pytest
from django.urls import reverse

from grading.domain import checks
from grading.models import Change, Submission, User
from tests.factories import hand_in

SECRET = "what the student typed"


@pytest.fixture
def failed(school, tasks_at_once, monkeypatch):
    with monkeypatch.context() as broken:
        broken.setattr(checks, "read_work", lambda *arguments, **options: float(SECRET))
        return hand_in(school.work)


def test_the_log_names_the_submission_and_the_place_but_quotes_nothing(failed, caplog):
    log = "\n".join(record.getMessage() for record in caplog.get_records("setup"))
    assert f"submission {failed.pk} met ValueError on try 3" in log
    assert "in assess" in log
    assert SECRET not in log


def test_a_failed_upload_is_offered_for_a_retry_to_its_teacher_alone(failed, school, visit):
    button = reverse("retry", args=[failed.pk])
    for url in (reverse("home"), school.issued.get_absolute_url(), failed.get_absolute_url()):
        assert button in visit(school.owner).get(url).text, url
    assert button not in visit(school.colleague).get(reverse("home")).text
    assert button not in visit(school.student).get(failed.get_absolute_url()).text


def test_a_retry_gives_one_report_as_of_the_time_of_receipt(failed, school, visit):
    school.set_terms(deadline=failed.received_at, late_policy="refuse")
    for _click in range(2):
        page = visit(school.owner).post(reverse("retry", args=[failed.pk]), follow=True)
    school.work.refresh_from_db()
    assert "Every cell is right" in page.text
    assert (failed.reports.count(), school.work.attempts_used, school.work.late) == (1, 1, False)
    assert "checked again" in str(Change.objects.get(coursework=school.work))


def test_the_admin_retries_only_the_failed_among_those_chosen(failed, school, visit):
    refused = hand_in(school.work, b"%PDF-")
    form = {"action": "retry", "_selected_action": [failed.pk, refused.pk]}
    client = visit(User.objects.create_superuser("admin"))
    page = client.post(reverse("admin:grading_submission_changelist"), form, follow=True)
    assert "Sent to be checked again: 1." in page.text
    assert list(Submission.objects.values_list("state", flat=True)) == ["checked", "refused"]
