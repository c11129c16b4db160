"""PostgreSQL, a Redis of the test's own, gunicorn, prefork workers and beat: every upload gets exactly one report."""

import json
import os
import re
import signal
import subprocess
import time
from io import BytesIO
from pathlib import Path

import openpyxl
import pytest
import redis
from celery import Celery

from tests.services import own_postgres, program, wait_until
from tests.visitors import Visitor, cohort, in_database

pytestmark = pytest.mark.faults
RIGHT, FAILED = "Every cell is right", "Checking failed"


def students(deployment, size=1):
    found, web = cohort(deployment, size), deployment.gunicorn()
    for student in found:
        student.url = web.url
        student.page()
    return found


def health(visitor):
    answer = visitor.ask("/health/")
    found = json.loads(answer.text)
    assert answer.status == (200 if found.pop("ok") else 503)
    return {name: part["ok"] for name, part in found.items()}


def until_logged(process, words):
    wait_until(lambda: words in process.output, words)


@pytest.mark.parametrize("how", [signal.SIGKILL, signal.SIGSTOP], ids=["refusing", "silent"])
def test_with_redis_down_the_student_is_answered_at_once_and_checked_later(brokered, redis_server, how):
    [student] = students(brokered)
    brokered.worker(), brokered.beat()
    assert health(student) == {"database": True, "broker": True, "uploads": True}
    redis_server.process.send_signal(how)

    started = time.monotonic()
    student.upload()
    assert "Received, and being checked" in student.page()
    assert time.monotonic() - started < 2
    assert health(student) == {"database": True, "broker": False, "uploads": True}

    redis_server.stop(), redis_server.start()
    assert student.outcome() == RIGHT
    assert in_database(brokered, "submissions") == [["checked", 1, 1, 1]]


def test_what_redis_forgets_in_a_restart_is_sent_again(brokered, redis_server):
    group, broker = students(brokered, 3), redis.from_url(redis_server.url)
    for student in group:
        student.upload()
    wait_until(lambda: broker.llen("celery") == 3, "the messages")
    assert in_database(brokered, "unsolved", True) == 3
    redis_server.stop(), redis_server.start()
    assert redis.from_url(redis_server.url).dbsize() == 0

    brokered.worker(), brokered.beat()
    assert [student.outcome() for student in group] == [RIGHT] * 3
    assert in_database(brokered, "submissions") == [["checked", 1, 1, 1]] * 3
    wait_until(lambda: in_database(brokered, "unsolved") == 0, "the variants")


def test_the_task_of_a_killed_worker_is_taken_over(brokered):
    [student], first = students(brokered), brokered.worker()
    student.upload("pause")
    until_logged(first, "submission 1 claimed")
    first.stop()
    (brokered.folder / "go").touch()
    brokered.worker(), brokered.beat()
    assert student.outcome() == RIGHT
    assert in_database(brokered, "submissions") == [["checked", 2, 1, 1]]


def test_a_frozen_worker_that_wakes_after_another_took_over_writes_nothing(brokered):
    [student], first = students(brokered), brokered.worker("--time-limit=600", "--soft-time-limit=600")
    student.upload("pause")
    until_logged(first, "submission 1 claimed")
    os.killpg(first.process.pid, signal.SIGSTOP)
    (brokered.folder / "go").touch()
    brokered.worker(), brokered.beat()
    assert student.outcome() == RIGHT
    os.killpg(first.process.pid, signal.SIGCONT)
    wait_until(lambda: re.search(r"check_submission\S+ succeeded", first.output), "the first worker to finish")
    assert in_database(brokered, "submissions") == [["checked", 2, 1, 1]]


def test_a_message_delivered_again_during_the_check_and_after_it_makes_one_report(brokered, redis_server):
    brokered.env["MISCLOSURE_TASK_SECONDS"] = "60"
    [student], worker = students(brokered), brokered.worker("-c", "2")
    student.upload("pause")
    until_logged(worker, "submission 1 claimed")
    with Celery(set_as_current=False).connection_for_write(redis_server.url) as connection:
        for finished in (1, 3):
            Celery(set_as_current=False).send_task("grading.tasks.check_submission", [1], connection=connection)
            wait_until(lambda count=finished: worker.output.count("succeeded") == count, "the copy to be run")
            (brokered.folder / "go").touch()
            assert student.outcome() == RIGHT
    assert in_database(brokered, "submissions") == [["checked", 1, 1, 1]]


