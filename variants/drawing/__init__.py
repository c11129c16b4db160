"""Drawings: the shapes that describe one, an assignment's drawings, and their files.

Importing this package loads no graphics library. `engine` does, when something is first rendered.
"""

from variants.drawing.files import MEDIA_TYPES, collisions, render
from variants.drawing.lookup import (
    field_sketch,
    field_sketch_png,
    has_field_sketch,
    plan_to_measure,
    reference_drawings,
    scheme,
    scheme_png,
    site,
    sketch,
    stamp,
)
from variants.drawing.parts import arc, between, centre_of, entry, fixed, shown, smooth, table
from variants.drawing.shapes import (
    Along,
    Angle,
    Area,
    Contour,
    Dimension,
    Drawing,
    Label,
    Line,
    Mark,
    Place,
    Shape,
    Stamp,
    Text,
    off,
    toward,
    verbatim,
)
from variants.drawing.styles import AXIS, DASHED, DESIGN, HAIR, PLAIN, THICK, THIN, Ink, Pen, Symbol, Tint

__all__ = [
    "AXIS", "DASHED", "DESIGN", "HAIR", "MEDIA_TYPES", "PLAIN", "THICK", "THIN", "Along", "Angle", "Area", "Contour",
    "Dimension", "Drawing", "Ink", "Label", "Line", "Mark", "Pen", "Place", "Shape", "Stamp", "Symbol", "Text", "Tint",
    "arc", "between", "centre_of", "collisions", "entry", "field_sketch", "field_sketch_png", "fixed",
    "has_field_sketch", "off", "plan_to_measure", "reference_drawings", "render", "scheme", "scheme_png", "shown",
    "site", "sketch", "smooth", "stamp", "table", "toward", "verbatim",
]  # fmt: skip
