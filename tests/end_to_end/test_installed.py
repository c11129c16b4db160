"""The package in a virtual environment of its own, run from an empty folder. pip needs its index."""

import json
import os
import re
import secrets
import shlex
import shutil
import subprocess
import sys
from zipfile import ZipFile

import pytest
import yaml

from tests.services import ROOT, Deployment, free_port, program, wait_until
from tests.visitors import Visitor, cohort, in_database

pytestmark = pytest.mark.install


def run(*command, cwd=None):
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def install(folder, requirement):
    run(sys.executable, "-m", "venv", folder)
    run(folder / "bin" / "pip", "install", "--no-compile", "--constraint", ROOT / "requirements.txt", requirement)
    return folder / "bin"


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """A repository of what git would commit: no compiled translations, and nothing else that is ignored."""
    folder, git = tmp_path_factory.mktemp("source"), program("git")
    for name in run(git, "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT).split("\0"):
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    run(git, "init", cwd=folder), run(git, "add", ".", cwd=folder)
    run(git, "-c", "user.name=tests", "-c", "user.email=tests@localhost", "commit", "--message=All", cwd=folder)
    return folder


@pytest.fixture(scope="module")
def wheel(source, tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, source)  # by way of the sdist
    return next(folder.glob("*.whl"))


@pytest.fixture(scope="module")
def from_wheel(wheel, tmp_path_factory):
    return install(tmp_path_factory.mktemp("wheel"), f"{wheel}[production]")


@pytest.fixture(scope="module")
def from_git(source, tmp_path_factory):
    return install(tmp_path_factory.mktemp("git"), f"git+{source.as_uri()}")


@pytest.fixture
def installed(request, tmp_path):
    programs = request.getfixturevalue(request.param)
    with Deployment(tmp_path, command=[programs / "misclosure"], cwd=tmp_path) as deployment:
        deployment.env |= {"PATH": f"{programs}{os.pathsep}{os.environ['PATH']}", "HOME": str(tmp_path)}
        del deployment.env["MISCLOSURE_HOME"]
        yield deployment
    for process in deployment.processes:
        print(process.output)


def test_the_wheel_holds_every_file_of_the_product_with_the_translations_compiled(wheel, source):
    folders = ["computations", "config", "grading", "templates", "variants"]
    names = set(ZipFile(wheel).namelist())
    assert set(run("git", "ls-files", *folders, cwd=source).split()) <= names
    compiled = {f"translations/{code}/LC_MESSAGES/django.mo" for code in ("ru", "uk")}
    assert {name for name in names if name.startswith("translations/")} == {"translations/__init__.py", *compiled}


@pytest.mark.parametrize("installed", ["from_wheel", "from_git"], indirect=True)
def test_the_command_grades_draws_and_serves_from_any_folder(installed):
    variant = ["tacheometric-survey", "--variant", "3"]
    installed.manage("workbook", *variant, "-o", "solved.xlsx", "--solved", "--lang", "uk")
    assert json.loads(installed.manage("grade", *variant, "solved.xlsx", "--json"))[0]["score"] == 100
    assert "Тахеометричне знімання" in installed.manage("assignments", "--lang", "uk")
    installed.manage("draw", *variant, "-o", "plans", "--format", "pdf")
    assert list((installed.folder / "plans").glob("*.pdf"))
    assert not (installed.folder / ".misclosure").exists()

    server = installed.serve("--demo")
    assert (installed.folder / ".misclosure" / "misclosure.sqlite3").exists()
    teacher, student = Visitor(server.url), Visitor(server.url, work=1)
    page = Visitor(server.url, headers={"Accept-Language": "ru"}).ask("/sign-in/").text
    assert "Войти" in page
    files = [*re.findall(r'"(/static/[^"]+)"', page), "/static/admin/css/base.css"]
    assert len(files) > 5 and {student.ask(file).status for file in files} == {200}
    teacher.sign_in("teacher", server.passwords["teacher"]), student.sign_in("ivanov.i", server.passwords["ivanov.i"])
    student.upload(data=teacher.ask("/work/1/key/workbook/").body)
    assert student.outcome() == "File not accepted"
    cells = "Coursework.objects.get(pk=1).variant.problem.sheet.computed"
    answers = installed.manage("shell", "-v0", "-c", f"for cell in {cells}: print(cell.id, cell.value, sep=',')")
    student.upload("work.csv", answers.encode())
    assert student.outcome() == "Every cell is right"


@pytest.mark.parametrize("installed", ["from_wheel"], indirect=True)
def test_the_commands_of_the_compose_file_run_a_site_behind_a_tls_proxy(installed, postgres_url, redis_server):
    services = yaml.safe_load((ROOT / "compose.yaml").read_text())["services"]
    image_command = json.loads(re.search(r"^CMD (.*)", (ROOT / "Dockerfile").read_text(), re.MULTILINE)[1])
    address = f"127.0.0.1:{free_port()}"
    installed.env |= {"DATABASE_URL": postgres_url, "REDIS_URL": redis_server.url, "MISCLOSURE_PRODUCTION": "1"}
    refusal = installed.manage("migrate", fails=True)
    assert "MISCLOSURE_SECRET_KEY" in refusal and "MISCLOSURE_ALLOWED_HOSTS" in refusal and "Traceback" not in refusal

    installed.env |= {"MISCLOSURE_SECRET_KEY": secrets.token_hex(32), "MISCLOSURE_ALLOWED_HOSTS": "grades.test"}
    installed.env |= {"WEB_CONCURRENCY": "2", "MISCLOSURE_SWEEP_SECONDS": "2"}
    installed.env |= {"DJANGO_SUPERUSER_PASSWORD": (password := secrets.token_hex())}
    installed.manage(*shlex.split(services["migrate"]["command"])[1:])
    installed.manage("createsuperuser", "--no-input", "--username=admin", "--email=")
    web = installed.start([word.replace("0.0.0.0:8000", address) for word in image_command], "Booting worker")
    worker = installed.start(shlex.split(services["worker"]["command"]), "[queues]")
    installed.start(shlex.split(services["beat"]["command"]), "celery beat v")
    run(
        *(
            word.replace("127.0.0.1:8000", address)
            for word in [sys.executable, *services["web"]["healthcheck"]["test"][2:]]
        )
    )

    plain = {"Host": "grades.test", "X-Forwarded-For": "127.0.0.7"}
    proxied = plain | {"X-Forwarded-Proto": "https", "Origin": "https://grades.test"}
    assert Visitor(f"http://{address}", headers=plain).ask("/").headers["Location"] == "https://grades.test/"
    assert Visitor(f"http://{address}").ask("/sign-in/").status == 400
    signed_in = Visitor(f"http://{address}", headers=proxied).sign_in("admin", password)
    assert all("Secure" in cookie for cookie in signed_in.headers.get_all("Set-Cookie"))
    assert "max-age=31536000" in signed_in.headers["Strict-Transport-Security"]
    assert "default-src 'self'" in signed_in.headers["Content-Security-Policy"]
    guesses = [Visitor(f"http://{address}", headers=proxied).sign_in("admin", "a guess").status for _ in range(11)]
    assert guesses == [200] * 9 + [429] * 2  # counted over both web processes

    # The cohort is made by the checkout's code, which has the test helpers.
    with Deployment(installed.folder) as checkout:
        checkout.env = installed.env
        [student] = cohort(checkout, 1, headers=proxied)
        assert in_database(checkout, "unsolved", True) == 1
        wait_until(lambda: in_database(checkout, "unsolved") == 0, "beat to have the variant solved", pause=1)
    student.url = f"http://{address}"
    student.upload()
    assert student.outcome() == "Every cell is right"
    assert "submission 1 received" in web.output and "submission 1 checked" in worker.output
    assert password not in web.output and "a guess" not in web.output
    assert student.ask("/health/").status == 200
