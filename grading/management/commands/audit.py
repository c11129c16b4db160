from argparse import ArgumentParser
from typing import Any

from grading.management import arguments
from translations import _
from variants import catalogue, problems
from variants.audit import Audit, audit, audit_manual, correction


class Command(arguments.PlainCommand):
    help = "Lists the limits that variants break and the misprints mended in them (default: all)."

    def add_arguments(self, parser: ArgumentParser) -> None:
        arguments.add_problem_arguments(parser)
        parser.add_argument("--no-errata", action="store_true", help="take the data as printed")
        parser.add_argument("--json", action="store_true")

    def handle(self, *args: Any, **options: Any) -> None:
        mended = not options["no_errata"]
        if arguments.names_a_problem(options):
            options["surname"] = options["surname"] or problems.EXAMPLE_NAME.surname
            options["given_name"] = options["given_name"] or problems.EXAMPLE_NAME.given_name
            audits = [audit(arguments.chosen_problem(options, mended=mended))]
        else:
            audits = audit_manual(catalogue.get(options["assignment"]), mended=mended)
        if options["json"]:
            self.write_json({"variants": [_as_json(found) for found in audits]})
            return
        for found in audits:
            for text in found.warnings + found.corrections:
                self.stdout.write(f"{found.problem.label}. {text}")
        summary = _(
            "Variants checked: {checked}. With warnings: {warned}.",
            checked=len(audits),
            warned=sum(bool(found.broken) for found in audits),
        )
        self.stdout.write(str(summary))


def _as_json(found: Audit) -> dict[str, Any]:
    problem = found.problem
    broken = [
        {
            "cell": breach.cell.id,
            "value": breach.value,
            "limit": breach.bound,
            "marginal": breach.marginal,
            "message": str(breach.text),
        }
        for breach in found.broken
    ]
    corrected = [
        {
            "cell": erratum.cell,
            "printed": erratum.printed,
            "corrected": erratum.corrected,
            "message": str(correction(problem, erratum)),
        }
        for erratum in problem.errata
    ]
    variant = problem.seed if problem.number is None else problem.number
    return {"variant": variant, "broken": broken, "corrected": corrected}
