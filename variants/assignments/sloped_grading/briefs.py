"""What the manual asks to be drawn."""

from translations import _
from variants import briefs
from variants.briefs import Brief

BRIEFS = [
    Brief(
        "working",
        _("Working sheet"),
        "1:500",
        [
            briefs.NODE_FIGURES,
            _("The centre of the site and the line of greatest slope"),
            briefs.DESIGN_CONTOURS,
            briefs.ZERO_LINE,
            briefs.LETTERING,
        ],
        briefs.NODES,
    ),
    Brief("earthworks", _("Earthworks chart"), "1:500", briefs.CARTOGRAM, briefs.NODES),
]
