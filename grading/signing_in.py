"""Who may sign in: nobody whom django-axes has locked out, and in production no demo account."""

from typing import Any

from axes.backends import AxesBackend
from axes.utils import reset
from django.conf import settings
from django.contrib.auth.backends import ModelBackend
from django.http import HttpRequest

from grading.models import User


class Backend(AxesBackend):
    """Listed first, so a lock-out also stops the backends after it."""

    def authenticate(self, request: HttpRequest | None, **credentials: Any) -> Any:  # type: ignore[override]
        if request is not None:
            super().authenticate(request, **credentials)  # raises if locked out
        return ModelBackend.authenticate(self, request, **credentials)

    def user_can_authenticate(self, user: Any) -> bool:
        return super().user_can_authenticate(user) and not (settings.PRODUCTION and user.is_demo)


def lift_lockout(instance: User, created: bool, **signal: Any) -> None:
    """Someone who forgot a password is given a new one, and should not have to wait as well."""
    if not created and instance._password is not None:  # type: ignore[attr-defined]  # set until the save ends
        reset(username=instance.username)
