from datetime import UTC, datetime, timedelta

import pytest

from grading.domain.results import settle
from grading.models import Coursework, Report
from tests.factories import receive

DEADLINE = datetime(2030, 3, 1, 12, tzinfo=UTC)
ON_TIME, LATE = DEADLINE, DEADLINE + timedelta(seconds=1)


@pytest.fixture
def settled(school):
    """The work after attempts given as (time of receipt, score)."""
    school.set_terms(opens_at=DEADLINE - timedelta(days=9), deadline=DEADLINE, pass_mark=90)

    def after(*attempts, **fields):
        for number, (moment, score) in enumerate(attempts):
            submission = receive(school.work, b"file %d" % number, at=moment)
            Report.objects.create(submission=submission, score=score, marks={}, definition_version=1)
        Coursework.objects.update(**fields)
        settle(school.work.pk)
        work = Coursework.objects.get(pk=school.work.pk)
        return work.score, work.status, work.late

    return after


def test_work_with_no_report_has_no_score(settled):
    assert settled() == (None, "new", False)


def test_the_best_attempt_counts_and_the_pass_mark_itself_passes(settled):
    assert settled((ON_TIME, 90), (ON_TIME, 40)) == (90, "passed", False)


def test_equal_late_work_does_not_displace_work_on_time(settled):
    assert settled((ON_TIME, 89.99), (LATE, 89.99)) == (89.99, "fix", False)


def test_a_penalty_is_taken_before_attempts_are_compared(settled, school):
    school.set_terms(late_policy="penalty", late_penalty=20)
    assert settled((ON_TIME, 85), (LATE, 100)) == (85, "fix", False)


def test_better_late_work_counts_with_its_penalty(settled, school):
    school.set_terms(late_policy="penalty", late_penalty=5)
    assert settled((ON_TIME, 60), (LATE, 100)) == (95, "passed", True)


def test_an_extension_given_afterwards_lifts_the_penalty(settled, school):
    school.set_terms(late_policy="penalty")
    assert settled((LATE, 100), extended_to=LATE) == (100, "passed", False)


def test_the_teachers_score_overrides_even_with_a_zero(settled):
    assert settled((ON_TIME, 100), score_override=0) == (0, "fix", False)


def test_the_teacher_can_pass_work_that_was_never_uploaded(settled):
    assert settled(score_override=95) == (95, "passed", False)


def test_the_drawing_joins_by_its_weight(settled, school):
    school.set_terms(drawing_weight=25)
    assert settled((ON_TIME, 100), drawing_mark=60) == (90, "passed", False)
