"""The Celery app: `celery -A config.celery worker`. Its settings are the CELERY_ ones in `settings`."""

import os
from typing import Any

from celery import Celery
from celery.signals import task_prerun, worker_init
from django.db import close_old_connections

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")

app = Celery("misclosure")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()


@worker_init.connect
def _before_forking(**signal: Any) -> None:
    from config.warming import warm_up

    warm_up()


@task_prerun.connect
def _as_before_a_request(**signal: Any) -> None:
    """A worker keeps its database connection, so one that is broken or old must be noticed."""
    close_old_connections()
