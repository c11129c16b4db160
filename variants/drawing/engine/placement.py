"""Finds room for text. Each caption lists where it could stand, and takes the place that costs least."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from variants.drawing.engine.lettering import Block
from variants.drawing.engine.paper import Figure, Item, Node, Room, Stroke, heading, pairs, unit
from variants.drawing.styles import Pen

# Costs are in millimetres of distance from the best place.
_OVERLAP, _CROSSING, _CROSSING_YIELDING = 1000, 7, 0.6
_CLEARANCE = 0.25
_LONE_LETTER = re.compile(r"[^\W\d_](_\w{1,2})?")
_LEADER_FROM = 3.5  # text farther than this from its point is tied to it by a line


class Spot(NamedTuple):
    centre: complex
    turn: complex = 1
    cost: float = 0
    leader: complex | None = None


@dataclass(frozen=True)
class Caption:
    block: Block
    spots: Sequence[Spot]
    optional: bool = False  # left out, rather than put on other text


def around(
    block: Block, at: complex, clear: float, towards: float, spread: float = 180, turn: complex = 1
) -> Iterator[Spot]:
    """Places on rings about a point, the nearest of them `clear` of it."""
    swings = [swing for swing in np.arange(-157.5, 181, 22.5).tolist() if abs(swing) <= spread]
    for gap in (0, 1.2, 2.6, 5, 8, 12, 17):
        for swing in swings:
            direction = heading(towards + swing)
            own = direction / turn
            corner = complex(block.half.real * _clamp(2 * own.real), block.half.imag * _clamp(2 * own.imag))
            centre = at + direction * (clear + gap) + turn * corner
            leader = at + direction * (clear - 0.5) if gap > _LEADER_FROM else None
            yield Spot(centre, turn, 1.5 * gap + abs(swing) / 120, leader)


def beside(block: Block, start: complex, end: complex, share: float, below: bool) -> Iterator[Spot]:
    """Places along a line, reading from the left or from the bottom. A lone letter stays upright."""
    turn = unit(end - start)
    if turn.real < -1e-6 or (turn.real < 1e-6 and turn.imag < 0):
        turn = -turn
    reading = 1 if _LONE_LETTER.fullmatch(block.text) else turn
    depth = block.reach(1j * turn / reading)
    length, best = abs(end - start), start + (end - start) * share
    for row in range(3):
        for side in (1j, -1j):
            for shift in (0, -0.08, 0.08, -0.16, 0.16, -0.24, 0.24, -0.32, 0.32):
                if 0 <= share + shift <= 1:
                    lift = depth + 0.7 + row * (2 * depth + 0.5)
                    cost = 8 * abs(shift) + 5 * row + 3 * ((side == 1j) == below)
                    yield Spot(best + (end - start) * shift + turn * side * lift, reading, cost)
    if length < 8 * block.half.real:
        for spot in around(block, best, 0.5, 0, turn=reading):
            if spot.leader is not None:
                yield spot._replace(cost=spot.cost + 8)


def place(captions: Sequence[Caption], drawn: Sequence[Item]) -> Iterator[Item]:
    """Those with no choice go first. Then everyone may move again, now knowing all the neighbours."""
    captions = sorted(captions, key=lambda caption: (caption.optional, len(caption.spots) > 1))
    obstacles, weights = _obstacles(drawn)
    boxes = [_boxes(caption) for caption in captions]
    costs = [np.array([spot.cost for spot in caption.spots], float) for caption in captions]
    for cost, candidates in zip(costs, boxes, strict=True):
        spots, hit = obstacles.query(candidates, "intersects")
        np.add.at(cost, spots, weights[hit])
    trees = [shapely.STRtree(candidates) for candidates in boxes]
    taken = np.full(len(captions), None, object)
    chosen: dict[int, Spot] = {}
    for _pass in range(3):
        before = dict(chosen)
        for index, caption in enumerate(captions):
            taken[index] = None
            overlapped = trees[index].query(taken, "intersects")[1]
            cost = costs[index] + _OVERLAP * np.bincount(overlapped, minlength=len(caption.spots))
            best = int(cost.argmin())
            chosen.pop(index, None)
            if not caption.optional or cost[best] < _OVERLAP:
                taken[index], chosen[index] = boxes[index][best], caption.spots[best]
        if chosen == before:
            break
    for index, spot in chosen.items():
        block = captions[index].block
        yield from block.set(spot.centre, spot.turn)
        if spot.leader is not None:
            leader = shapely.shortest_line(shapely.Point(pairs([spot.leader])), taken[index])
            yield Stroke([complex(*pair) for pair in leader.coords], Pen(0.1, block.ink), block.layer)


def collisions(figure: Figure) -> list[tuple[str, str]]:
    things = [item for item in figure.items if isinstance(item, Room | Node)]
    texts = [thing.text if isinstance(thing, Room) else "" for thing in things]
    outlines = np.array([shapely.Polygon(pairs(thing.points)) for thing in things], object)
    touching = shapely.STRtree(outlines).query(outlines, "intersects").T
    return [(texts[one], texts[other]) for one, other in touching if one < other and (texts[one] or texts[other])]


def _clamp(number: float) -> float:
    return max(-1, min(1, number))


def _boxes(caption: Caption) -> np.ndarray:
    half = caption.block.half + _CLEARANCE * (1 + 0.5j)
    centres, turns = (np.array([[spot[field]] for spot in caption.spots], complex) for field in (0, 1))
    corners = centres + turns * np.array([-half, half.conjugate(), half, -half.conjugate()])
    return shapely.polygons(np.stack([corners.real, corners.imag], axis=-1))


def _obstacles(drawn: Sequence[Item]) -> tuple[shapely.STRtree, np.ndarray]:
    outlines, weights = [], []
    for item in drawn:
        if isinstance(item, Node):
            outlines.append(shapely.Polygon(pairs(item.points)))
            weights.append(float(_OVERLAP))
        elif isinstance(item, Stroke):
            # A few long segments are told apart, so that a corner costs more than a straight line.
            parts = pairwise(item.points) if len(item.points) < 12 else [item.points]
            for part in parts:
                outlines.append(shapely.LineString(pairs(part)))
                weights.append(_CROSSING_YIELDING if item.pen.yields else _CROSSING)
    return shapely.STRtree(outlines), np.array(weights)
