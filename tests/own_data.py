"""Teachers' own data for tests: as JSON, and as a givens workbook being edited."""

import json
from io import BytesIO

from openpyxl import load_workbook

from grading.givens import read_givens
from variants import catalogue

TRIANGLE = {
    "angles_on": "left",
    "points": ["a", "2", "3"],
    "closed": True,
    "angles": {"a": "60°00′10″", "2": "60°00′40″", "3": "59°59′30″"},
    "lengths": {"a-2": 120.35, "2-3": 120.38, "3-a": 120.41},
    "start": [500, 800],
    "start_azimuth": "72°15′00″",
    "angle_resolution": "1″",
    "resolution": 0.01,
}
HEIGHTS = {
    "points": ["1", "2", "3"],
    "closed": True,
    "start": 150.25,
    "spread": "length",
    "resolution": 0.01,
    "forward": {"1-2": -1.52, "2-3": 2.41, "3-1": -0.83},
    "back": {"1-2": 1.55, "2-3": -2.43, "3-1": 0.81},
    "lengths": {"1-2": 180, "2-3": 240, "3-1": 120},
}
JOURNAL = {
    "points": ["Рп1", "1", "Рп2"],
    "closed": False,
    "start": 100,
    "end": 99.95,
    "back_black": {"Рп1-1": 934, "1-Рп2": 2569},
    "back_red": {"Рп1-1": 5620, "1-Рп2": 7256},
    "fore_black": {"Рп1-1": 2135, "1-Рп2": 1414},
    "fore_red": {"Рп1-1": 6823, "1-Рп2": 6101},
    "intermediate": {"1-Рп2": {"+40": 1510}},
}
SITE = {"side": 20, "rows": ["a", "b"], "heights": [[10.4, 10.1, 9.8], [10.2, 9.9, 9.6]]}


def read_json(slug, data):
    return read_givens(json.dumps(data).encode(), catalogue.get(slug))


def own(slug, data):
    found = read_json(slug, data)
    assert said(found.faults) == []
    return found.variants[0].problem


def said(remarks):
    return [str(remark.message) for remark in remarks]


def edited(data, change):
    """`change` gets the first worksheet."""
    book, file = load_workbook(BytesIO(data)), BytesIO()
    change(book.worksheets[0])
    book.save(file)
    return file.getvalue()


def typed(data, values):
    """`values` are by address, like `Sheet!C7`."""

    def change(page):
        for address, value in values.items():
            name, _mark, cell = address.rpartition("!")
            page.parent[name][cell] = value

    return edited(data, change)
