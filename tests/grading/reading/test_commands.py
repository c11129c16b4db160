"""The `workbook` and `grade` commands."""

import json
from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from tests.books import rows_of


def run(*arguments, out=None):
    out = out or StringIO()
    call_command(*map(str, arguments), stdout=out)
    return out.getvalue()


@pytest.mark.slow
def test_a_solved_workbook_is_graded_100(tmp_path):
    path = tmp_path / "key.xlsx"
    run("workbook", "site-survey", "--example", "-o", path, "--solved", "--lang", "uk")
    assert "Завдання" in rows_of(path.read_bytes())
    [report] = json.loads(run("grade", "site-survey", "--example", path, "--json"))
    assert (report["file"], report["score"], report["warnings"]) == (str(path), 100, [])
    assert report["cells"]["start.x.84"] == {
        "verdict": "right",
        "entered": 607.5,
        "expected": 607.5,
        "address": "1–2 Вихідні дані!I16",
        "slip": None,
        "causes": [],
        "typed": "607.5",
        "note": None,
        "forced": False,
    }


def test_people_are_told_where_the_slip_is(tmp_path):
    (tmp_path / "a.csv").write_text("open.dx.6-7,49.18")
    text = run("grade", "site-survey", tmp_path / "a.csv", "--example", "--lang", "en")
    assert "wrong: 1" in text
    assert text.split("\n")[-3].split()[:8] == ["B1", "Increment", "of", "x,", "side", "6–7", "49.18", "−49.18"]


def test_every_file_is_reported_before_the_command_fails(tmp_path):
    (tmp_path / "empty.xlsx").touch()
    (tmp_path / "a.csv").write_text("start.x.84,607.5")
    out = StringIO()
    with pytest.raises(CommandError) as failure:
        run(
            "grade",
            "site-survey",
            "--example",
            tmp_path / "empty.xlsx",
            "--json",
            tmp_path / "no",
            tmp_path / "a.csv",
            out=out,
        )
    assert failure.value.returncode == 1
    assert [sorted(report)[0] for report in json.loads(out.getvalue())] == ["error", "error", "cells"]
