from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from grading.management.arguments import PlainCommand, add_problem_arguments, chosen_problem
from variants.drawing import field_sketch_png, scheme_png
from variants.workbook import build_workbook


class Command(PlainCommand):
    help = "Writes a variant's workbook: the blank form, or the answer key."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_problem_arguments(parser)
        parser.add_argument("-o", "--output", type=Path, required=True, metavar="FILE", help="an .xlsx file")
        parser.add_argument("--solved", action="store_true", help="fill in the reference solution")

    def handle(self, *args: Any, **options: Any) -> None:
        problem = chosen_problem(options)
        student = f"{options['surname']} {options['given_name']}".strip()
        scheme, sketch = scheme_png(problem), field_sketch_png(problem)
        book = build_workbook(problem, student=student, solved=options["solved"], scheme=scheme, field_sketch=sketch)
        options["output"].write_bytes(book)
