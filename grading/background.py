"""Hands work to Celery's workers or, without a broker, to threads of this process.

Either way it happens after the commit and off the request's thread, so a broker that is down
neither fails nor delays the answer. What is lost on the way is still in the database, where
`domain.overdue` finds it.
"""

import ctypes
import logging
from queue import SimpleQueue
from threading import Lock, Thread

from celery.exceptions import SoftTimeLimitExceeded
from django.conf import settings
from django.db import connections, transaction
from django.utils.module_loading import import_string
from kombu.exceptions import OperationalError

CHECK_SUBMISSION = "grading.tasks.check_submission"
SOLVE_VARIANT = "variants.tasks.solve_variant"

logger = logging.getLogger(__name__)
_lanes: dict[str, SimpleQueue[int]] = {}
_opening = Lock()


def send(task: str, *ids: int) -> None:
    """Runs the task once for each id."""

    def start() -> None:
        for object_id in ids:
            _lane(task).put(object_id)

    transaction.on_commit(start, robust=True)


def _lane(task: str) -> SimpleQueue[int]:
    """One for each task, so that an upload never queues behind a group's variants."""
    with _opening:
        if task not in _lanes:
            _lanes[task] = SimpleQueue()
            Thread(target=_work_through, args=(task, _lanes[task]), name=task, daemon=True).start()
        return _lanes[task]


def _work_through(task: str, lane: SimpleQueue[int]) -> None:
    while True:
        object_id = lane.get()
        try:
            (_publish if settings.CELERY_BROKER_URL else _run_within_the_limits)(task, object_id)
        except OperationalError as error:
            logger.warning("%s(%s) waits for the broker: %s", task, object_id, error)
        except Exception:
            logger.exception("%s(%s) was not started", task, object_id)


def _publish(task: str, object_id: int) -> None:
    import_string(task).apply_async([object_id], retry=False)


def _run_within_the_limits(task: str, object_id: int) -> None:
    """Celery's two limits, as near as threads allow: first an exception, then the thread is left behind."""
    thread = Thread(target=_run, args=(task, object_id), name=f"{task}({object_id})", daemon=True)
    thread.start()
    thread.join(settings.CELERY_TASK_SOFT_TIME_LIMIT)
    if thread.is_alive():
        _raise_in(thread, SoftTimeLimitExceeded)
        thread.join(settings.CELERY_TASK_TIME_LIMIT - settings.CELERY_TASK_SOFT_TIME_LIMIT)
    if thread.is_alive():
        logger.error("%s(%s) is past its time limit and was left behind", task, object_id)
        _raise_in(thread, SystemExit)


def _run(task: str, object_id: int) -> None:
    try:
        import_string(task)(object_id)
    except Exception:
        logger.exception("%s(%s) was not carried out", task, object_id)
    finally:
        connections.close_all()


def _raise_in(thread: Thread, exception: type[BaseException]) -> None:
    """It arrives when the thread next runs Python code."""
    ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(thread.ident or 0), ctypes.py_object(exception))
