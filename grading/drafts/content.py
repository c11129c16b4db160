"""What a file draws, with its blocks unpacked. A position is a complex number: X + Y·j."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np


class Style(NamedTuple):
    layer: str
    colour: str  # empty: that of the block


class Stroke(NamedTuple):
    points: np.ndarray  # curves are flattened
    corners: np.ndarray  # the vertices that the student gave it
    style: Style
    filled: bool = False


class Sign(NamedTuple):
    """A POINT, the centre of a circle, or where a block is inserted."""

    at: complex
    radius: complex  # to a point of its edge
    shape: str
    style: Style


class Caption(NamedTuple):
    """One line of text."""

    text: str
    anchor: complex  # where the student put it
    start: complex  # of its baseline
    along: complex
    up: complex
    style: Style


@dataclass
class Content:
    strokes: list[Stroke] = field(default_factory=list)
    signs: list[Sign] = field(default_factory=list)
    captions: list[Caption] = field(default_factory=list)
    in_centimetres: bool = False

    def add(
        self, other: "Content", move: Callable[[Any], Any], restyle: Callable[[Style], Style] = lambda s: s
    ) -> None:
        """`move` is affine, and takes a position or an array of them."""
        zero = move(0j)
        self.strokes += [Stroke(move(s.points), move(s.corners), restyle(s.style), s.filled) for s in other.strokes]
        self.signs += [Sign(move(s.at), move(s.radius) - zero, s.shape, restyle(s.style)) for s in other.signs]
        self.captions += [
            Caption(c.text, move(c.anchor), move(c.start), move(c.along) - zero, move(c.up) - zero, restyle(c.style))
            for c in other.captions
        ]

    def positions(self) -> np.ndarray:
        ends = [end for caption in self.captions for end in (caption.start, caption.start + caption.along + caption.up)]
        loose = np.array([*ends, *(sign.at for sign in self.signs if not sign.shape.startswith("block"))], complex)
        return np.concatenate([loose, *(stroke.points for stroke in self.strokes)])


class Placement(NamedTuple):
    """Takes millimetres of the sheet that was asked for into a file's units. Its parts may be arrays."""

    origin: Any
    right: Any
    up: Any

    def drawn(self, at: Any) -> Any:
        return self.origin + self.right * at.real + self.up * at.imag

    def on_paper(self, at: Any) -> Any:
        offset = at - self.origin
        return ((offset.conjugate() * self.up).imag + 1j * (self.right.conjugate() * offset).imag) / self.area

    @property
    def area(self) -> Any:
        """Negative in a mirror image."""
        return (self.right.conjugate() * self.up).imag
