"""The `misclosure` command, and `manage.py` in a checkout."""

import io
import os
import sys

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line

from config import home


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # An ASCII terminal, or a Windows pipe, has no ′ or Δ.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
    try:
        settings.INSTALLED_APPS  # noqa: B018  # Django would bury the message in a traceback, or skip it
    except ImproperlyConfigured as error:
        sys.exit(str(error))
    # SQLite makes its file, but not the folder for it.
    if sys.argv[1:2] in (["migrate"], ["serve"], ["restore"]) and not os.environ.get("DATABASE_URL"):
        home.create()
    execute_from_command_line(sys.argv)
