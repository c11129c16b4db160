from argparse import ArgumentParser
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from grading.checking import judge
from grading.drafts import DrawingMarks, findings_picture, mark_drawing, markable
from grading.files import MAX_BYTES, attached
from grading.management.arguments import PlainCommand, add_problem_arguments, chosen_problem
from grading.management.commands.grade import VERDICTS
from grading.reading import read_work
from translations import _
from variants.sheet.notation import show_number


class Command(PlainCommand):
    help = "Marks a student's DXF drawing against one variant."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_problem_arguments(parser)
        parser.add_argument("file", type=Path, metavar="FILE")
        parser.add_argument("--drawing", metavar="NAME", help="as `draw` names it; default: the first that is marked")
        parser.add_argument("--workbook", type=Path, metavar="FILE", help="the student's own sheet, for carrying")
        parser.add_argument("--picture", type=Path, metavar="FILE", help="write an SVG with the findings circled")
        parser.add_argument("--json", action="store_true")

    def handle(self, *args: Any, **options: Any) -> None:
        problem, entered = chosen_problem(options), {}
        if options["workbook"]:
            work = read_work(_read(options["workbook"], MAX_BYTES), problem)
            entered = {key: mark.entered for key, mark in judge(problem.sheet, work.entries).marks.items()}
        data = _read(options["file"], attached.MAX_BYTES)
        marks = mark_drawing(data, problem, options["drawing"] or next(iter(markable(problem)), ""), entered=entered)
        if options["picture"]:
            options["picture"].write_bytes(findings_picture(data, marks))
        if options["json"]:
            self.write_json(_as_json(marks))
        else:
            self.stdout.write("\n".join(_for_people(options["file"], marks)))


def _read(path: Path, most: int) -> bytes:
    with path.open("rb") as file:
        return file.read(most + 1)


def _as_json(marks: DrawingMarks) -> dict[str, Any]:
    checks = [
        {"kind": c.kind, "name": str(c.name), "verdict": c.verdict.value, "message": str(c.message), "place": c.place}
        for c in marks.checks
    ]
    return {"score": marks.score, "checks": checks, "left_to_teacher": list(map(str, marks.left_to_teacher))}


def _for_people(path: Path, marks: DrawingMarks) -> Iterator[str]:
    counts = Counter(check.verdict for check in marks.checks)
    tally = ", ".join(f"{word}: {counts[verdict]}" for verdict, word in VERDICTS.items() if counts[verdict])
    yield f"{path}: {_('Checked: {score} out of 100', score=show_number(marks.score))} ({tally})"
    yield from (f"{number:3}. {check.title}. {check.message}" for number, check in enumerate(marks.findings, start=1))
    yield str(_("The program does not judge:"))
    yield from (f"  {text}" for text in marks.left_to_teacher)
