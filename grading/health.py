"""/health/ and /health/PART/, for a monitor or a load balancer."""

import logging
from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.db import DatabaseError
from django.db.models import Count, Min, Q
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.utils import timezone

from config.middleware import Handler
from grading.models import Submission

logger = logging.getLogger(__name__)


def middleware(get_response: Handler) -> Handler:
    """Not a view: a probe comes by plain HTTP to an inner address, which the other middleware would turn away."""

    def answer(request: HttpRequest) -> HttpResponse:
        asked = _PATHS.get(request.path_info.rstrip("/"))
        if asked is None:
            return get_response(request)
        found = {name: _PARTS[name]() for name in asked}
        ok = all(part["ok"] for part in found.values())
        return JsonResponse({"ok": ok, **found}, status=200 if ok else 503, headers={"Cache-Control": "no-store"})

    return answer


def _database() -> dict[str, Any]:
    try:
        Submission.objects.exists()
    except DatabaseError as error:
        logger.error("the database does not answer: %s", error)
        return {"ok": False}
    return {"ok": True}


def _broker() -> dict[str, Any]:
    if not settings.CELERY_BROKER_URL:
        return {"ok": True, "used": False}
    from kombu import Connection

    try:
        with Connection(settings.CELERY_BROKER_URL, transport_options=settings.CELERY_BROKER_TRANSPORT_OPTIONS) as link:
            link.ensure_connection(max_retries=0)
    except Exception as error:  # each transport has exceptions of its own
        logger.error("the broker does not answer: %s", error)
        return {"ok": False, "used": True}
    return {"ok": True, "used": True}


def _uploads() -> dict[str, Any]:
    waiting, failed = Q(state__in=Submission.PENDING), Q(state=Submission.State.FAILED)
    try:
        found = Submission.objects.filter(waiting | failed).aggregate(
            waiting=Count("pk", filter=waiting),
            failed=Count("pk", filter=failed),
            first=Min("received_at", filter=waiting),
        )
    except DatabaseError:
        return {"ok": False}
    first = found.pop("first")
    seconds = round((timezone.now() - first).total_seconds()) if first else 0
    return {"ok": seconds <= settings.LONGEST_WAIT_SECONDS, "oldest_waiting_seconds": seconds, **found}


_PARTS: dict[str, Callable[[], dict[str, Any]]] = {"database": _database, "broker": _broker, "uploads": _uploads}
_PATHS = {"/health": list(_PARTS)} | {f"/health/{name}": [name] for name in _PARTS}
