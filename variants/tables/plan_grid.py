"""How many squares of the coordinate grid a plan needs."""

from collections.abc import Sequence

from computations.rounding import ceil_to
from translations import _
from variants.sheet import Position, Quantity, Rule, Sheet, largest, least
from variants.sheet.quantities import Kind

_SQUARES = Quantity(Kind.OTHER, "squares", 0.1)
_SPAN = _("(max − min) / 100 over the points of the main traverse; may be rounded up to whole squares")


def add_plan_grid(sheet: Sheet, *point_sets: Sequence[Position]) -> None:
    """Any of `point_sets` will do: a known point may be taken as given or as the traverse reached it."""
    table = sheet.table("grid", _("Size of the 100 m coordinate grid"))
    for index, axis in enumerate("xy"):
        columns = ([point[index] for point in points] for points in point_sets)
        rule, *also = ((largest(c) - least(c)).written(f"{axis}_max − {axis}_min") / 100 for c in columns)
        label = _("Extent along {axis}", axis=axis)
        also += [Rule(ceil_to, span, 1) for span in (rule, *also)]
        table.value(f"span.{axis}", _SQUARES, f"n_{axis}", label, rule, also=also, remark=_SPAN)
