"""Hands work to Celery's workers or, without a broker, to threads of this process.

Either way it happens after the commit and off the request's thread, so a broker that is down
neither fails nor delays the answer. What is lost on the way is still in the database, where
`domain.overdue` finds it.
"""

import logging
from concurrent.futures import ThreadPoolExecutor
from functools import cache

from django.conf import settings
from django.db import connections, transaction
from django.utils.module_loading import import_string

CHECK_SUBMISSION = "grading.tasks.check_submission"
SOLVE_VARIANT = "variants.tasks.solve_variant"

logger = logging.getLogger(__name__)


def send(task: str, *ids: int) -> None:
    """Runs the task once for each id."""

    def start() -> None:
        for object_id in ids:
            _thread(task).submit(_dispatch, task, object_id)

    transaction.on_commit(start, robust=True)


@cache
def _thread(task: str) -> ThreadPoolExecutor:
    """One for each task, so that an upload never queues behind a group's variants."""
    return ThreadPoolExecutor(max_workers=1, thread_name_prefix=task)


def _dispatch(name: str, object_id: int) -> None:
    try:
        task = import_string(name)
        if settings.CELERY_BROKER_URL:
            task.apply_async([object_id], retry=False)
        else:
            task(object_id)
    except Exception:
        logger.exception("%s(%s) was not carried out", name, object_id)
    finally:
        connections.close_all()
