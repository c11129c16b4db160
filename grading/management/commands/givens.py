from argparse import ArgumentParser
from dataclasses import replace
from pathlib import Path
from typing import Any

from grading.givens import build_givens_workbook, pattern
from grading.management import arguments
from variants import catalogue


class Command(arguments.PlainCommand):
    help = "Writes the workbook in which a teacher gives variants, with one filled in as the pattern."

    def add_arguments(self, parser: ArgumentParser) -> None:
        arguments.add_problem_arguments(parser)
        parser.add_argument("-o", "--output", type=Path, required=True, metavar="FILE", help="an .xlsx file")

    def handle(self, *args: Any, **options: Any) -> None:
        if options["givens"]:
            problems = [variant.problem for variant in arguments.own_variants(options)]
        elif arguments.names_a_problem(options):
            problems = [arguments.chosen_problem(options)]
        else:
            problems = [arguments.as_asked(pattern(catalogue.get(options["assignment"])), options)]
        # The givens of extra tables are drawn from the variant, and a teacher does not give them.
        problems = [replace(problem, extras=False) for problem in problems]
        options["output"].write_bytes(build_givens_workbook(problems))
