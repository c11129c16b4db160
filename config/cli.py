"""The `misclosure` command, and `manage.py` in a checkout."""

import os
import sys

from django.core.management import execute_from_command_line

from config import home


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
    # SQLite makes its file, but not the folder for it.
    if sys.argv[1:2] in (["migrate"], ["serve"]) and not os.environ.get("DATABASE_URL"):
        home.create()
    execute_from_command_line(sys.argv)
