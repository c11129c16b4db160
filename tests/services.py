"""Real processes on the loopback address: a Redis and a PostgreSQL of the test's own, web servers, workers."""

import os
import re
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
_CELERY = [sys.executable, "-m", "celery", "-A", "config.celery"]


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def wait_until(condition, what, seconds=90, pause=0.05):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(pause)
    return found


def program(name, *folders):
    found = shutil.which(name, path=os.pathsep.join([*map(str, folders), os.environ["PATH"]]))
    return found or pytest.skip(f"{name} is not installed")


class Process:
    """Counts as started once it has printed `ready`. It can be stopped and started again."""

    def __init__(self, command, log, ready, **options):
        self.command, self.log, self.ready, self.options = command, log, ready, options
        self.start()

    def start(self):
        with self.log.open("wb") as log:
            self.process = subprocess.Popen(
                self.command, stdout=log, stderr=subprocess.STDOUT, start_new_session=True, **self.options
            )
        try:
            wait_until(lambda: self.ready in self.output or self.process.poll() is not None, self.ready)
            assert self.process.poll() is None, self.output
        except BaseException:
            self.stop()
            raise

    @property
    def output(self):
        return self.log.read_text(errors="replace")

    def stop(self, how=signal.SIGKILL):
        """With its children."""
        if self.process.poll() is None:
            os.killpg(self.process.pid, how)
        self.process.wait()


@contextmanager
def own_redis(folder):
    port = free_port()
    command = [program("redis-server"), "--bind", "127.0.0.1", "--port", str(port), "--save", ""]
    server = Process(command, folder / "redis.log", "Ready to accept connections", cwd=folder)
    server.url = f"redis://127.0.0.1:{port}/0"
    try:
        yield server
    finally:
        server.stop()


@contextmanager
def own_postgres(durable=False):
    programs = Path(program("initdb", *Path("/usr/lib/postgresql").glob("*/bin"))).resolve().parent
    with tempfile.TemporaryDirectory() as folder:
        # PostgreSQL refuses to run as root.
        options = {"cwd": folder, "user": "nobody" if os.geteuid() == 0 else None, "env": {"LC_ALL": "C"}}
        if options["user"]:
            shutil.chown(folder, options["user"])
        initdb = [programs / "initdb", "data", "--no-sync", "--auth=trust", "--username=tests", "--encoding=UTF8"]
        subprocess.run(initdb, check=True, capture_output=True, **options)
        port = free_port()
        command = [programs / "postgres", "-D", "data", "-h", "127.0.0.1", "-p", str(port), "-k", ""]
        server = Process([*command, "-c", f"fsync={durable}"], Path(folder, "log"), "ready to accept conn", **options)
        server.url = f"postgres://tests@127.0.0.1:{port}"
        try:
            yield server
        finally:
            server.stop(signal.SIGINT)


def empty_database(server):
    import psycopg

    name = f"misclosure_{time.monotonic_ns()}"
    with psycopg.connect(f"{server.url}/postgres", autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name}")
    return f"{server.url}/{name}"


class Deployment:
    """The product as an administrator runs it. Add DATABASE_URL and REDIS_URL to `env` before starting."""

    def __init__(self, folder, command=(sys.executable, "manage.py"), cwd=ROOT):
        self.folder, self.command, self.cwd, self.processes = folder, command, cwd, []
        own = re.compile("MISCLOSURE_|DJANGO_|DATABASE_URL|REDIS_URL|PYTHONPATH")
        self.env = {name: value for name, value in os.environ.items() if not own.match(name)}
        self.env |= {"MISCLOSURE_HOME": str(folder / "home"), "MISCLOSURE_LANGUAGE": "en"}

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        for process in self.processes:
            process.stop()

    def manage(self, *arguments, fails=False):
        """What the command printed; with `fails`, its complaint."""
        done = subprocess.run([*self.command, *arguments], cwd=self.cwd, env=self.env, capture_output=True, text=True)
        assert bool(done.returncode) == fails, done.stderr
        return done.stderr if fails else done.stdout

    def serve(self, *arguments):
        """The process has `url`, and after a first start `passwords` by sign-in name."""
        port = free_port()
        server = self.start([*self.command, "serve", "--port", str(port), *arguments], "is running at")
        server.url = f"http://127.0.0.1:{port}"
        server.passwords = dict(re.findall(r"^  (\S+) +(\w{4}-\w{4}-\w{4})", server.output, re.MULTILINE))
        return server

    def gunicorn(self, *arguments):
        address = f"127.0.0.1:{free_port()}"
        command = [sys.executable, "-m", "gunicorn", "config.wsgi", "--bind", address, "--threads", "4", *arguments]
        server = self.start([*command, "--no-control-socket"], "Booting worker")
        server.url = f"http://{address}"
        return server

    def worker(self, *arguments):
        quiet = ["--without-gossip", "--without-mingle", "--without-heartbeat"]
        return self.start([*_CELERY, "worker", "-c", "1", "-l", "info", *quiet, *arguments], " ready.")

    def beat(self):
        return self.start([*_CELERY, "beat", "-l", "info"], "beat: Starting")

    def start(self, command, ready):
        log = self.folder / f"process{len(self.processes)}.log"
        self.processes.append(Process(command, log, ready, cwd=self.cwd, env=self.env))
        return self.processes[-1]


@pytest.fixture
def redis_server(tmp_path):
    with own_redis(tmp_path) as server:
        yield server


@pytest.fixture(scope="session")
def postgres_server():
    with own_postgres() as server:
        yield server


@pytest.fixture
def postgres_url(postgres_server):
    return empty_database(postgres_server)


@pytest.fixture
def deployment(tmp_path):
    with Deployment(tmp_path) as deployed:
        yield deployed
    for process in deployed.processes:
        print(process.output)  # shown if the test has failed
