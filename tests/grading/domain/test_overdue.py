from datetime import timedelta

import pytest
from django.utils import timezone

from grading import background
from grading.domain import checks, overdue, regrading, throttle
from grading.models import Reminder, Submission, Tally
from tests.factories import receive


@pytest.fixture
def sweeps(school, monkeypatch):
    """`sweeps(n)` lets n sweeps pass, 15 s apart, and returns the ids of the task that each sent."""
    clock, sent = [timezone.now()], []

    def run(count, task=background.CHECK_SUBMISSION):
        monkeypatch.setattr(timezone, "now", lambda: clock[0])
        monkeypatch.setattr(background, "send", lambda name, *ids: name == task and sent[-1].extend(ids))
        for _ in range(count):
            sent.append([])
            overdue.sweep()
            overdue.sweep()  # another process, at the same moment
            clock[0] += timedelta(seconds=15)
        return sent[-count:]

    return run


def test_a_fresh_upload_is_left_alone_and_an_overdue_one_is_sent_ever_less_often(school, sweeps):
    pk = receive(school.work, b"anything").pk
    assert sweeps(8) == [[], [pk], [], [pk], [], [], [], [pk]]


def test_an_upload_is_not_sent_again_while_a_worker_holds_it(school, sweeps):
    pk = receive(school.work, b"anything").pk
    Submission.objects.update(state="checking", lease_until=timezone.now() + timedelta(seconds=40))
    assert sweeps(5) == [[], [], [], [], [pk]]


def test_what_got_done_is_forgotten(school, sweeps):
    pk = receive(school.work, b"anything").pk
    sweeps(1)
    checks.check(pk)
    assert sweeps(2) == [[], []]
    assert not Reminder.objects.filter(task=background.CHECK_SUBMISSION).exists()


def test_unsolved_variants_are_sent_again(school, sweeps):
    solved, unsolved = (work.variant for work in school.issued.coursework.all())
    solved.solve()
    assert sweeps(2, background.SOLVE_VARIANT) == [[], [unsolved.pk]]


def test_every_task_that_leaves_work_undone_is_swept_for():
    from config.celery import app

    app.loader.import_default_modules()
    # A regrade's preview is stored nowhere until it is ready: opening its page sends what is missing.
    unswept = {"grading.tasks.sweep", regrading.REGRADE_WORK}
    assert {name for name in app.tasks if not name.startswith("celery.")} == {*overdue.UNDONE, *unswept}


def test_a_limit_is_counted_by_key_and_starts_afresh_after_its_time(db):
    assert [throttle.spend("a\0", 2, 10) for _ in range(3)] == [True, True, False]
    assert throttle.spend("b", 2, 10)
    Tally.objects.update(ends_at=timezone.now())
    assert [throttle.spend("a\0", 2, 10) for _ in range(3)] == [True, True, False]
    Tally.objects.update(ends_at=timezone.now() - timedelta(days=1))
    overdue.sweep()
    assert not Tally.objects.exists()
