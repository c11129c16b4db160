"""The manual's variants: one set of measurements, moved by the number and the name."""

from computations.angles import MINUTE, dms
from variants.assignment import Name
from variants.fieldwork import angle, journal, sides_of
from variants.sheet import Givens, Value, keyed

POINTS = ("84", "1", "6", "7", "83")
SIDES = sides_of(POINTS)
ANGLES = (dms(202, 48), dms(199, 12, 30), dms(70, 10), dms(106, 46, 30), dms(194, 39))
LENGTHS = (68.74, 190.36, 104.18, 110.05)
JOURNAL = journal(__package__, "tacheo.csv")
ZERO_ON = {"6": "1", "1": "6"}
PRACTICE_LINE = {"contour.first.a-b": 137.15, "contour.second.a-b": 138.73}


def givens(number: int, name: Name) -> Givens:
    return {
        **keyed("task", {"number": number, "surname": name.surname, "given_name": name.given_name}),
        **keyed("task", {"x0": 100, "y0": 300, "height0": 100.1, "rise0": 3.89}),
        **keyed("start.angle", {"84": dms(175, 45, 23), "83": dms(57, 52, 19)}),
        "start.distance.84-83": 158.98,
        **keyed("open.angle", ANGLES, POINTS),
        **keyed("open.distance", LENGTHS, SIDES),
        **keyed("heights.forward", (1.16, -0.34, 3.35, -0.29), SIDES),
        **keyed("heights.back", (-1.17, 0.32, -3.39, 0.33), SIDES),
        **keyed("stations.zero_on", ZERO_ON),
        **keyed("stations.instrument", {"6": 1.51, "1": 1.48}),
        **keyed("stations.mo", {"6": 3 * MINUTE, "1": -4 * MINUTE}),
        **journal_givens(),
        **keyed("contour.length", {"a-b": 10, "11-13": 17, "20-22": 46, "22-19": 65, "29-28": 40}),
        **PRACTICE_LINE,
    }


def journal_givens() -> dict[str, Value]:
    # The manual gives point 14 a vertical reading, but its text fixes that point in plan only.
    levelled = [row for row in JOURNAL if row["vertical"] and row["point"] != "14"]
    return {
        **keyed("tacheo.station", {row["point"]: row["station"] for row in JOURNAL}),
        **keyed("tacheo.circle", {row["point"]: angle(row["circle"]) for row in JOURNAL}),
        **keyed("tacheo.stadia", {row["point"]: float(row["stadia"]) for row in JOURNAL}),
        **keyed("tacheo.vertical", {row["point"]: angle(row["vertical"]) for row in levelled}),
        **keyed("tacheo.target", {row["point"]: float(row["target"]) for row in levelled}),
    }
