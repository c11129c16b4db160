"""What `grade` concludes about a whole file."""

import json
from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from grading.checking import judge
from tests.factories import SLIPPED, as_csv, solution
from variants import catalogue, problems

SHEET = problems.example(catalogue.get("site-survey")).sheet
RESULTS = {cell.id: cell.value for cell in SHEET.computed if cell.result}


@pytest.fixture
def grade(tmp_path):
    def run(*works, options=("--json",), out=None):
        out, paths = out or StringIO(), [tmp_path / f"{number}.csv" for number in range(len(works))]
        for path, values in zip(paths, works, strict=True):
            path.write_bytes(as_csv(values))
        call_command("grade", "site-survey", "--example", "--lang=en", *map(str, paths), *options, stdout=out)
        return json.loads(out.getvalue()) if "--json" in options else out.getvalue()

    return run


def test_work_passes_by_its_score_and_its_results(grade):
    lacking = {key: value for key, value in solution(SHEET).items() if key != list(RESULTS)[-1]}
    found = [(report["score"] >= 90, report["passed"]) for report in grade(solution(SHEET), lacking, RESULTS)]
    assert found == [(True, True), (True, False), (False, False)]


def test_results_only_asks_for_nothing_else(grade):
    [report] = grade(RESULTS, options=("--json", "--results-only"))
    assert (report["score"], report["passed"], set(report["cells"])) == (100, True, set(RESULTS))


def test_people_are_told_whether_it_passed_and_why_not(grade):
    right, slipped = grade(solution(SHEET), solution(SHEET, [SLIPPED]), options=()).split("1.csv")
    assert "\n  Passed\n" in right
    assert f"{SHEET['open.x.6'].label} (cells: " in slipped.partition("these results are not right yet: ")[2]


def test_a_crash_on_one_file_costs_the_others_nothing(grade, monkeypatch):
    def crashing(sheet, entries, policy):
        return judge(sheet, entries, policy) if SLIPPED in entries and len(entries) > 1 else 1 / 0

    monkeypatch.setattr("grading.management.commands.grade.judge", crashing)
    with pytest.raises(CommandError, match="could not be graded: 1"):
        grade({SLIPPED: 1}, solution(SHEET), out=(out := StringIO()))
    crashed, right = json.loads(out.getvalue())
    assert ("The fault is ours" in crashed["error"], right["passed"]) == (True, True)
