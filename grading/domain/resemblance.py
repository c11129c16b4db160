"""A group's reports, put before `grading.similarity`."""

from collections import defaultdict
from dataclasses import dataclass

from grading import similarity
from grading.checking import Judgement, Mark, Verdict
from grading.models import Coursework, IssuedAssignment, Report
from grading.presenting.evidence import Evidence, evidence
from grading.similarity import Paper
from variants.models import Variant
from variants.sheet import Sheet


@dataclass(frozen=True)
class Finding:
    work: Coursework
    attempt: int
    rows: list[Evidence]
    others: tuple[Coursework, ...] = ()
    other_attempt: int | None = None


@dataclass(frozen=True)
class Findings:
    students: int  # who have a checked attempt
    fits: list[Finding]
    matches: list[Finding]
    forced: list[Finding]  # in the attempt that counts


def look_over(issued: IssuedAssignment) -> Findings:
    listed = issued.coursework.select_related("student", "variant").defer("variant__solution")
    works = {work.pk: work for work in listed.order_by("student__place")}
    sheets: dict[str, Sheet] = {}

    def sheet_of(variant: Variant) -> Sheet:
        if variant.fingerprint not in sheets:
            sheets[variant.fingerprint] = issued.as_set(variant.problem).sheet
        return sheets[variant.fingerprint]

    holders: dict[str, list[Coursework]] = defaultdict(list)
    for work in works.values():
        if work.variant and work.variant.fingerprint:  # nobody has seen one that is not drawn yet
            sheet_of(work.variant)
            holders[work.variant.fingerprint].append(work)
    variants = dict(sheets)

    reports = Report.objects.filter(submission__coursework__issued=issued, current=True)
    reports = reports.select_related("submission__variant").defer("submission__variant__solution")
    papers, counting = [], []
    for report in reports.order_by("submission__coursework__student__place", "submission__received_at").iterator(50):
        attempt, variant = report.submission, report.submission.variant
        sheet = sheet_of(variant)
        papers.append(Paper(attempt.pk, attempt.coursework_id, variant.fingerprint, sheet, _doubtful(report)))
        if works[attempt.coursework_id].best_report_id == report.pk:
            counting.append(papers[-1])

    def finding(paper: Paper, cells: list[str], other: Sheet | None = None, *whose: Coursework) -> Finding:
        return Finding(works[paper.student], paper.attempt, evidence(paper, cells, other), whose)

    def pair(one: Paper, other: Paper, cells: list[str]) -> Finding:
        rows = evidence(one, cells, other.sheet)
        return Finding(works[one.student], one.attempt, rows, (works[other.student],), other.attempt)

    fits = similarity.fits(papers, variants)
    return Findings(
        students=len({paper.student for paper in papers}),
        fits=[finding(fit.paper, fit.cells, sheets[fit.variant], *holders[fit.variant]) for fit in fits],
        matches=[pair(*match.papers, match.cells) for match in similarity.matches(papers, variants)],
        forced=[finding(paper, cells) for paper, cells in similarity.forced(counting, variants)],
    )


def _doubtful(report: Report) -> Judgement:
    """Without the cells that are plainly right or blank, which are most of a group's."""
    erring = (Verdict.WRONG, Verdict.CARRIED)
    marks = {key: mark for key, mark in report.marks.items() if mark["verdict"] in erring or mark.get("forced")}
    return Judgement({key: Mark.from_json(mark) for key, mark in marks.items()}, report.score)
