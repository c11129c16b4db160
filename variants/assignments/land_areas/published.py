"""The numbered variants. The manual has only the example, N = 0; the rules for the others are ours."""

from collections.abc import Mapping, Sequence

from computations.angles import dms
from computations.rounding import round_to
from variants.assignment import Name
from variants.fieldwork import angle, journal, sides_of
from variants.sheet import Givens, Value, keyed

SIDES = (*sides_of("1234561"), "2-7", "7-5")
ANGLES = ("1", "2", "3", "4", "5", "6", "7", "5d")
SHARES = {"1": 0.3167, "2": 0.2485, "3": 0.0888, "4": 0.1800, "5": 0.1660}
# Length for N = 0, its growth with N, and width, in metres.
RECTANGLES = {
    "highway": (256.4, 2.0, 12.0),
    "track": (242.0, 1.5, 3.5),
    "powerline": (180.0, 2.2, 8.0),
    "belt": (120.0, 1.4, 15.0),
    "road": (210.0, 1.8, 5.0),
    "workshop": (24.0, 0.3, 12.5),
    "yard": (45.0, 0.6, 30.0),
}
_CHORDS = {"1": ((9.6, 17.8, 22.4, 24.0, 21.2, 12.6), 0.4), "2": ((13.8, 24.2, 27.8, 25.6, 15.0), 0.5)}


def givens(number: int, name: Name) -> Givens:
    n, row = number, journal(__package__, "polygons.csv")[number]
    area, per_division = float(row["area"]), 39 + 0.1 * n
    error = 400 if n == 0 else -200 if n % 2 else 200
    c = round_to(80_000 / per_division, 1)
    found = {
        **polygon(area, [float(row[f"d{side.replace('-', '')}"]) for side in SIDES], printed_angles(row)),
        **figures(n),
        **plan_figures(n, (0.2, -0.3)),
        **keyed("squares.whole", {"1": 30 + n, "2": 28 + n}),
        **keyed("squares.parts", {"1": 9 + n % 3, "2": 12 + n % 2}),
        **tracing("constant.{}", 1224 + 131 * n, 872 + 97 * n, (c - 1, c, c + 1, c)),
        **whole(area, (0.03, -0.02, 0.02 + 0.01 * (n % 3))),
    }
    for j, (section, share) in enumerate(SHARES.items(), start=1):
        c = round_to(share * (area + error) / per_division, 1)
        starts = (262 + 97 * n + 310 * (j - 1), 1347 + 83 * n + 270 * (j - 1))
        found |= tracing(f"sections.{{}}.{section}", *starts, (c, c + 1, c - 1, c + n * j % 3))
    return found


def printed_angles(row: Mapping[str, str]) -> list[float]:
    return [angle(row[f"b{point.replace('d', '_diagonal')}"]) for point in ANGLES]


def polygon(area: float, sides: Sequence[float], angles: Sequence[float]) -> dict[str, Value]:
    return {"polygon.known": area, **keyed("polygon.angle", angles, ANGLES), **keyed("polygon.distance", sides, SIDES)}


def figures(n: float) -> dict[str, Value]:
    """The figures on the ground, at the size that the number gives them."""
    sizes = {
        "heron": (60 + 1.2 * n, 75 + 0.84 * n, 90 + 0.46 * n),
        "sine": (82.4 + 1.15 * n, 64.7 + 0.9 * n),
        "height": (110.5 + 1.3 * n,),
        "trapezium": (120.3 + 1.1 * n, 84.6 + 0.7 * n),
        "quad1": [side * (1 + 0.02 * n) for side in (70, 55, 45, 97.6)],
    }
    return {
        **{f"figures.d{i}.{name}": round_to(d, 0.01) for name, ds in sizes.items() for i, d in enumerate(ds, start=1)},
        **keyed("figures.h", {"height": round_to(54.2 + 0.75 * n, 0.01), "trapezium": round_to(45.8 + 0.55 * n, 0.01)}),
        **keyed("figures.b2", {"sine": dms(48, 30 + round(127 * n)), "quad1": dms(108, 20)}),
        **{"figures.b3.quad1": dms(112, 40), "figures.b4.quad1": dms(82, 7.7)},
    }


def plan_figures(n: float, height_errors: Sequence[float]) -> dict[str, Value]:
    """The two triangles, the chords under the line palette, and the rectangles."""
    found: dict[str, Value] = {}
    triangles = (("a", 62 + 0.5 * n, 74 + 0.6 * n), ("b", 48 + 0.7 * n, 66 + 0.9 * n))
    for (name, *sizes), error in zip(triangles, height_errors, strict=True):
        b1, h1, b2 = (round_to(size, 0.1) for size in (80 + 0.8 * n, *sizes))
        h2 = round_to(round_to(b1 * h1 / b2, 0.1) + error, 0.1)
        found |= {f"graphic.{key}.{name}": size for key, size in (("b1", b1), ("h1", h1), ("b2", b2), ("h2", h2))}
    for position, (chords, growth) in _CHORDS.items():
        found |= {f"lines.l{i}.{position}": round_to(c + growth * n, 0.1) for i, c in enumerate(chords, start=1)}
    for name, (length, growth, width) in RECTANGLES.items():
        found |= {f"contours.length.{name}": round_to(length + growth * n, 0.1), f"contours.width.{name}": width}
    return found


def tracing(cell_id: str, right: float, left: float, steps: Sequence[float]) -> dict[str, Value]:
    """Three readings with the pole right and three with it left."""
    readings = (right, right + steps[0], right + steps[0] + steps[1], left, left + steps[2], left + steps[2] + steps[3])
    return {
        cell_id.format(key): value for key, value in zip(("r0", "r1", "r2", "l0", "l1", "l2"), readings, strict=True)
    }


def whole(area: float, errors: Sequence[float]) -> dict[str, Value]:
    hectares = round_to(area / 10_000, 0.01)
    return keyed("whole", [round_to(hectares + error, 0.01) for error in errors], ("s1", "s2", "s3"))
