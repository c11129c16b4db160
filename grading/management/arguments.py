"""What the commands that need no database share: naming a variant, a language, and errors."""

import json
import sys
from argparse import ArgumentParser
from dataclasses import replace
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError

from grading.files import MAX_BYTES
from grading.givens import OwnVariant, read_givens
from translations import LANGUAGES, UserError, _, speaking
from variants import catalogue, problems
from variants.assignment import Name
from variants.audit import Audit
from variants.problems import Problem


class PlainCommand(BaseCommand):
    """Speaks `--lang`, and reports bad input as a message instead of a traceback."""

    requires_system_checks = []

    def create_parser(self, prog_name: str, subcommand: str, **kwargs: Any) -> Any:
        parser = super().create_parser(prog_name, subcommand, **kwargs)
        parser.add_argument("--lang", choices=LANGUAGES, default=settings.LANGUAGE_CODE)
        return parser

    def execute(self, *args: Any, **options: Any) -> Any:
        with speaking(options["lang"]):
            try:
                return super().execute(*args, **options)
            except UserError as error:
                raise CommandError(str(error.text)) from error
            except OSError as error:
                if error.filename is None:
                    raise
                text = _("{file} cannot be opened: {why}.", file=error.filename, why=str(error.strerror))
                raise CommandError(str(text)) from error

    def write_json(self, data: Any) -> None:
        self.stdout.write(json.dumps(data, ensure_ascii=False, indent=1))


def add_problem_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("assignment", help="its name, as `assignments` lists it")
    parser.add_argument("--variant", type=int, metavar="N", help="a published variant, or one in the file of --givens")
    parser.add_argument("--surname", default="", help="where the variant depends on the name")
    parser.add_argument("--given-name", default="")
    source = parser.add_mutually_exclusive_group()
    source.add_argument("--example", action="store_true", help="the manual's worked example")
    source.add_argument("--seed", metavar="S", help="a simulated variant")
    source.add_argument("--givens", type=Path, metavar="FILE", help="a givens workbook, or JSON")
    parser.add_argument("--shift", type=int, metavar="N", help="move the givens' starting data for student N")
    parser.add_argument("--extras", action="store_true", help="with the assignment's extra tables")


def names_a_problem(options: dict[str, Any]) -> bool:
    return options["example"] or any(options[k] is not None for k in ("variant", "seed", "givens"))


def own_variants(options: dict[str, Any]) -> list[OwnVariant]:
    """Those in the file of `--givens`: all of them, or the one that `--variant` names."""
    assignment, number = catalogue.get(options["assignment"]), options["variant"]
    with options["givens"].open("rb") as file:
        found = read_givens(file.read(MAX_BYTES + 1), assignment)
    if found.faults:
        faults = "".join(f"\n{fault.message}" for fault in found.faults)
        raise UserError(_("The givens in {file} cannot be used:{faults}", file=str(options["givens"]), faults=faults))
    chosen = [variant for variant in found.variants if number in (None, variant.problem.number)]
    if not chosen:
        numbers = ", ".join(str(variant.problem.number) for variant in found.variants)
        raise UserError(_("The file has no variant {number}. It has: {numbers}.", number=number, numbers=numbers))
    chosen = [replace(variant, problem=as_asked(variant.problem, options)) for variant in chosen]
    student = options["shift"]
    if student is None:
        return chosen
    if assignment.shift is None or len(chosen) > 1:
        raise UserError(_("--shift needs one variant of a general assignment, from --givens FILE."))
    givens = assignment.shift(chosen[0].problem.givens, student)
    return [OwnVariant(replace(chosen[0].problem, givens=givens, number=student), chosen[0].addresses)]


def as_asked(problem: Problem, options: dict[str, Any]) -> Problem:
    return problem.with_extras if options.get("extras") else problem


def chosen_problem(options: dict[str, Any], *, mended: bool = True) -> Problem:
    return as_asked(_named_problem(options, mended), options)


def _named_problem(options: dict[str, Any], mended: bool) -> Problem:
    assignment = catalogue.get(options["assignment"])
    number = options["variant"]
    drawn_or_example = options["example"] or options["seed"] is not None
    if not names_a_problem(options) or (drawn_or_example and number is not None):
        raise UserError(_("Name one variant: --variant N, --example, --seed S or --givens FILE."))
    if options["shift"] is not None and not options["givens"]:
        raise UserError(_("--shift needs one variant of a general assignment, from --givens FILE."))
    if options["example"]:
        return problems.example(assignment, mended=mended)
    if options["seed"] is not None:
        return problems.simulated(assignment, options["seed"])
    if options["givens"]:
        first, *others = own_variants(options)
        if others:
            raise UserError(_("The file holds several variants. Choose one with --variant N."))
        for finding in Audit(first.problem, []).roundings:
            print(finding.text, file=sys.stderr)
        return first.problem
    name = Name(options["surname"], options["given_name"])
    return problems.published(assignment, number, name, mended=mended)
