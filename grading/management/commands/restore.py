from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from grading import backups
from grading.management.arguments import PlainCommand
from translations import _


class Command(PlainCommand):
    help = "Loads a backup into an empty database, SQLite or PostgreSQL, whichever it was made from."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, **options: Any) -> None:
        if left_out := backups.restore(options["file"]):
            self.stdout.write(str(_("Demo accounts removed: {count}.", count=left_out)))
        self.stdout.write(str(_("The backup is restored.")))
