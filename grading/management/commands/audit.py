from argparse import ArgumentParser
from typing import Any

from grading.givens import OwnVariant, Remark
from grading.management import arguments
from translations import _
from variants import catalogue, problems
from variants.audit import Audit, audit, audit_manual, correction
from variants.blunders import Finding


class Command(arguments.PlainCommand):
    help = "Lists the limits that variants break and the misprints mended in them (default: all)."

    def add_arguments(self, parser: ArgumentParser) -> None:
        arguments.add_problem_arguments(parser)
        parser.add_argument("--no-errata", action="store_true", help="take the data as printed")
        parser.add_argument("--json", action="store_true")

    def handle(self, *args: Any, **options: Any) -> None:
        mended = not options["no_errata"]
        own = arguments.own_variants(options) if options["givens"] else []
        if own:
            audits = [audit(variant.problem) for variant in own]
        elif arguments.names_a_problem(options):
            options["surname"] = options["surname"] or problems.EXAMPLE_NAME.surname
            options["given_name"] = options["given_name"] or problems.EXAMPLE_NAME.given_name
            audits = [audit(arguments.chosen_problem(options, mended=mended))]
        else:
            audits = audit_manual(catalogue.get(options["assignment"]), mended=mended)
            if options["extras"]:
                audits = [audit(found.problem.with_extras) for found in audits]
        own = own or [OwnVariant(found.problem) for found in audits]
        if options["json"]:
            self.write_json({"variants": list(map(_as_json, audits, own))})
            return
        for found, variant in zip(audits, own, strict=True):
            warnings = [Remark(finding.text, None, variant.places(finding)).message for finding in found.findings]
            for text in warnings + found.corrections:
                self.stdout.write(f"{found.problem.label}. {text}")
        summary = _(
            "Variants checked: {checked}. With warnings: {warned}.",
            checked=len(audits),
            warned=sum(bool(found.broken or found.roundings) for found in audits),
        )
        self.stdout.write(str(summary))


def _as_json(found: Audit, own: OwnVariant) -> dict[str, Any]:
    def located(finding: Finding) -> dict[str, Any]:
        givens = [cell.id for cell in finding.givens]
        return {"message": str(finding.text), "givens": givens, "addresses": own.places(finding)}

    problem, blunder = found.problem, found.blunder
    broken = [
        {
            "cell": breach.cell.id,
            "value": breach.value,
            "limit": breach.bound,
            "marginal": breach.marginal,
            **located(finding),
        }
        for breach, finding in zip(found.broken, found.findings, strict=False)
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
    return {
        "variant": variant,
        "broken": broken,
        "corrected": corrected,
        "blunder": blunder and located(blunder),
        "rounded": list(map(located, found.roundings)),
    }
