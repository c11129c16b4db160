"""Makes a real process fail, in the way that the uploaded file is named after."""

import os
import signal
import threading
import time
from contextlib import suppress
from pathlib import Path

from django.apps import AppConfig
from django.db import transaction


def die():
    os.kill(os.getpid(), signal.SIGKILL)


def crash():
    raise ZeroDivisionError


def spin():
    while True:
        pass


def block():
    """Deaf to the soft limit in a worker, and out of any exception's reach on a thread."""
    while True:
        with suppress(Exception):
            threading.Event().wait()


def pause():
    while not Path(os.environ["FAULTS_FOLDER"], "go").exists():
        time.sleep(0.05)


class Sabotage(AppConfig):
    name = "tests.faults.sabotage"
    path = str(Path(__file__).parent)

    def ready(self):
        from grading.domain import checks, uploads

        assess, receive = checks.assess, uploads.receive
        faults = {fault.__name__: fault for fault in (die, crash, spin, block, pause)}

        def assess_badly(submission):
            faults.get(submission.file_name, lambda: None)()
            return assess(submission)

        def receive_badly(work, name, *arguments, **options):
            with transaction.atomic():
                if name == "die-after-commit":
                    transaction.on_commit(die)  # before the hook that sends the task
                return receive(work, name, *arguments, **options)

        checks.assess, uploads.receive = assess_badly, receive_badly
