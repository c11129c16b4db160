"""A row that is its own place in a queue. Any number of workers may try to claim it; exactly one writes the outcome."""

import traceback
from datetime import timedelta
from typing import Any, TypeVar

from django.conf import settings
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from grading.models import DrawingCheck, Submission

Job = TypeVar("Job", Submission, DrawingCheck)
State = Submission.State


def claimable(model: type[Job]) -> QuerySet[Job]:
    expired = Q(state=State.CHECKING, lease_until__lt=timezone.now())
    return model.objects.filter(Q(state=State.WAITING) | expired)


def claim(model: type[Job], pk: int) -> bool:
    lease = timezone.now() + timedelta(seconds=settings.CHECK_LEASE_SECONDS)
    return bool(claimable(model).filter(pk=pk).update(state=State.CHECKING, lease_until=lease, tries=F("tries") + 1))


def release(job: Job, state: State, **fields: Any) -> bool:
    """The try counter is the proof of the claim: a worker that has been overtaken writes nothing."""
    mine = type(job).objects.filter(pk=job.pk, state=State.CHECKING, tries=job.tries)
    return bool(mine.update(state=state, lease_until=None, **fields))


def fault(job: Job, error: Exception) -> str:
    """For the log: where it happened, but not its message, which may quote the student's file."""
    frames = "".join(traceback.format_tb(error.__traceback__)).rstrip()
    return f"{type(error).__name__} on try {job.tries}\n{frames}"
