"""The manual's variants: one journal, with the benchmark and three readings changed by the number."""

from computations.earthworks import grid_of
from computations.rounding import round_to
from variants.assignment import Name
from variants.fieldwork import journal
from variants.sheet import Givens, keyed
from variants.tables import staff_readings

STATIONS = journal(__package__, "journal.csv")
INTERMEDIATE = journal(__package__, "intermediate.csv")
SETUPS = staff_readings.setups_from(STATIONS, INTERMEDIATE)
GRID = grid_of({f"{row}{column}": (row, column) for row in range(1, 5) for column in range(1, 6)})


def givens(number: int, name: Name) -> Givens:
    return _site(number, round_to(100.1 + 1.001 * number, 0.001))


def example() -> Givens:
    """The printed example is no variant: it has the readings of N = 0 and the benchmark of N = 29."""
    return _site(0, 129.129)


def _site(number: int, benchmark: float) -> Givens:
    return {
        "site.side": 20,
        "benchmark.height.rp": benchmark,
        **staff_readings.printed_readings(STATIONS),
        **keyed("journal.side", {r["point"]: int(r["reading"]) + int(r["per_n"]) * number for r in INTERMEDIATE}),
    }
