"""What users stored with a release opens whole. The databases hold demo data, and no passwords."""

import gzip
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


def test_a_workbook_of_format_1_stays_readable():
    assert graded((FIRST / "site-survey-7-key.xlsx").read_bytes(), published("site-survey", 7))[1].score == 100
