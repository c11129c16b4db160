"""The student's own drawing as SVG, with the findings circled. It is made from the file and the marks alone."""

from collections.abc import Iterator
from xml.sax.saxutils import escape

import numpy as np

from grading.drafts.content import Content, Style
from grading.drafts.marks import DrawingMarks
from grading.drafts.reading import read

_SIZE = 1400  # of the longer side
_RED = "#d01818"


def draw(data: bytes, marks: DrawingMarks) -> bytes:
    content = read(data)[marks.space]
    low, high = _window(content, marks)
    zoom = _SIZE / max((high - low).real, (high - low).imag)
    size, shown = (high - low) * zoom, Content()
    shown.add(content, lambda at: (at - complex(low.real, high.imag)).conjugate() * zoom)
    circles = [
        _circle(number, (complex(*check.place) - complex(low.real, high.imag)).conjugate() * zoom)
        for number, check in enumerate(marks.findings, start=1)
        if check.place
    ]
    width, height = f"{size.real:.0f}", f"{size.imag:.0f}"
    head = f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}"'
    paper = ' font-family="sans-serif"><rect width="100%" height="100%" fill="#fff"/>'
    return "\n".join([head + paper, *_shapes(shown), *circles, "</svg>"]).encode()


def _window(content: Content, marks: DrawingMarks) -> tuple[complex, complex]:
    """Round what was checked, without a frame or litter that lies far away."""
    every = content.positions()
    checked = np.array([complex(*check.place) for check in marks.checks if check.place])
    if len(checked) > 1:
        middle = checked.mean()
        every = np.append(every[np.abs(every - middle) <= 2.5 * np.abs(checked - middle).max()], checked)
    low, high = complex(every.real.min(), every.imag.min()), complex(every.real.max(), every.imag.max())
    margin = (abs(high - low) / 30 or 1) * (1 + 1j)
    return low - margin, high + margin


def _shapes(content: Content) -> Iterator[str]:
    for stroke in sorted(content.strokes, key=lambda each: not each.filled):
        line = " ".join(f"{at.real:.1f},{at.imag:.1f}" for at in stroke.points)
        ink = (
            f'fill="{_ink(stroke.style)}" opacity="0.15"'
            if stroke.filled
            else f'fill="none" stroke="{_ink(stroke.style)}"'
        )
        yield f'<polyline points="{line}" {ink} stroke-width="0.7"/>'
    for sign in content.signs:
        if sign.shape == "point":
            yield f'<circle cx="{sign.at.real:.1f}" cy="{sign.at.imag:.1f}" r="1" fill="{_ink(sign.style)}"/>'
    for caption in content.captions:
        text = escape("".join(filter(str.isprintable, caption.text)))
        place = (
            f"translate({caption.start.real:.1f} {caption.start.imag:.1f}) rotate({np.angle(caption.along, True):.1f})"
        )
        size = f'font-size="{1.3 * abs(caption.up):.1f}" textLength="{abs(caption.along):.1f}"'
        size += ' lengthAdjust="spacingAndGlyphs"'
        yield f'<text transform="{place}" {size} fill="{_ink(caption.style)}">{text}</text>'


def _ink(style: Style) -> str:
    """Colours chosen for a dark screen are darkened for paper."""
    parts = [int(style.colour[start : start + 2] or "0", 16) for start in (1, 3, 5)]
    share = min(1, 330 / (sum(parts) or 1))
    return "#" + "".join(f"{int(part * share):02x}" for part in parts)


def _circle(number: int, at: complex) -> str:
    x, y = at.real, at.imag
    return (
        f'<circle cx="{x:.1f}" cy="{y:.1f}" r="20" fill="none" stroke="{_RED}" stroke-width="3"/>'
        f'<circle cx="{x - 24:.1f}" cy="{y - 24:.1f}" r="15" fill="{_RED}"/>'
        f'<text x="{x - 24:.1f}" y="{y - 18:.1f}" font-size="18" text-anchor="middle" fill="#fff">{number}</text>'
    )
