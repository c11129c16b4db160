import logging
import os
import runpy
import secrets
from datetime import timedelta

import pytest
from django.core.exceptions import ImproperlyConfigured
from django.core.management import CommandError, call_command
from django.urls import reverse
from django.utils import timezone

from config.logs import NoSecrets
from grading.models import Course, Submission, User, VariantSet
from tests.factories import group_of, receive
from variants.models import Variant

PRODUCTION = {"PRODUCTION": "1", "SECRET_KEY": secrets.token_hex(32), "ALLOWED_HOSTS": "grades.test"}


@pytest.fixture
def settings_under(monkeypatch):
    def read(**variables):
        monkeypatch.setattr(os, "environ", {f"MISCLOSURE_{name}": value for name, value in variables.items()})
        return runpy.run_path("config/settings.py")

    return read


@pytest.mark.parametrize(
    "fault",
    [
        {"SECRET_KEY": ""},
        {"SECRET_KEY": "secret"},
        {"ALLOWED_HOSTS": ""},
        {"ALLOWED_HOSTS": "*"},
        {"DEBUG": "1"},
        {"PRODUCTION": "yes"},
        {"TASK_SECONDS": "soon"},
        {"LANGUAGE": "de"},
        {"TIME_ZONE": "Kyiv"},
    ],
    ids=str,
)
def test_a_missing_or_senseless_setting_is_refused_by_name(settings_under, fault):
    with pytest.raises(ImproperlyConfigured, match=f"MISCLOSURE_{next(iter(fault))} must"):
        settings_under(**PRODUCTION | fault)


def test_the_deployment_check_is_clean(deployment):
    deployment.env |= {f"MISCLOSURE_{name}": value for name, value in PRODUCTION.items()}
    assert "no issues (0 silenced)" in deployment.manage("check", "--deploy", "--fail-level", "WARNING")


def test_mail_is_off_until_a_server_is_named(settings_under):
    assert not settings_under()["MAIL_CONFIGURED"]
    found = settings_under(MAIL_HOST="mail.test", MAIL_SECURITY="tls", ALLOWED_HOSTS="grades.test")
    names = ["MAIL_CONFIGURED", "EMAIL_PORT", "EMAIL_USE_SSL", "EMAIL_USE_TLS", "DEFAULT_FROM_EMAIL"]
    assert [found[name] for name in names] == [True, 465, True, False, "misclosure@grades.test"]


def test_a_reset_link_is_kept_out_of_the_log():
    link = reverse("reset-password", args=["MQ", "the-token"])
    line = NoSecrets().format(logging.makeLogRecord({"msg": "Internal Server Error: %s", "args": (link,)}))
    assert line.startswith("Internal Server Error: /password/")
    assert "the-token" not in line


def test_in_production_a_demo_account_is_not_let_in_even_with_a_session(visit, settings):
    client = visit(User.objects.create_user("teacher", password="azimuth of 84", is_demo=True))
    assert client.get(reverse("home")).status_code == 200
    settings.PRODUCTION = True
    assert client.get(reverse("home")).status_code == 302
    assert client.post(reverse("sign-in"), {"username": "teacher", "password": "azimuth of 84"}).status_code == 200


def test_production_makes_no_demo_and_does_not_migrate_until_the_demo_is_removed(school, settings):
    assert school.submission.report
    Course.objects.update(is_demo=True), User.objects.update(is_demo=True)
    real = group_of(school.owner, size=1)
    settings.PRODUCTION = True
    with pytest.raises(CommandError, match="no demo in production"):
        call_command("serve", "--demo", lang="en")
    with pytest.raises(CommandError, match="removedemo"):
        call_command("migrate", skip_checks=False)
    call_command("removedemo")
    call_command("check", tags=["database"], databases=["default"])
    assert (Course.objects.get(), User.objects.get()) == (real.course, real.students.get().user)
    assert not Variant.objects.exists()


def test_what_was_added_for_real_students_outlives_the_demo(school):
    assert school.submission.report
    Course.objects.update(is_demo=True), User.objects.exclude(pk=school.student.pk).update(is_demo=True)
    kept = VariantSet.objects.create(owner=school.owner, slug="traverse", numbers=[], givens=[])
    with pytest.raises(CommandError, match="Create an administrator"):
        call_command("removedemo", lang="en")
    admin = User.objects.create_superuser("admin")
    call_command("removedemo")
    assert (set(User.objects.all()), admin.variant_sets.get()) == ({admin, school.student}, kept)
    assert Submission.objects.get().report and not Course.objects.get().is_demo


def test_health_needs_no_sign_in_nor_the_sites_name_and_shows_the_longest_wait(school, client):
    receive(school.work, b"first"), receive(school.work, b"second")
    Submission.objects.filter(size=5).update(received_at=timezone.now() - timedelta(minutes=10))
    answer = client.get("/health/", headers={"host": "web:8000"})
    uploads = {"ok": False, "oldest_waiting_seconds": pytest.approx(600, abs=60), "waiting": 2, "failed": 0}
    broker = {"ok": True, "used": False}
    assert answer.json() == {"ok": False, "database": {"ok": True}, "broker": broker, "uploads": uploads}
    assert (answer.status_code, client.get("/health/database/").status_code) == (503, 200)
    Submission.objects.update(state="failed")
    assert client.get("/health/").json()["uploads"] == {
        "ok": True,
        "oldest_waiting_seconds": 0,
        "waiting": 0,
        "failed": 2,
    }
