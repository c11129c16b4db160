from pathlib import Path

from config import home


def test_commands_that_need_no_database_leave_no_file_behind(deployment):
    assert "site-survey" in deployment.manage("assignments")
    assert not Path(deployment.env["MISCLOSURE_HOME"]).exists()


def test_the_secret_key_is_made_once_and_kept_from_other_users(tmp_path, monkeypatch):
    monkeypatch.setattr(home, "HOME", tmp_path / "home")
    first, second = home.secret_key.__wrapped__(), home.secret_key.__wrapped__()
    [file] = (tmp_path / "home").iterdir()
    assert first == second
    assert len(first) >= 50
    assert file.stat().st_mode & 0o077 == 0
