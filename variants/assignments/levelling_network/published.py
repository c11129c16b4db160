"""The numbered variants. The manual prints no numbers for either part, so the rules are ours."""

from collections.abc import Callable

from computations.earthworks import grid_of
from computations.rounding import round_to
from variants.assignment import Name
from variants.fieldwork import wobble
from variants.sheet import Givens, Value, keyed
from variants.tables.staff_readings import Setup

GRID = grid_of({f"{row}{c + 1}": (r, c) for r, row in enumerate("abcde") for c in range(5)})
# The first intermediate node is the fore node's pair, which the next station reads too.
SETUPS = [
    Setup("1", "c1", "a3", ("b3", "a1", "a2", "b1", "b2", "c3")),
    Setup("2", "a3", "c5", ("c4", "a4", "a5", "b4", "b5")),
    Setup("3", "c5", "e3", ("d3", "d4", "d5", "e4", "e5")),
    Setup("4", "e3", "c1", ("c2", "d1", "d2", "e1", "e2")),
]
NEAR = {"1": "b2", "2": "b4", "3": "d4", "4": "d2"}  # the node beside each station
BENCHMARKS = ("rp1", "rp2", "rp3")
JUNCTIONS = ("j1", "j2", "j3")
LINES = ("rp1-j1", "rp2-j2", "rp3-j3", "j1-j2", "j2-j3", "j3-j1")

_TRUE_HEIGHTS = ((151284, 13), (158930, 29), (146517, 44), (154106, 58), (155872, 73), (149745, 91))
_LINE_DATA = ((42, 4, 3), (56, -5, -4), (38, 2, 2), (64, 6, -3), (49, -3, 4), (73, 5, -5))


def givens(number: int, name: Name) -> Givens:
    w = wobble(number)
    ground = {
        node: (170 + w(23, 105)) * r - (140 + w(41, 105)) * c + 20 * (r - 2) * (c - 2) + w(7 + 15 * r + 3 * c, 50)
        for node, (r, c) in GRID.nodes.items()
    }

    def reading(station: str, node: str, role: str) -> float:
        k = int(station)
        error = {"fore": 2 * (-1) ** number + w(k, 3), "check": w(k + 1, 2)}.get(role, 0)
        return 1500 + w(30 + 17 * k, 105) + ground[NEAR[station]] - ground[node] + error

    back, fore = 1312 + 3 * w(61, 105), 1688 + 3 * w(47, 105)
    found = {
        **grid_readings(reading),
        "tie.known": round_to(148.362 + 0.731 * number, 0.001),
        **keyed("tie", {"back_black": back, "back_red": back + 4687}),
        **keyed("tie", {"fore_black": fore, "fore_red": fore + 4687 + w(2, 3)}),
    }
    points = zip((*BENCHMARKS, *JUNCTIONS), _TRUE_HEIGHTS, strict=True)
    true = {point: base + 1000 * number + 7 * w(s, 105) for point, (base, s) in points}
    found |= keyed("benchmark.height", {point: true[point] / 1000 for point in BENCHMARKS})
    for k, (line, (length, error, gap)) in enumerate(zip(LINES, _LINE_DATA, strict=True), start=1):
        start, end = line.split("-")
        h, d = true[end] - true[start] + error + w(k, 3) + w(k + 1, 2), gap + w(7 - k, 3)
        found |= {
            f"lines.length.{line}": (length + w(k + 2, 5)) / 10,
            f"lines.forward.{line}": h + d,
            f"lines.back.{line}": d - h,
        }
    return found


def cross_side(setup: Setup) -> str:
    return f"{setup.fore}-{setup.sides[0]}"


def grid_readings(reading: Callable[[str, str, str], float]) -> dict[str, Value]:
    """Every reading of the four stations, from `reading(station, node, role)`."""
    found: dict[str, Value] = {}
    for index, setup in enumerate(SETUPS):
        k, previous = setup.station, SETUPS[index - 1]
        found[f"squares.back_black.{k}"] = reading(k, setup.back, "back")
        found[f"squares.fore_black.{k}"] = reading(k, setup.fore, "fore")
        found |= keyed("squares.side", {node: reading(k, node, "side") for node in setup.sides})
        found[f"cross.check.{cross_side(previous)}"] = reading(k, previous.sides[0], "check")
    return found
