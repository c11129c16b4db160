"""Receiving a file. It is stored and committed before anything reads it."""

import hashlib
import logging
from collections.abc import Collection
from datetime import datetime

from django.db import transaction
from django.utils import timezone

from grading import background
from grading.domain import after_answers, throttle
from grading.domain.closing import why_closed_by_terms
from grading.domain.results import settle
from grading.files.limits import MAX_BYTES, TOO_LARGE
from grading.models import Coursework, Submission, SubmissionFile, User
from grading.reading import Work
from translations import Text, UserError, _

# By account and never by address, which a whole classroom shares.
MOST_UPLOADS, IN_MINUTES = 30, 10

IS_A_KEY = _("This is the answer key, not a student's work. Only a blank workbook that was filled in is taken.")

logger = logging.getLogger(__name__)


def why_closed(work: Coursework, moment: datetime | None = None) -> Text | None:
    """Why the student may not upload, if that is so."""
    moment = moment or timezone.now()
    if work.course.archived:
        return _("The course is over and takes no more work.")
    if not work.student.active:
        return _("You are no longer on this group's list.")
    if moment < work.issued.opens_at:
        return _("This assignment has not opened yet.")
    return why_closed_by_terms(work, moment)


def receive(work: Coursework, name: str, data: bytes, *, by: User, at: datetime | None = None) -> Submission:
    """The deadline and the attempt limit bind the student, not a teacher who uploads for them."""
    received_at = at or timezone.now()
    if len(data) > MAX_BYTES:
        raise UserError(TOO_LARGE)
    digest = hashlib.sha256(data).hexdigest()
    with transaction.atomic():
        work = Coursework.objects.select_for_update().get(pk=work.pk)
        if work.variant is None:
            raise UserError(_("No variant has been given yet."))
        # A double click, a form sent again, or changes that were not saved.
        last = work.submissions.last()
        if last and last.state in Submission.ATTEMPTS and (last.sha256, last.variant_id) == (digest, work.variant_id):
            raise UserError(_("This is the same file as last time, so it cost no attempt. Did you save your changes?"))
        if by.pk == work.student.user_id and (reason := why_closed(work, received_at) or too_often("upload", by.pk)):
            raise UserError(reason)
        submission = work.submissions.create(
            variant=work.variant,
            uploaded_by=by,
            received_at=received_at,
            file_name=printable(name),
            size=len(data),
            sha256=digest,
        )
        SubmissionFile.objects.create(submission=submission, content=data)
        after_answers.note(submission, by)
        settle(work.pk)
        background.send(background.CHECK_SUBMISSION, submission.pk)
    logger.info("submission %s received", submission.pk)
    return submission


def admit(read: Work, asked: Collection[str] | None) -> None:
    """Raises UserError for a file that can be read but is nobody's work."""
    if read.is_key:
        raise UserError(IS_A_KEY)
    if not any(entry.readings or entry.problem for key, entry in read.entries.items() if asked is None or key in asked):
        raise UserError(
            _("None of the cells that are asked is filled in. Type your answers, save the file and send it again.")
        )


def too_often(action: str, user_id: int) -> Text | None:
    if throttle.spend(f"{action} {user_id}", MOST_UPLOADS, IN_MINUTES):
        return None
    return _("Too many uploads in a row. Try again within {minutes} minutes; this cost no attempt.", minutes=IN_MINUTES)


def printable(name: str) -> str:
    return "".join(filter(str.isprintable, name))[-150:] or "upload"
