from argparse import ArgumentParser
from dataclasses import asdict
from pathlib import Path
from typing import Any

from grading.files import MAX_BYTES
from grading.management.arguments import PlainCommand
from grading.management.printing import aligned
from grading.roster import read_roster
from translations import _


class Command(PlainCommand):
    help = "Shows how a list of students is read, with its problems. Nothing is saved."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help="xlsx, xls, ods, CSV or a plain list")
        parser.add_argument("--preview", action="store_true", required=True, help="import on the course's page")
        parser.add_argument("--json", action="store_true")

    def handle(self, *args: Any, **options: Any) -> None:
        with options["file"].open("rb") as file:
            roster = read_roster(file.read(MAX_BYTES + 1))
        problems = [str(problem.text) for problem in roster.problems]
        if options["json"]:
            self.write_json({"students": [asdict(student) for student in roster.students], "problems": problems})
            return
        headings = [_("Surname"), _("Given name"), _("Patronymic"), _("Record book"), _("Email"), _("Group")]
        rows = [[s.surname, s.given_name, s.patronymic, s.record_book, s.email, s.group] for s in roster.students]
        summary = _("Students: {students}. Problems: {problems}.", students=len(rows), problems=len(problems))
        table = aligned([[*map(str, headings)], *rows], left=len(headings))
        self.stdout.write("\n".join([table, "", *problems, str(summary)]))
