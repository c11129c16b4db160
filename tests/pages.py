"""Pages as a browser has them: their words, and a form sent back with what it showed and some changes."""

import html
import re
from html.parser import HTMLParser


def text(response):
    assert response.status_code == 200
    return html.unescape(re.sub(r"\s+", " ", re.sub(r"<[^>]+>", "", response.text)))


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
            self.values.setdefault(name, []).extend([attributes.get("value", "on")] * ("checked" in attributes))
        elif tag == "input" and (kind != "radio" or "checked" in attributes):
            self.values[name] = attributes.get("value", "")


def fields(page):
    parser = _Fields()
    parser.feed(page.text)
    return parser.values


def submit(page, **changes):
    return page.client.post(page.request["PATH_INFO"], fields(page) | changes, follow=True)
