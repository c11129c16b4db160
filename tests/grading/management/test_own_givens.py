import json
from dataclasses import replace
from io import StringIO

import pytest
from django.core.management import CommandError, call_command

from grading.givens import build_givens_workbook, read_givens
from tests.own_data import TRIANGLE, own, typed


def run(*arguments):
    output = StringIO()
    call_command(*map(str, arguments), "--lang", "en", stdout=output)
    return output.getvalue()


def test_json_its_flat_givens_and_its_workbook_give_one_solution(tmp_path):
    source, flat, book = (tmp_path / name for name in ("own.json", "flat.json", "book.xlsx"))
    source.write_text(json.dumps(TRIANGLE))
    solution = json.loads(run("solve", "traverse", "--givens", source, "--json"))
    flat.write_text(json.dumps(solution["givens"]))
    run("givens", "traverse", "--givens", source, "-o", book)
    for file in (flat, book):
        assert json.loads(run("solve", "traverse", "--givens", file, "--json")) == solution
    shifted = json.loads(run("solve", "traverse", "--givens", source, "--shift", 2, "--json"))
    assert shifted["cells"]["traverse.x.a"]["value"] == 520.3


def test_a_set_is_audited_whole_and_solved_by_number(tmp_path):
    problems, file = [replace(own("traverse", TRIANGLE), number=number) for number in (3, 4)], tmp_path / "set.xlsx"
    data = build_givens_workbook(problems)
    place = read_givens(data, problems[0].assignment).variants[1].addresses["traverse.angle.2"]
    file.write_bytes(typed(data, {place: "61 00 40"}))
    sound, spoiled = json.loads(run("audit", "traverse", "--givens", file, "--json"))["variants"]
    assert (sound["variant"], sound["broken"], spoiled["blunder"]["addresses"]) == (3, [], [place])
    assert f"See {place}." in run("audit", "traverse", "--givens", file, "--variant", 4)
    with pytest.raises(CommandError, match="several variants"):
        run("solve", "traverse", "--givens", file)
    with pytest.raises(CommandError, match=r"no variant 5\. It has: 3, 4"):
        run("solve", "traverse", "--givens", file, "--variant", 5)


def test_every_fault_is_listed(tmp_path):
    file = tmp_path / "own.json"
    file.write_text(json.dumps(TRIANGLE | {"lengths": {"a-2": 0, "2-3": 5}}))
    with pytest.raises(CommandError, match=r"(?s)See lengths\.a-2.*See lengths\.3-a"):
        run("solve", "traverse", "--givens", file)
