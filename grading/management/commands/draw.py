from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from grading import drafts
from grading.management.arguments import PlainCommand, add_problem_arguments, chosen_problem
from translations import _
from variants import drawing

FORMATS = ("svg", "pdf", "dxf")


class Command(PlainCommand):
    help = "Writes a variant's reference drawings, and the scheme and field sketch of its task."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_problem_arguments(parser)
        parser.add_argument("-o", "--output", type=Path, required=True, metavar="FOLDER")
        parser.add_argument("--format", choices=drawing.MEDIA_TYPES, help=f"default: {', '.join(FORMATS)}")
        parser.add_argument("--templates", action="store_true", help="also the student's blank DXF of each drawing")

    def handle(self, *args: Any, **options: Any) -> None:
        problem = chosen_problem(options)
        stamp = drawing.stamp(problem, f"{options['surname']} {options['given_name']}")
        references = drawing.reference_drawings(problem)
        options["output"].mkdir(parents=True, exist_ok=True)
        of_task = (drawing.scheme(problem), drawing.field_sketch(problem), drawing.plan_to_measure(problem))
        for described in filter(None, [*references, *of_task]):
            for format in [options["format"]] if options["format"] else FORMATS:
                path = options["output"] / f"{described.key}.{format}"
                path.write_bytes(drawing.render(described, format, stamp))
                self.stdout.write(f"{path}  {described.title}")
        for name in drafts.markable(problem) if options["templates"] else ():
            path = options["output"] / f"{name}-template.dxf"
            path.write_bytes(drafts.template(problem, name))
            self.stdout.write(str(path))
        if not references:
            self.stdout.write(str(_("This assignment has no drawings of its own.")))
