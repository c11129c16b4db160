"""The service as it runs in production, on the loopback address, with a PostgreSQL and a Redis of its own."""

import math
import re
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from random import Random

import psutil
from celery import Celery

from benchmarks.checking import LARGEST
from benchmarks.rows import Row
from grading.background import CHECK_SUBMISSION
from tests.services import Deployment, empty_database, own_postgres, own_redis, wait_until
from tests.visitors import Visitor, cohort, in_database

_STUDENTS, _WITHIN_SECONDS, _PATIENCE_SECONDS = 300, 60, 120
_CHECKS, _STEP, _FILES = 1000, 100, 50


def rush(folder: Path) -> Iterator[Row]:
    with _production(folder) as site:
        students = cohort(site, _STUDENTS, LARGEST, slips=True)
        web = site.gunicorn("--workers", "2")
        site.worker(), site.worker(), site.beat()
        for student in students:
            student.url = web.url
        for student in students[:8]:
            student.page()  # as anyone has done who downloaded the workbook
        random, start, busy = Random(1), time.monotonic() + 1, _cpu_seconds(site)
        moments = [start + random.uniform(0, _WITHIN_SECONDS) for _student in students]
        with ThreadPoolExecutor(_STUDENTS) as pool:
            waits, errors = zip(*pool.map(_hand_in, students, moments), strict=True)
        busy = _cpu_seconds(site) - busy
        lost = _STUDENTS - in_database(site, "submissions").count(["checked", 1, 1, 1])
    middle, most, longest = (sorted(waits)[math.ceil(share * _STUDENTS) - 1] for share in (0.5, 0.95, 1))
    yield Row(
        f"{_STUDENTS} students upload within {_WITHIN_SECONDS} s",
        f"median {middle:.1f} s, longest {longest:.1f} s; {1000 * busy / _STUDENTS:.0f} ms of processor a student",
        f"{lost} lost, {sum(errors)} 5xx, 95% within {most:.1f} s",
        "none lost, no 5xx, 95% within 3 s",
        not lost and not sum(errors) and most <= 3,
    )


def memory(folder: Path) -> Iterator[Row]:
    with _production(folder) as site:
        files = [(student.work, student.file) for student in cohort(site, _FILES, LARGEST, slips=True)]
        ids = in_database(site, "queued", files, _CHECKS // _FILES)
        worker, broker, sizes = site.worker(), Celery(broker=site.env["REDIS_URL"], set_as_current=False), []
        [child] = psutil.Process(worker.process.pid).children()  # had it been replaced, the reading would raise
        for done in range(_STEP, _CHECKS + 1, _STEP):
            for submission_id in ids[done - _STEP : done]:
                broker.send_task(CHECK_SUBMISSION, [submission_id])
            wait_until(lambda count=done: worker.output.count(" checked") == count, "the checks", 600, pause=0.5)
            sizes.append(child.memory_info().rss / 2**20)
    growth = sizes[-1] - sizes[1]
    yield Row(
        f"A worker's memory after {_CHECKS:,} checks",
        f"{sizes[1]:.0f} MB after {2 * _STEP}, at most {max(sizes):.0f} MB",
        f"{sizes[-1]:.0f} MB, {growth:+.1f} MB",
        "under 200 MB, and flat (+5%)",
        max(sizes) < 200 and growth <= 0.05 * sizes[1],
    )


@contextmanager
def _production(folder: Path) -> Iterator[Deployment]:
    with own_postgres(durable=True) as postgres, own_redis(folder) as redis, Deployment(folder) as site:
        site.env |= {"DATABASE_URL": empty_database(postgres), "REDIS_URL": redis.url}
        yield site


def _hand_in(student: Visitor, moment: float) -> tuple[float, bool]:
    """Asks what the browser would, at its pace. Returns the seconds until the report, and whether there was a 5xx."""
    time.sleep(max(moment - time.monotonic(), 0))
    answer, pause = student.upload(), 0.3
    if answer.status == 302:
        answer = student.ask(answer.headers["Location"])
    progress = re.search(r"/attempts/\d+/progress/", answer.text)
    while progress and answer.status < 500 and "out of 100" not in answer.text:
        if time.monotonic() > moment + _PATIENCE_SECONDS:
            break
        time.sleep(pause)
        answer, pause = student.ask(progress[0]), 1
    return time.monotonic() - moment if "out of 100" in answer.text else math.inf, answer.status >= 500


def _cpu_seconds(site: Deployment) -> float:
    """Of the web server, the workers and beat."""
    parents = [psutil.Process(started.process.pid) for started in site.processes]
    return sum(sum(each.cpu_times()[:2]) for parent in parents for each in (parent, *parent.children()))
