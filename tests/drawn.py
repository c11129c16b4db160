"""Reads drawings back from their files, as someone with a ruler or a CAD program would."""

import re
from io import BytesIO, StringIO
from itertools import pairwise

import ezdxf
from pypdf import PdfReader

MILLIMETRE = 72 / 25.4


class Printed:
    """A PDF's one page. Positions are complex millimetres, right + up·j."""

    def __init__(self, data):
        (page,) = PdfReader(BytesIO(data)).pages
        self.size = tuple(round(float(side) / MILLIMETRE) for side in page.mediabox.upper_right)
        self.text = page.extract_text()
        self.paths = []
        for operands, operator in page.get_contents().operations:
            if operator == b"m":
                self.paths.append([])
            if operator in (b"m", b"l"):
                self.paths[-1].append(complex(*map(float, operands)) / MILLIMETRE)

    @property
    def scales(self):
        """Along and up, as the title block states them in English."""
        stated = [float(scale) for scale in re.findall(r"cale 1:([\d.]+)", self.text)]
        return tuple(stated[-2:]) if "Vertical scale" in self.text else (stated[-1], stated[-1])

    def has_segment(self, vector, within=0.2):
        return any(abs(end - start - vector) <= within for path in self.paths for start, end in pairwise(path))

    def circles(self, diameter):
        rings = dict.fromkeys(tuple(path[:-1]) for path in self.paths if len(path) > 12)  # filled, then outlined
        centres = ((sum(ring) / len(ring), ring) for ring in rings)
        return [centre for centre, ring in centres if all(abs(2 * abs(p - centre) - diameter) < 0.02 for p in ring)]


def cad(data):
    """The model space of a DXF that passes the audit with nothing to mend."""
    document = ezdxf.read(StringIO(data.decode()))
    audit = document.audit()
    assert not audit.errors and not audit.fixes
    return document.modelspace()


def cad_points(space, layer="*"):
    return [tuple(point.dxf.location) for point in space.query("POINT") if layer in ("*", point.dxf.layer)]
