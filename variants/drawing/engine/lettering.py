"""Measures text, and sets it in runs. Every format uses the font that comes with matplotlib."""

import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

import matplotlib
from fontTools.ttLib import TTFont

from variants.drawing.engine.paper import Item, Room, Run, Stroke, circle
from variants.drawing.shapes import PLAIN_UNDERSCORE, Align
from variants.drawing.styles import THIN, Ink
from variants.sheet.notation import subscripts

FONT = Path(matplotlib.get_data_path(), "fonts", "ttf", "DejaVuSans.ttf")
CAPITAL = 0.73  # its height, as a share of the font size
_LEADING, _SUBSCRIPT, _PADDING = 1.25, 0.72, 0.1


@dataclass(frozen=True)
class Block:
    text: str
    size: float
    ink: Ink = Ink.BLACK
    layer: str = "TEXT"
    align: Align = "centre"
    rule_after: int = 0  # the number of lines above a fraction's rule
    ring: bool = False

    @cached_property
    def lines(self) -> list[list[tuple[str, bool]]]:
        lines = unicodedata.normalize("NFC", self.text).split("\n")
        return [[(_printable(run), low) for run, low in subscripts(line)] for line in lines]

    @cached_property
    def half(self) -> complex:
        """From the centre to the top right corner."""
        width = max(sum(self._width(*run) for run in line) for line in self.lines)
        half = complex(width, self.size * (_LEADING * (len(self.lines) - 1) + CAPITAL + 2 * _PADDING)) / 2
        return (abs(half) + 0.3) * (1 + 1j) if self.ring else half

    def reach(self, direction: complex) -> float:
        """How far the block extends from its centre in a direction, which is taken in its own axes."""
        return abs(direction.real) * self.half.real + abs(direction.imag) * self.half.imag

    def corners(self, centre: complex, turn: complex) -> list[complex]:
        half = self.half
        return [centre + turn * corner for corner in (-half, half.conjugate(), half, -half.conjugate())]

    def set(self, centre: complex, turn: complex = 1) -> Iterator[Item]:
        """`turn` is the unit vector along which the text reads."""
        pen, half = THIN.inked(self.ink), self.half.real
        yield Room(self.corners(centre, turn), self.text)
        if self.ring:
            yield Stroke(circle(centre, half), pen, self.layer)
        for index, line in enumerate(self.lines):
            middle = 1j * self.size * _LEADING * ((len(self.lines) - 1) / 2 - index)
            width = sum(self._width(*run) for run in line)
            start = {"left": -half, "centre": -width / 2, "right": half - width}[self.align]
            for run, low in line:
                left = start + middle - 1j * self.size * (CAPITAL / 2 + 0.16 * low)
                ends = [centre + turn * left, centre + turn * (left + self._width(run, low))]
                if run.strip():
                    yield Run(ends, run, self.size * _SUBSCRIPT**low, self.ink, self.layer)
                start += self._width(run, low)
            if index + 1 == self.rule_after:
                level = middle - 0.5j * self.size * _LEADING
                yield Stroke([centre + turn * (level - half), centre + turn * (level + half)], pen, self.layer)

    def _width(self, run: str, low: bool) -> float:
        return sum(_advances()[letter] for letter in run) * self.size * _SUBSCRIPT**low


def _printable(run: str) -> str:
    """Drops controls and invisible marks; a letter that the font lacks becomes a question mark."""
    letters = (" " if letter.isspace() else letter for letter in run.replace(PLAIN_UNDERSCORE, "_"))
    return "".join(letter if letter in _advances() else "?" for letter in letters if letter.isprintable())


@cache
def _advances() -> dict[str, float]:
    with TTFont(FONT) as font:
        metrics, em = font["hmtx"], font["head"].unitsPerEm
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}