@pytest.mark.parametrize(("fault", "claims"), [("crash", 3), ("spin", 3), ("die", 4), ("block", 4)])
def test_a_task_that_always_crashes_or_hangs_ends_as_failed_and_holds_up_nobody(brokered, fault, claims):
    unlucky, other = students(brokered, 2)
    worker, _beat = brokered.worker(), brokered.beat()
    unlucky.upload(fault), other.upload()
    assert (other.outcome(), unlucky.outcome()) == (RIGHT, FAILED)
    assert in_database(brokered, "submissions") == [["failed", claims, 0, 0], ["checked", 1, 1, 1]]
    assert "submission 1 failed" in worker.output


def test_an_upload_whose_web_process_died_after_the_commit_is_checked(brokered):
    [student], worker = students(brokered), brokered.worker()
    with pytest.raises(ConnectionError):
        student.upload("die-after-commit")
    assert "Received, and being checked" in student.page()
    assert "check_submission[" not in worker.output
    brokered.beat()
    assert student.outcome() == RIGHT
    assert in_database(brokered, "submissions") == [["checked", 1, 1, 1]]


def test_a_check_that_loses_its_database_is_done_when_that_is_back(embedded, redis_server):
    with own_postgres() as postgres:
        embedded.env |= {"DATABASE_URL": f"{postgres.url}/postgres", "REDIS_URL": redis_server.url}
        [student], worker, _beat = students(embedded), embedded.worker(), embedded.beat()
        student.upload("pause")
        until_logged(worker, "submission 1 claimed")
        postgres.stop(signal.SIGINT)
        (embedded.folder / "go").touch()
        until_logged(worker, "submission 1 met")
        assert health(Visitor(student.url)) == {"database": False, "broker": True, "uploads": False}
        postgres.start()
        assert student.outcome() == RIGHT
        assert in_database(embedded, "submissions") == [["checked", 2, 1, 1]]


def test_an_upload_goes_before_the_variants_that_were_queued_earlier(brokered, redis_server):
    [student], broker = students(brokered), redis.from_url(redis_server.url)
    brokered.manage("shell", "-c", "from variants.tasks import *; [solve_variant.delay(1) for _ in range(5)]")
    student.upload()
    wait_until(lambda: broker.llen("celery"), "the message")
    worker = brokered.worker()
    assert student.outcome() == RIGHT
    assert re.search(r"Task (\S+)\[", worker.output)[1] == "grading.tasks.check_submission"


def test_files_that_are_read_in_a_child_process_are_read_in_a_prefork_worker(brokered):
    brokered.env["MISCLOSURE_TASK_SECONDS"] = "60"
    (by_formulas, by_xls), _worker = students(brokered, 2), brokered.worker()
    book = openpyxl.load_workbook(by_formulas.file)
    answers = [c for page in book.worksheets[1:] for row in page for c in row if isinstance(c.value, float)]
    for cell in answers:
        cell.value = f"={cell.value}+0"  # openpyxl saves no result
    assert len(answers) > 50
    book.save(formulas := BytesIO())
    by_formulas.upload(data=formulas.getvalue())
    by_xls.upload("work.xls", converted(by_xls.file, "xls", brokered.folder))
    assert (by_formulas.outcome(), by_xls.outcome()) == (RIGHT, RIGHT)


def converted(file, extension, folder):
    profile = f"-env:UserInstallation={(folder / 'office').as_uri()}"
    command = [program("soffice"), profile, "--headless", "--convert-to", extension, "--outdir", folder, file]
    subprocess.run(command, check=True, capture_output=True, timeout=180)
    return Path(file).with_suffix(f".{extension}").read_bytes()
