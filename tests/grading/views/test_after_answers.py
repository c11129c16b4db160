"""The teacher is told of work that came after the answers, and of no other."""

from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from grading.domain import after_answers, batches, issuing, terms, uploads
from grading.models import Change
from tests.factories import filled_workbook, hand_in, solution
from tests.pages import text


def ago(days):
    return timezone.now() - timedelta(days=days)


def change(school, **values):
    for name, value in values.items():
        setattr(school.issued, name, value)
    terms.change(school.issued, school.owner)
    school.work.refresh_from_db()


def is_noted(submission):
    return submission.pk in after_answers.noted(Change.objects.all())


def mailed(school, at=None):
    return uploads.receive(school.work, "work.csv", str(at).encode(), by=school.owner, at=at)


@pytest.fixture
def closed(school):
    """The answers opened two days ago."""
    school.set_terms(opens_at=ago(9), deadline=ago(2), reveal="deadline")
    return school


def test_a_mailed_file_is_noted_on_the_teacher_s_pages_alone_whatever_the_terms_become(closed, visit, tasks_at_once):
    data = filled_workbook(closed.work, solution(closed.work.problem.sheet))
    batches.store(closed.issued, [("work.xlsx", data)], closed.owner)
    change(closed, deadline=ago(-5))
    assert closed.work.score == 100
    teacher, attempt = visit(closed.owner), closed.work.submissions.get().get_absolute_url()
    for name in ("batch", "results"):
        assert text(teacher.get(reverse(name, args=[closed.issued.pk]))).count("Came after the answers") == 1
    assert "could see the answers" in text(teacher.get(attempt))
    assert "could see the answers" not in text(visit(closed.student).get(attempt))


@pytest.mark.parametrize(("days", "is_after"), [(3, False), (1, True)])
def test_a_mailed_file_goes_by_the_time_it_was_received(closed, days, is_after):
    assert is_noted(mailed(closed, ago(days))) is is_after


@pytest.mark.parametrize("opening", [{"reveal": "now"}, {"reveal": "deadline", "deadline": ago(2)}])
def test_a_file_received_before_the_teacher_opened_the_answers_is_not_noted(school, opening):
    school.set_terms(opens_at=ago(9))
    change(school, **opening)
    assert not is_noted(mailed(school, ago(1)))
    assert is_noted(mailed(school))


def test_an_upload_after_a_reopening_is_noted_until_another_variant_is_given(closed):
    change(closed, deadline=ago(-5))
    assert is_noted(hand_in(closed.work))
    issuing.give_variant(closed.work, 31, closed.owner)
    assert not is_noted(hand_in(closed.work))


def test_an_attempt_after_the_answers_is_told_from_the_one_that_counts(school, visit):
    assert not is_noted(hand_in(school.work))
    change(school, reveal="now")
    mailed(school)
    page = text(visit(school.owner).get(school.issued.get_absolute_url()))
    assert "An attempt that does not count came after" in page
