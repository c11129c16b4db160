"""Fixtures for every test. Those that start processes are in `tests.services` and `tests.browser`."""

import gc
import os

import pytest
from django.conf import settings
from django.test import Client
from django.utils.module_loading import import_string

pytest_plugins = ["tests.services", "tests.browser"]


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="fail a test that would be skipped")


def pytest_configure():
    gc.set_threshold(50_000)  # sheets are many small objects, and the default spends much of the run on them
    settings.SECRET_KEY = "tests"
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
    settings.WHITENOISE_AUTOREFRESH = True  # or every client would index the static files
    settings.CELERY_BROKER_URL = ""
    # Playwright keeps an event loop running in the thread of the tests.
    os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "1"


def _fail_if_skipped(config, report):
    if report.skipped and config.getoption("--no-skips") and not hasattr(report, "wasxfail"):
        report.outcome, report.longrepr = "failed", f"No test may be skipped here. {report.longrepr[-1]}"
    return report


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    return _fail_if_skipped(item.config, (yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report(collector):
    return _fail_if_skipped(collector.config, (yield))


@pytest.fixture(scope="session")
def django_db_modify_db_settings(django_db_modify_db_settings_parallel_suffix, tmp_path_factory):
    """A file, because threads cannot wait for each other's locks on a database in memory."""
    database = settings.DATABASES["default"]
    if database["ENGINE"].endswith("sqlite3"):
        database["TEST"]["NAME"] = str(tmp_path_factory.mktemp("database") / "tests.sqlite3")
        database["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"


@pytest.fixture
def tasks_at_once(db, monkeypatch):
    """Tasks run where they are sent. Without this, under `db`, they never run: nothing commits."""
    monkeypatch.setattr("grading.background.send", lambda task, *ids: [import_string(task)(each) for each in ids])


@pytest.fixture
def school(db):
    from tests.factories import School

    return School()


@pytest.fixture
def visit(db):
    """`visit(user)` is a client that is signed in and asks for English; `visit(None)` is anonymous."""

    def client_of(user, language="en"):
        client = Client(headers={"accept-language": language})
        if user:
            client.force_login(user)
        return client

    return client_of
