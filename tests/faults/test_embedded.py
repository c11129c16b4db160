"""No broker: the web processes do the checking, on SQLite."""

import signal
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest

from tests.services import wait_until
from tests.visitors import cohort, in_database

pytestmark = pytest.mark.faults
RIGHT, FAILED = "Every cell is right", "Checking failed"
SERVERS = {
    "serve": lambda deployment: deployment.serve(),
    "gunicorn": lambda deployment: deployment.gunicorn("--workers", "3", "--preload"),
}
on_each_server = pytest.mark.parametrize("server", SERVERS)


def started(deployment, size, server="serve"):
    group, web = cohort(deployment, size), SERVERS[server](deployment)
    for student in group:
        student.url = web.url
    return web, group


@on_each_server
def test_thirty_simultaneous_uploads_meet_no_lock_error(deployment, server):
    deployment.env["MISCLOSURE_SWEEP_SECONDS"] = "1"  # so that sweeps compete for the lock too
    (web, group), together = started(deployment, 30, server), Barrier(30)

    def upload(student):
        together.wait()
        return student.upload().status

    with ThreadPoolExecutor(30) as pool:
        assert list(pool.map(upload, group)) == [302] * 30
    assert [student.outcome() for student in group] == [RIGHT] * 30
    assert in_database(deployment, "submissions") == [["checked", 1, 1, 1]] * 30
    assert "locked" not in web.output
    assert " ERROR " not in web.output


@on_each_server
def test_an_upload_whose_web_process_died_after_the_commit_is_checked(embedded, server):
    web, [student] = started(embedded, 1, server)
    with pytest.raises(ConnectionError):
        student.upload("die-after-commit")
    web.stop(), web.start()
    assert student.outcome() == RIGHT
    assert in_database(embedded, "submissions") == [["checked", 1, 1, 1]]


def test_stopping_the_server_in_the_middle_of_a_check_loses_nothing(embedded):
    web, [student] = started(embedded, 1)
    student.upload("pause")
    wait_until(lambda: "submission 1 claimed" in web.output, "the check")
    web.stop(signal.SIGTERM)
    (embedded.folder / "go").touch()
    web.start()
    assert student.outcome() == RIGHT
    assert in_database(embedded, "submissions") == [["checked", 2, 1, 1]]


@pytest.mark.parametrize(("fault", "claims"), [("crash", 3), ("spin", 3), ("block", 4)])
def test_a_task_that_always_crashes_or_hangs_ends_as_failed_and_holds_up_nobody(embedded, fault, claims):
    _web, (unlucky, other) = started(embedded, 2)
    unlucky.upload(fault), other.upload()
    assert (other.outcome(), unlucky.outcome()) == (RIGHT, FAILED)
    assert in_database(embedded, "submissions") == [["failed", claims, 0, 0], ["checked", 1, 1, 1]]
