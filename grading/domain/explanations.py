"""The rule of passing and an attempt's standing, in words of the current language. None holds an expected value."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from grading.checking import Verdict
from grading.checking.passing import why_not_passed
from grading.domain import results
from grading.models import Coursework, IssuedAssignment, Report
from translations import Text, _
from variants.briefs import Brief
from variants.sheet import Sheet
from variants.sheet.notation import show_number


@dataclass(frozen=True)
class Standing:
    passed: bool
    verdict: Text | None  # None for a report that has been replaced
    scoring: list[Text]


def rule(issued: IssuedAssignment, sheet: Sheet) -> Text:
    of_sheet = _rule_of_sheet(issued, sheet)
    if required := issued.required_drawings:
        return _(
            "{rule} Your teacher must also accept these drawings: {drawings}.",
            rule=of_sheet,
            drawings=_titles(required),
        )
    return of_sheet


def _titles(drawings: Iterable[Brief]) -> str:
    return "; ".join(str(brief.title) for brief in drawings)


def _rule_of_sheet(issued: IssuedAssignment, sheet: Sheet) -> Text:
    asked = issued.asked_cells(sheet)
    labels = [str(cell.label) for cell in sheet.computed if cell.result and (asked is None or cell.id in asked)]
    if not (issued.needs_results and labels):
        return _("To pass, score at least {mark} out of 100.", mark=issued.pass_mark)
    return _(
        "To pass, score at least {mark} out of 100 and get every result right: {results}. "
        "A result that is blank, or computed from a wrong value, is not right.",
        mark=issued.pass_mark,
        results="; ".join(dict.fromkeys(labels)),
    )


def standing(work: Coursework, report: Report, sheet: Sheet) -> Standing:
    passed, verdict = _verdict(work, report, sheet)
    return Standing(passed, verdict if report.current else None, list(_scoring(work, report)))


def _verdict(work: Coursework, report: Report, sheet: Sheet) -> tuple[bool, Text]:
    """It never contradicts the stored status, which may come from the teacher or from another attempt."""
    mark, passed = work.issued.pass_mark, work.status == Coursework.Status.PASSED
    if work.score_override is not None:
        score = show_number(work.score_override)
        if passed:
            return True, _("Passed: the teacher has set a score of {score}.", score=score)
        message = _(
            "Not passed: the teacher has set a score of {score}, below the pass mark of {mark}.", score=score, mark=mark
        )
        return False, message
    why_not = why_not_passed(sheet, results.with_drawing(work, report), results.in_the_way(work, report), mark)
    if waiting := results.unaccepted(work):
        drawings = _titles(waiting)
        if why_not is None:
            message = _(
                "Not passed yet: the calculations are enough, but these drawings are not accepted: {drawings}.",
                drawings=drawings,
            )
            return False, message
        return False, _("{why} These drawings are not accepted either: {drawings}.", why=why_not, drawings=drawings)
    if why_not is None:
        return True, _("This attempt passes.")
    return False, _("The work has passed by another attempt, so this one does not count.") if passed else why_not


def _scoring(work: Coursework, report: Report) -> Iterator[Text]:
    issued, counts, cells = work.issued, report.judgement.counts, len(report.marks)
    right, carried, score = counts[Verdict.RIGHT], counts[Verdict.CARRIED], show_number(report.score)
    credit = report.terms.get("carried_credit", issued.carried_credit)
    # Told from the stored score, which the release that judged it made by its own rule.
    as_junk = cells > 0 and report.score < (100 * right + carried * credit) / cells - 0.01
    if carried and not as_junk:
        yield _(
            "Score: {right} right + {carried} carried × {credit}% of {cells} cells, which makes {score}.",
            right=right, carried=carried, credit=credit, cells=cells, score=score,
        )  # fmt: skip
    else:
        yield _("Score: {right} right of {cells} cells, which makes {score}.", right=right, cells=cells, score=score)
    if as_junk:
        yield _(
            "More than a tenth of the cells are wrong, so the carried ones ({carried}) earn nothing.", carried=carried
        )
    earned = results.earned(work, report)
    if earned != report.score:
        yield _("Less {penalty}% for lateness: {score}.", penalty=issued.late_penalty, score=show_number(earned))
    if weight := issued.drawing_weight:
        yield _(
            "With the drawing: {sheet} × {rest}% + {drawing} × {weight}% = {score}.",
            sheet=show_number(earned), rest=100 - weight, drawing=show_number(work.mark_for_drawings or 0),
            weight=weight, score=show_number(results.with_drawing(work, report)),
        )  # fmt: skip
