"""The workbooks of one student's work, in the current language."""

from typing import Any

from grading.domain import drawing_tasks, drawings
from grading.models import Coursework, Report
from grading.reading import marked_workbook
from variants.problems import Problem
from variants.workbook import build_workbook
from variants.workbook.cover import Point, Section


def workbook(work: Coursework, problem: Problem, **options: Any) -> bytes:
    """The blank form. The `options` are those of `build_workbook`, such as `solved`."""
    return build_workbook(problem, asked=work.issued.asked_cells(problem.sheet), **_whose(work), **options)


def with_scheme(work: Coursework) -> bytes:
    """The blank form as a student gets it, with the task's figures and what to draw."""
    assert work.variant
    figures = {"scheme": drawings.scheme(work), "field_sketch": drawings.field_sketch(work)}
    pictures = {name: drawings.file(work, figure, "png", of="task") for name, figure in figures.items() if figure}
    to_draw = [Section(title, [Point(*each) for each in points]) for title, points in drawing_tasks.sections(work)]
    return workbook(work, work.problem, closing=to_draw, **pictures)


def marked(report: Report, *, reveal: bool) -> bytes:
    submission, judgement = report.submission, report.judgement
    whose = _whose(submission.coursework)
    return marked_workbook(submission.problem, judgement, asked=judgement.marks, reveal=reveal, **whose)


def _whose(work: Coursework) -> dict[str, Any]:
    return {"student": str(work.student), "group": work.student.group.name, "token": work.token}
