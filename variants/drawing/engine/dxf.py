"""DXF in ground metres. CAD's X is east, our y. On a profile, Y is the height times the stretch."""

from io import StringIO
from typing import Any

from ezdxf import units, zoom
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.lldxf.const import VALID_DXF_LINEWEIGHTS

from variants.drawing.engine.lettering import CAPITAL
from variants.drawing.engine.pages import Page
from variants.drawing.engine.paper import Fill, Node, Room, Run, Stroke
from variants.drawing.styles import Ink, Tint

_STYLE = "LETTERING"


def write(page: Page) -> bytes:
    document = new("R2010", units=units.M)  # the text of R2007 and later is UTF-8
    document.styles.add(_STYLE, font="ariali.ttf" if page.italic else "arial.ttf")
    space = document.modelspace()

    def ground(point: complex) -> tuple[float, float]:
        metres = (point - page.origin) / page.zoom
        return round(metres.real, 6), round(metres.imag, 6)

    for item in page.figure.items:
        if isinstance(item, Room):
            continue
        if item.layer not in document.layers:
            document.layers.add(item.layer)
        points = [ground(point) for point in item.points]
        if isinstance(item, Node):
            space.add_point((*ground(item.at), item.height), dxfattribs={"layer": item.layer})
        elif isinstance(item, Stroke):
            closed = len(points) > 3 and points[0] == points[-1]
            attributes = _attributes(item.layer, item.pen.ink) | {
                "elevation": item.height,
                "lineweight": min(VALID_DXF_LINEWEIGHTS, key=lambda weight: abs(weight - item.pen.width * 100)),
                "linetype": _linetype(document, item.pen.dash, page.zoom),
            }
            space.add_lwpolyline(points[: len(points) - closed], close=closed, dxfattribs=attributes)
        elif isinstance(item, Fill) and item.colour != Tint.WHITE:  # white only hides lines on paper
            hatch = space.add_hatch(7, dxfattribs=_attributes(item.layer, item.colour))
            hatch.paths.add_polyline_path(points)
            if isinstance(item.colour, Tint):
                hatch.transparency = 0.6  # on a dark screen, white text would vanish on a pale tint
        elif isinstance(item, Run):
            attributes = _attributes(item.layer, item.colour) | {"style": _STYLE, "rotation": item.angle}
            text = space.add_text(_literal(item.text), height=item.size * CAPITAL / page.zoom, dxfattribs=attributes)
            text.set_placement(points[0], points[1], TextEntityAlignment.FIT)  # as wide as measured, in any font
    zoom.window(space, ground(0), ground(page.size))
    file = StringIO()
    document.write(file)
    return file.getvalue().encode()


def _attributes(layer: str, colour: str) -> dict[str, Any]:
    """Black is left to the layer, whose colour CAD shows white on a dark screen."""
    return {"layer": layer} | ({} if colour == Ink.BLACK else {"true_color": int(colour[1:], 16)})


def _linetype(document: Any, dash: tuple[float, ...], zoom: float) -> str:
    if not dash:
        return "BYLAYER"
    name = "DASH_" + "_".join(f"{length * 10:.0f}" for length in dash)
    if name not in document.linetypes:
        pattern = [length / zoom * (-1) ** index for index, length in enumerate(dash)]
        document.linetypes.add(name, [sum(dash) / zoom, *pattern])
    return name


def _literal(text: str) -> str:
    """`%%` and `^` start control codes in CAD."""
    return text.replace("^", "^ ").replace("%%", "%%%%%%")
