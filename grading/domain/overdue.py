"""The database is the queue: whatever it shows as undone for too long is sent again."""

import logging
import time
from collections.abc import Callable
from datetime import timedelta
from threading import Lock, Thread
from typing import Any

from django.conf import settings
from django.db import connections
from django.db.models import QuerySet
from django.utils import timezone

from grading import background
from grading.domain import batches, checks, drawing_queue, handouts, throttle
from grading.models import Reminder
from variants.models import Variant

# Each task, and the rows it has still to be run for.
UNDONE: dict[str, Callable[[], QuerySet]] = {
    background.CHECK_SUBMISSION: checks.claimable,
    drawing_queue.CHECK_DRAWING: drawing_queue.claimable,
    background.SOLVE_VARIANT: lambda: Variant.objects.filter(solved_at=None),
    handouts.MAKE_HANDOUT: handouts.unfinished,
    batches.PLACE_FILE: batches.waiting,
}  # fmt: skip

_MOST_DOUBLINGS = 5

logger = logging.getLogger(__name__)
_watching = Lock()


def sweep() -> None:
    """Any number of processes may sweep at once."""
    for task, undone in UNDONE.items():
        _send_again(task, undone())
    throttle.forget_old()


def keep_watch(**signal: Any) -> None:
    """Starts this process's timer, once. With a broker, Celery beat is the timer."""
    if not settings.CELERY_BROKER_URL and _watching.acquire(blocking=False):
        Thread(target=_sweep_for_ever, name="sweeper", daemon=True).start()


def _send_again(task: str, undone: QuerySet) -> None:
    """A job is overdue a sweep after it was first seen. The pause then doubles, so as not to feed a long queue."""
    now, pause = timezone.now(), timedelta(seconds=settings.SWEEP_SECONDS)
    reminders = Reminder.objects.filter(task=task)
    reminders.exclude(object_id__in=undone.values("pk")).delete()
    unseen = undone.exclude(pk__in=reminders.values("object_id")).order_by("pk").values_list("pk", flat=True)
    # Half a pause, or a sweep that came a moment early would let it pass.
    first_seen = [Reminder(task=task, object_id=pk, due_at=now + pause / 2) for pk in unseen]
    Reminder.objects.bulk_create(first_seen, ignore_conflicts=True)

    for reminder in reminders.filter(due_at__lte=now).order_by("object_id"):
        times = reminder.times_sent + 1
        unsent = reminders.filter(pk=reminder.pk, times_sent=reminder.times_sent)
        if unsent.update(times_sent=times, due_at=now + pause * 2 ** min(times, _MOST_DOUBLINGS)):
            logger.info("%s is overdue and sent again", reminder)
            background.send(task, reminder.object_id)


def _sweep_for_ever() -> None:
    while True:
        try:
            sweep()
        except Exception:
            logger.exception("the sweep failed")
        finally:
            connections.close_all()
        time.sleep(settings.SWEEP_SECONDS)
