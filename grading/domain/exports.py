"""The gradebook as a workbook for people, and as the CSV that Moodle's grade import reads."""

import csv
import io
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from django.utils.translation import gettext as _
from openpyxl import Workbook
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from grading.domain.gradebook import Line, Page
from grading.models import Coursework, Student
from variants.workbook.pen import GIVEN, HEADING, LABEL, TEXT_FORMAT, TITLE, Pen, line_count

# A field of `Student`, and what Moodle calls it.
MOODLE_KEYS = {"email": "email", "moodle_username": "username", "moodle_id": "idnumber"}

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_WORDS = replace(LABEL, across="left")
_FILLS: dict[str, str] = {Coursework.Status.PASSED: "E8F5EC", Coursework.Status.TO_FIX: "FDF3D9"}
_STUDENT_WIDTHS, _WORK_WIDTHS = (5, 38, 14, 10), (8, 27, 9)


def workbook(pages: Sequence[Page]) -> bytes:
    """A sheet for each group."""
    book = Workbook()
    for page in pages:
        name = re.sub(r"[\x00-\x1f\\/?*:\[\]']", "-", page.group.name)[:28]  # what a sheet's name may be
        _sheet(book.create_sheet(name), page)
    if pages:
        book.remove(book.worksheets[0])
    book.save(file := io.BytesIO())
    return file.getvalue()


def _sheet(sheet: Worksheet, page: Page) -> None:
    pen = Pen(sheet)
    pen.put(1, 1, f"{page.group.course}: {page.group}", TITLE)
    headings = ["№", _("Student"), _("Record book"), _("Passed")]
    headings += [_("Score"), _("Status"), _("Attempts")] * len(page.issued)
    widths = _STUDENT_WIDTHS + _WORK_WIDTHS * len(page.issued)
    for column, (heading, width) in enumerate(zip(headings, widths, strict=True), 1):
        pen.put(3, column, heading, HEADING)
        sheet.column_dimensions[get_column_letter(column)].width = width
    starts = range(len(_STUDENT_WIDTHS) + 1, len(widths), len(_WORK_WIDTHS))
    for column, issued in zip(starts, page.issued, strict=True):
        pen.put(2, column, str(issued), HEADING)
        pen.merge(2, column, column + len(_WORK_WIDTHS) - 1)
    pen.fit(2, max((line_count(str(issued), sum(_WORK_WIDTHS)) for issued in page.issued), default=1))

    for row, line in enumerate(page.lines, 4):
        student = line.student
        pen.put(row, 1, student.place, LABEL)
        left = _("Has left")
        pen.put(row, 2, str(student) if student.active else f"{student} ({left})", _WORDS, TEXT_FORMAT)
        pen.put(row, 3, student.record_book, _WORDS, TEXT_FORMAT)
        pen.put(row, 4, line.passed, LABEL)
        for column, work in zip(starts, line.works, strict=True):
            if work:
                status = work.get_status_display() + (", " + _("Late").lower() if work.late else "")
                pen.put(row, column, work.score, replace(GIVEN, fill=_FILLS.get(work.status)))
                pen.put(row, column + 1, status, replace(_WORDS, size=8))
                pen.put(row, column + 2, work.attempts_used, LABEL)
    sheet.freeze_panes = "C4"
    pen.print_on_a4(landscape=True)


def for_moodle(pages: Sequence[Page], field: str) -> tuple[list[Student], list[Student]]:
    """The students whom `field` identifies, and the rest: one unknown user aborts Moodle's whole import."""
    students = [line.student for page in pages for line in page.lines if line.student.active]
    uses = Counter(getattr(student, field).casefold() for student in students)
    known: list[Student] = []
    apart: list[Student] = []
    for student in students:
        key = getattr(student, field)
        (known if key and uses[key.casefold()] == 1 and not key.startswith(_FORMULA_STARTS) else apart).append(student)
    return known, apart


def withheld(pages: Sequence[Page]) -> list[Coursework]:
    """The work whose score is left out of Moodle's file."""
    works = (work for page in pages for line in page.lines if line.student.active for work in line.works)
    return [work for work in works if work and _looks_passed(work)]


def moodle_csv(pages: Sequence[Page], field: str) -> bytes:
    """Groups share the column of an assignment with the same title. Blank is no grade."""
    known = set(for_moodle(pages, field)[0])
    titles = [_titles(page) for page in pages]
    columns = list(dict.fromkeys(title for own in titles for title in own))
    writer = csv.writer(text := io.StringIO())
    writer.writerow([MOODLE_KEYS[field], *map(_as_text, [_("Student"), _("Group"), *columns])])
    for page, own in zip(pages, titles, strict=True):
        for line in page.lines:
            if line.student in known:
                scores = dict(zip(own, _scores(line), strict=True))
                who = [getattr(line.student, field), _as_text(str(line.student)), _as_text(page.group.name)]
                writer.writerow([*who, *(scores.get(title, "") for title in columns)])
    return text.getvalue().encode("utf-8-sig")  # Moodle strips the mark, and Excel needs it


def _titles(page: Page) -> list[str]:
    titles = [str(issued) for issued in page.issued]
    return [f"{t} ({titles[:n].count(t) + 1})" if t in titles[:n] else t for n, t in enumerate(titles)]


def _scores(line: Line) -> list[str]:
    return [
        "" if not work or work.score is None or _looks_passed(work) else f"{work.score:.10g}" for work in line.works
    ]


def _looks_passed(work: Coursework) -> bool:
    """It has not passed, but Moodle takes only a number, and would pass this one."""
    return work.status == Coursework.Status.TO_FIX and (work.score or 0) >= work.issued.pass_mark


def _as_text(text: str) -> str:
    return f"'{text}" if text.startswith(_FORMULA_STARTS) else text
