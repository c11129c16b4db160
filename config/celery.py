"""The Celery app: `celery -A config.celery worker`. Its settings are the CELERY_ ones in `settings`."""

import os
from typing import Any

from celery import Celery
from celery.signals import worker_init

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")

app = Celery("misclosure")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()


@worker_init.connect
def _before_forking(**signal: Any) -> None:
    from config.warming import warm_up

    warm_up()
