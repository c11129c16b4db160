from collections.abc import Callable
from contextlib import suppress
from ipaddress import ip_address

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils import timezone
from django.utils.cache import add_never_cache_headers

from translations import speaking

Handler = Callable[[HttpRequest], HttpResponse]


def local_conventions(get_response: Handler) -> Handler:
    """Gives `Text` the request's language, and forgets the time zone that a view took from its course."""

    def middleware(request: HttpRequest) -> HttpResponse:
        with speaking(request.LANGUAGE_CODE), timezone.override(None):
            return get_response(request)

    return middleware


def private_pages(get_response: Handler) -> Handler:
    """Classroom computers are shared: Back must not show the last person's marks, or the key."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        if not response.has_header("Cache-Control"):
            add_never_cache_headers(response)
        return response

    return middleware


def behind_proxies(get_response: Handler) -> Handler:
    """Puts the visitor's address in REMOTE_ADDR. Only the entries that our own proxies appended are believed."""

    def middleware(request: HttpRequest) -> HttpResponse:
        chain = request.META.get("HTTP_X_FORWARDED_FOR", "").split(",")
        if 0 < settings.PROXIES <= len(chain):
            with suppress(ValueError):
                request.META["REMOTE_ADDR"] = str(ip_address(chain[-settings.PROXIES].strip()))
        return get_response(request)

    return middleware
