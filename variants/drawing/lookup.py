"""A problem's drawings, from the `drawings` module of its assignment's package."""

from collections.abc import Mapping
from dataclasses import replace
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from translations import _
from variants import catalogue
from variants.drawing.files import render
from variants.drawing.shapes import Drawing, Stamp
from variants.drawing.sites import Site
from variants.drawing.styles import REFERENCE
from variants.problems import Problem
from variants.sheet import Value


def reference_drawings(problem: Problem) -> list[Drawing]:
    """They show the solution, so they are for teachers."""
    describe = _offered(problem, "drawings")
    return list(describe(problem.sheet)) if describe else []


def scheme(problem: Problem) -> Drawing | None:
    """The task's figure, which gives away no answer."""
    describe = _offered(problem, "scheme")
    return describe(problem.sheet) if describe else None


def scheme_png(problem: Problem) -> bytes | None:
    drawing = scheme(problem)
    return render(drawing, "png") if drawing else None


def site(problem: Problem) -> Site | None:
    """The ground that a survey's plan shows. It holds the solution."""
    derive = _offered(problem, "site")
    return derive(problem.sheet) if derive else None


def field_sketch(problem: Problem) -> Drawing | None:
    """What a student needs, besides the journals, to draw the plan. It gives away no answer."""
    describe = _offered(problem, "field_sketch")
    return describe(problem.sheet) if describe else None


def field_sketch_png(problem: Problem) -> bytes | None:
    drawing = field_sketch(problem)
    return render(drawing, "png") if drawing else None


def has_field_sketch(problem: Problem) -> bool:
    return _offered(problem, "field_sketch") is not None


def plan_to_measure(problem: Problem) -> Drawing | None:
    """A sheet to print at its true scale, for an extra table. It gives away no answer."""
    describe = _offered(problem, "plan_to_measure") if problem.extras else None
    return describe(problem.sheet) if describe else None


def sketch(problem: Problem, entered: Mapping[str, Value | None], with_reference: bool = False) -> Drawing | None:
    """What the student's entries look like; None where they are too few to draw."""
    describe, sheet = _offered(problem, "sketch"), problem.sheet
    if not describe:
        return None
    givens = {cell.id: cell.value for cell in sheet.cells.values() if cell.given}
    own = describe(sheet, {key: value for key, value in entered.items() if value is not None} | givens)
    reference = describe(sheet, sheet.values) if own and with_reference else None
    if not reference:
        return own
    return replace(own, beneath=reference.shapes, legend=[*own.legend, (REFERENCE, _("Reference solution"))])


def stamp(problem: Problem, student: str = "", group: str = "") -> Stamp:
    return Stamp(problem.assignment.title, problem.label, student, group)


def _offered(problem: Problem, function: str) -> Any:
    module = f"{catalogue.package_name(problem.assignment.slug)}.drawings"
    return getattr(import_module(module), function, None) if find_spec(module) else None
