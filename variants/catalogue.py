"""Finds the assignments. A package in `variants/assignments` is registered by being there."""

import pkgutil
from functools import cache
from importlib import import_module

from translations import UserError, _
from variants import assignments
from variants.assignment import Assignment, Subject


@cache
def slugs() -> tuple[str, ...]:
    packages = pkgutil.iter_modules(assignments.__path__)
    return tuple(package.name.replace("_", "-") for package in packages if package.ispkg)


def package_name(slug: str) -> str:
    return f"{assignments.__name__}.{slug.replace('-', '_')}"


def get(slug: str) -> Assignment:
    if slug not in slugs():
        message = _("There is no assignment “{slug}”. Choose from: {known}.", slug=slug, known=", ".join(slugs()))
        raise UserError(message)
    return import_module(package_name(slug)).ASSIGNMENT


def everything() -> list[Assignment]:
    return sorted(map(get, slugs()), key=lambda found: list(Subject).index(found.subject))
