from collections.abc import Callable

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
