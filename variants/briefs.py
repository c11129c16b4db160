"""What a manual asks a student to draw. An assignment lists its drawings as `BRIEFS` in its `briefs` module.

A brief is the same for every variant, so it can give no answer away.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from importlib import import_module
from importlib.util import find_spec

from translations import Text, Words, _
from variants import catalogue

_ANY_PAPER = _("any that holds it")


@dataclass(frozen=True)
class Brief:
    key: str  # that of its reference drawing
    title: Text
    scale: Words
    contents: Sequence[Text]  # the student's task, and the teacher's checklist
    in_cad: Text  # how its points are told apart in a DXF file
    paper: Words = _ANY_PAPER

    @property
    def has_contours(self) -> bool:
        return CONTOUR_LABELS in self.contents or DESIGN_CONTOURS in self.contents


def briefs(slug: str) -> Sequence[Brief]:
    module = f"{catalogue.package_name(slug)}.briefs"
    return import_module(module).BRIEFS if slug in catalogue.slugs() and find_spec(module) else ()


def two_scales(along: str, up: str) -> Text:
    return _("{along} horizontal, {up} vertical", along=along, up=up)


LETTERING = _("The title, the scale and your name")
GRID = _("A coordinate grid of 10 cm squares, true to 0.2 mm, with its lines labelled")
STATIONS = _("The stations by their coordinates: circles of 1.5 mm, with the number over the height to 0.01 m")
SITUATION = _("The situation by the field sketch and the remarks on it, in conventional signs")
CONTOUR_LABELS = _("Contour labels in gaps with their tops uphill, and ticks pointing downhill")
DESIGN_CONTOURS = _("The design contours at the given interval, square to that line")
MARGINS = _("In the margins: the title, the scale, the systems, the contour interval and your name")
GROUND_LINE = _("The ground line through every picket and plus point, with its ordinates")
NODE_HEIGHTS = _("The grid of squares, with the ground height at each node to 0.01 m")
NODE_FIGURES = _("The grid of squares, with the ground height, design height and working mark at each node")
WORKING_MARKS = _("The grid of squares, with the signed working mark at each node")
ZERO_LINE = _("The zero points on the sides, joined by the zero line")
VOLUMES = _("Cut and fill told apart by shading, with the volume of each in every square")
CONTROL = _("The control points, with their names")
ELEMENTS = _("Every set-out ray, with its angle and distance written along it")
SECTION = [
    _("The ground line with its ordinates, seen up the chainage"),
    _("The bands of heights and distances, and the axis with its picket"),
    LETTERING,
]
CARTOGRAM = [WORKING_MARKS, ZERO_LINE, VOLUMES, LETTERING]

NAMED_POINTS = _("Mark each point with a point, a circle or a block, and write its name beside it as in the tables.")
SURVEYED_POINTS = _(
    "Mark each station and staff point with a point, a circle or a block. "
    "Write its number beside it as in the tables, and its height under the number. "
    "Draw contours as polylines or splines, and label them. The sides of the traverse must be true to 0.2 mm."
)
NODES = _("Draw the squares as lines, as they lie on the scheme, and write each node's figures beside it.")
PROFILE_POINTS = _(
    "Draw each line as a polyline with a vertex at every point, from left to right. "
    "Write each picket's number and each height in its band, under its point. "
    "In ground metres, multiply the heights by the ratio of the two scales."
)
