import re
from argparse import ArgumentParser, ArgumentTypeError
from dataclasses import asdict
from pathlib import Path
from typing import Any

from openpyxl.utils import column_index_from_string

from grading.files import MAX_BYTES
from grading.management.arguments import PlainCommand
from grading.management.printing import aligned
from grading.roster import FIELDS, read_roster
from translations import _


class Command(PlainCommand):
    help = "Shows how a list of students is read, with its problems. Nothing is saved."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help="xlsx, xls, ods, CSV or a plain list")
        parser.add_argument("--preview", action="store_true", required=True, help="import on the course's page")
        about = f"what a column holds, such as C=record_book: {', '.join(FIELDS)}"
        parser.add_argument("--column", type=_column, action="append", default=[], metavar="LETTER=FIELD", help=about)
        parser.add_argument("--json", action="store_true")

    def handle(self, *args: Any, **options: Any) -> None:
        with options["file"].open("rb") as file:
            roster = read_roster(file.read(MAX_BYTES + 1), dict(options["column"]))
        problems = [str(problem.text) for problem in roster.problems]
        skipped = [str(line.text) for line in roster.skipped]
        if options["json"]:
            students = [asdict(student) for student in roster.students]
            columns = {column.letter: column.field for column in roster.columns}
            self.write_json({"students": students, "problems": problems, "skipped": skipped, "columns": columns})
            return
        headings = [_("Surname"), _("Given name"), _("Patronymic"), _("Record book"), _("Email"), _("Group")]
        rows = [[s.surname, s.given_name, s.patronymic, s.record_book, s.email, s.group] for s in roster.students]
        summary = _("Students: {students}. Problems: {problems}.", students=len(rows), problems=len(problems))
        table = aligned([[*map(str, headings)], *rows], left=len(headings))
        read_as = "; ".join(f"{column.letter}: {FIELDS[column.field]}" for column in roster.columns)
        passed = [f"{_('Lines passed over')}:", *skipped, ""] if skipped else []
        self.stdout.write("\n".join([table, "", read_as, "", *passed, *problems, str(summary)]))


def _column(typed: str) -> tuple[int, str]:
    letter, _sign, field = typed.partition("=")
    if field not in FIELDS or not re.fullmatch("[A-Za-z]{1,2}", letter):
        raise ArgumentTypeError(f"write a column's Latin letter, = and one of: {', '.join(FIELDS)}")
    return column_index_from_string(letter), field
