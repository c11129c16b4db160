"""A request that is too large is turned away before it is stored, with a message that says what to do."""

from typing import Any

from django.conf import settings
from django.contrib import messages
from django.core.exceptions import RequestDataTooBig, TooManyFieldsSent, TooManyFilesSent
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.deprecation import MiddlewareMixin
from django.utils.translation import gettext as _

MEGABYTE = 1024 * 1024


class SizeLimits(MiddlewareMixin):
    """Listed before the CSRF check, which is the first to read a form."""

    def process_view(self, request: HttpRequest, *view: Any) -> HttpResponse | None:
        reason = _excess(request) if request.method == "POST" else None
        if reason is None:
            return None
        # A browser that is cut off while it sends shows a broken connection, and not the answer.
        for _chunk in range(settings.LARGEST_REQUEST // MEGABYTE):
            if not request.read(MEGABYTE):
                break
        form_page = request.headers.get("Referer", "")
        if form_page.startswith(request.build_absolute_uri("/")):
            messages.error(request, reason)
            return redirect(form_page)
        return render(request, "413.html", {"reason": reason}, status=413)


def _excess(request: HttpRequest) -> str | None:
    length = request.META.get("CONTENT_LENGTH") or ""
    size, most = int(length) if str(length).isdecimal() else 0, settings.REQUEST_MEGABYTES
    if size > most * MEGABYTE and getattr(request.user, "teaches", False):
        most = settings.TEACHER_REQUEST_MEGABYTES
    if size > most * MEGABYTE:
        message = _("Nothing was saved: more than %(most)s MB was sent at once. Send smaller files, or fewer.")
        return message % {"most": most}
    try:
        request.POST  # noqa: B018  # reading it parses the form
    except TooManyFilesSent:
        message = _("Nothing was saved: more than %(most)s files were sent at once. Send them in parts.")
        return message % {"most": settings.DATA_UPLOAD_MAX_NUMBER_FILES}
    except (RequestDataTooBig, TooManyFieldsSent):
        return _("Nothing was saved: the form holds too much text. Send it in parts.")
    return None
