"""Puts a workbook together: the first sheet, the forms and the stamp."""

from collections.abc import Callable, Collection, Mapping, Sequence
from io import BytesIO

from translations import _
from variants.problems import Problem
from variants.sheet import Cell
from variants.sheet.forms import forms
from variants.sheet.statements import of_working
from variants.workbook.contents import Content, blank, printed
from variants.workbook.cover import Section, write_cover
from variants.workbook.outline import outline
from variants.workbook.pages import add_pages
from variants.workbook.pen import new_book
from variants.workbook.stamp import Identity, stamp


def build_workbook(
    problem: Problem,
    *,
    student: str = "",
    group: str = "",
    token: str = "",
    asked: Collection[str] | None = None,
    solved: bool = False,
    scheme: bytes | None = None,
    field_sketch: bytes | None = None,
    answer: Callable[[Cell], Content] | None = None,
    opening: Callable[[Mapping[str, str]], Sequence[Section]] = lambda addresses: (),
    closing: Sequence[Section] = (),
) -> bytes:
    """An xlsx file in the current language: the blank form, or the key if it is `solved`.

    `scheme` and `field_sketch` are PNGs for the first sheet. A marked copy gives its own `answer` for each cell,
    and `opening` sections for the first sheet, which may cite the answers' addresses. `closing` ones follow the task.
    """
    book = new_book()
    book.properties.creator = "Misclosure"
    book.properties.title = str(problem.assignment.title)
    laid_out = forms(problem.sheet, asked, as_plans=True)
    whose = [str(problem.label), student, group, str(_("Answer key")) if solved else ""]
    banner = [str(problem.assignment.title), " · ".join(filter(None, whose))]
    addresses = add_pages(book, laid_out, banner, answer or (printed if solved else blank), solved)
    working = of_working(problem.sheet, asked)
    write_cover(book.worksheets[0], problem, student, group, scheme, opening(addresses), field_sketch, working, closing)
    identity = Identity(problem.assignment.slug, problem.fingerprint, problem.number, token, student, solved=solved)
    stamp(book, identity, [outline(form) for form in laid_out])
    file = BytesIO()
    book.save(file)
    return file.getvalue()
