from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.translation import gettext as _

from grading.domain import regrading
from grading.views import access
from grading.views.access import Request
from grading.views.progress import meter
from translations import UserError


def regrade(request: Request, pk: int) -> HttpResponse:
    """Opening it prepares the preview, which changes no result. Posting confirms what was shown."""
    issued = access.taught_issued(request, pk)
    if request.method == "POST":
        try:
            moved = regrading.confirm(issued, request.user, request.POST.get("seen", ""))
        except UserError as error:
            messages.warning(request, str(error.text))
            return redirect("regrade", pk)
        messages.success(request, _("Regraded. Scores that moved: %(count)s.") % {"count": moved})
        return redirect(issued)
    lines = regrading.preview(issued)
    left = sum(bool(line.waiting) for line in lines)
    if request.htmx:
        return meter(request, left, len(lines))
    regrading.prepare(lines)
    context = {
        "issued": issued,
        "left": left,
        "done": len(lines) - left,
        "total": len(lines),
        "moving": [line for line in lines if line.moves],
        "steady": [line for line in lines if line.proposed and not line.moves],
        "unreadable": [(line.work, *item) for line in lines for item in line.unreadable],
        "seen": regrading.digest(lines),
    }
    return render(request, "marking/regrade.html", context)


urlpatterns = [path("issued/<int:pk>/regrade/", regrade, name="regrade")]
