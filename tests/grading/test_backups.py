import gzip
import json
import secrets

import pytest

from grading import backups
from grading.models import User
from tests.services import Deployment, empty_database, wait_until
from tests.visitors import Visitor, cohort, in_database
from translations import UserError


@pytest.mark.slow
def test_a_running_site_moves_to_postgresql_and_back_with_every_value_intact(deployment, postgres_server, tmp_path):
    deployment.env["MISCLOSURE_SWEEP_SECONDS"] = "3600"  # the rows must stay as they are
    first = deployment.serve("--demo")
    in_database(deployment, "add_awkward_data")
    wait_until(lambda: in_database(deployment, "unsolved") == 0, "the demo's variants")
    (student := Visitor(first.url)).sign_in("ivanov.i", first.passwords["ivanov.i"])
    before, file = in_database(deployment, "contents"), student.ask("/attempts/1/file/").body
    assert before["grading.Report"][0] > 5
    assert before["grading.DrawingCheck"][0] and before["grading.DrawingMark"][0]
    deployment.manage("backup", backup := tmp_path / "backup")
    assert backup.stat().st_mode & 0o077 == 0
    first.stop()

    for change in ({"DATABASE_URL": empty_database(postgres_server)}, {"MISCLOSURE_HOME": str(tmp_path / "new")}):
        (folder := tmp_path / next(iter(change))).mkdir()
        with Deployment(folder) as moved:
            moved.env |= change
            moved.manage("restore", backup)
            assert in_database(moved, "contents") == before
            assert in_database(moved, "permissions") == ["view_course"]
            moved.manage("backup", backup)

            student = Visitor(moved.serve().url, work=1)
            student.sign_in("ivanov.i", first.passwords["ivanov.i"])
            assert student.ask("/attempts/1/file/").body == file
            assert "Sine and cosine are swapped" in student.ask("/attempts/1/").text
            student.upload(data=student.ask("/work/1/workbook/").body[:100])  # new rows get new numbers
            assert student.outcome() == "File not accepted"


@pytest.mark.slow
def test_production_restores_everything_but_the_demo(deployment, postgres_url, tmp_path):
    deployment.serve("--demo").stop()
    cohort(deployment, 2)
    deployment.manage("backup", tmp_path / "backup")
    deployment.env |= {"DATABASE_URL": postgres_url, "MISCLOSURE_PRODUCTION": "1"}
    deployment.env |= {"MISCLOSURE_SECRET_KEY": secrets.token_hex(32), "MISCLOSURE_ALLOWED_HOSTS": "grades.test"}
    assert "Demo accounts removed: 7." in deployment.manage("restore", tmp_path / "backup")
    counts = {name: rows for name, (rows, _digest) in in_database(deployment, "contents").items()}
    assert [counts[f"grading.{name}"] for name in ("Course", "User", "Coursework", "Submission")] == [1, 4, 2, 0]


@pytest.mark.slow
def test_a_backup_that_is_cut_short_restores_nothing(deployment, tmp_path):
    deployment.serve("--demo").stop()
    deployment.manage("backup", backup := tmp_path / "backup")
    backup.write_bytes(backup.read_bytes()[:-100])
    deployment.env["MISCLOSURE_HOME"] = str(tmp_path / "new")
    assert "damaged" in deployment.manage("restore", backup, fails=True)
    assert not any(rows for rows, _digest in in_database(deployment, "contents").values())


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"SQLite format 3", "not a Misclosure backup"),
        (gzip.compress(b"[]"), "not a Misclosure backup"),
        (gzip.compress(json.dumps({"misclosure": {"grading": "9999_later"}}).encode()), "later than this one"),
        (gzip.compress(json.dumps({"misclosure": {"grading": []}}).encode()), "not a Misclosure backup"),
    ],
    ids=["not gzip", "no header", "a later schema", "no schema"],
)
def test_a_file_that_cannot_be_restored_is_refused_before_the_database_is_touched(tmp_path, content, words):
    (tmp_path / "backup").write_bytes(content)
    with pytest.raises(UserError) as refusal:
        backups.restore(tmp_path / "backup")
    assert words in str(refusal.value.text)


def test_a_database_in_use_is_never_overwritten(transactional_db, tmp_path):
    User.objects.create_user("ivanov")
    backups.write(tmp_path / "backup")
    User.objects.update(username="petrova")
    with pytest.raises(UserError) as refusal:
        backups.restore(tmp_path / "backup")
    assert "in use" in str(refusal.value.text)
    assert User.objects.get().username == "petrova"
