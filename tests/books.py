"""Workbooks as students leave them: filled in, rearranged, or written from scratch."""

import csv
from functools import cache
from io import BytesIO, StringIO

import pytest
from openpyxl import Workbook, load_workbook

from grading.checking import judge
from grading.files import open_book
from grading.reading import read_work
from translations import speaking
from variants import catalogue
from variants.workbook import build_workbook


@cache
def issued(problem, language="ru", **options):
    with speaking(language):
        return build_workbook(problem, **options)


def filled(problem, values, blank=None, **options):
    """The issued workbook, or `blank`, with `values` typed into the cells that have these ids."""
    blank = blank or issued(problem, **options)
    entries = read_work(blank, problem).entries
    book = load_workbook(BytesIO(blank), rich_text=True)
    for cell_id, value in values.items():
        page, _mark, place = entries[cell_id].address.rpartition("!")
        book[page][place] = value
    return saved(book)


def saved(book):
    file = BytesIO()
    book.save(file)
    return file.getvalue()


def rows_of(data, hidden=False):
    """What each sheet shows, by its name, as lists of texts."""
    pages = {}
    for page in open_book(data).pages:
        if hidden or not page.hidden:
            height, width = (max(place[axis] for place in page.cells) for axis in (0, 1))
            rows = pages[page.name] = [[None] * width for _row in range(height)]
            for (row, column), raw in page.cells.items():
                rows[row - 1][column - 1] = raw.text
    return pages


def book_of(*pages):
    book = Workbook()
    for number, rows in enumerate(pages):
        page = book.create_sheet(f"Лист{number + 1}") if number else book.active
        page.title = f"Лист{number + 1}"
        for row in rows:
            page.append(row)
    return saved(book)


def csv_of(rows, separator=";", encoding="utf-8"):
    text = StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue().encode(encoding)


def drawn(text):
    """Rows from a table drawn with bars. `¶` is a line break inside a cell."""
    lines = text.strip("\n").splitlines()
    return [[cell.strip().replace("¶", "\n") or None for cell in line.split("|")] for line in lines]


def graded(data, problem, **options):
    work = read_work(data, problem, **options)
    return work, judge(problem.sheet, work.entries)


def some_assignments(*slugs):
    """For a costly test: these assignments by default, and the others with the slow tests."""
    cases = [pytest.param(slug, marks=() if slug in slugs else pytest.mark.slow) for slug in catalogue.slugs()]
    return pytest.mark.parametrize("slug", cases)


def said(texts):
    return [str(text) for text in texts]
