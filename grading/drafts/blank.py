"""The template: a frame and named layers, in millimetres of paper. Nothing in it comes from a point's place."""

from io import StringIO

from ezdxf import units, zoom
from ezdxf.filemanagement import new

from translations import Words, _
from variants.drafts import Draft
from variants.drawing.engine.margins import scale_text
from variants.drawing.engine.pages import PAPERS
from variants.drawing.plans import interval_note

_RED, _GREEN, _BLUE, _BLACK, _BROWN = 1, 3, 5, 7, 34
_LAYERS = {
    "station": ("STATIONS", _BLACK),
    "picket": ("PICKETS", _BLACK),
    "control": ("CONTROL", _BLACK),
    "corner": ("DESIGN_POINTS", _RED),
    "pier": ("DESIGN_POINTS", _RED),
    "node": ("NODES", _BLACK),
    "ground": ("GROUND", _BLACK),
    "design": ("DESIGN", _RED),
    "zero": ("ZERO_LINE", _BLUE),
    "rail": ("RAILS", _BLACK),
    "situation": ("SITUATION", _GREEN),
}


def blank(draft: Draft, variant: Words) -> bytes:
    document = new("R2010", units=units.MM)
    document.styles.get("Standard").dxf.font = "arial.ttf"
    kinds = {each.kind for each in draft.spots} | {each.kind for each in draft.runs}
    layers = dict(layer for kind, layer in _LAYERS.items() if kind in kinds)
    layers |= {"GRID": _GREEN} if draft.grid else {}
    layers |= {"CONTOURS": _BROWN, "CONTOURS_INDEX": _BROWN} if draft.relief else {}
    for name, colour in (layers | dict.fromkeys(("LINES", "TEXT", "FRAME"), _BLACK)).items():
        document.layers.add(name, color=colour)
    space, on_frame = document.modelspace(), {"layer": "FRAME"}
    height, width = PAPERS[draft.paper]

    def box(left: float, bottom: float, right: float, top: float) -> None:
        space.add_lwpolyline(
            [(left, bottom), (right, bottom), (right, top), (left, top)], close=True, dxfattribs=on_frame
        )

    box(0, 0, width, height)
    box(20, 5, width - 5, height - 5)
    scale = "" if draft.free else scale_text(draft.scale, draft.stretch).replace("\n", "; ")
    notes = [interval_note(draft.relief.interval)] if draft.relief else []
    for row, text in enumerate(filter(None, (_("Drawn by"), *notes, scale, variant, draft.title))):
        box(width - 190, 5 + 8 * row, width - 5, 13 + 8 * row)
        space.add_text(str(text), height=3, dxfattribs=on_frame).set_placement((width - 188, 7.5 + 8 * row))
    zoom.window(space, (0, 0), (width, height))
    file = StringIO()
    document.write(file)
    return file.getvalue().encode()
