"""How many squares of the coordinate grid a plan needs."""

from collections.abc import Sequence

from translations import _
from variants.sheet import Position, Quantity, Sheet, largest, least
from variants.sheet.quantities import Kind

_SQUARES = Quantity(Kind.OTHER, "squares", 0.1)


def add_plan_grid(sheet: Sheet, points: Sequence[Position]) -> None:
    table = sheet.table("grid", _("Size of the 100 m coordinate grid"))
    for axis, values in zip("xy", zip(*points, strict=True), strict=True):
        extent = (largest(values) - least(values)).written(f"{axis}_max − {axis}_min")
        label = _("Extent along {axis}", axis=axis)
        table.value(f"span.{axis}", _SQUARES, f"n_{axis}", label, extent / 100)
