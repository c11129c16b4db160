import logging
import math
from argparse import ArgumentParser
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import Any

from django.core.management.base import CommandError

from grading.checking import Judgement, Mark, Policy, Verdict, judge
from grading.checking.passing import unmet_results, why_not_passed
from grading.files import MAX_BYTES
from grading.management.arguments import PlainCommand, add_problem_arguments, chosen_problem
from grading.management.printing import aligned
from grading.reading import Work, read_work
from translations import Text, UserError, _, in_context
from variants.problems import Problem
from variants.sheet import Sheet
from variants.sheet.notation import show, show_number

VERDICTS = {
    Verdict.RIGHT: in_context("cells", "right"),
    Verdict.CARRIED: in_context("cells", "carried"),
    Verdict.WRONG: in_context("cells", "wrong"),
    Verdict.MISSING: in_context("cells", "missing"),
    Verdict.UNREADABLE: in_context("cells", "unreadable"),
}
_CRASHED = _("The program failed on this file. The fault is ours, and the other files are not affected.")

logger = logging.getLogger(__name__)


class Command(PlainCommand):
    help = "Grades workbooks, students' own tables or id,value lists against one variant."

    def create_parser(self, prog_name: str, subcommand: str, **kwargs: Any) -> Any:
        parser = super().create_parser(prog_name, subcommand, **kwargs)
        parser.parse_args = parser.parse_intermixed_args  # options may stand among the files
        return parser

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_problem_arguments(parser)
        parser.add_argument("files", nargs="+", metavar="FILE")
        parser.add_argument("--json", action="store_true")
        parser.add_argument("--results-only", action="store_true", help="ask for the results alone")

    def handle(self, *args: Any, **options: Any) -> None:
        problem = chosen_problem(options)
        sheet, reports, refused = problem.sheet, [], 0
        asked = {cell.id for cell in sheet.computed if cell.result} if options["results_only"] else None
        for name in options["files"]:
            try:
                work = _read(Path(name), problem, asked)
                judgement = judge(sheet, work.entries, Policy(asked=asked))
                why_not = why_not_passed(sheet, judgement.score, unmet_results(sheet, judgement))
                report = _as_json(name, work, judgement, why_not)
                lines = [] if options["json"] else list(_for_people(name, sheet, work, judgement, why_not))
            except Exception as error:  # one file must not cost the others their reports
                if not isinstance(error, UserError):
                    logger.exception("%s could not be graded", name)
                refused += 1
                reason = str(error.text if isinstance(error, UserError) else _CRASHED)
                report, lines = {"file": name, "error": reason}, [f"{name}: {reason}"]
            reports.append(report)
            if not options["json"]:
                self.stdout.write("\n".join(lines) + "\n\n")
        if options["json"]:
            self.write_json(reports)
        if refused:
            raise CommandError(str(_("Files that could not be graded: {count}.", count=refused)))


def _read(path: Path, problem: Problem, asked: Collection[str] | None) -> Work:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise UserError(_("{file} cannot be opened: {why}.", file=str(path), why=str(error.strerror))) from error
    return read_work(data, problem, asked=asked)


def _as_json(name: str, work: Work, judgement: Judgement, why_not: Text | None) -> dict[str, Any]:
    return {
        "file": name,
        "score": judgement.score,
        "passed": why_not is None,
        "notes": list(map(str, work.notes)),
        "warnings": list(map(str, work.warnings)),
        "cells": {cell_id: _mark_json(mark) for cell_id, mark in judgement.marks.items()},
    }


def _mark_json(mark: Mark) -> dict[str, Any]:
    return {
        "verdict": mark.verdict.value,
        "entered": None if mark.entered == math.inf else mark.entered,
        "expected": mark.expected,
        "address": mark.address,
        "slip": mark.slip and str(mark.slip),
        "causes": list(mark.causes),
        "typed": mark.typed,
        "note": mark.note and str(mark.note),
        "forced": mark.forced,
    }


def _for_people(name: str, sheet: Sheet, work: Work, judgement: Judgement, why_not: Text | None) -> Iterator[str]:
    counts, spoiled = judgement.counts, judgement.spoiled
    tally = ", ".join(f"{word}: {counts[verdict]}" for verdict, word in VERDICTS.items() if counts[verdict])
    yield f"{name}: {_('Checked: {score} out of 100', score=show_number(judgement.score))} ({tally})"
    yield f"  {why_not or _('Passed')}"
    yield from (f"  {note}" for note in work.notes)
    yield from (f"! {warning}" for warning in work.warnings)
    rows = [
        [
            mark.address or "",
            sheet[cell_id].name,
            " ".join(mark.typed.split()),
            show(mark.expected, sheet[cell_id].quantity),
            str(spoiled[cell_id] or ""),
            str(mark.slip or mark.note or ""),
        ]
        for cell_id, mark in judgement.marks.items()
        if mark.verdict in (Verdict.WRONG, Verdict.UNREADABLE)
    ]
    if rows:
        headings = [_("Address"), _("Cell"), _("Entered"), _("Expected"), _("Cells spoiled"), _("Slip")]
        yield aligned([list(map(str, headings)), *rows], left=len(headings))
