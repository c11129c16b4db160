"""Where each student of a group first went wrong, and which named slips the group makes."""

from collections import Counter
from dataclasses import dataclass

from grading.checking import Verdict
from grading.models import IssuedAssignment, Report, Submission
from translations import Text
from variants.sheet import Sheet


@dataclass(frozen=True)
class FirstSlip:
    cell_id: str
    submission: Submission


@dataclass(frozen=True)
class Survey:
    checked: int  # students with a report
    first: list[FirstSlip]  # at most one for each
    named: list[tuple[Text, int]]  # by the number of students, the commonest first
    sheets: list[Sheet]  # as few as hold the cells of `first`: variants may differ in rows


def survey(issued: IssuedAssignment) -> Survey:
    """Every attempt is read, since a slip that was mended still shows what to teach. A student counts once."""
    reports = Report.objects.filter(
        current=True, submission__coursework__issued=issued, submission__coursework__student__active=True
    )
    reports = reports.select_related("submission__coursework__student").order_by("submission__received_at", "pk")
    first: dict[int, FirstSlip] = {}
    named: dict[int, set[Text]] = {}
    for report in reports.defer("reader_notes", "reader_warnings").iterator(chunk_size=20):
        work_id = report.submission.coursework_id
        wrong = {key: mark for key, mark in report.marks.items() if mark["verdict"] == Verdict.WRONG}
        named.setdefault(work_id, set()).update(Text.from_json(m["slip"]) for m in wrong.values() if "slip" in m)
        if wrong:
            first.setdefault(work_id, FirstSlip(next(iter(wrong)), report.submission))

    sheets: list[Sheet] = []
    for slip in first.values():
        if not any(slip.cell_id in sheet.cells for sheet in sheets):
            sheets.append(slip.submission.problem.sheet)
    counts = Counter(name for names in named.values() for name in names)
    commonest = sorted(counts.items(), key=lambda item: (-item[1], str(item[0])))
    return Survey(len(named), list(first.values()), commonest, sheets)
