"""The manual's variants: one levelling journal, with curves and benchmarks by the number and the name."""

from computations.angles import dms
from computations.plane import QUADRANTS
from computations.rounding import round_to
from variants.assignment import Name
from variants.fieldwork import chainage, journal
from variants.letters import count_letters
from variants.sheet import Givens, keyed
from variants.tables import staff_readings

STATIONS = journal(__package__, "journal.csv")
INTERMEDIATE = journal(__package__, "intermediate.csv")
SETUPS = staff_readings.setups_from(STATIONS, INTERMEDIATE)
_PLUS_POINTS = ("pk3+10", "pk3+26", "pk3+50", "pk3+66", "pk4+60")
CHAINAGES = {point: chainage(point) for point in sorted([*(f"pk{n}" for n in range(11)), *_PLUS_POINTS], key=chainage)}
CROSS_POINTS = {row["point"]: row for row in INTERMEDIATE if row["offset"] != "0"}
CURVES = ("1", "2")


def givens(number: int, name: Name) -> Givens:
    s, g = count_letters(name.surname), count_letters(name.given_name)
    first = round_to(100.1 + 1.001 * number, 0.001)
    error = (-1) ** number * (number if number <= 50 else number - 50) / 1000
    return {
        **keyed("route", {"quadrant": QUADRANTS[max(number - 1, 0) // 25], "bearing": dms(34, 50 + 15 * number)}),
        "route.end": 1000,
        **keyed("curve.vertex", (230.63, 718.70), CURVES),
        **keyed("curve.turn", (dms(17, 30 + number), dms(21, 15 + 2 * number + s + g)), CURVES),
        **keyed("curve.radius", (600 + 10 * s, 800 + 10 * s), CURVES),
        **keyed("benchmark.height", {"rp1": first, "rp2": round_to(first + 6.545 + error, 0.001)}),
        **keyed("problem1", {"back": 1256 + 15 * number, "fore": 2976 - 20 * number}),
        **staff_readings.printed_readings(STATIONS),
        **keyed("journal.side", {row["point"]: int(row["reading"]) for row in INTERMEDIATE}),
        **keyed("brief", {"start_fill": 0.5, "fill": 1, "last_grade": 4}),
    }
