"""A teacher makes sign-in slips, and a student uses one."""

from typing import Any
from urllib.parse import urlsplit

from django import forms
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import authenticate, login
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import SetPasswordForm
from django.core.exceptions import ValidationError
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import path, reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django.views.decorators.debug import sensitive_post_parameters

import translations
from grading.domain import accounts, slips
from grading.models import Change, Group, Student
from grading.views import access
from grading.views.access import Request
from grading.views.forms import bound

_NO_SUCH_SLIP = _(
    "The name or the code is wrong, or the slip has been used or has expired. Ask your teacher for another."
)


class ChoiceForm(forms.Form):
    students = forms.ModelMultipleChoiceField(
        Student.objects.none(), error_messages={"required": _("Tick at least one student.")}
    )
    shown_at = forms.DateTimeField(widget=forms.HiddenInput)

    def __init__(self, *args: Any, group: Group, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        active = group.students.filter(active=True).select_related("user")
        self.offered = active.filter(user__in=accounts.resettable())
        self.fields["students"].queryset = self.offered  # type: ignore[attr-defined]


class SlipForm(SetPasswordForm):
    username = forms.CharField(
        label=_("Sign-in name"),
        max_length=150,
        widget=forms.TextInput({"autocomplete": "username", "autocapitalize": "none", "autofocus": True}),
    )
    code = forms.CharField(
        label=_("Code from the slip"),
        max_length=40,
        widget=forms.TextInput({"autocomplete": "one-time-code", "inputmode": "numeric"}),
    )
    field_order = ["username", "code"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(None, *args, **kwargs)


def group_slips(request: Request, pk: int) -> HttpResponse:
    group = access.taught_group(request, pk)
    form = bound(ChoiceForm, request, group=group)
    if form.is_valid():
        chosen = list(form.cleaned_data["students"])
        # A reload of the printed page must not void the slips that are already on paper.
        if any(slips.made_since(student.user, form.cleaned_data["shown_at"]) for student in chosen):
            messages.warning(request, _("These slips were made already and still work. To replace them, tick again."))
            return redirect("slips", group.pk)
        names = ", ".join(map(str, chosen))
        Change.log(request.user, group.course, translations._("Sign-in slips were made for: {names}.", names=names))
        return slips_page(request, slips.make(student.user for student in chosen), {"group": group})
    only = request.GET.get("student")
    rows = [
        (s, str(s.pk) == only if only else not (s.user.has_usable_password() or s.user.holds_slip))
        for s in form.offered
    ]
    context = {"group": group, "form": form, "rows": rows, "now": timezone.now(), "mail": settings.MAIL_CONFIGURED}
    return render(request, "groups/slips.html", context)


def slips_page(request: Request, made: list[slips.SignInSlip], context: dict[str, Any]) -> HttpResponse:
    """Mails them if the teacher asked for that, and shows the rest for printing."""
    address = request.build_absolute_uri(reverse("slip"))
    sent = slips.send(made, address) if "mail" in request.POST and settings.MAIL_CONFIGURED else None
    unsent = [slip for slip in made if slip not in (sent or ())]
    local = urlsplit(address).hostname in ("localhost", "127.0.0.1", "::1")
    shown = {"address": address, "local": local, "sent": sent, "slips": unsent}
    return render(request, "accounts/slips.html", context | shown)


@login_not_required
@sensitive_post_parameters()
def slip(request: Request) -> HttpResponse:
    form = bound(SlipForm, request)
    if form.is_valid():
        typed = form.cleaned_data
        user = authenticate(request, username=typed["username"].lower(), slip_code=typed["code"])
        if user and slips.use(user, typed["new_password1"]):
            login(request, user, backend=settings.AUTHENTICATION_BACKENDS[0])
            welcome = _("Your password is set. From now on sign in with it and the name %(name)s.")
            messages.success(request, welcome % {"name": user.username})
            return redirect("home")
        form.add_error(None, ValidationError(_NO_SUCH_SLIP))
    return render(request, "accounts/slip.html", {"form": form})


urlpatterns = [path("groups/<int:pk>/slips/", group_slips, name="slips"), path("slip/", slip, name="slip")]
