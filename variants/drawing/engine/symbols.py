"""The outlines of point symbols and arrowheads."""

from collections.abc import Iterator

from variants.drawing.engine.paper import Fill, Item, Stroke, circle, heading, rectangle
from variants.drawing.styles import Ink, Pen, Symbol, Tint

_RING = circle(0, 1)
_CROSS = [[-0.7 - 0.7j, 0.7 + 0.7j], [-0.7 + 0.7j, 0.7 - 0.7j]]
_Outlines = list[list[complex]]

# For a radius of 1: the hollow outlines, the solid ones, and the open strokes.
_SYMBOLS: dict[Symbol, tuple[_Outlines, _Outlines, _Outlines]] = {
    Symbol.CIRCLE: ([_RING], [], []),
    Symbol.DOT: ([], [_RING], []),
    Symbol.TRIANGLE: ([[1.3 * heading(azimuth) for azimuth in (0, 120, 240, 0)]], [circle(0, 0.15)], []),
    Symbol.SQUARE: ([rectangle(-1 - 1j, 1 + 1j)], [circle(0, 0.15)], []),
    Symbol.CROSS: ([], [], [[point * 1.4 for point in stroke] for stroke in _CROSS]),
    Symbol.HALF: ([_RING], [_RING[:13]], []),
    Symbol.BENCHMARK: ([_RING], [], _CROSS),
    Symbol.TICK: ([], [], [[0, 1.4j]]),
    Symbol.POLE: ([_RING], [circle(0, 0.35)], []),
    Symbol.GRASS: ([], [], [[-0.4 - 0.8j, -0.4 + 0.8j], [0.4 - 0.8j, 0.4 + 0.8j]]),
    Symbol.PASTURE: ([], [], [[-0.8 - 0.5j, -0.8 + 0.5j, 0.8 + 0.5j, 0.8 - 0.5j]]),
    Symbol.TREE: ([], [], [circle(0, 0.7)]),
    Symbol.SHRUB: ([circle(0, 0.8)], [circle(1.8 * heading(azimuth), 0.35) for azimuth in (0, 120, 240)], []),
    Symbol.FRUIT_TREE: ([], [circle(0, 0.55)], []),
    Symbol.MARSH: ([], [], [[-2, 2], [-1.2 - 0.8j, 1.2 - 0.8j], *([x + 0.4j, x + 1.5j] for x in (-0.4, 0.4))]),
    Symbol.LAMP: ([_RING], [circle(1.5 + 2.9j, 0.5)], [[1j, 3.6j, 1.5 + 3.6j, 1.5 + 3j]]),
    Symbol.WELL: ([_RING], [circle(0, 0.55)], []),
    Symbol.PICKET: ([circle(0, 0.55)], [], []),
    Symbol.BRIDGE: ([], [], [[-5 + 1.8 * up, -4 + up, 4 + up, 5 + 1.8 * up] for up in (0.9j, -0.9j)]),
    Symbol.WIRES: ([_RING], [[5 * x, 3 * x + 0.5j, 3 * x - 0.5j] for x in (1, -1)], [[-5, -1], [1, 5]]),
}


def symbol(kind: Symbol, at: complex, radius: complex, ink: Ink, layer: str) -> Iterator[Item]:
    """A `radius` that is not real turns the symbol."""
    hollow, solid, strokes = ([[at + radius * p for p in outline] for outline in part] for part in _SYMBOLS[kind])
    yield from (Fill(outline, Tint.WHITE, layer) for outline in hollow)
    yield from (Fill(outline, ink, layer) for outline in solid)
    yield from (Stroke(outline, Pen(0.18, ink), layer) for outline in hollow + strokes)


def arrowhead(tip: complex, direction: complex, pen: Pen, layer: str) -> Fill:
    length = 1.5 + 3 * pen.width
    return Fill([tip, *(tip - direction * length * (1 + side) for side in (0.24j, -0.24j))], pen.ink, layer)
