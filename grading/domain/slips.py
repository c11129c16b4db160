"""One-time sign-in slips: a code on paper or in a letter, with which a person sets their own password."""

import logging
import secrets
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime, timedelta
from smtplib import SMTPRecipientsRefused
from typing import Any

from axes.utils import reset as lift_lockout
from django.contrib.auth.backends import ModelBackend
from django.contrib.auth.hashers import make_password
from django.core import mail
from django.db import transaction
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.utils import timezone
from django.utils.crypto import constant_time_compare, salted_hmac

from grading.models import User
from translations import _

LIFETIME = timedelta(days=21)
_DIGITS = 12  # and no letters, so that the keyboard's layout does not matter

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class SignInSlip:
    user: User
    code: str  # known only now


@transaction.atomic
def make(users: Iterable[User]) -> list[SignInSlip]:
    """Each replaces the person's earlier slip. Their password works until the slip is used."""
    made = []
    for user in users:
        code = f"{secrets.randbelow(10**_DIGITS):0{_DIGITS}}"
        user.slip_digest, user.slip_expires_at = _digest(user, code), timezone.now() + LIFETIME
        user.save(update_fields=["slip_digest", "slip_expires_at"])
        lift_lockout(username=user.username)
        made.append(SignInSlip(user, " ".join(code[start : start + 4] for start in range(0, _DIGITS, 4))))
    return made


def made_since(user: User, moment: datetime) -> bool:
    return user.slip_expires_at is not None and user.slip_expires_at - LIFETIME > moment


def use(user: User, password: str) -> bool:
    """False if another request has used or replaced the slip since `user` was loaded."""
    unused = User.objects.filter(pk=user.pk, slip_digest=user.slip_digest)
    user.password = make_password(password)
    return bool(unused.update(password=user.password, slip_digest="", slip_expires_at=None))


def send(slips: list[SignInSlip], address: str) -> list[SignInSlip]:
    """Mails the slips of those who have an email, and returns the ones that went."""
    sent = []
    try:
        with mail.get_connection() as connection:
            for slip in slips:
                if slip.user.email and _send(slip, address, connection):
                    sent.append(slip)
    except OSError:
        logger.exception("the mail server failed")
    return sent


def _send(slip: SignInSlip, address: str, connection: Any) -> bool:
    body = render_to_string("accounts/slip_mail.txt", {"slip": slip, "address": address})
    subject = str(_("Your sign-in to Misclosure"))
    try:
        return bool(mail.EmailMessage(subject, body, to=[slip.user.email], connection=connection).send())
    except (SMTPRecipientsRefused, ValueError):  # one bad address must not hold up the rest
        logger.warning("the address of user %s was refused", slip.user.pk)
        return False


class SlipBackend(ModelBackend):
    """A backend, so that wrong codes are throttled as wrong passwords are."""

    def authenticate(
        self, request: HttpRequest | None, username: str | None = None, password: str | None = None, **more: Any
    ) -> User | None:
        if "slip_code" not in more:
            return None
        holders = User.objects.filter(username__iexact=username, is_active=True, slip_expires_at__gt=timezone.now())
        code = "".join(filter(str.isalnum, more["slip_code"]))
        return next((user for user in holders if constant_time_compare(user.slip_digest, _digest(user, code))), None)


def _digest(user: User, code: str) -> str:
    """Keyed, so the database alone does not give codes away; and void once the password changes."""
    return salted_hmac(__name__, f"{user.pk}:{user.password}:{code}", algorithm="sha256").hexdigest()
