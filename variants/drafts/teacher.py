"""What no program judges on a drawing."""

from translations import _

LOOK = _("Lettering, line weights, colours and neatness")
MARGINS = _("The title, the written scale and the other inscriptions of the margins")
SIGNS = _("Conventional signs, land uses, and the situation beyond the surveyed points")
CONTOURS = _("Contours: smoothness, thick lines, bergstrichs, and breaks at buildings, roads and water")
BANDS = _("The layout of the bands, the datum, the distances, and the plan of the route")
MARK_SIDES = _("Whether fills are written above the grade line and cuts below it")
ZERO_DISTANCES = _("On which side of a zero point each of its two distances is written")
SHADING = _("Shading, the numbers of the figures, and the distances to the zero points")
DIMENSIONS = _("Axes, dimension lines and arcs, and which line or angle each value is written for")
