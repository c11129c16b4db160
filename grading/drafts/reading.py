"""A DXF file as the content of its model and layouts. ezdxf is a foreign parser, so run this `contained`."""

import re
from collections.abc import Iterable
from io import BytesIO, StringIO
from typing import Any

import numpy as np
from ezdxf import colors, path, recover
from ezdxf.document import Drawing
from ezdxf.filemanagement import read as read_text
from ezdxf.lldxf.tagger import binary_tags_loader

from grading.drafts import limits
from grading.drafts.content import Content, Placement, Sign, Stroke, Style
from grading.drafts.lettering import captions, flat
from translations import UserError, _

_LINES = {"LINE", "LWPOLYLINE", "POLYLINE", "SPLINE", "ARC", "CIRCLE", "ELLIPSE", "SOLID", "TRACE", "3DFACE"}
_COMPOUND = {"DIMENSION", "ARC_DIMENSION", "LEADER", "MULTILEADER", "MLEADER", "MLINE", "ACAD_TABLE"}
_RECORD = re.compile(rb"\n *0\r?\n(?!VERTEX|SEQEND)[A-Z]")
_STEPS = np.linspace(0, 1, 13)[1:, None]


def read(data: bytes) -> list[Content]:
    """The model, then each layout alone and, if it has one viewport, laid over the model."""
    if len(_RECORD.findall(data)) > limits.MAX_ENTITIES:
        raise UserError(limits.TOO_COMPLEX)
    try:
        document = _open(data)
        reader = _Reader(document)
        spaces = [reader.content(document.modelspace())]
        for layout in map(document.layout, document.layout_names_in_taborder()):
            if layout.is_any_paperspace and len(layout):
                spaces += reader.layout(layout, spaces[0])
    except UserError:
        raise
    except MemoryError as error:
        raise UserError(limits.TOO_COMPLEX) from error
    except Exception as error:  # ezdxf has no one class for a bad file
        raise UserError(limits.DAMAGED) from error
    for space in spaces:
        space.in_centimetres = document.units == 5
        _require_numbers(space)
    return spaces


def _open(data: bytes) -> Drawing:
    if data.startswith(b"AutoCAD Binary DXF"):
        return Drawing.load(binary_tags_loader(data))
    try:
        text = data.decode("utf-8-sig")
    except UnicodeDecodeError:
        # Programs leave the Western code page in the header whatever they write.
        text = data.decode("cp866" if re.search(rb"(?i)\ndos866", data[:4096]) else "cp1251", "replace")
    try:
        return read_text(StringIO(text, newline=None))
    except MemoryError:
        raise
    except Exception:
        return recover.read(BytesIO(data))[0]


def _require_numbers(space: Content) -> None:
    if (np.abs(space.positions()) < limits.FARTHEST).all() and all(
        abs(s.radius) < limits.FARTHEST for s in space.signs
    ):
        return
    sizes = [(np.abs(stroke.points).max(), stroke.style) for stroke in space.strokes]
    sizes += [(abs(sign.at) + abs(sign.radius), sign.style) for sign in space.signs]
    sizes += [(abs(caption.start) + abs(caption.along), caption.style) for caption in space.captions]
    raise _impossible(next((style.layer for size, style in sizes if not size < limits.FARTHEST), "0"))


def _impossible(layer: str) -> UserError:
    message = _("An object on the layer “{layer}” has impossible coordinates. Delete it.", layer=layer[:60])
    return UserError(message)


