"""The issuing pages, used as a browser uses them: a form is sent back with what it showed, and some changes."""

import io
from html.parser import HTMLParser

import openpyxl
from django.urls import reverse

from grading.givens import read_givens


class _Fields(HTMLParser):
    def __init__(self):
        super().__init__()
        self.values, self.select = {}, None

    def handle_starttag(self, tag, pairs):
        attributes = dict(pairs)
        name, kind = attributes.get("name"), attributes.get("type")
        if tag == "select":
            self.select = name
        elif tag == "option" and "selected" in attributes:
            self.values[self.select] = attributes["value"]
        elif tag == "input" and kind == "checkbox":
            self.values.setdefault(name, []).extend([attributes["value"]] * ("checked" in attributes))
        elif tag == "input" and (kind != "radio" or "checked" in attributes):
            self.values[name] = attributes.get("value", "")


def fields(page):
    parser = _Fields()
    parser.feed(page.text)
    return parser.values


def submit(page, **changes):
    return page.client.post(page.request["PATH_INFO"], fields(page) | changes, follow=True)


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
