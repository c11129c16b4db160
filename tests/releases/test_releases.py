"""What users stored with a release opens whole. The databases hold demo data, and no passwords."""

import gzip
import json
from pathlib import Path

import pytest

from tests.books import graded
from tests.samples import published
from tests.visitors import in_database

FIRST = Path(__file__).parent / "1.0"


@pytest.mark.slow
def test_the_first_releases_database_and_issued_workbook_open_after_migration(deployment):
    home = Path(deployment.env["MISCLOSURE_HOME"])
    home.mkdir()
    (home / "misclosure.sqlite3").write_bytes(gzip.decompress((FIRST / "database.sqlite3.gz").read_bytes()))
    deployment.manage("migrate")
    found = in_database(deployment, "contents", str(FIRST / "issued-workbook.xlsx"), module="releases.stored")

    assert found["scores"] == [83.33, 100, 100, 60.05, 54.17]
    assert found["intact"] == [True] * 6
    assert "Sine and cosine are swapped" in found["reports"][0]
    assert all('id="outcome"' in page for page in found["reports"])
    assert min(found["regraded"]) >= 0
    assert (len(found["assignments"]), found["lost_cells"]) == (19, [])
    assert found["mended"] == 100


def rows_in(backup):
    with gzip.open(backup, "rt", encoding="utf-8", newline="\n") as file:
        return {(row["model"], row["pk"]): row["fields"] for row in map(json.loads, list(file)[1:])}


@pytest.mark.slow
@pytest.mark.parametrize("engine", ["sqlite", "postgresql"])
def test_the_first_releases_backup_restores_whole_and_no_result_moves(deployment, engine, request, tmp_path):
    if engine == "postgresql":
        deployment.env["DATABASE_URL"] = request.getfixturevalue("postgres_url")
        deployment.manage("migrate")  # as Compose leaves it
    deployment.manage("restore", FIRST / "misclosure.backup")
    deployment.manage("backup", tmp_path / "again")
    then, now = rows_in(FIRST / "misclosure.backup"), rows_in(tmp_path / "again")
    assert [key for key, fields in then.items() if not fields.items() <= now[key].items()] == []

    found = in_database(deployment, "results_settled_again", module="releases.stored")
    assert found["after"] == found["before"]
    assert [result[:3] for result in found["before"][12:15]] == [
        [96.48, "passed", 1],
        [0, "fix", 1],
        [100, "passed", 1],
    ]
    assert found["regraded"] == ["passed", "fix", "passed", "passed"]
    assert (found["rules"], found["new_rule"], found["switched"]) == (["score"], "results", [[96.48, "fix"]])


def test_a_workbook_of_format_1_stays_readable():
    assert graded((FIRST / "site-survey-7-key.xlsx").read_bytes(), published("site-survey", 7))[1].score == 100
