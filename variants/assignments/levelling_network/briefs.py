"""What the manual asks to be drawn."""

from translations import _
from variants import briefs
from variants.briefs import Brief

BRIEFS = [
    Brief(
        "plan",
        _("Plan of the levelled site"),
        "1:500",
        [
            briefs.NODE_HEIGHTS,
            _("Smooth contours every 0.25 m, interpolated along the sides of the squares"),
            briefs.CONTOUR_LABELS,
            briefs.LETTERING,
        ],
        briefs.NODES,
    )
]
