"""Limits on how often. They are counted in the database, so they hold across processes and without Redis."""

import hashlib
from datetime import timedelta

from django.db import transaction
from django.db.models import F
from django.utils import timezone

from grading.models import Tally


@transaction.atomic
def spend(key: str, most: int, minutes: int) -> bool:
    """Counts one more, unless there have been `most` since the first of these `minutes`."""
    now = timezone.now()
    fresh = {"count": 0, "ends_at": now + timedelta(minutes=minutes)}
    Tally.objects.bulk_create([Tally(key=_digest(key), **fresh)], ignore_conflicts=True)
    tally = Tally.objects.filter(key=_digest(key))
    tally.filter(ends_at__lte=now).update(**fresh)
    return bool(tally.filter(count__lt=most).update(count=F("count") + 1))


def forget_old() -> None:
    Tally.objects.filter(ends_at__lt=timezone.now() - timedelta(hours=1)).delete()


def _digest(key: str) -> str:
    """A key may hold what a visitor typed: any length, any character, perhaps a secret."""
    return hashlib.sha256(key.encode(errors="replace")).hexdigest()
