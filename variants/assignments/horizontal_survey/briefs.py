"""What the manual asks to be drawn."""

from translations import _
from variants import briefs
from variants.briefs import Brief

BRIEFS = [
    Brief(
        "plan",
        _("Plan of the horizontal survey"),
        "1:1000",
        [
            briefs.GRID,
            _("The stations by their coordinates: circles of 1.5 mm with their names, the sides true to 0.2 mm"),
            _("The detail points, each plotted by the method that it was surveyed by"),
            briefs.SITUATION,
            briefs.LETTERING,
        ],
        briefs.NAMED_POINTS,
    )
]