class _Reader:
    """Reads each block once, and counts what its copies come to before making them."""

    def __init__(self, document: Drawing) -> None:
        self.layers = {layer.dxf.name.lower(): layer for layer in document.layers}
        self.blocks: dict[str, Content] = {}
        self.entities = self.vertices = 0

    def layout(self, layout: Any, model: Content) -> list[Content]:
        alone = self.content(layout)
        windows = [window for window in layout.query("VIEWPORT") if window.dxf.id != 1 and window.dxf.status > 0]
        if len(windows) != 1 or not windows[0].get_scale() or not (alone.captions or alone.strokes):
            return [alone]
        self._count(model)
        both = Content(list(model.strokes), list(model.signs), list(model.captions))
        both.add(alone, _placement(windows[0].get_transformation_matrix()).on_paper)
        return [alone, both]

    def content(self, entities: Iterable[Any], depth: int = 0) -> Content:
        if depth > limits.MAX_DEPTH:
            raise UserError(limits.TOO_COMPLEX)
        found = Content()
        for entity in entities:
            self._spend(1, 0)
            if entity.dxf.is_supported("layer") and not self._is_hidden(entity, depth):
                self._take(entity, found, depth)
        return found

    def _take(self, entity: Any, found: Content, depth: int) -> None:
        kind, style = entity.dxftype(), self._style(entity)
        if kind in ("TEXT", "MTEXT", "ATTRIB") or (kind == "ATTDEF" and (entity.is_const or not depth)):
            found.captions += captions(entity, style)
        elif kind == "POINT" and style.layer.lower() != "defpoints":
            found.signs.append(Sign(flat(entity.dxf.location), 0j, "point", style))
        elif kind == "INSERT":
            self._spend(entity.mcount, 0)
            for each in entity.multi_insert() if entity.mcount > 1 else [entity]:
                self._insert(each, style, found, depth)
        elif kind in _COMPOUND:
            found.add(self.content(_parts(entity), depth + 1), lambda at: at, lambda own: _inherited(own, style))
        elif kind in ("HATCH", "MPOLYGON"):
            found.strokes += [s._replace(filled=True) for p in path.from_hatch(entity) for s in self._strokes(p, style)]
        elif kind in _LINES and not (kind == "POLYLINE" and (entity.is_polygon_mesh or entity.is_poly_face_mesh)):
            strokes = self._strokes(path.make_path(entity), style)
            if kind == "CIRCLE":
                centre = flat(entity.ocs().to_wcs(entity.dxf.center))
                found.signs.append(Sign(centre, complex(entity.dxf.radius), "circle", style))
            if kind in ("CIRCLE", "ELLIPSE", "ARC", "SPLINE"):
                given = [flat(at) for at in entity.fit_points] if kind == "SPLINE" else []
                if kind == "SPLINE" and entity.dxf.degree == 1:
                    given = given or [flat(at) for at in entity.control_points]
                strokes = [s._replace(corners=np.array(given or s.points[[0, -1]])) for s in strokes]
            found.strokes += strokes

    def _insert(self, insert: Any, style: Style, found: Content, depth: int) -> None:
        name, block = insert.dxf.name, insert.block()
        if name not in self.blocks:
            self.blocks[name] = self.content(block or (), depth + 1)
        inner, placement = self.blocks[name], _placement(insert.matrix44())
        self._count(inner)
        found.add(inner, placement.drawn, lambda own: _inherited(own, style))
        found.captions += self.content((each for each in insert.attribs if not each.is_invisible), depth).captions
        # A sign drawn round the block's base marks that point, unless it has a circle or a POINT to do so.
        if inner.strokes and not inner.signs:
            at = flat(insert.ocs().to_wcs(insert.dxf.insert))
            reach = max(np.abs(placement.drawn(stroke.points) - at).max() for stroke in inner.strokes)
            found.signs.append(Sign(at, complex(reach / 2), f"block {name}", style))

    def _strokes(self, outline: path.Path, style: Style) -> list[Stroke]:
        strokes = []
        for part in outline.sub_paths():
            points, corners = [flat(part.start)], [flat(part.start)]
            for command in part.commands():
                end, *controls = map(flat, command)
                if controls:
                    first, last = (controls * 2)[:2]
                    t, s = _STEPS, 1 - _STEPS
                    points += list((s**3 * points[-1] + 3 * s * t * (s * first + t * last) + t**3 * end)[:-1, 0])
                points.append(end)
                corners.append(end)
            self._spend(0, len(points))
            if len(points) > 1:
                strokes.append(Stroke(np.array(points), np.array(corners), style))
        return strokes

    def _style(self, entity: Any) -> Style:
        layer, index, rgb = self.layers.get(entity.dxf.layer.lower()), entity.dxf.color, entity.rgb
        if rgb is None and index == colors.BYLAYER and layer is not None:
            index, rgb = layer.color, layer.rgb
        if rgb is None and 0 < index < 256 and index != 7:
            rgb = colors.aci2rgb(index)
        return Style(entity.dxf.layer, "#{:02x}{:02x}{:02x}".format(*rgb) if rgb else "")

    def _is_hidden(self, entity: Any, depth: int) -> bool:
        layer = None if depth and entity.dxf.layer == "0" else self.layers.get(entity.dxf.layer.lower())
        is_off = layer is not None and (layer.is_frozen() or (layer.is_off() and entity.dxftype() != "INSERT"))
        return is_off or bool(entity.dxf.invisible)

    def _count(self, copied: Content) -> None:
        entities = len(copied.strokes) + len(copied.signs) + len(copied.captions)
        self._spend(entities, sum(len(stroke.points) for stroke in copied.strokes))

    def _spend(self, entities: int, vertices: int) -> None:
        self.entities, self.vertices = self.entities + entities, self.vertices + vertices
        if self.entities > limits.MAX_ENTITIES or self.vertices > limits.MAX_VERTICES:
            raise UserError(limits.TOO_COMPLEX)


def _parts(entity: Any) -> Iterable[Any]:
    """Some programs leave it to the reader to draw a dimension."""
    if entity.dxftype() == "DIMENSION" and entity.get_geometry_block() is None:
        entity.render()
    return entity.virtual_entities()


def _inherited(own: Style, block: Style) -> Style:
    return Style(block.layer if own.layer == "0" else own.layer, own.colour or block.colour)


def _placement(matrix: Any) -> Placement:
    return Placement(flat(matrix.origin), flat(matrix.ux), flat(matrix.uy))
