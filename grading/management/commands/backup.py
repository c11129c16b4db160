from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from grading import backups
from grading.management.arguments import PlainCommand
from translations import _


class Command(PlainCommand):
    help = "Writes the whole database, uploads included, to one file. The site may be running."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: Any, **options: Any) -> None:
        backups.write(options["file"])
        self.stdout.write(str(_("The backup is in {file}.", file=str(options["file"]))))
