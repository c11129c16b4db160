"""What the manual asks to be drawn."""

from translations import _
from variants import briefs
from variants.briefs import Brief

BRIEFS = [
    Brief(
        "plan",
        _("Plan of the tacheometric survey"),
        "1:2000",
        [
            _("A coordinate grid of 5 × 5 squares of 10 cm, true to 0.2 mm, labelled every 0.2 km"),
            briefs.STATIONS,
            _("The staff points, with the number over the height to 0.1 m"),
            briefs.SITUATION,
            _("Smooth brown contours every 0.5 m, every fourth one thick, interpolated along the sketch's arrows only"),
            briefs.CONTOUR_LABELS,
            briefs.MARGINS,
        ],
        briefs.SURVEYED_POINTS,
        paper="A1",
    )
]
