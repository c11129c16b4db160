"""SVG with no script, style sheet or link, so that it shows under any content security policy."""

from collections.abc import Sequence
from xml.etree.ElementTree import Element, SubElement, tostring

from variants.drawing.engine.pages import Page
from variants.drawing.engine.paper import Fill, Stroke


def write(page: Page) -> bytes:
    width, height = f"{page.size.real:.2f}", f"{page.size.imag:.2f}"

    def listed(points: Sequence[complex]) -> str:
        return " ".join(f"{point.real:.2f},{page.size.imag - point.imag:.2f}" for point in points)

    root = Element("svg", xmlns="http://www.w3.org/2000/svg", viewBox=f"0 0 {width} {height}", role="img")
    root.attrib |= {"width": f"{width}mm", "height": f"{height}mm", "stroke-linejoin": "round"}
    root.attrib |= {"font-family": "'DejaVu Sans', Verdana, sans-serif", "xml:space": "preserve"}
    root.attrib |= {"font-style": "italic"} if page.italic else {}
    SubElement(root, "title").text = "".join(filter(str.isprintable, page.title))
    SubElement(root, "rect", width=width, height=height, fill="#fff")
    for item in page.figure.painted():
        if isinstance(item, Fill):
            SubElement(root, "polygon", points=listed(item.points), fill=str(item.colour))
        elif isinstance(item, Stroke):
            line = SubElement(root, "polyline", points=listed(item.points), fill="none", stroke=str(item.pen.ink))
            line.set("stroke-width", f"{item.pen.width:g}")
            if item.pen.dash:
                line.set("stroke-dasharray", " ".join(map(str, item.pen.dash)))
        else:
            turn = f" rotate({-item.angle:.2f})" if abs(item.angle) > 0.005 else ""
            text = SubElement(root, "text", transform=f"translate({listed(item.points[:1])}){turn}")
            text.text = item.text
            # The length is pinned, because the reader's font may be wider than the one measured.
            text.attrib |= {"font-size": f"{item.size:.2f}", "fill": str(item.colour)}
            text.attrib |= {"textLength": f"{abs(item.points[1] - item.points[0]):.2f}"}
            text.attrib |= {"lengthAdjust": "spacingAndGlyphs"}
    return tostring(root, encoding="utf-8")
