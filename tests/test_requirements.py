"""pyproject.toml says what is needed, and requirements.txt pins exactly that."""

import ast
import sys
import tomllib
from importlib import metadata
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).parent.parent
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())
RUNNING = [Requirement(line) for line in PROJECT["project"]["dependencies"]]
EVERYTHING = RUNNING + [
    Requirement(line)
    for line in PROJECT["project"]["optional-dependencies"]["production"] + PROJECT["dependency-groups"]["dev"]
]
SHIPPED = PROJECT["tool"]["hatch"]["build"]["targets"]["wheel"]
# Named only in the settings or by another library.
LOADED_BY_NAME = {"django-csp", "tzdata", "whitenoise"}


def names(requirements):
    return {canonicalize_name(requirement.name) for requirement in requirements}


def with_all_they_need(requirements):
    for requirement in requirements:
        yield requirement
        needed = map(Requirement, metadata.requires(requirement.name) or [])
        extras = [{"extra": extra, "sys_platform": "linux"} for extra in ("", *requirement.extras)]
        yield from with_all_they_need(r for r in needed if not r.marker or any(map(r.marker.evaluate, extras)))


def imported_by(path):
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield node.module.partition(".")[0]


def test_the_package_depends_on_what_it_imports_and_on_nothing_else():
    files = [path for folder in SHIPPED["only-include"] for path in (ROOT / folder).rglob("*.py")]
    shipped = [path for path in files if f"/{path.relative_to(ROOT).as_posix()}" not in SHIPPED["exclude"]]
    modules = {module for path in shipped for module in imported_by(path)}
    modules -= {*sys.stdlib_module_names, *SHIPPED["only-include"]}
    owners = metadata.packages_distributions()
    assert {canonicalize_name(owners[module][0]) for module in modules} | LOADED_BY_NAME == names(RUNNING)


def test_everything_that_is_needed_is_pinned_and_nothing_else():
    lines = (ROOT / "requirements.txt").read_text().splitlines()
    pins = {canonicalize_name(name): pin for name, pin in (line.split("==") for line in lines if line[0] != "#")}
    needed = list(with_all_they_need(EVERYTHING))
    assert set(pins) == names(needed)
    assert [str(r) for r in needed if pins[canonicalize_name(r.name)] not in r.specifier] == []
