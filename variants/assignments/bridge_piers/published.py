"""The manual's variants. Its map is lost, so the rules for the two scaled lengths are ours."""

from computations.rounding import round_to
from variants.assignment import Name
from variants.sheet import Givens, keyed

CONTROL = {
    "a": (6382.824, 1052.167),
    "b": (6638.868, 1052.167),
    "vednoe": (6336.000, 1187.083),
    "mary": (6655.822, 1218.161),
}
SIDE_SPAN = 42


def givens(number: int, name: Name) -> Givens:
    n = number
    return bridge(n, 87.9 - 0.3 * n + 0.2 * (n % 5), 42.6 - 0.2 * n - 0.3 * (n % 4))


def example() -> Givens:
    return bridge(3, 87, 42)


def bridge(number: int, a: float, b: float) -> Givens:
    return {
        **keyed("task", {"number": number, "side_span": SIDE_SPAN, "m0": 12, "m_beta": 5 / 3600}),
        **keyed("control.x", {point: x for point, (x, _y) in CONTROL.items()}),
        **keyed("control.y", {point: y for point, (_x, y) in CONTROL.items()}),
        **keyed("axis.scaled", {"a": round_to(a, 0.1), "b": round_to(b, 0.1)}),
    }
