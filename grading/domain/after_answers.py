"""Work that came after its student could see the answers. It scores, and the teacher is told.

It is written to the log on receipt, so that no later change of the terms takes it back.
"""

from collections.abc import Iterator
from datetime import datetime

from django.db.models import Q, QuerySet
from django.utils import timezone

from grading.domain import keys
from grading.models import Change, Coursework, IssuedAssignment, Submission, User
from translations import Text, _

_CAME_AFTER = _("“{file}” (upload {number}) came after the student could see the answers.").message
_OTHER_VARIANT = _("Another variant was given: {variant}.").message
_OPENING_TERMS = (_("Deadline"), _("Showing the answers"))


def note(submission: Submission, by: User) -> None:
    work = submission.coursework
    if keys.was_shown(work) and submission.received_at > _open_since(work):
        Change.log(by, work, _(_CAME_AFTER, file=submission.file_name, number=submission.pk))


def noted(changes: QuerySet[Change]) -> dict[int, int]:
    """The id of the work, by the id of each such upload."""
    entries = changes.exclude(coursework=None).order_by().values_list("message", "coursework")
    return {entry["arguments"]["number"]: work for entry, work in entries if entry["message"] == _CAME_AFTER}


def _open_since(work: Coursework) -> datetime:
    """A moment by which the answers had surely opened. It matters for a mailed file, which is dated back."""
    issued, now = work.issued, timezone.now()
    moments = [issued.opens_at]
    if issued.reveal == IssuedAssignment.Reveal.DEADLINE:
        moments += filter(None, [issued.deadline, work.deadline])
    reopenings: list[datetime] = []
    for made_at, text in _log(work):
        if text.message == _OTHER_VARIANT:  # what was shown before was not this variant's
            reopenings.clear()
        elif text == keys.REOPENED:
            reopenings.append(made_at)
        elif dict(text.arguments).get("term") in _OPENING_TERMS:
            moments.append(made_at)
    return min([max((moment for moment in moments if moment < now), default=now), *reopenings])


def _log(work: Coursework) -> Iterator[tuple[datetime, Text]]:
    """The group's entries and the student's own, oldest first."""
    changes = work.issued.changes.filter(Q(coursework=None) | Q(coursework=work)).reverse()
    return ((change.made_at, Text.from_json(change.message)) for change in changes)
