"""What the manual asks to be drawn."""

from translations import _
from variants import briefs
from variants.briefs import Brief

BRIEFS = [
    Brief(
        "plan",
        _("Topographic plan of the building site"),
        "1:1000",
        [
            briefs.GRID,
            briefs.STATIONS,
            _("The staff points: circles of 1 mm, with the number over the height to 0.1 m (water level: 0.01 m)"),
            briefs.SITUATION,
            _("Smooth brown contours every 1 m, every fifth one thick, interpolated along the sketch's arrows only"),
            briefs.CONTOUR_LABELS,
            _("A slope scale at the bottom of the sheet"),
            briefs.MARGINS,
        ],
        briefs.SURVEYED_POINTS,
    )
]
