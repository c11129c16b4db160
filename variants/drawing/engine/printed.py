"""PDF and PNG, by matplotlib."""

from io import BytesIO
from threading import Lock
from typing import Any

import matplotlib
from matplotlib.artist import Artist
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from variants.drawing.engine.lettering import FONT
from variants.drawing.engine.pages import Page
from variants.drawing.engine.paper import Fill, Stroke, pairs

_INCH, _POINTS = 25.4, 72 / 25.4
_ITALIC = FONT.with_stem(f"{FONT.stem}-Oblique")  # its letters are as wide as the upright ones
_DPI, _MOST_PIXELS = 150, 4000
_SETTINGS: Any = {"pdf.fonttype": 42, "path.simplify": False, "path.snap": False, "text.hinting": "no_hinting"}
_one_at_a_time = Lock()  # matplotlib's settings and fonts are shared by all threads


def pdf(page: Page) -> bytes:
    return _save(page, format="pdf", metadata={"Title": page.title, "Creator": "Misclosure", "CreationDate": None})


def png(page: Page) -> bytes:
    return _save(page, format="png", dpi=min(_DPI, _MOST_PIXELS * _INCH / max(page.size.real, page.size.imag)))


def _save(page: Page, **options: Any) -> bytes:
    file = BytesIO()
    with _one_at_a_time, matplotlib.rc_context(_SETTINGS):
        figure = Figure((page.size.real / _INCH, page.size.imag / _INCH))
        figure.add_artist(_Painter(page))
        figure.savefig(file, **options)
    return file.getvalue()


class _Painter(Artist):
    """One artist for the whole page: one for each of a plan's thousands of items is several times slower."""

    def __init__(self, page: Page) -> None:
        super().__init__()
        self.page = page

    def draw(self, renderer: Any) -> None:
        dots = renderer.points_to_pixels(_POINTS)
        transform = Affine2D().scale(dots)
        for item in self.page.figure.painted():
            context = renderer.new_gc()
            if isinstance(item, Fill):
                context.set_linewidth(0)
                renderer.draw_path(context, Path(pairs(item.points)), transform, to_rgba(str(item.colour)))
            elif isinstance(item, Stroke):
                context.set_foreground(str(item.pen.ink))
                context.set_linewidth(item.pen.width * _POINTS)
                context.set_joinstyle("round")
                context.set_dashes(0, [length * _POINTS for length in item.pen.dash] or None)
                renderer.draw_path(context, Path(pairs(item.points)), transform)
            else:
                context.set_foreground(str(item.colour))
                at = item.points[0] * dots
                up = renderer.get_canvas_width_height()[1] - at.imag if renderer.flipy() else at.imag
                font = FontProperties(fname=_ITALIC if self.page.italic else FONT, size=item.size * _POINTS)
                renderer.draw_text(context, at.real, up, item.text, font, item.angle)
            context.restore()
