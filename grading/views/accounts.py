from typing import Any

from django.conf import settings
from django.contrib.auth import views as auth
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import AuthenticationForm, PasswordResetForm
from django.contrib.messages.views import SuccessMessageMixin
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import redirect
from django.urls import path, reverse_lazy
from django.utils.translation import gettext_lazy as _
from django.views.i18n import set_language

from grading.domain import throttle


class SignInForm(AuthenticationForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].label = _("Sign-in name")


class SignIn(auth.LoginView):
    form_class = SignInForm
    template_name = "accounts/sign_in.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(mail=settings.MAIL_CONFIGURED, **kwargs)


class ChangePassword(SuccessMessageMixin, auth.PasswordChangeView):
    template_name = "accounts/password.html"
    success_url = reverse_lazy("home")
    success_message = _("Your password has been changed.")


class ForgotForm(PasswordResetForm):
    def save(self, *args: Any, **kwargs: Any) -> None:
        """Nobody can fill a person's mailbox from here, and the page answers the same either way."""
        if throttle.spend(f"reset {self.cleaned_data['email'].lower()}", most=3, minutes=60):
            super().save(*args, **kwargs)


class ForgotPassword(SuccessMessageMixin, auth.PasswordResetView):
    form_class = ForgotForm
    template_name = "accounts/forgot.html"
    email_template_name = "accounts/reset_mail.txt"
    subject_template_name = "accounts/reset_subject.txt"
    success_url = reverse_lazy("sign-in")
    success_message = _("If an account has this address, a letter is on its way. If none comes, ask your teacher.")

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        return super().dispatch(request, *args, **kwargs) if settings.MAIL_CONFIGURED else redirect("sign-in")


class ResetPassword(SuccessMessageMixin, auth.PasswordResetConfirmView):
    template_name = "accounts/reset.html"
    success_url = reverse_lazy("sign-in")
    success_message = _("Your password has been changed.")


urlpatterns = [
    path("sign-in/", SignIn.as_view(), name="sign-in"),
    path("sign-out/", login_not_required(auth.LogoutView.as_view()), name="sign-out"),
    path("password/", ChangePassword.as_view(), name="password"),
    path("password/forgot/", login_not_required(ForgotPassword.as_view()), name="forgot-password"),
    path("password/reset/<uidb64>/<token>/", ResetPassword.as_view(), name="reset-password"),
    path("language/", login_not_required(set_language), name="language"),
]
