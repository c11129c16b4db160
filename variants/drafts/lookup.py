"""A problem's drafts, and the sheet that a student's own entries make."""

from collections.abc import Callable, Mapping
from copy import copy
from importlib import import_module
from importlib.util import find_spec

from variants import catalogue
from variants.drafts.targets import Draft
from variants.problems import Problem
from variants.sheet import Sheet, Value

# It is called with the reference sheet and with the student's own, and reads values only as `sheet[cell_id]`.
Describe = Callable[[Sheet], Draft]


def drafts_of(problem: Problem) -> Mapping[str, Describe]:
    """By the keys of the reference drawings."""
    module = f"{catalogue.package_name(problem.assignment.slug)}.drafts"
    return import_module(module).drafts(problem.sheet) if find_spec(module) else {}


def with_entries(sheet: Sheet, entered: Mapping[str, Value]) -> Sheet:
    """A copy that holds these values. A cell without one follows from them."""
    own = copy(sheet)
    own.cells, own.values = dict(sheet.cells), dict(sheet.values)
    for cell in sheet.offered():
        value = entered.get(cell.id)
        if value is None and any(own.values[used.id] != used.value for used in cell.rules[0].inputs):
            follows = cell.rules[0].attempt(own.values)
            absent = cell.only_if is not None and not cell.only_if.attempt(own.values)
            value = None if follows is None else 0.0 if absent else cell.quantity.round(follows)
        if value is not None:
            own.cells[cell.id] = copy(cell)
            own.cells[cell.id].value = own.values[cell.id] = value
    return own
