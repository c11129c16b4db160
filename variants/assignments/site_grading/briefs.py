"""What the manual asks to be drawn."""

from translations import _
from variants import briefs
from variants.briefs import Brief

BRIEFS = [
    Brief(
        "plan",
        _("Height plan of the site"),
        "1:500",
        [
            briefs.NODE_HEIGHTS,
            _("Smooth contours every 0.5 m, interpolated along the sides of the squares"),
            briefs.CONTOUR_LABELS,
            briefs.LETTERING,
        ],
        briefs.NODES,
    ),
    Brief("earthworks", _("Earthworks chart"), "1:500", briefs.CARTOGRAM, briefs.NODES),
]
