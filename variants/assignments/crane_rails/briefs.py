"""What the manual asks to be drawn."""

from translations import _
from variants import briefs
from variants.briefs import Brief

BRIEFS = [
    Brief(
        "plan",
        _("Realignment plan of the rails"),
        _("1:1 across the track; 1:250 along it, with the points 6 m apart"),
        [
            _("Both sight lines, any distance apart, with the difference ΔL to scale"),
            _("Each rail as a broken line through its offsets"),
            _("The fitted line of each rail"),
            _("The shift at every point, with its sign"),
            briefs.LETTERING,
        ],
        _(
            "Draw the track from left to right, with the left rail on top and offsets to the right going down. "
            "Draw each rail as a polyline with a vertex at every point, and write the shift beside it."
        ),
    )
]
