from argparse import ArgumentParser
from typing import Any

from grading.management.arguments import PlainCommand, add_problem_arguments, chosen_problem
from grading.management.printing import solved_tables


class Command(PlainCommand):
    help = "Prints a variant's givens and its reference solution."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_problem_arguments(parser)
        parser.add_argument("--json", action="store_true")

    def handle(self, *args: Any, **options: Any) -> None:
        problem = chosen_problem(options)
        sheet = problem.sheet
        if not options["json"]:
            self.stdout.write(f"{problem.assignment.title}. {problem.label}")
            self.stdout.write("\n".join(solved_tables(sheet)))
            return
        cells = {
            c.id: {"value": c.value, "unit": c.quantity.unit, "resolution": c.quantity.resolution}
            for c in sheet.computed
        }
        drawn = {c.id: c.value for c in sheet.cells.values() if c.given and c.id not in problem.givens}
        extras = {"extra_givens": drawn} if problem.extras else {}
        self.write_json({"givens": dict(problem.givens), **extras, "cells": cells})
