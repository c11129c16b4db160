"""A drawing as a file. The engine and its libraries are imported only here, and only when called."""

from variants.drawing.shapes import Drawing, Stamp

MEDIA_TYPES = {"svg": "image/svg+xml", "png": "image/png", "pdf": "application/pdf", "dxf": "image/vnd.dxf"}


def render(drawing: Drawing, format: str, stamp: Stamp | None = None) -> bytes:
    """PDF and DXF are a whole sheet with `stamp` in its title block; SVG and PNG are cropped to the figure."""
    from variants.drawing.engine import pages, printed, svg

    if format == "svg":
        return svg.write(pages.cropped(drawing))
    if format == "png":
        return printed.png(pages.cropped(drawing))
    if format == "pdf":
        return printed.pdf(pages.framed(drawing, stamp or Stamp()))
    if format == "dxf":
        from variants.drawing.engine import dxf

        return dxf.write(pages.framed(drawing, stamp or Stamp()))
    raise ValueError(f"{format} is not among {', '.join(MEDIA_TYPES)}")


def collisions(drawing: Drawing) -> list[tuple[str, str]]:
    """Texts that overlap each other, or a point's symbol (given as an empty text)."""
    from variants.drawing.engine import pages, placement

    return placement.collisions(pages.framed(drawing, Stamp()).figure)
