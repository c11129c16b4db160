"""The real settings, and one more app, which breaks things."""

from config.settings import *  # noqa: F403

INSTALLED_APPS = [*INSTALLED_APPS, "tests.faults.sabotage.Sabotage"]  # noqa: F405
