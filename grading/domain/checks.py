"""Checking a submission. Any number of workers may try at once; exactly one writes the outcome."""

import logging
from typing import Any

from django.db import transaction
from django.db.models import QuerySet

from grading import background
from grading.checking import judge
from grading.checking.passing import unmet_results
from grading.domain import leases
from grading.domain.results import settle
from grading.domain.uploads import admit
from grading.models import Change, Coursework, Report, Submission, User
from grading.reading import read_work
from translations import UserError, _

MOST_TRIES = 3

State = Submission.State
logger = logging.getLogger(__name__)


def check(submission_id: int) -> None:
    submission = _claim(submission_id)
    if submission is None:
        return
    if submission.tries > MOST_TRIES:  # every earlier try died without a word
        _finish(submission, State.FAILED)
        return
    logger.info("submission %s claimed for try %s", submission.pk, submission.tries)
    try:
        _finish(submission, State.CHECKED, report=assess(submission))
    except UserError as refusal:
        _finish(submission, State.REFUSED, refusal_reason=refusal.text.to_json())
    except Exception as error:
        logger.error("submission %s met %s", submission.pk, leases.fault(submission, error))
        _finish(submission, State.WAITING if submission.tries < MOST_TRIES else State.FAILED)


def assess(submission: Submission) -> Report:
    """Reads and judges by today's terms and definition. The report is not saved."""
    problem, work = submission.problem, submission.coursework
    policy = work.policy(problem.sheet)
    read = read_work(submission.data, problem, asked=policy.asked, token=work.token, student=str(work.student))
    if submission.state != State.CHECKED:  # what has been taken as an attempt stays one
        admit(read, policy.asked)
    judgement = judge(problem.sheet, read.entries, policy)
    return Report(
        submission=submission,
        score=judgement.score,
        marks={key: mark.to_json() for key, mark in judgement.marks.items()},
        unmet_results=unmet_results(problem.sheet, judgement),
        reader_notes=[note.to_json() for note in read.notes],
        reader_warnings=[warning.to_json() for warning in read.warnings],
        definition_version=problem.assignment.version,
        terms=work.terms,
    )


@transaction.atomic
def adopt(report: Report) -> None:
    """Makes a report the one in force. Those before it are kept."""
    submission = report.submission
    Coursework.objects.select_for_update().get(pk=submission.coursework_id)
    submission.reports.update(current=False)
    report.current = True
    report.save()
    settle(submission.coursework_id)


def claimable() -> QuerySet[Submission]:
    return leases.claimable(Submission)


def failed() -> QuerySet[Submission]:
    return Submission.objects.filter(state=State.FAILED)


@transaction.atomic
def retry(submission: Submission, by: User) -> bool:
    """Queues a failed upload again, with its own time of receipt and whatever the attempts left."""
    work = Coursework.objects.select_for_update().get(pk=submission.coursework_id)
    if not failed().filter(pk=submission.pk).update(state=State.WAITING, tries=0):
        return False
    Change.log(by, work, _("“{file}” was sent to be checked again.", file=submission.file_name))
    settle(work.pk)
    background.send(background.CHECK_SUBMISSION, submission.pk)
    logger.info("submission %s retried", submission.pk)
    return True


@transaction.atomic
def _claim(submission_id: int) -> Submission | None:
    if not leases.claim(Submission, submission_id):
        return None
    return Submission.objects.select_related("variant", "coursework__issued").get(pk=submission_id)


@transaction.atomic
def _finish(submission: Submission, state: State, report: Report | None = None, **fields: Any) -> None:
    Coursework.objects.select_for_update().get(pk=submission.coursework_id)
    if not leases.release(submission, state, **fields):
        return
    if report:
        adopt(report)
    else:
        settle(submission.coursework_id)
    if state is State.WAITING:
        background.send(background.CHECK_SUBMISSION, submission.pk)
    logger.log(logging.ERROR if state is State.FAILED else logging.INFO, "submission %s %s", submission.pk, state.value)
