"""The manuals' own worked examples, typed as printed with their slips, and graded as a student's work."""

import csv
import io
import json
from pathlib import Path

import pytest

from grading.checking import Verdict, judge
from grading.reading import read_work
from grading.values import read_value
from tests.samples import example
from tests.students import ids_marked

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.json"))


def graded(problem, typed):
    text = io.StringIO()
    csv.writer(text).writerows(typed.items())
    return judge(problem.sheet, read_work(text.getvalue().encode(), problem).entries)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_the_misprints_are_wrong_and_every_other_printed_value_is_right_or_carried(path):
    printed = json.loads(path.read_text(encoding="utf-8"))
    judgement = graded(example(path.stem), printed["printed"])

    assert set(ids_marked(judgement, Verdict.WRONG)) == set(printed["misprints"])
    assert set(printed["carried"]) <= set(ids_marked(judgement, Verdict.CARRIED))
    assert set(ids_marked(judgement, Verdict.RIGHT, Verdict.CARRIED, Verdict.WRONG)) >= set(printed["printed"])
    if not printed["carried"]:
        assert ids_marked(judgement, Verdict.CARRIED) == []


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_the_reference_has_the_values_that_the_misprints_should_have_had(path):
    sheet = example(path.stem).sheet
    for cell_id, text in json.loads(path.read_text(encoding="utf-8"))["misprints"].items():
        cell = sheet[cell_id]
        right = read_value(text, cell.quantity).readings[0].value
        assert cell.value == pytest.approx(right, abs=cell.quantity.resolution * 1.001), cell_id
