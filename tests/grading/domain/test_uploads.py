import hashlib
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from threading import Barrier, Event

import pytest
from django.db import connections
from django.utils import timezone

from grading import background, tasks
from grading.domain import overdue, uploads
from grading.models import Coursework, Submission
from tests.factories import SLIPPED, hand_in, receive
from tests.services import wait_until
from translations import UserError

HOUR = timedelta(hours=1)


def test_an_upload_is_stored_as_it_came_and_cannot_be_changed(school):
    submission = Submission.objects.get(pk=receive(school.work, b"\x00\xff bytes").pk)
    assert (submission.data, submission.state) == (b"\x00\xff bytes", "waiting")
    assert submission.sha256 == hashlib.sha256(b"\x00\xff bytes").hexdigest()
    for record in (submission, submission.file):
        with pytest.raises(ValueError, match="never changes"):
            record.save()


def test_an_upload_that_is_still_being_checked_uses_an_attempt(school):
    school.set_terms(attempts=1)
    receive(school.work)
    with pytest.raises(UserError, match="all your attempts"):
        receive(school.work)


def test_extra_attempts_add_to_the_limit(school):
    school.set_terms(attempts=1)
    Coursework.objects.update(extra_attempts=1)
    hand_in(school.work, slips=[SLIPPED])
    hand_in(school.work)
    assert (school.work.attempts_used, school.work.score) == (2, 100)


def test_a_refused_file_costs_no_attempt(school):
    school.set_terms(attempts=1)
    assert hand_in(school.work, b"%PDF-1.7 ...").state == "refused"
    assert hand_in(school.work).state == "checked"


def test_the_same_file_twice_running_costs_one_attempt(school):
    with pytest.raises(UserError, match="same file"):
        receive(school.work, school.submission.data)
    assert school.work.submissions.count() == 1


@pytest.mark.parametrize(
    ("terms", "reason"),
    [
        (lambda now: {"opens_at": now + HOUR}, "not opened"),
        (lambda now: {"deadline": now - HOUR, "late_policy": "refuse"}, "deadline has passed"),
        (lambda now: {"deadline": now - HOUR, "reveal": "deadline"}, "answers are shown"),
        (lambda now: {"reveal": "now"}, "answers are shown"),
    ],
)
def test_closed_work_turns_its_student_away_but_not_a_teacher(school, terms, reason):
    school.set_terms(**terms(timezone.now()))
    with pytest.raises(UserError, match=reason):
        receive(school.work)
    assert uploads.receive(school.work, "mailed.xlsx", b"mailed", by=school.owner).uploaded_by == school.owner


def test_an_extension_keeps_the_work_open_and_the_answers_hidden(school):
    school.set_terms(deadline=timezone.now() - HOUR, late_policy="refuse", reveal="deadline")
    Coursework.objects.update(extended_to=timezone.now() + HOUR)
    hand_in(school.work)
    assert (school.work.score, school.work.late, school.work.revealed) == (100, False, False)


@pytest.mark.django_db(transaction=True)
def test_simultaneous_uploads_are_held_to_the_limit(school, monkeypatch):
    monkeypatch.setattr(background, "send", lambda *arguments: None)
    school.set_terms(attempts=3)
    work, student, start = school.work, school.student, Barrier(10)

    def upload(number):
        start.wait()
        try:
            return uploads.receive(work, "work.xlsx", b"file %d" % number, by=student)
        except UserError:
            return None
        finally:
            connections.close_all()

    with ThreadPoolExecutor(10) as pool:
        received = list(filter(None, pool.map(upload, range(10))))
    assert len(received) == Submission.objects.count() == 3


@pytest.mark.django_db(transaction=True)
def test_a_broker_that_hangs_and_fails_neither_holds_up_nor_loses_an_upload(school, settings, monkeypatch, caplog):
    with monkeypatch.context() as quiet:
        quiet.setattr(background, "send", lambda *arguments: None)
        school.work.variant.solve()
        school.issued.coursework.get(student__place=2).variant.solve()
    answered = Event()

    def publish(*arguments, **options):
        assert answered.wait(60)
        raise ConnectionError("the broker is down")

    monkeypatch.setattr(tasks.check_submission, "apply_async", publish)
    settings.CELERY_BROKER_URL = "memory://"
    submission = receive(school.work)
    answered.set()
    wait_until(lambda: "the broker is down" in caplog.text, "the failure to be logged")
    assert Submission.objects.get().state == "waiting"

    settings.CELERY_BROKER_URL = ""
    settings.SWEEP_SECONDS = 0
    overdue.sweep()
    assert wait_until(lambda: submission.report, "the report").score == 100
