from datetime import timedelta

from django.utils import timezone

from grading.domain import checks
from grading.models import Coursework, Report, Submission
from tests.factories import SLIPPED, as_csv, hand_in, receive, solution


def expire_leases():
    Submission.objects.update(lease_until=timezone.now() - timedelta(seconds=1))


def test_checking_twice_makes_one_report(school):
    checks.check(school.submission.pk)
    assert Report.objects.count() == 1


def test_a_claimed_submission_is_left_alone_until_its_lease_runs_out(school):
    submission = receive(school.work)
    Submission.objects.update(state="checking", tries=1, lease_until=timezone.now() + timedelta(minutes=1))
    checks.check(submission.pk)
    assert submission.report is None
    expire_leases()
    checks.check(submission.pk)
    assert submission.report.score == 100


def test_a_worker_that_was_overtaken_writes_nothing(school, monkeypatch):
    submission, assess = receive(school.work), checks.assess

    def slow(claimed):
        monkeypatch.setattr(checks, "assess", assess)
        expire_leases()
        checks.check(claimed.pk)
        return assess(claimed)

    monkeypatch.setattr(checks, "assess", slow)
    checks.check(submission.pk)
    assert Report.objects.count() == 1
    assert Submission.objects.get().tries == 2


def test_a_fault_of_ours_is_tried_three_times_and_costs_no_attempt(school, monkeypatch, tasks_at_once):
    monkeypatch.setattr(checks, "judge", lambda *arguments: 1 / 0)
    submission = hand_in(school.work)
    assert (submission.state, submission.tries, school.work.attempts_used) == ("failed", 3, 0)


def test_a_file_that_kills_every_worker_is_given_up_on(school):
    submission = receive(school.work)
    Submission.objects.update(state="checking", tries=checks.MOST_TRIES)
    expire_leases()
    checks.check(submission.pk)
    assert Submission.objects.get().state == "failed"


def test_judging_again_with_an_accepted_cell_keeps_the_old_report(school):
    old = school.submission.report
    Coursework.objects.update(accepted=[SLIPPED])
    checks.adopt(checks.assess(Submission.objects.get()))
    assert [(r.score, r.current) for r in Report.objects.all()] == [(old.score, False), (100, True)]
    assert Coursework.objects.get(pk=school.work.pk).score == 100


def test_only_the_asked_tables_are_judged(school):
    school.set_terms(asked="tables", tables=["heights"])
    values = solution(school.work.variant.problem.sheet)
    submission = hand_in(school.work, as_csv({k: v for k, v in values.items() if k.startswith("heights.")}))
    assert submission.report.score == 100


def test_the_teachers_tolerance_and_credit_reach_the_checker(school):
    values = solution(school.work.variant.problem.sheet)
    values[SLIPPED] += 0.03
    assert hand_in(school.work, as_csv(values)).report.score < 100
    school.set_terms(tolerances={"length": 4}, carried_credit=100)
    assert hand_in(school.work, as_csv(values)).report.score == 100
    report = hand_in(school.work, slips=[SLIPPED]).report
    assert report.score == round(100 - 100 / len(values), 2)
