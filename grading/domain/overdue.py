"""The database is the queue: whatever it shows as undone can be sent again."""

import logging
import time

from django.db import DatabaseError, connections

from grading import background
from grading.domain.checks import claimable
from variants.models import Variant

_PAUSE_SECONDS = 30

logger = logging.getLogger(__name__)


def send_again() -> None:
    background.send(background.CHECK_SUBMISSION, *claimable().values_list("pk", flat=True))
    background.send(background.SOLVE_VARIANT, *Variant.objects.filter(solved_at=None).values_list("pk", flat=True))


def keep_watch() -> None:
    """Never returns."""
    while True:
        try:
            send_again()
        except DatabaseError:
            logger.exception("overdue work could not be looked up")
        finally:
            connections.close_all()
        time.sleep(_PAUSE_SECONDS)
