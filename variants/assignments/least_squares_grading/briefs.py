"""What the manual asks to be drawn."""

from translations import _
from variants import briefs
from variants.briefs import Brief

BRIEFS = [
    Brief("ground", _("Ground heights"), "1:500", [briefs.NODE_HEIGHTS, briefs.LETTERING], briefs.NODES),
    Brief("earthworks", _("Earthworks chart"), "1:500", briefs.CARTOGRAM, briefs.NODES),
    Brief(
        "set-out",
        _("Set-out drawing"),
        "1:500",
        [_("The grid of squares, with the design height at each node"), briefs.LETTERING],
        briefs.NODES,
    ),
]
