"""What each release offered to programs, and whether it is all still there.

    python -m tests.releases.offered            lists what is gone, and fails if anything is
    python -m tests.releases.offered --record   prints today's offer, to keep as a release's offered.txt

A line of the record is a name, a name with its parameters, a route, or a command with one flag.
"""

import os
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

import griffe

ROOT = Path(__file__).parents[2]
PACKAGES = ("computations", "config", "grading", "translations", "variants")

# These offer what their __init__ exports, and no modules.
_CLOSED = {f"grading.{name}" for name in ("checking", "files", "givens", "reading", "roster", "values")}
# Pages and commands are offered as routes and flags.
_NOT_BY_NAME = {"grading.views", "grading.management", "grading.migrations", "variants.migrations"}
_Kind = griffe.ParameterKind
_BY_PLACE = (_Kind.positional_only, _Kind.positional_or_keyword)
_STARS = {_Kind.var_positional: "*", _Kind.var_keyword: "**"}


def load(root: Path, packages: Iterable[str] = PACKAGES) -> griffe.ModulesCollection:
    """From the source alone: nothing is imported."""
    loader = griffe.GriffeLoader(search_paths=[root], allow_inspection=False)
    for package in packages:
        loader.load(package, try_relative_path=False)
    return loader.modules_collection


def names(owner, path: str) -> Iterator[str]:
    yield path + _signature(owner)
    if owner.is_function or owner.is_attribute:
        return
    for name, member in sorted(owner.members.items()):
        inner = f"{path}.{name}"
        if name.startswith("_") or inner in _NOT_BY_NAME:
            continue
        if name in (getattr(owner, "exports", None) or ()) or not (member.is_alias or path in _CLOSED):
            yield from names(_member(owner, name), inner)


def gone(record: Iterable[str], code: griffe.ModulesCollection) -> Iterator[str]:
    for line in record:
        path, called, parameters = line.removesuffix(")").partition("(")
        try:
            found = _find(code, path)
        except KeyError:
            yield f"{path} is gone"
            continue
        if called and not found.is_alias and not found.is_attribute:
            then, now = parameters.split(", ") if parameters else [], _parameters(found)
            yield from (f"{path}: {breach}" for breach in ([] if now is None else _breaches(then, now)))


def routes_and_flags() -> Iterator[str]:
    import django
    from django.core.management import get_commands, load_command_class
    from django.urls import get_resolver

    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
    django.setup()

    def routes(patterns, prefix):
        for each in patterns:
            if not hasattr(each, "url_patterns"):
                yield f"route {prefix}{each.pattern} {each.name}"
            elif each.app_name != "admin":  # those are Django's own
                yield from routes(each.url_patterns, f"{prefix}{each.pattern}")

    yield from sorted(routes(get_resolver().url_patterns, "/"))
    for name in sorted(name for name, app in get_commands().items() if app in PACKAGES):
        parser = load_command_class(get_commands()[name], name).create_parser("misclosure", name)
        yield from (f"command {name} {flag}" for action in parser._actions for flag in action.option_strings)


def _member(owner, name: str):
    """What the name stands for. One imported from another library stays an alias."""
    member = owner.all_members[name]
    if not member.is_alias and member.is_module and owner.imports.get(name) == f"{member.path}.{name}":
        return _member(member, name)  # a function that hides the module it comes from
    try:
        return member.final_target if member.is_alias else member
    except griffe.AliasResolutionError:
        return member


def _find(code, path: str):
    """A name may have moved to another module or to a base class, as long as the old path leads to it."""
    package, *parts = path.split(".")
    found = code[package]
    for part in parts:
        if found.is_alias:
            break
        found = _member(found, part)
    return found


def _parameters(owner) -> list[griffe.Parameter] | None:
    """None for what is not called, or is made by another library's constructor."""
    if owner.is_function:
        found = list(owner.parameters)
        return found[1:] if owner.parent.is_class and "staticmethod" not in owner.labels else found
    if owner.is_class and "NamedTuple" in map(str, owner.bases):
        fields = [field for field in owner.attributes.values() if "property" not in field.labels]
        return [griffe.Parameter(f.name, kind=_Kind.positional_or_keyword, default=f.value) for f in fields]
    return list(owner.parameters)[1:] if owner.is_class and "__init__" in owner.all_members else None


def _signature(owner) -> str:
    """Like (a/, b, c=, *rest, d:, e:=): `/` is by place only, `:` by name only, and `=` may be left out."""
    found = _parameters(owner)
    return "" if found is None else f"({', '.join(map(_written, found))})"


def _written(parameter: griffe.Parameter) -> str:
    if parameter.kind in _STARS:
        return _STARS[parameter.kind] + parameter.name
    how = {_Kind.positional_only: "/", _Kind.keyword_only: ":"}.get(parameter.kind, "")
    return parameter.name + how + ("" if parameter.required else "=")


def _breaches(then: list[str], now: list[griffe.Parameter]) -> Iterator[str]:
    """Every call that fitted the parameters then must fit them now."""
    by_place = [p for p in now if p.kind in _BY_PLACE]
    by_name = {p.name: p for p in now if p.kind in (_Kind.positional_or_keyword, _Kind.keyword_only)}
    stars, given = {_STARS.get(p.kind) for p in now}, set()
    for place, written in enumerate(then):
        name = written.strip("*/:=")
        if written.startswith("*"):
            if written[: written.count("*")] not in stars:
                yield f"{written} is gone"
            continue
        at_place = by_place[place] if place < len(by_place) else None
        kept = at_place if "/" in written else by_name.get(name)
        if kept is None:
            yield f"the argument {name} is gone"
            continue
        given.add(kept.name)
        if ":" not in written and kept is not at_place:
            yield f"the argument {name} has moved"
        if written.endswith("=") and kept.required:
            yield f"the argument {name} can no longer be left out"
    yield from (f"the new argument {p.name} is required" for p in now if p.required and p.name not in given)


def main(arguments: list[str]) -> int:
    code, served = load(ROOT), list(routes_and_flags())
    if arguments == ["--record"]:
        print("\n".join([*(line for package in PACKAGES for line in names(code[package], package)), *served]))
        return 0
    found = []
    for path in sorted(Path(__file__).parent.glob("*/offered.txt")):
        lines = path.read_text(encoding="utf-8").splitlines()
        others = [line for line in lines if line.startswith(("route ", "command "))]
        breaches = [*gone((line for line in lines if line not in others), code)]
        breaches += [f"{line} is gone" for line in others if line not in served]
        found += [f"Release {path.parent.name}: {breach}" for breach in breaches]
    print("\n".join(found) or "Everything that a release offered is still there.")
    return bool(found)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
