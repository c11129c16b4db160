"""Issuing, and the tables of variants that teachers upload for it."""

import io

import openpyxl
from django.urls import reverse

from grading.givens import read_givens


def terms_page(client, group, slug="site-survey", **query):
    return client.get(reverse("issue-terms", args=[group.pk, slug]), query)


def numbers(issued):
    return [work.variant and work.variant.number for work in issued.coursework.order_by("student__place")]


def retyped(workbook, assignment, key, change):
    """The workbook of givens with one cell of its last variant changed, and that cell's address."""
    address = read_givens(workbook, assignment).variants[-1].addresses[key]
    book, file = openpyxl.load_workbook(io.BytesIO(workbook)), io.BytesIO()
    title, _, place = address.rpartition("!")
    book[title][place] = change(book[title][place].value)
    book.save(file)
    return file.getvalue(), address


def a_degree_more(angle):
    degrees, rest = angle.split("°")
    return f"{int(degrees) + 1}°{rest}"
