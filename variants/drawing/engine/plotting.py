"""Puts shapes on paper at a scale."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from translations import Words
from variants.drawing import shapes
from variants.drawing.engine.lettering import Block
from variants.drawing.engine.paper import Figure, Fill, Item, Node, Stroke, heading, rectangle, unit
from variants.drawing.engine.placement import Caption, Spot, around, beside, place
from variants.drawing.engine.symbols import arrowhead, symbol
from variants.drawing.styles import THIN, Ink, Pen

_BEAD_STEP, _TICK_STEP, _LABEL_STEP = 4, 60, 220
_BEND = math.radians(30)  # within 12 mm: a ridge or a valley


class Plotter:
    """`zoom` is millimetres of paper in a ground metre, from left to right."""

    def __init__(self, zoom: float, stretch: float, lettering: float) -> None:
        self.zoom, self.stretch, self.lettering = zoom, stretch, lettering

    def at(self, place: shapes.Place) -> complex:
        if isinstance(place, shapes.Offset):
            return self.at(place.point) + complex(place.right, place.up)
        return complex(place[1], place[0] * self.stretch) * self.zoom

    def figure(self, described: Iterable[shapes.Shape], beneath: Iterable[shapes.Shape] = ()) -> Figure:
        """Tints are painted first, then what lies beneath, then lines, symbols and text."""
        order = {shapes.Area: 0, shapes.Mark: 2}
        layers: list[list[Item]] = [[], [], []]
        captions = []
        for shape in described:
            for made in self.plot(shape):
                if not isinstance(made, Caption):
                    layers[order.get(type(shape), 1)].append(made)
                elif made.block.text.strip():
                    captions.append(made)
        tints, drawn = layers[0], layers[1] + layers[2]
        return Figure([*tints, *self._pale(beneath), *drawn, *place(captions, drawn)])

    def plot(self, shape: shapes.Shape) -> Iterator[Item | Caption]:
        match shape:
            case shapes.Line():
                points = [self.at(place) for place in shape.points]
                yield from line(points + points[: shape.closed], shape.pen, shape.layer, shape.arrow)
            case shapes.Area() if len(shape.points) > 2:
                yield Fill([self.at(place) for place in shape.points], shape.tint, shape.layer)
            case shapes.Contour():
                yield from self._contour(shape)
            case shapes.Mark():
                yield from self._mark(shape)
            case shapes.Label():
                yield self._label(shape)
            case shapes.Text():
                yield self._text(shape)
            case shapes.Along():
                block, start, end = self._block(shape, shape.text), self.at(shape.start), self.at(shape.end)
                yield Caption(block, list(beside(block, start, end, shape.at, shape.below)))
            case shapes.Angle():
                yield from self._angle(shape)
            case shapes.Dimension():
                yield from self._dimension(shape)

    def _pale(self, beneath: Iterable[shapes.Shape]) -> Iterator[Item]:
        for shape in beneath:
            if isinstance(shape, shapes.Line | shapes.Mark):
                for made in self.plot(shape):
                    if isinstance(made, Stroke) and not made.pen.yields:
                        yield Stroke(made.points, pale(made.pen), "REFERENCE")

    def _block(self, shape: shapes.Lettered, text: Words) -> Block:
        return Block(str(text), shape.size or self.lettering, shape.ink, shape.layer)

    def _mark(self, mark: shapes.Mark) -> Iterator[Item | Caption]:
        at, radius = self.at(mark.at), mark.diameter / 2
        yield from symbol(mark.symbol, at, radius, mark.ink, mark.layer)
        yield Node(rectangle(at - radius * (1 + 1j), at + radius * (1 + 1j)), mark.layer, mark.height)
        parts = [text for text in (str(mark.text), str(mark.under)) if text]
        rule_after = parts[0].count("\n") + 1 if len(parts) == 2 else 0
        block = replace(self._block(mark, "\n".join(parts)), rule_after=rule_after, layer=f"{mark.layer}_TEXT")
        if parts:
            yield Caption(block, list(around(block, at, radius * 1.2 + 0.5, mark.towards)))

    def _label(self, label: shapes.Label) -> Caption:
        block = replace(self._block(label, label.text), ring=label.ring)
        at, turn = self.at(label.at), heading(90 - label.angle)
        if label.towards is not None:
            return Caption(block, list(around(block, at, 0.9, label.towards, label.spread, turn)))
        near = [Spot(at + gap * heading(azimuth), turn, gap) for gap in (1, 2, 3.5) for azimuth in range(0, 360, 45)]
        far = [spot._replace(cost=spot.cost + 5) for spot in around(block, at, 0.5, 0, turn=turn)]
        return Caption(block, [Spot(at, turn), *near, *far])

    def _text(self, text: shapes.Text) -> Caption:
        block, turn = replace(self._block(text, text.text), align=text.align), heading(90 - text.angle)
        right = {"left": 1, "centre": 0, "right": -1}[text.align] * block.half.real
        up = {"bottom": 1, "middle": 0, "top": -1}[text.valign] * block.half.imag
        centre, steps = self.at(text.at) + turn * complex(right, up), int(text.slide * 4)
        return Caption(block, [Spot(centre + step / 4, turn, abs(step) * 4) for step in range(-steps, steps + 1)])

    def _angle(self, angle: shapes.Angle) -> Iterator[Item | Caption]:
        vertex = self.at(angle.vertex)
        first, last = (unit(self.at(place) - vertex) for place in (angle.start, angle.end))
        sweep = cmath.phase(first / last) % math.tau
        steps = max(12, round(sweep * 12))
        points = [vertex + first * cmath.rect(angle.radius, -sweep * step / steps) for step in range(steps + 1)]
        yield from line(points, THIN.inked(angle.ink), angle.layer, 1 if angle.arrow else None)
        block = self._block(angle, angle.text)
        spots = []
        for share in (0.5, 0.35, 0.65, 0.2, 0.8):
            direction = first * cmath.rect(1, -sweep * share)
            for gap in (0, 1.5, 3, 5, 8):
                centre = vertex + direction * (angle.radius + 0.6 + gap + block.reach(direction))
                spots.append(Spot(centre, 1, gap + 6 * abs(share - 0.5)))
        led = (spot for spot in around(block, points[steps // 2], 0.5, 0) if spot.leader is not None)
        yield Caption(block, [*spots, *(spot._replace(cost=spot.cost + 4) for spot in led)])

    def _dimension(self, dimension: shapes.Dimension) -> Iterator[Item | Caption]:
        feet = self.at(dimension.start), self.at(dimension.end)
        along, pen, layer = unit(feet[1] - feet[0]), dimension.pen.inked(dimension.ink), dimension.layer
        start, end = (foot + 1j * along * dimension.offset for foot in feet)
        yield Stroke([start, end], pen, layer)
        for foot, tip in zip(feet, (start, end), strict=True):
            yield Stroke([tip - along * (0.7 + 0.7j), tip + along * (0.7 + 0.7j)], Pen(0.3, pen.ink), layer)
            if dimension.offset:
                yield Stroke([foot, tip + unit(tip - foot)], Pen(0.1, pen.ink, yields=True), layer)
        block = self._block(dimension, dimension.text)
        yield Caption(block, list(beside(block, start, end, 0.5, below=False)))

    def _contour(self, contour: shapes.Contour) -> Iterator[Item | Caption]:
        points = [self.at(point) for point in contour.points]
        length = _length(points)
        yield Stroke(points, contour.pen, contour.layer, contour.height)
        ticks = _bends(points, length) or ([0.3 * length] if contour.text or points[0] == points[-1] else [])
        for at, direction in _stations(points, ticks if length > 3 else []):
            yield Stroke([at, at - 1j * direction], contour.pen, f"{contour.layer}_TICKS", contour.height)
        block = Block(contour.text, self.lettering * 0.9, contour.pen.ink, f"{contour.layer}_TEXT")
        half = block.half.real
        count = math.ceil(length / _LABEL_STEP) if contour.text and length > 3 * half else 0
        for index in range(count):
            shares = [step / 25 for step in range(3, 23)]
            middles = [half + (length - 2 * half) * (index + share) / count for share in shares]
            tails, heads = (_stations(points, [middle + side for middle in middles]) for side in (-half, half))
            spots = [
                # A chord shorter than its piece of the contour means a bend.
                Spot((tail + head) / 2, unit(head - tail), 4 * abs(share - 0.55) + 30 * (2 * half - abs(head - tail)))
                for share, (tail, _), (head, _) in zip(shares, tails, heads, strict=True)
            ]
            yield Caption(block, spots, optional=True)


def line(points: Sequence[complex], pen: Pen, layer: str, arrow: float | None = None) -> Iterator[Item]:
    length = _length(points)
    if not length:
        return
    yield Stroke(points, pen, layer)
    if pen.beads:
        count = max(1, round(length / _BEAD_STEP))
        for at, direction in _stations(points, [length * (index + 0.5) / count for index in range(count)]):
            yield from symbol(pen.beads, at, 0.45 * direction, pen.ink, layer)
    if arrow is not None:
        (tail, _), (tip, _) = _stations(points, [max(length * arrow - 2, 0), length * arrow])
        yield arrowhead(tip, unit(tip - tail), pen, layer)


def pale(pen: Pen) -> Pen:
    """Wider than the line that may lie exactly on it, so that both are seen."""
    return Pen(pen.width * 2.4, Ink.PALE)


def _bends(points: Sequence[complex], length: float) -> list[float]:
    """How far along a contour its sharpest bends are, well apart from each other."""
    places = [at for at, _direction in _stations(points, range(int(length)))]
    chords = [end - start for start, end in zip(places, places[6:], strict=False)]
    turns = {at: abs(cmath.phase(unit(chords[at]) / unit(chords[at - 6]))) for at in range(6, len(chords))}
    found: list[float] = []
    for along in sorted(turns, key=turns.__getitem__, reverse=True):
        if turns[along] > _BEND and all(abs(along - other) > _TICK_STEP for other in found):
            found.append(along)
    return sorted(found)


def _length(points: Sequence[complex]) -> float:
    return sum(abs(end - start) for start, end in pairwise(points))


def _stations(points: Sequence[complex], distances: Sequence[float]) -> list[tuple[complex, complex]]:
    """The position and the direction at each of the rising `distances` along a line."""
    found: list[tuple[complex, complex]] = []
    walked = 0.0
    for start, end in pairwise(points):
        step, direction = abs(end - start), unit(end - start)
        while len(found) < len(distances) and distances[len(found)] <= walked + step + 1e-6:
            found.append((start + direction * (distances[len(found)] - walked), direction))
        walked += step
    return found
