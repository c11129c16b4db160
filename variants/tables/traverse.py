"""The coordinate sheet's frame. `traverse_angles` and `traverse_coordinates` fill it in."""

from collections.abc import Sequence
from dataclasses import dataclass

from computations import angles, plane
from translations import Words, _, in_context
from variants.fieldwork import sides_of
from variants.sheet import Sheet, Table

MEASURED_ANGLE = _("Measured angle")
SUM_MINUS_THEORY = _("the sum minus the theoretical sum")
SIDE_LENGTH = _("Length of the side")
HORIZONTAL_LENGTH = in_context("horizontal", "Length of the side")


@dataclass(frozen=True)
class Layout:
    """The manuals' sheets differ in which sums and controls they have."""

    correction_sums: bool = True
    increment_sums: bool = True
    check_cells: bool = False  # the return to known values is `azimuth_check`, not a last row


FULL = Layout()


def coordinate_sheet(sheet: Sheet, key: str, title: Words, rows: Sequence[str]) -> Table:
    return sheet.table(key, title, rows, _("Point, side"))


def alternating(points: Sequence[str]) -> list[str]:
    """Points with the sides between them. A point that comes again has one row."""
    rows = [row for pair in zip(points, sides_of(points), strict=False) for row in pair]
    return list(dict.fromkeys([*rows, points[-1]]))


def is_instructive(sheet: Sheet, key: str) -> bool:
    """Whether a simulated traverse has misclosures to spread, and no side within 1′ of an axis."""
    azimuths = sheet[f"{key}.f_angle"].table.columns["azimuth"].values()
    return all(sheet[f"{key}.{name}"].value for name in ("f_angle", "fx", "fy")) and all(
        plane.off_axis(azimuth.number) > angles.MINUTE for azimuth in azimuths
    )
